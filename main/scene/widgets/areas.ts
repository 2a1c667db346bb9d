/** Cuts rectangles up. */
import type { Rect } from '../contract';
import type { Size } from '../objects/region';

export function inset({ x, y, width, height }: Rect, sideways: number, upright = sideways): Rect {
  return {
    x: x + sideways,
    y: y + upright,
    width: Math.max(0, width - 2 * sideways),
    height: Math.max(0, height - 2 * upright),
  };
}

/** A strip along one side, and what is left beyond a gap. */
export function cut(
  area: Rect,
  side: 'top' | 'bottom' | 'left' | 'right',
  wanted: number,
  gap = 0,
): [strip: Rect, rest: Rect] {
  const [start, length] = side === 'top' || side === 'bottom' ? (['y', 'height'] as const) : (['x', 'width'] as const);
  const taken = Math.max(0, Math.min(wanted, area[length]));
  const left = Math.max(0, area[length] - taken - gap);
  const isLeading = side === 'top' || side === 'left';
  return [
    { ...area, [length]: taken, [start]: area[start] + (isLeading ? 0 : area[length] - taken) },
    { ...area, [length]: left, [start]: area[start] + (isLeading ? area[length] - left : 0) },
  ];
}

/** A rectangle in the middle of another. A side that is not given stays as it is. */
export function centred(area: Rect, { width = area.width, height = area.height }: Partial<Size>): Rect {
  return { x: area.x + (area.width - width) / 2, y: area.y + (area.height - height) / 2, width, height };
}

export const square = (area: Rect, side: number): Rect => centred(area, { width: side, height: side });
