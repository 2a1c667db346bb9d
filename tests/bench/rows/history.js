import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import assert from 'node:assert/strict';
import { DatabaseSync } from '@photostructure/sqlite';

import { seeded } from '../../support/random.js';
import { compare } from '../support/compare.js';
import { loadCore } from '../support/core.js';
import { milliseconds, perSecond } from '../support/timing.js';

const { Keeper, answer } = loadCore();

const TAGS = Array.from({ length: 500 }, (_, index) => `Temperature${index}`);
const [SECONDS, HOUR, YEAR] = [600, 3600, 365 * 86_400];
const START = Date.UTC(2026, 0, 1);

const folder = mkdtempSync(join(tmpdir(), 'esl-history-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
let files = 0;
const newPath = () => join(folder, `${files++}.sqlite`);
const newKeeper = () =>
  new Keeper(newPath(), { keepDays: 400, maxMb: 10_000 }, { trouble: assert.fail, damaged: assert.fail });
const bytesWritten = () => Number(/wchar: (\d+)/.exec(readFileSync('/proc/self/io', 'utf8'))[1]);

/** A station commits every two seconds. */
const random = seeded(1);
const BATCHES = Array.from({ length: SECONDS / 2 }, (_, batch) =>
  [0, 1].flatMap((second) =>
    TAGS.map((tag) => ({
      sample: { time: START + 1000 * (2 * batch + second), tag, kind: 'good', value: random.next() },
    })),
  ),
);

function keep() {
  const keeper = newKeeper();
  for (const batch of BATCHES) {
    keeper.add(batch);
    keeper.commit();
  }
  const { result } = keeper.read((database) => database.number('SELECT count(*) FROM stored_samples'));
  keeper.close();
  return result;
}

function insert() {
  const database = new DatabaseSync(newPath());
  database.exec(
    'PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE samples (time, tag, quality, value)',
  );
  const statement = database.prepare('INSERT INTO samples VALUES (?, ?, 0, ?)');
  for (const batch of BATCHES) {
    database.exec('BEGIN');
    batch.forEach(({ sample }, index) => statement.run(sample.time, index % TAGS.length, sample.value));
    database.exec('COMMIT');
  }
  const { count } = database.prepare('SELECT count(*) AS count FROM samples').get();
  database.close();
  return count;
}

const storing = (work) => async () => {
  const before = bytesWritten();
  const { result, figures } = await perSecond('samples', SECONDS * TAGS.length, work)();
  return { result, figures: { ...figures, 'bytes written for a sample': (bytesWritten() - before) / result } };
};

await compare({
  title: 'Storing 500 tags that change each second (at most 300 bytes for a sample)',
  sides: { 'ESL Panel': storing(keep), 'bare inserts': storing(insert) },
  ratios: [{ of: 'ESL Panel', to: 'bare inserts', figure: 'samples a second', atLeast: 0.333 }],
  rounds: 5,
  warmUps: 1,
});

const year = newKeeper();
for (let hour = 0; hour < YEAR; hour += HOUR) {
  const sampleAt = (second) => ({ time: START + 1000 * second, tag: 'Level', kind: 'good', value: second % 1000 });
  year.add(Array.from({ length: HOUR }, (_, second) => ({ sample: sampleAt(hour + second) })));
  year.commit();
}

const trendOf = (seconds) => () => {
  const to = START + 1000 * YEAR;
  const columns = { tags: ['Level'], from: to - 1000 * seconds, to, now: to, count: 900 };
  const began = milliseconds();
  const answers = Array.from({ length: 20 }, () => year.read((database) => answer(database, { columns })));
  return {
    result: answers.every(({ result }) => result),
    figures: { 'milliseconds for a trend': (milliseconds() - began) / 20 },
  };
};

await compare({
  title: 'A trend of 900 columns, from a year of one sample a second',
  sides: { 'a year': trendOf(YEAR), 'an hour': trendOf(HOUR) },
  ratios: [{ of: 'a year', to: 'an hour', atMost: 3 }],
});
year.close();
