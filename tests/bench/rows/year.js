// A year of the climate chamber in virtual time, with a daily look at its trend. It fails if memory or the disk grows.
import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { loadCore } from '../support/core.js';
import { sum } from '../support/statistics.js';

const [MAX_MB, MINUTES_APART] = [15, 15];
const { DirectHistory, loadProgram, openReplay, parseSteps, readSettings } = loadCore();
setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

const state = mkdtempSync(join(tmpdir(), 'esl-year-'));
process.on('exit', () => rmSync(state, { recursive: true }));
const program = fileURLToPath(new URL('../../../assets/examples/climate-chamber/climate-chamber.eal', import.meta.url));
const settings = readSettings({ program, state });
const history = new DirectHistory(
  join(state, 'history.sqlite'),
  { keepDays: 400, maxMb: MAX_MB },
  { trouble: assert.fail, damaged: assert.fail },
);
const replay = openReplay(loadProgram(program, settings.source), settings, {
  history,
  log: assert.fail,
  report: assert.fail,
});
replay.launch();

function play(...lines) {
  for (const { perform } of parseSteps(lines.join('\n'), 'the year')) {
    perform(replay);
    replay.settle();
  }
}

const quarters = [];
for (let day = 1; day <= 364; day++) {
  for (let minute = 0; minute < 1440; minute += MINUTES_APART) {
    const heat = (60 + 45 * Math.sin(minute / 100)).toFixed(1);
    const reading = `receive Chamber "Temperature ${heat}\\nHumidity ${90 - heat / 2}\\nSetpoint 60\\nRunning 1\\n"`;
    play(reading, 'wait 4s', reading, `wait ${60 * MINUTES_APART - 4}s`);
  }
  play('acknowledge all', 'select History', 'wait 20s');
  replay.panel.takePatch();
  play('select Overview');
  if (day % 91 > 0) continue;
  collect();
  const disk = sum(readdirSync(state).map((name) => statSync(join(state, name)).size));
  quarters.push({ heap: process.memoryUsage().heapUsed / 2 ** 20, disk: disk / 2 ** 20 });
}
history.close();

const listed = (figure) => quarters.map((each) => each[figure].toFixed(1)).join(', ');
console.log(
  `\nA year of the chamber, by quarters\n  MB of heap: ${listed('heap')}\n  MB on disk, with max_mb = ${MAX_MB}: ${listed('disk')}`,
);
assert.ok(quarters[3].heap < quarters[0].heap + 3, 'memory has grown');
// The write-ahead log comes on top of the limit.
assert.ok(
  quarters.every(({ disk }) => disk < MAX_MB + 10),
  'the disk has passed its limit',
);
