/** Draws a region's figures into a bitmap, for `write`. Needs no display, and gives the same pixels everywhere. */
import outlines from '../../../assets/fonts/outlines.txt?raw';
import type { Paint, Rect, Rgb, Shape, TextShape } from '../contract';
import { arcPoints } from '../drawing/outlines';
import { clamp, grow } from '../geometry';
import { measure } from '../text/fonts';
import { type Bitmap, rgbAt, setRgb } from './image';

type Contours = readonly (readonly number[])[];

const OUTLINE_UNITS = 256;
const SLANT = 0.2;

/** The side that starts at `index`. The last side leads back to the first point. */
function sideAt(contour: readonly number[], index: number): [x1: number, y1: number, x2: number, y2: number] {
  const at = (offset: number): number => contour[(index + offset) % contour.length]!;
  return [at(0), at(1), at(2), at(3)];
}

/** Fills the pixels whose centres lie inside by the even-odd rule or, for `overlapping` strokes, inside any contour. */
function fill({ width, height, pixels }: Bitmap, contours: Contours, rgb: Rgb, overlapping = false): void {
  const crossings = new Map<number, [x: number, winding: number][]>();
  for (const contour of contours) {
    for (let index = 0; index < contour.length; index += 2) {
      const [x1, y1, x2, y2] = sideAt(contour, index);
      const stop = Math.min(height, Math.round(Math.max(y1, y2)));
      for (let row = Math.max(0, Math.round(Math.min(y1, y2))); row < stop; row++) {
        if (!crossings.has(row)) crossings.set(row, []);
        crossings.get(row)!.push([x1 + ((row + 0.5 - y1) * (x2 - x1)) / (y2 - y1), Math.sign(y2 - y1)]);
      }
    }
  }
  for (const [row, found] of crossings) {
    let winding = 0;
    found
      .sort(([a], [b]) => a - b)
      .forEach(([x, turn], index) => {
        winding += turn;
        if (overlapping ? winding === 0 : index % 2 === 1) return;
        // A stroke thinner than a pixel still gets one.
        const stop = Math.min(
          width,
          Math.max(Math.round(found[index + 1]?.[0] ?? x), Math.round(x) + Number(overlapping)),
        );
        for (let column = Math.max(0, Math.round(x)); column < stop; column++)
          setRgb(pixels, (row * width + column) * 4, rgb);
      });
  }
}

/** A rectangle whose corners are quarters of an ellipse. */
function rounded({ x, y, width, height }: Rect, radiusX: number, radiusY: number): number[] {
  const [left, right, top, bottom] = [x + radiusX, x + width - radiusX, y + radiusY, y + height - radiusY];
  const corners = [
    { x: right, y: bottom },
    { x: left, y: bottom },
    { x: left, y: top },
    { x: right, y: top },
  ];
  return corners.flatMap((corner, index) => arcPoints(corner, radiusX, radiusY, index * 90, 90));
}

function paintRounded(bitmap: Bitmap, shape: Rect & Paint, radiusX: number, radiusY: number): void {
  const { thickness = 1 } = shape;
  const outer = rounded(shape, radiusX, radiusY);
  const inside = grow(shape, -thickness);
  const hole =
    inside.width > 0 && inside.height > 0
      ? rounded(inside, Math.max(0, radiusX - thickness), Math.max(0, radiusY - thickness))
      : [];
  if (shape.fill !== undefined) fill(bitmap, [outer], shape.fill);
  if (shape.stroke !== undefined) fill(bitmap, [outer, hole], shape.stroke);
}

/** A rectangle along each side of a contour. */
function widened(contour: readonly number[], closed: boolean, thickness: number): number[][] {
  return Array.from({ length: contour.length / 2 - (closed ? 0 : 1) }, (_, side) => {
    const [x1, y1, x2, y2] = sideAt(contour, side * 2);
    const angle = Math.atan2(y2 - y1, x2 - x1);
    const [dx, dy] = [(Math.cos(angle) * thickness) / 2, (Math.sin(angle) * thickness) / 2];
    const oneEdge = [x1 - dx + dy, y1 - dy - dx, x2 + dx + dy, y2 + dy - dx];
    return [...oneEdge, x2 + dx - dy, y2 + dy + dx, x1 - dx - dy, y1 - dy + dx];
  });
}

function outlineOf(family: string, character: string): Contours {
  const key = `\n${family} ${character.codePointAt(0)!} `;
  const start = outlines.indexOf(key) + key.length;
  return start < key.length ? [] : (JSON.parse(outlines.slice(start, outlines.indexOf('\n', start))) as Contours);
}

function paintText(
  bitmap: Bitmap,
  { text, x, baseline, width, size, family, bold, italic, fill: rgb }: TextShape,
): void {
  const font = { family, height: OUTLINE_UNITS };
  const [scaleX, scaleY] = [width / measure(font, text), size / OUTLINE_UNITS];
  let pen = 0;
  for (const character of text) {
    const contours = outlineOf(family, character).map((contour) =>
      contour.map((value, index) =>
        index % 2 ? baseline - value * scaleY : x + (pen + value + (italic ? contour[index + 1]! * SLANT : 0)) * scaleX,
      ),
    );
    fill(bitmap, contours, rgb, true);
    const nudged = (contour: number[]) => contour.map((value, index) => (index % 2 ? value : value + size / 20));
    if (bold) fill(bitmap, contours.map(nudged), rgb, true);
    pen += measure(font, character);
  }
}

export function blankBitmap(width: number, height: number, background: Rgb): Bitmap {
  const pixels = new Uint8Array(width * height * 4).fill(255);
  for (let at = 0; at < pixels.length; at += 4) setRgb(pixels, at, background);
  return { width, height, pixels };
}

/** Stretches a bitmap over a rectangle of another. Pixels that are mostly transparent are left out. */
export function paintBitmap(bitmap: Bitmap, source: Bitmap, { x, y, width, height }: Rect): void {
  const within = (at: number, start: number, length: number, own: number): number =>
    clamp(Math.floor(((at + 0.5 - start) * own) / length), 0, own - 1);
  const right = Math.min(bitmap.width, Math.round(x + width));
  const bottom = Math.min(bitmap.height, Math.round(y + height));
  for (let row = Math.max(0, Math.round(y)); row < bottom; row++) {
    const start = within(row, y, height, source.height) * source.width;
    for (let column = Math.max(0, Math.round(x)); column < right; column++) {
      const from = (start + within(column, x, width, source.width)) * 4;
      if (source.pixels[from + 3]! > 127)
        setRgb(bitmap.pixels, (row * bitmap.width + column) * 4, rgbAt(source.pixels, from));
    }
  }
}

export function paintShapes(bitmap: Bitmap, shapes: readonly Shape[]): void {
  for (const shape of shapes) {
    if (shape.kind === 'box') paintRounded(bitmap, shape, shape.radius ?? 0, shape.radius ?? 0);
    else if (shape.kind === 'ellipse') paintRounded(bitmap, shape, shape.width / 2, shape.height / 2);
    else if (shape.kind === 'text') paintText(bitmap, shape);
    else if (shape.kind === 'path') {
      const { contours, closed, stroke, thickness = 1 } = shape;
      if (shape.fill !== undefined) fill(bitmap, contours, shape.fill);
      if (stroke === undefined) continue;
      const sides = contours.flatMap((contour) => widened(contour, closed, thickness));
      fill(bitmap, sides, stroke, true);
    }
  }
}
