/** Where each arrow leads from each of some rectangles. Every one can be reached from every other. */
import type { Rect } from '../contract';
import type { Axis } from '../frame/scrolling';
import { centreOf, unite } from '../geometry';

export const DIRECTIONS = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown'] as const;
export type Direction = (typeof DIRECTIONS)[number];

export const axisOf = (direction: Direction): Axis =>
  direction === 'ArrowLeft' || direction === 'ArrowRight' ? 'x' : 'y';
export const stepOf = (direction: Direction): 1 | -1 =>
  direction === 'ArrowRight' || direction === 'ArrowDown' ? 1 : -1;

export interface Stop {
  readonly area: Rect;
  /** The arrows that the stop uses itself, and that cannot be relied on to lead away from it. */
  readonly arrowsUsed?: Axis;
}

/** For each stop, the index of the stop to which each arrow leads. */
export type Routes = Partial<Record<Direction, number>>[];

/** Straying sideways counts this many times as much as going ahead. */
const SIDEWAYS = 3;

/** Top to bottom, and within a row left to right. */
export function inReadingOrder<Each extends Stop>(stops: readonly Each[]): Each[] {
  const rows: Each[][] = [];
  for (const stop of [...stops].sort((a, b) => a.area.y - b.area.y)) {
    const first = rows.at(-1)?.[0]?.area;
    if (first && stop.area.y - first.y <= Math.min(first.height, stop.area.height) / 2) rows.at(-1)!.push(stop);
    else rows.push([stop]);
  }
  return rows.flatMap((row) => row.sort((a, b) => a.area.x - b.area.x));
}

function spanOn(axis: Axis, { x, y, width, height }: Rect): readonly [start: number, end: number] {
  return axis === 'x' ? [x, x + width] : [y, y + height];
}

/** How far it is from one rectangle to another that lies in a direction, or `Infinity` if it does not. */
function distance(from: Rect, to: Rect, direction: Direction): number {
  const axis = axisOf(direction);
  const step = stepOf(direction);
  const across = axis === 'x' ? 'y' : 'x';
  const [start, end] = spanOn(axis, from);
  const [otherStart, otherEnd] = spanOn(axis, to);
  const [low, high] = spanOn(across, from);
  const [otherLow, otherHigh] = spanOn(across, to);
  const ahead = step > 0 ? otherStart - end : start - otherEnd;
  // Two that overlap by more than half along the way lie side by side.
  if (ahead < -Math.min(end - start, otherEnd - otherStart) / 2 || step * (otherStart + otherEnd - start - end) <= 0)
    return Infinity;
  const aside = Math.max(0, otherLow - high, low - otherHigh);
  return Math.max(0, ahead) + SIDEWAYS * aside + Math.abs(otherLow + otherHigh - low - high) / 100;
}

/** Some stops, with the rectangle around them and that around their centres. */
interface Cluster {
  readonly bounds: Rect;
  readonly centres: Rect;
  readonly members?: readonly number[];
  readonly halves?: readonly Cluster[];
}

const SMALLEST_CLUSTER = 8;

function clusterOf(areas: readonly Rect[], members: number[], axis: Axis): Cluster {
  const around = (rects: readonly Rect[]): Rect => rects.reduce((all, each) => unite(all, each)!);
  if (members.length <= SMALLEST_CLUSTER) {
    const own = members.map((index) => areas[index]!);
    return {
      bounds: around(own),
      centres: around(own.map((area) => ({ ...centreOf(area), width: 0, height: 0 }))),
      members,
    };
  }
  members.sort((a, b) => areas[a]![axis] - areas[b]![axis]);
  const halves = [members.splice(members.length >> 1), members].map((half) =>
    clusterOf(areas, half, axis === 'x' ? 'y' : 'x'),
  );
  return {
    bounds: around(halves.map(({ bounds }) => bounds)),
    centres: around(halves.map(({ centres }) => centres)),
    halves,
  };
}

/** No member of the cluster is nearer than this. */
function leastDistance(from: Rect, { bounds, centres }: Cluster, direction: Direction): number {
  const [axis, isOnward] = [axisOf(direction), stepOf(direction) > 0];
  const [start, end] = spanOn(axis, from);
  const [first, last] = spanOn(axis, centres);
  if (isOnward ? 2 * last <= start + end : 2 * first >= start + end) return Infinity;
  const [otherStart, otherEnd] = spanOn(axis, bounds);
  const [low, high] = spanOn(axis === 'x' ? 'y' : 'x', from);
  const [otherLow, otherHigh] = spanOn(axis === 'x' ? 'y' : 'x', bounds);
  return (
    Math.max(0, isOnward ? otherStart - end : start - otherEnd) +
    SIDEWAYS * Math.max(0, otherLow - high, low - otherHigh)
  );
}

/** Of two that are equally near, the earlier. */
function nearest(areas: readonly Rect[], all: Cluster, from: Rect, direction: Direction): number | undefined {
  let [best, least]: [number | undefined, number] = [undefined, Infinity];
  const search = ({ members = [], halves = [] }: Cluster): void => {
    for (const index of members) {
      const own = distance(from, areas[index]!, direction);
      if (own < least || (own === least && index < (best ?? 0))) [best, least] = [index, own];
    }
    const bounds = halves.map((half) => leastDistance(from, half, direction));
    for (const side of bounds[1]! < bounds[0]! ? [1, 0] : [0, 1])
      if (bounds[side]! < Infinity && bounds[side]! <= least) search(halves[side]!);
  };
  search(all);
  return best;
}

/** The stops that can be reached from the first, or `backward` those from which it can be. */
function connected(stops: readonly Stop[], routes: Routes, backward: boolean): Set<number> {
  const links = stops.map((): number[] => []);
  routes.forEach((route, from) => {
    for (const direction of DIRECTIONS) {
      const to = route[direction];
      if (to !== undefined && axisOf(direction) !== stops[from]!.arrowsUsed)
        links[backward ? to : from]!.push(backward ? from : to);
    }
  });
  const found = new Set([0]);
  for (const index of found) for (const next of links[index]!) found.add(next);
  return found;
}

/**
 * Each arrow leads to the nearest stop in its direction. In the rare layout where that strands some, arrows are turned
 * to the next stop from left to right, one at a time. That must end, as those steps alone connect everything.
 */
export function routesAmong(stops: readonly Stop[]): Routes {
  if (stops.length === 0) return [];
  const areas = stops.map(({ area }) => area);
  const all = clusterOf(areas, [...areas.keys()], 'x');
  const routes: Routes = areas.map((area) =>
    Object.fromEntries(DIRECTIONS.map((direction) => [direction, nearest(areas, all, area, direction)])),
  );
  const centres = stops.map(({ area }) => centreOf(area));
  const order = [...stops.keys()].sort((a, b) => centres[a]!.x - centres[b]!.x || centres[a]!.y - centres[b]!.y);
  const mend = (backward: boolean): boolean => {
    const found = connected(stops, routes, backward);
    const gap = order.findIndex((index, place) => place > 0 && found.has(index) !== found.has(order[place - 1]!));
    if (gap < 0) return false;
    const isOnward = found.has(order[gap - 1]!) !== backward;
    const [from, to] = isOnward ? [order[gap - 1]!, order[gap]!] : [order[gap]!, order[gap - 1]!];
    const [back, onward] =
      stops[from]!.arrowsUsed === 'x' ? (['ArrowUp', 'ArrowDown'] as const) : (['ArrowLeft', 'ArrowRight'] as const);
    routes[from]![isOnward ? onward : back] = to;
    return true;
  };
  while (stops.length > 1 && (mend(false) || mend(true)));
  return routes;
}
