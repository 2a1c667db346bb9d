/** The types that tie each implementation to its signature. */
import type { Font } from '../../language/fonts';
import type { BuiltinSignature, Operand, Signature } from '../../language/signatures/signature';
import { Fault, type Value } from '../../language/values';
import type { Capabilities } from '../../scene/objects/capabilities';
import type { SceneObject } from '../../scene/objects/object';
import type { Machine } from '../machine';
import type { Draft } from './draft';

interface Given {
  integer: number;
  float: number;
  boolean: boolean;
  integers: number[];
  strings: string[];
  values: Value[];
  labels: string[];
  /** Each value follows the name of its type. */
  typed: Value[];
  fields: Value[];
  column: string | number;
  object: SceneObject;
  parent: SceneObject;
  /** The implementation is called once for each member of a class. */
  target: SceneObject;
  font: Font;
}

type One<Type> = Type extends `${infer Required}?`
  ? One<Required> | undefined
  : Type extends keyof Given
    ? Given[Type]
    : string;
type All<Takes extends readonly Operand[]> = { -readonly [Index in keyof Takes]: One<Takes[Index]> };

export type Commands<Table extends Record<string, Signature>> = {
  [Name in keyof Table]: (machine: Machine, ...operands: All<Table[Name]['takes']>) => void;
};

export type Builtins<Table extends Record<string, BuiltinSignature>> = {
  [Name in keyof Table]: (machine: Machine, ...operands: All<Table[Name]['takes']>) => One<Table[Name]['gives']>;
};

export type Clauses<Table extends Record<string, Signature>> = {
  [Name in keyof Table]: (draft: Draft, ...operands: All<Table[Name]['takes']>) => void;
};

export function unsupported(feature: string): () => never {
  return () => {
    throw new Fault(`${feature} is not supported here`);
  };
}

/** For a statement that the classic runtime needed and this one does not. */
export function needless(): void {
  // Nothing is left to do.
}

/** Narrows an object to those with a capability, or refuses it as lacking `what`. */
export function capable<Member extends keyof Capabilities>(what: string, member: Member, object: SceneObject) {
  if (object[member] === undefined) throw object.lacks(what);
  return object as SceneObject & Required<Pick<Capabilities, Member>>;
}

/** For a statement that is written for one kind of object, as those about tables are. */
export function having<Kind>(
  what: string,
  kind: abstract new (...operands: never[]) => Kind,
  object: SceneObject,
): Kind {
  // eslint-disable-next-line no-restricted-syntax
  if (object instanceof kind) return object;
  throw object.lacks(what);
}
