import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, test, vi } from 'vitest';
import { Panel } from '../../main/runtime/panel';
import { Replay } from '../../main/tools/replay/replay';
import { TcpServer } from '../links/far-ends.js';
import { run } from '../links/running.js';
import { bench, Bench, benchIn, compiled } from '../support/bench.js';
import { startEsl } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { folderWith } from '../support/folders.js';
import { jog, jogging, STOP } from './jog.js';

const sent = (panel) => panel.replay.links.sentTo('Drive');

function held(onFault, release) {
  const folder = folderWith({ 'next.eal': 'response to start send "next\\n" to errorlog' });
  return benchIn(folder, jog(onFault, release)).steps('hold Jog', 'receive Drive "FAULT\\n"');
}

describe('a held key is released', () => {
  test.each([
    'exit',
    'change to program "next"',
    'stop Drive',
    'stop all',
    'delete Jog',
    'make Jog invisible',
    'disable Jog',
  ])('once, at "%s"', (statement) => {
    const panel = held(statement);
    expect(sent(panel)).toBe('RUN\nSTOP\n');
    panel.steps('release').panel.close();
    expect([sent(panel), panel.notices]).toEqual(['RUN\nSTOP\n', []]);
  });

  test('at the end of a replay, though the program is in a wait, whose response does not go on', () => {
    const panel = held('wait 50 send "LATE\\n" to Drive');
    panel.panel.close();
    expect(sent(panel)).toBe('RUN\nSTOP\n');
  });

  test('but not by the stop of another application, and a stop goes on with its own input', () => {
    const panel = held('stop Printer send "still\\n" to Drive stop Drive send input to errorlog');
    expect([sent(panel), panel.takeLog()]).toEqual(['RUN\nstill\nSTOP\n', ['FAULT']]);
  });

  test('but not by its own response restarting the link', () => {
    const restart = 'send "RESET\\n" to Drive stop Drive start remote Drive "com1" send "RUN';
    const panel = bench(jog('').replace('send "RUN', restart)).steps('hold Jog', 'release');
    expect(sent(panel)).toBe('RESET\nRUN\nSTOP\n');
  });
});

describe('while its program ends, a release', () => {
  test('passes over a wait and a start', () => {
    expect(sent(held('exit', `wait 30 start remote Drive "com1" ${STOP}`))).toBe('RUN\nSTOP\n');
  });

  test.each([
    ['loops for ever', 'while true loop end loop', 'keeps running'],
    ['waits for ever', 'while true loop wait 1 end loop', 'keeps waiting'],
    ['asks a question', 'copy ReplyToMessage("", "Go on?", MessageYesNo, 1, MessageQuery) to Reply', 'message box'],
  ])('that %s is abandoned', (_, statement, cause) => {
    const panel = held('change to program "next"', `${STOP} ${statement} send "GO\\n" to Drive`);
    expect([sent(panel), panel.takeLog()]).toEqual(['RUN\nSTOP\n', ['next']]);
    expect(panel.notices).toEqual([expect.stringContaining(cause)]);
  });

  test('may exit, but cannot choose another program', () => {
    expect(held('change to program "next"', 'exit').replay.hasExited).toBe(true);
    expect(held('change to program "next"', 'change to program "panel"').takeLog()).toEqual(['next']);
  });

  test.each([
    ['stores its retained values', '', [1]],
    ['stores none of a response that was cut off half way', 'copy 7 to Runs wait 9', []],
  ])('%s', (_, onFault, expected) => {
    const kept = [];
    const retained = { recall() {}, keep: ({ Runs }) => kept.push(Runs.value) };
    const loaded = compiled(
      `retained integer Runs\n${jog(onFault, 'copy (Runs + 1) to Runs').replace(/include.*/, '')}`,
    );
    const panel = new Bench((output) => new Replay(loaded, { ...output, retained }));
    panel.steps('hold Jog', 'receive Drive "FAULT\\n"').panel.close();
    expect(kept).toEqual(expected);
  });
});

describe('the stop command reaches the device', () => {
  test('at a reload, which does not wait for a start', async () => {
    const printer = await new TcpServer().plug();
    const settings = `[ports.com2]\nlink = "${printer.target}"\nsettle_ms = 60000`;
    const { panel, drive } = await jogging('start remote Printer "com2"', { settings });
    drive.say('FAULT\n');
    await printer.accepted();
    panel.station.reload(panel.station.prepared);
    await eventually(() => expect(drive.heard).toBe('RUN\nSTOP\n'));
    // A press that came sooner would count as the second half of a double tap.
    await delay(350);
    panel.station.input({ kind: 'hold', path: 'Jog' });
    await eventually(() => expect(drive.heard).toBe('RUN\nSTOP\nRUN\n'));
  });

  test('after a fault of ESL Panel itself', async () => {
    const { panel, drive } = await jogging();
    vi.spyOn(Panel.prototype, 'receive').mockImplementationOnce(() => [][0].broken);
    drive.say('x');
    expect(await panel.exited).toBe(1);
    await eventually(() => expect(drive.heard).toBe('RUN\nSTOP\n'));
  });

  test('at SIGTERM during a wait', async () => {
    const [drive, keypad] = await Promise.all([new TcpServer().plug(), new TcpServer().plug()]);
    const folder = folderWith({
      'panel.eal': jog('send "waiting\\n" to errorlog wait 50'),
      'panel.toml': `[keypads.Pad]\nlink = "${keypad.target}"\nkeys = [{ code = "J", release = "j", select = "Jog" }]`,
    });
    const process = startEsl(folder, ['run', 'panel.eal', '--headless', '--link', `Drive=${drive.target}`]);
    await Promise.all([keypad.accepted(), drive.accepted()]);
    keypad.say('J');
    await eventually(() => drive.heard === 'RUN\n');
    drive.say('FAULT\n');
    await process.logs('waiting');
    process.child.kill('SIGTERM');
    expect([await process.status, drive.heard]).toEqual([0, 'RUN\nSTOP\n']);
  });
});

describe('timers do not count the time that a link takes to open', () => {
  const TIMEOUT = 'response to timeout 400 milliseconds send "idle\\n" to errorlog';
  const START = 'start remote Drive "com1"';

  test.each([
    ['before the program', ''],
    ['in a start', `response to start ${START}`],
    ['at the first wait', `response to char from keyboard ${START}`],
  ])('%s', async (_, response) => {
    const drive = await new TcpServer().plug();
    const began = performance.now();
    const panel = run({
      'panel.eal': `application Drive\n${response}\n${TIMEOUT}`,
      'panel.toml': `[applications.Drive]\nlink = "${drive.target}"\nsettle_ms = 1000`,
    });
    await panel.logs('idle');
    expect(performance.now() - began).toBeGreaterThan(1380);
  });
});
