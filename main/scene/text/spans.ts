/** Segments and blocks of a textual region. */
import { SceneError } from '../error';
import type { TextBuffer } from './buffer';
import { join, padded, type Run, slice } from './runs';

/** Column and line count from 0. */
export interface Cell {
  readonly column: number;
  readonly line: number;
}

/** A span starts at `from` and stops before `to`. A block stops before the column and before the line of `to`. */
export interface Span {
  readonly kind: 'segment' | 'block';
  readonly from: Cell;
  readonly to: Cell;
}

const LINE_FEED: Run = { text: '\n' };

export function isBefore(a: Cell, b: Cell): boolean {
  return (a.line - b.line || a.column - b.column) < 0;
}

/** Converts a program's column and line, which count from 1. */
export function cellAt(column: number, line: number): Cell {
  if (column < 1 || line < 1) throw new SceneError(`there is no column ${column}, line ${line}: both count from 1`);
  return { column: column - 1, line: line - 1 };
}

function segment(buffer: TextBuffer, first: Cell, last: Cell): Span {
  const lengthOf = (line: number): number => buffer.line(line).text.length;
  const end = { line: Math.max(0, buffer.length - 1), column: lengthOf(buffer.length - 1) };
  if (!isBefore(first, end)) throw new SceneError('both ends of this segment lie past the end of the text');
  // Just past a line's last character lies its line feed.
  const to = !isBefore(last, end)
    ? end
    : last.column < lengthOf(last.line)
      ? { ...last, column: last.column + 1 }
      : { line: last.line + 1, column: 0 };
  return { kind: 'segment', from: { ...first, column: Math.min(first.column, lengthOf(first.line)) }, to };
}

/** `ends` has the column and line of one end or of both, in either order, as a program counts them. */
export function spanOf(buffer: TextBuffer, kind: Span['kind'], ends: readonly number[]): Span {
  const a = cellAt(ends[0]!, ends[1]!);
  const b = cellAt(ends.at(-2)!, ends.at(-1)!);
  if (kind === 'segment') return isBefore(b, a) ? segment(buffer, b, a) : segment(buffer, a, b);
  const from = { column: Math.min(a.column, b.column), line: Math.min(a.line, b.line) };
  return { kind, from, to: { column: Math.max(a.column, b.column) + 1, line: Math.max(a.line, b.line) + 1 } };
}

/** The columns that a span takes of one line, which may reach past the line's text. */
export function columnsIn({ kind, from, to }: Span, line: number): readonly [start: number, stop: number] {
  if (line < from.line || line > to.line || (kind === 'block' && line === to.line)) return [0, 0];
  if (kind === 'block') return [from.column, to.column];
  return [line === from.line ? from.column : 0, line === to.line ? to.column : Infinity];
}

export function covers(span: Span, { column, line }: Cell): boolean {
  const [start, stop] = columnsIn(span, line);
  return column >= start && column < stop;
}

/** A span's part of each of its lines. The rows of a block are padded to its width. */
export function rowsOf(buffer: TextBuffer, span: Span): Run[] {
  const { kind, from, to } = span;
  const count = to.line - from.line + (kind === 'block' ? 0 : 1);
  const width = kind === 'block' ? to.column - from.column : 0;
  if (kind === 'block') buffer.reserve(count, count * width);
  return Array.from({ length: count }, (_, index) =>
    padded(slice(buffer.line(from.line + index), ...columnsIn(span, from.line + index)), width),
  );
}

export function joinLines(rows: readonly Run[]): Run {
  return join(rows.flatMap((row) => [LINE_FEED, row]).slice(1));
}
