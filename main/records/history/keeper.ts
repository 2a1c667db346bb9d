/** Keeps the history through a full disk and a damaged file. What is not yet on disk is held, and can be read. */
import { mkdirSync, renameSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { asFileFailure, statusOf } from '../../project/files/disk';
import type { Answer, Sample } from '../../runtime/history/store';
import { codeOf, orUndefined } from '../../system/causes';
import { Database, historyCause, isDamage } from './database';
import type { HistoryLimits } from './purging';
import { salvage } from './records';
import { type Entry, Writer } from './writer';

/** Beyond this the older half of the samples is given up. Rows and events never are. */
const MOST_HELD = 200_000;
const RETRY_MS = 5000;

export interface KeeperEvents {
  /** Why history cannot be stored, or `undefined` once it can again. */
  trouble(cause: string | undefined): void;
  damaged(keptAs: string): void;
}

/** A trend must not draw a line across what is given up, so each tag goes off where its loss begins. */
function withFewerSamples(entries: readonly Entry[]): Entry[] {
  const off = new Set<string>();
  const mark = ({ time, tag }: Sample): Entry[] =>
    off.size < off.add(tag).size ? [{ sample: { time, tag, kind: 'off' } }] : [];
  return entries.flatMap((entry, index) =>
    'sample' in entry && index < entries.length / 2 ? mark(entry.sample) : entry,
  );
}

export class Keeper {
  private writer?: Writer;
  private held: Entry[] = [{ start: true }];
  private mostHeld = MOST_HELD;
  /** A new file needs them again. */
  private readonly layouts = new Map<string, Entry>();
  private failure?: { readonly cause: string; readonly at: number };

  constructor(
    private readonly path: string,
    private readonly limits: HistoryLimits,
    private readonly events: KeeperEvents,
  ) {}

  add(entries: readonly Entry[]): void {
    const { writer } = this;
    for (const entry of entries) {
      if ('layout' in entry) this.layouts.set(entry.layout.name, entry);
      this.held.push(entry);
    }
    try {
      if (writer) for (const entry of entries) writer.write(entry);
    } catch (thrown) {
      this.fail(thrown);
    }
    if (!this.failure || this.held.length <= this.mostHeld) return;
    this.held = withFewerSamples(this.held);
    this.mostHeld = Math.max(MOST_HELD, 1.5 * this.held.length);
    this.release();
  }

  /** Gives whether all is on disk. After a failure it tries only now and then, unless this is the last chance. */
  commit(isLast = false): boolean {
    if (this.failure && !isLast && performance.now() - this.failure.at < RETRY_MS) return false;
    // Somebody who is short of space may have deleted the file.
    if (this.failure ?? !statusOf(this.path)) this.release();
    try {
      (this.writer ??= this.openFile()).commit(this.limits);
    } catch (thrown) {
      return this.fail(thrown) && this.commit();
    }
    this.held = [];
    if (this.failure) this.events.trouble(undefined);
    this.failure = undefined;
    return true;
  }

  read<Result>(work: (database: Database) => Result): Answer<Result> {
    try {
      return { result: work(this.readable().database) };
    } catch (thrown) {
      return isDamage(thrown) && this.fail(thrown) ? this.read(work) : { cause: historyCause(thrown) };
    }
  }

  close(): void {
    this.commit(true);
    this.release();
  }

  /** Memory stands in for a file that cannot be opened, so that trends and lists still show what comes. */
  private readable(): Writer {
    try {
      return (this.writer ??= this.openFile());
    } catch (thrown) {
      return this.fail(thrown) ? this.readable() : (this.writer = this.open(':memory:'));
    }
  }

  private openFile(): Writer {
    mkdirSync(dirname(this.path), { recursive: true });
    return this.open(this.path);
  }

  private open(path: string): Writer {
    const database = new Database(path);
    try {
      const writer = new Writer(database);
      for (const entry of [...this.layouts.values(), ...this.held]) writer.write(entry);
      return writer;
    } catch (thrown) {
      database.close();
      throw thrown;
    }
  }

  /** Gives whether the cause has been removed. */
  private fail(thrown: unknown): boolean {
    this.release();
    if (isDamage(thrown) && orUndefined(() => this.setAside())) return true;
    const cause = codeOf(thrown)?.startsWith('ERR_') ? historyCause(thrown) : asFileFailure(thrown).message;
    if (cause !== this.failure?.cause) this.events.trouble(cause);
    this.failure = { cause, at: performance.now() };
    return false;
  }

  private setAside(): true {
    const stem = `${this.path}.damaged-${new Date().toISOString().slice(0, 19).replaceAll(':', '')}`;
    // A disk that spoils each new file must not be filled with them.
    if (statusOf(stem)) throw new Error('damaged twice in one second');
    for (const end of ['', '-wal', '-shm'])
      if (end === '' || statusOf(this.path + end)) renameSync(this.path + end, stem + end);
    this.held = [...salvage(stem), ...this.held];
    this.events.damaged(basename(stem));
    return true;
  }

  private release(): void {
    const { writer } = this;
    this.writer = undefined;
    orUndefined(() => writer?.database.close());
  }
}
