/** The small signs on frames and controls, drawn as strokes so that they are crisp at any size. */
import type { Rect, Rgb, Shape } from '../contract';
import { centreOf } from '../geometry';

/** Each sign's strokes, in a square that runs from -1 to 1. */
const GLYPHS = {
  left: [[0.4, -0.9, -0.5, 0, 0.4, 0.9]],
  right: [[-0.4, -0.9, 0.5, 0, -0.4, 0.9]],
  up: [[-0.9, 0.4, 0, -0.5, 0.9, 0.4]],
  down: [[-0.9, -0.4, 0, 0.5, 0.9, -0.4]],
  close: [
    [-0.9, -0.9, 0.9, 0.9],
    [0.9, -0.9, -0.9, 0.9],
  ],
  minimize: [[-1, 0.8, 1, 0.8]],
  maximize: [[-0.9, -0.9, 0.9, -0.9, 0.9, 0.9, -0.9, 0.9, -0.9, -0.9]],
  restore: [
    [-1, -0.3, 0.3, -0.3, 0.3, 1, -1, 1, -1, -0.3],
    [-0.3, -1, 1, -1, 1, 0.3],
  ],
  minus: [[-1, 0, 1, 0]],
  plus: [
    [-1, 0, 1, 0],
    [0, -1, 0, 1],
  ],
  erase: [
    [-1.3, 0, -0.6, -0.8, 1.2, -0.8, 1.2, 0.8, -0.6, 0.8, -1.3, 0],
    [-0.1, -0.3, 0.5, 0.3],
    [0.5, -0.3, -0.1, 0.3],
  ],
  shift: [[0, -1, 1, 0.1, 0.45, 0.1, 0.45, 0.9, -0.45, 0.9, -0.45, 0.1, -1, 0.1, 0, -1]],
  enter: [
    [1, -0.7, 1, 0.3, -1, 0.3],
    [-0.4, -0.3, -1, 0.3, -0.4, 0.9],
  ],
  check: [[-1, 0.05, -0.3, 0.75, 1, -0.7]],
};

export type Glyph = keyof typeof GLYPHS;

/** `share` is how much of the area's shorter side the sign takes. */
export function glyph(name: Glyph, area: Rect, stroke: Rgb, share = 0.42): Shape {
  const { x, y } = centreOf(area);
  const radius = (Math.min(area.width, area.height) * share) / 2;
  const contours = GLYPHS[name].map((contour) => contour.map((value, index) => (index % 2 ? y : x) + value * radius));
  return { kind: 'path', contours, closed: false, stroke, thickness: Math.max(1.5, radius / 3) };
}
