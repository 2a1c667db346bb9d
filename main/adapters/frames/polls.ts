/** When to ask a polled device. One request is open at a time, as a reply need not say which one it answers. */
import type { FramePoint } from './points';

export interface Poll {
  readonly request: string;
  readonly points: readonly FramePoint[];
  readonly everyMs: number;
  dueAt: number;
}

export class Polls {
  /** The poll whose reply is awaited. */
  open?: { readonly poll: Poll; readonly deadline: number };
  private readonly polls: Poll[];
  /** Until then, a frame may be the late reply to a poll. */
  private lateUntil = 0;
  /** Until then, a frame may be the reply to one of the program's. */
  private commandUntil = 0;

  constructor(
    points: readonly FramePoint[],
    private readonly timeoutMs: number,
    now: number,
  ) {
    this.polls = [...new Set(points.flatMap(({ request }) => request ?? []))].map((request) => {
      const asked = points.filter((point) => point.request === request);
      return { request, points: asked, everyMs: Math.min(...asked.map(({ pollMs }) => pollMs)), dueAt: now };
    });
  }

  /** When the open poll runs out of time, or else when the next may start. */
  get nextAt(): number {
    return this.open?.deadline ?? Math.max(this.dueAt, this.lateUntil, this.commandUntil);
  }

  /** Opens the poll that has been due the longest. */
  start(now: number): Poll {
    const poll = this.polls.reduce((a, b) => (a.dueAt <= b.dueAt ? a : b));
    poll.dueAt = now + poll.everyMs;
    this.open = { poll, deadline: now + this.timeoutMs };
    return poll;
  }

  /** Without its reply, the next poll waits for half a timeout, in which a late reply feeds no point. */
  close(now: number, isAnswered: boolean): void {
    this.open = undefined;
    if (!isAnswered) this.lateUntil = now + this.timeoutMs / 2;
  }

  /** Polls wait for the reply to a command, but a stream of commands cannot keep them waiting for ever. */
  commandSent(now: number): void {
    this.commandUntil = Math.min(now, this.dueAt + this.timeoutMs) + this.timeoutMs;
  }

  makeAllDue(now: number): void {
    for (const poll of this.polls) poll.dueAt = Math.min(poll.dueAt, now);
  }

  frameCame(): void {
    this.commandUntil = 0;
  }

  private get dueAt(): number {
    return Math.min(...this.polls.map(({ dueAt }) => dueAt));
  }
}
