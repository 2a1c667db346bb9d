/** The interface that every kind of device implements. docs/maintainers/adapters.md says how to add one. */
import type { Refusal } from '../common/refusal';
import { causeOf } from '../system/causes';
import type { Reading } from '../tags/readings';

/** Goes with the bytes of one `send`, for a channel that queues output and may yet drop it. */
export interface Sending {
  /** Urgent output is never dropped for having waited. */
  readonly isUrgent: boolean;
  /** The program's tags have queries on this link. They give out the turns, so the output waits for no reply. */
  readonly hasTurn?: boolean;
  /** Says that a part has only been queued. Gives what to call once that part has left, or has failed. */
  defer(): (failure?: Refusal) => void;
}

/** One open connection. At most one `read` and one `write` are under way. */
export interface Channel<Input = Buffer> {
  /** The next input. Rejects, after all that had arrived, when the connection is lost or closed. */
  read(): Promise<Input>;
  /** Resolves when the bytes have been handed on. Rejects if the connection is lost or closed. */
  write(bytes: Buffer, sending?: Sending): Promise<void>;
  /** Reads every point again at once, for a program that has just begun. */
  refresh?(): void;
  /** Frees everything within about a second, and never rejects. `discard` keeps unsent bytes from going out. */
  close(manner: 'flush' | 'discard'): Promise<void>;
}

/** Opens a connection, afresh at each call. `signal` aborts when the connection is no longer wanted. */
export type Adapter<Input = Buffer> = (signal: AbortSignal) => Promise<Channel<Input>>;

/** The readings of one reply or one frame, which belong together. */
export type Readings = readonly Reading[];

/**
 * A device with named points. It gives typed readings, and takes `NAME VALUE` lines in UTF-8. Each line is answered
 * with a `written` reading.
 */
export type PointSource = Adapter<Readings>;

export interface FailureDetails {
  /** Advice for an installer. */
  readonly remedy?: string;
  /**
   * `finished`: the partner ended of its own accord. `silent`: the partner is connected but sends nothing. `unsent`:
   * only this write failed, and the connection goes on.
   */
  readonly kind?: 'finished' | 'silent' | 'unsent';
}

/** Why a connection could not be opened or has ended. The message names the device and is fit for an operator. */
export class LinkFailure extends Error {
  constructor(
    message: string,
    readonly details: FailureDetails = {},
  ) {
    super(message);
  }

  static from(thrown: unknown): LinkFailure {
    return thrown instanceof LinkFailure ? thrown : new LinkFailure(causeOf(thrown));
  }

  get withRemedy(): string {
    return this.details.remedy ? `${this.message}; ${this.details.remedy}` : this.message;
  }
}

export function closedFailure(): LinkFailure {
  return new LinkFailure('the link was closed');
}
