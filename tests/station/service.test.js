import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Pty, TcpServer } from '../links/far-ends.js';
import { ECHO, READY } from '../links/running.js';
import { esl } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { folderWith } from '../support/folders.js';
import { Viewed } from './viewed.js';

/** For 4711, as the first release printed it. */
const PIN =
  '[service]\npin = "scrypt:4096216ac81f7f7482944b2f73aa6536:259ebebf396646d65b0df8d1bcbb75e89fcd4f808855e976c7e85db56a30057d"\n';
const JOG = `screen size 800 480\n${ECHO + READY}
key Jog at position 0 0 solid box 800 480
response to Jog
    on button1 down send "jog\\n" to errorlog
    on button1 up send "halt\\n" to errorlog
`;

async function kiosk(settings = PIN, options = {}, files = {}) {
  const panel = new Viewed({ 'panel.eal': JOG, 'panel.toml': settings, ...files });
  await panel.run({ display: 'kiosk', ...options }).logs('ready');
  return panel;
}

function ownClock() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'performance'] });
  onTestFinished(() => vi.useRealTimers());
}

const serviceActions = (panel) =>
  [...panel.read('state/logs/audit.jsonl').matchAll(/"action":"(.*?)"/g)].map(([, action]) => action);

test('by touch alone: a long press, the PIN, links, traffic, errors, a restart and a quit', async () => {
  const far = await new TcpServer().plug();
  const panel = await kiosk(`${PIN}[applications.Device]\nlink = "${far.target}"`);
  const enter = async () => {
    panel.finger('down', 20, 20);
    await panel.shows('Enter the PIN');
    panel.finger('up', 20, 20);
    panel.touch('4', '7', '9');
    panel.press('Backspace');
    panel.touch('1', '1', 'Done');
    await panel.shows('Traffic');
  };
  await enter();
  expect(panel.read('panel.log'), 'what was held is let go, and no later touch gets through').toBe(
    'ready\njog\nhalt\n',
  );
  expect(panel.text).toContain(`Connected\nDevice: 127.0.0.1`);
  far.say('12.5 \xb5g\r\n');
  await panel.logs('got 12.5');
  panel.touch('Traffic');
  await panel.shows('from Device\n"12.5 \\xB5g\\r\\n"');
  await far.unplug();
  panel.touch('Errors');
  await panel.shows('warning: Device: not connected');
  panel.touch('Links');
  expect(panel.text).toContain('Down\nDevice');

  writeFileSync(join(panel.folder, 'panel.eal'), JOG.replace('ready', 'anew'));
  panel.touch('Restart', 'Yes');
  await panel.logs('anew');
  expect(panel.text).toBe('');
  await enter();
  await panel.touchSlowly('Quit', 'No');
  expect(panel.ending).toBeUndefined();
  await panel.touchSlowly('Quit', 'Yes');
  expect(panel.ending).toBe('quit');
  expect(serviceActions(panel)).toEqual(['opened', 'restart', 'closed', 'opened', 'quit']);
});

