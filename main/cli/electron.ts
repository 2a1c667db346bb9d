/** Starts the Electron process, for the commands that need a window or the renderer. */
import { spawn, spawnSync } from 'node:child_process';
import { copyFile, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Duplex } from 'node:stream';
import { finished } from 'node:stream/promises';
import { setTimeout as delay } from 'node:timers/promises';
import { EXIT, Failure } from '../project/failure';
import { asFileFailure, statusOf } from '../project/files/disk';
import type { RunOptions } from '../project/options';
import type { Patch } from '../scene/contract';
import { encodePatch, type Job, JOB_VARIABLE, LIFELINE_VARIABLE } from '../shell/job';
import { unblockStandardError } from '../system/streams';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const;
const LIFELINE = 3;
/** How long Electron gets to end by itself, once asked. */
const GRACE_MS = 8000;
/** How long the reader of standard error gets to take the last of it. */
const LAST_WORDS_MS = 1000;
const KEPT_CHATTER = 2000;
/** What a Unix loader exits with when a library is missing. */
const NOT_LOADED = 127;

/** The Electron of the packaged application, in which the command itself is running. */
interface OwnElectron {
  /** Whether its display is one that nobody sees. */
  readonly isVirtual: boolean;
  /** Takes the process over, and ends it. */
  start(job: Job): void;
}

let own: OwnElectron | undefined;

export function useOwnElectron(electron: OwnElectron): void {
  own = electron;
}

const canDraw = () => process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

export const hasDisplay = () => canDraw() && !own?.isVirtual;

/** Throws `Failure`. The script that picks it lies beside the built command. */
export function electronExecutable(isKiosk: boolean): string {
  if (own) return process.execPath;
  try {
    const picker = createRequire(__filename)('./electron-runtime.mjs') as { electronRuntime(needs: object): string };
    return picker.electronRuntime({ isKiosk });
  } catch (error) {
    throw new Failure(`${asFileFailure(error).message}\nElectron is needed to draw a panel, and none was found.`);
  }
}

function shellCommand(isKiosk = false): string[] {
  // Chromium refuses to start its sandbox as root.
  const switches = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  // Wayland lets no window choose its display or its place, so X11 is taken wherever there is one.
  const isWaylandOnly = !process.env.DISPLAY && process.env.WAYLAND_DISPLAY;
  if (process.platform === 'linux') switches.push(`--ozone-platform=${isWaylandOnly ? 'wayland' : 'x11'}`);
  // There Chromium would wait for ever for a graphics card that is missing.
  if (isWaylandOnly && !statusOf('/dev/dri')) switches.push('--disable-gpu');
  return [electronExecutable(isKiosk), ...(own ? [] : [join(__dirname, 'shell.js')]), ...switches];
}

export function sandboxCure(executable: string): string {
  const helper = `'${join(dirname(executable), 'chrome-sandbox').replaceAll("'", "'\\''")}'`;
  return `sudo chown root:root ${helper} && sudo chmod 4755 ${helper}`;
}

function explainCrash(signal: string | null, chatter: string, isKiosk: boolean): string {
  if (/SUID sandbox helper|No usable sandbox|Failed to move to new namespace/.test(chatter)) {
    const cause = "Chromium's sandbox cannot start, as this system lets no plain account make namespaces.";
    return `${cause} Give its helper that right:\n\n  ${sandboxCure(electronExecutable(isKiosk))}\n`;
  }
  if (chatter.includes('Missing X server')) {
    return `The display "${process.env.DISPLAY ?? ''}" cannot be opened. Check DISPLAY, or use --headless.`;
  }
  // Chromium complains about D-Bus on every machine without it, and runs all the same.
  const lastWords = chatter.split('\n').filter((line) => line !== '' && !line.includes('connect to the bus'));
  return [`Electron ended unexpectedly (${signal ?? 'a library is missing'}).`, ...lastWords.slice(-5)].join('\n');
}

