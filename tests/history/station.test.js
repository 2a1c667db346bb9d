import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DirectHistory } from '../../main/records/history/direct-history';
import { READY, run } from '../links/running.js';
import { esl, inProject } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { folderWith, pathsWith } from '../support/folders.js';
import { query } from './reading.js';

const PROGRAM = readFileSync(inProject('tests/samples/history-1.eal'), 'utf8');
const shows = (panel, text) => eventually(() => expect(panel.screenText()).toContain(text));
const exported = (folder, ...words) => esl(folder, ['export', 'panel.eal', '--state', 'state', ...words]);
const untimed = ({ stdout }) =>
  stdout
    .replace(/^\d{4}-\S+?Z/gm, 'T')
    .split('\r\n')
    .slice(0, -1);

function withSample() {
  const folder = folderWith({ 'panel.eal': PROGRAM });
  cpSync(inProject('tests/samples/history-1.sqlite'), join(folder, 'state/history.sqlite'));
  return folder;
}

test('a history of version 1 is exported whole', () => {
  const folder = withSample();
  expect(untimed(exported(folder))).toMatchInlineSnapshot(`
    [
      "time,tag,value,quality",
      "T,Mass,12.5,good",
      "T,Mass,25,good",
      "T,Mass,,bad",
    ]
  `);
  expect(untimed(exported(folder, '--alarms'))).toMatchInlineSnapshot(`
    [
      "time,alarm,event,user",
      "T,Heavy,raised,",
      "T,Heavy,acknowledged,Lab",
    ]
  `);
  expect(untimed(exported(folder, '--journal', 'Lots', '--semicolons'))).toMatchInlineSnapshot(`
    [
      "time;user;Lot;Mass",
      "T;Lab;'=1+1;12,5",
    ]
  `);
  expect(exported(folder, '--tags', 'Mas').stderr).toContain('no tag "Mas"');
  expect(untimed(exported(folder, '--to', '1999-01-01'))).toHaveLength(1);
});

test('the plain sqlite3 shell reads the views while the panel adds to them', async () => {
  const folder = withSample();
  const panel = run({}, { program: join(folder, 'panel.eal'), state: join(folder, 'state') });
  await shows(panel, '=1+1');
  panel.type('B-2\n');
  await shows(panel, 'B-2');
  const shell = (sql) => execFileSync('sqlite3', [join(folder, 'state/history.sqlite'), sql], { encoding: 'utf8' });
  await eventually(() => expect(shell('SELECT Lot, Mass FROM journal_Lots')).toBe('=1+1|12.5\nB-2|\n'));
  expect(shell('SELECT tag, value, quality FROM samples')).toContain('Mass|12.5|good');
  expect(shell('SELECT alarm, event, user FROM alarm_events')).toContain('Heavy|acknowledged|Lab');
});

test('a program without history makes no file', async () => {
  const panel = run({ 'panel.eal': `tag integer Count is 1 page Main readout Count end page ${READY}` });
  await panel.logs('ready');
  await panel.station.close();
  expect(existsSync(join(panel.folder, 'state/history.sqlite'))).toBe(false);
});

test('a damaged file is announced and kept, and the panel stores anew', async () => {
  const panel = run({ 'panel.eal': PROGRAM, 'state/history.sqlite': 'no database'.repeat(500) });
  await shows(panel, 'The history file was damaged');
  panel.type('C-3\n');
  await shows(panel, 'C-3');
  await panel.station.close();
  const state = join(panel.folder, 'state');
  const kept = readdirSync(state).find((name) => name.includes('.damaged-'));
  expect(readFileSync(join(state, kept), 'utf8')).toBe('no database'.repeat(500));
  expect(query(join(state, 'history.sqlite'), 'SELECT Lot FROM journal_Lots')).toEqual([['C-3']]);
});

test('the Export key writes to the export folder, or says why not', async () => {
  const panel = run({ 'panel.eal': PROGRAM, 'panel.toml': '[history]\nexport_folder = "stick"\n' });
  const press = () => ['hold', 'release'].forEach((kind) => panel.station.input({ kind, path: 'Export' }));
  panel.type('D-4\n');
  await shows(panel, 'D-4');
  press();
  await shows(panel, 'Not exported');
  const stick = join(panel.folder, 'stick');
  mkdirSync(stick);
  await new Promise((resolve) => setTimeout(resolve, 500));
  press();
  await shows(panel, 'Exported to');
  expect(readFileSync(join(stick, readdirSync(stick)[0]), 'utf8')).toContain(',D-4,');
});

test('a clock that is set back or ahead loses nothing, and only running time purges', () => {
  const DAY = 86_400_000;
  const path = pathsWith()('history.sqlite');
  const runFor = (days, time, value) => {
    const history = new DirectHistory(
      path,
      { keepDays: 10, maxMb: 100 },
      { trouble: expect.fail, damaged: expect.fail },
    );
    history.storeSample({ time, tag: 'Mass', kind: 'good', value });
    for (let day = 0; day < days; day++) history.pulse(time + day * DAY, DAY);
    history.close();
    return query(path, 'SELECT value FROM samples').flat().sort();
  };
  runFor(1, 20_000 * DAY, 1);
  runFor(1, 20_000 * DAY, 2);
  runFor(1, 0, 3);
  expect(runFor(1, 40_000 * DAY, 4)).toEqual([1, 2, 3, 4]);
  expect(runFor(9, 20_010 * DAY, 5)).not.toContain(1);
});

test('with a full disk the panel says so and goes on, and later stores what it has held', async () => {
  const state = folderWith({});
  const path = join(state, 'history.sqlite');
  symlinkSync('/dev/full', path);
  const panel = run({ 'panel.eal': PROGRAM }, { state });
  panel.type('E-5\n');
  await shows(panel, 'History cannot be stored');
  await shows(panel, 'E-5');
  rmSync(path);
  await panel.logs('is being written again');
  expect(query(path, 'SELECT Lot FROM journal_Lots')).toEqual([['E-5']]);
});
