/** The building blocks of the station file's schema. Each error message names the allowed values. */
import iconv from 'iconv-lite';
import * as z from 'zod';
import { didYouMean } from '../../language/suggest';
import { knownSpelling, respelt, respeltTable } from './spellings';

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
export function table<Shape extends Readonly<Record<string, z.ZodType>>>(shape: Shape) {
  const keys = Object.keys(shape);
  const unknown = (key: string): string =>
    `has no setting "${key}" (its settings are ${keys.join(', ')})${didYouMean(key, keys)}`;
  const error: z.core.$ZodErrorMap = (issue) =>
    issue.code === 'unrecognized_keys' ? issue.keys.map(unknown).join('\n') : expecting('a table').error(issue);
  return z.preprocess(
    (given, context) => respeltTable(given, shape, (message) => context.addIssue(message)),
    z.strictObject(shape, { error }).transform(camelKeys),
  );
}

const inAnySpelling = <Value extends z.ZodType>(value: Value) => z.preprocess((given) => respelt(given, value), value);

/** A table whose keys are the user's own names. */
export function named<Value extends z.ZodType>(value: Value) {
  return z.record(z.string(), inAnySpelling(value), expecting('a table')).default({});
}

/** A table of names that are looked up in any letter case, so that two may not differ in that alone. */
export function namedInAnyCase<Value extends z.ZodType>(value: Value) {
  return named(value).superRefine((given, context) => {
    const names = Object.keys(given);
    for (const name of names) {
      const first = names.find((other) => other.toLowerCase() === name.toLowerCase());
      if (first !== name) context.addIssue(`has both "${first}" and "${name}", which are the same name`);
    }
  });
}

export function list<Item extends z.ZodType>(item: Item) {
  return z.array(inAnySpelling(item), expecting('a list in square brackets'));
}

export function oneOf<const Values extends readonly (string | number)[]>(...values: Values) {
  const words = values.filter((value) => typeof value === 'string');
  return z.preprocess(
    (given) => (typeof given === 'string' ? knownSpelling(given, words) : given),
    z.literal(values, expecting(`one of ${values.map((value) => JSON.stringify(value)).join(', ')}`)),
  );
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

export const BACKSLASH_ADVICE =
  'between double quotes a backslash starts an escape, so write a path with "/" or between single quotes';
export const ESCAPE_IN_PATH = `has a backslash that is read as an escape; ${BACKSLASH_ADVICE}`;

/** For `refine`: "inc\tables" holds a tab, which no path does. */
export const hasNoEscape = (path: string): boolean => !/\p{Cc}/u.test(path);

/** The name of a file, a folder or a device. */
export const path = text.refine(hasNoEscape, ESCAPE_IN_PATH);
export const paths = z.preprocess((given) => (typeof given === 'string' ? [given] : given), list(path));

const bareName = (encoding: string): string => encoding.toLowerCase().replace(/[^\da-z]/g, '');

/** Any character encoding that iconv-lite knows, in lower case. Its UTF-7 garbles text that comes in pieces. */
export const encodingName = z
  .custom<string>(
    (value) =>
      typeof value === 'string' &&
      iconv.encodingExists(value) &&
      !/^(hex|base64|[sd]bcs|internal|\w*utf7\w*)$/.test(bareName(value)),
    expecting('the name of an encoding, such as "utf-8", "latin1", "windows-1251", "cp437" or "gbk"'),
  )
  .refine(
    (name) => !/^(utf16|utf32|ucs4)$/.test(bareName(name)),
    'must give the byte order, as "utf-16le" and "utf-16be" do',
  )
  .transform((name) => (bareName(name) === 'utf8' ? 'utf-8' : name.trim().toLowerCase()));

/** For `refine`: how many of these keys a table gives. */
export function countGiven<Table extends object>(given: Table, keys: readonly (keyof Table)[]): number {
  return keys.filter((key) => given[key] !== undefined).length;
}
