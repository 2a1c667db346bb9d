import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { folderFiles } from '../../main/project/files/folders';
import { ScratchLayer } from '../../main/project/files/scratch-layer';
import { runCase } from '../../main/tools/cases/run-case';
import { MAIN } from '../support/bench';
import { esl } from '../support/command';
import { folderWith } from '../support/folders';

const faultsOf = (text, files) => runCase(join(folderWith({ ...files, 'a.case': text }), 'a.case')).faults.join('\n');

const contentOf = (folder) =>
  readdirSync(folder, { recursive: true })
    .sort()
    .map((name) => [name, statSync(join(folder, name)).isFile() && readFileSync(join(folder, name), 'latin1')]);

describe("a case's changes to files are its own", () => {
  const PANEL = `include "fileio.inc"
    ${MAIN}
    integer Id Runs
    string Report is "report.csv" Old is "old.txt" Made is "made" Far is "../shared/far.txt" Here is "." Text
    string Append is "append" Read is "read" Row is "PASS"
    response to start
        call OpenFile(Id, Report, Append) call WriteString(Id, Row) call CloseFile(Id)
        call OpenFile(Id, Far, Append) call WriteString(Id, Row) call CloseFile(Id)
        call DeleteFile(Old)
        call CreateDirectory(Made)
        write Main to file "screen.bmp"
        call GetFullPath(Report, Text)
        call OpenFile(Id, Text, Read)
        call ReadNext(Id, Text)
        while (errorlevel = 0) loop send Text ";" to errorlog call ReadNext(Id, Text) end loop
        call ListDirectory(Here, Text) send "\\n" Text "\\n" to errorlog
        save program as "kept.web"
        change to program "next"`;
  const FILES = {
    'panel/panel.eal': PANEL,
    'panel/panel.toml': '[program]\nfolders = ["../shared"]',
    'panel/next.eal': 'include "next.inc"',
    'panel/next.inc': 'response to start send "next\\n" to errorlog',
    'panel/report.csv': 'real\r\n',
    'panel/old.txt': 'old',
    'shared/far.txt': 'far\r\n',
  };
  const LISTING = 'made\nnext.eal\nnext.inc\npanel.eal\npanel.toml\nreport.csv\nscreen.bmp\nnext\n';

  test('it sees them, and neither the disk nor the next case does', () => {
    const text = `--- program panel/panel.eal\n--- log\nreal;PASS;\n${LISTING}`;
    const folder = folderWith({ ...FILES, 'a.case': text, 'b.case': text });
    const before = contentOf(folder);
    expect(esl(folder, ['test', '--strict'])).toEqual({ status: 0, stdout: '2 passed, 0 failed\n', stderr: '' });
    expect(contentOf(folder)).toEqual(before);
  });

  test('its own file stands in place of the real one, but not of the settings', () => {
    const using = (name) => `--- program panel/panel.eal\n--- file ${name}\nown\n--- log\nown;PASS;\n${LISTING}`;
    expect(faultsOf(using('report.csv'), FILES)).toBe('');
    expect(faultsOf(using('panel.toml'), FILES)).toContain('runs with its own settings');
  });

  test('it can change to a program that it has saved', () => {
    const panel = `integer N
      response to start copy (N + 1) to N send N "\\n" to errorlog
      response to char from keyboard save program as "kept.web" change to program "KEPT"`;
    expect(faultsOf('--- program p.eal\n--- steps\ntype "x"\n--- log\n1\n2\n', { 'p.eal': panel })).toBe('');
  });

  test('any sequence of changes has the results that it has on real files', () => {
    const start = { 'a.txt': 'one\n', 'sub/b.txt': 'two\n', 'sub/deep/c.txt': 'three\n' };
    const names = ['.', 'a.txt', 'A.TXT', 'new', 'NEW/x', 'sub', 'SUB\\b.txt', 'sub/deep', 'sub/deep/c.txt', 'a.txt/x'];
    const verbs = ['readText', 'list', 'remove', 'makeFolder', 'removeFolder', 'create', 'replace', 'append'];
    const perform = (files, [verb, name]) => {
      try {
        return verb in files ? files[verb](name) : files.writeText(name, `${verb}\n`, verb);
      } catch ({ message }) {
        return message;
      }
    };
    const base = folderWith(start);
    const before = contentOf(base);
    const steps = fc.array(fc.tuple(fc.constantFrom(...verbs), fc.constantFrom(...names)), { minLength: 30 });
    const property = fc.property(steps, (given) => {
      const folders = { state: folderWith(), allowed: [] };
      const real = folderFiles({ ...folders, base: folderWith(start) });
      const layered = folderFiles({ ...folders, base, layer: new ScratchLayer(folders.state, [base]) });
      for (const step of given) expect(perform(layered, step)).toEqual(perform(real, step));
    });
    fc.assert(property, { seed: 3, numRuns: 40 });
    expect(contentOf(base)).toEqual(before);
  });
});

