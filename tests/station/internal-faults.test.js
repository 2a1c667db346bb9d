import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { esl, inProject } from '../support/command';
import { folderWith } from '../support/folders';

afterEach(() => vi.unstubAllEnvs());

/** Runs the built command in a Node that `sabotage` has been loaded into. */
function sabotaged(sabotage, program, args) {
  const folder = folderWith({ 'sabotage.cjs': sabotage, 'panel.eal': program, 'none.steps': '' });
  vi.stubEnv('NODE_OPTIONS', '--require ./sabotage.cjs');
  return { ...esl(folder, args), log: () => readFileSync(join(folder, 'state/logs/panel.log'), 'utf8') };
}

/** The source text on the first line of ours that a trace names. */
function firstSourceLine(trace) {
  const [, file, line] = /at .*?\(?(main\/[\w/-]+\.ts):(\d+):\d+/.exec(trace);
  return readFileSync(inProject(file), 'utf8').split('\n')[line - 1];
}

const RUN = ['run', 'panel.eal', '--headless', '--state', 'state'];
const BROKEN_PRODUCT = `const { imul } = Math;
  Math.imul = (a, b) => { if (a === 4321) throw new TypeError('broken'); return imul(a, b); };`;
const MULTIPLYING = 'integer N is 4321\nresponse to start copy (N * N) to N';

test('a fault under a statement leaves a trace of the source in the log file, and one line on the terminal', () => {
  const { stderr, log } = sabotaged(BROKEN_PRODUCT, MULTIPLYING, RUN);
  expect(stderr).toBe('panel.eal:2: error: ESL Panel itself failed here: TypeError: broken\n');
  expect(log()).toMatch(/itself failed here.*\n(.* at .*\n)+/);
  expect(log()).toMatch(/at Executor.run \(main\/runtime\/executor\.ts:\d+:\d+\)/);
  expect(firstSourceLine(log())).toMatch(/left.*right/);
});

test('a fault that ends the panel leaves one too', () => {
  const sabotage = `const { write } = process.stderr;
    process.stderr.write = function (text, ...rest) {
      const error = new Error('broken');
      if (text === 'ready\\n') setImmediate(() => { throw error; });
      return write.call(this, text, ...rest);
    };`;
  const { status, log } = sabotaged(sabotage, 'response to start send "ready\\n" to errorlog wait 20', RUN);
  expect(status).toBe(1);
  expect(log()).toContain('ESL Panel itself failed: broken');
  expect(firstSourceLine(log())).toContain('write');
});

test('a replay has no log file, and writes the trace to standard error', () => {
  const { stderr } = sabotaged(BROKEN_PRODUCT, MULTIPLYING, ['replay', 'panel.eal', 'none.steps']);
  expect(stderr).toContain('(main/runtime/executor.ts:');
});
