import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { READY, run } from '../links/running.js';
import { bench } from '../support/bench';
import { eventually } from '../support/eventually.js';
import { folderWith } from '../support/folders.js';

const LOGIN = `screen size 800 480
dialog box Login size 200 60 at 100 160
password entry field Secret size 120 20 at 10 30 in Login
response to Secret send "# " length of (text of Secret) "\\n" to errorlog
${READY}`;

/** Gives the log of the run and of its replay. */
async function recorded(operate) {
  const record = join(folderWith(), 'run.steps');
  const panel = run({ 'panel.eal': LOGIN, 'panel.toml': '[display]\non_screen_keys = true' }, { record });
  const finger = (phase, x, y, id = 1) =>
    panel.station.input({ kind: 'pointer', phase, id, device: 'touchscreen', x, y });
  await panel.logs('ready');
  await operate(panel, finger);
  panel.key('Escape');
  panel.key('Tab');
  await eventually(() => panel.lines().length === 2);
  await panel.station.close();
  const steps = readFileSync(record, 'utf8').match(/^(input|wait|strike|on-screen-keys) .*/gm);
  return [
    panel.lines(),
    bench(LOGIN)
      .steps(...steps)
      .takeLog(),
  ];
}

test('Enter held on an on-screen key strikes once in the replay too', async () => {
  const logs = await recorded((panel) => {
    for (const key of ['ArrowDown', 'Enter', 'ArrowLeft']) panel.key(key);
    for (const phase of ['down', 'repeat', 'repeat', 'up']) panel.key('Enter', phase);
  });
  expect(logs).toEqual(Array(2).fill(['ready', '# 1']));
});

test('a second finger and a held Erase count in the replay as they did in the run', async () => {
  const logs = await recorded(async (_, finger) => {
    for (const phase of ['down', 'up']) finger(phase, 300, 80);
    for (const x of [100, 200, 300]) for (const phase of ['down', 'up']) finger(phase, x, 320);
    finger('down', 780, 270);
    for (const phase of ['down', 'up']) finger(phase, 100, 320, 2);
    await delay(600);
    finger('up', 780, 270);
  });
  expect(logs).toEqual(Array(2).fill(['ready', '# 2']));
});
