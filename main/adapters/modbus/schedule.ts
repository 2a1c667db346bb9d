/** Decides what to poll next, so that a dead unit or a bad address costs the other points little. */
import { Damaged, type NoAnswer } from './line';
import type { Point, ReadGroup } from './points';

export class Poll {
  due = 0;
  /** Requests in a row that had no answer, or that were refused. */
  misses = 0;
  refusals = 0;
  /** The polls that do the work while this one is refused. It is then only tried now and then. */
  parts: Poll[] = [];

  constructor(
    readonly group: ReadGroup,
    readonly unit: Unit,
  ) {}
}

export class Unit {
  /** Requests in a row that had no answer. */
  misses = 0;
  lastMiss = '';
  /** Set while the unit counts as absent. It then gets one probe at `probeAt`, and no other poll. */
  absence?: NoAnswer;
  probeAt = 0;
  polls: Poll[] = [];

  constructor(readonly number: number) {}

  get points(): Point[] {
    return this.polls.flatMap(({ parts, group }) => (parts.length > 0 ? [] : group.points));
  }
}

/** The longest pause between two probes, in timeouts. */
const LONGEST_PROBE_PAUSE = 16;
/** The longest pause before a refused request is tried again as a whole. */
const LONGEST_TRIAL_PAUSE_MS = 60_000;

export class Schedule {
  readonly units = new Map<number, Unit>();

  constructor(
    groups: readonly ReadGroup[],
    private readonly timeoutMs: number,
  ) {
    for (const group of groups) {
      const unit = this.unit(group.unit);
      unit.polls.push(new Poll(group, unit));
    }
  }

  unit(number: number): Unit {
    if (!this.units.has(number)) this.units.set(number, new Unit(number));
    return this.units.get(number)!;
  }

  /** `readyAt` tells when the line takes a request for a unit. */
  next(readyAt: (unit: number) => number): { readonly poll?: Poll; readonly due: number } {
    let next: { poll?: Poll; due: number } = { due: Infinity };
    for (const unit of this.units.values()) {
      if (unit.polls.length === 0) continue;
      // A unit may ignore one request and take the others, so the probes take turns.
      const poll = unit.polls.reduce((a, b) => ((unit.absence ? b.misses < a.misses : b.due < a.due) ? b : a));
      const due = Math.max(unit.absence ? unit.probeAt : poll.due, readyAt(unit.number));
      if (due < next.due) next = { poll, due };
    }
    return next;
  }

  /** Keeps to the period on average, but does not make up for polls that were left out. */
  begin(poll: Poll): void {
    const now = performance.now();
    const { pollMs } = poll.group;
    poll.due = poll.due + pollMs > now && poll.due <= now ? poll.due + pollMs : now + pollMs;
  }

  /** Makes the polls of a point, or all, due at once. */
  hasten(point?: Point): void {
    for (const unit of this.units.values()) {
      for (const poll of unit.polls) {
        if (poll.parts.length === 0 && (!point || poll.group.points.includes(point))) poll.due = 0;
      }
    }
  }

  answered(unit: Unit, poll?: Poll): void {
    if (unit.absence) for (const other of unit.polls) if (other !== poll) other.due = 0;
    unit.absence = undefined;
    unit.misses = 0;
    if (poll) poll.misses = 0;
  }

  missed(unit: Unit, failure: NoAnswer, poll?: Poll): void {
    const now = performance.now();
    const after = (misses: number): number => now + this.timeoutMs * Math.min(2 ** (misses - 1), LONGEST_PROBE_PAUSE);
    const hasAnswered = unit.misses++ === 0;
    unit.lastMiss = failure.message;
    if (poll) poll.misses++;
    if (hasAnswered && poll && poll.misses > 1) {
      // The unit has answered other requests since it last missed this one.
      poll.due = Math.max(poll.due, after(poll.misses));
      unit.misses = 0;
    } else if (!hasAnswered || !(failure instanceof Damaged)) {
      unit.absence = failure;
      unit.probeAt = after(unit.misses);
    }
    // Between two probes the units that answer have the line for a timeout. The absent ones keep their order.
    const absent = [...this.units.values()].filter(({ absence }) => absence).sort((a, b) => a.probeAt - b.probeAt);
    for (const [place, each] of absent.entries()) each.probeAt = Math.max(each.probeAt, after(1) + place);
  }

  /** One bad address must not take its neighbours with it. Tells whether smaller requests now read the points. */
  split(poll: Poll): boolean {
    const { group, unit } = poll;
    if (poll.parts.length === 0) {
      poll.parts = group.halves().map((half) => new Poll(half, unit));
      unit.polls.push(...poll.parts);
    }
    if (poll.parts.length === 0) return false;
    const pauseMs = Math.min(group.pollMs * 2 ** poll.refusals++, LONGEST_TRIAL_PAUSE_MS);
    poll.due = Math.max(poll.due, performance.now() + pauseMs);
    return true;
  }

  /** The whole request works again, so its parts are not needed. */
  join(poll: Poll): void {
    const { parts, unit } = poll;
    poll.refusals = 0;
    if (parts.length === 0) return;
    for (const part of parts) this.join(part);
    unit.polls = unit.polls.filter((each) => !parts.includes(each));
    poll.parts = [];
  }
}
