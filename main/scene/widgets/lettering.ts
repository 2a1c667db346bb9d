/** Fits text to a room: it wraps, then shrinks, and is shortened only as a last resort. */
import { wrap } from '../controls/captions';
import type { Size } from '../objects/region';
import { type Font, measure, shorten } from '../text/fonts';

const PITCH = 1.25;
const TIGHT_PITCH = 1.05;
const LEAST_SHARE = 0.7;
export const SMALLEST = 10;
/** No widget could show more, so no more need be measured. */
const MOST_CHARACTERS = 8000;

/** A number is not parted from a short unit. */
const BEFORE_UNIT = /(?<=\d) (?=[°%]|\p{Lu}{1,2}\b)/gu;
const NO_BREAK = '\u00a0';

export const sans = (height: number, bold = false): Font => ({ family: 'sans', height, bold });
export const lineHeight = (size: number): number => Math.ceil(size * PITCH);

const printable = (text: string): string =>
  text
    .slice(0, MOST_CHARACTERS)
    .replace(/[^\P{Cc}\n]/gu, ' ')
    .replace(BEFORE_UNIT, NO_BREAK);

export function linesOf(font: Font, text: string, width: number): string[] {
  // The slack keeps a line whole in a room that was measured for it.
  return wrap(font, printable(text).trimEnd(), width + 0.1).map((line) =>
    line.text.trimEnd().replaceAll(NO_BREAK, ' '),
  );
}

export function textHeight(font: Font, text: string, width: number): number {
  return text === '' ? 0 : linesOf(font, text, width).length * lineHeight(font.height);
}

const widest = (font: Font, parts: readonly string[]): number =>
  Math.ceil(parts.reduce((most, part) => Math.max(most, measure(font, part)), 0));

export const textWidth = (font: Font, text: string): number => widest(font, printable(text).split('\n'));
export const widestWord = (font: Font, text: string): number => widest(font, printable(text).split(/[ \n]/));

/** The width at which a text takes about two lines and no word is broken. */
export function twoLineWidth(font: Font, text: string): number {
  return Math.max(widestWord(font, text), Math.ceil(textWidth(font, text) * 0.6));
}

export function fitText(wanted: Font, text: string, { width, height }: Size): { font: Font; lines: string[] } {
  const least = Math.min(wanted.height, Math.max(SMALLEST, wanted.height * LEAST_SHARE));
  for (let size = Math.min(wanted.height, Math.max(least, height)); ; size = Math.max(least, Math.floor(size * 0.95))) {
    const font = { ...wanted, height: size };
    const lines = linesOf(font, text, width);
    const most = Math.max(1, Math.floor((height + 0.5) / (size > least ? lineHeight(size) : size * TIGHT_PITCH)));
    if (lines.length <= most && (size <= least || widestWord(font, text) <= width + 0.1)) return { font, lines };
    if (size > least) continue;
    return { font, lines: [...lines.slice(0, most - 1), shorten(font, lines.slice(most - 1).join(' '), width)] };
  }
}