/** Gives the shell's exit code. What Chromium wrote is shown only if it explains a crash. */
async function runShell([command, ...args]: string[], job: Job): Promise<number> {
  const child = spawn(command!, args, {
    // On Windows a plain pipe cannot be written while it is being read.
    stdio: [job.kind === 'run' ? 'inherit' : 'ignore', job.kind === 'run' ? 'inherit' : 'pipe', 'pipe', 'overlapped'],
    // A terminal signals a whole process group, and Chromium aborts when its helpers die under it.
    detached: process.platform !== 'win32',
    env: {
      ...process.env,
      ELECTRON_RUN_AS_NODE: undefined,
      [JOB_VARIABLE]: JSON.stringify(job),
      [LIFELINE_VARIABLE]: String(LIFELINE),
    },
  });
  unblockStandardError();
  let chatter = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream?.on('data', (chunk: Buffer) => (chatter = (chatter + chunk.toString()).slice(-KEPT_CHATTER)));
  }
  const lifeline = child.stdio[LIFELINE] as Duplex;
  lifeline.pipe(process.stderr, { end: false });
  const drained = finished(lifeline, { writable: false }).catch(() => undefined);

  // Windows has no signal that a process can catch, so every signal is passed on by closing the lifeline.
  const askToEnd = () => {
    lifeline.end();
    setTimeout(() => child.kill('SIGKILL'), GRACE_MS).unref();
  };
  for (const signal of SIGNALS) process.on(signal, askToEnd);
  try {
    const [code, signal] = await new Promise<[number | null, string | null]>((resolve, reject) => {
      child.on('exit', (...outcome) => resolve(outcome));
      child.on('error', (error) => reject(new Failure(`Electron could not be started: ${error.message}`)));
    });
    // A program that the panel started may hold the lifeline open for much longer.
    await Promise.race([drained, delay(1000, undefined, { ref: false })]);
    if (code !== null && !(code === NOT_LOADED && chatter.includes('shared libraries'))) return code;
    // It was asked to end before it was listening.
    if (SIGNALS.some((name) => name === signal)) return EXIT.done;
    throw new Failure(explainCrash(signal, chatter, job.kind === 'run' && job.options.display === 'kiosk'));
  } finally {
    for (const signal of SIGNALS) process.off(signal, askToEnd);
    for (const stream of child.stdio) stream?.destroy();
  }
}

/** Runs a panel until it exits or is closed, and gives its exit code. Only the shell reads the program. */
export async function runInWindow(options: RunOptions): Promise<number> {
  const job: Job = { kind: 'run', options };
  if (own) return new Promise(() => own?.start(job));
  // Text that nobody reads would keep the command alive.
  return runShell(shellCommand(options.display === 'kiosk'), job).finally(() =>
    setTimeout(() => process.exit(), LAST_WORDS_MS).unref(),
  );
}

function virtualDisplay(): string[] {
  if (spawnSync('xvfb-run', ['--help']).error) {
    throw new Failure('A screenshot needs a display or Xvfb. On Debian: sudo apt-get install xvfb xauth');
  }
  return ['xvfb-run', '--auto-servernum'];
}

/** Draws a patch that holds a whole screen with the real renderer, one pixel for each of the grid. */
export async function writeScreenshot(patch: Patch, file: string): Promise<void> {
  const command = [...(canDraw() ? [] : virtualDisplay()), ...shellCommand()];
  const folder = await mkdtemp(join(tmpdir(), 'esl-screenshot-'));
  const patchFile = join(folder, 'patch.json');
  const pngFile = join(folder, 'screen.png');
  try {
    await writeFile(patchFile, encodePatch(patch));
    const code = await runShell(command, { kind: 'screenshot', patchFile, pngFile });
    if (code !== EXIT.done) throw new Failure(`No screenshot was written: Electron ended with status ${code}.`);
    await copyFile(pngFile, file).catch((error: unknown) => {
      throw new Failure(`Cannot write the screenshot "${file}": ${asFileFailure(error).message}.`);
    });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
