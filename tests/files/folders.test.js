import { chmodSync, existsSync, lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { OpenFiles } from '../../main/runtime/libraries/open-files';
import { folderFiles } from '../../main/project/files/folders';
import { pathsWith } from '../support/folders';

function station(contents = {}) {
  const path = pathsWith({
    'app/panel.eal': '',
    'share/in.txt': 'shared',
    'app-other/private.txt': 'private',
    ...contents,
  });
  return { path, files: folderFiles({ base: path('app'), state: path('var/state'), allowed: [path('share')] }) };
}

describe("a program's files", () => {
  test('are found in any letter case and with either slash', () => {
    const { path, files } = station({ 'app/Data/Log.txt': 'old' });
    files.writeText('DATA\\LOG.TXT', ' new', 'append');
    expect(files.readText('data/log.txt')).toBe('old new');
    expect(readdirSync(path('app/Data'))).toEqual(['Log.txt']);
  });

  test('may lie in an allowed folder, or in the state folder, which is made when first written to', () => {
    const { path, files } = station();
    expect(files.readText('../share/in.txt')).toBe('shared');
    expect(() => files.readText(path('var/state/count'))).toThrow(expect.objectContaining({ trouble: 'missing' }));
    expect(existsSync(path('var'))).toBe(false);
    files.writeText(path('var/state/count'), '1', 'create');
    expect(readFileSync(path('var/state/count'), 'utf8')).toBe('1');
  });

  test('may not lie elsewhere, whether by "..", a full path or a symbolic link', () => {
    const { path, files } = station();
    symlinkSync(path('app-other'), path('app/link'));
    symlinkSync(path('app-other/new.txt'), path('app/dangling'));
    const uses = ['readText', 'describe', 'list', 'remove', 'makeFolder', 'removeFolder', 'fullPath'];
    const names = [
      '..',
      '..\\app-other\\private.txt',
      path('app-other/private.txt'),
      'LINK/private.txt',
      'link/new.txt',
    ];
    for (const name of [...names, 'dangling']) {
      for (const use of uses) expect(() => files[use](name)).toThrow('outside the folders that the station allows');
      expect(() => files.writeText(name, 'x', 'replace')).toThrow(expect.objectContaining({ trouble: 'denied' }));
    }
    expect(readdirSync(path('app-other'))).toEqual(['private.txt']);
    expect(readFileSync(path('app-other/private.txt'), 'utf8')).toBe('private');
  });

  test('get a cause for a name that cannot work here', () => {
    const { files } = station();
    expect(() => files.readText('C:\\DATA\\LOG.TXT')).toThrow('this machine has no drive letters');
    expect(() => files.readText('data\new.txt')).toThrow(
      'cannot read "data\\new.txt": the name holds a control character',
    );
    expect(() => files.readText('a/'.repeat(100_000))).toThrow('the name is too long');
  });

  test('are not replaced by "create", nor written when write-protected', () => {
    const { path, files } = station({ 'app/kept.txt': 'kept' });
    expect(() => files.writeText('KEPT.TXT', 'x', 'create')).toThrow(expect.objectContaining({ trouble: 'exists' }));
    chmodSync(path('app/kept.txt'), 0o444);
    expect(() => files.writeText('kept.txt', 'x', 'replace')).toThrow('it is write-protected');
    expect(files.readText('kept.txt')).toBe('kept');
  });

  test('are replaced through a link, which stays a link', () => {
    const { path, files } = station();
    symlinkSync(path('share/in.txt'), path('app/link.txt'));
    files.writeBytes('link.txt', Buffer.from('new'), 'replace');
    expect(lstatSync(path('app/link.txt')).isSymbolicLink()).toBe(true);
    expect(readdirSync(path('share'))).toEqual(['in.txt']);
    expect(readFileSync(path('share/in.txt'), 'utf8')).toBe('new');
  });

  test.each(['utf-8', 'windows-1252', 'utf-16le'])(
    'are appended to in their own encoding, before Ctrl-Z: %s',
    (encoding) => {
      const { path, files } = station({ 'app/log.txt': iconv.encode('20 °C\r\n\x1a', encoding) });
      files.writeText('log.txt', '21 °C\r\n', 'append');
      expect(readFileSync(path('app/log.txt'))).toEqual(iconv.encode('20 °C\r\n21 °C\r\n', encoding));
    },
  );
});

describe('the file library', () => {
  test('ends a line at CR LF, LF CR, CR or LF, and the file only at a final Ctrl-Z', () => {
    const open = new OpenFiles(station({ 'app/in.txt': 'a\r\nb\n\rc\r\rd\ne\x1a\nf\x1a\x1a' }).files);
    const reader = open.reader(open.open('in.txt', 'r'));
    expect(Array.from({ length: 8 }, () => reader.next())).toEqual(['a', 'b', 'c', '', 'd', 'e\x1a', 'f', undefined]);
  });

  test('finds any line of a long file, forward and backward', () => {
    const text = Array.from({ length: 1000 }, (_, index) => `${index + 1}\r\n`).join('');
    const open = new OpenFiles(station({ 'app/in.txt': text }).files);
    const reader = open.reader(open.open('in.txt', 'r'));
    for (const line of [64, 65, 1000, 1, 129, 128, 63, 960, 961]) expect(reader.at(line)).toBe(String(line));
    expect(reader.at(2_000_000_000)).toBeUndefined();
    expect([reader.at(500), reader.next()]).toEqual(['500', '501']);
  });

  test('has each line on disk with CR LF as soon as it is written', () => {
    const { path, files } = station();
    const open = new OpenFiles(files);
    const id = open.open('out.txt', 'w');
    for (const text of ['a', 'b\n', 'c\nd\r\n', '']) open.writeLine(id, text);
    expect(readFileSync(path('app/out.txt'), 'utf8')).toBe('a\r\nb\r\nc\r\nd\r\n\r\n');
  });
});
