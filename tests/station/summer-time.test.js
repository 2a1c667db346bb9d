import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { run } from '../links/running.js';
import { esl } from '../support/command.js';
import { folderWith } from '../support/folders.js';

test.each([
  ['starts', '2026-03-29T01:00:00Z', /^03\/29\/26 01:59:5\d\n03\/29\/26 03:00:0\d\n$/],
  ['ends', '2026-10-25T01:00:00Z', /^10\/25\/26 02:59:5\d\n10\/25\/26 02:00:0\d\n$/],
])('a run during which summer time %s replays the same in every zone', async (_, change, times) => {
  onTestFinished(() => vi.unstubAllEnvs() && vi.useRealTimers());
  vi.stubEnv('TZ', 'Europe/Berlin');
  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse(change) - 100 });
  const record = join(folderWith(), 'run.steps');
  const panel = run({ 'panel.eal': 'response to line from keyboard send date " " time "\\n" to errorlog' }, { record });
  panel.type('\n');
  await panel.logs(':59:');
  vi.setSystemTime(Date.parse(change) + 100);
  await new Promise((resolve) => setTimeout(resolve, 200));
  panel.type('\n');
  await panel.logs(':00:');
  await panel.station.close();
  expect(panel.log()).toMatch(times);
  for (const zone of ['Europe/Berlin', 'UTC', 'America/New_York']) {
    vi.stubEnv('TZ', zone);
    expect(esl(panel.folder, ['replay', 'panel.eal', record]).stdout, zone).toBe(panel.log());
  }
});

test('a time that summer time skips where it is replayed is still shown as written', () => {
  onTestFinished(() => vi.unstubAllEnvs());
  vi.stubEnv('TZ', 'America/New_York');
  const folder = folderWith({
    'panel.eal': 'response to start send time to errorlog',
    'run.steps': 'clock "2026-03-08T02:30:00"',
  });
  expect(esl(folder, ['replay', 'panel.eal', 'run.steps']).stdout).toBe('02:30:00');
});
