/** Keeps the file within its limits. Age is counted in running time, so that a wrong clock purges nothing. */
import type { Database } from './database';
import { forgetSummaries } from './summaries';

export interface HistoryLimits {
  readonly keepDays: number;
  readonly maxMb: number;
  /** For journal rows and alarm events. Without it they stay. */
  readonly keepRecordsDays?: number;
}

const HOUR_MS = 3_600_000;
/** Samples go in steps, so that a lowered limit holds nothing up. */
const STEP = 20_000;

/** Notes once an hour how far each table has got. */
export function addRunningTime(database: Database, elapsed: number, lastSample: number): void {
  const running = database.state('running') + Math.round(elapsed);
  database.setState('running', running);
  if (running - database.number('SELECT max(running) FROM ages') < HOUR_MS) return;
  const sql = 'INSERT INTO ages VALUES (?, ?, (SELECT max(id) FROM stored_events), (SELECT max(id) FROM stored_rows))';
  database.run(sql, running, lastSample);
}

function lastExpired(database: Database, table: string, days: number): number {
  const running = database.state('running') - days * 24 * HOUR_MS;
  return database.number(`SELECT ${table} FROM ages WHERE running <= ? ORDER BY running DESC LIMIT 1`, running);
}

/** Free pages do not count: the file does not shrink, but uses them again. */
function usedBytes(database: Database): number {
  const pages = database.number('PRAGMA page_count') - database.number('PRAGMA freelist_count');
  return pages * database.number('PRAGMA page_size');
}

export function purge(database: Database, { keepDays, maxMb, keepRecordsDays }: HistoryLimits): void {
  const summarised = database.state('summarised');
  const expired = lastExpired(database, 'stored_samples', keepDays);
  const oldest = (): number => database.number('SELECT min(id) FROM stored_samples') || Infinity;
  const dropUpTo = (id: number): void => {
    const sql = 'SELECT DISTINCT time >> 12 << 12 FROM stored_samples WHERE id <= ?';
    const times = database.all<[number]>(sql, id).flat();
    database.run('DELETE FROM stored_samples WHERE id <= ?', id);
    forgetSummaries(database, times);
  };
  if (oldest() <= expired) dropUpTo(Math.min(expired, oldest() + STEP));
  // Samples that have no summary yet are the latest few, and stay however much room the journals take.
  for (let gone = 0; gone < 5 * STEP && usedBytes(database) > maxMb * 1e6 && oldest() <= summarised; gone += STEP / 20)
    dropUpTo(Math.min(summarised, oldest() + STEP / 20));
  if (keepRecordsDays === undefined) return;
  for (const table of ['stored_events', 'stored_rows'])
    database.run(`DELETE FROM ${table} WHERE id <= ?`, lastExpired(database, table, keepRecordsDays));
}
