import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { inProject } from '../support/command';
import { pathsWith } from '../support/folders';

const OLD = '17,25.1\r\n'.repeat(50);
const LONG = 'x'.repeat(700);

/** A limit of 512 bytes on a file's size cuts a write short, as a disk does that fills up. */
function runShortOfRoom(statements, options = []) {
  const path = pathsWith({
    'data.txt': OLD,
    'panel.eal': `include "fileio.inc"  integer Id
      string Name is "data.txt" Mode is "append" Long is "${LONG}" Short is "18,24.9"
      textual region Notes size 40 3 at position 0 0
      response to start ${statements} exit`,
  });
  const command = [process.execPath, inProject('dist/esl.js'), 'run', 'panel.eal', '--headless', '--state', 'state'];
  const { stderr } = spawnSync('sh', ['-c', 'ulimit -f 1; exec "$@"', 'sh', ...command, ...options], {
    cwd: path(),
    encoding: 'utf8',
    timeout: 30_000,
  });
  return { path, stderr, data: readFileSync(path('data.txt'), 'utf8') };
}

const NOTE = 'add to Notes insert Long';

describe.skipIf(process.platform === 'win32')('a write that only partly fits leaves no part behind', () => {
  test('in a data file, whose next record is whole', () => {
    const { data, stderr } = runShortOfRoom(`call OpenFile(Id, Name, Mode)
      call WriteString(Id, Long) send "failed " (errorlevel != 0) "\\n" to errorlog
      call WriteString(Id, Short)`);
    expect(stderr).toContain('failed true');
    expect(data).toBe(`${OLD}18,24.9\r\n`);
  });

  test.each(['append', 'destructive'])('in a region that is written with "%s"', (manner) => {
    const { data, stderr } = runShortOfRoom(`${NOTE} write ${manner} Notes to file "data.txt"`);
    expect(stderr).toContain('cannot write "data.txt"');
    expect(data).toBe(OLD);
  });

  test('in a new file', () => {
    const { path, stderr } = runShortOfRoom(`${NOTE} write Notes to file "new.txt"`);
    expect(stderr).toContain('cannot write "new.txt"');
    expect(existsSync(path('new.txt'))).toBe(false);
  });

  test('in the file that -e names', () => {
    const { data } = runShortOfRoom(`send "${LONG}\\n" to errorlog send "next\\n" to errorlog`, ['-e', 'data.txt']);
    expect(data).not.toContain('xx');
    expect(data).toMatch(/^next$/m);
  });
});
