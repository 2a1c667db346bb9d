/** Dates in the Gregorian calendar, extended backward. */
import type { Clock } from '../host';
import { type Library, libraryFunction } from './library';

const DAY = 86_400_000;
const JULIAN_OF_1970 = 2_440_588;
const LAST_YEAR = 9999;
const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

export const twoDigits = (value: number): string => String(value % 100).padStart(2, '0');
const isInRange = (date: Date): boolean => date.getUTCFullYear() >= 1 && date.getUTCFullYear() <= LAST_YEAR;

function dateOf(year: number, month: number, day: number): Date | undefined {
  const date = new Date(0);
  // Unlike the constructor, this does not read year 96 as 1996.
  date.setUTCFullYear(year, month - 1, day);
  return isInRange(date) && date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date : undefined;
}

/** A date whose UTC fields are the panel's local date and time. */
export const localTime = (clock: Clock): Date => new Date(clock.calendar().getTime() + 60_000 * clock.utcOffset());

/** Local time as C's `ctime` gives it, line feed included. */
export function timeStamp(at: Date): string {
  const day = `${WEEKDAYS[at.getDay()]!.slice(0, 3)} ${MONTHS[at.getMonth()]!} ${twoDigits(at.getDate())}`;
  return `${day} ${[at.getHours(), at.getMinutes(), at.getSeconds()].map(twoDigits).join(':')} ${at.getFullYear()}\n`;
}

export const dateLibrary: Library = {
  DateToJulian: libraryFunction(['integer', 'integer', 'integer'], 'integer', (year, month, day) => {
    const date = dateOf(year, month, day);
    return date ? date.getTime() / DAY + JULIAN_OF_1970 : 0;
  }),

  JulianToDate: libraryFunction(['integer'], 'string', (julian) => {
    const date = new Date((julian - JULIAN_OF_1970) * DAY);
    if (!isInRange(date)) return '';
    return [date.getUTCMonth() + 1, date.getUTCDate(), date.getUTCFullYear()].map(twoDigits).join('/');
  }),

  WeekDay: libraryFunction(['integer', 'integer', 'integer'], 'string', (year, month, day) => {
    const date = dateOf(year, month, day);
    return date ? WEEKDAYS[date.getUTCDay()]! : '';
  }),
};
