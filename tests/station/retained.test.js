import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { decodeRetained } from '../../main/records/retained/retained-format';
import { run } from '../links/running.js';
import { esl, inProject } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { folderWith } from '../support/folders.js';

const COUNTER = `retained integer Count
response to start send "count " Count "\\n" to errorlog
response to line from keyboard
    copy (Count + 1) to Count
    send "now " Count "\\n" to errorlog
`;

const inStore = (folder, name = '') => join(folder, 'state', 'retained', name);
const read = (path) => fs.readFileSync(path, 'utf8');
const onDisk = (folder) => decodeRetained(read(inStore(folder, 'values.jsonl'))).contents.values;
const keptCopies = (folder) => fs.readdirSync(inStore(folder)).filter((name) => name.startsWith('damaged-'));

function runOnce(folder, input = '', source) {
  if (source) fs.writeFileSync(join(folder, 'panel.eal'), source);
  return esl(folder, ['run', 'panel.eal', '--headless', '--state', 'state'], input);
}

function countedTo(count) {
  const folder = folderWith({ 'panel.eal': COUNTER });
  runOnce(folder, '\n'.repeat(count));
  return folder;
}

function withSample(program = read(inProject('tests/samples/retained-1.eal'))) {
  return folderWith({
    'panel.eal': program,
    'state/retained/values.jsonl': read(inProject('tests/samples/retained-1.jsonl')),
  });
}

test("values outlive the run, in the user's data folder unless --state names another", () => {
  const folder = folderWith({ 'panel.eal': COUNTER });
  const runPlain = () => esl(folder, ['run', 'panel.eal', '--headless'], '\n').stderr;
  expect([runPlain(), runPlain()]).toEqual(['count 0\nnow 1\n', 'count 1\nnow 2\n']);
  expect(fs.readdirSync(join(process.env.XDG_DATA_HOME, 'esl-panel'))).toEqual([expect.stringMatching(/^panel-/)]);
  expect(runOnce(folder).stderr).toBe('count 0\n');
});

test('a change made just before an exit is kept', () => {
  const folder = folderWith({ 'panel.eal': `${COUNTER}    exit 3\n` });
  expect(runOnce(folder, '\n').status).toBe(3);
  expect(runOnce(folder).stderr).toBe('count 1\n');
});

test('a file in the first format still opens, with the changes that follow its first line', () => {
  expect(runOnce(withSample()).stderr).toBe('3 Zoë "B" 2.5 7 30\n');
});

test('a value of another type is set aside, and is there when the type comes back', () => {
  const folder = countedTo(2);
  const asText = 'retained string Count is "new"\nresponse to start\n send Count "\\n" to errorlog\n copy "x" to Count';
  expect(runOnce(folder, '', asText).stderr).toMatch(
    /^warning: retained Count was integer and is now string.*\nnew\n$/,
  );
  expect(runOnce(folder).stderr).toBe('x\n');
  runOnce(folder, '', 'retained integer Other\nresponse to start copy 1 to Other');
  expect(runOnce(folder, '', COUNTER).stderr).toMatch(/set aside.*\ncount 2\n$/);
});

test.each([
  ['emptied', () => ''],
  ['cut short', (text) => text.slice(0, 150)],
  ['filled with zeros', (text) => '\0'.repeat(text.length)],
  ['changed in one digit', (text) => text.replace('"value":2', '"value":7')],
  ['changed in its version', (text) => text.replace('"version":1', '"version":9')],
])('a file that was %s gives way to the last good copy, and is kept', (_how, spoil) => {
  const folder = countedTo(2);
  const spoilt = spoil(read(inStore(folder, 'values.jsonl')));
  fs.writeFileSync(inStore(folder, 'values.jsonl'), spoilt);
  expect(runOnce(folder).stderr).toMatch(/^warning: .*values\.jsonl is damaged, .* last good copy\ncount 2\n$/);
  expect(keptCopies(folder).map((name) => read(inStore(folder, name)))).toEqual([spoilt]);
  expect(runOnce(folder).stderr, 'it has been mended').toBe('count 2\n');
});

test('a damaged change ends the reading, so that no mixture of responses is left', () => {
  const folder = withSample();
  const path = inStore(folder, 'values.jsonl');
  fs.writeFileSync(path, read(path).replace('"value":2}', '"value":9}'));
  expect(runOnce(folder).stderr).toMatch(/is damaged.*\n1 Zoë "B" 2.5 7 10\n$/);
});

