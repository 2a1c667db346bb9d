/**
 * Names the other programs that have a port open. The port's lock binds only those that ask for it, and Node has no
 * way to make the call (TIOCEXCL) that keeps out the rest. Only Linux tells, and only of this account's programs.
 */
import { readdir, readFile, readlink, realpath } from 'node:fs/promises';

const PERIOD_MS = 60_000;
const LEAST_PAUSE_MS = 5000;

export async function programName(pid: string): Promise<string> {
  const name = (await readFile(`/proc/${pid}/comm`, 'utf8').catch(() => '')).trim();
  return `${name || 'another program'} (process ${pid})`;
}

async function holds(pid: string, device: string): Promise<boolean> {
  const descriptors = await readdir(`/proc/${pid}/fd`).catch(() => []);
  const files = await Promise.all(descriptors.map((fd) => readlink(`/proc/${pid}/fd/${fd}`).catch(() => '')));
  // The program that makes a virtual port holds both of its ends.
  const isMaker = device.startsWith('/dev/pts/') && files.some((file) => file.endsWith('/ptmx'));
  return files.includes(device) && !isMaker;
}

async function sharersOf(path: string): Promise<string[]> {
  const device = await realpath(path).catch(() => path);
  const sharers: string[] = [];
  for (const pid of await readdir('/proc').catch(() => [])) {
    if (!/^\d+$/.test(pid) || Number(pid) === process.pid) continue;
    // A child of ours has our descriptors for a moment, until its own program is loaded.
    if ((await holds(pid, device)) && (await holds(pid, device))) sharers.push(await programName(pid));
  }
  return sharers;
}

/** Looks once a minute, and sooner when asked to. Each program is named once. */
export class SharerWatch {
  private named: string[] = [];
  private lookedAt = -Infinity;
  private timer?: NodeJS.Timeout;
  private isStopped = false;

  constructor(
    private readonly path: string,
    private readonly warn: (message: string) => void,
  ) {}

  lookSoon(): void {
    this.lookIn(this.lookedAt + LEAST_PAUSE_MS - performance.now());
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
  }

  private lookIn(milliseconds: number): void {
    clearTimeout(this.timer);
    if (!this.isStopped) this.timer = setTimeout(() => void this.look(), Math.max(0, milliseconds)).unref();
  }

  private async look(): Promise<void> {
    this.lookedAt = performance.now();
    this.lookIn(PERIOD_MS);
    const sharers = await sharersOf(this.path);
    for (const sharer of sharers.filter((each) => !this.isStopped && !this.named.includes(each))) {
      this.warn(`${this.path} is also open in ${sharer}, which can take its input; close that program`);
    }
    this.named = sharers;
  }
}
