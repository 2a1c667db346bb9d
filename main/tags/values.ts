/** A tag's values as they are read from a device and written to it. */
import { quote } from '../language/escapes';
import { leadingNumber, trim } from '../language/numbers';
import { type TagDefinition, type TagSource, VALUE_MARK } from '../language/tags';
import { formatFloat, LARGEST_INTEGER, type ScalarType, SMALLEST_INTEGER, type Value } from '../language/values';
import { type PointValue, textOfValue } from './readings';

/** A value that fits its tag, or the cause, in words for an operator, why there is none. */
export type Outcome = { readonly value: Value; readonly cause?: never } | { readonly cause: string };

const LONGEST_QUOTATION = 40;
/** The most that `toFixed` takes. */
const MOST_PLACES = 100;
const BOOLEANS = new Map([
  ['1', true],
  ['true', true],
  ['on', true],
  ['0', false],
  ['false', false],
  ['off', false],
]);

/** A device's text, as a cause shows it. */
export const quoted = (text: string): string =>
  quote(text.length > LONGEST_QUOTATION ? `${text.slice(0, LONGEST_QUOTATION)}...` : text);

export function checkNumber(type: ScalarType, number: number): Outcome {
  if (!Number.isFinite(number)) return { cause: 'the value is not a finite number' };
  // Adding 0 turns a negative zero into the plain one.
  if (type === 'float') return { value: number + 0 };
  if (!Number.isInteger(number)) return { cause: `${textOfValue(number)} is not a whole number` };
  const fits = number >= SMALLEST_INTEGER && number <= LARGEST_INTEGER;
  return fits ? { value: number + 0 } : { cause: `${number} is too large for an integer` };
}

export function readText(type: ScalarType, padded: string): Outcome {
  const text = trim(padded);
  if (type === 'string') return { value: text };
  if (text === '') return { cause: 'the reading is empty' };
  if (type === 'boolean') {
    const value = BOOLEANS.get(text.toLowerCase());
    return value === undefined ? { cause: `${quoted(text)} is neither on nor off` } : { value };
  }
  const number = leadingNumber(text);
  return number?.isWhole ? checkNumber(type, number.value) : { cause: `${quoted(text)} is not a number` };
}

/** Gives what the point's `NAME VALUE` line would, so that a simulator can stand in for the device. */
export function readPoint(type: ScalarType, value: PointValue): Outcome {
  const isNumeric = typeof value === 'number' && (type === 'float' || type === 'integer');
  return isNumeric ? checkNumber(type, value) : readText(type, textOfValue(value));
}

function written({ decimals }: TagDefinition, value: Value): string {
  return typeof value === 'number' && decimals !== undefined ? formatFloat(value, decimals) : textOfValue(value);
}

/** Adds as one does on paper, so that ten steps of 0.1 make 1 and ten steps back make 0. */
export function decimalSum(left: number, right: number): number {
  const places = Math.max(...[left, right].map((number) => textOfValue(number).split('.')[1]?.length ?? 0));
  return Number((left + right).toFixed(Math.min(places, MOST_PLACES)));
}

/** The value that `set` would ask for: rounded to the tag's decimals, and within its range. */
export function checkSetting(definition: TagDefinition, wanted: Value): Outcome {
  const { type, range, unit } = definition;
  if (typeof wanted === 'string' && /\p{Cc}/u.test(wanted)) return { cause: 'the text holds a control character' };
  if (typeof wanted !== 'number') return { value: wanted };
  const rounded = Number(written(definition, wanted));
  if (!range || !Number.isFinite(rounded) || (rounded >= range.low && rounded <= range.high))
    return checkNumber(type, rounded);
  return {
    cause: `the value must be from ${textOfValue(range.low)} to ${textOfValue(range.high)} ${unit ?? ''}`.trim(),
  };
}

export function commandFor(definition: TagDefinition, { command, point }: TagSource, value: Value): string {
  const text = written(definition, value);
  return command === undefined ? `${point} ${text}\n` : command.split(VALUE_MARK).join(text);
}

/** Whether a reading is the value that was asked for, as nearly as the tag's decimals or the point's step can tell. */
export function confirms(definition: TagDefinition, asked: Value, reported: Value, step = 0): boolean {
  if (typeof asked === 'string') return trim(asked) === reported;
  if (written(definition, asked) === written(definition, reported)) return true;
  // A value that lies half way between two steps must not fail by the error of the subtraction.
  return typeof asked === 'number' && Math.abs(asked - (reported as number)) <= step * 0.500001;
}
