export const clockTime = (time: Date): string => time.toTimeString().slice(0, 8);

/** With the day, unless that is today. */
export function when(time: Date): string {
  const day = time.toLocaleDateString('en-GB', { day: 'numeric', month: 'short' });
  return time.toDateString() === new Date().toDateString() ? clockTime(time) : `${day} ${clockTime(time).slice(0, 5)}`;
}
