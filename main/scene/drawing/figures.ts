/** The figures of keys and graphical regions: plain data in the object's own units. */
import { type Colour, rgbOf } from '../colours';
import type { Paint, Rect, Shape } from '../contract';
import { between, type Bounds, enclose, grow, type Mapping, type Point, rectOf, toScreen } from '../geometry';
import { type Font, measure, textShapes, zoomed } from '../text/fonts';

/** A figure without a colour of its own follows its object's foreground. */
export interface Look {
  readonly colour?: Colour;
  readonly solid?: boolean;
  readonly border?: Colour;
  readonly thickness?: number;
}

/** Text is never scaled, so a line lies a number of pixels to the right of and above its figure's anchor. */
export interface TextLine {
  readonly text: string;
  readonly right: number;
  readonly up: number;
}

export type Figure = Look &
  (
    | { readonly kind: 'box' | 'ellipse'; readonly bounds: Bounds; readonly radius?: number }
    | { readonly kind: 'path'; readonly contours: readonly (readonly number[])[]; readonly closed: boolean }
    | { readonly kind: 'text'; readonly anchor: Point; readonly font: Font; readonly lines: readonly TextLine[] }
  );

/** How many plain figures take as much memory as this one. */
export function weightOf(figure: Figure): number {
  if (figure.kind === 'path') return 1 + (figure.contours.reduce((sum, contour) => sum + contour.length, 0) >> 4);
  if (figure.kind === 'text') return figure.lines.reduce((sum, { text }) => sum + 1 + (text.length >> 6), 0);
  return 1;
}

export function boundsOf(figure: Figure, { scaleX, scaleY, zoom = 1 }: Mapping): Bounds | undefined {
  let bounds: Bounds | undefined;
  if (figure.kind === 'path') {
    for (const contour of figure.contours) {
      for (let index = 0; index < contour.length; index += 2) {
        const [x, y] = [contour[index]!, contour[index + 1]!];
        bounds = enclose(bounds, between(x, y, x, y));
      }
    }
  } else if (figure.kind === 'text') {
    const { anchor, font } = figure;
    const own = (right: number, up: number) =>
      [anchor.x + (right * zoom) / (scaleX || 1), anchor.y + (up * zoom) / (scaleY || 1)] as const;
    for (const { text, right, up } of figure.lines) {
      bounds = enclose(bounds, between(...own(right, up), ...own(right + measure(font, text), up + font.height)));
    }
  } else bounds = figure.bounds;
  return bounds;
}

/** The area of the screen that a figure covers. A thick line reaches beyond its points. */
export function areaOf(figure: Figure, mapping: Mapping): Rect | undefined {
  const bounds = boundsOf(figure, mapping);
  const { kind, solid, border, thickness = 1 } = figure;
  const isStroked = kind === 'path' && (!solid || border !== undefined);
  return bounds && grow(rectOf(mapping, bounds), isStroked ? Math.floor(thickness / 2) * (mapping.zoom ?? 1) : 0);
}

function paintOf({ colour, solid, border, thickness: given }: Look, foreground: Colour, zoom: number): Paint {
  const thickness = zoom === 1 ? given : (given ?? 1) * zoom;
  const own = colour ?? foreground;
  if (!solid) return { stroke: rgbOf(border ?? own), thickness };
  return border === undefined ? { fill: rgbOf(own) } : { fill: rgbOf(own), stroke: rgbOf(border), thickness };
}

export function shapesOf(figure: Figure, mapping: Mapping, foreground: Colour): Shape[] {
  const { zoom = 1 } = mapping;
  if (figure.kind === 'text') {
    const { font, colour = foreground } = figure;
    const { x, y } = toScreen(mapping, figure.anchor);
    return figure.lines.flatMap(({ text, right, up }) =>
      textShapes(zoomed(font, zoom), text, x + right * zoom, y - (up + font.height) * zoom, rgbOf(colour)),
    );
  }
  const paint = paintOf(figure, foreground, zoom);
  if (figure.kind === 'path') {
    // A hairline fills the pixel above and to the right of each point, so that one along an edge at 0 is not cut off.
    const nudge = !figure.solid && (figure.thickness ?? 1) % 2 === 1 ? 0.5 : 0;
    const contours = figure.contours.map((contour) =>
      contour.map((own, index) =>
        index % 2 ? mapping.y - own * mapping.scaleY - nudge : mapping.x + own * mapping.scaleX + nudge,
      ),
    );
    return [{ kind: 'path', contours, closed: figure.closed, ...paint }];
  }
  const rect = rectOf(mapping, figure.bounds);
  // A figure with no breadth still shows as a line.
  const shown = { ...rect, width: rect.width || 1, y: rect.height ? rect.y : rect.y - 1, height: rect.height || 1 };
  if (figure.kind === 'ellipse') return [{ kind: 'ellipse', ...shown, ...paint }];
  const radius =
    figure.radius &&
    Math.min(figure.radius * Math.min(mapping.scaleX, mapping.scaleY), shown.width / 2, shown.height / 2);
  return [{ kind: 'box', ...shown, radius, ...paint }];
}
