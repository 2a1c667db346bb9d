// The Linux package, built offline and unpacked from its deb.
import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { electronRuntime, fallbackVersionOf } from '../../scripts/electron-runtime.mjs';
import { expect, program } from './support/panel.js';
import { expectChamberToKeepHistory } from './support/plain-account.js';
import { childrenOf, isRunning, test, xdotool } from './support/processes.js';

const SCRIPT = fileURLToPath(new URL('../../scripts/package.mjs', import.meta.url));
const NO_DISPLAY = { DISPLAY: '', WAYLAND_DISPLAY: '' };
const AS_ROOT = process.getuid() === 0 ? ['--no-sandbox'] : [];

let output;
const installed = (path) => join(output, 'root', path);
const esl = () => installed('opt/esl-panel/esl');
const executable = () => installed('opt/esl-panel/esl-panel');
const deb = () => fs.readdirSync(output).find((name) => name.endsWith('.deb'));

test.beforeAll(() => {
  test.setTimeout(300_000);
  output = fs.mkdtempSync(join(tmpdir(), 'esl-release-'));
  execFileSync(process.execPath, [SCRIPT, '--offline', '--allow-fallback', '--output', output], { stdio: 'pipe' });
  execFileSync('dpkg-deb', ['--extract', join(output, deb()), installed('')]);
});
test.afterAll(() => fs.rmSync(output, { recursive: true, force: true }));

test('the fallback runtime is packaged only when asked for, and then marks the name', () => {
  const env = { ...process.env, ESL_ELECTRON: 'fallback' };
  const refusal = spawnSync(process.execPath, [SCRIPT, '--offline', '--output', output], { env, encoding: 'utf8' });
  expect([refusal.status, refusal.stderr]).toEqual([1, expect.stringContaining('--allow-fallback')]);
  expect(deb().includes('fallback')).toBe(fallbackVersionOf(electronRuntime()) !== undefined);
});

test('its fuses are set', async () => {
  const wire = await getCurrentFuseWire(executable());
  const names = [
    'RunAsNode',
    'EnableNodeOptionsEnvironmentVariable',
    'EnableNodeCliInspectArguments',
    'OnlyLoadAppFromAsar',
    'EnableEmbeddedAsarIntegrityValidation',
  ];
  expect(String.fromCharCode(...names.map((name) => wire[FuseV1Options[name]]))).toBe('00011');
});

test("started as its systemd unit starts it, it runs a panel on a pty, and Quit gives the unit's status", async ({
  start,
  pty,
  bareDisplay,
}) => {
  const unit = fs.readFileSync(installed('usr/lib/systemd/user/esl-panel.service'), 'utf8');
  const setting = (name) => new RegExp(`^${name}=(.*)$`, 'm').exec(unit)[1];
  const file = test.info().outputPath('counter.eal');
  fs.copyFileSync(program('counter'), file);
  const pin = start(esl(), ['pin']);
  pin.stdin.end('2468\n');
  await pin.ended;
  fs.writeFileSync(file.replace(/eal$/, 'toml'), `[applications.Device]\nlink = "${pty.path}"\n${pin.output}`);

  const DISPLAY = await bareDisplay('800x600');
  const [, ...words] = setting('ExecStart')
    .split(' ')
    .map((word) => word.replace('${ESL_PROGRAM}', file));
  const run = start(esl(), words, { DISPLAY, ESL_QUIT_STATUS: setting('Environment=ESL_QUIT_STATUS') });
  await expect.poll(() => run.log).toContain('started');
  pty.say('1\n2\n');
  await expect.poll(() => pty.heard).toBe('1\n2\n');
  await expect(async () => {
    xdotool(DISPLAY, 'mousemove', 400, 350, 'click', 1);
    await expect.poll(() => pty.heard, { timeout: 1000 }).toContain('go\nstop\n');
  }).toPass({ timeout: 20_000 });

  xdotool(DISPLAY, 'key', 'ctrl+alt+s', '2', '4', '6', '8', 'Return');
  const data = test.info().outputPath('user/esl-panel');
  const trail = join(
    data,
    fs.readdirSync(data).find((name) => name.startsWith('counter')),
    'logs/audit.jsonl',
  );
  await expect.poll(() => fs.readFileSync(trail, 'utf8')).toContain('"opened"');
  xdotool(DISPLAY, 'key', 'shift+Tab', 'shift+Tab', 'Return', 'Tab', 'Return');
  expect([await run.ended, run.log]).toEqual([Number(setting('RestartPreventExitStatus')), 'started\n']);
});

test('with no program it offers the examples, and a signal to its whole group ends it cleanly', async ({
  start,
  bareDisplay,
}) => {
  const DISPLAY = await bareDisplay('1024x768');
  const run = start(executable(), AS_ROOT, { DISPLAY });
  xdotool(DISPLAY, 'search', '--sync', '--onlyvisible', '--name', '^ESL Panel$');
  const trail = test.info().outputPath('user/esl-panel/example-bench/logs/audit.jsonl');
  await expect(() => {
    xdotool(DISPLAY, 'mousemove', 500, 400, 'key', 'Return');
    expect(fs.readFileSync(trail, 'utf8')).toContain('link-up');
  }).toPass({ timeout: 20_000 });
  process.kill(-run.pid, 'SIGTERM');
  expect(await run.ended).toBe(0);
  expect(fs.readFileSync(trail, 'utf8')).toContain('"stopped"');
});

test('with no display it has the same commands, and leaves nothing running', async ({ start, pty }) => {
  const check = start(executable(), [...AS_ROOT, 'check', 'no-such.eal'], NO_DISPLAY);
  expect([await check.ended, check.log]).toEqual([1, expect.stringContaining('cannot read no-such.eal')]);
  const windowed = start(esl(), ['run', program('lamp')], NO_DISPLAY);
  expect([await windowed.ended, windowed.log]).toEqual([1, expect.stringContaining('There is no display')]);

  const run = start(
    esl(),
    ['run', program('counter'), '--headless', '-debug', '--link', `Device=${pty.path}`],
    NO_DISPLAY,
  );
  await expect.poll(() => run.log).toContain('started');
  pty.say('1\n');
  await expect.poll(() => pty.heard).toBe('1\n');
  const children = childrenOf(run.pid);
  run.kill('SIGTERM');
  expect([await run.ended, run.log]).toEqual([0, 'started\n']);
  await expect.poll(() => children.filter(isRunning)).toEqual([]);
});

test('a plain account runs the chamber with its history, and native modules are there for x64 and arm64', async ({
  start,
}) => {
  fs.chmodSync(output, 0o755);
  // As the deb's after-install does.
  fs.chmodSync(installed('opt/esl-panel/chrome-sandbox'), 0o4755);
  await expectChamberToKeepHistory(start, esl(), installed('opt/esl-panel/resources/examples'));
  const unpacked = fs
    .readdirSync(installed('opt/esl-panel/resources/app.asar.unpacked'), { recursive: true })
    .join('\n');
  for (const name of ['sqlite', 'bindings-cpp'])
    for (const processor of ['x64', 'arm64'])
      expect(unpacked).toMatch(new RegExp(`${name}/prebuilds/linux-${processor}/.*node`));
});
