import type { KeyInput, Rect } from '../../contract';
import type { Axis, Scroller } from '../../frame/scrolling';
import { type Bounds, clamp, type Point } from '../../geometry';
import type { Gesture } from '../../gesture';
import type { ContentWindow } from '../../objects/capabilities';
import { Control, type Look } from '../control';
import { accepting, type Edit, newEdit, reporting, selectAll, type Splicer } from '../editor';
import { DEFAULT_TEXT_SIZE } from '../field';
import { keepingAll, NUMBER, numeralMisfit } from '../numerals';
import {
  type CellValue,
  type Column,
  confine,
  insertColumn,
  insertRow,
  lettersOf,
  type Row,
  setCell,
  type TableData,
  valueAt,
} from './data';
import { EditedRow } from './edited-row';
import { TableInput } from './input';
import { TableLayout } from './layout';

function parseCell(text: string, { type }: Column): CellValue | undefined {
  if (type === 'string') return text;
  const isLegal =
    type === 'float' ? NUMBER.test(text.trim()) : /^[+-]?\d+$/.test(text.trim()) && Number(text) === (Number(text) | 0);
  return isLegal ? Number(text) : undefined;
}

function cellMisfit(text: string, { type, textSize = DEFAULT_TEXT_SIZE }: Column): string | undefined {
  return type === 'string' ? undefined : numeralMisfit(text, type === 'float' ? 'fractional' : 'whole', textSize);
}

export class Table extends Control<TableData> {
  readonly kind = 'table';
  state: TableData = { columns: [], rows: [], cursor: { column: 0, row: 0 }, top: 0, left: 0 };
  /** The edit under way in the current cell. */
  edit?: Edit;
  readonly input = new TableInput(this);
  private editedRow?: EditedRow;

  override get isBeingEdited(): boolean {
    return this.edit !== undefined;
  }

  /** Decides what typing may do to the current cell. */
  get splice(): Splicer {
    const column = this.column!;
    const fits = (text: string): boolean => text.length <= (column.textSize ?? DEFAULT_TEXT_SIZE);
    return reporting(
      column.type === 'string' ? accepting(fits) : keepingAll,
      (text) => cellMisfit(text, column),
      (reason) => this.edits.refuse(this, reason),
    );
  }

  get layout(): TableLayout {
    return new TableLayout(this);
  }

  override get cursor(): Point {
    const { column, row } = this.live().cursor;
    return { x: column + 1, y: row + 1 };
  }

  override get keysWanted(): Control['keysWanted'] {
    return this.edit && (this.column?.type === 'string' ? 'letters' : 'numbers');
  }

  override get typingArea(): Rect {
    return this.layout.cellArea(this.state.cursor.column, this.state.cursor.row) ?? this.area;
  }

  get column(): Column | undefined {
    return this.state.columns[this.state.cursor.column];
  }

  /** Whether the operator may change the current cell. */
  get isEditable(): boolean {
    const { column, state, options } = this;
    return (
      column !== undefined &&
      state.cursor.row < state.rows.length &&
      !(options.readonly ?? false) &&
      !column.readonly &&
      !column.invisible
    );
  }

  override get lineCount(): number {
    return this.state.rows.length;
  }

  override pointOf(event: string): Point {
    const { left, top, cursor } = this.state;
    return event.endsWith('scroll') ? { x: left + 1, y: top + 1 } : { x: cursor.column + 1, y: cursor.row + 1 };
  }

  headingOf(index: number): string {
    const { heading, name = '' } = this.state.columns[index]!;
    const texts = {
      text: heading ?? name,
      letters: lettersOf(index),
      numbers: String(index + 1),
      blank: '',
      hide: heading ?? '',
    };
    return texts[this.options.columnHeadings ?? 'text'];
  }

  override extent(): Bounds {
    const { columns, rows } = this.live();
    return {
      left: 1,
      top: 1,
      right: columns.length,
      bottom: rows.findLastIndex(({ cells }) => cells.some((cell) => cell !== null)) + 1,
    };
  }

  override coordinatesAt(point?: Point): Point {
    return point ? this.layout.cellAt(point) : this.cursor;
  }

  override beforeErase(): void {
    this.live();
  }

  /** A program cannot read a cell that is still being typed in, so an item such as Save would miss it. */
  override beforeMenuChoice(): void {
    this.finish();
  }

  override clear(): void {
    this.state = { ...this.state, rows: [] };
    if (this.edits.shields(this)) this.editedRow!.wasCleared = true;
    else {
      Object.assign(this.state, { cursor: { column: 0, row: 0 }, top: 0, left: 0 });
      this.dropEdit();
    }
    this.repaint();
  }

  override catchUp(): void {
    const row = this.edit && this.editedRow!.find(this.state);
    if (row === undefined || row === this.state.cursor.row) return;
    this.state.cursor.row = row;
    this.moveCursor(this.state.cursor.column, row);
  }

  override get window(): ContentWindow {
    const { layout, state } = this;
    return {
      position: { x: state.left + 1, y: state.top + 1 },
      size: { width: layout.wholeColumns, height: layout.rows.page },
      moveTo: ({ x, y }) => {
        [state.left, state.top] = [Math.max(0, x - 1), Math.max(0, y - 1)];
        confine(state);
        this.repaint();
      },
    };
  }

