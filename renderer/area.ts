import type { Rect } from '../main/scene/contract';

/** A rectangle of whole device pixels. Its right and bottom edges lie outside it. */
export interface Area {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const NOWHERE: Area = { left: 0, top: 0, right: 0, bottom: 0 };

export const widthOf = (area: Area): number => area.right - area.left;
export const heightOf = (area: Area): number => area.bottom - area.top;
export const isEmpty = (area: Area): boolean => !(area.right > area.left && area.bottom > area.top);
export const pixelsIn = (area: Area): number => (isEmpty(area) ? 0 : widthOf(area) * heightOf(area));

export function isSameArea(a: Area, b: Area): boolean {
  return a.left === b.left && a.top === b.top && a.right === b.right && a.bottom === b.bottom;
}

export function overlap(a: Area, b: Area): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

export function intersection(a: Area, b: Area): Area {
  const shared = {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
  return isEmpty(shared) ? NOWHERE : shared;
}

export function union(a: Area, b: Area): Area {
  if (isEmpty(a)) return b;
  if (isEmpty(b)) return a;
  return {
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  };
}

export function shifted({ left, top, right, bottom }: Area, x: number, y: number): Area {
  return { left: left + x, top: top + y, right: right + x, bottom: bottom + y };
}

export function extentOf(things: readonly { readonly area: Area }[]): Area {
  return things.reduce((extent, { area }) => union(extent, area), NOWHERE);
}

/** Each edge is rounded by itself, so that neighbours still meet. A tiny rectangle keeps at least one pixel. */
export function snap({ x, y, width, height }: Rect, scale: number): Area {
  if (!(width > 0 && height > 0)) return NOWHERE;
  const left = Math.round(x * scale);
  const top = Math.round(y * scale);
  return {
    left,
    top,
    right: Math.max(left + 1, Math.round((x + width) * scale)),
    bottom: Math.max(top + 1, Math.round((y + height) * scale)),
  };
}
