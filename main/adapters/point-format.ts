/** Between a point's bytes and its value, for every protocol. Both ways fail rather than give a wrong value. */
import type { PointValue, Reading } from '../tags/readings';

export type Order = 'high-first' | 'low-first';

/** The size in bytes of each type of number. */
const SIZES = {
  uint8: 1,
  int8: 1,
  uint16: 2,
  int16: 2,
  uint24: 3,
  int24: 3,
  uint32: 4,
  int32: 4,
  uint64: 8,
  int64: 8,
  float32: 4,
  float64: 8,
} as const;

export type PointType = keyof typeof SIZES | 'string';
export const POINT_TYPES = [...Object.keys(SIZES), 'string'] as readonly PointType[];

export interface PointFormat {
  readonly type: PointType;
  /** Of the two bytes in each word, or of all three in a 24-bit number. High first unless given. */
  readonly byteOrder?: Order;
  /** Of the 16-bit words in a longer number. High first unless given. */
  readonly wordOrder?: Order;
  /** A string's size in bytes. */
  readonly length?: number;
  /** Makes the point a part of an integer, from this bit upward: a boolean, or with `bits` a number of that width. */
  readonly bit?: number;
  readonly bits?: number;
  /** The value is the device's number times `scale`, plus `offset`. */
  readonly scale?: number;
  readonly offset?: number;
  /** The numbers by which the device says that it has no value. */
  readonly invalid?: readonly number[];
}

/** A fault of one point or one request, in words for an operator. The link itself is sound. */
export class PointFailure extends Error {}

/** A float holds every decimal number of this many digits. */
const SURE_DIGITS = 15;
const BOOLEANS = new Map([
  ['1', true],
  ['true', true],
  ['on', true],
  ['0', false],
  ['false', false],
  ['off', false],
]);

export function sizeOf({ type, length = 0 }: Pick<PointFormat, 'type' | 'length'>): number {
  return type === 'string' ? length : SIZES[type];
}

/** Turns the device's order into high-first, or back. */
function reordered(bytes: Buffer, { type, byteOrder, wordOrder }: PointFormat): Buffer {
  const swapsBytes = byteOrder === 'low-first';
  const swapsWords = wordOrder === 'low-first' && type !== 'string';
  if (!swapsBytes && !swapsWords) return bytes;
  const copy = Buffer.from(bytes);
  if (copy.length % 2 === 1) return swapsBytes && type !== 'string' ? copy.reverse() : copy;
  if (swapsWords) copy.reverse();
  return swapsBytes === swapsWords ? copy : copy.swap16();
}

function widthOf({ type, bit, bits = 1 }: PointFormat): number {
  return bit === undefined ? sizeOf({ type }) * 8 : bits;
}

function unsignedOf(bytes: Buffer): bigint {
  return bytes.length === 8 ? bytes.readBigUInt64BE() : BigInt(bytes.readUIntBE(0, bytes.length));
}

function placesOf(value: number): number {
  if (Number.isInteger(value)) return 0;
  const [digits = '', exponent = '0'] = String(value).split('e');
  return Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent));
}

/** Leaves out the noise of binary arithmetic, so that 2731 times 0.1, less 273.15, is -0.05. */
function scaled(raw: number, { scale = 1, offset = 0 }: PointFormat): number {
  if (scale === 1 && offset === 0) return raw;
  const value = raw * scale + offset;
  const places = Math.max(placesOf(raw) + placesOf(scale), placesOf(offset));
  return Number((places > SURE_DIGITS ? value : Number(value.toFixed(places))).toPrecision(SURE_DIGITS));
}

/** The shortest decimal number that stands for a float32: 3.14, and not 3.140000104904175. */
function shortestFloat32(exact: number): number {
  if (Number.isSafeInteger(exact)) return exact;
  for (let digits = 6; ; digits++) {
    const short = Number(exact.toPrecision(digits));
    if (Math.fround(short) === exact) return short;
  }
}

function decodeFloat(bytes: Buffer): { raw: number; step?: number } {
  const exact = bytes.length === 4 ? bytes.readFloatBE() : bytes.readDoubleBE();
  if (Number.isNaN(exact)) throw new PointFailure('the device has no value for it (NaN)');
  if (!Number.isFinite(exact)) throw new PointFailure('the device reports an infinite value');
  if (bytes.length === 8) return { raw: exact };
  // A written number is rounded twice on its way back: to a float32, and to the shortest decimal.
  return { raw: shortestFloat32(exact), step: 2 ** (Math.floor(Math.log2(Math.abs(exact))) - 22) };
}

function decodeInteger(bytes: Buffer, format: PointFormat): { raw: number; step: number } {
  const { type, bit = 0, scale = 1, offset = 0 } = format;
  const shifted = unsignedOf(bytes) >> BigInt(bit);
  const whole = type.startsWith('u')
    ? BigInt.asUintN(widthOf(format), shifted)
    : BigInt.asIntN(widthOf(format), shifted);
  const raw = Number(whole);
  const most = scale === 1 && offset === 0 ? Number.MAX_SAFE_INTEGER : 10 ** SURE_DIGITS;
  if (Math.abs(raw) > most) throw new PointFailure(`${whole} has too many digits to be held exactly`);
  return { raw, step: 1 };
}

