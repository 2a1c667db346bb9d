import type { Rect, Rgb } from '../contract';
import { arcPoints, onEllipse } from '../drawing/outlines';
import { clamp, type Point } from '../geometry';
import type { Size } from '../objects/region';
import { textShapes } from '../text/fonts';
import { lineHeight, sans, textWidth } from './lettering';
import { emsOf, Readout } from './readout';
import { Scale, zoneInk } from './scale';
import type { Sketch } from './sketch';
import { withMinus } from './status';
import type { Style } from './style';
import type { WidgetView } from './view';

/** In degrees, clockwise from three o'clock, as Y grows downward. */
const START = 150;
const SWEEP = 240;
/** In radii: how far the arc reaches down from its top, and its breadth. */
const DEPTH = 1.5;
const BREADTH = 0.17;
/** In radii: the room outside the arc for the marks of limits. */
const MARGIN = 0.09;

/** A readout inside an arc. */
export class Dial extends Readout {
  override readonly kind = 'dial';
  override readonly figureKind = 'dial';
  protected override readonly appetite = 2.4;
  protected override readonly aspect = 1.1;
  protected override readonly mayLieBeside = false;
  /** In ems: the figures end where the widest so far did, so that a value near 0 or 10 does not jump about. */
  private widestShown = 0;

  override get figureSize(): number {
    return this.sizeWithin(this.circleIn(this.valueArea).radius, this.figureEms);
  }

  override show(changes: Partial<WidgetView>): void {
    super.show(changes);
    if (this.isGood) this.widestShown = Math.min(this.figureEms, Math.max(this.widestShown, emsOf(this.figures)));
  }

  protected override valueSize({ figure, small }: Style): Size {
    const radius = figure * clamp(this.figureEms * 0.62, 1.75, 3);
    return { width: 2 * radius * (1 + MARGIN), height: radius * (DEPTH + MARGIN) + lineHeight(small) + small / 3 };
  }

  protected override drawValue(sketch: Sketch, area: Rect): void {
    const { theme, style } = sketch;
    const { centre, radius } = this.circleIn(area);
    const scale = new Scale(this.view);
    const breadth = radius * BREADTH;
    const point = (at: number, distance: number, turn = 0): Point =>
      onEllipse(centre, distance, distance, START + at * SWEEP + turn);
    const band = (start: number, end: number, fill: Rgb): void => {
      const edge = (distance: number, from: number, sweep: number): number[] =>
        arcPoints(centre, distance, distance, START + from * SWEEP, sweep * SWEEP);
      const contours = [[...edge(radius, start, end - start), ...edge(radius - breadth, end, start - end)]];
      sketch.add({ kind: 'path', contours, closed: true, fill });
    };
    const spoke = (at: number, from: number, to: number): number[] =>
      [point(at, from), point(at, to)].flatMap(({ x, y }) => [x, y]);

    band(0, 1, theme.rule);
    for (const [from, to] of scale.zones) band(from, to, zoneInk(theme));
    const inner = radius - breadth;
    const ticks = radius > style.figure * 2.4 ? scale.ticks(10) : [];
    const contours = ticks.map(({ at }) => spoke(at, inner - radius * 0.04, inner - radius * 0.085));
    if (ticks.length > 0)
      sketch.add({ kind: 'path', contours, closed: false, stroke: theme.outline, thickness: sketch.line(1) });
    const font = sans(style.small);
    for (const { at, text } of scale.ends) {
      const width = Math.min(textWidth(font, text), radius * 0.8);
      const x = clamp(point(at, radius - breadth / 2).x - width / 2, area.x, area.x + area.width - width);
      const y = centre.y + radius * (DEPTH - 1) + style.small / 3;
      sketch.text(text, { x, y, width, height: lineHeight(style.small) }, { font, ink: theme.muted });
    }
    const { level } = scale;
    if (level) band(0, Math.max(level, 0.005), this.levelInk);
    for (const { at } of scale.limits) {
      const line = (from: number, to: number, stroke: Rgb, thickness: number): void =>
        sketch.add({ kind: 'path', contours: [spoke(at, from, to)], closed: false, stroke, thickness });
      const corners = [point(at, radius), ...[-3, 3].map((turn) => point(at, radius * (1 + MARGIN), turn))];
      line(inner + 2, radius - 2, theme.card, sketch.line(2) + 2);
      line(inner, radius, theme.text, sketch.line(2));
      sketch.add({ kind: 'path', contours: [corners.flatMap(({ x, y }) => [x, y])], closed: true, fill: theme.text });
    }
    this.drawMiddle(sketch, centre, radius);
  }

  private drawMiddle(sketch: Sketch, centre: Point, radius: number): void {
    const { theme, style } = sketch;
    const { figures } = this;
    const size = Math.min(this.figureCap, this.sizeWithin(radius, Math.max(this.figureEms, emsOf(figures))));
    const top = centre.y - size * (this.view.unit ? 0.62 : 0.5);
    const unitSize = Math.round(Math.max(style.small, size * 0.4));
    const unit = { x: centre.x - radius * 0.55, y: top + size, width: radius * 1.1, height: lineHeight(unitSize) };
    sketch.text(this.view.unit ?? '', unit, { font: sans(unitSize), ink: theme.muted, align: 'center' });
    const ems = emsOf(figures);
    const x = centre.x + (Math.max(ems, this.isGood ? this.widestShown : 0) / 2 - ems) * size;
    sketch.add(...textShapes(sans(size, true), withMinus(figures), x, top, this.isGood ? theme.text : theme.muted));
  }

  private sizeWithin(radius: number, ems: number): number {
    return Math.max(1, Math.floor(Math.min(radius * 0.56, (radius * 1.36) / ems)));
  }

  private circleIn({ x, y, width, height }: Rect): { centre: Point; radius: number } {
    const { small } = this.style;
    const numbers = lineHeight(small) + small / 3;
    const radius = Math.max(1, Math.min(width / 2 / (1 + MARGIN), (height - numbers) / (DEPTH + MARGIN)));
    const top = y + (height - numbers - radius * (DEPTH + MARGIN)) / 2;
    return { centre: { x: x + width / 2, y: top + radius * (1 + MARGIN) }, radius };
  }
}
