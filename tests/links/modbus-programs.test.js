import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { prepare } from '../../main/station/preparation';
import { esl, inProject } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { folderWith } from '../support/folders.js';
import { modbus, readings, Units } from './modbus-units.js';
import { ECHO, programLines, run, runOptions } from './running.js';

const POINTS = 'points = { Level = { holding = 0 }, Pump = { coil = 1 } }';
const stationFile = (units, settings, pollMs) =>
  `[applications.Device]\nlink = "${units.far.target}"\n${modbus(settings, pollMs)}`;

describe('a steady value that is seldom polled', () => {
  const NEXT = 'application Device\nresponse to line from Device send "next " input to errorlog\n';
  const TOLD = ['got Level 7', 'got Pump 0', 'next Level 7', 'next Pump 0'];

  async function steady(program) {
    const units = await Units.plug('tcp', { memory: { 0: 7 } });
    const panel = run({ 'panel.eal': program, 'next.eal': NEXT, 'panel.toml': stationFile(units, POINTS, 600_000) });
    await panel.logs('got Pump');
    return panel;
  }

  test('is told at once after change to program', async () => {
    const panel = await steady(
      `${NEXT.replace('next', 'got')}response to line from keyboard change to program "next.eal"`,
    );
    panel.type('\n');
    await eventually(() => expect(panel.lines()).toEqual(TOLD), 5000);
  });

  test('is told at once after a reload', async () => {
    const panel = await steady(ECHO);
    writeFileSync(join(panel.folder, 'panel.eal'), NEXT);
    panel.station.reload(prepare(runOptions(panel.folder)));
    await eventually(() => expect(panel.lines()).toEqual(TOLD), 5000);
  });
});

describe('when a program ends', () => {
  const STOPPING = 'application Device\nresponse to line from keyboard send "Level 0\\nPump 0\\n" to Device exit';

  test.each(['rtu', 'tcp'])('its last writes go out on %s, although a poll of a dead unit is open', async (framing) => {
    const quirk = ({ unit }) => (unit === 2 ? 'silence' : undefined);
    const units = await Units.plug(framing, { quirk, memory: { 0: 7, 1: 1 } });
    const settings = `timeout_ms = 5000\n${POINTS.replace(/}$/, ', Gone = { holding = 9, unit = 2 } }')}`;
    const panel = run({ 'panel.eal': STOPPING, 'panel.toml': stationFile(units, settings) });
    await eventually(() => units.requests.some(({ unit }) => unit === 2));
    panel.type('\n');
    await panel.exited;
    expect(units.memory).toEqual({ 0: 0, 1: 0 });
  });
});

describe('a recording', () => {
  test('of readings, errors and writes replays to the same log, and holds a steady reply once', async () => {
    const units = await Units.plug('rtu', { memory: { 0: 7 } });
    const steps = join(folderWith(), 'run.steps');
    const panel = await units.run(POINTS, { record: steps });
    await units.asked(8);
    panel.type('Level 8\nLevel -1\nPmup 1\n');
    await panel.logs('got Level 8');
    units.quirk = ({ code }) => (code === 1 ? 4 : undefined);
    await panel.logs('got error Pump');
    await panel.station.close();
    const replay = esl(panel.folder, ['replay', 'panel.eal', steps]);
    expect(programLines(replay.stdout), replay.stderr).toEqual(panel.lines());
    expect(readFileSync(steps, 'utf8').split('["Level",7,1]')).toHaveLength(2);
  });

  test('in format 2 still replays', () => {
    const { status, stdout } = esl(inProject('tests/samples'), ['replay', 'recording-2.eal', 'recording-2.steps']);
    expect([status, stdout]).toEqual([0, readFileSync(inProject('tests/samples/recording-2.txt'), 'utf8')]);
  });

  test.each([
    ['[["Level",null]]', 'expected readings such as'],
    ['[["Level","a\\nPump 1"]]', 'expected readings such as'],
    ['{"again":"Level"}', 'no earlier readings'],
  ])('with the readings %s is refused', (step, message) => {
    const folder = folderWith({ 'panel.eal': ECHO, 'run.steps': `readings Device ${step}\n` });
    expect(esl(folder, ['replay', 'panel.eal', 'run.steps']).stderr).toContain(message);
  });
});

test('1,000 points take 17 requests a round, and only their changes reach the program', async () => {
  const units = await Units.plug('tcp');
  const points = Array.from({ length: 1000 }, (_, at) => `P${at} = { holding = ${at} }`);
  const panel = await units.run(`points = { ${points.join(', ')} }`, { pollMs: 200 });
  await units.asked(17 * 3);
  units.memory[999] = 1;
  await panel.logs('got P999 1');
  expect(readings(panel)).toHaveLength(1001);
  expect(new Set(units.requests.map(({ address }) => address)).size).toBe(17);
});
