/** A station's history. Its thread starts with the first use, so a program without history has neither it nor SQLite. */
import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { PULSE_MS } from '../../runtime/history/historian';
import type { Answer, Done } from '../../runtime/history/store';
import { causeOf } from '../../system/causes';
import { ignore } from '../../system/waiting';
import type { Batch } from './backlog';
import type { KeeperEvents } from './keeper';
import type { HistoryLimits } from './purging';
import { type Question, StoredHistory } from './stored-history';
import type { Entry } from './writer';

export interface HistorySettings extends HistoryLimits {
  readonly path: string;
  readonly exportFolder?: string;
  readonly exportSemicolons: boolean;
}

export interface ToWorker {
  readonly entries: readonly Entry[];
  readonly id?: number;
  readonly question?: Question;
  readonly isLast?: boolean;
}

export type FromWorker =
  | { readonly id: number; readonly answer: Answer<unknown> }
  | { readonly trouble: string | undefined }
  | { readonly keptAs: string };

export interface HistoryEvents extends KeeperEvents {
  /** Is to call `deliver` when the panel may be changed. */
  answered(deliver: () => void): void;
  /** Comes every `PULSE_MS`. */
  pulse(): void;
}

const GATHER_MS = 100;
/** A thread runs only a built file, even where the rest is run from its source. */
const SCRIPT = join(__dirname, __filename.endsWith('.ts') ? '../../../dist' : '.', 'history-worker.js');

export class ThreadedHistory extends StoredHistory {
  private worker?: Worker;
  private entries: Entry[] = [];
  private readonly awaited = new Map<number, Done<unknown>>();
  private lastId = 0;
  private gathering?: NodeJS.Timeout;
  private pulsing?: NodeJS.Timeout;
  private stored?: () => void;

  constructor(
    private readonly settings: HistorySettings,
    private readonly events: HistoryEvents,
  ) {
    super();
  }

  /** Comes before the first sample of a station that has a fleet. `stored` hears of each entry. */
  forward(stored: () => void): void {
    this.store({ fleet: true });
    this.stored = stored;
  }

  /** The panel has no part in this answer, so it need not wait for the panel. */
  backlog(manner: 'afresh' | 'next'): Promise<Answer<Batch>> {
    return new Promise((resolve) => this.question({ backlog: manner }, resolve));
  }

  /** Waits for the thread, as the process would abort if it ended while SQLite was at work. */
  async close(): Promise<void> {
    if (this.worker ?? this.entries.length > 0) {
      this.post({ isLast: true });
      await once(this.worker!, 'exit').catch(ignore);
    }
    clearInterval(this.pulsing);
  }

  protected store(entry: Entry): void {
    this.entries.push(entry);
    this.stored?.();
    this.gathering ??= setTimeout(() => this.post({}), this.worker ? GATHER_MS : 0);
  }

  protected ask<Result>(question: Question, done: Done<Result>): void {
    this.question<Result>(question, (answer) => this.events.answered(() => done(answer)));
  }

  private question<Result>(question: Question, done: Done<Result>): void {
    this.awaited.set(++this.lastId, done as Done<unknown>);
    this.post({ id: this.lastId, question });
  }

  private post(message: Omit<ToWorker, 'entries'>): void {
    clearTimeout(this.gathering);
    this.gathering = undefined;
    (this.worker ??= this.start()).postMessage({ ...message, entries: this.entries } satisfies ToWorker);
    this.entries = [];
  }

  private start(): Worker {
    const { events } = this;
    this.pulsing ??= setInterval(() => events.pulse(), PULSE_MS);
    return new Worker(SCRIPT, { workerData: this.settings })
      .on('message', (message: FromWorker) => {
        if ('id' in message) this.settle(message.id, message.answer);
        else if ('keptAs' in message) events.damaged(message.keptAs);
        else events.trouble(message.trouble);
      })
      .on('error', (thrown) => {
        // The next use starts another thread. The notice stays, as what this one held is lost.
        const cause = `ESL Panel has failed: ${causeOf(thrown)}`;
        this.worker = undefined;
        events.trouble(cause);
        for (const id of this.awaited.keys()) this.settle(id, { cause });
      });
  }

  private settle(id: number, answer: Answer<unknown>): void {
    const done = this.awaited.get(id);
    this.awaited.delete(id);
    done?.(answer);
  }
}
