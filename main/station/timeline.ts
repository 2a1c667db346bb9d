import type { Clock } from '../runtime/host';

/** A clock, with what the driver must know to follow it. An `arrival` is the real time at which a stimulus came. */
export interface Timeline extends Clock {
  /** Called while the program waits for `until`. Tells whether that timer runs before the next stimulus. */
  advance(until: number, arrival: number): boolean;
  /** Hands a stimulus over, so that it keeps its place among the timers. */
  deliver(arrival: number, work: () => void): void;
  /** The program was held up for this long while its links opened. Its timers must not count that time. */
  skip?(milliseconds: number): void;
  /** Called as the driver goes to sleep: the real milliseconds until then. */
  rest(until: number): number;
}

export class RealTime implements Timeline {
  private shown = 0;
  private arrival?: number;
  private skipped = 0;

  now(): number {
    return (this.shown = Math.max(this.shown, (this.arrival ?? performance.now()) - this.skipped));
  }

  calendar(): Date {
    return new Date();
  }

  utcOffset(at = Date.now()): number {
    return -new Date(at).getTimezoneOffset();
  }

  stopwatch(): number {
    return performance.now();
  }

  advance(until: number, arrival: number): boolean {
    return until <= arrival - this.skipped;
  }

  deliver(arrival: number, work: () => void): void {
    this.arrival = arrival;
    work();
    this.arrival = undefined;
  }

  skip(milliseconds: number): void {
    this.skipped += milliseconds;
  }

  rest(until: number): number {
    return until + this.skipped - performance.now();
  }
}
