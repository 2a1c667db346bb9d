/** Text, numbers and checksums for talking to instruments. */
import { detached } from '../../common/text';
import { leadingNumber, trim } from '../../language/numbers';
import { concatenate, Fault, formatFloat } from '../../language/values';
import type { Clock } from '../host';
import { type Library, type LibraryContext, libraryFunction } from './library';
import { pack, unpack } from './packing';

const WIDEST = 1000;
const MOST_DECIMALS = 20;
const LARGEST_CODE = 0xffff;

function within(what: string, value: number, least: number, most: number): number {
  if (value >= least && value <= most) return value;
  throw new Fault(`${what} must be from ${least} to ${most}, not ${value}`);
}

function field(text: string, separator: string, position: number): string {
  if (separator === '') throw new Fault("Field's separator is empty");
  if (position < 1) return '';
  let start = 0;
  for (let passed = 1; passed < position; passed++) {
    const found = text.indexOf(separator, start);
    if (found < 0) return '';
    start = found + separator.length;
  }
  const end = text.indexOf(separator, start);
  return detached(text.slice(start, end < 0 ? undefined : end));
}

function replace(text: string, old: string, replacement: string): string {
  if (old === '') return text;
  return text.split(old).reduce((whole, part) => concatenate(concatenate(whole, replacement), part));
}

/** A letter such as ß, whose other case is longer, stays, so that positions do too. */
const recased = (change: (text: string) => string) => (text: string) =>
  text.replace(/\p{L}/gu, (letter) => (change(letter).length === letter.length ? change(letter) : letter));

function timestamp(clock: Clock): string {
  const offset = clock.utcOffset();
  const iso = (time: number): string => new Date(time).toISOString();
  const zone = `${offset < 0 ? '-' : '+'}${iso(60_000 * Math.abs(offset)).slice(11, 16)}`;
  return iso(clock.calendar().getTime() + 60_000 * offset).slice(0, 19) + zone;
}

/** Each character counts as one byte, as it does on a link. */
function checksum(initial: number, add: (sum: number, byte: number) => number): (text: string) => number {
  return (text) => {
    let sum = initial;
    for (let index = 0; index < text.length; index++) sum = add(sum, text.charCodeAt(index) & 0xff);
    return sum;
  };
}

function addToModbusCrc(crc: number, byte: number): number {
  let next = crc ^ byte;
  for (let bit = 0; bit < 8; bit++) next = next & 1 ? (next >> 1) ^ 0xa001 : next >> 1;
  return next;
}

const xor8 = checksum(0, (sum, byte) => sum ^ byte);
const sum8 = checksum(0, (sum, byte) => (sum + byte) & 0xff);

/** A negative width justifies to the left, as in a record. Text wider than that is kept whole. */
export function justify(text: string, width: number): string {
  return width < 0 ? text.padEnd(-width) : text.padStart(width);
}

export const panelLibrary = ({ files, clock, translate }: LibraryContext): Library => ({
  ParseNumber: libraryFunction(['string'], 'float', (text) => leadingNumber(text)?.value ?? 0),
  IsNumber: libraryFunction(['string'], 'boolean', (text) => leadingNumber(text)?.isWhole ?? false),
  FormatNumber: libraryFunction(['float', 'integer', 'integer'], 'string', (value, width, decimals) =>
    justify(
      formatFloat(value, within("FormatNumber's decimals", decimals, 0, MOST_DECIMALS)),
      within("FormatNumber's width", width, -WIDEST, WIDEST),
    ),
  ),
  Field: libraryFunction(['string', 'string', 'integer'], 'string', field),
  Trim: libraryFunction(['string'], 'string', trim),
  CharCode: libraryFunction(['string', 'integer'], 'integer', (text, position) =>
    position >= 1 && position <= text.length ? text.charCodeAt(position - 1) : -1,
  ),
  CharFromCode: libraryFunction(['integer'], 'string', (code) =>
    String.fromCharCode(within("CharFromCode's code", code, 0, LARGEST_CODE)),
  ),
  Hex: libraryFunction(['integer', 'integer'], 'string', (value, digits) => {
    const text = (value >>> 0).toString(16).toUpperCase();
    const padded = text.padStart(within("Hex's number of digits", digits, 0, WIDEST), '0');
    // A negative number is its two's complement in that many digits, as checksums are written.
    return value < 0 ? padded.slice(-digits) : padded;
  }),
  Xor8: libraryFunction(['string'], 'integer', xor8),
  Sum8: libraryFunction(['string'], 'integer', sum8),
  Crc16Modbus: libraryFunction(['string'], 'integer', checksum(0xffff, addToModbusCrc)),
  Encode: libraryFunction(['string', 'string'], 'string', (text, encoding) =>
    Array.from(files.encode(text, encoding), (byte) => String.fromCharCode(byte)).join(''),
  ),
  Translate: libraryFunction(['string'], 'string', translate),
  Substring: libraryFunction(['string', 'integer', 'integer'], 'string', (text, first, count) =>
    detached(text.slice(Math.max(0, first - 1), Math.max(0, first - 1 + count))),
  ),
  Find: libraryFunction(['string', 'string'], 'integer', (text, part) => (part === '' ? 0 : text.indexOf(part) + 1)),
  Replace: libraryFunction(['string', 'string', 'string'], 'string', replace),
  Upper: libraryFunction(
    ['string'],
    'string',
    recased((text) => text.toUpperCase()),
  ),
  Lower: libraryFunction(
    ['string'],
    'string',
    recased((text) => text.toLowerCase()),
  ),
  BitAnd: libraryFunction(['integer', 'integer'], 'integer', (one, other) => one & other),
  BitOr: libraryFunction(['integer', 'integer'], 'integer', (one, other) => one | other),
  BitXor: libraryFunction(['integer', 'integer'], 'integer', (one, other) => one ^ other),
  Unpack: libraryFunction(['string', 'integer', 'string'], 'float', unpack),
  Pack: libraryFunction(['float', 'string'], 'string', pack),
  Timestamp: libraryFunction([], 'string', () => timestamp(clock)),
  Seconds: libraryFunction([], 'float', () => clock.now() / 1000),
  StateFolder: libraryFunction([], 'string', () => files.stateFolder()),
});
