import type { Rect, Rgb } from '../contract';
import type { Size } from '../objects/region';
import { mix } from '../theme';
import { cut, inset, square } from './areas';
import { lineHeight, linesOf, sans, SMALLEST, textHeight, textWidth, twoLineWidth } from './lettering';
import { alertOf, SIGN_ROOM, type Sketch } from './sketch';
import { statusOf } from './status';
import type { Notice } from './view';
import type { Style } from './style';
import { type Needs, Widget } from './widget';

/** In ems of the status line: the room for the longest of the product's own messages, and for a short cause. */
const STATUS_WIDTH = 9;
const STATUS_WIDTH_BESIDE = 11;
/** In ems of the label. A longer one takes more lines and leaves its neighbours their room. */
const WIDEST_LABEL = 14;

/** The share of its least room that a value keeps under a long status. Dashes give way altogether. */
const LEAST_VALUE = 0.7;
/** A hint that would have to shrink below this share of its size is left out. */
const LEAST_HINT = 0.85;

interface Parts {
  readonly label: Rect;
  readonly status: Rect;
  readonly value: Rect;
  readonly gauge: Rect;
  readonly isBeside: boolean;
}

/**
 * A widget for one value: a card with a label, the value, perhaps a gauge, and a line for the status. The value lies
 * under the label or, in a low and wide cell, beside it.
 */
export abstract class Tile extends Widget {
  protected readonly appetite: number = 1;
  protected readonly aspect: number = 2.2;
  protected readonly mayLieBeside: boolean = true;

  /** The least room for the value. */
  protected abstract valueSize(style: Style): Size;
  protected abstract drawValue(sketch: Sketch, area: Rect, isBeside: boolean): void;
  protected drawGauge?(sketch: Sketch, area: Rect): void;

  get isGood(): boolean {
    return this.view.quality === 'good';
  }

  override get shownTexts(): readonly string[] {
    return [...super.shownTexts, this.text];
  }

  /** A widget that only shows is never greyed, as its value is as live as ever. */
  protected get looksGreyed(): boolean {
    return this.work !== undefined && !this.isSelectable;
  }

  /** The colour of a bar, a dial or a lamp. */
  protected get levelInk(): Rgb {
    return alertOf(this.theme, statusOf(this.view)?.tone)?.mark ?? this.theme.level;
  }

  /** The value's room when there is nothing to say, which decides the size of its figures. */
  protected get valueArea(): Rect {
    return this.parts(undefined).value;
  }

  /** Stands in the status line while there is nothing to say. */
  protected get hint(): string {
    return '';
  }

  needs(style: Style): Needs {
    const { label } = this.view;
    const font = sans(style.label);
    const least = Math.max(this.valueSize(style).width, STATUS_WIDTH * style.small);
    const widthWith = (labelWidth: number): number =>
      Math.ceil(Math.max(least, Math.min(labelWidth, WIDEST_LABEL * style.label))) + 2 * style.padding;
    return {
      leastWidth: widthWith(twoLineWidth(font, label)),
      bestWidth: widthWith(textWidth(font, label)),
      heightAt: (width) => {
        const inner = width - 2 * style.padding;
        return Math.ceil(Math.min(this.heightUnder(style, inner), this.heightBeside(style, inner))) + 2 * style.padding;
      },
      appetite: this.appetite,
      aspect: this.aspect,
    };
  }

  /** The height of the gauge: the least, or with `room` its share of that. */
  protected gaugeHeight(_style: Style, _room?: Size): number {
    return 0;
  }