function decodeString(bytes: Buffer): string {
  const [text = ''] = bytes.toString('latin1').split('\0');
  if (/\p{Cc}/u.test(text.trim())) throw new PointFailure('its text holds a control character');
  return text.trim();
}

function decode(bytes: Buffer, format: PointFormat): { value: PointValue; step?: number } {
  const { type, bit, bits, scale = 1, invalid } = format;
  if (type === 'string') return { value: decodeString(bytes) };
  const { raw, step } = type.startsWith('float') ? decodeFloat(bytes) : decodeInteger(bytes, format);
  if (bit !== undefined && bits === undefined) return { value: raw !== 0 };
  if (invalid?.includes(raw)) throw new PointFailure(`the device has no value for it (${raw})`);
  const value = scaled(raw, format) + 0;
  if (!Number.isFinite(value)) throw new PointFailure('its scaled value is too large');
  return step ? { value, step: step * Math.abs(scale) } : { value };
}

/** `bytes` start with the point's own. */
export function decodePoint(point: string, format: PointFormat, bytes: Buffer): Reading {
  const size = sizeOf(format);
  if (bytes.length < size) return { kind: 'error', point, cause: 'the device sent too few bytes for it' };
  try {
    return { kind: 'value', point, ...decode(reordered(bytes.subarray(0, size), format), format) };
  } catch (thrown) {
    if (thrown instanceof PointFailure) return { kind: 'error', point, cause: thrown.message };
    throw thrown;
  }
}

/** Throws `PointFailure`. */
export function parseBoolean(text: string): boolean {
  const value = BOOLEANS.get(text.toLowerCase());
  if (value === undefined) throw new PointFailure(`"${text}" is none of ${[...BOOLEANS.keys()].join(', ')}`);
  return value;
}

function unscaled(text: string, { scale = 1, offset = 0 }: PointFormat): number {
  if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text)) throw new PointFailure(`"${text}" is not a number`);
  return (Number(text) - offset) / scale;
}

function encodeFloat(text: string, format: PointFormat): Buffer {
  const raw = unscaled(text, format);
  const bytes = Buffer.alloc(sizeOf(format));
  const isSingle = format.type === 'float32';
  if (!Number.isFinite(isSingle ? Math.fround(raw) : raw)) {
    throw new PointFailure(`${text} does not fit in its ${format.type}`);
  }
  bytes[isSingle ? 'writeFloatBE' : 'writeDoubleBE'](raw);
  return bytes;
}

/** The nearest step, and of two the one further from zero. */
function wholeOf(text: string, format: PointFormat): number {
  const { type, bit, bits } = format;
  if (bit !== undefined && bits === undefined) return Number(parseBoolean(text));
  const exact = unscaled(text, format);
  // 0.15 / 0.1 is a little less than 1.5.
  const size = Math.abs(exact) < 1e9 ? Number(Math.abs(exact).toFixed(6)) : Math.abs(exact);
  const whole = Math.sign(exact) * Math.round(size);
  const count = 2 ** widthOf(format);
  const least = type.startsWith('u') ? 0 : -count / 2;
  if (whole < least || whole >= least + count) {
    throw new PointFailure(`${text} does not fit in its ${bits === undefined ? type : `${bits} bits`}`);
  }
  if (!Number.isSafeInteger(whole)) throw new PointFailure(`${text} has too many digits to be written exactly`);
  return whole;
}

function encodeInteger(text: string, format: PointFormat, present: Buffer): Buffer {
  const shift = BigInt(format.bit ?? 0);
  const mask = ((1n << BigInt(widthOf(format))) - 1n) << shift;
  const merged = (unsignedOf(present) & ~mask) | ((BigInt(wholeOf(text, format)) << shift) & mask);
  return Buffer.from(merged.toString(16).padStart(present.length * 2, '0'), 'hex');
}

function encodeString(text: string, size: number): Buffer {
  const [stray] = /[^ -~\xa0-\xff]/u.exec(text) ?? [];
  if (stray !== undefined) throw new PointFailure(`its text cannot hold "${stray}"`);
  if (text.length > size) throw new PointFailure(`"${text}" is longer than its ${size} characters`);
  return Buffer.from(text.padEnd(size, '\0'), 'latin1');
}

/** The bytes for the VALUE of a `NAME VALUE` line. Bits outside the point are those of `present`. Throws `PointFailure`. */
export function encodePoint(format: PointFormat, text: string, present: Buffer = Buffer.alloc(sizeOf(format))): Buffer {
  if (format.type === 'string') return reordered(encodeString(text, sizeOf(format)), format);
  if (format.type.startsWith('float')) return reordered(encodeFloat(text, format), format);
  return reordered(encodeInteger(text, format, reordered(present, format)), format);
}
