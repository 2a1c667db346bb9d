import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { query } from '../history/reading.js';
import { startEsl } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { pathsWith } from '../support/folders.js';
import { seeded } from '../support/random.js';
import { fleetTable, mosquitto } from './support.js';

const PROGRAM = `
retained integer N
tag integer Count
journal Rows is N end journal
alarm Odd "Odd" when (Count mod 20 >= 10)
boolean IsOver
response to interval 25 milliseconds
    if IsOver then exit handler end if
    copy (N + 1) to N
    copy N to Count
    if (N mod 7 = 0) then log Rows end if
response to line from keyboard copy true to IsOver
`;

test('mosquitto_sub misses nothing over 20 kills of the broker and the panel', { timeout: 180_000 }, async () => {
  const broker = await mosquitto('allow_anonymous true\npersistence true\nautosave_interval 1');
  const heard = await broker.listen('esl/line1/#');
  const at = pathsWith({ 'panel.eal': PROGRAM, 'panel.toml': fleetTable(broker.url) });
  const start = () => startEsl(at(), ['run', 'panel.eal', '--headless', '--state', 'state']);
  const random = seeded(Number(process.env.SEED ?? 1));
  let panel = start();
  // The broker must have saved the listener's session.
  await sleep(3000);
  for (let kill = 0; kill < 20; kill++) {
    await sleep(300 + random.below(2700));
    if (random.below(2)) {
      await broker.kill();
      await sleep(random.below(1500));
      await broker.start();
    } else {
      panel.child.kill('SIGKILL');
      await panel.status;
      panel = start();
    }
  }
  await sleep(1500);
  panel.child.stdin.write('\n');
  await sleep(3000);

  for (const [topic, sql, field] of [
    ['tags/Count', "SELECT time, value FROM samples WHERE quality = 'good'", ({ value }) => value],
    ['alarms/Odd', 'SELECT time, event FROM alarm_events', ({ event }) => event],
    ['journals/Rows', 'SELECT time, N FROM journal_Rows', ({ values }) => values.N],
  ]) {
    const stored = query(at('state/history.sqlite'), sql).map(String);
    const wanted = new Set(stored);
    expect(stored.length).toBeGreaterThan(30);
    await eventually(() => {
      const once = new Map(heard.filter((each) => each.topic.endsWith(topic)).map((each) => [each.id, each]));
      // What a kill kept from the disk may have arrived as well.
      const arrived = [...once.values()].map((each) => String([Date.parse(each.time), field(each)]));
      expect(arrived.filter((each) => wanted.has(each))).toEqual(stored);
    });
  }
});
