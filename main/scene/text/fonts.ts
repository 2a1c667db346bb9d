/** Text is measured here, from the bundled fonts' metrics, so that it is the same size on every machine. */
import metrics from '../../../assets/fonts/metrics.json';
import type { Rgb, Shape } from '../contract';

/** Sizes are in grid pixels. `width` is that of a digit; without it the family keeps its proportions. */
export interface Font {
  readonly family: 'sans' | 'mono';
  readonly height: number;
  readonly width?: number;
  readonly capitals?: boolean;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strikeout?: boolean;
}

const MONO_ADVANCE = 0.6;
const DIGIT_ZERO = 48;
/** How far a face may be squeezed into a narrow cell before it is made smaller instead. */
const MOST_SQUEEZE = 1.1;
/** From the middle of the cell down to the baseline, in ems, to centre capitals and leave room for descenders. */
const BASELINE = 0.33;

const advances = new Map<string, Map<number, number>>();

/** A character's width in ems. A character that no bundled font has gets a square. */
function advanceOf({ family, bold, italic }: Font): (code: number) => number {
  if (family === 'mono') return () => MONO_ADVANCE;
  const style = bold ? (italic ? 'bold-italic' : 'bold') : italic ? 'italic' : 'regular';
  let table = advances.get(style);
  if (!table) {
    // The face's own widths come last, and replace those of the symbols' font.
    const flat = [...metrics.symbols, ...metrics[style]];
    advances.set(style, (table = new Map<number, number>()));
    for (let index = 0; index < flat.length; index += 2) table.set(flat[index]!, flat[index + 1]!);
  }
  return (code) => table.get(code) ?? 1;
}

/** The width of an em, once the font is stretched to its cell. */
function emWidth(font: Font): number {
  return font.width === undefined ? font.height : font.width / advanceOf(font)(DIGIT_ZERO);
}

export function cellWidth(font: Font): number {
  return font.width ?? font.height * advanceOf(font)(DIGIT_ZERO);
}

export function zoomed(font: Font, zoom = 1): Font {
  return zoom === 1 ? font : { ...font, height: font.height * zoom, width: font.width && font.width * zoom };
}

function asShown(font: Font, text: string): string {
  // A letter whose capital is two letters would no longer fit its cell.
  return font.capitals
    ? text.replace(/\p{Ll}/gu, (letter) => (letter.toUpperCase().length === 1 ? letter.toUpperCase() : letter))
    : text;
}

export function measure(font: Font, text: string): number {
  const advance = advanceOf(font);
  let ems = 0;
  for (const character of asShown(font, text)) ems += advance(character.codePointAt(0)!);
  return Math.round(ems * emWidth(font) * 1000) / 1000;
}

/** One line whose first cell has its upper left corner at `x`, `top`. */
export function textShapes(font: Font, text: string, x: number, top: number, fill: Rgb): Shape[] {
  const { family, height, bold, italic } = font;
  const size = Math.min(height, emWidth(font) * MOST_SQUEEZE);
  const baseline = top + height / 2 + size * BASELINE;
  const width = measure(font, text);
  const rule = (y: number): Shape => ({ kind: 'box', x, y, width, height: Math.max(1, size / 14), fill });
  return [
    ...(text.trim()
      ? [{ kind: 'text', text: asShown(font, text), x, baseline, width, size, family, bold, italic, fill } as const]
      : []),
    ...(font.underline ? [rule(baseline + size * 0.08)] : []),
    ...(font.strikeout ? [rule(baseline - size * 0.3)] : []),
  ];
}

/** As much of `text` as fits, with an ellipsis if that is not all. */
export function shorten(font: Font, text: string, room: number): string {
  if (measure(font, text) <= room) return text;
  let kept = '';
  let used = measure(font, '…');
  for (const character of text) {
    used += measure(font, character);
    if (used > room) break;
    kept += character;
  }
  return `${kept}…`;
}
