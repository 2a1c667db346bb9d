/** Text that holds passwords, and where in it they lie. */

export type Stretch = readonly [from: number, to: number];

export interface Marked {
  readonly text: string;
  /** In order, and never empty. */
  readonly stretches: readonly Stretch[];
}

/** The mask does not tell a password's length. */
export const MASK = '****';

export const wholly = (text: string): Marked | undefined => marking(text, [[0, text.length]]);

/** Gives `undefined` if none of the stretches lies in the text. Those that touch become one. */
export function marking(text: string, stretches: readonly Stretch[]): Marked | undefined {
  const joined: [number, number][] = [];
  for (const stretch of [...stretches].sort((a, b) => a[0] - b[0])) {
    const from = Math.max(0, stretch[0]);
    const to = Math.min(text.length, stretch[1]);
    const last = joined.at(-1);
    if (from >= to) continue;
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else joined.push([from, to]);
  }
  return joined.length > 0 ? { text, stretches: joined } : undefined;
}

export const shifted = (marked: Marked | undefined, by: number): Stretch[] =>
  marked?.stretches.map(([from, to]) => [from + by, to + by]) ?? [];

export const passwordsIn = ({ text, stretches }: Marked): string[] => stretches.map((each) => text.slice(...each));

export function masked(text: string, marked: Marked | undefined): string {
  let shown = '';
  let end = 0;
  for (const [from, to] of marked?.stretches ?? []) {
    shown += text.slice(end, from) + MASK;
    end = to;
  }
  return shown + text.slice(end);
}

/** Shorter text turns up by chance inside words and numbers. */
const DISTINCT_LENGTH = 6;

/** Whether the text goes on as the same word or number on both sides of `at`. */
function isInsideWord(text: string, at: number): boolean {
  const before = text.slice(Math.max(0, at - 2), at);
  const after = text.slice(at, at + 2);
  const isInNumber = (/\d[.,]$/.test(before) && /^\d/.test(after)) || (/\d$/.test(before) && /^[.,]\d/.test(after));
  return isInNumber || (/\d$/.test(before) && /^\d/.test(after)) || (/\p{L}$/u.test(before) && /^\p{L}/u.test(after));
}

/** Where `part` stands in `text`, and is not just a piece of a longer word or number. */
export function placesOf(part: string, text: string): number[] {
  const places = [];
  const isDistinct = part.length >= DISTINCT_LENGTH && /^\S+$/.test(part) && /\p{L}/u.test(part);
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length)) {
    if (isDistinct || !(isInsideWord(text, at) || isInsideWord(text, at + part.length))) places.push(at);
  }
  return places;
}

/** The stretches of `text` at which it repeats the passwords of `source`, with all that stood around them. */
export const repeatsOf = (source: Marked, text: string): Stretch[] =>
  placesOf(source.text, text).flatMap((at) => shifted(source, at));

/** Marks text that was made from `sources`: a part of one, or more than one holds. */
export function madeFrom(sources: readonly Marked[], text: string): Marked | undefined {
  if (text === '') return undefined;
  const stretches = sources.flatMap((source) => {
    const first = source.text.indexOf(text);
    if (first < 0) return repeatsOf(source, text);
    // The text could have been cut from any place where it stands whole.
    const places = placesOf(text, source.text);
    return (places.length > 0 ? places : [first]).flatMap((at) => shifted(source, -at));
  });
  return marking(text, stretches);
}
