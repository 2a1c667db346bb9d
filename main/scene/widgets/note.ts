import type { Rect } from '../contract';
import type { Font } from '../text/fonts';
import { cut, inset } from './areas';
import { sans, textHeight, textWidth, widestWord } from './lettering';
import { SIGN_ROOM, signOf, type Sketch } from './sketch';
import type { Style } from './style';
import type { WidgetView } from './view';
import { type Needs, Widget } from './widget';

/** In ems: the narrowest that a long note gets beside other widgets, and the widest that it asks for. */
const LEAST_WIDTH = 11;
const BEST_WIDTH = 22;

const headingFont = ({ title }: Style): Font => sans(title, true);

/** Text, under a heading if it has a label. Its room only ever grows, so that a changing text moves nothing. */
export class Note extends Widget {
  readonly kind = 'note';
  /** The text that the note's room is made for. */
  private roomiest = '';

  override get text(): string {
    return this.view.text;
  }

  needs(style: Style): Needs {
    const { label } = this.view;
    const font = sans(style.label);
    const sides = style.padding + this.indent(style);
    const whole = Math.max(textWidth(font, this.roomiest), textWidth(headingFont(style), label), style.finger);
    const least = Math.max(LEAST_WIDTH * style.label, widestWord(font, this.roomiest));
    const best = Math.min(whole + style.label, BEST_WIDTH * style.label);
    return {
      leastWidth: Math.ceil(Math.min(best, least) + sides),
      bestWidth: Math.ceil(best + sides),
      heightAt: (width) => Math.max(...[this.roomiest, this.text].map((text) => this.heightOf(text, style, width))),
      appetite: 0,
      fillsRow: true,
    };
  }

  protected override outgrows(before: WidgetView): boolean {
    const { cell, text } = this;
    const fits = cell !== undefined && this.heightOf(text, cell.style, cell.area.width) <= cell.area.height;
    // A tall and narrow cell would hold a long text too, but as a ribbon.
    const isOutgrown = !fits || text.length > 2 * this.roomiest.length + LEAST_WIDTH;
    if (isOutgrown && (text.length > this.roomiest.length || !fits)) this.roomiest = text;
    return isOutgrown || super.outgrows(before);
  }

  protected draw(sketch: Sketch, area: Rect): void {
    const { style } = sketch;
    const { label, text, tone = 'plain' } = this.view;
    const inner = inset(area, style.padding / 2, 0);
    const [heading, body] = cut(inner, 'top', textHeight(headingFont(style), label, inner.width));
    const drop = label === '' && area.height < style.finger * 3 ? 'middle' : 'top';
    sketch.text(label, heading, { font: headingFont(style), ink: sketch.theme.text });
    sketch.text(text, body, { font: sans(style.label), ink: sketch.ink(tone), sign: signOf(tone), drop });
  }

  private indent({ label }: Style): number {
    return signOf(this.view.tone) ? label * SIGN_ROOM : 0;
  }

  private heightOf(text: string, style: Style, width: number): number {
    const inner = width - style.padding;
    const heading = textHeight(headingFont(style), this.view.label, inner);
    return heading + textHeight(sans(style.label), text || (heading ? '' : ' '), inner - this.indent(style));
  }
}
