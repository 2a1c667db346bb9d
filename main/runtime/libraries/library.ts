/** How a built-in library describes its routines. */
import type { ScalarType, Value } from '../../language/values';
import type { Message } from '../../scene/focus/message-box';
import type { Files } from '../files';
import type { Clock } from '../host';
import type { Argument, RecordField } from './arguments';

/** The pointer at its latest event, on the program's grid. */
export interface Mouse {
  readonly left: boolean;
  readonly right: boolean;
  readonly x: number;
  readonly y: number;
  readonly object: string;
}

export interface LibraryContext {
  readonly files: Files;
  readonly clock: Clock;
  readonly translate: (text: string) => string;
  readonly mouse: () => Mouse;
  /** Takes a library's own messages, which do not abandon the statement. */
  warn(message: string): void;
  /** Shows a message box, and pauses the program until it is answered. */
  ask(message: Message): void;
}

interface ValueTypes {
  integer: number;
  float: number;
  string: string;
  boolean: boolean;
}

export interface Cell<T> {
  get(): T;
  set(value: T): void;
}

interface ReferenceTypes {
  integer: Cell<number>;
  float: Cell<number>;
  string: Cell<string>;
  boolean: Cell<boolean>;
  'integer array': { readonly values: readonly number[] };
  'float array': { readonly values: readonly number[] };
  record: { readonly fields: readonly RecordField[] };
}

export type Passed = keyof ReferenceTypes;

export interface LibraryFunction {
  readonly parameters: readonly ScalarType[];
  readonly returns: ScalarType;
  readonly run: (...values: Value[]) => Value;
}

export interface LibrarySubroutine {
  readonly parameters: readonly Passed[];
  readonly returns?: undefined;
  /** Gives the errorlevel. */
  readonly run: (...given: Argument[]) => number;
}

/** The routines by name. */
export type Library = Readonly<Record<string, LibraryFunction | LibrarySubroutine>>;

export type References<P extends readonly Passed[]> = { [I in keyof P]: ReferenceTypes[P[I]] };

export function libraryFunction<const P extends readonly ScalarType[], R extends ScalarType>(
  parameters: P,
  returns: R,
  run: (...values: { [I in keyof P]: ValueTypes[P[I]] }) => ValueTypes[R],
): LibraryFunction {
  return { parameters, returns, run: run as unknown as LibraryFunction['run'] };
}

export function librarySubroutine<const P extends readonly Passed[]>(
  parameters: P,
  run: (...given: References<P>) => number,
): LibrarySubroutine {
  return { parameters, run: run as unknown as LibrarySubroutine['run'] };
}
