/** A table's rows in a file, as spreadsheets save and open them. */
import { CsvError, type Options, parse } from 'csv-parse/sync';
import { type CsvValue, csvRecord, withoutApostrophe } from '../../common/csv';
import { detached } from '../../common/text';
import { Fault, formatFloat } from '../../language/values';
import { type CellValue, type Column, requireRoom, roomForRows } from '../../scene/controls/table/data';
import type { Table } from '../../scene/controls/table/table';
import type { WriteMode } from '../files';
import type { Machine } from '../machine';
import { type DecimalMark, describeMisfit, markShownBy, readCell } from './cell-text';
import { columnDelimiterOf, rowDelimiterOf } from './table-text';

interface FileRow {
  readonly line: number;
  readonly fields: readonly string[];
}

/** How a file's text is parted. */
interface Layout {
  readonly delimiter: string;
  readonly rowEnds: string[];
}

const LINE_ENDS = ['\r\n', '\n', '\r'];
const USUAL_DELIMITERS = [';', '\t', ',', '|'];
/** Excel's way to name the delimiter, on the first line. */
const DECLARED_DELIMITER = /^"?sep=(.)"?(?:\r\n?|\n)/i;
const SAMPLED_ROWS = 50;
/** A spreadsheet has no more columns. The rest of a longer row stays in one field, which takes less memory. */
const MOST_FIELDS = 16_384;
const MOST_NAMED_MISFITS = 3;

const countLineEnds = (text: string): number => text.match(/\r\n?|\n/g)?.length ?? 0;

/** Gives at most `most` rows, each cut to `width` fields. Throws a `Fault` that starts with the line. */
function split(text: string, { delimiter, rowEnds }: Layout, most: number, width: number, line = 1): FileRow[] {
  const rows: FileRow[] = [];
  const options: Options = {
    delimiter,
    record_delimiter: rowEnds,
    relax_column_count: true,
    ignore_last_delimiters: MOST_FIELDS,
  };
  const take = (parsed: unknown): null => {
    const { raw, record } = parsed as { raw: string; record: string[] };
    // A stray quote is text, as in 5" pipe, unless it has swallowed the rows that follow.
    if (record.some((field) => field.startsWith('"') && rowEnds.some((end) => field.includes(end))))
      parse(raw, options);
    // An empty row of several columns has its delimiters, so a blank line is no row.
    if (width === 1 || record.length > 1 || record[0]!.trim() !== '')
      rows.push({ line, fields: record.slice(0, width) });
    line += countLineEnds(raw);
    if (rows.length === most) throw new RangeError('enough rows');
    return null;
  };
  try {
    parse(text, { ...options, relax_quotes: true, raw: true, on_record: take });
  } catch (thrown) {
    if (thrown instanceof CsvError) throw new Fault(`line ${line}: a quote is opened and not closed`);
    if (rows.length < most) throw thrown;
  }
  return rows;
}

/** The table's delimiter, unless the file's first rows plainly have another. */
function delimiterFor(text: string, layout: Layout, columns: readonly Column[]): string {
  const start = text.slice(0, 65_536);
  const sample = (delimiter: string): FileRow[] => {
    try {
      const rows = split(start, { ...layout, delimiter }, SAMPLED_ROWS, MOST_FIELDS);
      return rows.slice(0, start === text ? undefined : -1).filter(({ fields }) => fields.join('').trim() !== '');
    } catch {
      return [];
    }
  };
  const fills = (rows: FileRow[]): boolean =>
    rows.length > 0 && rows.every(({ fields }) => fields.length === columns.length);
  // One column of names such as "Smith, Jo" would fill two columns of text.
  const hasValues = ({ fields }: FileRow): boolean =>
    columns.some(({ type }, index) => type !== 'string' && readCell(fields[index]!, type) !== undefined);
  const fits = (delimiter: string): boolean => {
    const rows = sample(delimiter);
    return fills(rows) && (delimiter !== ',' || rows.some(hasValues));
  };
  const other = USUAL_DELIMITERS.find((each) => each !== layout.delimiter && start.includes(each) && fits(each));
  if (columns.length < 2 || other === undefined) return layout.delimiter;
  const own = sample(layout.delimiter);
  // A comma may be a decimal one. Any other delimiter that is found is meant.
  if (layout.delimiter !== ',' || other === '|')
    return own.some(({ fields }) => fields.length > 1) ? layout.delimiter : other;
  if (!fills(own)) return other;
  const rival = JSON.stringify(other);
  throw new Fault(`line ${own[0]!.line}: the columns may be parted by "," or by ${rival}; set the column delimiter`);
}

