/** History as CSV, in pieces, so that any amount takes the same memory and holds nothing else up. */
import { csvRecord, type CsvValue } from '../../common/csv';
import { didYouMean } from '../../language/suggest';
import type { ExportRequest, JournalRow } from '../../runtime/history/store';
import { type Cell, type Database, FIRST_MARK, KINDS, WIDE } from './database';
import { journalColumns } from './writer';

const PIECE_ROWS = 2000;
const [EARLIEST, LATEST] = [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER];

export interface Piece {
  readonly text: string;
  readonly rows: number;
  /** How far the export has come, from 0 to 1. */
  readonly share: number;
}

/** Gives the database afresh for each piece, as a station may have had to open it again meanwhile. */
export type Reading = <Result>(work: (database: Database) => Result) => Result;

type Row = [id: number, time: number, ...Cell[]];

interface Source {
  readonly heading: readonly string[];
  /** Whether any text is beyond ASCII, which a spreadsheet reads rightly only after a byte order mark. */
  readonly isWide: boolean;
  rowsAfter(database: Database, last: Row | undefined): Row[];
  cells(row: Row): readonly CsvValue[];
  share(row: Row): number;
}

/** A name that was never stored is more likely mistyped than meant. */
function requireStored(database: Database, kind: 'tag' | 'journal', names: readonly string[]): void {
  const known = database.all<[string]>(`SELECT name FROM ${kind}s`).flat();
  const missing = names.find((name) => !known.includes(name));
  if (missing !== undefined) throw new Error(`the history has no ${kind} "${missing}"${didYouMean(missing, known)}`);
}

function samples(database: Database, tags: readonly string[] | undefined, from: number, to: number): Source {
  const all = database.all<[number, string]>('SELECT id, name FROM tags');
  const names = new Map(all.filter(([, name]) => tags?.includes(name) ?? true));
  const chosen = `tag IN (${[...names.keys()].join()})`;
  const first = Math.max(from, database.number('SELECT min(time) FROM stored_samples'));
  const last = Math.min(to, database.number('SELECT max(time) FROM stored_samples'));
  const wide = `SELECT EXISTS (SELECT 1 FROM stored_samples WHERE typeof(value) = 'text' AND value GLOB ${WIDE} AND ${chosen})`;
  const sql = `SELECT id, time, tag, value, kind FROM stored_samples INDEXED BY samples_by_time
    WHERE time >= ?1 AND (time, tag, id) > (?1, ?2, ?3) AND time <= ?4 AND +${chosen} AND kind < ${FIRST_MARK}
    ORDER BY time, tag, id LIMIT ${PIECE_ROWS}`;
  return {
    heading: ['tag', 'value', 'quality'],
    isWide: database.number(wide) === 1 || /[^ -~]/.test([...names.values()].join()),
    rowsAfter: (current, [id, time, tag] = [0, first, 0]) => current.all(sql, time, tag!, id, last),
    cells: ([, , tag, value, kind]) => [names.get(tag as number)!, value!, KINDS[kind as number]!],
    share: ([, time]) => (time - first + 1) / (last - first + 1),
  };
}

/** Events and rows come in the order in which they were stored. */
function records(database: Database, table: string, fields: readonly string[], filter: string, ...values: Cell[]) {
  const last = database.number(`SELECT max(id) FROM ${table}`);
  const wide = `SELECT EXISTS (SELECT 1 FROM ${table} WHERE ${filter} AND ${fields.join(' || ')} GLOB ${WIDE})`;
  const sql = `SELECT id, time, ${fields.join()} FROM ${table} WHERE ${filter} AND id > ? AND id <= ? ORDER BY id LIMIT ${PIECE_ROWS}`;
  return {
    isWide: database.number(wide, ...values) === 1,
    rowsAfter: (current: Database, row: Row | undefined): Row[] => current.all(sql, ...values, row?.[0] ?? 0, last),
    share: ([id]: Row): number => id / last,
  };
}

function sourceOf(database: Database, request: ExportRequest): Source {
  const { from = EARLIEST, to = LATEST } = request;
  const inPeriod = 'time BETWEEN ? AND ?';
  if (request.kind === 'samples') return samples(database, request.tags, from, to);
  if (request.kind === 'alarms') {
    const heading = ['alarm', 'event', 'user'];
    return {
      ...records(database, 'stored_events', heading, inPeriod, from, to),
      heading,
      cells: (row) => row.slice(2),
    };
  }
  const columns = journalColumns(database, request.journal) ?? [];
  return {
    ...records(database, 'stored_rows', ['user', 'cells'], `journal = ? AND ${inPeriod}`, request.journal, from, to),
    heading: ['user', ...columns],
    cells([, , user, cells]) {
      const values = new Map(Object.entries(JSON.parse(cells as string) as JournalRow['values']));
      return [user!, ...columns.map((column) => values.get(column) ?? null)];
    },
  };
}

export function checkNames(database: Database, request: ExportRequest): void {
  if (request.kind === 'journal') requireStored(database, 'journal', [request.journal]);
  if (request.kind === 'samples') requireStored(database, 'tag', request.tags ?? []);
}

/** With `semicolons`, numbers have decimal commas. */
export function* csvPieces(reading: Reading, request: ExportRequest, semicolons: boolean): Generator<Piece> {
  const source = reading((database) => sourceOf(database, request));
  const local = (cell: CsvValue): CsvValue =>
    semicolons && typeof cell === 'number' ? { verbatim: String(cell).replace('.', ',') } : cell;
  const line = (cells: readonly CsvValue[]): string => csvRecord(cells.map(local), semicolons ? ';' : ',');
  const heading = line(['time', ...source.heading]);
  yield { text: (source.isWide || /[^\r\n -~]/.test(heading) ? '\uFEFF' : '') + heading, rows: 0, share: 0 };
  for (let last: Row | undefined; ;) {
    const rows = reading((database) => source.rowsAfter(database, last));
    last = rows.at(-1);
    if (!last) return;
    const text = rows.map((row) => line([new Date(row[1]).toISOString(), ...source.cells(row)])).join('');
    yield { text, rows: rows.length, share: source.share(last) };
  }
}