test('with no good copy the panel starts afresh, and keeps both bad ones', () => {
  const folder = countedTo(2);
  for (const name of ['values.jsonl', 'backup.jsonl']) fs.writeFileSync(inStore(folder, name), '{"form');
  expect(runOnce(folder).stderr).toMatch(/start afresh\ncount 0\n$/);
  expect(keptCopies(folder)).toHaveLength(2);
});

test('values in a newer format are refused and left alone', () => {
  const newer = '{"format":"esl-panel retained values","version":2}\n';
  const folder = folderWith({ 'panel.eal': COUNTER, 'state/retained/values.jsonl': newer });
  expect(runOnce(folder, '\n')).toMatchObject({ status: 1, stderr: expect.stringContaining('format 2; upgrade') });
  expect(read(inStore(folder, 'values.jsonl'))).toBe(newer);
});

test('a fast counter is written each second, in few and small writes, and a big array beside it only once', async () => {
  const began = performance.now();
  const { folder } = run({
    'panel.eal': `retained integer Count\nretained integer Table[20000]
response to interval 10 milliseconds copy (Count + 1) to Count`,
  });
  const lines = () => read(inStore(folder, 'values.jsonl')).trim().split('\n');
  const seenAt = [];
  await eventually(() => {
    seenAt[lines().length] ??= performance.now();
    return seenAt.length > 5;
  });
  const [whole, ...changes] = lines();
  expect(changes.length).toBeLessThanOrEqual((performance.now() - began) / 700);
  expect(whole.length).toBeGreaterThan(40_000);
  expect(Math.max(...changes.map(({ length }) => length))).toBeLessThan(200);
  expect(onDisk(folder).Count.value).toBeGreaterThan(changes.length);
  // A busy machine lengthens some of the gaps, which is not the store's doing.
  expect(Math.min(...seenAt.map((time, n) => seenAt[n + 1] - time).filter(Boolean))).toBeLessThan(1000);
});

test('a value that is set to what it was is not written again', () => {
  const folder = countedTo(1);
  const before = fs.statSync(inStore(folder, 'values.jsonl'));
  runOnce(folder, '\n', 'retained integer Count\nresponse to line from keyboard copy 1 to Count');
  expect(fs.statSync(inStore(folder, 'values.jsonl'))).toMatchObject({ ino: before.ino, mtimeMs: before.mtimeMs });
});

test('a full disk is told to the operator and the log, and the values are stored once there is room', async () => {
  const panel = run({ 'panel.eal': COUNTER });
  fs.mkdirSync(inStore(panel.folder), { recursive: true });
  fs.symlinkSync('/dev/full', inStore(panel.folder, 'values.jsonl.part'));
  const screens = [];
  panel.onChange = () => screens.push(panel.screenText());
  panel.type('\n');
  await panel.logs('retained: the disk is full; the panel goes on');
  panel.type('\n');
  await panel.logs('is being written again');
  await eventually(() => expect(onDisk(panel.folder).Count.value).toBe(2));
  expect(screens).toContain('Retained values cannot be stored: the disk is full');
  expect(panel.screenText()).toBe('');
});

test('a replay uses stored values only with --state, and a recording brings its own', () => {
  const folder = countedTo(2);
  fs.writeFileSync(join(folder, 'one.steps'), 'receive keyboard "\\n"\n');
  const replay = (...words) => esl(folder, ['replay', 'panel.eal', ...words]).stdout;
  expect(replay('one.steps')).toBe('count 0\nnow 1\n');
  expect(replay('one.steps', '--state', 'state')).toBe('count 2\nnow 3\n');
  esl(folder, ['run', 'panel.eal', '--headless', '--state', 'state', '--record', 'run.steps'], '\n');
  expect(replay('run.steps')).toBe('count 3\nnow 4\n');
});

test("a value that is changed only through a subroutine's parameter is stored", () => {
  const folder = folderWith({
    'panel.eal': `retained integer Count
subroutine Raise(integer: N) is
    begin guarded
        response to line from keyboard
            copy (N + 1) to N
            leave block
    end
response to start
    send "count " Count "\\n" to errorlog
    call Raise(Count)`,
  });
  runOnce(folder, '\n');
  expect(runOnce(folder).stderr).toBe('count 1\n');
});
