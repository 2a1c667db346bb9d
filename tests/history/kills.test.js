// KILLS=200 makes the long run.

import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { startEsl } from '../support/command.js';
import { pathsWith } from '../support/folders.js';
import { seeded } from '../support/random.js';
import { query } from './reading.js';

const KILLS = Number(process.env.KILLS ?? 8);
const STATIONS = 4;
const PROGRAM = `
tag integer Count logged
integer N
journal Rows is N end journal
alarm Odd "Odd" when (Count mod 20 >= 10)
response to interval 20 milliseconds
    copy (N + 1) to N
    copy N to Count
    if (N mod 25 = 0) then log Rows end if
    send N "\\n" to errorlog
`;

async function killRepeatedly(seed) {
  const [at, random] = [pathsWith({ 'panel.eal': PROGRAM }), seeded(seed)];
  const read = (sql) => query(at('state/history.sqlite'), sql).flat();
  let kept = 0;
  for (let kill = 0; kill < KILLS / STATIONS; kill++) {
    const [began, times] = [Date.now(), []];
    const { child, status } = startEsl(at(), ['run', 'panel.eal', '--headless', '--state', 'state']);
    await once(
      createInterface(child.stderr).on('line', () => times.push(Date.now())),
      'line',
    );
    await sleep(kill === 0 ? 6000 : random.below(7000));
    child.kill('SIGKILL');
    const killed = Date.now();
    expect(await status).toBe('SIGKILL');

    const countBy = (ms) => times.filter((time) => time < killed - ms).length;
    const samples = read(`SELECT value FROM samples WHERE time >= ${began} AND quality = 'good' ORDER BY value`);
    const rows = read(`SELECT N FROM journal_Rows WHERE time >= ${began}`);
    const [raised] = read(`SELECT count(*) FROM alarm_events WHERE time >= ${began} AND event = 'raised'`);
    expect(read('PRAGMA integrity_check')).toEqual(['ok']);
    expect(samples).toEqual(samples.map((_, index) => index + 1));
    expect(samples.length).toBeGreaterThanOrEqual(countBy(5000));
    expect(rows.length).toBeGreaterThanOrEqual(Math.floor(countBy(1000) / 25));
    expect(raised).toBeGreaterThanOrEqual(Math.floor((countBy(1000) + 10) / 20));
    expect(read("SELECT count(*) FROM samples WHERE quality = 'good'")).toEqual([(kept += samples.length)]);
  }
}

test(`each of ${KILLS} kills leaves a sound file, and loses no more than promised`, { timeout: KILLS * 8000 }, () =>
  Promise.all(Array.from({ length: STATIONS }, (_, index) => killRepeatedly(index + 1))),
);
