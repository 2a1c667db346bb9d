/** Helpers for the reading side of a `Channel`. */
import { ignore } from '../system/waiting';
import type { Channel, Readings } from './adapter';
import { DAMAGED_BYTE } from './damage';

/** Turns pieces that are pushed into `Channel.read`. */
abstract class Inbox<Piece extends { readonly length: number }> {
  /** The summed length of the pieces that have not been read. */
  size = 0;
  private readonly pieces: Piece[] = [];
  private failure?: Error;
  private wake?: () => void;

  push(piece: Piece): void {
    if (this.failure || piece.length === 0) return;
    this.pieces.push(piece);
    this.size += piece.length;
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

  readonly read = async (): Promise<Piece> => {
    while (this.size === 0) {
      if (this.failure) throw this.failure;
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
    const taken = this.take(this.pieces);
    this.size -= taken.length;
    return taken;
  };

  /** Removes what one `read` gives. */
  protected abstract take(pieces: Piece[]): Piece;
}

/** Gives all the bytes that have come, but a damaged one alone. */
export class Mailbox extends Inbox<Buffer> {
  protected take(pieces: Buffer[]): Buffer {
    const damagedAt = pieces.indexOf(DAMAGED_BYTE);
    return damagedAt === 0 ? pieces.shift()! : Buffer.concat(pieces.splice(0, damagedAt < 0 ? Infinity : damagedAt));
  }
}

/** Gives one reply's or one frame's readings at a time, so that the program sees each. */
export class ReadingsMailbox extends Inbox<Readings> {
  protected take(pieces: Readings[]): Readings {
    return pieces.shift()!;
  }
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
