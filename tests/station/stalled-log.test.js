import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, constants, openSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { Pty, TcpServer } from '../links/far-ends.js';
import { inProject } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { folderWith } from '../support/folders.js';

const CHATTY = inProject('tests/electron/programs/chatty.eal');

async function chatty() {
  const far = await new TcpServer().plug();
  const folder = folderWith();
  const words = [inProject('dist/esl.js'), 'run', CHATTY, '--headless', '--state', folder];
  return { far, words: [...words, '--link', `Device=${far.target}`] };
}

/** By then the log has filled any buffer of the system's. */
const runsOn = (far) => eventually(() => expect(far.heard.length).toBeGreaterThan(100));

test('with nobody reading its log, a panel runs on, and ends promptly at SIGTERM', async () => {
  const { far, words } = await chatty();
  const child = spawn(process.execPath, words);
  onTestFinished(() => child.kill('SIGKILL'));
  await runsOn(far);
  const began = performance.now();
  child.kill('SIGTERM');
  expect((await once(child, 'exit'))[0]).toBe(0);
  expect(performance.now() - began).toBeLessThan(4000);
});

test('a panel runs on when its terminal takes no more output', async () => {
  const { far, words } = await chatty();
  const terminal = await new Pty().plug();
  terminal.stall();
  const descriptor = openSync(terminal.path, constants.O_RDWR | constants.O_NOCTTY);
  const child = spawn(process.execPath, words, { stdio: ['pipe', 'ignore', descriptor] });
  onTestFinished(() => child.kill('SIGKILL'));
  closeSync(descriptor);
  await runsOn(far);
});
