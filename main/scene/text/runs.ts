/** Stretches of text, whose characters may have colours of their own. */
import type { Colour } from '../colours';

/** A colour that is absent follows the region's. */
export interface Ink {
  readonly foreground?: Colour;
  readonly background?: Colour;
}

/** `inks` has one entry for each character, and is absent if none is coloured. */
export interface Run {
  readonly text: string;
  readonly inks?: readonly (Ink | null)[];
}

export const EMPTY: Run = { text: '' };

export function inksOf({ text, inks }: Run): readonly (Ink | null)[] {
  return inks ?? new Array<null>(text.length).fill(null);
}

export function slice({ text, inks }: Run, from: number, to?: number): Run {
  return inks ? { text: text.slice(from, to), inks: inks.slice(from, to) } : { text: text.slice(from, to) };
}

export function join(runs: readonly Run[]): Run {
  const text = runs.map((run) => run.text).join('');
  return runs.some((run) => run.inks) ? { text, inks: runs.flatMap(inksOf) } : { text };
}

export function blanks(count: number): Run {
  return { text: ' '.repeat(Math.max(0, count)) };
}

export function padded(run: Run, length: number): Run {
  return run.text.length >= length ? run : join([run, blanks(length - run.text.length)]);
}

/** Splits a run into its stretches of printing characters, line feeds, tabs and backspaces. Drops other controls. */
export function* tokensOf(run: Run): Generator<Run> {
  for (const { 0: token, index } of run.text.matchAll(/[\n\t\b]|\P{Cc}+/gu))
    yield slice(run, index, index + token.length);
}
