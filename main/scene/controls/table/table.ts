import type { KeyInput, Rect } from '../../contract';
import type { Axis, Scroller } from '../../frame/scrolling';
import { type Bounds, clamp, type Point } from '../../geometry';
import type { Gesture } from '../../gesture';
import type { ContentWindow } from '../../objects/capabilities';
import { Control, type Look } from '../control';
import { type Edit, newEdit, selectAll } from '../editor';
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
import { TableInput } from './input';
import { TableLayout } from './layout';

function parseCell(text: string, { type }: Column): CellValue | undefined {
  if (type === 'string') return text;
  const isLegal =
    type === 'float'
      ? /^[+-]?(\d+\.?\d*|\.\d+)$/.test(text.trim())
      : /^[+-]?\d+$/.test(text.trim()) && Number(text) === (Number(text) | 0);
  return isLegal ? Number(text) : undefined;
}

export class Table extends Control<TableData> {
  readonly kind = 'table';
  state: TableData = { columns: [], rows: [], cursor: { column: 0, row: 0 }, top: 0, left: 0 };
  /** The edit under way in the current cell. */
  edit?: Edit;
  readonly input = new TableInput(this);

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
    this.state = { ...this.state, rows: [], cursor: { column: 0, row: 0 }, top: 0, left: 0 };
    this.edit = undefined;
    this.repaint();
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

  /** An edit under way stays with its own cell when a row or a column is put before it. */
  insert(index: number, part: Row | Column): void {
    const what = 'cells' in part ? 'row' : 'column';
    if ('cells' in part) insertRow(this.state, index, part);
    else insertColumn(this.state, index, part);
    if (this.edit && index <= this.state.cursor[what]) this.state.cursor[what]++;
    this.repaint();
  }

  /** Keeps the current cell, and an edit in it, with its own row and column when others have gone. */
  removed(what: 'row' | 'column', first: number, last: number): void {
    const { cursor } = this.state;
    if (cursor[what] > last) cursor[what] -= last - first + 1;
    else if (cursor[what] >= first) this.edit = undefined;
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
    if (!this.edit) selectAll((this.edit = newEdit(String(valueAt(this.state, column, row)))));
    return true;
  }

  override abandon(): void {
    this.edit = undefined;
    this.repaint();
  }

  /** An illegal number is refused, and the old value stays. */
  override finish(): boolean {
    const { edit, column } = this;
    if (!edit) return true;
    const value = column && parseCell(edit.text, column);
    this.abandon();
    if (value === undefined) this.stage.events.refuse();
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
    this.repaint();
    this.stage.events.raise(this, 'validation');
  }

  protected look(): Look {
    return this.layout.look(this.well(this.area));
  }
}
