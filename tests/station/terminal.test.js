import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { esl, inProject } from '../support/command.js';
import { folderWith } from '../support/folders.js';

const FILES = {
  'panel.eal': 'response to start send "ALARM\\rfine\\e[2K\\x9B\\b\\tend\\r" to errorlog send "\\n" to errorlog exit',
  'none.steps': '',
};

/** What a pseudo-terminal is sent. */
function onTerminal(words) {
  const command = `"${process.execPath}" "${inProject('dist/esl.js')}" ${words}`;
  return spawnSync('script', ['-qec', command, '/dev/null'], { cwd: folderWith(FILES), encoding: 'utf8' }).stdout;
}

test.each(['run panel.eal --headless', 'run panel.eal --headless -e /dev/tty', 'replay panel.eal none.steps'])(
  'control characters are spelt out on a terminal by "esl %s"',
  (words) => expect(onTerminal(words)).toMatch(/^ALARM\\rfine\\e\[2K\\x9B\\x08\tend\r+\n$/),
);

test('a pipe gets them exactly', () => {
  expect(esl(folderWith(FILES), ['run', 'panel.eal', '--headless']).stderr).toBe('ALARM\rfine\x1b[2K\x9B\b\tend\r\n');
});
