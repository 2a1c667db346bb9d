/** Other ways in which people spell the station file's keys and values. Only those with one meaning are taken. */
import type * as z from 'zod';

type Table = Readonly<Record<string, unknown>>;

const isTable = (value: unknown): value is Table =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);

const folded = (word: string): string =>
  word
    .toLowerCase()
    .replace(/(?<=\S)[\s_/-]+(?=\S)/g, '')
    .trim();

/** The one known word that differs from `written` at most in letter case and in what parts its words. */
export function knownSpelling(written: string, known: readonly string[]): string {
  const alike = known.filter((word) => folded(word) === folded(written));
  return alike.length === 1 ? alike[0]! : written;
}

const NUMBER = /^[+-]?((0|[1-9]\d*)([.,]\d+)?(e[+-]?\d+)?|0x[\da-f]+)$/;
/** One in some countries, and a thousand in others. */
const PERHAPS_THOUSANDS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** A number is never read as text: `0x0403` would become "1027". */
function otherReadings(value: string | number): unknown[] {
  const word = String(value).trim().toLowerCase();
  const readings: unknown[] = [];
  if (NUMBER.test(word) && !PERHAPS_THOUSANDS.test(word)) readings.push(Number(word.replace(',', '.')));
  if (['true', 'yes', 'on', '1'].includes(word)) readings.push(true);
  if (['false', 'no', 'off', '0'].includes(word)) readings.push(false);
  return readings;
}

/** The value as written if the setting takes it, and otherwise the number or flag that it spells. */
export function respelt(value: unknown, setting: z.ZodType): unknown {
  if (typeof value !== 'string' && typeof value !== 'number') return value;
  return [value, ...otherReadings(value)].find((reading) => setting.safeParse(reading).success) ?? value;
}

/** `[Ports.a]` and `[ports.b]` are parts of one table. Gives `undefined` if both set the same thing. */
function joined(first: unknown, second: unknown): Table | undefined {
  if (!isTable(first) || !isTable(second)) return undefined;
  const entries = Object.entries(second).map(
    ([key, value]) => [key, Object.hasOwn(first, key) ? joined(first[key], value) : value] as const,
  );
  return entries.some(([, value]) => value === undefined) ? undefined : { ...first, ...Object.fromEntries(entries) };
}

/** The table with its keys and values as `shape` spells them. Two spellings of one key are refused. */
export function respeltTable(
  given: unknown,
  shape: Readonly<Record<string, z.ZodType>>,
  refuse: (message: string) => void,
): unknown {
  if (!isTable(given)) return given;
  const found = new Map<string, { written: string; value: unknown }>();
  for (const [written, value] of Object.entries(given)) {
    const key = knownSpelling(written, Object.keys(shape));
    const earlier = found.get(key);
    const whole = earlier ? joined(earlier.value, value) : value;
    if (earlier && whole === undefined) refuse(`sets ${key} twice, as "${earlier.written}" and as "${written}"`);
    else found.set(key, { written, value: Object.hasOwn(shape, key) ? respelt(whole, shape[key]!) : whole });
  }
  return Object.fromEntries([...found].map(([key, { value }]) => [key, value]));
}
