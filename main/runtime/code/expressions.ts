import { MESSAGE_LIBRARY } from '../../language/libraries';
import { type ArithmeticOperator, type ComparisonOperator, divisor, operation } from '../../language/operators';
import type { Expression } from '../../language/program';
import { concatenate, converter } from '../../language/values';
import type { Cell } from '../storage';
import type { Evaluator, Frame } from './code';
import { builtin } from './commands';
import { type Emitter, type ExpressionEmitters, label } from './emitter';
import { awaitReply } from './message-box';
import { ask } from './messages';
import { fixedCell, reader } from './places';
import { ownCall } from './routines';

/** Most operands are constants or top-level variables, and reading their cells saves a call. */
interface Operand {
  readonly cell: Cell | undefined;
  readonly evaluate: Evaluator<number>;
}

function operandOf(expression: Expression, emitter: Emitter): Operand {
  const evaluate = emitter.number(expression);
  if (expression.kind === 'constant') return { cell: { value: expression.value }, evaluate };
  const isRead = expression.kind === 'read' && !emitter.spills;
  return { cell: isRead ? fixedCell(expression.place, emitter) : undefined, evaluate };
}

const get = ({ cell, evaluate }: Operand, frame: Frame): number => (cell ? (cell.value as number) : evaluate(frame));

/** Each comparison and each operator on integers has a closure of its own, which the engine can specialise. */
const OPERATORS: Record<ArithmeticOperator | ComparisonOperator, (left: Operand, right: Operand) => Evaluator> = {
  '=': (left, right) => (frame) => get(left, frame) === get(right, frame),
  '!=': (left, right) => (frame) => get(left, frame) !== get(right, frame),
  '<': (left, right) => (frame) => get(left, frame) < get(right, frame),
  '<=': (left, right) => (frame) => get(left, frame) <= get(right, frame),
  '>': (left, right) => (frame) => get(left, frame) > get(right, frame),
  '>=': (left, right) => (frame) => get(left, frame) >= get(right, frame),
  '+': (left, right) => (frame) => (get(left, frame) + get(right, frame)) | 0,
  '-': (left, right) => (frame) => (get(left, frame) - get(right, frame)) | 0,
  '*': (left, right) => (frame) => Math.imul(get(left, frame), get(right, frame)),
  '/': (left, right) => (frame) => (get(left, frame) / divisor(get(right, frame))) | 0,
  mod: (left, right) => (frame) => (get(left, frame) % divisor(get(right, frame))) | 0,
};

/** The right operand has instructions of its own here, so they are jumped over. */
function shortCircuit(
  operator: 'and' | 'or',
  { left, right }: Record<'left' | 'right', Expression>,
  emitter: Emitter,
): Evaluator {
  const first = emitter.expression(left);
  const goesOn: Evaluator<boolean> = (frame) => first(frame) === (operator === 'and');
  const end = label();
  emitter.jumpUnless(goesOn, end);
  const second = emitter.expression(right);
  emitter.mark(end);
  return (frame) => (goesOn(frame) ? second(frame) : first(frame));
}

export const expressions: ExpressionEmitters = {
  constant:
    ({ value }) =>
    () =>
      value,

  read: ({ place }, emitter) => reader(place, emitter) as Evaluator,

  convert({ operand, type }, emitter) {
    const value = emitter.expression(operand);
    const convert = converter(operand.type, type, emitter.machine.program.precision)!;
    return (frame) => convert(value(frame));
  },

  join({ parts }, emitter) {
    const texts = parts.map((part) => emitter.text(part));
    return (frame) => {
      let joined = '';
      for (const text of texts) joined = concatenate(joined, text(frame));
      return joined;
    };
  },

  not({ operand }, emitter) {
    const value = emitter.expression(operand);
    return (frame) => !value(frame);
  },

  binary({ operator, type, ...operands }, emitter) {
    if (emitter.spills && (operator === 'and' || operator === 'or')) return shortCircuit(operator, operands, emitter);
    const [left, right] = [operandOf(operands.left, emitter), operandOf(operands.right, emitter)];
    if (operator === 'and') return (frame) => get(left, frame) && get(right, frame);
    if (operator === 'or') return (frame) => get(left, frame) || get(right, frame);
    if (type !== 'float') return OPERATORS[operator](left, right);
    const operate = operation(operator, type);
    return (frame) => operate(get(left, frame), get(right, frame));
  },

  builtin,
  ask,
  ownCall,

  functionCall({ routine, arguments: given }, emitter) {
    const values = given.map((argument) => emitter.expression(argument));
    const call = emitter.machine.libraries.bindFunction(routine);
    const evaluate: Evaluator = (frame) => call(values.map((value) => value(frame)));
    return routine.library === MESSAGE_LIBRARY ? awaitReply(evaluate, emitter) : evaluate;
  },
};
