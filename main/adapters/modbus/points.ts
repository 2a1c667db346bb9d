/** Named coils and registers, and their values as text. */

export type WordOrder = 'high-first' | 'low-first';
export type Table = 'coil' | 'discrete' | 'input' | 'holding';

const TYPES = {
  uint16: { words: 1, as: 'UInt16', range: [0, 0xffff] },
  int16: { words: 1, as: 'Int16', range: [-0x8000, 0x7fff] },
  uint32: { words: 2, as: 'UInt32', range: [0, 0xffff_ffff] },
  int32: { words: 2, as: 'Int32', range: [-0x8000_0000, 0x7fff_ffff] },
  float32: { words: 2, as: 'Float', range: [-3.4028234e38, 3.4028234e38] },
  float64: { words: 4, as: 'Double', range: [-Number.MAX_VALUE, Number.MAX_VALUE] },
} as const;

export interface Point {
  readonly name: string;
  readonly unit: number;
  readonly table: Table;
  readonly address: number;
  readonly type: keyof typeof TYPES;
  readonly wordOrder: WordOrder;
  /** The value is the register times this factor. */
  readonly scale: number;
  /** 0 for a point that is only written. */
  readonly pollMs: number;
}

/** A fault in one request. The link itself is sound. */
export class PointFailure extends Error {}

/** Keeps a reply short enough for small devices and slow lines. */
const LONGEST_READ = 60;

const BITS = new Map([
  ['1', 1],
  ['true', 1],
  ['on', 1],
  ['0', 0],
  ['false', 0],
  ['off', 0],
]);

function isBit({ table }: Point): boolean {
  return table === 'coil' || table === 'discrete';
}

export function widthOf(point: Point): number {
  return isBit(point) ? 1 : TYPES[point.type].words;
}

function inOrder(words: readonly number[], { wordOrder }: Point): number[] {
  return wordOrder === 'high-first' ? [...words] : [...words].reverse();
}

/** ESL's conversions read no exponents. */
function withoutExponent(value: number, digits: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : value > 0 ? 'inf' : '-inf';
  return (value + 0).toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: digits });
}

/** `words` are the point's own registers, or its bit. */
export function formatValue(point: Point, words: readonly number[]): string {
  if (isBit(point)) return String(words[0]);
  const bytes = Buffer.alloc(words.length * 2);
  inOrder(words, point).forEach((word, index) => bytes.writeUInt16BE(word, index * 2));
  return withoutExponent(bytes[`read${TYPES[point.type].as}BE`]() * point.scale, point.type === 'float32' ? 7 : 15);
}

/** Throws `PointFailure` rather than write a value that is not the one meant. */
export function parseValue(point: Point, text: string): number[] {
  if (point.table === 'discrete' || point.table === 'input') throw new PointFailure('it can only be read');
  if (isBit(point)) {
    const bit = BITS.get(text.toLowerCase());
    if (bit === undefined) throw new PointFailure(`"${text}" is none of ${[...BITS.keys()].join(', ')}`);
    return [bit];
  }
  if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text)) throw new PointFailure(`"${text}" is not a number`);
  const { words, as, range } = TYPES[point.type];
  const exact = Number(text) / point.scale;
  const raw = point.type.startsWith('float') ? exact : Math.round(exact);
  if (raw < range[0] || raw > range[1]) throw new PointFailure(`${text} does not fit in its ${point.type}`);
  const bytes = Buffer.alloc(words * 2);
  bytes[`write${as}BE`](raw);
  const highFirst = Array.from({ length: words }, (_, index) => bytes.readUInt16BE(index * 2));
  return inOrder(highFirst, point);
}

/** Points that one request reads. */
export class ReadGroup {
  due = 0;
  readonly first: Point;
  readonly count: number;

  constructor(readonly points: readonly Point[]) {
    this.first = points[0]!;
    this.count = Math.max(...points.map((point) => point.address + widthOf(point))) - this.first.address;
  }

  /** Only neighbours are joined, as a device may refuse to read the gap between two points. */
  reaches(point: Point): boolean {
    const { unit, table, pollMs, address } = this.first;
    const isAlike = point.unit === unit && point.table === table && point.pollMs === pollMs;
    return isAlike && point.address <= address + this.count && point.address + widthOf(point) <= address + LONGEST_READ;
  }
}

export function readGroupsOf(points: readonly Point[]): ReadGroup[] {
  const groups: ReadGroup[] = [];
  for (const point of points.filter(({ pollMs }) => pollMs > 0).sort((a, b) => a.address - b.address)) {
    const group = groups.find((each) => each.reaches(point));
    if (group) groups[groups.indexOf(group)] = new ReadGroup([...group.points, point]);
    else groups.push(new ReadGroup([point]));
  }
  return groups;
}
