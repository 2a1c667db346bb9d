/** An entry field's rules: which characters can be typed, and which values can be left in it. */

import { NUMBER, numeralMisfit, overLength } from './numerals';

/** Plain data, and part of a saved program. */
export interface Validation {
  readonly kind: 'mask' | 'numberonly' | 'floatonly' | 'moment' | 'any';
  /** The mask, or for a date or a time its parts, such as `mmddyy`. */
  readonly pattern?: string;
  readonly separator?: string;
  /** The words for before and after noon, in a time that has them. */
  readonly noon?: readonly string[];
  /** Each low bound is followed by its high one. */
  readonly bounds: readonly string[];
}

/** A position in a mask: fixed text, or a function that takes, changes or refuses a typed character. */
type Slot = string | ((typed: string) => string | undefined);

const sameLength = (typed: string, changed: string): string => (changed.length === typed.length ? changed : typed);

const SLOTS: Readonly<Record<string, Slot>> = {
  D: (typed) => (/\d/.test(typed) ? typed : undefined),
  A: (typed) => (/\p{L}/u.test(typed) ? typed : undefined),
  X: (typed) => typed,
  U: (typed) => sameLength(typed, typed.toUpperCase()),
  L: (typed) => sameLength(typed, typed.toLowerCase()),
};

const MOMENT_PARTS = /yyyy|yy|mm|dd|hh|ss/gi;

const partsOf = ({ pattern = '' }: Validation): string[] => pattern.toLowerCase().match(MOMENT_PARTS) ?? [];
const isTime = (validation: Validation): boolean => partsOf(validation).some((part) => part === 'hh' || part === 'ss');
const separatorOf = (validation: Validation): string =>
  validation.separator ?? /[^a-z]+/i.exec(validation.pattern ?? '')?.[0] ?? (isTime(validation) ? ':' : '/');

export function slotsOf(validation: Validation | undefined): Slot[] | undefined {
  if (validation?.kind === 'mask')
    return (validation.pattern!.match(/\\?[^]/g) ?? []).map((each) => SLOTS[each] ?? each.slice(-1));
  if (validation?.kind !== 'moment') return undefined;
  const digits = partsOf(validation).flatMap((part, index) => [
    ...(index > 0 ? separatorOf(validation) : ''),
    ...Array.from(part, () => SLOTS.D!),
  ]);
  const noon = Math.max(0, ...(validation.noon ?? []).map((word) => word.length));
  return noon > 0 ? [...digits, ' ', ...new Array<Slot>(noon).fill(SLOTS.X!)] : digits;
}

/** The characters of a masked text that were typed, and not filled in. */
export function unmasked(slots: readonly Slot[], text: string): string {
  return text.replace(/[^]/g, (character, index: number) => (slots[index] === character ? '' : character));
}

/** Puts typed characters into a mask, with the fixed text up to the next free position. Refuses any that do not fit. */
export function masked(slots: readonly Slot[], typed: string): string | undefined {
  let text = '';
  let used = 0;
  for (const slot of typed === '' ? [] : slots) {
    if (typeof slot !== 'string' && used === typed.length) break;
    const character = typeof slot === 'string' ? slot : slot(typed[used++]!);
    if (character === undefined) return undefined;
    text += character;
  }
  return used === typed.length ? text : undefined;
}

export function fitsMask(slots: readonly Slot[], text: string): boolean {
  return masked(slots, unmasked(slots, text))?.startsWith(text) ?? false;
}

/** Whether a character only repeats fixed text that has just been filled in, or that the mask begins with. */
export function repeatsFixedText(validation: Validation, before: string, typed: string): boolean {
  const slots = slotsOf(validation)!;
  const isFree = (slot: Slot): boolean => typeof slot !== 'string';
  const passed = slots.slice(0, before === '' ? Math.max(0, slots.findIndex(isFree)) : before.length);
  const fixed = passed.slice(passed.findLastIndex(isFree) + 1);
  if (validation.kind === 'moment') return fixed.length > 0 && /[^\p{L}\d]/u.test(typed);
  return fixed.includes(typed) || (typed === '.' && fixed.includes(','));
}