test('by the arrows and Enter of a serial keypad alone, which leave no trace of the PIN', async () => {
  const pty = await new Pty().plug();
  const keys = ['up', 'down', 'left', 'right', 'enter'].map((key) => `{ code = "${key[0]}", key = "${key}" }`);
  const keypad = `[keypads.pad]\nlink = "${pty.path}"\ndebounce_ms = 0\nkeys = [${keys}, { code = "j", select = "Jog" }]`;
  const record = join(folderWith({}), 'run.steps');
  const panel = await kiosk(PIN + keypad, { record, logTraffic: true });
  await eventually(() => panel.viewer.station.links()[0].state === 'up');
  pty.say('ududlrlr');
  await panel.shows('Enter the PIN');
  expect(panel.ringed).toBe('5');
  // From 5 to 4, 7, 1 twice, and Done.
  pty.say('jle' + 'ue' + 'ddee' + 'rrrre');
  await panel.shows('Traffic');
  pty.say('re');
  await panel.shows('from pad');
  pty.say('uurr');
  await eventually(() => panel.ringed === 'Close');
  pty.say('e');
  await eventually(() => panel.text === '');
  await panel.viewer.close();
  expect(panel.read('panel.log')).not.toMatch(/jog|pad < ".*e/);
  expect(panel.read('state/logs/panel.log')).toContain('pad < "*"');
  expect(readFileSync(record, 'utf8')).not.toMatch(/Enter|hold/);
});

test('each wrong PIN doubles the wait, even across a restart, and the right one does not cut it short', async () => {
  const panel = await kiosk(PIN, {}, { 'state/lock/wrong-pins.json': '{"version":1,"wrong":6}\n' });
  const attempt = (pin) => [...pin, 'Enter'].forEach((key) => panel.press(key));
  const skip = vi.spyOn(performance, 'now');
  onTestFinished(() => skip.mockRestore());
  panel.chord();
  expect(panel.text).toMatch(/Try again in [1-3]\d s/);
  attempt('4711');
  expect(panel.read('state/lock/wrong-pins.json')).toContain(':6}');
  skip.mockReturnValue(Math.ceil(performance.now()) + 32_000);
  for (let count = 0; count < 4; count++) panel.press('Backspace');
  attempt('0000');
  await panel.shows('That PIN is wrong. Try again in 64 s.');
  expect(panel.read('state/lock/wrong-pins.json')).toBe('{"version":1,"wrong":7}\n');
  skip.mockReturnValue(performance.now() + 64_000);
  attempt('4711');
  await panel.shows('Traffic');
  expect(serviceActions(panel)).toEqual(['wrong-pin', 'opened']);
  expect(() => panel.read('state/lock/wrong-pins.json')).toThrow('ENOENT');
});

test('a kiosk with no PIN stays shut, and a window needs none', async () => {
  const [shut, open] = [await kiosk(''), await kiosk(PIN, { display: 'window' })];
  for (const panel of [shut, open]) panel.chord();
  expect(shut.text).toMatch(/no service PIN/);
  expect(shut.text).not.toMatch(/Quit|Restart/);
  expect(open.text).toMatch(/Restart\nQuit/);
  open.press('Escape');
  expect(open.text).toBe('');
});

test('only a press that stays in the chosen corner opens it, and left alone it closes again', async () => {
  const panel = await kiosk(`${PIN}corner = "bottom-right"`);
  ownClock();
  const after = (milliseconds, ...events) => {
    for (const event of events) panel.finger(...event);
    vi.advanceTimersByTime(milliseconds);
    return panel.text;
  };
  expect(after(5000, ['down', 20, 20])).toBe('');
  expect(after(2900, ['up', 20, 20], ['down', 790, 470])).toBe('');
  expect(after(5000, ['move', 600, 470])).toBe('');
  expect(after(5000, ['up', 600, 470], ['down', 790, 470], ['cancel', 790, 470])).toBe('');
  expect(after(3000, ['down', 790, 470], ['move', 780, 460])).toContain('PIN');
  expect(after(31_000, ['up', 780, 460])).toBe('');
  vi.useRealTimers();
});

test('"esl pin" prints a salted hash that opens the screen, and a bare PIN is refused without being shown', async () => {
  const folder = folderWith({ 'panel.eal': READY, 'panel.toml': '[service]\npin = "90210"' });
  const [first, second] = [1, 2].map(() => esl(folder, ['pin'], '90210\n').stdout);
  expect(first).not.toBe(second);
  const panel = await kiosk(first);
  panel.chord();
  for (const key of [...'90210', 'Enter']) panel.press(key);
  await panel.shows('Traffic');
  expect(esl(folder, ['pin'], '12\n')).toMatchObject({ status: 2, stdout: '', stderr: 'A PIN is 4 to 12 digits.\n' });
  const { status, stderr } = esl(folder, ['run', 'panel.eal', '--headless']);
  expect([status, stderr]).toEqual([
    2,
    'panel.toml: error: service.pin must be the hash that "esl pin" prints, never the PIN itself\n',
  ]);
});
