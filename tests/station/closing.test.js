import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { RetainedFile } from '../../main/records/retained/retained-file';
import { READY, run } from '../links/running.js';

test('a failure while closing is logged, and the rest is released all the same', async () => {
  vi.spyOn(RetainedFile.prototype, 'close').mockRejectedValueOnce(new Error('the card was pulled'));
  const panel = run({ 'panel.eal': READY });
  await panel.logs('ready');
  await panel.station.close();
  const lock = join(panel.folder, 'state', 'lock');
  expect(panel.log()).toContain('while closing: the card was pulled');
  expect(readFileSync(join(panel.folder, 'state', 'logs', 'audit.jsonl'), 'utf8')).toContain('"stopped"');
  expect(existsSync(lock) && readdirSync(lock)).toEqual([]);
});
