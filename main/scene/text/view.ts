/** Draws only the visible part of a textual region, so that the text's length costs nothing. */
import { type Colour, rgbOf } from '../colours';
import type { Rect, Shape } from '../contract';
import { clamp } from '../geometry';
import type { TextualRegion } from '../objects/textual-region';
import { cellWidth, textShapes } from './fonts';
import { type Cell, columnsIn, covers } from './spans';

interface Stretch {
  readonly start: number;
  stop: number;
  readonly foreground: Colour;
  readonly background: Colour;
}

/** Splits the shown columns of a line where their colours change. */
function stretchesOf(region: TextualRegion, line: number, first: number, last: number): Stretch[] {
  const { text, inks } = region.buffer.line(line);
  const [from, to] = region.emphasis ? columnsIn(region.emphasis, line) : [0, 0];
  const end = Math.min(last, text.length);
  const { foreground, background } = region;
  if (!inks && from === to) return first < end ? [{ start: first, stop: end, foreground, background }] : [];
  const stretches: Stretch[] = [];
  for (let column = first; column < end; column++) {
    const own = { foreground, background, ...inks?.[column] };
    const ink = column >= from && column < to ? { foreground: own.background, background: own.foreground } : own;
    const open = stretches.at(-1);
    if (open?.foreground === ink.foreground && open.background === ink.background) open.stop++;
    else stretches.push({ start: column, stop: column + 1, ...ink });
  }
  return stretches;
}

/** The first cell of the window that a clip leaves, and the cell beyond the last. An ancestor may cut off most. */
function cellsWithin({ shownFont: font, firstCell, windowSize, textOrigin }: TextualRegion, clip: Rect): [Cell, Cell] {
  const cellAt = (x: number, y: number, round: (value: number) => number): Cell => ({
    column: firstCell.column + clamp(round((x - textOrigin.x) / cellWidth(font)), 0, windowSize.width),
    line: firstCell.line + clamp(round((y - textOrigin.y) / font.height), 0, windowSize.height),
  });
  return [cellAt(clip.x, clip.y, Math.floor), cellAt(clip.x + clip.width, clip.y + clip.height, Math.ceil)];
}

export function textRegionShapes(region: TextualRegion, clip: Rect): Shape[] {
  const { shownFont: font, firstCell, cursorCell, textOrigin, buffer } = region;
  const width = cellWidth(font);
  const area = (column: number, line: number, columns: number): Rect => ({
    x: textOrigin.x + (column - firstCell.column) * width,
    y: textOrigin.y + (line - firstCell.line) * font.height,
    width: columns * width,
    height: font.height,
  });
  const [first, stop] = cellsWithin(region, clip);
  // Letters may overhang their cells a little, so all the backgrounds go first.
  const under: Shape[] = [];
  const over: Shape[] = [];
  for (let line = first.line; line < Math.min(stop.line, buffer.length); line++) {
    for (const { start, stop: end, foreground, background } of stretchesOf(region, line, first.column, stop.column)) {
      const rect = area(start, line, end - start);
      if (background !== region.background) under.push({ kind: 'box', ...rect, fill: rgbOf(background) });
      over.push(...textShapes(font, buffer.line(line).text.slice(start, end), rect.x, rect.y, rgbOf(foreground)));
    }
  }
  if (region.cursorShown && covers({ kind: 'block', from: first, to: stop }, cursorCell)) {
    const colour = region.emphasis && covers(region.emphasis, cursorCell) ? region.background : region.foreground;
    over.push({ kind: 'box', ...area(cursorCell.column, cursorCell.line, 1), stroke: rgbOf(colour) });
  }
  return under.concat(over);
}
