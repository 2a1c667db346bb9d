import type { Rect } from './contract';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A rectangle in an object's units, where Y grows upward. A `Rect` is one on the screen. */
export interface Bounds {
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  readonly top: number;
}

/** From an object's units to the screen: where its origin lies, and the pixels in one unit. */
export interface Mapping extends Point {
  readonly scaleX: number;
  readonly scaleY: number;
  /** Inside a page's region: magnifies what no window scales, such as text, lines and controls. The default is 1. */
  readonly zoom?: number;
}

export function toScreen({ x, y, scaleX, scaleY }: Mapping, own: Point): Point {
  return { x: x + own.x * scaleX, y: y - own.y * scaleY };
}

export function fromScreen({ x, y, scaleX, scaleY }: Mapping, point: Point): Point {
  return { x: (point.x - x) / scaleX, y: (y - point.y) / scaleY };
}

/** Rounds down, forgiving the error that a chain of mappings leaves on a whole number. */
export function floor(value: number): number {
  return Number.isFinite(value) ? Math.floor(value + 1e-7) : 0;
}

export function rectOf(mapping: Mapping, { left, bottom, right, top }: Bounds): Rect {
  const corner = toScreen(mapping, { x: left, y: top });
  return { ...corner, width: (right - left) * mapping.scaleX, height: (top - bottom) * mapping.scaleY };
}

/** The bounds with these two opposite corners. */
export function between(x1: number, y1: number, x2: number, y2: number): Bounds {
  return { left: Math.min(x1, x2), bottom: Math.min(y1, y2), right: Math.max(x1, x2), top: Math.max(y1, y2) };
}

export function enclose(a: Bounds | undefined, b: Bounds | undefined): Bounds | undefined {
  if (!a || !b) return a ?? b;
  const { min, max } = Math;
  return {
    left: min(a.left, b.left),
    bottom: min(a.bottom, b.bottom),
    right: max(a.right, b.right),
    top: max(a.top, b.top),
  };
}

function fromEdges(left: number, top: number, right: number, bottom: number): Rect | undefined {
  return right < left || bottom < top ? undefined : { x: left, y: top, width: right - left, height: bottom - top };
}

export function intersect(a: Rect | undefined, b: Rect | undefined): Rect | undefined {
  if (!a || !b) return undefined;
  const { min, max } = Math;
  return fromEdges(
    max(a.x, b.x),
    max(a.y, b.y),
    min(a.x + a.width, b.x + b.width),
    min(a.y + a.height, b.y + b.height),
  );
}

/** Whether they share more than an edge. */
export function overlap(a: Rect | undefined, b: Rect | undefined): boolean {
  const shared = intersect(a, b);
  return shared !== undefined && shared.width > 0 && shared.height > 0;
}

export function unite(a: Rect | undefined, b: Rect | undefined): Rect | undefined {
  if (!a || !b) return a ?? b;
  const { min, max } = Math;
  return fromEdges(
    min(a.x, b.x),
    min(a.y, b.y),
    max(a.x + a.width, b.x + b.width),
    max(a.y + a.height, b.y + b.height),
  );
}

/** Edges count as inside. */
export function contains(rect: Rect | undefined, { x, y }: Point): boolean {
  const slack = 1e-7;
  if (!rect) return false;
  return (
    x >= rect.x - slack && x <= rect.x + rect.width + slack && y >= rect.y - slack && y <= rect.y + rect.height + slack
  );
}

export function grow({ x, y, width, height }: Rect, margin: number): Rect {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

export function centreOf({ x, y, width, height }: Rect): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
