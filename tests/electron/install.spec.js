// The `esl` command, installed outside the checkout. npm fetches its dependencies, or takes them from its cache.
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from './support/panel.js';
import { expectChamberToKeepHistory } from './support/plain-account.js';
import { test, xdotool } from './support/processes.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const run = (folder, command, ...words) =>
  execFileSync(command, words, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });

function tarball(folder) {
  run(ROOT, 'npm', 'pack', '--pack-destination', folder);
  return join(
    folder,
    fs.readdirSync(folder).find((name) => name.endsWith('.tgz')),
  );
}

/** Of the working tree as it is, committed or not. */
function gitUrl(folder) {
  const repository = join(folder, 'repository');
  const files = run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter((each) => each && fs.existsSync(join(ROOT, each)))) {
    fs.cpSync(join(ROOT, file), join(repository, file));
  }
  const git = (...words) => run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@localhost', ...words);
  for (const words of [['init'], ['add', '.'], ['commit', '-m', 'The working tree']]) git(...words);
  return `git+file://${repository}`;
}

const GLOBAL = { options: ['--global'], packages: 'lib/node_modules', command: 'bin/esl' };
const LOCAL = { options: [], packages: 'node_modules', command: 'node_modules/.bin/esl' };

const INSTALLS = [
  ['globally from a tarball', tarball, GLOBAL],
  // npm installs every development package for these, so they belong to `npm run test:long`.
  ...(process.env.ESL_LONG_TESTS
    ? [
        ['globally from a git URL', gitUrl, GLOBAL],
        ['in a project from a git URL', gitUrl, LOCAL],
      ]
    : []),
];

for (const [how, source, { options, packages, command }] of INSTALLS) {
  test(`installed ${how}, the command runs an example in a window, on a serial line`, async ({ start, pty }) => {
    test.setTimeout(900_000);
    const folder = fs.mkdtempSync(join(tmpdir(), 'esl-install-'));
    try {
      run(folder, 'npm', 'install', ...options, '--prefix', folder, '--prefer-offline', '--no-audit', source(folder));
      const home = join(folder, packages, 'esl-panel');
      expect(run(home, process.execPath, '-p', 'require.resolve("electron")'), 'it brings Electron').toContain(folder);
      const example = join(home, 'assets/examples/weigh-station/weigh-station.eal');
      const panel = start(join(folder, command), ['run', example, '--window', '--link', `Scale=${pty.path}`]);
      await expect.poll(() => pty.heard, { timeout: 60_000 }).toContain('SI\r\n');
      expect(xdotool(process.env.DISPLAY, 'search', '--sync', '--onlyvisible', '--name', '^weigh-station$')).toMatch(
        /\d/,
      );
      panel.kill();
      expect([await panel.ended, panel.log]).toEqual([0, '']);
      fs.chmodSync(folder, 0o755);
      await expectChamberToKeepHistory(start, join(folder, command), join(home, 'assets/examples'));
    } finally {
      fs.rmSync(folder, { recursive: true, force: true });
    }
  });
}
