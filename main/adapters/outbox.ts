import type { Refusal } from '../common/refusal';
import { type Channel, LinkFailure, type Sending } from './adapter';

/** What the sender of some output says of it, and wants to hear. */
export interface SendRequest extends Pick<Sending, 'hasTurn'> {
  /** A release's output is never dropped for having waited or for want of room. */
  readonly isUrgent: boolean;
  /** Called once for output that was taken: when all of it has left, or with the reason why it never will. */
  settled(failure?: Refusal): void;
}

/** Urgent output may use this much room beyond the limit. */
const URGENT_RESERVE = 4096;

/** One send, until it is known whether it left. */
class Parcel implements Sending {
  readonly isUrgent: boolean;
  readonly hasTurn?: boolean;
  private openParts = 0;
  private failure?: Refusal;

  constructor(
    private readonly request: SendRequest,
    private readonly unsettled: Set<Parcel>,
  ) {
    this.isUrgent = request.isUrgent;
    this.hasTurn = request.hasTurn;
    unsettled.add(this);
  }

  defer(): (failure?: Refusal) => void {
    this.openParts++;
    return (failure) => {
      this.failure ??= failure;
      if (--this.openParts === 0) this.settle();
    };
  }

  settle(failure?: Refusal): void {
    if (this.unsettled.delete(this)) this.request.settled(this.failure ?? failure);
  }
}

/** What has been sent on one connection. It goes with the connection, so no command outlives a loss. */
export class Outbox {
  written: Promise<void> = Promise.resolve();
  failure?: LinkFailure;
  /** Whether it takes more. What it has taken may still be on its way. */
  isOpen = true;
  private size = 0;
  private closing?: Promise<void>;
  private readonly unsettled = new Set<Parcel>();

  constructor(
    private readonly channel: Channel<unknown>,
    private readonly limit: number,
  ) {}

  /** Takes all of the bytes or none. */
  send(bytes: Buffer, request: SendRequest): Refusal | undefined {
    if (!this.isOpen) return 'the link is down';
    if (this.size + bytes.length > this.limit + (request.isUrgent ? URGENT_RESERVE : 0))
      return `more than ${this.limit} bytes would be waiting for the device`;
    const parcel = new Parcel(request, this.unsettled);
    if (bytes.length === 0) parcel.settle();
    else {
      this.size += bytes.length;
      this.written = this.written.then(() => this.write(bytes, parcel));
    }
    return undefined;
  }

  close(manner: 'flush' | 'discard'): Promise<void> {
    this.isOpen = false;
    return (this.closing ??= this.channel.close(manner));
  }

  /** Once the connection has closed: tells the senders of all that has not left. */
  giveUp(cause: Refusal): void {
    for (const parcel of this.unsettled) parcel.settle(cause);
  }

  private async write(bytes: Buffer, parcel: Parcel): Promise<void> {
    const done = parcel.defer();
    try {
      if (this.closing) return;
      await this.channel.write(bytes, parcel);
      done();
    } catch (thrown) {
      const failure = LinkFailure.from(thrown);
      if (failure.details.kind === 'unsent') done(failure.message);
      else this.fail(failure);
    } finally {
      this.size -= bytes.length;
    }
  }

  private fail(failure: LinkFailure): void {
    if (!this.closing) this.failure = failure;
    void this.close('discard');
  }
}
