/** How a cell is shown. A format never changes the value. */
import type { CellValue, Column } from './data';

/** A quoted or escaped literal, a fill, or one character. */
const TOKENS = /"[^"]*"?|\\[^]?|\*[^]?|[^]/g;
const PADDING: Readonly<Record<string, string>> = { '#': '', '?': ' ', '0': '0' };

const isDigit = (token: string): boolean => Object.hasOwn(PADDING, token);

function digitsOf(value: number, places: readonly string[], fill: string | undefined): string {
  const [before = '', after] = places.join('').split('.');
  const wholePlaces = [...before].filter(isDigit);
  const [digits = '', fraction = ''] = Math.abs(value)
    .toFixed(Math.min(20, after?.replaceAll(',', '').length ?? 0))
    .split('.');
  const significant = digits === '0' ? '' : digits;
  const missing = wholePlaces.slice(0, Math.max(0, wholePlaces.length - significant.length));
  const padded = missing.map((place) => (place === '0' ? '0' : (fill ?? PADDING[place]!))).join('') + significant;
  const whole = before.includes(',') ? padded.replace(/(?<=\d)(?=(\d{3})+$)/g, ',') : padded;
  return after === undefined ? whole : `${whole}.${fraction}`;
}

function formatNumber(value: number, format: string): string {
  const tokens = format.match(TOKENS) ?? [];
  const first = tokens.findIndex((token) => isDigit(token) || token === '.');
  const last = tokens.findLastIndex(isDigit);
  if (last < 0 || !(Math.abs(value) < 1e21)) return String(value);
  const places = tokens.slice(first, last + 1).filter((token) => isDigit(token) || token === '.' || token === ',');
  const digits = digitsOf(value, places, tokens.find((token) => token.startsWith('*'))?.[1]);
  const isNegative = value < 0 && /[1-9]/.test(digits);
  const signs: Readonly<Record<string, string>> = isNegative
    ? { '-': '-', '+': '-', '(': '(', ')': ')' }
    : { '-': ' ', '+': '+', '(': ' ', ')': ' ' };
  const literal = (token: string): string =>
    signs[token] ?? (token.startsWith('*') ? '' : token.replace(/^\\|^"|"$/g, ''));
  const sign = isNegative && !tokens.some((token) => Object.hasOwn(signs, token)) ? '-' : '';
  const literals = (from: number, to?: number): string => tokens.slice(from, to).map(literal).join('');
  return sign + literals(0, first) + digits + literals(last + 1);
}

export function formatCell(value: CellValue, { type, format }: Column): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return (format ?? 'false|true').split('|')[Number(value)] ?? '';
  return format ? formatNumber(value, format) : type === 'float' ? formatNumber(value, '0.00') : String(value);
}
