/** Compile-time values: literals, constants, the initial values of variables, and expressions over them. */
import { CompileError } from '../diagnostics';
import { operation } from '../operators';
import type { Expression, Place } from '../program';
import { offsetIn } from '../shapes';
import type * as syntax from '../syntax';
import { concatenate, converter, DEFAULT_VALUES, Fault, type ScalarType, type Value } from '../values';
import type { Checker } from './checker';
import { convert, value } from './values';

const NOT_CONSTANT = 'this must be known before the program runs: use a literal, a constant or an expression over them';

function initialValue({ variable, steps, shape }: Place, precision: number): Value {
  if (variable.scope === 'parameter') throw new Fault(NOT_CONSTANT);
  let index = 0;
  const [first] = steps;
  if (first?.kind === 'element') {
    first.array.dimensions.forEach(({ first: lowest, count }, dimension) => {
      const subscript = fold(first.subscripts[dimension]!, precision) as number;
      index = index * count + offsetIn(variable.name, lowest, count, subscript);
    });
  }
  return variable.initial[index] ?? DEFAULT_VALUES[shape as ScalarType];
}

function fold(expression: Expression, precision: number): Value {
  const inner = (operand: Expression): Value => fold(operand, precision);
  switch (expression.kind) {
    case 'constant':
      return expression.value;
    case 'read':
      return initialValue(expression.place, precision);
    case 'convert':
      return converter(expression.operand.type, expression.type, precision)!(inner(expression.operand));
    case 'join':
      return expression.parts.reduce((joined, part) => concatenate(joined, inner(part) as string), '');
    case 'not':
      return !inner(expression.operand);
    case 'binary': {
      const { operator, left, right, type } = expression;
      if (operator === 'and') return inner(left) && inner(right);
      return operator === 'or' ? inner(left) || inner(right) : operation(operator, type)(inner(left), inner(right));
    }
    default:
      throw new Fault(NOT_CONSTANT);
  }
}

/** The value that an expression has before the program starts, if that can be told. */
export function tryFold(expression: Expression, checker: Checker): Value | undefined {
  try {
    return fold(expression, checker.program.precision);
  } catch (thrown) {
    if (thrown instanceof Fault) return undefined;
    throw thrown;
  }
}

export function compileTimeValue(type: ScalarType, written: syntax.Expression, checker: Checker): Value {
  try {
    return fold(convert(value(written, checker), type, written.at), checker.program.precision);
  } catch (thrown) {
    throw thrown instanceof Fault ? new CompileError(written.at, thrown.message) : thrown;
  }
}

export function compileTimeString(written: syntax.Expression, checker: Checker): string {
  return compileTimeValue('string', written, checker) as string;
}

export interface Bounds {
  /** The number's name in an error message: "a column". */
  readonly called: string;
  readonly least: number;
  readonly most: number;
}

export function compileTimeInteger(written: syntax.Expression, checker: Checker, bounds?: Bounds): number {
  const number = compileTimeValue('integer', written, checker) as number;
  if (!bounds || (number >= bounds.least && number <= bounds.most)) return number;
  throw new CompileError(written.at, `${bounds.called} must be from ${bounds.least} to ${bounds.most}, not ${number}`);
}
