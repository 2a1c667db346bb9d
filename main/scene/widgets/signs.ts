/** The signs that give each state a shape of its own, so that none is told by colour alone. */
import type { Rect, Rgb, Shape } from '../contract';
import { arcPoints } from '../drawing/outlines';
import { centreOf } from '../geometry';

type Contours = readonly (readonly number[])[];

const arc = (x: number, y: number, radius: number, from = 0, sweep = 360): number[] =>
  arcPoints({ x, y }, radius, radius, from, sweep);
const block = (left: number, top: number, right: number, bottom: number): number[] => [
  left,
  top,
  right,
  top,
  right,
  bottom,
  left,
  bottom,
];
const OCTAGON = [-0.42, -1, 0.42, -1, 1, -0.42, 1, 0.42, 0.42, 1, -0.42, 1, -1, 0.42, -1, -0.42];

/** In a square from -1 to 1. An inner contour of a solid part is a hole. */
const SIGNS = {
  warning: {
    solid: [[0, -0.98, 1.08, 0.9, -1.08, 0.9], block(-0.11, -0.32, 0.11, 0.3), block(-0.11, 0.46, 0.11, 0.68)],
  },
  danger: { solid: [OCTAGON, block(-0.13, -0.6, 0.13, 0.18), block(-0.13, 0.36, 0.13, 0.62)] },
  stale: { strokes: [arc(0, 0, 0.88), [0, -0.48, 0, 0.04, 0.38, 0.26]] },
  unknown: { strokes: [arc(0, 0, 0.88), [-0.36, 0, 0.36, 0]] },
  pending: {
    strokes: [
      [-0.85, 0, 0.85, 0],
      [0.2, -0.65, 0.85, 0, 0.2, 0.65],
    ],
  },
  above: { solid: [[0, -0.5, 0.95, 0.9, -0.95, 0.9], block(-0.95, -0.95, 0.95, -0.68)] },
  below: { solid: [[0, 0.5, 0.95, -0.9, -0.95, -0.9], block(-0.95, 0.68, 0.95, 0.95)] },
  up: { strokes: [arc(0, 0, 0.88), [-0.4, 0.02, -0.12, 0.32, 0.4, -0.28]] },
  information: { strokes: [arc(0, 0, 0.88), [0, -0.12, 0, 0.5], [0, -0.52, 0, -0.32]] },
  lock: {
    solid: [block(-0.78, -0.12, 0.78, 0.98), arc(0, 0.42, 0.18)],
    strokes: [[-0.44, -0.12, ...arc(0, -0.46, 0.44, 180, 180), 0.44, -0.12]],
  },
  pencil: {
    strokes: [
      [-0.85, 0.85, -0.72, 0.25, 0.38, -0.85, 0.85, -0.38, -0.25, 0.72, -0.85, 0.85],
      [0.1, -0.57, 0.57, -0.1],
    ],
  },
  user: { strokes: [arc(0, -0.45, 0.42), arc(0, 1.1, 0.85, 195, 150)] },
} satisfies Record<string, { solid?: Contours; strokes?: Contours }>;

export type Sign = keyof typeof SIGNS;

export function signShapes(name: Sign, area: Rect, ink: Rgb): Shape[] {
  const { solid, strokes }: { solid?: Contours; strokes?: Contours } = SIGNS[name];
  const { x, y } = centreOf(area);
  const radius = Math.min(area.width, area.height) / 2;
  const placed = (contours: Contours): Contours =>
    contours.map((contour) => contour.map((value, index) => (index % 2 ? y : x) + value * radius));
  const shapes: Shape[] = [];
  if (solid) shapes.push({ kind: 'path', contours: placed(solid), closed: true, fill: ink });
  const thickness = Math.max(1.5, radius / 5);
  if (strokes) shapes.push({ kind: 'path', contours: placed(strokes), closed: false, stroke: ink, thickness });
  return shapes;
}
