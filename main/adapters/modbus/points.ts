/** Named coils and registers, and the requests that read them. */
import type { Reading } from '../../tags/readings';
import { decodePoint, type PointFormat, sizeOf } from '../point-format';

export type Table = 'coil' | 'discrete' | 'input' | 'holding';

/** Consecutive coils or registers of one unit. */
export interface Span {
  readonly unit: number;
  readonly table: Table;
  readonly address: number;
  readonly count: number;
}

export interface Point extends PointFormat, Span {
  readonly name: string;
  /** 0 for a point that is only written. */
  readonly pollMs: number;
}

/** Both count coils or registers. */
export interface ReadLimits {
  readonly longestRead: number;
  /** How many that no point names may be read to join two points. A device may refuse to read them. */
  readonly longestGap: number;
}

export const NO_BROADCAST = 'unit 0 is a broadcast on Modbus RTU, which every unit obeys and none answers';

export function isBit({ table }: Pick<Span, 'table'>): boolean {
  return table === 'coil' || table === 'discrete';
}

export function registersOf(format: Pick<PointFormat, 'type' | 'length'>): number {
  return Math.ceil(sizeOf(format) / 2);
}

const endOf = ({ address, count }: Span): number => address + count;

/** Points that one request reads, in the order of their addresses. */
export class ReadGroup implements Span {
  readonly unit: number;
  readonly table: Table;
  readonly address: number;
  readonly count: number;
  readonly pollMs: number;
  /** Most replies repeat the one before, and need no decoding. */
  private latest?: { readonly data: Buffer; readonly readings: readonly Reading[] };

  constructor(readonly points: readonly Point[]) {
    ({ unit: this.unit, table: this.table, address: this.address, pollMs: this.pollMs } = points[0]!);
    this.count = Math.max(...points.map(endOf)) - this.address;
  }

  /** `data` is that of the reply: two bytes for each register, or eight bits in each byte. */
  decode(data: Buffer): readonly Reading[] {
    if (this.latest?.data.equals(data)) return this.latest.readings;
    const readings = this.points.map((point): Reading => {
      const from = point.address - this.address;
      if (!isBit(point)) return decodePoint(point.name, point, data.subarray(from * 2));
      return { kind: 'value', point: point.name, value: (data[from >> 3]! & (1 << (from & 7))) !== 0 };
    });
    this.latest = { data: Buffer.from(data), readings };
    return readings;
  }

  /** None if all the points are parts of the same registers. */
  halves(): ReadGroup[] {
    const { points } = this;
    const borders = [...points.keys()].filter(
      (index) => index > 0 && byPlace(points[index - 1]!, points[index]!) !== 0,
    );
    const middle = borders[borders.length >> 1];
    return middle === undefined ? [] : [new ReadGroup(points.slice(0, middle)), new ReadGroup(points.slice(middle))];
  }
}

function byPlace(a: Span, b: Span): number {
  return a.address - b.address || a.count - b.count;
}

/** A point is never split between two requests, as it could change between them. */
export function readGroupsOf(points: readonly Point[], { longestRead, longestGap }: ReadLimits): ReadGroup[] {
  const groups: Point[][] = [];
  const latest = new Map<string, Point[]>();
  for (const point of points.filter(({ pollMs }) => pollMs > 0).sort(byPlace)) {
    const kind = `${point.unit} ${point.table} ${point.pollMs}`;
    const group = latest.get(kind);
    const isNear = group?.some((each) => point.address <= endOf(each) + longestGap);
    if (group && isNear && endOf(point) <= group[0]!.address + longestRead) group.push(point);
    else {
      groups.push([point]);
      latest.set(kind, groups.at(-1)!);
    }
  }
  return groups.map((group) => new ReadGroup(group));
}
