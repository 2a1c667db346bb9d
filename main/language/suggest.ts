import { distance } from 'fastest-levenshtein';

/** "; did you mean…?" for the candidate nearest to `typed`, or "" if none is close. */
export function didYouMean(typed: string, candidates: Iterable<string>): string {
  const wanted = typed.toLowerCase();
  const letters = (word: string): string => [...word].sort().join('');
  let best: string | undefined;
  let fewest = wanted.length < 3 ? 1 : wanted.length < 6 ? 2 : 3;
  for (const candidate of candidates) {
    if (candidate === typed || Math.abs(candidate.length - wanted.length) >= fewest) continue;
    const lowered = candidate.toLowerCase();
    let edits = distance(wanted, lowered);
    // Two swapped letters are one slip of the fingers.
    if (edits === 2 && letters(wanted) === letters(lowered)) edits = 1;
    if (edits >= fewest) continue;
    best = candidate;
    fewest = edits;
  }
  return best === undefined ? '' : `; did you mean "${best}"?`;
}
