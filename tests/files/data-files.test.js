import { linkSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { folderFiles } from '../../main/project/files/folders';
import { loadProgram } from '../../main/project/files/programs';
import { readSettings } from '../../main/project/settings';
import { benchIn } from '../support/bench';
import { esl } from '../support/command';
import { folderWith, pathsWith } from '../support/folders';

function holding(content, encoding) {
  const path = pathsWith({ 'data.txt': content });
  const files = folderFiles({ base: path(), state: path('state'), allowed: [], encoding });
  return {
    path: path('data.txt'),
    append: (text) => files.writeText('data.txt', text, 'append'),
    text: () => files.readText('data.txt'),
  };
}

const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

describe('a data file is read', () => {
  test.each([
    ['with a Ctrl-Z that is not its end', '1\x1a2\n3\n\x1a', '1\x1a2\n3\n'],
    ['with one bad byte', bytes('Zoë\n', [0xff], '1\n'), 'Zoë\n\uFFFD1\n'],
    ['with a character cut short', bytes('20 °C\n', [0xe2, 0x82]), '20 °C\n\uFFFD'],
    ['with two byte-order marks', '\uFEFF\uFEFFa\n', 'a\n'],
    ['that was joined from two', '\uFEFFa\r\n\uFEFFb\r\n', 'a\r\nb\r\n'],
    ['in UTF-32', iconv.encode('\uFEFFZoë\n', 'utf-32le'), 'Zoë\n'],
  ])('%s', (_, content, text) => expect(holding(content).text()).toBe(text));
});

describe('a record is never joined to another', () => {
  test.each([
    ['after a missing line end', '17,25.1', '17,25.1\r\n18\r\n'],
    ['after a missing line end and Ctrl-Z', '17\x1a\x1a', '17\r\n18\r\n'],
    ['after the zeros that a power cut leaves', '16.25\r\n17\0\0', '16.25\r\n17\0\0\r\n18\r\n'],
    ['after half a character of UTF-16', iconv.encode('\uFEFF17', 'utf-16le').subarray(0, -1), '17\r\n18\r\n'],
    ['nor parted from a lone byte-order mark', '\uFEFF', '18\r\n'],
    ['nor parted from a line that ends in LF', '17\n', '17\n18\r\n'],
  ])('%s', (_, content, text) => {
    const file = holding(content);
    file.append('18\r\n');
    expect(file.text()).toBe(text);
  });

  test('when another program cuts the file between two writes', () => {
    const file = holding('');
    file.append('17,25\r\n');
    writeFileSync(file.path, '17');
    file.append('18\r\n');
    expect(file.text()).toBe('17\r\n18\r\n');
  });

  test('in a textual region that is appended, plain or coloured', () => {
    const folder = folderWith({ 'plain.txt': 'old', 'coloured.txt': 'o\x07l' });
    benchIn(
      folder,
      `colored textual region Note size 10 2 at position 0 0 insert "new"
      response to start write append Note to file "plain.txt" write append Note to colored file "coloured.txt"`,
    );
    expect(readFileSync(join(folder, 'plain.txt'), 'utf8')).toBe('old\r\nnew\r\n');
    expect(readFileSync(join(folder, 'coloured.txt'), 'latin1').replace(/([^])[^]/g, '$1')).toBe('ol\nnew\n');
  });

  test('in the file that -e names', () => {
    const folder = folderWith({ 'panel.eal': 'response to start send "new\\n" to errorlog exit', 'e.log': 'old' });
    esl(folder, ['run', 'panel.eal', '--headless', '-e', 'e.log']);
    expect(readFileSync(join(folder, 'e.log'), 'utf8')).toBe('old\nnew\n');
  });
});

describe('encodings', () => {
  test.each([
    ['windows-1251', 'Привет, весы'],
    ['gbk', '电子天平'],
    ['shift_jis', '電子はかり'],
  ])('%s serves for sources and data files', (encoding, words) => {
    const path = pathsWith({
      'panel.toml': `[program]\nencoding = "${encoding}"`,
      'panel.eal': iconv.encode(`string Title is "${words}"`, encoding),
    });
    const { source } = readSettings({ program: path('panel.eal') });
    expect(loadProgram(path('panel.eal'), source).program.variables[0].initial).toEqual([words]);
    const file = holding(iconv.encode(`${words}\r\n`, encoding), encoding);
    file.append(`${words}\r\n`);
    expect(readFileSync(file.path)).toEqual(iconv.encode(`${words}\r\n`.repeat(2), encoding));
  });

  test('a source may have several byte-order marks', () => {
    const path = pathsWith({ 'panel.eal': '\uFEFF\uFEFFinteger A\n\uFEFFinteger B\n' });
    expect(loadProgram(path('panel.eal')).program.variables).toHaveLength(2);
  });

  test("a file's encoding is kept even if its first accent comes late", () => {
    const file = holding(iconv.encode(`${'plain\r\n'.repeat(20_000)}°\r\n`, 'windows-1252'));
    file.append('é\r\n');
    expect(file.text().slice(-6)).toBe('°\r\né\r\n');
  });

  test("text that a file's encoding lacks is refused, and the file left alone", () => {
    const file = holding(iconv.encode('20 °C', 'windows-1252'));
    expect(() => file.append('5 Ω\r\n')).toThrow('its encoding, windows-1252, has no "Ω"');
    expect(file.text()).toBe('20 °C');
    const source = `colored textual region Note size 10 2 at position 0 0 insert "5 Ω"
      response to start write Note to colored file "out.txt"`;
    expect(benchIn(folderWith(), source).notices).toEqual([expect.stringContaining('has no "Ω"')]);
  });
});

describe('a program may read, but not change, what sets its rights', () => {
  function station(contents, options = {}) {
    const path = pathsWith({ 'panel.eal': '', ...contents });
    const given = Object.fromEntries(Object.entries(options).map(([name, file]) => [name, path(file)]));
    return { path, files: folderFiles(readSettings({ program: path('panel.eal'), ...given }).folders) };
  }

  function expectRefused(files, name, cause = 'it sets what the station may do') {
    for (const mode of ['append', 'replace']) expect(() => files.writeText(name, '', mode), name).toThrow(cause);
    expect(() => files.remove(name), name).toThrow(cause);
  }

  test('its station file and configuration file, by any name', () => {
    const { path, files } = station({ 'panel.toml': '# ours', 'ESLCONFIG.INI': '' });
    linkSync(path('panel.toml'), path('linked.txt'));
    for (const name of ['panel.toml', 'x/../PANEL.TOML', 'linked.txt', 'eslconfig.ini']) expectRefused(files, name);
    expect(files.readText('panel.toml')).toBe('# ours');
    files.writeText('recipes.toml', '', 'create');
  });

  test('those that the command line names, and those that the next start would find', () => {
    const options = { station: 'site.toml', configuration: 'site.ini', errorlog: 'e.log', record: 'run.steps' };
    const { files } = station({ 'site.toml': '', 'site.ini': '' }, options);
    for (const name of ['site.toml', 'site.ini', 'Panel.toml', 'EslConfig.ini']) expectRefused(files, name);
    for (const name of ['e.log', 'run.steps']) expectRefused(files, name, "the station's own records");
  });

  test('the programs that the station file names', () => {
    const settings = '[program]\nmay_run = ["label"]\n[applications.Scale]\nrun = ["python3", "scale.py", "out.txt"]';
    const { files } = station({ 'panel.toml': settings, label: '#!/bin/sh', 'scale.py': '' });
    for (const name of ['label', 'scale.py']) expectRefused(files, name);
    files.writeText('out.txt', '', 'create');
  });
});
