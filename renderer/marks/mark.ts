import type { Paint, Rgb } from '../../main/scene/contract';
import { type Area, heightOf, widthOf } from '../area';

/** A rectangle of one colour, which needs no texture. */
export interface SolidMark {
  readonly area: Area;
  readonly opacity: number;
  readonly look: Rgb;
}

/** Any other mark. Those with the same `look` have the same pixels, wherever they are, and share a texture. */
export interface PaintedMark {
  readonly area: Area;
  readonly opacity: number;
  readonly look: string;
  /** Draws with the origin at the area's upper left corner. */
  readonly paint: (context: CanvasRenderingContext2D) => void;
}

/** A piece of a shape, in device pixels. */
export type Mark = SolidMark | PaintedMark;

export const isPainted = (mark: Mark): mark is PaintedMark => 'paint' in mark;

export const cssColor = (color: Rgb): string => `#${color.toString(16).padStart(6, '0')}`;

/** A stroke is the same whole number of pixels wide wherever it lies. */
export function strokeWidth({ stroke, thickness = 1 }: Paint, scale: number): number {
  return stroke === undefined || thickness <= 0 ? 0 : Math.max(1, Math.round(thickness * scale));
}

/** Fills and strokes the context's current path. */
export function paintPath(context: CanvasRenderingContext2D, { fill, stroke }: Paint, lineWidth: number): void {
  if (fill !== undefined) {
    context.fillStyle = cssColor(fill);
    context.fill('evenodd');
  }
  if (stroke !== undefined && lineWidth > 0) {
    context.strokeStyle = cssColor(stroke);
    context.lineWidth = lineWidth;
    context.stroke();
  }
}

/** Paints a mark at its place on the screen. */
export function paintMark(context: CanvasRenderingContext2D, mark: Mark): void {
  const { area } = mark;
  context.save();
  context.globalAlpha = mark.opacity;
  context.translate(area.left, area.top);
  context.beginPath();
  context.rect(0, 0, widthOf(area), heightOf(area));
  if (isPainted(mark)) {
    context.clip();
    mark.paint(context);
  } else {
    context.fillStyle = cssColor(mark.look);
    context.fill();
  }
  context.restore();
}
