import type { ScalarType } from '../values';

/**
 * What an operand must be. A scalar type takes any value that converts to it; a colour is a `string`.
 * `object` names one object, `target` an object or a class, `member` the same as it is spelled, `parent` an object or the screen, and `name`
 * something that need not exist. A `label` is a name that stands for its own spelling, an `item` names menu items, a
 * `column` is a table's by name or number, and `typed` is any value together with its type.
 */
export type OperandType =
  | ScalarType
  | 'integers'
  | 'strings'
  | 'values'
  | 'typed'
  | 'fields'
  | 'label'
  | 'labels'
  | 'item'
  | 'column'
  | 'name'
  | 'object'
  | 'target'
  | 'member'
  | 'parent'
  | 'class'
  | 'application'
  | 'tag'
  | 'page'
  | 'font'
  | 'journal'
  | 'alarm'
  | 'role'
  | 'pattern'
  | 'image map';

/** A trailing `?` marks an operand that may be left out. */
export type Operand = OperandType | `${OperandType}?`;

export interface Signature {
  readonly takes: readonly Operand[];
  /** The feature's name, if it needs Windows or OS/2. */
  readonly unsupported?: string;
}

export interface CommandSignature extends Signature {
  /** What `trace on` prints. `$1` stands for the first operand's value. */
  readonly trace: string;
}

export interface BuiltinSignature extends Signature {
  readonly gives: ScalarType;
}

export interface ClauseSignature extends Signature {
  /** The words that write it, for messages. */
  readonly written: string;
  /** A clause may stand once in a definition; a figure may be repeated. */
  readonly role: 'clause' | 'figure';
  /** The kinds of object that can have it. Absent means all. */
  readonly only?: readonly string[];
}

export function operandType(operand: Operand): OperandType {
  return operand.replace('?', '') as OperandType;
}

export function clause<const Takes extends readonly Operand[]>(
  written: string,
  takes: Takes,
  only?: readonly string[],
) {
  return { role: 'clause', written, takes, only } satisfies ClauseSignature;
}

export function figure<const Takes extends readonly Operand[]>(written: string, takes: Takes, only: readonly string[]) {
  return { role: 'figure', written, takes, only } satisfies ClauseSignature;
}
