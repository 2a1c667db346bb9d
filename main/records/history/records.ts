/** Reads alarm events and journal rows. */
import type { AlarmEvent, JournalRow, Page, PageRequest } from '../../runtime/history/store';
import { orUndefined } from '../../system/causes';
import { Database } from './database';
import type { Entry } from './writer';

const EVENTS = 'SELECT time, alarm, event, user, message, priority FROM stored_events';
const ROWS = 'SELECT time, user, cells, journal FROM stored_rows';
export type StoredEvent = [number, string, string, string, string, string];
export type StoredRow = [number, string, string, string];

export const eventOf = ([time, alarm, event, user, message, priority]: StoredEvent): AlarmEvent => ({
  time,
  alarm,
  event,
  user,
  message,
  priority,
});
export const rowOf = ([time, user, cells]: StoredRow): JournalRow => ({
  time,
  user,
  values: JSON.parse(cells) as JournalRow['values'],
});

export function readEvents(database: Database, { skip, limit }: PageRequest): Page<AlarmEvent> {
  const rows = database.all<StoredEvent>(`${EVENTS} ORDER BY id DESC LIMIT ? OFFSET ?`, limit, skip);
  return { total: database.number('SELECT count(*) FROM stored_events'), rows: rows.map(eventOf) };
}

export function readRows(database: Database, journal: string, { skip, limit }: PageRequest): Page<JournalRow> {
  const rows = database.all<StoredRow>(
    `${ROWS} WHERE journal = ? ORDER BY id DESC LIMIT ? OFFSET ?`,
    journal,
    limit,
    skip,
  );
  return {
    total: database.number('SELECT count(*) FROM stored_rows WHERE journal = ?', journal),
    rows: rows.map(rowOf),
  };
}

/** The events and rows that a damaged file still gives. Each is read by itself, so that a bad page costs only its own. */
export function salvage(path: string): Entry[] {
  const database = orUndefined(() => new Database(path, true));
  if (!database) return [];
  const each = <Row extends StoredEvent | StoredRow>(table: string, sql: string): Row[] => {
    const last = orUndefined(() => database.number('SELECT seq FROM sqlite_sequence WHERE name = ?', table)) ?? 0;
    const rows: Row[] = [];
    for (let id = 1; id <= last; id++)
      rows.push(...(orUndefined(() => database.all<Row>(`${sql} WHERE id = ?`, id)) ?? []));
    return rows;
  };
  const layouts = orUndefined(() => database.all<[string, string]>('SELECT name, columns FROM journals')) ?? [];
  const entries = [
    ...layouts.map(([name, columns]) =>
      orUndefined(() => ({ layout: { name, columns: JSON.parse(columns) as string[] } })),
    ),
    ...each<StoredEvent>('stored_events', EVENTS).map((event) => ({ event: eventOf(event) })),
    ...each<StoredRow>('stored_rows', ROWS).map((row) => orUndefined(() => ({ journal: row[3], row: rowOf(row) }))),
  ];
  database.close();
  return entries.filter((entry) => entry !== undefined);
}
