/** The types of values and expressions. */
import { withArticle } from '../../common/text';
import { CompileError } from '../diagnostics';
import { isComparison } from '../operators';
import type { Expression } from '../program';
import { BUILTINS } from '../signatures';
import type { Span } from '../source';
import type * as syntax from '../syntax';
import { DEFAULT_VALUES, LARGEST_INTEGER, type ScalarType, SMALLEST_INTEGER, type Value } from '../values';
import type { Checker } from './checker';
import { ask, requireMessage } from './messages';
import { objectPath } from './object-names';
import { operands } from './operands';
import { asScalar, place } from './places';
import { functionCall } from './calls';
import { cell } from './tables';

type Written<Kind> = syntax.Of<syntax.Expression, Kind>;

export function constant(type: ScalarType, value: Value): Expression {
  return { kind: 'constant', type, value };
}

export function convert(operand: Expression, type: ScalarType, at: Span): Expression {
  if (operand.type === type) return operand;
  if (type !== 'boolean') return { kind: 'convert', type, operand };
  throw new CompileError(
    at,
    `a boolean is needed here, and ${withArticle(operand.type)} does not convert to one; compare it with something`,
  );
}

const isNumber = ({ type }: Expression): boolean => type === 'integer' || type === 'float';

function literal({ type, value, at }: Written<'literal'>): Expression {
  if (type === 'integer' && ((value as number) < SMALLEST_INTEGER || (value as number) > LARGEST_INTEGER)) {
    throw new CompileError(
      at,
      `an integer must lie between ${SMALLEST_INTEGER} and ${LARGEST_INTEGER}; add ".0" to make this a float`,
    );
  }
  return constant(type, value);
}

function reference(written: syntax.Reference, checker: Checker): Expression {
  const { names } = checker;
  const name = checker.scripts.texts.has(written.name.text) ? written.name : names.respell(written.name);
  const kind = names.kindOf(name.text);
  const isScript = !kind && checker.scripts.texts.has(name.text);
  const isSpelling = names.isObject(name.text) || kind === 'class' || kind === 'action routine' || isScript;
  if (isSpelling && written.selectors.length === 0 && names.meaningOf(name.text)?.kind !== 'variable') {
    checker.bindings?.use(kind === 'class' || kind === 'action routine' ? 'global' : 'objects', name);
    return constant('string', name.text);
  }
  const found = asScalar(place({ ...written, name }, checker), written);
  return { kind: 'read', type: found.shape, place: found };
}

function unary({ operator, operand: written, at }: Written<'unary'>, checker: Checker): Expression {
  const operand = value(written, checker);
  if (operator === 'not') {
    if (operand.type !== 'boolean')
      throw new CompileError(at, `"not" needs a boolean, not ${withArticle(operand.type)}`);
    return { kind: 'not', type: 'boolean', operand };
  }
  if (!isNumber(operand)) throw new CompileError(at, `"-" needs a number, not ${withArticle(operand.type)}`);
  return { kind: 'binary', type: operand.type, operator: '-', left: constant(operand.type, 0), right: operand };
}

function binary(written: Written<'binary'>, checker: Checker): Expression {
  const { operator, at } = written;
  const left = value(written.left, checker);
  const right = value(written.right, checker);
  const both = (type: ScalarType): boolean => left.type === type && right.type === type;
  const areNumbers = isNumber(left) && isNumber(right);
  const typed = (type: ScalarType, isAllowed: boolean, needs: string): Expression => {
    if (isAllowed) return { kind: 'binary', type, operator, left, right };
    const advice = operator === '+' && both('string') ? '; to join strings, write them one after the other' : '';
    throw new CompileError(
      at,
      `"${operator}" needs ${needs}, not ${withArticle(left.type)} and ${withArticle(right.type)}${advice}`,
    );
  };
  if (operator === 'and' || operator === 'or') return typed('boolean', both('boolean'), 'two booleans');
  if (isComparison(operator)) return typed('boolean', areNumbers || both(left.type), 'two values of one type');
  if (operator === 'mod') return typed('integer', both('integer'), 'two integers');
  return typed(both('integer') ? 'integer' : 'float', areNumbers, 'two numbers');
}

function builtin({ name, operands: written, at }: Written<'builtin'>, checker: Checker): Expression {
  if (name === 'drawn' && !checker.isWithin('drawing')) {
    throw new CompileError(at, 'outside a drawing statement this needs "of" and the name of an object');
  }
  if (name === 'me' || name === 'target' || name === 'message name') requireMessage(name, at, checker);
  const signature = BUILTINS[name];
  return { kind: 'builtin', type: signature.gives, name, operands: operands(signature, written, at, checker) };
}

const CHECKS: { [Kind in syntax.Expression['kind']]: (written: Written<Kind>, checker: Checker) => Expression } = {
  literal,
  reference,
  unary,
  binary,
  builtin,
  functionCall,
  cell: (written, checker) => cell(written, checker),
  ask,
  path: objectPath,
  list({ items }, checker) {
    const parts = items.map((item) => valueAs('string', item, checker));
    return parts.length === 1 ? parts[0]! : { kind: 'join', type: 'string', parts };
  },
};

export function value(written: syntax.Expression, checker: Checker): Expression {
  return (CHECKS[written.kind] as (...operands: [syntax.Expression, Checker]) => Expression)(written, checker);
}

/** A value converted to `type`. After an error it gives a stand-in, so that the rest of the statement is checked too. */
export function valueAs(type: ScalarType, written: syntax.Expression, checker: Checker): Expression {
  const checked = checker.diagnostics.attempt(() => convert(value(written, checker), type, written.at));
  return checked ?? constant(type, DEFAULT_VALUES[type]);
}
