import type { Rect, Rgb } from '../contract';
import { clamp } from '../geometry';
import type { Size } from '../objects/region';
import { measure, textShapes } from '../text/fonts';
import { lineHeight, sans } from './lettering';
import type { Sketch } from './sketch';
import { limitsText, onOrOff, valueIn, withMinus, withUnit } from './status';
import type { Style } from './style';
import { Tile } from './tile';
import type { WidgetView } from './view';
import { NO_VALUE } from './words';

/** The size of a unit and of the blank before it, against that of the figures. */
const UNIT = 0.5;
const UNIT_GAP = 0.16;
const LARGEST_FIGURE = 5;
/** The whole digits that a value without a range is given room for at first. */
const USUAL_DIGITS = 4;
/** In ems. One wild reading must not leave the figures tiny for good. */
const WIDEST_KEPT = 5;
/** In ems of the least figure. A longer value shrinks. */
const WIDEST_VALUE = 7.5;

/** The width of figures, in their own ems. All digits are equally wide. */
export const emsOf = (figures: string): number => measure(sans(100, true), withMinus(figures)) / 100;

/** A label, a value and its unit. The figures are sized for the range and end at a fixed place, so none jitters. */
export class Readout extends Tile {
  readonly kind: string = 'readout';
  /** Without a range, the widest value so far keeps its room. */
  private widestSeen = 0;

  override get text(): string {
    return this.isGood ? withUnit(this.figures, this.view) : NO_VALUE;
  }

  override get figureSize(): number | undefined {
    return this.isNumeric ? this.sizeIn(this.figureRoom(this.valueArea)) : undefined;
  }

  protected override get hint(): string {
    return limitsText(this.view);
  }

  protected get isNumeric(): boolean {
    return this.view.type === 'integer' || this.view.type === 'float';
  }

  protected get figures(): string {
    const { text, type, value } = this.view;
    if (!this.isGood) return NO_VALUE;
    if (type === 'pin' || type === 'password') return text === '' ? '' : '••••';
    return typeof value === 'boolean' ? onOrOff(value, this.view) : valueIn(text, this.view);
  }

  /** The width of the widest value to be expected, in ems. */
  protected get figureEms(): number {
    const { range, type, decimals = type === 'integer' ? 0 : 2 } = this.view;
    const extremes = range ? [range.low, range.high] : [10 ** (USUAL_DIGITS - 1)];
    const widths = extremes.map((value) => emsOf(value.toFixed(Math.min(decimals, 20))));
    return Math.max(emsOf(NO_VALUE), this.widestSeen, ...widths);
  }

  override show(changes: Partial<WidgetView>): void {
    super.show(changes);
    if (!this.view.range && this.isNumeric) this.widestSeen = clamp(emsOf(this.figures), this.widestSeen, WIDEST_KEPT);
  }

  protected valueSize({ figure }: Style): Size {
    const ems = this.isNumeric ? Math.min(WIDEST_VALUE, this.figureEms + this.unitEms) : WIDEST_VALUE * 0.55;
    return { width: Math.ceil(ems * figure), height: Math.ceil(figure * 1.1) };
  }

  /** The part of the value's room that the figures and the unit may take. */
  protected figureRoom(area: Rect): Rect {
    return area;
  }

  protected drawValue(sketch: Sketch, area: Rect): void {
    this.drawFigures(sketch, area, this.isGood ? sketch.theme.text : sketch.theme.muted);
  }

  /** The figures end at the right or, with `isCentred`, where the widest of them would stand in the middle. */
  protected drawFigures(sketch: Sketch, area: Rect, ink: Rgb, isCentred = false): void {
    const { style, theme } = sketch;
    const { figures } = this;
    const { unit = '' } = this.view;
    if (!this.isNumeric) {
      const size = Math.min(Math.max(style.figure * 0.8, Math.min(area.height / 1.8, area.width / 6.5)), area.height);
      const text = this.isGood ? withUnit(figures, this.view) : figures;
      sketch.text(text, area, { font: sans(Math.floor(size), true), ink, align: 'right' });
      return;
    }
    const size = Math.min(this.figureCap, this.sizeIn(area, Math.max(this.figureEms, emsOf(figures))));
    const spare = area.width - (Math.max(this.figureEms, emsOf(figures)) + this.unitEms) * size;
    const end = area.x + area.width - this.unitEms * size - (isCentred ? spare / 2 : 0);
    const top = area.y + (area.height - size) / 2;
    // Type is placed by its middle, and the unit must share the figures' baseline.
    const unitTop = top + (size - size * UNIT) * 0.83;
    sketch.add(...textShapes(sans(size * UNIT), unit, end + size * UNIT_GAP, unitTop, theme.muted));
    sketch.add(...textShapes(sans(size, true), withMinus(figures), end - emsOf(figures) * size, top, ink));
  }

  private get unitEms(): number {
    const { unit } = this.view;
    return unit ? UNIT_GAP + (measure(sans(100), unit) / 100) * UNIT : 0;
  }

  private sizeIn({ width, height }: Size, ems = this.figureEms): number {
    const { figure } = this.style;
    // Beyond the least size the figures take only part of the room, so that they have air around them.
    const airy = (most: number, share: number): number => Math.min(most, figure + (most - figure) * share);
    const tallest = airy((height * figure) / lineHeight(figure * 0.88), 0.75);
    return Math.max(
      1,
      Math.floor(Math.min(tallest, airy(width / (ems + this.unitEms), 0.85), figure * LARGEST_FIGURE)),
    );
  }
}
