import { once } from 'node:events';
import { expect, program } from './support/panel.js';
import { test } from './support/processes.js';

test('a response that loops for ever brings up a notice', async ({ launch }, testInfo) => {
  const panel = await launch(program('endless'));
  await panel.touch(200, 150);
  await panel.find(/^The panel is not responding/);
  await panel.page.screenshot({ path: testInfo.outputPath('not-responding.png') });
});

test('with nobody reading its log, the command ends at SIGTERM', async ({ esl, pty }) => {
  const run = esl(['run', program('chatty'), '--link', `Device=${pty.path}`]);
  run.stderr.pause();
  try {
    await expect.poll(() => pty.heard.length).toBeGreaterThan(100);
    run.kill('SIGTERM');
    const [code] = await once(run, 'exit', { signal: AbortSignal.timeout(8000) });
    expect(code).toBe(0);
  } finally {
    run.stderr.resume();
  }
});
