import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Panel } from '../../main/runtime/panel';
import { Pty, TcpServer } from '../links/far-ends.js';
import { ECHO, programLines, READY, run } from '../links/running.js';
import { esl, inProject } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { folderWith } from '../support/folders.js';

const read = (path) => readFileSync(path, 'utf8');

function record(files, options) {
  const steps = join(folderWith(), 'run.steps');
  return Object.assign(run(files, { ...options, record: steps }), { steps });
}

/** Ends the run, and gives its log once the replay has given the same. */
async function expectSameReplay(panel, stream = 'stdout') {
  await panel.station.close();
  const replay = esl(panel.folder, ['replay', 'panel.eal', panel.steps]);
  expect(replay.status, replay.stderr).toBe(0);
  expect(programLines(replay[stream])).toEqual(panel.lines());
  return replay[stream];
}

test('a run of the weigh station, with touches and a pulled cable, replays to the same trace', async () => {
  const example = (name) => read(inProject(`assets/examples/weigh-station/${name}`));
  // With the trace on, the log holds every statement that is performed.
  const program = example('weigh-station.eal').replace(/^response to start\n/m, '$& turn trace on\n');
  const pty = await new Pty().plug();
  let grams = 100;
  let replied = Promise.resolve();
  // Each reply comes in two pieces. Commands that arrive together must not mix theirs.
  pty.onLine = (command) => {
    replied = replied.then(async () => {
      pty.say(command === 'T\r' ? 'T S   ' : 'S S   ');
      await delay(grams % 7);
      pty.say(`${++grams}.25 g\r\n`);
    });
  };
  const panel = record({ 'panel.eal': program, 'look.inc': example('look.inc') }, { links: [['Scale', pty.path]] });
  const touchTare = () => {
    for (const phase of ['down', 'up']) {
      panel.station.input({ kind: 'pointer', phase, id: 1, device: 'touchscreen', x: 300, y: 414 });
    }
  };
  const readings = () => panel.log().split('Running action ShowWeight').length;
  const twoMoreReadings = (before = readings()) => eventually(() => readings() >= before + 2);
  await twoMoreReadings();
  touchTare();
  await panel.logs('Tare set');
  await pty.unplug();
  await panel.logs('unplugged');
  touchTare();
  await panel.logs('The scale is not connected');
  await pty.plug();
  await twoMoreReadings();
  expect((await expectSameReplay(panel, 'stderr')).split('\n').length).toBeGreaterThan(100);
});

test('races between timers, timeouts and a device come out the same, and so does the time of day', async () => {
  const program = `application Device\ninteger Ticks Seed
interrupt response to interval 13 milliseconds copy (Ticks + 1) to Ticks
response to interval 10 milliseconds
    send "?\\n" to Device
    begin guarded
        response to line from Device
            send Seed " " date " " time " tick " Ticks " " input to errorlog
            leave block
        response to timeout 10 milliseconds
            send "late at " Ticks "\\n" to errorlog
            wait 3 milliseconds
            leave block
    end`;
  const far = await new TcpServer().plug();
  let count = 0;
  far.onLine = () => setTimeout((reply) => far.say(reply), 5 + (count % 10), `${++count}\n`);
  const panel = record({ 'panel.eal': program }, { links: [['Device', far.target]], overrides: [['Seed', '42']] });
  await eventually(() => count > 80);
  expect(await expectSameReplay(panel)).toMatch(/^42 .* tick .*late at/ms);
});

test('a failed start, a rejected send, keys and soft keys are all replayed', async () => {
  const far = await new TcpServer().plug();
  await far.unplug();
  const program = `${ECHO}key Go at position 10 10 box 40 40
response to Go send "go\\n" to errorlog
response to start
    start remote Device "com1"
    send "start " errorlevel "\\n" to errorlog`;
  const settings = `[ports.com1]\nlink = "${far.target}"\n[keyboard]\nkeys = [{ code = "F5", select = "Go" }]`;
  const panel = record({ 'panel.eal': program, 'panel.toml': settings });
  await panel.logs('start 1');
  await far.plug();
  await panel.logs('up\n');
  panel.type('a "#\\\n€\n');
  panel.key('F5');
  await far.accepted();
  far.say(`${String.fromCharCode(...Array(256).keys())}end\n`);
  await panel.logs('end\n');
  expect(await expectSameReplay(panel)).toContain('start 1\nup\nsent 0\nsent 1\ngo\n');
});