function rowsIn(whole: string, table: Table): FileRow[] {
  const { state } = table;
  const [declaration = '', declared] = DECLARED_DELIMITER.exec(whole) ?? [];
  const end = rowDelimiterOf(table).replace(/\r\n?/g, '\n');
  const rowEnds = end.includes('\n') ? LINE_ENDS.map((each) => end.replaceAll('\n', each)) : [end];
  // An editor adds a line end to a file whose rows end in something else.
  const text = whole.slice(declaration.length).replace(end.endsWith('\n') ? /^/ : /(\r\n?|\n)$/, '');
  const delimiter = declared ?? delimiterFor(text, { delimiter: columnDelimiterOf(table), rowEnds }, state.columns);
  return split(text, { delimiter, rowEnds }, roomForRows(state) + 1, state.columns.length, declared ? 2 : 1);
}

function marksIn(rows: readonly FileRow[], columns: readonly Column[]): Set<DecimalMark> {
  const marks = new Set<DecimalMark>();
  for (const { fields } of rows) {
    for (const [index, field] of fields.entries()) {
      const mark = columns[index]!.type === 'string' ? undefined : markShownBy(field);
      if (mark) marks.add(mark);
    }
  }
  return marks;
}

/** Whether a row has a word, or nothing, wherever a value belongs. */
function isHeading(fields: readonly string[], columns: readonly Column[]): boolean {
  const isWord = (field: string, type: Column['type']): boolean =>
    field.trim() === '' || (/^\s*\p{L}/u.test(field) && readCell(field, type) === undefined);
  return fields.every((field, index) => columns[index]!.type === 'string' || isWord(field, columns[index]!.type));
}

/** A first row that names every column says in which order the file has them. */
function inTableOrder(rows: FileRow[], columns: readonly Column[]): FileRow[] {
  const names = rows[0]?.fields.map((field) => field.trim().toLowerCase()) ?? [];
  const order = columns.map(({ name, heading }) =>
    names.findIndex((each) => [name, heading].some((own) => own?.toLowerCase() === each)),
  );
  if (order.includes(-1) || new Set(order).size < order.length) return rows;
  return rows.map(({ line, fields }) => ({ line, fields: order.map((from) => fields[from] ?? '') }));
}

/** Adds the file's rows. Text that does not fit its column stays text, and is then reported with its line. */
export function readRows(machine: Machine, into: Table, name: string, index = into.state.rows.length): void {
  const { columns } = into.state;
  const text = machine.host.files.readText(name);
  let rows: FileRow[];
  try {
    rows = inTableOrder(rowsIn(text, into), columns);
  } catch (thrown) {
    throw thrown instanceof Fault ? new Fault(`cannot read "${name}": ${thrown.message}`) : thrown;
  }
  requireRoom(into.state, rows.length);

  const marks = marksIn(rows, columns);
  const named: string[] = [];
  let misfits = 0;
  let heading: number | undefined;
  for (const [position, { line, fields }] of rows.entries()) {
    const cells = fields.map((field, column) => {
      const { type } = columns[column]!;
      const plain = detached(withoutApostrophe(field));
      const cell = readCell(plain, type, marks);
      if (cell !== undefined) return cell;
      if (position === 0 && isHeading(fields, columns)) heading = line;
      else if (++misfits <= MOST_NAMED_MISFITS)
        named.push(`line ${line}, column ${column + 1}: ${describeMisfit(plain, type)}`);
      return plain;
    });
    into.insert(index++, { cells });
  }
  if (heading !== undefined) {
    const message = `in "${name}", line ${heading} holds words in place of values; this heading is a row of ${into.name}`;
    machine.errors.report('warning', message, machine.executor.place);
  }
  const more = misfits > named.length ? `; and ${misfits - named.length} more` : '';
  if (misfits > 0) throw new Fault(`in "${name}", ${named.join('; ')}${more}`);
}

/** A float has the program's decimals if they hold all of it, and otherwise as many digits as it needs. */
function savedAs(cell: CellValue | null = null, { type }: Column, precision: number): CsvValue {
  if (type !== 'float' || typeof cell !== 'number') return cell;
  const verbatim = formatFloat(cell, precision);
  return Number(verbatim) === cell || !Number.isFinite(cell) ? { verbatim } : cell;
}

export function writeRows({ host, program }: Machine, table: Table, name: string, mode: WriteMode): void {
  const { columns, rows } = table.live();
  const end = rowDelimiterOf(table).replace(/^\n$/, '\r\n');
  const records = rows.map(({ cells }) => {
    const values = columns.map((column, index) => savedAs(cells[index], column, program.precision));
    return csvRecord(values, columnDelimiterOf(table), end);
  });
  host.files.writeText(name, records.join(''), mode, end);
}