  override setLive(isLive: boolean): void {
    if (!isLive) this.edit = undefined;
    super.setLive(isLive);
  }

  /** Rows and columns are never selected together, and only as many as the definition allows. */
  select(what: 'row' | 'column', first: number, last: number, selected: boolean): void {
    const { rows, columns } = this.state;
    const [own, other] = what === 'row' ? [rows, columns] : [columns, rows];
    const isSole = selected && this.selectionOf(what) !== 'multiple';
    if (selected) for (const each of isSole ? [...other, ...own] : other) each.selected &&= false;
    for (const each of own.slice(first, (isSole ? first : last) + 1)) each.selected = selected;
    this.repaint();
  }

  override selectAll(selected: boolean): void {
    this.select('column', 0, Infinity, false);
    this.select('row', 0, Infinity, selected);
  }

  moveCursor(column: number, row: number): void {
    const { state } = this;
    if (column !== state.cursor.column || row !== state.cursor.row) this.finish();
    state.cursor = { column, row };
    state.top = Math.max(0, clamp(state.top, row - this.layout.rows.page + 1, row));
    state.left = clamp(state.left, this.layout.leftmostFor(column), column);
    this.repaint();
  }

  /** The program moves the cursor. */
  placeCursor(column: number, row: number): void {
    this.edits.offer(this, () => {
      const { columns, rows } = this.state;
      if (column < columns.length && row < rows.length) this.moveCursor(column, row);
    });
  }

  /** An edit under way stays with its own cell when a row or a column is put before it. */
  insert(index: number, part: Row | Column): void {
    const what = 'cells' in part ? 'row' : 'column';
    if ('cells' in part) insertRow(this.state, index, part);
    else insertColumn(this.state, index, part);
    const isRefill = what === 'row' && this.editedRow?.wasCleared === true;
    if (this.edit && !isRefill && index <= this.state.cursor[what]) this.state.cursor[what]++;
    this.repaint();
  }

  /** Keeps the current cell, and an edit in it, with its own row and column when others have gone. */
  removed(what: 'row' | 'column', first: number, last: number): void {
    const { cursor } = this.state;
    if (cursor[what] > last) cursor[what] -= last - first + 1;
    else if (cursor[what] >= first && (what === 'column' || !this.edits.shields(this))) this.dropEdit();
    confine(this.state);
    this.repaint();
  }

  /** The operator has scrolled the table. */
  scrollBy(columns: number, rows: number): void {
    this.state.left += columns;
    this.state.top += rows;
    this.repaint();
    this.stage.events.raise(this, columns ? 'hscroll' : 'vscroll', { x: columns, y: rows });
  }

  /** Gives whether the current cell is now being edited. A boolean has no text to edit. */
  startEdit(): boolean {
    const { column, row } = this.state.cursor;
    if (!this.isEditable || this.column!.type === 'boolean') return false;
    this.moveCursor(column, row);
    if (this.edit) return true;
    selectAll((this.edit = newEdit(String(valueAt(this.state, column, row)))));
    this.editedRow = new EditedRow(this.state);
    return true;
  }

  override abandon(): void {
    this.edit = undefined;
    confine(this.state);
    this.repaint();
    this.edits.cancel(this);
  }

  /** An illegal number is refused, and the old value stays. */
  override finish(): boolean {
    const { edit, column } = this;
    if (!edit) return true;
    const { state } = this;
    const row = this.editedRow!.find(state);
    this.dropEdit();
    if (!column || row === undefined) {
      this.edits.refuse(this, 'That row has just been removed.');
      return true;
    }
    state.cursor.row = row;
    const misfit = cellMisfit(edit.text, column);
    const typed = misfit === undefined ? parseCell(edit.text, column) : undefined;
    // With nothing typed, the text is older than whatever the program has put in the cell since.
    const value = edit.isUnderWay ? typed : valueAt(state, state.cursor.column, row);
    if (value === undefined) this.edits.refuse(this, `${misfit ?? 'Enter a number.'} The cell keeps its value.`);
    else this.store(value);
    return true;
  }

  override scroller(axis: Axis): Scroller {
    return this.layout.scroller(axis);
  }

  override grab(point: Point): Gesture | undefined {
    return this.input.grab(point);
  }

  override hold(point: Point): Gesture | undefined {
    return this.input.hold(point);
  }

  override arrive(): void {
    this.input.arrive();
  }

  override press(point: Point): boolean {
    return this.input.press(point);
  }

  /** A click on a row's heading. */
  override pick(row: number): void {
    this.input.pick('row', row);
  }

  override confirm(): boolean {
    return this.input.confirm();
  }

  override key(input: KeyInput): boolean {
    return this.input.key(input);
  }

  selectionOf(what: 'row' | 'column'): string {
    return what === 'row' ? (this.options.rowSelection ?? 'single') : (this.options.columnSelection ?? 'no');
  }

  store(value: CellValue): void {
    const { rows, cursor } = this.state;
    const row = rows[cursor.row];
    if (!row) return;
    setCell(row, cursor.column, value);
    this.edits.accept(this);
    this.repaint();
    this.stage.events.raise(this, 'validation');
  }

  private dropEdit(): void {
    this.edits.forget(this);
    this.abandon();
  }

  protected look(): Look {
    return this.layout.look(this.well(this.area));
  }
}
