/** Evaluates a condition in three values: what reads the value of a tag that is not good is undecided. */
import { partsOfExpression } from '../../language/conditions';
import type { Expression } from '../../language/program';
import type { Tag } from '../../tags/tag';
import { newFrame } from './code';
import type { Emitter } from './emitter';

/** `undefined` is undecided. */
export type Verdict = boolean | undefined;

/** Adds the tags that leave it undecided to `unread`. A runtime error is thrown. */
export type Judge = (unread: Tag[]) => Verdict;

const isLogical = (expression: Expression): boolean =>
  expression.kind === 'binary' && (expression.operator === 'and' || expression.operator === 'or');

/** The tests that must all be decided before the value of an expression can be trusted. */
function doubtsIn(expression: Expression, emitter: Emitter): Judge[] {
  if (isLogical(expression)) return [judgeOf(expression, emitter)];
  const doubts = partsOfExpression(expression).flatMap((part) => doubtsIn(part, emitter));
  if (expression.kind !== 'read' || !expression.place.variable.tag) return doubts;
  const tag = emitter.machine.variables.tags.get(expression.place.variable.name)!;
  return [(unread) => tag.quality === 'good' || void unread.push(tag)];
}

export function judgeOf(expression: Expression, emitter: Emitter): Judge {
  if (expression.kind === 'binary' && isLogical(expression)) {
    const decisive = expression.operator === 'or';
    const [left, right] = [judgeOf(expression.left, emitter), judgeOf(expression.right, emitter)];
    return (unread) => {
      const before = unread.length;
      const first = left(unread);
      const second = first === decisive ? decisive : right(unread);
      if (second !== decisive) return first === undefined ? undefined : second;
      unread.length = before;
      return decisive;
    };
  }
  const doubts = doubtsIn(expression, emitter);
  const evaluate = emitter.expression(expression);
  const frame = newFrame(emitter.code, []);
  return (unread) => {
    let isDecided = true;
    for (const doubt of doubts) if (doubt(unread) === undefined) isDecided = false;
    return isDecided ? (evaluate(frame) as boolean) : undefined;
  };
}
