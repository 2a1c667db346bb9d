/** A screen's scene has pixels of its own. These take its shapes to the panel's grid, and input back. */
import type { Input, Rect, Shape } from '../../scene/contract';
import type { Point } from '../../scene/geometry';
import type { Size } from '../../scene/objects/region';

export interface Placement {
  /** On the grid. */
  readonly area: Rect;
  /** Pixels of the grid to one of the scene's. */
  readonly zoom: number;
}

/** The zoom at which a display of these sides, lying or upright, just fits the grid. */
export const zoomToFit = ({ width, height }: Size, long: number, short: number): number =>
  Math.min(Math.max(width, height) / long, Math.min(width, height) / short);

export const sceneSize = ({ area, zoom }: Placement): Size => ({
  width: area.width / zoom,
  height: area.height / zoom,
});

export const rectOnGrid = ({ x, y, width, height }: Rect, { area, zoom }: Placement): Rect => ({
  x: area.x + x * zoom,
  y: area.y + y * zoom,
  width: width * zoom,
  height: height * zoom,
});

export function shapeOnGrid(shape: Shape, placement: Placement): Shape {
  const { area, zoom } = placement;
  if (shape.kind === 'image') return { ...shape, ...rectOnGrid(shape, placement) };
  if (shape.kind === 'text') {
    const { x, y, width, height } = rectOnGrid({ ...shape, y: shape.baseline, height: shape.size }, placement);
    return { ...shape, x, baseline: y, width, size: height };
  }
  const thickness = (shape.thickness ?? 1) * zoom;
  if (shape.kind === 'path') {
    const moved = (length: number, index: number): number => (index % 2 ? area.y : area.x) + length * zoom;
    return { ...shape, thickness, contours: shape.contours.map((contour) => contour.map(moved)) };
  }
  const placed = { ...shape, thickness, ...rectOnGrid(shape, placement) };
  return placed.kind === 'box' ? { ...placed, radius: (placed.radius ?? 0) * zoom } : placed;
}

export const pointInScene = ({ x, y }: Point, { area, zoom }: Placement): Point => ({
  x: (x - area.x) / zoom,
  y: (y - area.y) / zoom,
});

export const inputInScene = (input: Input, placement: Placement): Input =>
  input.kind === 'pointer' || input.kind === 'wheel' ? { ...input, ...pointInScene(input, placement) } : input;
