/** Summaries of each tag over stretches of 2^12 ms and each fourfold of that, from which trends of any span are drawn. */
import { gridFor, plotted, Series, Summary } from '../../runtime/history/columns';
import type { Columns, ColumnsRequest } from '../../runtime/history/store';
import type { Cell, Database } from './database';

/** Each is the binary logarithm of a stretch in milliseconds: from 4 seconds to 199 days. */
const LEVELS = Array.from({ length: 12 }, (_, index) => 12 + 2 * index);
const FINEST = LEVELS[0]!;
const FIELDS = 'bucket, low, high, has_gap, first_offset, last_offset, last';

type SummaryRow = [number, number | null, number | null, number, number, number, number | null];
type SampleRow = [time: number, value: Cell];

const bucketOf = (time: number, level: number): number => Math.floor(time / 2 ** level);
const orNull = (value: number): number | null => (Number.isFinite(value) ? value : null);

function summaryOf([bucket, low, high, hasGap, first, last, value]: SummaryRow, level: number): Summary {
  const start = bucket * 2 ** level;
  return new Summary(low ?? Infinity, high ?? -Infinity, hasGap === 1, start + first, start + last, value ?? NaN);
}

/** By bucket and tag. */
class Stretches extends Map<number, Map<number, Summary>> {
  at(bucket: number, tag: number): Summary {
    const tags = this.get(bucket) ?? this.set(bucket, new Map()).get(bucket)!;
    return tags.get(tag) ?? tags.set(tag, new Summary()).get(tag)!;
  }
}

/** Folds the samples that have come since the last time into the summaries. */
export function summarise(database: Database, lastId: number): void {
  let stretches = new Stretches();
  const sql = 'SELECT time, value, tag FROM stored_samples WHERE id > ?';
  for (const [time, value, tag] of database.all<[...SampleRow, number]>(sql, database.state('summarised')))
    stretches.at(bucketOf(time, FINEST), tag).add(time, plotted(value));
  for (const level of LEVELS) {
    const coarser = new Stretches();
    for (const [bucket, tags] of stretches) {
      const start = bucket * 2 ** level;
      for (const [tag, added] of tags) {
        coarser.at(Math.floor(bucket / 4), tag).merge(added);
        const [whole = added] = summariesIn(database, tag, level, bucket, bucket + 1);
        whole.merge(added);
        const { low, high, hasGap, firstTime, lastTime, last } = whole;
        const figures = [orNull(low), orNull(high), Number(hasGap), firstTime - start, lastTime - start, orNull(last)];
        database.run(
          'INSERT OR REPLACE INTO summaries VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)',
          level,
          bucket,
          tag,
          ...figures,
        );
      }
    }
    stretches = coarser;
  }
  database.setState('summarised', lastId);
}

/** Deletes the summaries around these times that have no sample left. */
export function forgetSummaries(database: Database, times: readonly number[]): void {
  for (const level of LEVELS) {
    for (const bucket of new Set(times.map((time) => bucketOf(time, level)))) {
      const period = [bucket * 2 ** level, (bucket + 1) * 2 ** level];
      if (!database.number('SELECT EXISTS (SELECT 1 FROM stored_samples WHERE time >= ? AND time < ?)', ...period))
        database.run('DELETE FROM summaries WHERE level = ? AND bucket = ?', level, bucket);
    }
  }
}

/** Each bucket is looked up by itself, since a range would also read the rows of all the other tags. */
function summariesIn(database: Database, tag: number, level: number, first: number, end: number): Summary[] {
  const sql =
    end === first + 1
      ? `SELECT ${FIELDS} FROM summaries WHERE bucket = ? AND bucket < ? AND level = ? AND tag = ?`
      : `WITH RECURSIVE wanted (n) AS (SELECT ?1 WHERE ?1 < ?2 UNION ALL SELECT n + 1 FROM wanted WHERE n + 1 < ?2)
         SELECT ${FIELDS} FROM wanted CROSS JOIN summaries WHERE level = ?3 AND bucket = n AND tag = ?4`;
  return database.all<SummaryRow>(sql, first, end, level, tag).map((row) => summaryOf(row, level));
}

/** The latest summary that ends by `time`. Each level is searched back only to where the next takes over. */
function summaryBefore(database: Database, tag: number, time: number): Summary | undefined {
  for (const level of LEVELS) {
    const end = bucketOf(time, level);
    const first = level === LEVELS.at(-1) ? end - 4 : 4 * Math.floor(end / 4);
    const found = summariesIn(database, tag, level, first, end).at(-1);
    if (found) return found;
  }
  return undefined;
}

export function readColumns(database: Database, request: ColumnsRequest): Columns {
  const grid = gridFor(request);
  const { from, end, width } = grid;
  const level = LEVELS.findLast((each) => 2 ** each <= width);
  const summarised = database.state('summarised');
  const series = request.tags.map((name) => {
    const tag = database.number('SELECT id FROM tags WHERE name = ?', name);
    const folded = new Series(grid);
    const addSamples = (rest: string, ...values: number[]): void => {
      for (const [time, value] of database.all<SampleRow>(`SELECT time, value FROM stored_samples ${rest}`, ...values))
        folded.add(time, plotted(value));
    };
    const before = summaryBefore(database, tag, from);
    if (before) folded.merge(before);
    if (level === undefined) {
      const start = bucketOf(from, FINEST) * 2 ** FINEST;
      addSamples(
        'WHERE time >= ? AND time < ? AND tag = ? AND +id <= ? ORDER BY time, id',
        start,
        end,
        tag,
        summarised,
      );
    } else {
      for (const summary of summariesIn(database, tag, level, bucketOf(from, level), bucketOf(end, level)))
        folded.merge(summary);
    }
    addSamples('WHERE id > ? AND tag = ? ORDER BY id', summarised, tag);
    return folded.columns(request.now);
  });
  return { from, width, series };
}
