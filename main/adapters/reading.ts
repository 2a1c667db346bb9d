/** Helpers for the reading side of a `Channel`. */
import { ignore } from '../system/waiting';
import type { Channel } from './adapter';

/** Turns bytes that are pushed into `Channel.read`. */
export class Mailbox {
  size = 0;
  private chunks: Buffer[] = [];
  private failure?: Error;
  private wake?: () => void;

  push(bytes: Buffer): void {
    if (this.failure || bytes.length === 0) return;
    this.chunks.push(bytes);
    this.size += bytes.length;
    this.wake?.();
  }

  /** Only the first failure is kept, as the later ones follow from that. */
  end(failure: Error): void {
    this.failure ??= failure;
    this.wake?.();
  }

  get ended(): Error | undefined {
    return this.failure;
  }

  readonly read = async (): Promise<Buffer> => {
    while (this.size === 0) {
      if (this.failure) throw this.failure;
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
    const bytes = Buffer.concat(this.chunks);
    this.chunks = [];
    this.size = 0;
    return bytes;
  };
}

/** Reads with a time limit. A read that runs out of time goes on, and the next call gets its bytes. */
export class TimedReader {
  private pending?: Promise<Buffer>;
  private isReady = false;
  private wake?: () => void;

  constructor(private readonly channel: Channel) {}

  async within(milliseconds: number): Promise<Buffer | undefined> {
    if (!this.pending) {
      this.pending = this.channel.read();
      void this.pending.catch(ignore).then(() => {
        this.isReady = true;
        this.wake?.();
      });
    }
    if (!this.isReady) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        // After a stall timers run before input is polled, so the input gets one more turn.
        timer = setTimeout(() => setImmediate(resolve), Math.max(0, milliseconds));
      });
      clearTimeout(timer);
    }
    return this.isReady ? this.next() : undefined;
  }

  /** Ends the present `within` as if its time were up. */
  interrupt(): void {
    this.wake?.();
  }

  async next(): Promise<Buffer> {
    const { pending = this.channel.read() } = this;
    try {
      return await pending;
    } finally {
      this.pending = undefined;
      this.isReady = false;
    }
  }
}
