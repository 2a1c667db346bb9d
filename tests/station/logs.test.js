import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Pty, TcpServer } from '../links/far-ends.js';
import { ECHO, READY, run, runEcho } from '../links/running.js';
import { esl, inProject } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { folderWith } from '../support/folders.js';

const read = (path) => fs.readFileSync(path, 'utf8');
const logsOf = (folder, name = '') => join(folder, 'state', 'logs', name);
const entriesIn = (path) =>
  read(path)
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
const trailOf = (folder) => entriesIn(logsOf(folder, 'audit.jsonl'));
const runOnce = (folder, input) => esl(folder, ['run', 'panel.eal', '--headless', '--state', 'state'], input);

function touch(panel, x, y) {
  for (const phase of ['down', 'up']) panel.station.input({ kind: 'pointer', phase, id: 1, device: 'mouse', x, y });
}

test('the audit trail has selections, sends and links as the sample of its first format has them', async () => {
  const pty = await new Pty().plug();
  const panel = run({
    'panel.eal': `screen size 200 100\n${ECHO + READY}
key Tare at position 0 0 solid box 100 100
key Idle at position 100 0 solid box 100 100
response to Tare send "T\\r\\n" to Device`,
    'panel.toml': `[applications.Device]\nlink = "${pty.path}"\nretry_ms = 20`,
  });
  await panel.logs('ready');
  touch(panel, 50, 50);
  await eventually(() => trailOf(panel.folder).some(({ event }) => event === 'sent'));
  touch(panel, 150, 50);
  panel.type('?\n?\n?\n');
  await eventually(() => pty.heard === 'T\r\n?\n?\n?\n');
  await pty.unplug();
  await panel.logs('down\n');
  panel.type('lost\n');
  await panel.logs('sent 1');
  await pty.plug();
  await panel.logs('up\n');
  await panel.station.close();
  const varying = {
    time: expect.stringMatching(/^\d{4}-.*Z$/),
    program: expect.any(String),
    release: expect.any(String),
    cause: expect.any(String),
  };
  const loosely = (entry) =>
    Object.fromEntries(Object.entries(entry).map(([key, value]) => [key, varying[key] ?? value]));
  const first = entriesIn(inProject('tests/samples/audit-1.jsonl'));
  expect(trailOf(panel.folder)).toMatchObject(first.map((entry) => ({ ...loosely(entry), version: 2, user: '' })));
});

test('a trail is carried on, even after a line that a power cut left unfinished', () => {
  const earlier = `${read(inProject('tests/samples/audit-1.jsonl'))}{"version":1,"ti`;
  const folder = folderWith({ 'panel.eal': 'response to start exit 4', 'state/logs/audit.jsonl': earlier });
  runOnce(folder);
  const [kept, added] = read(logsOf(folder, 'audit.jsonl')).split(/(?<="ti)\n/);
  expect(kept).toBe(earlier);
  expect(
    added
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([{ event: 'started' }, { event: 'stopped', status: 4 }]);
});

test('both logs rotate within their caps, and keep the latest lines whole and in order', () => {
  const folder = folderWith({
    'panel.eal': `application Device\nresponse to line from keyboard\n send input to errorlog\n send input to Device`,
    'sink.eal': 'application Panel',
    'panel.toml': '[logs]\nlog_kb = 100\naudit_kb = 200\n[applications.Device]\nlink = "sim:sink.eal"',
  });
  const lines = Array.from({ length: 3000 }, (_, n) => `line ${n} ${'.'.repeat(40)}`);
  runOnce(folder, `${lines.join('\n')}\n`);
  const oldestFirst = (stem, end) =>
    ['.4', '.3', '.2', '.1', ''].map((age) => read(logsOf(folder, `${stem}${age}.${end}`))).join('');
  const [log, trail] = [oldestFirst('panel', 'log'), oldestFirst('audit', 'jsonl')];
  expect(fs.readdirSync(logsOf(folder))).toHaveLength(11);
  for (const [text, cap] of [
    [log, 100 * 1024],
    [trail, 200 * 1024],
  ]) {
    expect(text.length).toBeLessThanOrEqual(cap);
    expect(text.length).toBeGreaterThan(0.75 * cap);
  }
  const logged = log
    .trimEnd()
    .split('\n')
    .map((line) => line.replace(/^\S+Z /, ''));
  const sent = trail
    .trimEnd()
    .split('\n')
    .flatMap((line) => JSON.parse(line).text?.trim() ?? []);
  for (const each of [logged, sent]) expect(each).toEqual(lines.slice(-each.length));
});

test('with a full disk the panel goes on and says so, and the trail later counts what it lost', async () => {
  const state = join(folderWith(), 'state');
  const trail = join(state, 'logs', 'audit.jsonl');
  fs.mkdirSync(join(state, 'logs'), { recursive: true });
  fs.symlinkSync('/dev/full', trail);
  const far = await new TcpServer().plug();
  const panel = await runEcho(far, '', { state });
  expect(panel.screenText()).toBe('The audit trail cannot be stored: the disk is full');
  fs.rmSync(trail);
  let count = 0;
  await eventually(() => {
    panel.type(`${count++}\n`);
    return fs.existsSync(trail);
  });
  expect(entriesIn(trail)[0]).toMatchObject({ event: 'lost', count: expect.any(Number) });
  expect(panel.log().match(/audit\.jsonl: the disk is full/g)).toHaveLength(1);
  expect(panel.screenText()).toBe('');
  await eventually(() => far.heard.startsWith('0\n'));
});

test("a program cannot change the station's own records", () => {
  const folder = folderWith({
    'panel.eal': `textual region Note size 10 2 at position 0 0
response to start
    write Note to file "state/logs/audit.jsonl"
    write Note to file "state/logs/own.txt"`,
  });
  expect(runOnce(folder).stderr).toMatch(/^[^\n]*audit\.jsonl": it belongs to the station's own records\n$/);
  expect(trailOf(folder)).toHaveLength(2);
});
