import type { KeyInput } from '../../contract';
import type { Point } from '../../geometry';
import type { Gesture } from '../../gesture';
import { characterOf } from '../control';
import { DIALOG_UNIT } from '../dialog';
import { editKey } from '../editor';
import { withPoint } from '../field';
import { rowAfterKey } from '../rows';
import { valueAt } from './data';
import type { Table } from './table';

const NARROWEST_COLUMN = 10;

type Part = 'row' | 'column';

/** A table's touches and keys. */
export class TableInput {
  /** Whether the current cell was reached by a touch, so that another on it can start an edit. */
  private wasTouched = false;
  private reachedHeading?: Part;

  constructor(private readonly table: Table) {}

  /** Which of the current cell's headings the arrows have gone on to, so that Enter selects it. */
  get heading(): Part | undefined {
    return this.table.stage.focus.ringShown && !this.table.edit ? this.reachedHeading : undefined;
  }

  arrive(): void {
    const { table } = this;
    const shown = table.state.columns.findIndex(({ invisible }) => !invisible);
    this.wasTouched = false;
    this.reachedHeading = undefined;
    if (table.column?.invisible && shown >= 0) table.moveCursor(shown, table.state.cursor.row);
  }

  grab(point: Point): Gesture | undefined {
    const { table } = this;
    const edge = table.layout.edgeAt(point);
    const column = edge && table.state.columns[edge.index]!;
    if (!edge || !column || !table.isSelectable || (column.fixed ?? table.options.fixedColumns))
      return table.layout.rows.grab(point);
    const before = column.width;
    return {
      move({ x }) {
        column.width = Math.max(NARROWEST_COLUMN, Math.round((edge.width + x - point.x) / DIALOG_UNIT));
        table.repaint();
      },
      end() {
        if (column.width !== before)
          table.stage.events.raise(table, 'column resize', { x: column.width! - edge.width / DIALOG_UNIT, y: 0 });
      },
    };
  }

  /** Where several can be selected, dragging along the headings selects a range. */
  hold(point: Point): Gesture | undefined {
    const { table } = this;
    const from = table.layout.cellAt(point);
    const [what, axis] = from.x === 0 ? (['row', 'y'] as const) : (['column', 'x'] as const);
    if ((from.x === 0) === (from.y === 0) || table.selectionOf(what) !== 'multiple') return undefined;
    this.toggle(what, from[axis] - 1);
    return {
      move(to) {
        const reached = table.layout.cellAt({ ...point, [axis]: to[axis] })[axis];
        if (reached > 0 && reached !== from[axis])
          table.select(what, Math.min(from[axis], reached) - 1, Math.max(from[axis], reached) - 1, true);
      },
      end: () => table.respond(from),
    };
  }

  press(point: Point): boolean {
    const { table } = this;
    const { x, y } = table.layout.cellAt(point);
    const { cursor } = table.state;
    const isAgain = this.wasTouched && x === cursor.column + 1 && y === cursor.row + 1;
    this.wasTouched = x > 0 && y > 0;
    this.reachedHeading = undefined;
    // With no keyboard, touching the current cell again is the only way to edit it.
    if (isAgain && table.stage.focus.hasKeys) return !this.change();
    table.finish();
    if (x > 0 && y > 0) table.moveCursor(x - 1, y - 1);
    else if (x + y > 0) this.toggle(x > 0 ? 'column' : 'row', x + y - 1);
    return true;
  }

  /** A click on a heading. */
  pick(what: Part, index: number): void {
    const { table } = this;
    const { cursor } = table.state;
    const [column, row] = what === 'row' ? [cursor.column, index] : [index, cursor.row];
    table.moveCursor(column, row);
    this.toggle(what, index);
    table.respond(what === 'row' ? { x: 0, y: row + 1 } : { x: column + 1, y: 0 });
  }

  confirm(): boolean {
    const { table, heading } = this;
    const what = heading ?? 'row';
    if (table.edit) return table.finish();
    if ((heading ?? !this.change()) && table.state.cursor[what] < table.state[`${what}s`].length)
      this.pick(what, table.state.cursor[what]);
    return true;
  }

  key(input: KeyInput): boolean {
    const { table } = this;
    const { key } = input;
    const typed = characterOf(input);
    if (!table.edit && typed === ' ') return this.confirm();
    if (!table.edit && key === (table.options.editKey ?? 'F2')) return this.change();
    if (typed !== undefined) table.startEdit();
    const { edit } = table;
    table.repaint();
    if (!edit) return this.navigate(input);
    if (key === 'Escape') table.abandon();
    else if (key === 'Enter') table.finish();
    else return editKey(edit, withPoint(input, table), table.splice) || this.navigate(input);
    return true;
  }

  /** Edits the current cell, or turns a boolean over. Gives whether it could. */
  private change(): boolean {
    const { table } = this;
    const { column, row } = table.state.cursor;
    if (!table.isEditable || table.startEdit()) return table.isEditable;
    table.moveCursor(column, row);
    table.store(!valueAt(table.state, column, row));
    return true;
  }

  private navigate({ key, phase }: KeyInput): boolean {
    const { table, heading } = this;
    const { cursor, columns, rows } = table.state;
    if (heading && key === (heading === 'row' ? 'ArrowRight' : 'ArrowDown')) {
      this.reachedHeading = undefined;
      return true;
    }
    const isShown = (index: number): boolean =>
      !columns[index]!.invisible && (key === 'ArrowRight' ? index > cursor.column : index < cursor.column);
    const beside = [...columns.keys()].filter(isShown).at(key === 'ArrowRight' ? 0 : -1);
    const [column, row] = /Left|Right/.test(key)
      ? [beside, cursor.row]
      : [cursor.column, rowAfterKey(key, cursor.row, rows.length, table.layout.rows.page)];
    if (rows.length === 0) return false;
    if (column === undefined || row === undefined) return !heading && phase === 'down' && this.reachHeading(key);
    this.reachedHeading = heading;
    table.moveCursor(column, row);
    table.respond(table.cursor);
    return true;
  }

  /** A row's heading is a stop only where Enter on a cell would edit it, and so could not select the row. */
  private reachHeading(key: string): boolean {
    const { table } = this;
    const what = key === 'ArrowUp' ? 'column' : key === 'ArrowLeft' && table.isEditable ? 'row' : undefined;
    if (!what || !table.stage.focus.ringShown) return false;
    if (table.selectionOf(what) === 'no' || table.options[`${what}Headings`] === 'hide') return false;
    table.finish();
    this.reachedHeading = what;
    return true;
  }

  private toggle(what: Part, index: number): void {
    const { table } = this;
    table.finish();
    if (table.selectionOf(what) !== 'no') table.select(what, index, index, !table.state[`${what}s`][index]!.selected);
  }
}
