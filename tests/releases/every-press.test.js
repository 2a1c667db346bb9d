import { setTimeout as delay } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadProgram } from '../../main/project/files/programs';
import { readSettings } from '../../main/project/settings';
import { Replay } from '../../main/tools/replay/replay';
import { TcpServer } from '../links/far-ends.js';
import { run } from '../links/running.js';
import { Bench } from '../support/bench.js';
import { eventually } from '../support/eventually.js';
import { folderWith } from '../support/folders.js';
import { expectEveryRunStopped, happenings, programs } from './random-runs.js';

const SEED = 85;

function load(source) {
  const program = `${folderWith({ 'panel.eal': source })}/panel.eal`;
  return loadProgram(program, readSettings({ program }).source);
}

/** Gives all that the drive was sent. */
function playInVirtualTime(loaded, events) {
  const open = () => new Bench((output) => new Replay(loaded, { ...output, programs: { load: () => loaded } }));
  const benches = [open()];
  for (const { inputs = [], pause = 0, reload } of events) {
    const bench = benches.at(-1);
    if (bench.replay.hasExited) break;
    for (const input of inputs) bench.input(input);
    bench.replay.wait(pause);
    if (reload && bench.panel.retire()) benches.push(open());
  }
  benches.at(-1).panel.close();
  expect(benches.flatMap(({ notices }) => notices).join('\n')).not.toContain('itself failed');
  return benches.map(({ replay }) => replay.links.sentTo('Drive')).join('');
}

test('in virtual time, every press that is taken gets one release, whatever happens meanwhile', () => {
  let presses = 0;
  const property = fc.property(programs, fc.array(happenings, { minLength: 15, maxLength: 15 }), (source, runs) => {
    const loaded = load(source);
    for (const events of runs) presses += expectEveryRunStopped(playInVirtualTime(loaded, events));
  });
  fc.assert(property, { seed: SEED, numRuns: 150 });
  expect(presses).toBeGreaterThan(2000);
});

test('through a station and a socket, every RUN that arrives is followed by its STOP', async () => {
  let presses = 0;
  const property = fc.asyncProperty(programs, happenings, fc.boolean(), async (source, events, isPaced) => {
    const drive = await new TcpServer().plug();
    const settings = `[applications.Drive]\nlink = "${drive.target}"\n${isPaced ? 'reply_timeout_ms = 60000' : ''}`;
    const { station } = run({ 'panel.eal': source, 'panel.toml': settings });
    // Some requests stay unanswered, so that the rest have to leave past them.
    let lines = 0;
    drive.onLine = () => ++lines % 5 > 0 && drive.say('OK\n');
    await drive.accepted();
    for (const { inputs = [], pause, reload } of events) {
      for (const input of inputs) station.input(input);
      if (pause) await delay(pause);
      if (reload) station.reload(station.prepared);
    }
    await station.close();
    await eventually(() => drive.sockets.size === 0);
    await drive.unplug();
    presses += expectEveryRunStopped(drive.heard);
  });
  await fc.assert(property, { seed: SEED, numRuns: 40, endOnFailure: true });
  // On a busy machine more of the presses fall within a double tap's time.
  expect(presses).toBeGreaterThan(20);
}, 120_000);
