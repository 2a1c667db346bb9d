/** Named coils and registers, and the requests that read them. */
import { type PointFormat, sizeOf } from '../point-format';

export type Table = 'coil' | 'discrete' | 'input' | 'holding';

export interface Point extends PointFormat {
  readonly name: string;
  readonly unit: number;
  readonly table: Table;
  readonly address: number;
  /** 0 for a point that is only written. */
  readonly pollMs: number;
}

/** Keeps a reply short enough for small devices and slow lines. */
const LONGEST_READ = 60;

export function isBit({ table }: Point): boolean {
  return table === 'coil' || table === 'discrete';
}

export function widthOf(point: Point): number {
  return isBit(point) ? 1 : Math.ceil(sizeOf(point) / 2);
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
