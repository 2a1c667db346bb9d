/** Text on controls and menus, where `~` marks the next character as a mnemonic. */
import type { Rect, Rgb, Shape } from '../contract';
import { type Font, measure, shorten, textShapes } from '../text/fonts';
import type { Alignment } from './options';

/** No control is wider than this many characters, so no more need be measured. */
const MOST_SHOWN = 1000;

export interface Caption {
  readonly text: string;
  /** The index of the mnemonic. */
  readonly marked?: number;
}

export function parseCaption(written: string): Caption {
  let marked: number | undefined;
  let dropped = 0;
  const text = written.replace(/~([^]?)/g, (_, next: string, offset: number) => {
    if (next !== '~' && next !== '') marked ??= offset - dropped;
    dropped++;
    return next;
  });
  return { text, marked };
}

export function mnemonicOf(written: string): string | undefined {
  const { text, marked } = parseCaption(written);
  return marked === undefined ? undefined : text[marked]!.toLowerCase();
}

export function leftEdge(area: Rect, width: number, align: Alignment): number {
  return area.x + (align === 'left' ? 0 : (area.width - width) / (align === 'center' ? 2 : 1));
}

/** One line, midway down an area and shortened to fit it. */
export function lineShapes(
  font: Font,
  { text, marked }: Caption,
  area: Rect,
  fill: Rgb,
  align: Alignment = 'left',
): Shape[] {
  const shown = shorten(font, text.slice(0, MOST_SHOWN).replace(/\p{Cc}/gu, ' '), area.width);
  const x = leftEdge(area, measure(font, shown), align);
  const top = area.y + (area.height - font.height) / 2;
  const shapes = textShapes(font, shown, x, top, fill);
  if (marked === undefined || shown[marked] !== text[marked]) return shapes;
  const start = x + measure(font, shown.slice(0, marked));
  return [
    ...shapes,
    { kind: 'box', x: start, y: top + font.height * 0.95, width: measure(font, shown[marked]!), height: 1, fill },
  ];
}

export interface WrappedLine {
  readonly text: string;
  /** The line's offset in the whole text. */
  readonly start: number;
}

/** Breaks text at its line feeds, and after the last blank that keeps a line within the width. */
export function wrap(font: Font, text: string, width: number, most = Infinity): WrappedLine[] {
  const lines: WrappedLine[] = [];
  let start = 0;
  let used = 0;
  let lastBlank = -1;
  let index = 0;
  const endLine = (end: number, next: number): void => {
    lines.push({ text: text.slice(start, end), start });
    start = next;
    lastBlank = -1;
    used = measure(font, text.slice(start, index));
  };
  for (const character of text) {
    if (lines.length >= most) return lines;
    const advance = width === Infinity ? 0 : measure(font, character);
    if (character === '\n') endLine(index, index + 1);
    else {
      if (character !== ' ' && used + advance > width && index > start)
        endLine(lastBlank < 0 ? index : lastBlank, lastBlank < 0 ? index : lastBlank + 1);
      if (character === ' ') lastBlank = index;
      used += advance;
    }
    index += character.length;
  }
  lines.push({ text: text.slice(start), start });
  return lines;
}