test('what is typed as a password is not recorded, even if its last key is let go late', async () => {
  const secret = vi.spyOn(Panel.prototype, 'takesSecret', 'get').mockReturnValue(true);
  onTestFinished(() => secret.mockRestore());
  const panel = record({ 'panel.eal': ECHO });
  panel.key('Shift', 'down');
  panel.key('Q', undefined, { code: 'KeyQ', shift: true });
  panel.key('z', 'down', { code: 'KeyZ' });
  panel.key('Enter');
  await panel.logs('sent');
  secret.mockReturnValue(false);
  panel.key('z', 'up', { code: 'KeyZ' });
  panel.key('x', 'down');
  await panel.station.close();
  const events = [...read(panel.steps).matchAll(/^input (.*"key".*)/gm)].map(([, json]) => JSON.parse(json));
  expect(events.map(({ key }) => key)).toEqual(['*', '*', '*', 'Enter', 'Enter', '*', 'x']);
  expect(events.filter(({ code, shift }) => code || shift)).toEqual([]);
});

test.each([
  [
    'touched',
    (panel, { x, y }) =>
      ['down', 'up'].forEach((phase) =>
        panel.station.input({ kind: 'pointer', phase, id: 1, device: 'touchscreen', x, y }),
      ),
  ],
  ['reached by arrows', (panel, { keys }) => keys.split(' ').forEach((key) => panel.key(key))],
])('a password that is %s on the on-screen keys is replayed as zeros', async (_, strike) => {
  const panel = record({
    'panel.eal': `primary dialog region Form size 320 240 at 0 0
      password entry field Pin size 100 20 at 0 220 in Form validation is numberonly
      response to Pin send "pin " text of Pin "\\n" to errorlog`,
    'panel.toml': '[display]\non_screen_keys = true',
  });
  strike(panel, { x: 100, y: 20, keys: 'ArrowDown Enter' });
  strike(panel, { x: 30, y: 70, keys: 'ArrowUp ArrowLeft Enter' });
  strike(panel, { x: 100, y: 70, keys: 'ArrowRight Enter' });
  strike(panel, { x: 240, y: 210, keys: 'ArrowUp ArrowRight ArrowRight Enter' });
  await panel.logs('pin ****');
  await panel.station.close();
  expect(read(panel.steps)).not.toMatch(/"y":70|Arrow(Up|Left|Right)/);
  expect(esl(panel.folder, ['replay', 'panel.eal', panel.steps]).stdout).toBe('pin 00\n');
});

test('an earlier recording is kept, and another file is never overwritten', () => {
  const folder = folderWith({ 'panel.eal': ECHO + READY });
  const recordTo = (file, input) => esl(folder, ['run', 'panel.eal', '--headless', '--record', file], input);
  for (const input of ['first\n', 'second\n']) recordTo('run.steps', input);
  expect(read(join(folder, 'run.steps.previous'))).toContain('receive keyboard "first\\n"');
  expect(esl(folder, ['replay', 'panel.eal', 'run.steps']).stdout).toBe('ready\nsent 1\n');
  expect(recordTo('panel.eal').stderr).toContain('it holds something other than a recording');
});

test('a recording in the first format still replays', () => {
  const { status, stdout } = esl(inProject('tests/samples'), ['replay', 'recording-1.eal', 'recording-1.steps']);
  expect([status, stdout]).toEqual([0, read(inProject('tests/samples/recording-1.txt'))]);
});

test.each([
  ['recording 99', 'a recording in format 99; upgrade'],
  ['recording 1\nlaunch\nstarted Device', 'run.steps:3: error: the program is not starting Device here'],
  ['started Device', 'belongs in a recording'],
  ['input {"kind":"key"}', 'expected an event such as'],
  ['clock "tomorrow"', 'expected a local time'],
])('the steps %j are refused', (steps, message) => {
  const folder = folderWith({ 'panel.eal': ECHO, 'run.steps': steps });
  expect(esl(folder, ['replay', 'panel.eal', 'run.steps']).stderr).toContain(message);
});
