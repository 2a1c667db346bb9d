/** Checks what was typed for an entry. */
import { plainNumber, rangeText } from './status';
import type { WidgetView } from './view';
import { WORDS } from './words';

export interface Typed {
  readonly value: number | string;
  /** The value as it will be shown. */
  readonly text: string;
}

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)$/;

export const isSecret = ({ type }: WidgetView): boolean => type === 'pin' || type === 'password';

/** A value out of range is refused, never clamped. */
export function readTyped(typed: string, view: WidgetView): Typed | { readonly refusal: string } {
  const { type, range, decimals, language } = view;
  if (type !== 'integer' && type !== 'float') return { value: typed, text: isSecret(view) ? '••••' : typed };
  const value = Number(typed);
  if (!NUMBER.test(typed.trim()) || !Number.isFinite(value)) return { refusal: language.say(WORDS.numberWanted) };
  if (type === 'integer' && !Number.isInteger(value)) return { refusal: language.say(WORDS.wholeNumberWanted) };
  const places = { useGrouping: false, minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  const text = decimals === undefined ? plainNumber(value) : value.toLocaleString('en-US', places);
  const rounded = (decimals === undefined ? value : Number(text)) || 0;
  if (range && (rounded < range.low || rounded > range.high))
    return { refusal: language.say(WORDS.outOfRange, rangeText(range, view)) };
  return { value: rounded, text };
}
