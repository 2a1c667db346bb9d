/** The inquiries about tables. */
import type { tableBuiltins } from '../../language/signatures/tables';
import type { Value } from '../../language/values';
import { DIALOG_UNIT } from '../../scene/controls/dialog';
import { DEFAULT_TEXT_SIZE } from '../../scene/controls/field';
import { type CellType, valueAt } from '../../scene/controls/table/data';
import { DEFAULT_COLUMN_WIDTH } from '../../scene/controls/table/layout';
import type { SceneObject } from '../../scene/objects/object';
import { constantOf } from '../input/named-keys';
import type { Machine } from '../machine';
import { selectedIn } from './controls';
import type { Builtins } from './implementations';
import { canChangeColumns, columnIndex, type ColumnName, columnOf, live, rowIndex, rowOf, table } from './table-parts';
import { cellValue, columnDelimiterOf, converted, rowDelimiterOf, textOfRow } from './table-text';

function cell(wanted: CellType, { program }: Machine, object: SceneObject, column: ColumnName, row: number): Value {
  const within = live(object);
  const index = columnIndex(within, column);
  const held = valueAt(within.state, index, rowIndex(within, row));
  if (wanted === 'string' && typeof held === 'string') return held;
  const value = cellValue(within, index, rowIndex(within, row));
  return converted(value, within.state.columns[index]!.type, wanted, program.precision);
}

export const tableValues: Builtins<typeof tableBuiltins> = {
  'integer cell': (...operands) => cell('integer', ...operands) as number,
  'float cell': (...operands) => cell('float', ...operands) as number,
  'boolean cell': (...operands) => cell('boolean', ...operands) as boolean,
  'string cell': (...operands) => cell('string', ...operands) as string,
  'row reaches': (_, object, row, column) =>
    rowIndex(live(object), row) >= 0 && column <= table(object).state.columns.length,
  'textual row': (machine, object, row) =>
    textOfRow(live(object), rowIndex(table(object), row), (value, type) => machine.asText(value, type)),
  'row is selected': (_, object, row) => rowOf(live(object), row).selected === true,
  'selected rows': (_, object) => selectedIn(object, 'row').join(' '),
  'selected columns': (_, object) => selectedIn(object, 'column').join(' '),
  'edit mode': (_, object) => live(object).edit !== undefined,
  'edit key': (_, object) => constantOf(table(object).options.editKey ?? 'F2'),
  'column delimiter': (_, object) => columnDelimiterOf(table(object)),
  'row delimiter': (_, object) => rowDelimiterOf(table(object)),
  'row size': (_, object) => Math.round(table(object).layout.pitch / DIALOG_UNIT),
  'column modifiability': (_, object) => canChangeColumns(table(object)),
  'column grid': (_, object) => table(object).options.columnGrid !== false,
  'row grid': (_, object) => table(object).options.rowGrid !== false,
  resizeable: (_, object) => !table(object).options.fixedColumns,
  'column resizeable': (_, object, column) =>
    !(columnOf(table(object), column).fixed ?? table(object).options.fixedColumns),
  'column name': (_, object, column) => columnOf(table(object), column).name ?? '',
  'column position': (_, object, column) => columnIndex(table(object), column) + 1,
  'column text': (_, object, column) => columnOf(table(object), column).textSize ?? DEFAULT_TEXT_SIZE,
  'column selected': (_, object, column) => columnOf(live(object), column).selected === true,
  'column readonly': (_, object, column) => columnOf(table(object), column).readonly === true,
  'column visibility': (_, object, column) => !columnOf(table(object), column).invisible,
  'column width': (_, object, column) => columnOf(table(object), column).width ?? DEFAULT_COLUMN_WIDTH,
  'column heading': (_, object, column) => table(object).headingOf(columnIndex(table(object), column)),
  'column format': (_, object, column) => columnOf(table(object), column).format ?? '',
  'column parameter': (_, object, column) => columnOf(table(object), column).parameter ?? '',
  'column type': (_, object, column) => columnOf(table(object), column).type,
};
