/** The conditions of alarms and widgets, which are judged whenever what they read has changed. */
import type { Expression, Variable } from './program';
import type { Span } from './source';

export interface Condition {
  readonly expression: Expression;
  readonly at: Span;
  /** The variables and tags whose change may alter the verdict, be it only a change of quality. */
  readonly reads: readonly Variable[];
  /** Whether it also reads something that tells no one of its changes, such as an array. */
  readonly isRestless: boolean;
}

/** The expressions that one is made of, subscripts included. */
export function partsOfExpression(expression: Expression): Expression[] {
  if (expression.kind === 'read')
    return expression.place.steps.flatMap((step) => (step.kind === 'element' ? step.subscripts : []));
  if (expression.kind === 'binary') return [expression.left, expression.right];
  if ('operand' in expression) return [expression.operand];
  if ('parts' in expression) return expression.parts;
  if ('operands' in expression) return expression.operands.flatMap((operand) => operand ?? []);
  return expression.kind === 'functionCall' ? expression.arguments : [];
}
