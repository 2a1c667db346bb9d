import type { Paint, Rect, Rgb, Shape } from '../contract';
import { leftEdge } from '../controls/captions';
import type { Alignment } from '../controls/options';
import { type Font, measure, textShapes } from '../text/fonts';
import type { Theme } from '../theme';
import { cut, square } from './areas';
import { fitText, lineHeight } from './lettering';
import { type Sign, signShapes } from './signs';
import type { Style } from './style';
import type { Tone } from './view';

const INKS = { plain: 'text', muted: 'muted', accent: 'accent', warning: 'warning', danger: 'danger' } as const;
const TONE_SIGNS: Partial<Record<Tone, Sign>> = { warning: 'warning', danger: 'danger' };
const DROPS = { top: 0, middle: 0.5, bottom: 1 };
/** A sign and the blank after it, in ems of the text that follows. */
export const SIGN_ROOM = 1.45;

export const signOf = (tone: Tone | undefined): Sign | undefined => tone && TONE_SIGNS[tone];

/** The colours of a widget or a row that is abnormal. */
export function alertOf(theme: Theme, tone: Tone | undefined): { mark: Rgb; fill: Rgb } | undefined {
  if (tone === 'danger') return { mark: theme.danger, fill: theme.dangerFill };
  return tone === 'warning' ? { mark: theme.warningMark, fill: theme.warningFill } : undefined;
}

interface Lettering {
  readonly font: Font;
  readonly ink: Rgb;
  readonly align?: Alignment;
  readonly drop?: keyof typeof DROPS;
  /** Stands before the first line. */
  readonly sign?: Sign;
}

/** Collects the shapes of one widget, and its texts as they were before they were wrapped. */
export class Sketch {
  readonly shapes: Shape[] = [];
  readonly texts: string[] = [];

  constructor(
    readonly theme: Theme,
    readonly style: Style,
  ) {}

  ink(tone: Tone): Rgb {
    return this.theme[INKS[tone]];
  }

  /** The width of a line that is `weight` pixels wide on a display of 800 by 480. */
  line(weight: number): number {
    return Math.max(1, Math.round(weight * this.style.scale));
  }

  add(...shapes: Shape[]): void {
    this.shapes.push(...shapes);
  }

  box(area: Rect, paint: Paint, radius = this.style.radius): void {
    this.add({ kind: 'box', ...area, radius: Math.min(radius, area.width / 2, area.height / 2), ...paint });
  }

  sign(name: Sign, area: Rect, ink: Rgb): void {
    this.add(...signShapes(name, area, ink));
  }

  text(text: string, area: Rect, { font: wanted, ink, align = 'left', drop = 'middle', sign }: Lettering): void {
    if (text === '') return;
    const indent = sign ? wanted.height * SIGN_ROOM : 0;
    const [, room] = cut(area, 'left', indent);
    const { font, lines } = fitText(wanted, text, room);
    const pitch = Math.min(lineHeight(font.height), Math.max(font.height, area.height / lines.length));
    const top = area.y + (area.height - lines.length * pitch) * DROPS[drop];
    const starts = lines.map((line) => leftEdge(room, measure(font, line), align));
    const side = wanted.height;
    if (sign)
      this.sign(sign, square({ x: Math.min(...starts) - indent, y: top, width: side, height: pitch }, side), ink);
    lines.forEach((line, index) => {
      this.add(...textShapes(font, line, starts[index]!, top + index * pitch + (pitch - font.height) / 2, ink));
    });
    this.texts.push(text);
  }
}