describe('a slip in a case fails it', () => {
  const PROGRAM = '--- program\napplication Scale\n';
  test.each([
    [
      `${PROGRAM}--- sent Scael\n`,
      'a.case:3: error: the program declares no application "Scael"; did you mean "Scale"',
    ],
    [`${PROGRAM}--- sent scale\n`, 'no application "scale"'],
    [`${PROGRAM}--- steps\nreceive Scael "1"\n--- log\n`, 'a.case:4: error: the program declares no application'],
    [`${PROGRAM}--- steps\nhangup Scael\n--- log\n`, 'no application "Scael"'],
    [`${PROGRAM}--- log\n--- notice\n`, 'has no section "notice"; did you mean "notices"'],
    [`${PROGRAM}--- steps tare.steps\n--- log\n`, '"--- steps" takes nothing after it'],
    [`---steps\nwait 1s\n${PROGRAM}--- log\n`, 'a.case:1: error: a heading starts with three hyphens'],
    [`${PROGRAM}--- log\n--- file a.txt\n-- sent Scale\n"x"\n`, 'a.case:5: error: a heading starts'],
    ['--- program p.eal\n# Tare.\nselect Tare\n--- log\n', 'a.case:3: error: the program is p.eal'],
    ['--- program\nnonsense\n--- error\n1\n--- log\nx\n', 'a program that is refused does not run'],
  ])('%j', (text, message) => expect(faultsOf(text, { 'p.eal': '' })).toContain(message));

  test('an application of a program that it changes to is known', () => {
    const text = '--- program\nresponse to start change to program "b"\n--- file b.eal\napplication B\n--- sent B\n';
    expect(faultsOf(text)).toBe('');
  });
});

test('a diff points out blanks at the end of a line', () => {
  const text = '--- program\nresponse to start send "a\\n" to errorlog\n--- log\na  \n';
  expect(faultsOf(text)).toContain('- a  (blanks at the end: 2)\n+ a');
});

test('a case is read in the encoding of its program', () => {
  const files = { 'p.eal': 'response to start send "Вес\\n" to errorlog', 'p.toml': 'program.encoding = "cp1251"' };
  expect(faultsOf(iconv.encode('--- program p.eal\n--- log\nВес\n', 'cp1251'), files)).toBe('');
});

describe('a runtime error', () => {
  const DIVIDING = '--- program\ninteger N\nresponse to start copy (1 / N) to N\n--- log\n';
  const complaint = 'unexpected runtime error: program.eal:2: error: division by zero';

  test('gets a warning, and with --strict fails the case', () => {
    const folder = folderWith({ 'a.case': DIVIDING });
    expect(esl(folder, ['test'])).toMatchObject({ status: 0, stderr: `a.case: warning: ${complaint}\n` });
    expect(esl(folder, ['test', '--strict'])).toMatchObject({ status: 1, stdout: expect.stringContaining(complaint) });
  });

  test('is expected if the notices have it', () => {
    const folder = folderWith({ 'a.case': `${DIVIDING}--- notices\ndivision by zero\n` });
    expect(esl(folder, ['test', '--strict'])).toMatchObject({ status: 0, stderr: '' });
  });
});

describe("a replay's patience", () => {
  const counting = (limit) =>
    `--- program\ninteger N\nresponse to start while (${limit}) loop copy (N + 1) to N end loop\n--- log\n`;
  afterEach(() => vi.restoreAllMocks());

  test('is not used up by time that other processes take', () => {
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
    const outcome = runCase(join(folderWith({ 'a.case': counting('N < 20000') }), 'a.case'));
    expect(outcome).toMatchObject({ faults: [], notices: '' });
  });

  test('is used up by processor time', () => {
    let user = 0;
    vi.spyOn(process, 'cpuUsage').mockImplementation(() => ({ user: (user += 1_000_000), system: 0 }));
    expect(faultsOf(counting('true'))).toContain('the replay was given up');
  });
});
