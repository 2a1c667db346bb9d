/** The edits of a textual region. An edit that moves the cursor returns the cursor's new cell. */
import type { TextBuffer } from './buffer';
import { blanks, EMPTY, type Ink, inksOf, join, padded, type Run, slice, tokensOf } from './runs';
import { type Cell, columnsIn, covers, isBefore, type Span } from './spans';

const TAB_STOP = 8;
const tabFrom = (column: number): Run => blanks(TAB_STOP - (column % TAB_STOP));

/** The part of a line before a cell, with blanks where the line is shorter. */
function head(buffer: TextBuffer, { column, line }: Cell): Run {
  buffer.reserve(line - buffer.length, column);
  return padded(slice(buffer.line(line), 0, column), column);
}

export function insert(buffer: TextBuffer, at: Cell, run: Run): Cell {
  const lines: Run[] = [];
  let first = at.line;
  let pieces: Run[] | undefined;
  let column = at.column;
  for (const token of tokensOf(run)) {
    pieces ??= [head(buffer, at)];
    if (token.text === '\n') {
      lines.push(join(pieces));
      pieces = [];
      column = 0;
    } else if (token.text !== '\b') {
      pieces.push(token.text === '\t' ? tabFrom(column) : token);
      column += pieces.at(-1)!.text.length;
    } else if (column > 0) {
      while (pieces.at(-1)!.text === '') pieces.pop();
      pieces.push(slice(pieces.pop()!, 0, -1));
      column--;
    } else if (lines.length > 0 || first > 0) {
      pieces = [lines.pop() ?? buffer.line(--first)];
      column = pieces[0]!.text.length;
    }
  }
  if (!pieces) return at;
  lines.push(join([...pieces, slice(buffer.line(at.line), at.column)]));
  buffer.splice(first, at.line - first + 1, lines);
  return { column, line: first + lines.length - 1 };
}

/** Text without colours of its own takes those of the characters that it replaces. */
function replace(buffer: TextBuffer, at: Cell, run: Run): void {
  const line = buffer.line(at.line);
  const stop = at.column + run.text.length;
  const inks = run.inks ?? (line.inks && padded(slice(line, at.column, stop), run.text.length).inks);
  buffer.splice(at.line, 1, [join([head(buffer, at), { text: run.text, inks }, slice(line, stop)])]);
}

export function overwrite(buffer: TextBuffer, at: Cell, run: Run): Cell {
  let { column, line } = at;
  for (const token of tokensOf(run)) {
    if (token.text === '\n') {
      column = at.column;
      line = line + 1;
    } else if (token.text !== '\b') {
      const written = token.text === '\t' ? tabFrom(column) : token;
      replace(buffer, { column, line }, written);
      column += written.text.length;
    } else if (column > 0 && --column < buffer.line(line).text.length) replace(buffer, { column, line }, blanks(1));
  }
  return { column, line };
}

/** Each row goes into the next line, and no line moves down. */
export function writeBlock(buffer: TextBuffer, at: Cell, rows: readonly Run[], overwrites: boolean): void {
  rows.forEach((row, index) => {
    (overwrites ? replace : insert)(buffer, { column: at.column, line: at.line + index }, row);
  });
}

/** Rewrites the part of each line of text that a span takes. */
function rewrite(buffer: TextBuffer, span: Span, change: (part: Run) => Run): void {
  const last = Math.min(span.to.line, buffer.length - 1);
  for (let index = span.from.line; index <= last; index++) {
    const line = buffer.line(index);
    const [start, stop] = columnsIn(span, index);
    const part = slice(line, start, stop);
    if (part.text !== '') buffer.splice(index, 1, [join([slice(line, 0, start), change(part), slice(line, stop)])]);
  }
}

export function blank(buffer: TextBuffer, block: Span): void {
  rewrite(buffer, block, (part) => ({ ...part, ...blanks(part.text.length) }));
}

export function colour(buffer: TextBuffer, span: Span, given: Ink): void {
  const merged = new Map<Ink | null, Ink>();
  const merge = (old: Ink | null): Ink => merged.get(old) ?? merged.set(old, { ...old, ...given }).get(old)!;
  rewrite(buffer, span, (part) => ({ text: part.text, inks: inksOf(part).map(merge) }));
}

/** The cursor stays on its character, or goes to the start of the gap if that is removed. */
export function remove(buffer: TextBuffer, span: Span, cursor: Cell): Cell {
  const { kind, from, to } = span;
  if (kind === 'block') {
    rewrite(buffer, span, () => EMPTY);
    const [start, stop] = columnsIn(span, cursor.line);
    return cursor.column < start ? cursor : { ...cursor, column: Math.max(start, cursor.column - (stop - start)) };
  }
  const joined = join([slice(buffer.line(from.line), 0, from.column), slice(buffer.line(to.line), to.column)]);
  buffer.splice(from.line, to.line - from.line + 1, [joined]);
  if (isBefore(cursor, from)) return cursor;
  if (covers(span, cursor)) return from;
  const column = cursor.line === to.line ? cursor.column - to.column + from.column : cursor.column;
  return { column, line: cursor.line - (to.line - from.line) };
}

export function removeLines(buffer: TextBuffer, first: number, count: number, cursor: Cell): Cell {
  // The line above keeps its line feed, even when nothing follows it.
  buffer.splice(first, count, first > 0 && first + count >= buffer.length ? [EMPTY] : []);
  if (cursor.line < first) return cursor;
  return cursor.line < first + count ? { column: 0, line: first } : { ...cursor, line: cursor.line - count };
}

/** Where the text next occurs, at the cell or after it. */
export function find(buffer: TextBuffer, from: Cell, wanted: string): Cell | undefined {
  const [first = '', ...further] = wanted.split('\n');
  const goesOn = (line: number): boolean =>
    line + further.length < buffer.length &&
    further.every((part, index) => {
      const { text } = buffer.line(line + 1 + index);
      return index === further.length - 1 ? text.startsWith(part) : text === part;
    });
  for (let line = from.line; line < buffer.length; line++) {
    const { text } = buffer.line(line);
    const least = line === from.line ? from.column : 0;
    const column =
      further.length === 0
        ? text.indexOf(first, least)
        : text.endsWith(first) && goesOn(line)
          ? text.length - first.length
          : -1;
    if (column >= least) return { column, line };
  }
  return undefined;
}
