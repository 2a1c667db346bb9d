/** The clauses and statements of tables. */
import type { tableClauses, tableCommands } from '../../language/signatures/tables';
import { Fault, type ScalarType, type Value } from '../../language/values';
import { parseColour } from '../../scene/colours';
import { checkedText } from '../../scene/controls/control';
import {
  type CellType,
  type Column,
  listsByColumn,
  moveColumn,
  type Row,
  setCell,
} from '../../scene/controls/table/data';
import type { Table } from '../../scene/controls/table/table';
import type { SceneObject } from '../../scene/objects/object';
import { keyMeant } from '../input/named-keys';
import type { Machine } from '../machine';
import { option } from './controls';
import type { Commands, Clauses } from './implementations';
import { withFile } from './region-files';
import { readRows } from './table-files';
import { canChangeColumns, columnIndex, type ColumnName, columnOf, live, rowIndex, rowOf, table } from './table-parts';
import { cellValue, columnDelimiterOf, converted, rowFromText } from './table-text';

function partRange(
  within: Table,
  what: string,
  from: ColumnName,
  to: ColumnName = from,
): [first: number, last: number] {
  const ends = [from, to].map((end) => (what === 'row' ? rowIndex : columnIndex)(within, end));
  return [Math.min(...ends), Math.max(...ends)];
}

function placeAmong(count: number, where: string, neighbour: () => number): number {
  return where === 'beginning' ? 0 : where === 'end' ? count : neighbour() + Number(where === 'after');
}

/** A value beyond the last column is dropped. */
function store({ program }: Machine, within: Table, row: Row, column: number, type: Value, value: Value): void {
  const wanted = within.state.columns[column]?.type;
  const stored = wanted && converted(value, type as ScalarType, wanted, program.precision);
  if (stored !== undefined) setCell(row, column, typeof stored === 'string' ? checkedText(stored) : stored);
  within.repaint();
}

function setTrait(column: Column, trait: string, text: string): void {
  const traits: Readonly<Record<string, Partial<Column>>> = {
    visible: { invisible: false },
    editable: { readonly: false },
    resizeable: { fixed: false },
    width: { width: parseInt(text, 10) || 0 },
    textSize: { textSize: parseInt(text, 10) || 0 },
  };
  Object.assign(column, traits[trait] ?? { [trait]: ['invisible', 'readonly', 'fixed'].includes(trait) || text });
}

export const tableClauseImplementations: Clauses<typeof tableClauses> = {
  editKey: (draft, [, key]) => option('editKey')(draft, keyMeant(key!)),
  columnDelimiter: option('columnDelimiter'),
  rowDelimiter: option('rowDelimiter'),
  columnGrid: option('columnGrid'),
  rowGrid: option('rowGrid'),
  columnHeadings: option('columnHeadings'),
  columnSelection: option('columnSelection'),
  rowSelection: option('rowSelection'),
  fixedColumns: option('fixedColumns'),

  rowHeadings(draft, style, width) {
    option('rowHeadings')(draft, style);
    table(draft.object).options.rowHeadingWidth = width;
  },

  column(draft, type, name, where, neighbour) {
    const into = table(draft.object);
    const { length } = into.state.columns;
    // Set first, so that the attributes of a refused column do not go to the one before.
    draft.column = { type: type as CellType, name };
    if (!canChangeColumns(into))
      throw new Fault(`${into.name} has data, so it takes columns only while its dialog is visible or permanent`);
    into.insert(
      placeAmong(length, where, () => (neighbour === length + 1 ? length : columnIndex(into, neighbour!))),
      draft.column,
    );
  },

  columnTrait: ({ column }, trait, text) => column && setTrait(column, trait, text),

  row(draft, where, neighbour, file) {
    const into = table(draft.object);
    draft.row = { row: { cells: [] }, next: 0 };
    const index = placeAmong(into.state.rows.length, where, () => rowIndex(into, neighbour!));
    if (file === undefined) into.insert(index, draft.row.row);
    else withFile(draft.machine, () => readRows(draft.machine, into, file, index));
  },

  datum({ object, machine, row: filling }, column, [type, value]) {
    if (!filling) return;
    if (column !== undefined) filling.next = columnIndex(table(object), column);
    store(machine, table(object), filling.row, filling.next++, type!, value!);
  },
};

function fill(machine: Machine, object: SceneObject, number: number, typed: readonly Value[]): void {
  const row = rowOf(table(object), number);
  row.cells = [];
  for (let index = 0; index < typed.length; index += 2)
    store(machine, table(object), row, index / 2, typed[index]!, typed[index + 1]!);
}

export const tables: Commands<typeof tableCommands> = {
  copyToCell(machine, object, column, row, typed) {
    const asText = (index: number): string => machine.asText(typed[2 * index + 1]!, typed[2 * index] as ScalarType);
    const joined = (): string =>
      Array.from({ length: typed.length / 2 }, (_, index) => asText(index)).join(columnDelimiterOf(table(object)));
    const [type, value] = typed.length > 2 ? ['string', joined()] : typed;
    store(machine, table(object), rowOf(table(object), row), columnIndex(table(object), column), type!, value!);
  },

  copyTextToRow(machine, object, row, text) {
    rowOf(table(object), row).cells = rowFromText(machine, table(object), text).cells;
    table(object).repaint();
  },

  copyFieldsToRow: fill,

  copyRowToRow(machine, from, row, to, other) {
    const { state } = live(from);
    const index = rowIndex(table(from), row);
    const typed = state.columns.flatMap(({ type }, column) => [type, cellValue(table(from), column, index)]);
    fill(machine, to, other, typed);
  },

  selectPart(_, object, what, from, to, selected) {
    table(object).select(what as 'row' | 'column', ...partRange(table(object), what, from, to), selected);
  },

  removePart(_, object, what, from, to) {
    const { state } = table(object);
    const [first, last] = partRange(table(object), what, from, to);
    for (const list of what === 'row' ? [state.rows] : listsByColumn(state)) list.splice(first, last - first + 1);
    table(object).removed(what as 'row' | 'column', first, last);
  },

  clearCells(_, object, column, row) {
    const within = live(object);
    const index = column === undefined ? undefined : columnIndex(within, column);
    for (const each of row === undefined ? within.state.rows : [rowOf(within, row)]) {
      if (index === undefined) each.cells = [];
      else setCell(each, index, null);
    }
    within.repaint();
  },

  colourCells(_, object, column, row, written) {
    const within = live(object);
    const [coloured, colour] = [rowOf(within, row), written === undefined ? null : parseColour(written)];
    if (column === undefined) Object.assign(coloured, { colour, colours: undefined });
    else (coloured.colours ??= [])[columnIndex(within, column)] = colour;
    within.repaint();
  },

  changeColumn(_, object, column, trait, text) {
    const within = table(object);
    if (trait === 'position') moveColumn(within.state, columnIndex(within, column), columnIndex(within, Number(text)));
    else if (trait !== 'format' || within.isLive) setTrait(columnOf(within, column), trait, text);
    within.repaint();
  },

  changeCursor: (_, object, column, row) =>
    table(object).placeCursor(columnIndex(table(object), column), rowIndex(table(object), row)),

  makeEdit({ scene: { focus } }, object) {
    if (!object.isReachable || focus.edits.shields(focus.control) || !live(object).startEdit()) return;
    focus.give(object, 'tab');
    focus.showKeys();
  },
};
