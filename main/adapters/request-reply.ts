/** One request at a time, so that a late reply is never taken for the next request's. */
import { settlesWithin } from '../system/waiting';
import { type Adapter, type Channel, closedFailure, LinkFailure } from './adapter';
import { Mailbox } from './reading';

/** The texts have one character for each byte. */
export interface RequestReplySettings {
  /** Counted from the program's `send`, as the program's own timeout is. */
  readonly replyTimeoutMs: number;
  /** Only a line that holds this mark is a request. */
  readonly requestMark: string;
  readonly requestEnd: string;
  readonly replyEnd: string;
  /** Whether the program's tags have queries on this link. They then give out the turns, and all passes here at once. */
  hasQueries?(): boolean;
  warn(message: string): void;
}

const WAITING_LINES = 256;
const LONGEST_LINE = 65_536;
const FLUSH_MS = 500;

class RequestReplyChannel implements Channel {
  private readonly replies = new Mailbox();
  private unfinished = '';
  private waitingLines = 0;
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

  async write(bytes: Buffer): Promise<void> {
    if (this.settings.hasQueries?.()) {
      await this.queue;
      return this.channel.write(bytes);
    }
    const { requestEnd, replyTimeoutMs } = this.settings;
    const deadline = performance.now() + replyTimeoutMs;
    const lines = (this.unfinished + bytes.toString('latin1')).split(requestEnd);
    this.unfinished = lines.pop() ?? '';
    if (this.unfinished.length > LONGEST_LINE) throw new LinkFailure('the program sends without ending its lines');
    for (const line of lines) {
      if (this.waitingLines >= WAITING_LINES) await this.queue;
      if (this.replies.ended) throw this.replies.ended;
      this.waitingLines++;
      this.queue = this.queue
        .then(() => this.transmit(line + requestEnd, deadline))
        .catch((thrown: unknown) => this.end(thrown))
        .finally(() => this.waitingLines--);
    }
  }

  async close(manner: 'flush' | 'discard'): Promise<void> {
    if (manner === 'flush' && this.waitingLines > 0) await settlesWithin(FLUSH_MS, this.queue);
    this.end(closedFailure());
    await this.channel.close(manner);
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

  private async transmit(line: string, deadline: number): Promise<void> {
    const { requestMark, replyTimeoutMs } = this.settings;
    const isRequest = line.includes(requestMark);
    if (this.isOver()) return;
    if (isRequest && performance.now() >= deadline) {
      this.settings.warn('a request waited too long to be sent');
      return;
    }
    const answered = isRequest ? this.awaitReply(deadline) : true;
    await this.channel.write(Buffer.from(line, 'latin1'));
    if ((await answered) || this.isOver()) return;
    this.settings.warn(`a request had no reply within ${replyTimeoutMs} ms`);
    const latest = performance.now() + replyTimeoutMs * 2;
    while (performance.now() < latest && (await this.receiveUntil(replyTimeoutMs / 2, () => true)));
  }

  /** Passes a reply on only when it is whole, so that a timeout leaves no half line behind. */
  private awaitReply(deadline: number): Promise<boolean> {
    const pieces: Buffer[] = [];
    let reply = '';
    return this.receiveUntil(deadline - performance.now(), (bytes) => {
      if (reply.length > LONGEST_LINE) return false;
      pieces.push(bytes);
      reply += bytes.toString('latin1');
      if (!reply.includes(this.settings.replyEnd)) return false;
      for (const piece of pieces) this.replies.push(piece);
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
