import type { Point } from '../geometry';
import { type Font, measure } from '../text/fonts';
import type { TextLine } from './figures';

const TAB_STOP = 8;
/** No display is wider, and the renderer has to rasterise the whole line. */
const LONGEST_LINE = 4096;

function printablePart(line: string): string {
  let shown = '';
  for (const [index, piece] of line.slice(0, LONGEST_LINE).split('\t').entries()) {
    if (index > 0) shown += ' '.repeat(TAB_STOP - (shown.length % TAB_STOP));
    shown += piece.replace(/\p{Cc}/gu, '');
  }
  return shown.slice(0, LONGEST_LINE);
}

/** Lays text out from the text cursor, which is given and returned in pixels from the graphics cursor. */
export function layOutText(
  text: string,
  font: Font,
  centred: boolean,
  start: Point,
): { lines: TextLine[]; end: Point } {
  const rows = text.split('\n', LONGEST_LINE).map(printablePart);
  const firstUp = centred ? start.y + (rows.length / 2 - 1) * font.height : start.y;
  const lines = rows.map((row, index) => ({
    text: row,
    right: centred ? start.x - measure(font, row) / 2 : start.x,
    up: firstUp - index * font.height,
  }));
  const last = lines.at(-1)!;
  const end = centred ? start : { x: last.right + measure(font, last.text), y: last.up };
  return { lines: lines.filter((line) => line.text !== ''), end };
}