  protected draw(sketch: Sketch, area: Rect): void {
    const { theme, style } = sketch;
    const status = statusOf(this.view);
    const parts = this.parts(status);
    const alert = alertOf(theme, status?.tone);
    const plain = this.cell?.isInCard ? theme.inset : theme.card;
    const fill = this.isPressed ? mix(plain, theme.accent, 0.14) : (alert?.fill ?? plain);
    sketch.box(area, { fill, stroke: alert?.mark, thickness: sketch.line(2) });
    const hint = textWidth(sans(style.small * LEAST_HINT), this.hint) <= parts.status.width ? this.hint : '';
    const note = status ?? { text: hint, tone: 'muted', sign: undefined };
    // Beside a value, the label and the status stand together in the middle.
    const sink = parts.isBeside && note.text === '' ? parts.status.height / 2 : 0;
    const [lock, unlocked] = cut(parts.label, 'right', style.label * SIGN_ROOM);
    const isLocked = this.view.isLocked === true && this.work !== undefined;
    const label = isLocked ? unlocked : parts.label;
    sketch.text(this.view.label, { ...label, y: label.y + sink }, { font: sans(style.label), ink: theme.muted });
    if (isLocked) sketch.sign('lock', square({ ...lock, y: lock.y + sink }, style.label), theme.muted);
    sketch.text(note.text, parts.status, {
      font: sans(style.small, alert !== undefined),
      ink: sketch.ink(note.tone),
      sign: note.sign,
      drop: parts.isBeside ? 'top' : 'bottom',
    });
    this.drawGauge?.(sketch, parts.gauge);
    // The value changes most often, and a patch repeats only the shapes from the first that differs.
    if (this.isGood || parts.value.height >= style.figure * LEAST_VALUE)
      this.drawValue(sketch, parts.value, parts.isBeside);
  }

  private labelHeight(style: Style, width: number): number {
    return textHeight(sans(style.label), this.view.label, width);
  }

  private heightUnder(style: Style, width: number): number {
    const lines = this.labelHeight(style, width) + lineHeight(style.small);
    return lines + this.valueSize(style).height + this.gaugeHeight(style) + this.spacing(style) * 2;
  }

  private heightBeside(style: Style, width: number): number {
    const value = this.valueSize(style);
    const left = width - value.width - style.gap;
    const least = Math.max(STATUS_WIDTH_BESIDE * style.small, twoLineWidth(sans(style.label), this.view.label));
    if (!this.mayLieBeside || left < least) return Infinity;
    return Math.max(value.height, this.labelHeight(style, left) + lineHeight(style.small)) + this.gaugeHeight(style);
  }

  private spacing({ padding }: Style): number {
    return Math.round(padding / 3);
  }

  private parts(status: Notice | undefined): Parts {
    const { style } = this;
    const inner = inset(this.area, style.padding);
    const under = this.heightUnder(style, inner.width);
    const beside = this.heightBeside(style, inner.width);
    const isLow = inner.height < under * 1.2 || inner.width > inner.height * 4.5;
    const isBeside = isLow && beside <= Math.max(inner.height + 1, under);
    const statusHeight = (width: number, most: number): number => {
      // Smaller type on one line is better than a second line that squeezes the value.
      const font = sans(Math.max(SMALLEST, style.small * 0.85), true);
      const lines = linesOf(font, status?.text ?? '', width - style.small * SIGN_ROOM).length;
      return Math.max(lineHeight(style.small), Math.min(lines * lineHeight(style.small), most));
    };
    return isBeside ? this.partsBeside(inner, statusHeight) : this.partsUnder(inner, statusHeight);
  }

  private partsUnder(inner: Rect, statusHeight: (width: number, most: number) => number): Parts {
    const { style } = this;
    const spacing = this.spacing(style);
    const labelHeight = Math.min(this.labelHeight(style, inner.width), inner.height / 2);
    const [label, rest] = cut(inner, 'top', labelHeight, spacing);
    const share = this.isGood || this.work ? LEAST_VALUE : 0;
    const kept = this.valueSize(style).height * share + this.gaugeHeight(style) + spacing;
    const [status, body] = cut(rest, 'bottom', statusHeight(inner.width, rest.height - kept), spacing);
    const [gauge, value] = cut(body, 'bottom', this.gaugeHeight(style, body));
    return { label, status, value, gauge, isBeside: false };
  }

  private partsBeside(inner: Rect, statusHeight: (width: number, most: number) => number): Parts {
    const { style } = this;
    const [gauge, body] = cut(inner, 'bottom', this.gaugeHeight(style));
    const wanted = Math.max(STATUS_WIDTH_BESIDE * style.small, textWidth(sans(style.label), this.view.label));
    const valueWidth = Math.max(this.valueSize(style).width, Math.min(body.width / 2, body.width - wanted - style.gap));
    const [value, left] = cut(body, 'right', valueWidth, style.gap);
    const labelHeight = this.labelHeight(style, left.width);
    const height = statusHeight(left.width, left.height - labelHeight + style.padding);
    const label = { ...left, y: left.y + (left.height - labelHeight - height) / 2, height: labelHeight };
    return { label, status: { ...left, y: label.y + labelHeight, height }, value, gauge, isBeside: true };
  }
}
