// The official Electron's download, from a mirror on loopback. The archive holds a script in place of Electron.
import { execFile, execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { inProject } from '../support/command.js';
import { pathsWith } from '../support/folders.js';

const { version } = JSON.parse(readFileSync(inProject('node_modules/electron/package.json')));
const ARCHIVE = `electron-v${version}-linux-${process.arch}.zip`;
const REFUSING_SANDBOX =
  '#!/bin/sh\necho "FATAL: The SUID sandbox helper binary was found, but is not configured" >&2\nkill -TRAP $$\n';

async function kioskWith(serves) {
  const at = pathsWith({ electron: REFUSING_SANDBOX, version, 'panel.eal': '' });
  chmodSync(at('electron'), 0o755);
  execFileSync('python3', ['-m', 'zipfile', '-c', ARCHIVE, 'electron', 'version'], { cwd: at() });
  const archive = readFileSync(at(ARCHIVE));
  const sums = `${createHash('sha256').update(archive).digest('hex')} *${ARCHIVE}\n`;
  const mirror = createServer(({ url }, response) =>
    response.writeHead(serves ? 200 : 404).end(url.endsWith('.zip') ? archive : sums),
  );
  await once(mirror.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => mirror.close());
  const env = {
    PATH: process.env.PATH,
    HOME: at(),
    DISPLAY: ':987',
    ELECTRON_MIRROR: `http://127.0.0.1:${mirror.address().port}/`,
    electron_use_remote_checksums: '1',
  };
  const words = [inProject('dist/esl.js'), 'run', at('panel.eal'), '--kiosk'];
  const run = () =>
    new Promise((resolve) => execFile(process.execPath, words, { env }, (_error, _out, stderr) => resolve(stderr)));
  return { at, run };
}

test("it goes to the account's own cache, once, and a sandbox that cannot start is told with its cure", async () => {
  const { at, run } = await kioskWith(true);
  const helper = at(`.cache/esl-panel/official-electron-${version}/dist/chrome-sandbox`);
  expect(await run()).toMatch(new RegExp(`^Downloading Electron[^]*sudo chmod 4755 '${helper}'`));
  expect(await run()).toMatch(/^Chromium's sandbox cannot start/);
});

test('a kiosk shows the true cause, and does not fall back', async () => {
  const { at, run } = await kioskWith(false);
  expect(await run()).toMatch(/could not be installed: .*404[^]*only with ESL_ELECTRON=fallback/);
  expect(existsSync(at('.cache/esl-panel/electron-25.1.1'))).toBe(false);
});

test('every bundled package has its notice', () => {
  const notices = readFileSync(inProject('dist/THIRD-PARTY-NOTICES.txt'), 'utf8');
  for (const name of ['antlr4ng', 'pixi.js', 'mqtt', 'zod']) expect(notices).toMatch(new RegExp(`^${name} \\d`, 'm'));
});
