/** Runs a panel in real time. It sleeps until a timer is due or a stimulus is posted, and never polls. */
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Progress } from '../runtime/host';
import { causeOf } from '../system/causes';
import type { Timeline } from './timeline';

export interface DrivenProgram {
  run(): Progress;
  /** After the program has run, and before the event loop gets its turn. */
  ran?(): void;
  waiting?(): void;
  exited(code: number): void;
  /** A fault of ESL Panel itself. The driver has stopped. */
  crashed(cause: string, thrown: unknown): void;
}

interface Stimulus {
  readonly deliver: () => void;
  readonly size: number;
  readonly arrival: number;
}

const SLICE_MS = 8;
const FINISH_MS = 200;
/** With this much text waiting, links stop reading, which holds a fast sender back and loses nothing. */
const CROWDED_INBOX = 65_536;
const LONGEST_SLEEP_MS = 2 ** 31 - 1;

export class Driver {
  private inbox: Stimulus[] = [];
  private size = 0;
  private readonly readers: (() => void)[] = [];
  /** When a stimulus was last delivered, or when the inbox ceased to be empty. */
  private servedAt = 0;
  /** When the program's next timer is due. Absent while the program has more to do. */
  private until?: number;
  private isStuck = false;
  private isPaused = false;
  private isStopped = false;
  private timer?: NodeJS.Timeout;
  private immediate?: NodeJS.Immediate;

  /**
   * Stimuli are delivered one at a time while the program waits, as in a replay. If it has not waited for `patienceMs`,
   * they are handed over all the same: the panel has the bounds, and the counts of what it drops.
   */
  constructor(
    private readonly program: DrivenProgram,
    private readonly timeline: Timeline,
    private readonly patienceMs = 100,
  ) {}

  post(deliver: () => void, size = 0): void {
    if (this.isStopped) return;
    const arrival = performance.now();
    if (this.inbox.length === 0) this.servedAt = arrival;
    this.inbox.push({ deliver, size, arrival });
    this.size += size;
    this.wake();
  }

  /** A promise if the caller should wait before it posts more. */
  room(): Promise<void> | undefined {
    return this.size > CROWDED_INBOX ? new Promise((resolve) => this.readers.push(resolve)) : undefined;
  }

  /** Nothing is run or delivered until `work` is done, and the program's clock stands still. */
  pauseFor(work: Promise<unknown>): void {
    const began = performance.now();
    this.isPaused = true;
    void work.then(() => {
      this.isPaused = false;
      this.timeline.skip?.(performance.now() - began);
      this.servedAt = performance.now();
      this.wake();
    });
  }

  wake(): void {
    if (!this.isStopped) this.immediate ??= setImmediate(() => this.turn());
  }

  /** Gives the program a moment to answer what has been posted, and then stops. */
  async finish(): Promise<void> {
    const end = performance.now() + FINISH_MS;
    while (this.immediate && performance.now() < end) await nextTurn();
    this.stop();
  }

  stop(): void {
    this.isStopped = true;
    this.cancelWaking();
    this.inbox = [];
    this.size = 0;
    this.admitReaders();
  }

  private cancelWaking(): void {
    clearTimeout(this.timer);
    clearImmediate(this.immediate);
    this.timer = this.immediate = undefined;
  }

  private admitReaders(): void {
    if (this.size <= CROWDED_INBOX) for (const resume of this.readers.splice(0)) resume();
  }

  private turn(): void {
    this.cancelWaking();
    if (this.isStopped || this.isPaused) return;
    try {
      this.work();
      this.admitReaders();
      this.program.ran?.();
    } catch (thrown) {
      this.stop();
      this.program.crashed(causeOf(thrown), thrown);
    }
  }

  private work(): void {
    const end = performance.now() + SLICE_MS;
    // The first round takes stimuli even if the one before has used up the slice.
    for (let round = 0; round < 2 || performance.now() < end; round++) {
      if (!this.isPaused && !this.prepare()) {
        this.sleep();
        return;
      }
      // A stimulus may have paused it too, by replacing the program.
      if (this.isPaused) {
        this.until = undefined;
        return;
      }
      const progress = this.program.run();
      if (progress.state === 'exited') {
        this.stop();
        this.program.exited(progress.code);
        return;
      }
      this.until = progress.state === 'waiting' ? progress.until : undefined;
      this.isStuck = progress.state === 'busy' && progress.isStuck;
      if (progress.state === 'busy') break;
      this.program.waiting?.();
    }
    this.wake();
  }

  /** Delivers the next stimulus unless a timer is due first, and tells whether the program has anything to do. */
  private prepare(): boolean {
    const { until, timeline } = this;
    if (until === undefined || timeline.advance(until, this.inbox[0]?.arrival ?? performance.now())) {
      if (this.isStuck || performance.now() - this.servedAt > this.patienceMs) this.deliver(this.inbox.length);
      return true;
    }
    if (this.inbox.length === 0) return false;
    this.deliver(1);
    return true;
  }

  private deliver(count: number): void {
    this.servedAt = performance.now();
    // `shift` moves nothing, where `splice` would move the whole inbox.
    for (const { deliver, size, arrival } of count === 1 ? [this.inbox.shift()!] : this.inbox.splice(0, count)) {
      this.size -= size;
      this.timeline.deliver(arrival, deliver);
    }
  }

  private sleep(): void {
    const delay = Math.ceil(this.timeline.rest(this.until ?? Infinity));
    if (delay !== Infinity) this.timer = setTimeout(() => this.turn(), Math.max(1, Math.min(delay, LONGEST_SLEEP_MS)));
  }
}
