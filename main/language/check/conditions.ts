/** What the condition of an alarm or a widget may read and call. */
import { type Condition, partsOfExpression } from '../conditions';
import { CompileError } from '../diagnostics';
import { MESSAGE_LIBRARY } from '../libraries';
import type { Expression, Variable } from '../program';
import { fixedName } from '../program-index';
import type * as syntax from '../syntax';
import type { Checker } from './checker';
import { valueAs } from './values';

const ABOUT_A_TAG: readonly string[] = ['quality', 'good'];
/** The built-in values that change only when the panel has been given input. */
const PANEL_STATES: readonly string[] = ['connected', 'alarm state', 'current page', 'current user', 'current role'];
const CLOCKS: readonly string[] = ['Seconds', 'Timestamp'];

/** Why a condition cannot hold this expression, if it cannot. Its parts are asked separately. */
function objectionTo(expression: Expression): string | undefined {
  if (['constant', 'convert', 'join', 'not', 'binary'].includes(expression.kind)) return undefined;
  if (expression.kind === 'read') {
    const { name, scope } = expression.place.variable;
    return scope === 'local' || scope === 'parameter' ? `"${name}" lasts only as long as its routine runs` : undefined;
  }
  if (expression.kind === 'builtin') {
    const isAllowed = ['length', ...ABOUT_A_TAG, ...PANEL_STATES].includes(expression.name);
    return isAllowed ? undefined : `copy "${expression.name}" to a variable in a response, and test that`;
  }
  if (expression.kind !== 'functionCall') return "this one would run the program's own code";
  const { name, library } = expression.routine;
  return library === MESSAGE_LIBRARY ? `${name} would wait for the operator` : undefined;
}

export function condition(written: syntax.Expression, checker: Checker): Condition {
  const { at } = written;
  const { program, diagnostics, names } = checker;
  const expression = valueAs('boolean', written, checker);
  const reads = new Set<Variable>();
  let isRestless = false;
  // The list grows while it is read.
  const parts = [expression];
  for (const part of parts) {
    const objection = objectionTo(part);
    if (objection) {
      const rule = 'a condition reads only tags and top-level variables, and calls only library functions';
      throw new CompileError(at, `${rule}: ${objection}`);
    }
    parts.push(...partsOfExpression(part));
    if (part.kind === 'read' && !part.place.variable.constant) {
      if (part.place.steps.length > 0) isRestless = true;
      else reads.add(part.place.variable);
    } else if (part.kind === 'builtin' && ABOUT_A_TAG.includes(part.name)) {
      const meaning = names.meaningOf(fixedName(part.operands[0])!);
      if (meaning?.kind === 'variable') reads.add(meaning.variable);
    } else if (part.kind === 'builtin' && PANEL_STATES.includes(part.name)) isRestless = true;
    else if (part.kind === 'functionCall' && CLOCKS.includes(part.routine.routine)) {
      const advice = 'a condition is judged only when a tag or a variable changes; use "for" or "stale after"';
      diagnostics.warning(at, `${part.routine.name}() changes by itself, but ${advice}`);
    }
  }
  for (const { slot, tag } of reads) if (!tag) program.judgedSlots.add(slot);
  return { expression, at, reads: [...reads], isRestless };
}
