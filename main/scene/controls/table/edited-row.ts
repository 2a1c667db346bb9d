import type { Row, TableData } from './data';

/** The row of a cell that is being edited. A program that refreshes a table removes it, and may add its like again. */
export class EditedRow {
  /** Whether the whole table has been emptied, so that the same place may stand for the same row. */
  wasCleared = false;
  private row: Row;
  private index: number;

  constructor({ rows, cursor }: TableData) {
    this.index = cursor.row;
    this.row = rows[cursor.row]!;
  }

  /** Where the row or its successor is now. A successor has the same text in the first other column of text. */
  find({ rows, columns, cursor }: TableData): number | undefined {
    const label = columns.findIndex(({ type }, index) => type === 'string' && index !== cursor.column);
    const isAlike = (row: Row | undefined): boolean =>
      row !== undefined && (label < 0 ? this.wasCleared : row.cells[label] === this.row.cells[label]);
    let index = rows[cursor.row] === this.row ? cursor.row : rows.indexOf(this.row);
    if (index < 0 && isAlike(rows[this.index])) index = this.index;
    if (index < 0 && label >= 0 && rows.filter(isAlike).length === 1) index = rows.findIndex(isAlike);
    if (index < 0) return undefined;
    this.row = rows[index]!;
    this.index = index;
    this.wasCleared = false;
    return index;
  }
}
