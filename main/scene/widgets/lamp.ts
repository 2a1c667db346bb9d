import type { Rect } from '../contract';
import { glyph } from '../frame/glyphs';
import { clamp } from '../geometry';
import type { Size } from '../objects/region';
import { centred, cut } from './areas';
import { sans, textWidth } from './lettering';
import type { Sketch } from './sketch';
import { onOrOff } from './status';
import type { Style } from './style';
import { Tile } from './tile';
import { NO_VALUE } from './words';

/** Against the height of the indicator: the size of the word, and the blank between them. */
const WORD = 0.8;
const WORD_GAP = 0.35;

/** A boolean, as an indicator and a word. */
export class Lamp extends Tile {
  readonly kind: string = 'lamp';
  override readonly figureKind = 'indicator';
  /** The indicator's width for each unit of its height. */
  protected readonly indicatorAspect: number = 1;

  override get text(): string {
    return this.isOn === undefined ? NO_VALUE : onOrOff(this.isOn, this.view);
  }

  override get figureSize(): number {
    return this.sideIn(this.valueArea);
  }

  /** Absent unless the value is good. */
  protected get isOn(): boolean | undefined {
    return this.isGood ? Boolean(this.view.value) : undefined;
  }

  protected valueSize({ figure }: Style): Size {
    return { width: Math.ceil(this.widthInSides * figure), height: figure };
  }

  protected drawValue(sketch: Sketch, area: Rect, isBeside: boolean): void {
    const { theme } = sketch;
    const side = Math.min(this.figureCap, this.sideIn(area));
    const line = centred(area, { height: side });
    const [pair] = cut(line, isBeside ? 'right' : 'left', this.widthInSides * side);
    const [indicator, word] = cut(pair, isBeside ? 'right' : 'left', side * this.indicatorAspect, side * WORD_GAP);
    this.drawIndicator(sketch, indicator);
    const ink = this.isOn ? theme.text : theme.muted;
    sketch.text(this.text, word, { font: sans(side * WORD, true), ink, align: isBeside ? 'right' : 'left' });
  }

  protected drawIndicator(sketch: Sketch, area: Rect): void {
    const { theme } = sketch;
    const thickness = Math.max(2, Math.round(area.height / 14));
    if (this.isOn) sketch.add({ kind: 'ellipse', ...area, fill: this.levelInk }, glyph('check', area, theme.card));
    else sketch.add({ kind: 'ellipse', ...area, stroke: theme.outline, thickness });
    if (this.isOn !== undefined) return;
    sketch.text('?', area, { font: sans(area.height * 0.6, true), ink: theme.muted, align: 'center' });
  }

  private get widthInSides(): number {
    const words = [onOrOff(true, this.view), onOrOff(false, this.view), NO_VALUE];
    const widest = Math.max(...words.map((word) => textWidth(sans(100, true), word)));
    return this.indicatorAspect + WORD_GAP + ((widest + 2) / 100) * WORD;
  }

  private sideIn({ width, height }: Size): number {
    const { figure } = this.style;
    const most = Math.min(height, width / this.widthInSides);
    return Math.floor(Math.min(most, clamp(figure + (most - figure) * 0.45, figure, figure * 2.6)));
  }
}
