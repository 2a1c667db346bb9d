// Opens the example panel. With no display, it plays a tour of the panel and saves screenshots instead.
import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const path = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const example = path('assets/examples/climate-chamber/climate-chamber.eal');
const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;

if (!hasDisplay) console.log('There is no display, so the example runs on a virtual one.');
const args = hasDisplay
  ? [path('dist/esl.js'), 'run', example, ...(process.argv.length > 2 ? process.argv.slice(2) : ['--window'])]
  : [path('scripts/with-display.mjs'), process.execPath, path('scripts/tour.mjs'), example, path('screenshots')];

const child = spawn(process.execPath, args, { stdio: 'inherit' });
// Windows gives Ctrl+C to the child as well, and its `kill` would end that at once.
for (const signal of ['SIGINT', 'SIGTERM'])
  process.on(signal, () => process.platform === 'win32' || child.kill(signal));
child.on('exit', (code) => (process.exitCode = code ?? 1));
