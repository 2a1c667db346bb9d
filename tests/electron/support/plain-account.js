import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from './panel.js';

const AS_NOBODY = process.getuid() === 0 ? ['setpriv', '--reuid=65534', '--regid=65534', '--clear-groups'] : [];

/** Runs an installed chamber as an account that cannot write to the installation, and exports its history. */
export async function expectChamberToKeepHistory(start, command, examples) {
  const home = mkdtempSync(join(tmpdir(), 'esl-account-'));
  chmodSync(home, 0o777);
  const env = ['HOME', 'XDG_DATA_HOME', 'XDG_CONFIG_HOME', 'XDG_CACHE_HOME'].map((name) => `${name}=${home}`);
  const esl = (verb) => [
    '-C',
    home,
    ...env,
    'DISPLAY=',
    ...AS_NOBODY,
    command,
    verb,
    join(examples, 'climate-chamber/climate-chamber.eal'),
  ];
  const panel = start('env', [...esl('run'), '--headless']);
  const exported = () => panel.log + spawnSync('env', esl('export'), { encoding: 'utf8' }).stdout;
  await expect.poll(exported, { timeout: 60_000 }).toMatch(/^time,.*Temperature,2\d\.\d,good/s);
  panel.kill();
  expect(await panel.ended).toBe(0);
  expect(execFileSync('env', [...esl('audit'), '--verify'], { encoding: 'utf8' })).toContain('one chain');
  rmSync(home, { recursive: true, force: true });
}
