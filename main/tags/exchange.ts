/** Whose turn it is on a link that has queries, and so to whom its next line belongs. */
import { describeDuration } from '../language/durations';
import type { Command, Pacing } from './host';

const DEFAULT_TIMEOUT_MS = 1000;
/** For so many timeouts after a query went unanswered, an unexpected line is taken for its late reply. */
const LATE_TIMEOUTS = 2;
/** A deadline that is noticed this late may have input behind it that has not been read yet. */
const STALL_MS = 50;
const GRACE_MS = 10;
/** However long a link's timeout, a release's text waits no longer than this for an open query. */
const URGENT_MS = DEFAULT_TIMEOUT_MS;
const LONGEST_REQUEST = 65_536;

export const timeoutOf = ({ replyTimeoutMs = DEFAULT_TIMEOUT_MS }: Pacing): number => replyTimeoutMs;

export type Claim = { readonly kind: 'reply'; readonly query: string } | { readonly kind: 'late' | 'other' };

/** A time during which no query may leave. */
interface Wait {
  until: number;
  readonly timeoutMs: number;
  isProlonged?: boolean;
}

/** After a stall, a wait lasts a moment longer, so that a line which came in time is not given to the next query. */
function isOver(wait: Wait, time: number, now: number): boolean {
  if (wait.until > time) return false;
  if (wait.isProlonged || now - wait.until < STALL_MS) return true;
  wait.isProlonged = true;
  wait.until = now + GRACE_MS;
  return false;
}

/** The state of one connection. It outlives a program, as a reply may still be on its way when the next one starts. */
export class Exchange {
  /** The start of a line whose end has not come. */
  partial = '';
  /** Whether the start of the present line was dropped, so that its end must go too. */
  isDamaged = false;
  /** The program's sends that wait for the open query. */
  readonly held: Command[] = [];
  heldSize = 0;
  private open?: Wait & { readonly query: string; readonly sentAt: number; isCutShort?: boolean };
  /** While the program's own requests are owed so many lines. */
  private pause?: Wait & { readonly lines: number };
  /** After a query went unanswered. */
  private quiet?: Wait & { readonly dropsUntil: number };
  /** The line that the program is sending in pieces, and whether a reply to it is expected already. */
  private request = { text: '', isCounted: false };

  get isOpen(): boolean {
    return this.open !== undefined;
  }

  get isFree(): boolean {
    return !this.open && !this.pause && !this.quiet;
  }

  get nextDue(): number {
    return Math.min(this.open?.until ?? Infinity, this.pause?.until ?? Infinity, this.quiet?.until ?? Infinity);
  }

  querySent(query: string, now: number, pacing: Pacing): void {
    const timeoutMs = timeoutOf(pacing);
    this.open = { query, sentAt: now, until: now + timeoutMs, timeoutMs };
  }

  /** Urgent text is waiting for the open query. */
  hurry(now: number): void {
    const { open } = this;
    if (open && open.until > now + URGENT_MS) this.open = { ...open, until: now + URGENT_MS, isCutShort: true };
  }

  /** Each line that holds the request mark is owed a reply. */
  commandSent(text: string, now: number, pacing: Pacing): void {
    const timeoutMs = timeoutOf(pacing);
    // A query whose time ran out under a busy response gets no more, as the next line may answer this text.
    if (this.open && this.open.until <= now) this.open.isProlonged = true;
    for (const piece of text.match(/[^\r\n]*[\r\n]+|[^\r\n]+/g) ?? []) {
      const { request } = this;
      request.text = request.text.slice(-LONGEST_REQUEST) + piece;
      if (request.text.includes(pacing.requestMark ?? '')) {
        const isNew = !request.isCounted && /[^\r\n]/.test(request.text);
        this.pause = {
          lines: Math.max(1, (this.pause?.lines ?? 0) + Number(isNew)),
          until: now + timeoutMs,
          timeoutMs,
        };
        request.isCounted = true;
      }
      if (/[\r\n]$/.test(piece)) this.request = { text: '', isCounted: false };
    }
  }

  /** An unknown number of replies may be owed to what was sent at `time`. */
  awaitReplies(time: number, now: number, pacing: Pacing): void {
    const timeoutMs = timeoutOf(pacing);
    if (time + timeoutMs > now) this.pause = { lines: Infinity, until: time + timeoutMs, timeoutMs };
  }

  /** Any input, even a part of a line, ends a silence. */
  heard(time: number): void {
    const { quiet } = this;
    if (quiet) this.quiet = { ...quiet, until: Math.max(quiet.until, time + quiet.timeoutMs / 2), isProlonged: false };
  }

  /** Says whose line it is that ended at `time`. */
  claim(time: number): Claim {
    const { open, pause, quiet } = this;
    if (open && time >= open.sentAt) {
      this.open = undefined;
      return { kind: 'reply', query: open.query };
    }
    if (pause) this.pause = pause.lines > 1 ? { ...pause, lines: pause.lines - 1 } : undefined;
    return { kind: !pause && quiet && time < quiet.dropsUntil ? 'late' : 'other' };
  }

  /** Ends the waits that were over at `time`. Gives the query, if there is one, that has gone unanswered. */
  expire(time: number, now: number): { readonly query: string; readonly cause: string } | undefined {
    const { open, pause, quiet } = this;
    if (quiet && isOver(quiet, time, now)) {
      this.quiet = undefined;
      this.partial = '';
    }
    if (pause && isOver(pause, time, now)) {
      this.pause = undefined;
      // The rest of a slow reply must not be taken for the next query's.
      if (this.partial.trim() !== '') this.awaitQuiet(now, pause.timeoutMs, 0);
    }
    if (!open || !isOver(open, time, now)) return undefined;
    this.open = undefined;
    this.partial = '';
    const { query, sentAt, timeoutMs, isCutShort } = open;
    this.awaitQuiet(Math.max(now, sentAt + timeoutMs), timeoutMs);
    const cause = isCutShort
      ? 'its query gave way to an urgent command'
      : `no reply within ${describeDuration(timeoutMs)}`;
    return { query, cause };
  }

  /** Input was dropped, so nothing says any more which request the next line answers. */
  loseTrack(now: number, pacing: Pacing, isWithinLine: boolean): void {
    this.open = this.pause = undefined;
    this.partial = '';
    this.isDamaged = isWithinLine;
    this.awaitQuiet(now, timeoutOf(pacing), 0);
  }

  private awaitQuiet(now: number, timeoutMs: number, lateTimeouts = LATE_TIMEOUTS): void {
    this.quiet = { until: now + timeoutMs / 2, dropsUntil: now + lateTimeouts * timeoutMs, timeoutMs };
  }
}
