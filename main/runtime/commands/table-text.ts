/** A table's cells as values, and a row as delimited text within the program. `table-files.ts` has rows in files. */
import { parse } from 'csv-parse/sync';
import { converter, Fault, type ScalarType, type Value } from '../../language/values';
import { type CellType, type Row, valueAt } from '../../scene/controls/table/data';
import type { Table } from '../../scene/controls/table/table';
import type { Machine } from '../machine';
import { describeMisfit, readCell } from './cell-text';

export const columnDelimiterOf = ({ options }: Table): string => options.columnDelimiter || '\t';
export const rowDelimiterOf = ({ options }: Table): string => options.rowDelimiter || '\n';

/** Unlike in the language itself, anything converts to a boolean here, as a file holds only text. */
export function converted(value: Value, from: ScalarType, to: CellType, precision: number): Value {
  if (to !== 'boolean' || from === 'boolean') return converter(from, to, precision)!(value);
  return typeof value === 'string' ? /^(true|t|yes|y|on|0*[1-9]\d*)$/i.test(value.trim()) : value !== 0;
}

/** Refuses a cell that holds a file's text in place of a value. */
export function cellValue({ name, state }: Table, column: number, row: number): Value {
  const value = valueAt(state, column, row);
  const { type } = state.columns[column]!;
  if (typeof value !== 'string' || type === 'string') return value;
  throw new Fault(`column ${column + 1} of row ${row + 1} of ${name} has no value: ${describeMisfit(value, type)}`);
}

/** Quotes count only with a comma as the delimiter, as the text may be an instrument's. */
function fieldsOf(text: string, delimiter: string): string[] {
  if (delimiter !== ',' || !text.includes('"')) return text.split(delimiter);
  try {
    // No text holds this row delimiter, so all of it is one row.
    return parse(text, { relax_quotes: true, record_delimiter: '\uFFFF\uFFFE' })[0]!;
  } catch {
    return text.split(delimiter);
  }
}

/** As in `copy` to a variable, a number may have a unit after it, and a whole number loses its fraction. */
export function rowFromText({ errors, executor, program }: Machine, table: Table, text: string): Row {
  const fields = fieldsOf(text.replace(/\r?\n$/, ''), columnDelimiterOf(table));
  const cells = table.state.columns.slice(0, fields.length).map(({ type }, index) => {
    const field = fields[index]!;
    const cell = readCell(field, type);
    if (cell !== undefined) return cell;
    const number = type === 'boolean' ? undefined : readCell(field.replace(/(?<=\d)\D+$/, ''), 'float');
    if (typeof number === 'number') return converted(number, 'float', type, program.precision);
    if (!/\d/.test(field)) return converted(field, 'string', type, program.precision);
    errors.report('error', `column ${index + 1} of ${table.name}: ${describeMisfit(field, type)}`, executor.place);
    return field;
  });
  return { cells };
}

/** `asText` writes a value of a column's type. */
export function textOfRow(table: Table, row: number, asText: (value: Value, type: CellType) => string): string {
  const delimiter = columnDelimiterOf(table);
  const needsQuotes = (text: string): boolean =>
    delimiter === ',' && (/[",\r\n]/.test(text) || text.includes(rowDelimiterOf(table)));
  const texts = table.state.columns.map(({ type }, column) => {
    const value = valueAt(table.state, column, row);
    return typeof value === 'string' ? value : asText(value, type);
  });
  return texts.map((text) => (needsQuotes(text) ? `"${text.replaceAll('"', '""')}"` : text)).join(delimiter);
}
