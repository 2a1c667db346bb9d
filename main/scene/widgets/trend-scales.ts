/** The scales of a trend: round values up its sides, and round clock times along its foot. */
import type { Range } from './view';

const STEPS = [1, 2, 2.5, 5, 10, 20];
const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
const TIME_STEPS = [
  ...[1, 2, 5, 10, 15, 30].map((count) => count * SECOND),
  ...[1, 2, 5, 10, 15, 30].map((count) => count * MINUTE),
  ...[1, 2, 3, 6, 12].map((count) => count * HOUR),
  ...[1, 2, 7, 14, 28, 56, 91, 182, 364].map((count) => count * DAY),
];

export interface ValueScale extends Range {
  /** From the lowest up. */
  readonly labels: readonly string[];
}

/** Every scale has the same number of steps, so that all share the grid's lines. `finest` is the least step. */
export function valueScale({ low, high }: Range, steps: number, finest: number): ValueScale {
  // Halves, as the difference of two huge readings may not be finite.
  const least = Math.max(((high / 2 - low / 2) / steps) * 2, finest, Math.max(-low, high) * 1e-9);
  const power = 10 ** Math.floor(Math.log10(least));
  const firstFor = (step: number): number => {
    const spare = steps - (Math.ceil(high / step) - Math.floor(low / step));
    const first = Math.floor(low / step) - Math.floor(Math.max(0, spare) / 2);
    return low >= 0 ? Math.max(0, first) : first;
  };
  const fits = (step: number): boolean =>
    step >= least * 0.999 && (firstFor(step) + steps) * step >= high && (step !== 2.5 * power || power >= 10 * finest);
  const step = STEPS.map((factor) => factor * power).find(fits) ?? 50 * power;
  const values = Array.from({ length: steps + 1 }, (_, index) => (firstFor(step) + index) * step || 0);
  const decimals = Math.min(
    12,
    Math.max(0, -Math.floor(Math.log10(step) + 1e-9)) + Number(step === 2.5 * power && step < 10),
  );
  const labels = values.map((value) => (Math.abs(value) < 1e12 ? value.toFixed(decimals) : value.toExponential(2)));
  return { low: values[0]!, high: values.at(-1)!, labels };
}

export interface TimeTick {
  readonly time: number;
  readonly local: number;
  readonly shows: 'seconds' | 'minutes' | 'date';
}

/** Times that are round on the wall clock, at least `leastStep` apart. */
export function timeTicks(from: number, to: number, leastStep: number, localOf: (time: number) => number): TimeTick[] {
  const step = TIME_STEPS.find((each) => each >= leastStep) ?? TIME_STEPS.at(-1)!;
  const ticks = new Map<number, TimeTick>();
  // Summer time may begin or end within the span.
  for (const offset of new Set([from, (from + to) / 2, to].map((time) => localOf(time) - time))) {
    for (let local = Math.ceil((from + offset) / step) * step; local - offset <= to; local += step) {
      const time = local - offset;
      const shows = local % DAY === 0 ? 'date' : step < MINUTE ? 'seconds' : 'minutes';
      if (Math.abs(localOf(time) - local) < 1) ticks.set(time, { time, local, shows });
    }
  }
  return [...ticks.values()].sort((a, b) => a.time - b.time);
}
