import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../main/runtime/host';
import { programLines, run } from '../links/running.js';
import { benchIn, bench } from '../support/bench.js';
import { esl } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { folderWith } from '../support/folders.js';
import { jog, jogging } from './jog.js';

const ENDLESS = 'while true loop end loop';
const NOTICE = 'The panel is not responding';
const showsNotice = (panel) => eventually(() => expect(panel.screenText()).toContain(NOTICE));

describe('a response that computes for ever', () => {
  test('is announced, and left alone until a release waits, which then goes first', async () => {
    const { panel, drive } = await jogging(ENDLESS);
    panel.screenText();
    drive.say('FAULT\nFAULT\n');
    await showsNotice(panel);
    await delay(200);
    expect(panel.log()).not.toContain('abandoned');
    panel.station.input({ kind: 'release' });
    await eventually(() => expect(drive.heard).toBe('RUN\nSTOP\n'));
    expect(panel.log().match(/panel.eal:8: error: this response is abandoned.*/g)).toHaveLength(1);
    expect(panel.screenText()).not.toContain(NOTICE);
  });

  test('is announced even before the first screen', async () => {
    await showsNotice(run({ 'panel.eal': `response to start ${ENDLESS}` }));
  });

  test.each([ENDLESS, 'while true loop wait 0 end loop'])('is abandoned after watchdog_ms: %s', async (loop) => {
    const { panel, drive } = await jogging(loop, { settings: '[program]\nwatchdog_ms = 100' });
    drive.say('FAULT\n');
    await panel.logs('panel.eal:8: error: this response is abandoned, as it has run for longer than watchdog_ms');
  });

  test('is abandoned at the same pass in the replay of its recording', async () => {
    const record = join(folderWith(), 'run.steps');
    const program = `integer N  key Jog at 0 0 box 9 9
      response to Jog
        on button1 down while true loop copy (N + 1) to N end loop
        on button1 up send "passes " N "\\n" to errorlog`;
    const panel = run({ 'panel.eal': program }, { record });
    panel.station.input({ kind: 'hold', path: 'Jog' });
    panel.station.input({ kind: 'release' });
    await panel.logs('passes');
    await panel.station.close();
    const { status, stdout, stderr } = esl(panel.folder, ['replay', 'panel.eal', record]);
    expect([status, programLines(stdout)]).toEqual([0, panel.lines()]);
    expect(stderr).toContain('panel.eal:3: error: this response is abandoned');
  });

  test('programs that change to one another for ever leave the station able to close', async () => {
    await showsNotice(run({ 'panel.eal': 'response to start change to program "panel"' }));
  });
});

describe('a response that waits', () => {
  const released = (statement) =>
    benchIn(folderWith(), jog(statement)).steps('hold Jog', 'receive Drive "FAULT\\n"', 'release');
  const sent = (panel) => panel.replay.links.sentTo('Drive');

  test('in a loop with no count is abandoned for a release after 2 seconds', () => {
    const panel = released('while true loop wait 1 end loop');
    expect(sent(panel.steps('wait 1999ms'))).toBe('RUN\n');
    expect(sent(panel.steps('wait 1ms'))).toBe('RUN\nSTOP\n');
  });

  test.each(['wait 5', 'repeat 5 times wait 1 end repeat'])('for a known time runs to its end: %s', (statement) => {
    const panel = released(`${statement} send "DONE\\n" to Drive`).steps('wait 5s');
    expect([sent(panel), panel.notices]).toEqual(['RUN\nDONE\nSTOP\n', []]);
  });

  test('in such a loop is announced only while it keeps something waiting', () => {
    const panel = bench('application Meter response to start while true loop wait 1 end loop').steps('wait 9s');
    expect(panel.seen.texts().join()).not.toContain(NOTICE);
    expect(panel.steps('receive Meter "1\\n"', 'wait 1s').seen.texts().join()).toContain(NOTICE);
  });

  test('counts toward watchdog_ms only in such a loop', () => {
    const program = 'response to start\nwait 9\nwhile true loop wait 1 end loop';
    const panel = bench(program, { ...DEFAULT_SETTINGS, watchdogMs: 3000 });
    expect(panel.steps('wait 11s').notices).toEqual([]);
    expect(panel.steps('wait 1s').notices).toEqual([expect.stringContaining('watchdog_ms')]);
  });
});
