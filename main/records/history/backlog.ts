/** What the history holds that the broker has not had. The history is the only queue. */
import type { AlarmEvent, JournalRow } from '../../runtime/history/store';
import { type Cell, type Database, KINDS } from './database';
import { eventOf, rowOf, type StoredEvent, type StoredRow } from './records';

const TABLES = ['stored_samples', 'stored_events', 'stored_rows'] as const;
/** For each table, the last row that was handed out. */
type Position = readonly number[];

const BATCH = 200;
/** A broker that is killed forgets what it has lately acknowledged, so that much is sent again on a new connection. */
const DOUBT_MS = 10_000;

export interface Batch {
  readonly samples: readonly { id: number; time: number; tag: string; kind: (typeof KINDS)[number]; value: Cell }[];
  readonly events: readonly (AlarmEvent & { id: number })[];
  readonly rows: readonly (JournalRow & { id: number; journal: string })[];
  readonly isAll: boolean;
}

/** A file that has been opened again may have other rows under the same numbers, and starts from what it has stored. */
const progress = new WeakMap<Database, { position: Position; doubted: { at: number; position: Position }[] }>();

const stored = (database: Database): Position => TABLES.map((table) => database.state(`forwarded ${table}`));

function store(database: Database, position: Position): void {
  database.begin();
  TABLES.forEach((table, index) => database.setState(`forwarded ${table}`, position[index]!));
  database.setState('fleet', 1);
}

/** What was stored before the station had a fleet stays at home. */
export function beginForwarding(database: Database): void {
  if (database.state('fleet') === 0)
    store(
      database,
      TABLES.map((table) => database.number(`SELECT max(id) FROM ${table}`)),
    );
}

/** `next` says that the batch before has been acknowledged. */
export function nextBatch(database: Database, manner: 'afresh' | 'next'): Batch {
  const known = manner === 'next' ? progress.get(database) : undefined;
  const { position, doubted } = known ?? { position: stored(database), doubted: [] };
  const now = performance.now();
  if (String(position) !== String(doubted.at(-1)?.position ?? stored(database))) doubted.push({ at: now, position });
  const [safe] = doubted.splice(0, doubted.findLastIndex(({ at }) => now - at > DOUBT_MS) + 1).slice(-1);
  if (safe) store(database, safe.position);

  const after = <Row extends Cell[]>(table: number, columns: string): Row[] =>
    database.all<Row>(
      `SELECT id, time, ${columns} FROM ${TABLES[table]!} WHERE id > ? ORDER BY id LIMIT ${BATCH}`,
      position[table]!,
    );
  const samples = after<[number, number, string, number, Cell]>(
    0,
    '(SELECT name FROM tags WHERE tags.id = tag), kind, value',
  );
  const events = after<[number, ...StoredEvent]>(1, 'alarm, event, user, message, priority');
  const rows = after<[number, ...StoredRow]>(2, 'user, cells, journal');
  const all = [samples, events, rows];
  progress.set(database, { position: all.map((each, table) => each.at(-1)?.[0] ?? position[table]!), doubted });
  return {
    samples: samples.map(([id, time, tag, kind, value]) => ({ id, time, tag, kind: KINDS[kind]!, value })),
    events: events.map(([id, ...event]) => ({ id, ...eventOf(event) })),
    rows: rows.map(([id, ...row]) => ({ id, journal: row[3], ...rowOf(row) })),
    isAll: all.every(({ length }) => length < BATCH),
  };
}
