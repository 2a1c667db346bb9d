/** Keeps one connection open: queues its output, and reopens it for ever with back-off. */
import { pause, settlesWithin } from '../system/waiting';
import { type Adapter, type Channel, closedFailure, LinkFailure } from './adapter';
import { Outbox } from './outbox';

export interface LinkPolicy {
  /** The longest pause between attempts. Without it, the first failure is final. */
  readonly retryMs?: number;
  /** How many bytes may wait to be sent. */
  readonly outputLimit: number;
}

/** None of these is called once `close` has been. */
export interface LinkEvents<Input> {
  up(outbox: Outbox): void;
  /** A loss, or an attempt to open that failed. */
  down(failure: LinkFailure): void;
  /** Nothing more is read until a promise that it returns has resolved. */
  data(input: Input): Promise<void> | void;
}

const FIRST_PAUSE_MS = 100;
/** A connection that has lasted this long is retried promptly again. */
const STEADY_MS = 5000;
const FLUSH_MS = 1000;
const CLOSE_MS = 2000;

export class Link<Input = Buffer> {
  private readonly closer = new AbortController();
  private readonly running: Promise<void>;
  private outbox?: Outbox;

  constructor(
    private readonly adapter: Adapter<Input>,
    private readonly policy: LinkPolicy,
    private readonly events: LinkEvents<Input>,
  ) {
    this.running = Promise.resolve().then(() => this.keepOpen());
  }

  /** Lets waiting output go, but does not wait long for a device that is stuck. */
  async close(): Promise<void> {
    const { outbox } = this;
    this.closer.abort();
    if (outbox) outbox.isOpen = false;
    const flushed = outbox && (await settlesWithin(FLUSH_MS, outbox.written));
    await settlesWithin(CLOSE_MS, Promise.all([outbox?.close(flushed ? 'flush' : 'discard'), this.running]));
    outbox?.giveUp('the link was closed before it could leave');
  }

  isClosed(): boolean {
    return this.closer.signal.aborted;
  }

  private async keepOpen(): Promise<void> {
    const { retryMs } = this.policy;
    let pauseMs = FIRST_PAUSE_MS;
    while (!this.isClosed()) {
      const channel = await this.adapter(this.closer.signal).catch((thrown: unknown) => LinkFailure.from(thrown));
      const opened = performance.now();
      if (channel instanceof LinkFailure) this.tellDown(channel);
      else await this.serve(channel);
      if (retryMs === undefined) return;
      if (performance.now() - opened > STEADY_MS) pauseMs = FIRST_PAUSE_MS;
      await pause(Math.min(pauseMs, retryMs), this.closer.signal);
      pauseMs = Math.min(pauseMs * 2, retryMs);
    }
  }

  private async serve(channel: Channel<Input>): Promise<void> {
    const outbox = new Outbox(channel, this.policy.outputLimit);
    let failure = closedFailure();
    if (!this.isClosed()) {
      this.outbox = outbox;
      this.events.up(outbox);
      try {
        for (;;) {
          const input = await channel.read();
          if (!this.isClosed()) await this.events.data(input);
        }
      } catch (thrown) {
        failure = outbox.failure ?? LinkFailure.from(thrown);
      }
    }
    const closed = outbox.close('discard');
    this.tellDown(failure);
    await settlesWithin(CLOSE_MS, closed);
    if (!this.isClosed()) outbox.giveUp('the link was lost before it could leave');
  }

  private tellDown(failure: LinkFailure): void {
    if (!this.isClosed()) this.events.down(failure);
  }
}