/** Whether the text is a number, a date or a time, in which a dropped character would make another one. */
export function isQuantity(validation: Validation | undefined): validation is Validation {
  if (validation?.kind === 'mask') return /^[+-]?D+([.,]D+)?$/.test(validation.pattern!);
  if (validation?.kind === 'any') return validation.bounds.every((bound) => NUMBER.test(bound.trim()));
  return validation !== undefined;
}

function formOf(validation: Validation): string {
  const parts = partsOf(validation).join(separatorOf(validation)).toUpperCase();
  return validation.noon ? `${parts} ${validation.noon.join(' or ')}` : parts;
}

/** The complaint about a quantity that has been typed with a wrong character, or with too many. */
export function misfitOf(validation: Validation, text: string, limit: number): string | undefined {
  const { kind, pattern = '' } = validation;
  if (kind.endsWith('only')) return numeralMisfit(text, kind === 'numberonly' ? 'whole' : 'fractional', limit);
  const slots = slotsOf(validation);
  if (!slots || fitsMask(slots, text)) return overLength(text, limit);
  return `Enter it as ${kind === 'mask' ? pattern.replaceAll('D', '0') : formOf(validation)}.`;
}

export function isNumeric(validation: Validation | undefined): boolean {
  const slots = slotsOf(validation);
  if (slots) return slots.every((slot) => typeof slot === 'string' || slot === SLOTS.D);
  return validation?.kind === 'numberonly' || validation?.kind === 'floatonly';
}

/** A number by which moments can be ordered, or `undefined` if there is no such date or time. */
function momentOf(validation: Validation, text: string): number | undefined {
  const parts = partsOf(validation);
  const digits = text.replace(/\D/g, '');
  if (digits.length !== parts.join('').length) return undefined;
  const found = new Map(
    parts.map((part, index) => [
      part,
      Number(digits.slice(parts.slice(0, index).join('').length).slice(0, part.length)),
    ]),
  );
  if (isTime(validation)) {
    const [hours = 0, minutes = 0, seconds = 0] = ['hh', 'mm', 'ss'].map((part) => found.get(part));
    const half = validation.noon?.findIndex((word) => text.trim().toLowerCase().endsWith(word.toLowerCase()));
    const isHour = half === undefined ? hours < 24 : half >= 0 && hours >= 1 && hours <= 12;
    return isHour && minutes < 60 && seconds < 60
      ? ((half === undefined ? hours : (hours % 12) + 12 * half) * 60 + minutes) * 60 + seconds
      : undefined;
  }
  const short = found.get('yy') ?? 0;
  const year = found.get('yyyy') ?? short + (short < 70 ? 2000 : 1900);
  const month = found.get('mm') ?? 1;
  const day = found.get('dd') ?? 1;
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : undefined;
}

function isWithin(validation: Validation, text: string, low: string, high: string): boolean {
  const numberOf = (each: string): number | undefined =>
    validation.kind === 'moment' ? momentOf(validation, each) : NUMBER.test(each.trim()) ? Number(each) : undefined;
  const [value, least, most] = [text, low, high].map(numberOf);
  if (least !== undefined && most !== undefined) return value !== undefined && value >= least && value <= most;
  return text.localeCompare(low, 'en') >= 0 && text.localeCompare(high, 'en') <= 0;
}

/** The complaint for the operator, if the text is not acceptable. An empty field always is. */
export function objection(validation: Validation | undefined, text: string): string | undefined {
  if (!validation || text === '') return undefined;
  if (validation.kind === 'moment' && momentOf(validation, text) === undefined) {
    return `Enter a ${isTime(validation) ? 'time' : 'date'} that exists, as ${formOf(validation)}.`;
  }
  if (validation.kind.endsWith('only') && !NUMBER.test(text)) return 'Enter a number.';
  const ranges = validation.bounds.flatMap((low, index) =>
    index % 2 ? [] : [[low, validation.bounds[index + 1]!] as const],
  );
  if (ranges.length === 0 || ranges.some(([low, high]) => isWithin(validation, text, low, high))) return undefined;
  return `Enter a value ${ranges.map(([low, high]) => `from ${low} to ${high}`).join(', or ')}.`;
}
