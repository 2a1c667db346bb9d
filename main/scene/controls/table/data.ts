/** A table's columns and rows. Here both count from 0. */
import type { Colour } from '../../colours';
import { SceneError } from '../../error';
import type { Alignment } from '../options';

export type CellType = 'integer' | 'float' | 'boolean' | 'string';
export type CellValue = number | string | boolean;

const EMPTY_CELLS: Record<CellType, CellValue> = { integer: 0, float: 0, boolean: false, string: '' };
const TABLE_LIMITS = { columns: 256, cells: 2_000_000 } as const;

export interface Column {
  readonly type: CellType;
  readonly name?: string;
  invisible?: boolean;
  readonly?: boolean;
  selected?: boolean;
  fixed?: boolean;
  /** In dialog units. */
  width?: number;
  textSize?: number;
  parameter?: string;
  heading?: string;
  headingAlign?: Alignment;
  align?: Alignment;
  format?: string;
}

/**
 * A cell that is `null` or missing has no data, and holds its type's default. A string in a column of another type is
 * a file's text that did not fit: it is shown and saved as it was, and has no value.
 */
export interface Row {
  cells: (CellValue | null)[];
  /** The ground of the row, and of single cells. */
  colour?: Colour | null;
  colours?: (Colour | null)[];
  selected?: boolean;
}

export interface TableData {
  readonly columns: Column[];
  readonly rows: Row[];
  /** The current cell, and the one at the top left. */
  cursor: { column: number; row: number };
  top: number;
  left: number;
}

export function valueAt({ columns, rows }: TableData, column: number, row: number): CellValue {
  return rows[row]?.cells[column] ?? EMPTY_CELLS[columns[column]!.type];
}

/** Every list that has a place for each column, the columns first. */
export const listsByColumn = ({ columns, rows }: TableData): unknown[][] => [
  columns,
  ...rows.flatMap(({ cells, colours }) => (colours ? [cells, colours] : [cells])),
];

export function moveColumn(data: TableData, from: number, to: number): void {
  const current = data.columns[data.cursor.column]!;
  for (const list of listsByColumn(data).filter(({ length }) => length > 0)) {
    while (list.length <= Math.max(from, to)) list.push(null);
    list.splice(to, 0, ...list.splice(from, 1));
  }
  data.cursor = { ...data.cursor, column: data.columns.indexOf(current) };
}

export function insertColumn(data: TableData, index: number, column: Column): void {
  const { columns } = data;
  if (column.name !== undefined && columns.some(({ name }) => name === column.name))
    throw new SceneError(`there is already a column ${column.name}`);
  if (columns.length >= TABLE_LIMITS.columns)
    throw new SceneError(`a table may have at most ${TABLE_LIMITS.columns} columns`);
  columns.splice(index, 0, column);
  for (const list of listsByColumn(data).slice(1)) if (index < list.length) list.splice(index, 0, null);
}

export function roomForRows({ columns, rows }: TableData): number {
  return Math.max(0, Math.floor(TABLE_LIMITS.cells / Math.max(1, columns.length)) - rows.length);
}

export function requireRoom(data: TableData, rows: number): void {
  if (rows > roomForRows(data)) throw new SceneError(`a table may have at most ${TABLE_LIMITS.cells} cells`);
}

export function insertRow(data: TableData, index: number, row: Row): void {
  requireRoom(data, 1);
  data.rows.splice(index, 0, row);
}

export function setCell({ cells }: Row, column: number, value: CellValue | null): void {
  while (cells.length < column) cells.push(null);
  cells[column] = value;
}

/** Keeps the current cell and the window on the data, after some of it has gone. */
export function confine(data: TableData): void {
  const [lastColumn, lastRow] = [Math.max(0, data.columns.length - 1), Math.max(0, data.rows.length - 1)];
  data.cursor = { column: Math.min(data.cursor.column, lastColumn), row: Math.min(data.cursor.row, lastRow) };
  [data.left, data.top] = [Math.min(data.left, lastColumn), Math.min(data.top, lastRow)];
}

/** A, B ... Z, AA, AB and so on. */
export function lettersOf(index: number): string {
  return (index < 26 ? '' : lettersOf(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}
