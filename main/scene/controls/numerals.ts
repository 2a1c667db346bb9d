/** Typing a number. A wrong character stays and is refused, since without it `1,5` would be 15. */
import type { Splicer } from './editor';

export const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)$/;

/** Far beyond any limit on a number's length, so the text has been refused before a character is dropped. */
const LONGEST_TYPED = 1000;

export const keepingAll: Splicer = (before, typed, after) => {
  // A plus or a blank in front is the one kind of character that changes no number.
  const kept = before === '' && /^[+ ]$/.test(typed) ? '' : typed;
  const text = before + kept + after;
  return kept === '' || text.length <= LONGEST_TYPED ? [text, before.length + kept.length] : undefined;
};

export function overLength(text: string, limit: number): string | undefined {
  return text.trimEnd().length > limit ? `Enter at most ${limit} character${limit === 1 ? '' : 's'}.` : undefined;
}

/** The complaint, if no further typing can make the text a number that fits. */
export function numeralMisfit(text: string, kind: 'whole' | 'fractional', limit: number): string | undefined {
  if (kind === 'whole' && !/^[+-]?\d* *$/.test(text)) return 'Enter a whole number.';
  return /^[+-]?\d*\.?\d* *$/.test(text) ? overLength(text, limit) : 'Enter a number.';
}
