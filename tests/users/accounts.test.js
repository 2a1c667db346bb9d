import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Accounts } from '../../main/records/accounts';
import { run } from '../links/running.js';
import { esl, inProject } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { folderWith } from '../support/folders.js';

const PANEL = `
role Operator Engineer
tag integer Limit is 5 range 0 thru 100 logged needs Engineer
page Main entry Limit end page
`;
const users = (folder, [action, ...words], input) =>
  esl(folder, ['users', action, 'panel.eal', ...words, '--state', 'state'], input);
const trail = (folder) =>
  readFileSync(join(folder, 'state/logs/audit.jsonl'), 'utf8').trimEnd().split('\n').map(JSON.parse);
const shows = (panel, text) => eventually(() => expect(panel.screenText()).toContain(text));

async function touch(panel, name, then) {
  panel.station.input({ kind: 'hold', path: name });
  panel.station.input({ kind: 'release' });
  await shows(panel, then);
}

async function logIn(panel, name, password, then) {
  await touch(panel, 'Limit', name);
  await touch(panel, name, 'Cancel');
  panel.type(`${password}\n`);
  await shows(panel, then);
}

test('esl users adds, changes and lists accounts, and each change is in the trail', () => {
  const folder = folderWith({ 'panel.eal': PANEL });
  expect(users(folder, ['list']).stdout).toContain('esl users add');
  expect(users(folder, ['add', 'Night shift', 'Operator'], '4711\n').status).toBe(0);
  expect(users(folder, ['add', 'Lab', 'Operator'], '4711\n').status).toBe(0);
  users(folder, ['passwd', 'lab'], 'long enough\n');
  users(folder, ['role', 'Lab', 'Engineer']);
  users(folder, ['disable', 'Night shift']);
  expect(users(folder, ['list']).stdout).toBe('Night shift  Operator  disabled\nLab          Engineer  password\n');
  expect(trail(folder).map(({ action }) => action)).toEqual(['added', 'added', 'password', 'role', 'disabled']);
  expect(statSync(join(folder, 'state/users')).mode & 0o77).toBe(0);

  for (const [words, input, cause] of [
    [['add', 'NIGHT SHIFT', 'Operator'], '4711\n', 'is taken'],
    [['add', 'Day', 'Boss'], '4711\n', 'Its roles are Operator, Engineer'],
    [['add', 'Day', 'Operator'], '47\n', 'A PIN is 4 to 12 digits'],
    [['add', 'Day', 'Operator'], '', 'A PIN is'],
    [['add', 'a\nb', 'Operator'], '4711\n', 'A name is'],
    [['passwd', 'Lap'], '4711\n', 'no account "Lap"'],
  ])
    expect(users(folder, words, input)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
}, 30_000);

test('a damaged file of accounts is named, and not written over', () => {
  const folder = folderWith({ 'panel.eal': PANEL, 'state/users/accounts.json': '{"version":1,"acc' });
  expect(users(folder, ['add', 'Day', 'Operator'], '4711\n').stderr).toContain('accounts.json: it is damaged');
  expect(readFileSync(join(folder, 'state/users/accounts.json'), 'utf8')).toBe('{"version":1,"acc');
});

test('a panel with no accounts says how to add one, and follows esl users while it runs', async () => {
  const panel = run({ 'panel.eal': PANEL });
  await touch(panel, 'Limit', 'no accounts');
  panel.key('Escape');
  users(panel.folder, ['add', 'Lab', 'Engineer'], '4711\n');
  await eventually(() => expect(trail(panel.folder).at(-1)).toMatchObject({ event: 'account', account: 'Lab' }));
  await logIn(panel, 'Lab', '4711', 'Lab');
  await eventually(() => expect(trail(panel.folder).at(-1).event).toBe('login'));
  users(panel.folder, ['disable', 'Lab']);
  await eventually(() => expect(trail(panel.folder).at(-1)).toMatchObject({ event: 'logout', user: 'Lab' }));
});

test('accounts of version 1 log in; the trail names who changed what, and no file holds the password', async () => {
  const folder = folderWith({ 'panel.eal': PANEL });
  cpSync(inProject('tests/samples/accounts-1.json'), join(folder, 'state/users/accounts.json'));
  const paths = { program: 'panel.eal', state: 'state', record: 'run.steps', errorlog: 'errors.log' };
  const options = Object.fromEntries(Object.entries(paths).map(([name, path]) => [name, join(folder, path)]));
  const panel = run({}, { ...options, logTraffic: true });
  await logIn(panel, 'Lab', 'sesame-wrong', 'Wrong password');
  panel.type('sesame-street\n');
  await shows(panel, 'Too many wrong tries');
  await new Promise((resolve) => setTimeout(resolve, 1100));
  panel.type('sesame-street\n');
  await eventually(() => expect(trail(folder).at(-1).event).toBe('login'));
  await touch(panel, 'Limit', 'Cancel');
  panel.type('42\n');
  await eventually(() => expect(trail(folder).map(({ event }) => event)).toContain('set'));
  await panel.station.close();

  expect(trail(folder).filter(({ event }) => /login|set/.test(event))).toMatchObject([
    { event: 'login-failed', user: '', account: 'Lab', cause: 'Wrong password' },
    { event: 'login-failed' },
    { event: 'login', user: 'Lab', role: 'Engineer' },
    { event: 'set', user: 'Lab', tag: 'Limit', old: 5, new: 42, outcome: 'done' },
  ]);
  const files = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
  expect(files).toEqual(expect.arrayContaining(['state/history.sqlite', 'run.steps']));
  for (const name of files) expect(readFileSync(join(folder, name), 'latin1'), name).not.toMatch(/sesame|"m"|"s"/);
  const replayed = esl(folder, ['replay', 'panel.eal', 'run.steps', '--state', 'again']);
  expect(replayed).toMatchObject({ status: 0, stderr: '' });
  expect(esl(folder, ['export', 'panel.eal', '--state', 'again']).stdout).toContain('Limit,42,good');
}, 30_000);

test('wrong tries are still slowed after a restart', async () => {
  const folder = folderWith({ 'panel.eal': PANEL });
  const accounts = new Accounts(join(folder, 'state/users'), 'a test');
  await accounts.add('Lab', 'Engineer', '4711');
  writeFileSync(accounts.triesPath('Lab'), '{"version":1,"wrong":8}');
  const panel = run({}, { program: join(folder, 'panel.eal'), state: join(folder, 'state') });
  await logIn(panel, 'Lab', '4711', 'Too many wrong tries');
});

test('a login needs only arrows and Enter', async () => {
  const folder = folderWith({ 'panel.eal': PANEL });
  await new Accounts(join(folder, 'state/users'), 'a test').add('Lab', 'Engineer', '5858');
  const panel = run({}, { program: join(folder, 'panel.eal'), state: join(folder, 'state') });
  const press = async (keys) => {
    for (const key of keys.split(' ')) {
      panel.key(key === 'Enter' ? key : `Arrow${key}`);
      await new Promise(setImmediate);
    }
  };
  await shows(panel, 'Log in');
  await press('Down Enter');
  await shows(panel, 'Lab');
  await press('Right Enter Left Right Enter Up Enter Down Enter Up Enter Down Down Right Right Right Enter');
  await eventually(() => expect(trail(folder).at(-1)).toMatchObject({ event: 'login', user: 'Lab' }));
});
