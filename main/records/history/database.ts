/** The SQLite file and its format, which docs/reference/history.md describes. */
import { createRequire } from 'node:module';
import type * as Sqlite from '@photostructure/sqlite';

export const HISTORY_VERSION = 1;
/** "ESLH", by which `file` and the like can tell what this is. */
const APPLICATION = 0x45534c48;
/** A sample's kind is stored as its place here. The last two are marks for trends, and are not in the view. */
export const KINDS = ['good', 'unknown', 'stale', 'bad', 'off', 'still'] as const;
export const FIRST_MARK = KINDS.indexOf('off');
/** A GLOB pattern for text that is not plain ASCII. */
export const WIDE = "'*[^' || char(1) || '-~]*'";

/**
 * Whatever is written each second has the time or the order of arrival first in its key, so that a commit touches few
 * pages. With the tag first, each sample would cost a page of its own.
 */
const SCHEMA = `
  CREATE TABLE state (name TEXT PRIMARY KEY, value INTEGER NOT NULL) WITHOUT ROWID;
  CREATE TABLE tags (id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE, is_on INTEGER NOT NULL);
  CREATE TABLE stored_samples (id INTEGER PRIMARY KEY, time INTEGER NOT NULL, tag INTEGER NOT NULL, kind INTEGER NOT NULL, value);
  CREATE INDEX samples_by_time ON stored_samples (time, tag);
  CREATE INDEX wide_samples ON stored_samples (tag) WHERE typeof(value) = 'text' AND value GLOB ${WIDE};
  CREATE TABLE summaries (level INTEGER, bucket INTEGER, tag INTEGER, low REAL, high REAL, has_gap INTEGER,
    first_offset INTEGER, last_offset INTEGER, last REAL, PRIMARY KEY (level, bucket, tag)) WITHOUT ROWID;
  CREATE TABLE stored_events (id INTEGER PRIMARY KEY AUTOINCREMENT, time INTEGER NOT NULL, alarm TEXT NOT NULL,
    event TEXT NOT NULL, user TEXT NOT NULL, message TEXT NOT NULL, priority TEXT NOT NULL);
  CREATE TABLE journals (name TEXT PRIMARY KEY, columns TEXT NOT NULL) WITHOUT ROWID;
  CREATE TABLE stored_rows (id INTEGER PRIMARY KEY AUTOINCREMENT, journal TEXT NOT NULL, time INTEGER NOT NULL,
    user TEXT NOT NULL, cells TEXT NOT NULL);
  CREATE INDEX rows_by_journal ON stored_rows (journal);
  CREATE TABLE ages (running INTEGER PRIMARY KEY, stored_samples INTEGER, stored_events INTEGER, stored_rows INTEGER);
  CREATE VIEW samples AS SELECT time, name AS tag, value,
    CASE kind ${KINDS.slice(0, FIRST_MARK)
      .map((word, index) => `WHEN ${index} THEN '${word}'`)
      .join(' ')} END AS quality
    FROM stored_samples JOIN tags ON tags.id = tag WHERE kind < ${FIRST_MARK};
  CREATE VIEW alarm_events AS SELECT time, alarm, event, user FROM stored_events;
  PRAGMA application_id = ${APPLICATION};
  PRAGMA user_version = ${HISTORY_VERSION};`;

type StateName = 'summarised' | 'running' | 'pulse' | 'fleet' | `forwarded ${string}`;
export type Cell = string | number | null;
type Bound = Cell | bigint;

/** By SQLite's primary result code. */
const CAUSES: Readonly<Record<number, string>> = {
  5: 'another program is writing to it',
  8: 'the disk is read-only',
  10: 'the disk is full or has failed',
  11: 'the file is damaged',
  13: 'the disk is full',
  14: 'the file cannot be opened',
  26: 'the file is damaged',
};

const resultCode = (thrown: unknown): number => ((thrown as { errcode?: number }).errcode ?? 0) & 0xff;
export const isDamage = (thrown: unknown): boolean => [11, 26].includes(resultCode(thrown));
export const historyCause = (thrown: unknown): string => CAUSES[resultCode(thrown)] ?? (thrown as Error).message;

/** A number would be bound as a real, which takes more room and which the `sqlite3` shell prints as 21.0. */
const exactly = (value: Cell): Bound => (Number.isSafeInteger(value) ? BigInt(value!) : value);

export class Database {
  private readonly native: Sqlite.DatabaseSyncInstance;
  /** Asking SQLite would cost each sample a call. A database that has failed is not used again. */
  private isWriting = false;
  private readonly statements = new Map<string, Sqlite.StatementSyncInstance>();

  /** Throws if the file cannot be opened, is damaged, or has a later format. */
  constructor(path: string, readOnly = false) {
    // Only a program that keeps history pays for loading SQLite.
    const { DatabaseSync } = createRequire(__filename)('@photostructure/sqlite') as typeof Sqlite;
    this.native = new DatabaseSync(path, { readOnly, timeout: 1000 });
    try {
      const version = this.number('PRAGMA user_version');
      if (version > HISTORY_VERSION) throw new Error(`the file has format ${version}, of a later release`);
      if (readOnly) return;
      // What a full disk refuses must stay readable in the cache, so nothing spills before the commit.
      this.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA cache_spill = OFF');
      this.exec(`PRAGMA journal_size_limit = ${8 << 20}`);
      if (version === 0) this.exec(`BEGIN IMMEDIATE; ${SCHEMA} COMMIT`);
    } catch (thrown) {
      this.close();
      throw thrown;
    }
  }

  exec(sql: string): void {
    this.native.exec(sql);
  }

  begin(): void {
    if (!this.isWriting) this.exec('BEGIN IMMEDIATE');
    this.isWriting = true;
  }

  commit(): void {
    if (this.isWriting) this.exec('COMMIT');
    this.isWriting = false;
  }

  run(sql: string, ...values: readonly Cell[]): void {
    this.prepared(sql).run(...values.map(exactly));
  }

  all<Row extends readonly Cell[]>(sql: string, ...values: readonly Cell[]): Row[] {
    return this.prepared(sql).all(...values.map(exactly)) as Row[];
  }

  /** The first cell of the result, or 0 if there is none. */
  number(sql: string, ...values: readonly Cell[]): number {
    return this.all<[number | null]>(sql, ...values)[0]?.[0] ?? 0;
  }

  state(name: StateName): number {
    return this.number('SELECT value FROM state WHERE name = ?', name);
  }

  setState(name: Parameters<Database['state']>[0], value: number): void {
    this.run('INSERT OR REPLACE INTO state VALUES (?, ?)', name, value);
  }

  /** What has not been committed is dropped. */
  close(): void {
    if (this.native.isOpen) this.native.close();
  }

  private prepared(sql: string): Sqlite.StatementSyncInstance {
    let statement = this.statements.get(sql);
    if (!statement) {
      this.statements.set(sql, (statement = this.native.prepare(sql)));
      statement.setReturnArrays(true);
    }
    return statement;
  }
}
