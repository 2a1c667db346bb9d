/** `esl run --watch`: notices saves, and hands over what they compile to. */
import { isDeepStrictEqual } from 'node:util';
import type { Program } from '../../language/program';
import { Failure } from '../../project/failure';
import { statusOf } from '../../project/files/disk';
import { type Preparation, prepare } from '../preparation';
import type { Supervisor } from '../supervisor';
import { filesOfRefused, namedFiles, sourcesOf } from './files';

/** Polling copes with editors that replace a file, and with network drives. */
const POLL_MS = 150;

function stampOf(path: string): string {
  const status = statusOf(path);
  return status ? `${status.ino} ${status.size} ${status.mtimeMs}` : '';
}

const say = (text: string): void => void process.stderr.write(`${text}\n`);

export class Watcher {
  /** As each file was when it was last read. */
  private stamps = new Map<string, string>();
  private lastSeen = '';
  private refusal?: string;
  private readonly timer = setInterval(() => this.poll(), POLL_MS);

  constructor(private readonly run: Supervisor) {
    const { options, station } = run;
    this.add([...namedFiles(options), ...(station ? [] : filesOfRefused(options))]);
    this.followPrograms();
    say(`Watching ${options.program} for changes.`);
  }

  close(): void {
    clearInterval(this.timer);
  }

  private add(paths: readonly string[]): void {
    for (const path of paths) if (!this.stamps.has(path)) this.stamps.set(path, stampOf(path));
  }

  /** The running program may be one that the first has changed to. */
  private followPrograms(): void {
    const { station } = this.run;
    if (!station) return;
    const { loaded, simulators } = station.prepared;
    const programs: Program[] = [station.program, ...[loaded, ...simulators.values()].map(({ program }) => program)];
    this.add(programs.flatMap(({ file }) => sourcesOf(file)).map(({ name }) => name));
  }

  private poll(): void {
    this.followPrograms();
    const now = new Map([...this.stamps.keys()].map((path) => [path, stampOf(path)]));
    const seen = [...now.values()].join();
    // A file that is still being written is left for the next look.
    const isSettled = seen === this.lastSeen;
    this.lastSeen = seen;
    if (!isSettled || isDeepStrictEqual(now, this.stamps)) return;
    this.stamps = now;
    try {
      this.load(prepare(this.run.options));
    } catch (thrown) {
      if (!(thrown instanceof Failure)) throw thrown;
      this.add(filesOfRefused(this.run.options));
      // A folder changes for many reasons, which need not all be answered with the same errors.
      if (thrown.message !== this.refusal) this.refuse(thrown.message);
    }
  }

  private load(prepared: Preparation): void {
    const { station, events } = this.run;
    const keepsLinks = station && isDeepStrictEqual(prepared.settings, station.prepared.settings);
    if (keepsLinks) station.reload(prepared);
    for (const path of this.stamps.keys()) if (statusOf(path)?.isDirectory()) this.stamps.delete(path);
    this.refusal = undefined;
    events.notReloaded?.();
    if (keepsLinks) say(`${prepared.warnings.join('')}Reloaded ${this.run.options.program}.`);
    else void this.run.restart();
  }

  private refuse(message: string): void {
    this.refusal = message;
    if (!this.run.station) void this.run.restart();
    else {
      say(`${message}\nNot reloaded. The last good program is still running.`);
      this.run.events.notReloaded?.(message);
    }
  }
}
