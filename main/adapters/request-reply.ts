/** One request at a time, so that a late reply is never taken for the next request's. */
import type { Refusal } from '../common/refusal';
import { settlesWithin } from '../system/waiting';
import { type Adapter, type Channel, closedFailure, LinkFailure, type Sending } from './adapter';
import { Mailbox } from './reading';

/** The texts have one character for each byte. */
export interface RequestReplySettings {
  /** Counted from the program's `send`, as the program's own timeout is. */
  readonly replyTimeoutMs: number;
  /** Only a line that holds this mark is a request. */
  readonly requestMark: string;
  readonly requestEnd: string;
  readonly replyEnd: string;
  warn(message: string): void;
}

interface Line {
  readonly text: string;
  readonly deadline: number;
  readonly isUrgent: boolean;
  /** Tell the sends that make up the line what became of it. */
  readonly outcomes: readonly ((failure?: Refusal) => void)[];
}

const WAITING_LINES = 256;
const LONGEST_LINE = 65_536;
const FLUSH_MS = 500;

class RequestReplyChannel implements Channel {
  private readonly replies = new Mailbox();
  private unfinished = '';
  private unfinishedOutcomes: Line['outcomes'][number][] = [];
  private waitingLines = 0;
  private isClosing = false;
  private queue: Promise<void> = Promise.resolve();
  /** Takes the device's bytes while a request is open or its reply is overdue. */
  private listener?: (bytes: Buffer) => void;
  private interrupt?: () => void;

  constructor(
    private readonly channel: Channel,
    private readonly settings: RequestReplySettings,
  ) {
    this.listen().catch((thrown: unknown) => this.end(thrown));
  }

  readonly read = this.replies.read;

  async write(bytes: Buffer, sending?: Sending): Promise<void> {
    if (sending?.hasTurn) {
      await this.queue;
      return this.channel.write(bytes, sending);
    }
    const { requestEnd, replyTimeoutMs } = this.settings;
    const deadline = performance.now() + replyTimeoutMs;
    const lines = (this.unfinished + bytes.toString('latin1')).split(requestEnd);
    this.unfinished = lines.pop() ?? '';
    if (this.unfinished.length > LONGEST_LINE) throw new LinkFailure('the program sends without ending its lines');
    for (const text of lines) {
      const outcomes = [...this.unfinishedOutcomes.splice(0), ...(sending ? [sending.defer()] : [])];
      const line = { text: text + requestEnd, deadline, isUrgent: sending?.isUrgent ?? false, outcomes };
      if (this.waitingLines >= WAITING_LINES && !line.isUrgent) await this.queue;
      if (this.replies.ended) throw this.replies.ended;
      this.waitingLines++;
      this.queue = this.queue
        .then(() => this.transmit(line))
        .catch((thrown: unknown) => this.end(thrown))
        .finally(() => this.waitingLines--);
    }
    if (sending && this.unfinished !== '') this.unfinishedOutcomes.push(sending.defer());
  }

  async close(manner: 'flush' | 'discard'): Promise<void> {
    if (manner === 'flush') await this.flush();
    this.end(closedFailure());
    await this.channel.close(manner);
  }

  /** Shares the time out among the waiting lines, so that a stop command leaves even behind an unanswered request. */
  private async flush(): Promise<void> {
    const end = performance.now() + FLUSH_MS;
    this.isClosing = true;
    for (let turns = this.waitingLines; turns > 0 && this.waitingLines > 0; turns--) {
      await settlesWithin((end - performance.now()) / turns, this.queue);
      this.interrupt?.();
    }
  }

  private isOver(): boolean {
    return this.replies.ended !== undefined;
  }

  private end(thrown: unknown): void {
    this.replies.end(LinkFailure.from(thrown));
    this.interrupt?.();
  }

  private async listen(): Promise<void> {
    for (;;) {
      const bytes = await this.channel.read();
      if (this.listener) this.listener(bytes);
      else if (this.replies.size < LONGEST_LINE) this.replies.push(bytes);
    }
  }

  private async transmit({ text, deadline, isUrgent, outcomes }: Line): Promise<void> {
    const { requestMark, replyTimeoutMs } = this.settings;
    const tell = (failure?: Refusal): void => outcomes.forEach((outcome) => outcome(failure));
    const isRequest = text.includes(requestMark);
    const isLate = isRequest && performance.now() >= deadline;
    if (this.isOver()) return;
    if (isLate && !isUrgent) {
      tell('a request waited too long to be sent');
      return;
    }
    // The program has given up on a late request's reply, so that reply is awaited only to be discarded.
    const answered = isLate
      ? this.awaitReply(performance.now() + replyTimeoutMs, false)
      : !isRequest || this.awaitReply(deadline, true);
    await this.channel.write(Buffer.from(text, 'latin1')).then(
      () => tell(),
      (thrown: unknown) => {
        if (LinkFailure.from(thrown).details.kind !== 'unsent') throw thrown;
        tell(LinkFailure.from(thrown).message);
      },
    );
    if ((await answered) || this.isOver() || this.isClosing) return;
    this.settings.warn(`a request had no reply within ${replyTimeoutMs} ms`);
    const latest = performance.now() + replyTimeoutMs * 2;
    while (performance.now() < latest && (await this.receiveUntil(replyTimeoutMs / 2, () => true)));
  }

  /** Passes a reply on only when it is whole, so that a timeout leaves no half line behind. */
  private awaitReply(deadline: number, isWanted: boolean): Promise<boolean> {
    const pieces: Buffer[] = [];
    let reply = '';
    return this.receiveUntil(deadline - performance.now(), (bytes) => {
      if (reply.length > LONGEST_LINE) return false;
      pieces.push(bytes);
      reply += bytes.toString('latin1');
      if (!reply.includes(this.settings.replyEnd)) return false;
      if (isWanted) for (const piece of pieces) this.replies.push(piece);
      return true;
    });
  }

  /** Gives input to `isEnough` until that returns true. Resolves to false if the time is up first. */
  private receiveUntil(milliseconds: number, isEnough: (bytes: Buffer) => boolean): Promise<boolean> {
    return new Promise((resolve) => {
      const finish = (heard: boolean): void => {
        clearTimeout(timer);
        this.listener = this.interrupt = undefined;
        resolve(heard);
      };
      const timer = setTimeout(finish, milliseconds, false);
      this.interrupt = () => finish(false);
      this.listener = (bytes) => {
        if (isEnough(bytes)) finish(true);
      };
    });
  }
}

export function withRequestReply(adapter: Adapter, settings: RequestReplySettings): Adapter {
  return async (signal) => new RequestReplyChannel(await adapter(signal), settings);
}
