/** Numbers as instruments write them. `ParseNumber` and tags read them alike. */
import { detached } from '../common/text';

/** Balances put blanks between the sign and the digits. */
const LEADING_NUMBER = /^([+-]?) *((?:\d+(?:\.\d*)?|\.\d+)(?:[Ee][+-]?\d+)?)/;

/** Without the blanks and control characters at either end. */
export function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text[start]! <= ' ') start++;
  while (end > start && text[end - 1]! <= ' ') end--;
  return detached(text.slice(start, end));
}

/** The finite number at the start of a text, and whether nothing else follows. */
export function leadingNumber(text: string): { value: number; isWhole: boolean } | undefined {
  const trimmed = trim(text);
  const [matched, sign = '', digits] = LEADING_NUMBER.exec(trimmed) ?? [];
  const value = Number(sign + (digits ?? 'none'));
  return Number.isFinite(value) ? { value, isWhole: matched === trimmed } : undefined;
}
