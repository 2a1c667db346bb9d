import { execFileSync } from 'node:child_process';
import { truncateSync } from 'node:fs';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readConfiguration } from '../../main/project/files/configuration';
import { compileFile, loadProgram } from '../../main/project/files/programs';
import { readTextFile } from '../../main/project/files/text';
import { pathsWith } from '../support/folders';

const TEXT = '# Wägezelle\nstring Größe is "21 °C"\n';
const valuesIn = (path, settings) => loadProgram(path, settings).program.variables.map(({ initial }) => initial[0]);

describe.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-8 with a byte-order mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16LE', (text) => iconv.encode(text, 'utf-16le')],
  ['UTF-16BE', (text) => iconv.encode(text, 'utf-16be')],
  ['UTF-16LE with a byte-order mark', (text) => iconv.encode(`\uFEFF${text}`, 'utf-16le')],
  ['UTF-16BE with a byte-order mark', (text) => iconv.encode(`\uFEFF${text}`, 'utf-16be')],
  ['Windows-1252', (text) => iconv.encode(text, 'windows-1252')],
  ['code page 437', (text) => iconv.encode(text, 'cp437'), 'cp437'],
  ['code page 850', (text) => iconv.encode(text, 'cp850'), 'cp850'],
])('a file in %s', (_, encode, encoding) => {
  test('reads the same with any line end and a trailing Ctrl-Z', () => {
    for (const lineEnd of ['\n', '\r\n', '\r']) {
      for (const tail of ['', '\x1a', '\x1aleft over']) {
        const path = pathsWith({ file: encode(TEXT.replaceAll('\n', lineEnd) + tail) });
        expect(readTextFile(path('file'), encoding)).toBe(TEXT);
      }
    }
  });

  test('works as a source, an include and a configuration file', () => {
    const path = pathsWith({
      'PANEL.EAL': encode('include "units.inc"\r\nstring Copy is Größe\r\n'),
      'units.inc': encode(TEXT),
      'EslConfig.ini': encode('Waage=Gerät\r\n'),
    });
    expect(valuesIn(path('PANEL.EAL'), { encoding })).toEqual(['21 °C', '21 °C']);
    expect(readConfiguration(path('EslConfig.ini'), encoding).get('WAAGE')).toBe('Gerät');
  });
});

test('UTF-8 is recognised in spite of a code page setting, and of rubbish after Ctrl-Z', () => {
  const path = pathsWith({ file: Buffer.concat([Buffer.from(TEXT), Buffer.from([0x1a, 0xe5, 0xe5])]) });
  expect(readTextFile(path('file'), 'cp437')).toBe(TEXT);
});

test("Windows-1252's curly quotes are named, not taken for letters", () => {
  const path = pathsWith({ 'panel.eal': iconv.encode('string S is “a”', 'windows-1252') });
  expect(compileFile(path('panel.eal')).diagnostics[0].message).toContain('a curly quotation mark (U+201C)');
});

describe('a file that cannot be read gets its cause named', () => {
  test('missing, a folder, a pipe or too large', () => {
    const path = pathsWith({ 'large.eal': '', 'compiled.web': '\x01\x02' });
    truncateSync(path('large.eal'), 65_000_000);
    execFileSync('mkfifo', [path('pipe.eal')]);
    expect(() => compileFile(path('none.eal'))).toThrow(`cannot read ${path('none.eal')}: there is no such file`);
    expect(() => readTextFile(path())).toThrow('it is a folder');
    expect(() => compileFile(path('pipe.eal'))).toThrow('it is not an ordinary file');
    expect(() => compileFile(path('large.eal'))).toThrow('it is larger than 64 MB');
    expect(() => compileFile(path('compiled.web'))).toThrow('a compiled program needs its .eal source');
  });

  test('an include that is a folder', () => {
    const path = pathsWith({ 'panel.eal': 'include "lib"', 'lib/a.inc': '' });
    expect(compileFile(path('panel.eal')).diagnostics[0].message).toBe('cannot include "lib": it is a folder');
  });

  test('a refused program, with status 2', () => {
    const path = pathsWith({ 'panel.eal': 'integer A A' });
    expect(() => loadProgram(path('panel.eal'))).toThrow(
      expect.objectContaining({ status: 2, message: expect.stringContaining('panel.eal:1:11: error: ') }),
    );
  });
});

describe('an include is looked for', () => {
  test('beside the including file, then beside the main file, then along the include path', () => {
    const path = pathsWith({
      'app/panel.eal': 'include "lib\\outer.inc"',
      'app/lib/outer.inc': 'include "a.inc" include "b.inc" include "c.inc"',
      'app/lib/a.inc': 'string A is "including"',
      'app/a.inc': 'string A is "main"',
      'app/b.inc': 'string B is "main"',
      'Common/b.inc': 'string B is "path"',
      'Common/C.INC': 'string C is "path"',
    });
    expect(valuesIn(path('app/panel.eal'), { includePath: [path('COMMON')] })).toEqual(['including', 'main', 'path']);
  });

  test("by its bare name, when its path is on the author's drive", () => {
    const path = pathsWith({ 'panel.eal': 'include "C:\\ESL\\INC\\UNITS.INC"', 'units.inc': TEXT });
    expect(valuesIn(path('panel.eal'))).toEqual(['21 °C']);
  });
});

describe('the configuration file', () => {
  test('has keys in any case, comments, sections and %Esl_Path%', () => {
    const path = pathsWith({
      'esl.ini': '[Runtime]\n; remark\nREM remark\nRemote = 9600 nopar\nincpath=%ESL_PATH%\\inc\nEMPTY=\nA=b=c\n',
    });
    expect(Object.fromEntries(readConfiguration(path('esl.ini')))).toEqual({
      REMOTE: '9600 nopar',
      INCPATH: `${path()}\\inc`,
      EMPTY: '',
      A: 'b=c',
    });
  });

  test('drops quotes and trailing comments, but not the folders of an include path', () => {
    const path = pathsWith({ 'esl.ini': 'REMOTEDLL=SERIAL ; or SOCKET\nA="x # y" # z\nINCPATH="a b" ; c # old\n' });
    expect([...readConfiguration(path('esl.ini')).values()]).toEqual(['SERIAL', 'x # y', 'a b ; c']);
  });

  test('has a curly quote or an invisible character named', () => {
    const path = pathsWith({ 'quote.ini': 'REMOTE=\u201C9600\u201D', 'hidden.ini': 'SLEEP\u200BMAX=5' });
    expect(() => readConfiguration(path('quote.ini'))).toThrow('quote.ini:1: error: a curly quotation mark (U+201C)');
    expect(() => readConfiguration(path('hidden.ini'))).toThrow('a zero-width space (U+200B)');
  });

  test('is refused at a line that is no setting', () => {
    const path = pathsWith({ 'esl.ini': 'A=1\nSLEEPMAX 5\n' });
    expect(() => readConfiguration(path('esl.ini'))).toThrow('esl.ini:2: error: expected a line of the form KEY=VALUE');
  });
});
