// Killing a process cannot show a missing sync, as the system keeps what was written. So the calls are watched.
import { spawnSync } from 'node:child_process';
import { readFileSync, readlinkSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { run } from '../links/running.js';
import { inProject } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { folderWith } from '../support/folders.js';

const disk = vi.hoisted(() => ({ synced: [], error: undefined }));
const pathOf = (descriptor) => readlinkSync(`/proc/self/fd/${descriptor}`);

vi.mock('node:fs', async (original) => {
  const fs = await original();
  const note = (descriptor) => disk.synced.push(fs.readlinkSync(`/proc/self/fd/${descriptor}`));
  return {
    ...fs,
    fsync: (descriptor, done) => note(descriptor) && fs.fsync(descriptor, (error) => done(disk.error ?? error)),
    fsyncSync: (descriptor) => note(descriptor) && fs.fsyncSync(descriptor),
  };
});

const writing = (statements) => `include "fileio.inc"
integer Id
string Name is "data/out.txt" Append is "append" Write is "write" Line is "17"
textual region Note size 10 2 at position 0 0 insert "text"
response to start
    ${statements}
    send "written\\n" to errorlog`;
const APPEND = 'call OpenFile(Id, Name, Append) call WriteString(Id, Line)';

test.each([
  ['a line in a file that stays open', APPEND, ['data/out.txt', 'data']],
  ['an emptied file', 'copy "data/old.txt" to Name call OpenFile(Id, Name, Write)', ['data/old.txt']],
  ['a new file', 'write Note to file Name', ['data/out.txt', 'data']],
  ['a replaced file', 'write destructive Note to file "data/old.txt"', [`data/old.txt.${process.pid}.part`, 'data']],
  ['a saved program', 'save program as "data/p.web"', [`data/p.web.${process.pid}.part`, 'data']],
  ['a deletion', 'copy "data/old.txt" to Name call DeleteFile(Name)', ['data']],
  ['the audit trail', '', ['state/logs/audit.jsonl']],
])('%s is synced within a second', async (_, statements, paths) => {
  const panel = run({ 'panel.eal': writing(statements), 'data/old.txt': 'old' });
  await panel.logs('written');
  // Timers fire in order, however busy the machine is.
  await new Promise((resolve) => setTimeout(resolve, 750));
  expect(disk.synced).toEqual(expect.arrayContaining(paths.map((path) => join(panel.folder, path))));
});

test('a sync that fails is reported', async () => {
  disk.error = Object.assign(new Error(), { code: 'ENOSPC' });
  onTestFinished(() => (disk.error = undefined));
  await run({ 'panel.eal': writing(APPEND), 'data/old.txt': '' }).logs('out.txt may not have reached the disk');
});

test('what is written just before an exit is synced', () => {
  const folder = folderWith({
    'panel.eal': `${writing(APPEND)} exit`,
    'data/old.txt': '',
    'watch.cjs': `const fs = require('node:fs');
      for (const name of ['fsync', 'fsyncSync']) {
        const real = fs[name];
        fs[name] = (file, done) => {
          fs.appendFileSync('synced', fs.readlinkSync('/proc/self/fd/' + file));
          real(file, done);
        };
      }`,
  });
  const words = ['-r', './watch.cjs', inProject('dist/esl.js'), 'run', 'panel.eal', '--headless'];
  spawnSync(process.execPath, words, { cwd: folder });
  expect(readFileSync(join(folder, 'synced'), 'utf8')).toContain('data/out.txt');
});

test('retained values are synced, whole and as a change', async () => {
  const handle = await open(inProject('package.json'));
  await handle.close();
  const synced = [];
  const { sync } = Object.getPrototypeOf(handle);
  const spy = vi.spyOn(Object.getPrototypeOf(handle), 'sync').mockImplementation(function () {
    synced.push(pathOf(this.fd).replace(/.*\//, ''));
    return sync.call(this);
  });
  onTestFinished(() => spy.mockRestore());
  const panel = run({ 'panel.eal': 'retained integer N\nresponse to line from keyboard copy (N + 1) to N' });
  panel.type('\n');
  await eventually(() => expect(synced).toEqual(['values.jsonl.part', 'retained', 'backup.jsonl.part', 'retained']));
  panel.type('\n');
  await eventually(() => expect(synced.at(-1)).toBe('values.jsonl'));
});
