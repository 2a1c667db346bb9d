// npm runs this before it packs the project, and in its own clone when it installs from a git URL.
import { execSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fs.realpathSync(fileURLToPath(new URL('..', import.meta.url)));
const { env } = process;

/**
 * Given a git URL and --global, npm prepares its clone with --global too. That installs nothing in the clone, and
 * moves the half-installed package aside for a link to the clone, which is about to be deleted.
 */
function mendGlobalInstall() {
  const packages = join(env.npm_config_global_prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules');
  const place = join(packages, 'esl-panel');
  if (fs.existsSync(place) && fs.realpathSync(place) === root) {
    const aside = fs.readdirSync(packages).find((name) => name.startsWith('.esl-panel-'));
    fs.unlinkSync(place);
    if (aside) fs.renameSync(join(packages, aside), place);
  }
}

if (/[\\/]git-clone[^\\/]*$/.test(root) && env.npm_config_global === 'true') mendGlobalInstall();
if (!fs.existsSync(join(root, 'node_modules/esbuild'))) {
  const options = '--global=false --dry-run=false --ignore-scripts --include=dev --no-audit --no-fund --loglevel=error';
  // What `npm pack` prints on standard output is the tarball's name alone.
  execSync(`npm ci ${options} --prefix .`, { cwd: root, stdio: ['ignore', 2, 2] });
}
await import('./build.mjs');
