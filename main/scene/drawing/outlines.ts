/** Curves as lists of X Y pairs. Angles are in degrees, counterclockwise from three o'clock. */
import type { Point } from '../geometry';

const RADIANS = Math.PI / 180;
/** The step divides 90, so that a curve has a corner on each of its true extremes. */
const STEP = 3;

export function onEllipse(centre: Point, radiusX: number, radiusY: number, degrees: number): Point {
  const exact = (value: number): number => Math.round(value * 1e6) / 1e6;
  return {
    x: exact(centre.x + radiusX * Math.cos(degrees * RADIANS)),
    y: exact(centre.y + radiusY * Math.sin(degrees * RADIANS)),
  };
}

export function angleOf(point: Point, centre: Point): number {
  return Math.atan2(point.y - centre.y, point.x - centre.x) / RADIANS;
}

/** From 0 up to, but not including, 360. */
export function normalised(degrees: number): number {
  return ((degrees % 360) + 360) % 360;
}

/** Both ends are included. A negative sweep runs clockwise. */
export function arcPoints(centre: Point, radiusX: number, radiusY: number, from: number, sweep: number): number[] {
  // Further whole turns would only trace the same curve again.
  const turn = Math.abs(sweep) > 360 ? Math.sign(sweep) * 360 + (sweep % 360) : sweep;
  const [low, high] = turn < 0 ? [from + turn, from] : [from, from + turn];
  const angles = [low];
  for (let angle = (Math.floor(low / STEP) + 1) * STEP; angle < high; angle += STEP) angles.push(angle);
  angles.push(high);
  if (turn < 0) angles.reverse();
  return angles.map((angle) => onEllipse(centre, radiusX, radiusY, angle)).flatMap(({ x, y }) => [x, y]);
}
