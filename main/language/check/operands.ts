/** Checks operands against a signature. */
import { withArticle } from '../../common/text';
import { CompileError } from '../diagnostics';
import type { Expression, Operands } from '../program';
import { operandType, type OperandType, type Signature } from '../signatures/signature';
import type { Span } from '../source';
import type * as syntax from '../syntax';
import type { Checker } from './checker';
import type { NameKind } from './declarations';
import { fontKey } from './fonts';
import { item, label } from './menus';
import { className, objectPath } from './object-names';
import { pageOperand } from './pages';
import { cellValues, column, withTypes } from './tables';
import { tagOperand } from './tags';
import { neededRole } from './users';
import { constant, value, valueAs } from './values';

type OperandCheck = (written: syntax.Expression, checker: Checker) => Expression | Expression[];

/** The defined spelling of a name that must be of this kind. */
export function definedName(kind: NameKind, written: syntax.Name, { names }: Checker): string {
  const name = names.respell(written);
  names.require(name, kind);
  return name.text;
}

function named(kind: NameKind, written: syntax.Expression, checker: Checker): Expression {
  if (written.kind === 'literal') return constant('string', String(written.value));
  if (written.kind !== 'reference')
    throw new CompileError(written.at, `the name of ${withArticle(kind)} is needed here`);
  return constant('string', definedName(kind, written.name, checker));
}

function oneObject(written: syntax.Expression, checker: Checker): Expression {
  const path = objectPath(written, checker);
  if (path.kind === 'constant' && checker.names.kindOf(path.value as string) === 'class') {
    throw new CompileError(written.at, `"${path.value as string}" is a class, but one object is needed here`);
  }
  return path;
}

const itemsOf = (written: syntax.Expression): syntax.Expression[] =>
  written.kind === 'list' ? written.items : [written];

const CHECKS: Record<OperandType, OperandCheck> = {
  integer: (written, checker) => valueAs('integer', written, checker),
  float: (written, checker) => valueAs('float', written, checker),
  string: (written, checker) => valueAs('string', written, checker),
  boolean: (written, checker) => valueAs('boolean', written, checker),
  integers: (written, checker) => itemsOf(written).map((each) => valueAs('integer', each, checker)),
  strings: (written, checker) => itemsOf(written).map((each) => valueAs('string', each, checker)),
  values: (written, checker) => itemsOf(written).map((each) => value(each, checker)),
  labels: (written, checker) => itemsOf(written).map((each) => label(each, checker)),
  typed: (written, checker) => withTypes([value(written, checker)]),
  fields: (written, checker) => withTypes(cellValues(written, checker)),
  label: (written, checker) => label(written, checker),
  item: (written, checker) => item(written, checker),
  column: (written, checker) => column(written, checker),
  name: (written, checker) => objectPath(written, checker, true),
  object: oneObject,
  parent: oneObject,
  target: (written, checker) => objectPath(written, checker),
  member: (written, checker) => objectPath(written, checker),
  class: (written, checker) => className(written, checker),
  application: (written, checker) => named('application', written, checker),
  tag: (written, checker) => tagOperand(written, checker),
  page: (written, checker) => pageOperand(written, checker),
  pattern: (written, checker) => named('pattern', written, checker),
  'image map': (written, checker) => named('image map', written, checker),
  journal: (written, checker) => named('journal', written, checker),
  alarm: (written, { names }) => constant('string', names.anywhere((written as syntax.Reference).name, 'alarm')),
  role: (written, checker) => constant('string', neededRole((written as syntax.Reference).name, checker)),
  font: (written, checker) => constant('string', fontKey(written, checker)),
};

export function operands(signature: Signature, written: syntax.Operands, at: Span, checker: Checker): Operands {
  if (signature.unsupported) checker.diagnostics.unsupported(at, signature.unsupported);
  return signature.takes.map(
    (operand, index) => written[index] && CHECKS[operandType(operand)](written[index], checker),
  );
}
