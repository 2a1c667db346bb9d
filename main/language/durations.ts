/** The units in which a length of time may be written. */

export const MILLISECONDS_IN = {
  milliseconds: 1,
  seconds: 1000,
  minutes: 60_000,
  hours: 3_600_000,
  days: 86_400_000,
} as const;

export type TimeUnit = keyof typeof MILLISECONDS_IN;

/** The longest `wait` in seconds, unless the configuration's SLEEPMAX gives another. */
export const LONGEST_WAIT = 60;

/** Whether a unit is so long that a `wait` in it must not be cut short unnoticed. */
export const isLongUnit = (unit: TimeUnit): boolean => MILLISECONDS_IN[unit] >= MILLISECONDS_IN.minutes;

export const toMilliseconds = (amount: number, unit: TimeUnit): number => Math.round(amount * MILLISECONDS_IN[unit]);

/** In the longest unit that gives a whole number: "90 seconds", "1 hour". */
export function describeDuration(milliseconds: number): string {
  const [unit, size] = Object.entries(MILLISECONDS_IN).findLast(([, each]) => milliseconds % each === 0)!;
  return `${milliseconds / size} ${milliseconds === size ? unit.slice(0, -1) : unit}`;
}
