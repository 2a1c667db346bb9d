/** The building blocks of the station file's schema. Each error message names the allowed values. */
import * as z from 'zod';
import { didYouMean } from '../../language/suggest';

type CamelCase<Key> = Key extends `${infer Head}_${infer Tail}` ? `${Head}${Capitalize<CamelCase<Tail>>}` : Key;
type CamelKeys<Table> = { [Key in keyof Table as CamelCase<Key>]: Table[Key] };

function camelKeys<Table extends object>(table: Table): CamelKeys<Table> {
  const camel = (key: string): string => key.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  return Object.fromEntries(Object.entries(table).map(([key, value]) => [camel(key), value])) as CamelKeys<Table>;
}

export function expecting(allowed: string): { error(issue: { input?: unknown }): string } {
  return {
    error: ({ input }) =>
      input === undefined ? `is missing; it must be ${allowed}` : `must be ${allowed}, not ${JSON.stringify(input)}`,
  };
}

/** A table with fixed keys, which are `snake_case` in the file and `camelCase` in the result. */
export function table<Shape extends z.ZodRawShape>(shape: Shape) {
  const keys = Object.keys(shape);
  const unknown = (key: string): string =>
    `has no setting "${key}" (its settings are ${keys.join(', ')})${didYouMean(key, keys)}`;
  const error: z.core.$ZodErrorMap = (issue) =>
    issue.code === 'unrecognized_keys' ? issue.keys.map(unknown).join('\n') : expecting('a table').error(issue);
  return z.strictObject(shape, { error }).transform(camelKeys);
}

/** A table whose keys are the user's own names. */
export function named<Value extends z.ZodType>(value: Value) {
  return z.record(z.string(), value, expecting('a table')).default({});
}

export function list<Item extends z.ZodType>(item: Item) {
  return z.array(item, expecting('a list in square brackets'));
}

export function oneOf<const Values extends readonly (string | number)[]>(...values: Values) {
  return z.literal(values, expecting(`one of ${values.map((value) => JSON.stringify(value)).join(', ')}`));
}

export function wholeNumber(least: number, most: number) {
  const fits = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= least && Number(value) <= most;
  return z.custom<number>(fits, expecting(`a whole number from ${least} to ${most}`));
}

export function matching(pattern: RegExp, allowed: string) {
  return z.custom<string>((value) => typeof value === 'string' && pattern.test(value), expecting(allowed));
}

const DAY = 86_400_000;

export const milliseconds = (least = 0) => wholeNumber(least, DAY);
export const flag = z.boolean(expecting('true or false'));
export const text = matching(/./s, 'some text in quotes');
export const textOrEmpty = z.string(expecting('text in quotes'));

/** For `refine`: how many of these keys a table gives. */
export function countGiven<Table extends object>(given: Table, keys: readonly (keyof Table)[]): number {
  return keys.filter((key) => given[key] !== undefined).length;
}
