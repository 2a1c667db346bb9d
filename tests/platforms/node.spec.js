import { spawnSync } from 'node:child_process';
import { expect, test } from '@playwright/test';
import { inProject, nodeFrom } from './support.js';

test('on Node 24 the cases pass, and a station keeps history', () => {
  const node = nodeFrom(`node-linux-${process.arch}@24.23.0`, 'node');
  const options = { cwd: inProject(''), encoding: 'utf8', env: { ...process.env, FORCE_COLOR: undefined } };
  const esl = (...words) => spawnSync(node, ['dist/esl.js', ...words], options);
  expect(esl('test', 'tests/cases', 'assets').stdout).toMatch(/^\d{3,} passed, 0 failed\n$/);
  const panel = ['tests/platforms/counter.eal', '--state', test.info().outputPath()];
  expect(esl('run', ...panel, '--headless')).toMatchObject({ status: 0, stderr: '' });
  expect(esl('export', ...panel).stdout).toContain('Count,3,good');
});
