/** Alarms, and the limits that their conditions put on tags. */
import type { AlarmLimit, WrittenAlarmClause } from '../alarms';
import { MILLISECONDS_IN } from '../durations';
import type { Expression, Variable } from '../program';
import type { DefinitionChecks } from './checker';
import { condition } from './conditions';
import { compileTimeString } from './constants';
import { compileTimeDuration } from './durations';

const LONGEST_DELAY_MS = 366 * MILLISECONDS_IN.days;

/** A number, or a variable that holds one. */
function plain(expression: Expression): number | Variable | undefined {
  if (expression.kind === 'convert') return plain(expression.operand);
  if (expression.kind === 'constant') return typeof expression.value === 'number' ? expression.value : undefined;
  if (expression.kind !== 'read' || expression.place.steps.length > 0) return undefined;
  const { variable } = expression.place;
  return variable.shape === 'integer' || variable.shape === 'float' ? variable : undefined;
}

function limitsIn(expression: Expression): AlarmLimit[] {
  if (expression.kind !== 'binary') return [];
  const { operator, left, right } = expression;
  if (operator === 'and' || operator === 'or') return [left, right].flatMap(limitsIn);
  const [first, second] = [plain(left), plain(right)];
  if (!/^[<>]=?$/.test(operator) || first === undefined || second === undefined) return [];
  const isAbove = operator.startsWith('>');
  if (typeof first !== 'number' && first.tag)
    return [{ tag: first.name, side: isAbove ? 'above' : 'below', bound: second }];
  if (typeof second !== 'number' && second.tag)
    return [{ tag: second.name, side: isAbove ? 'below' : 'above', bound: first }];
  return [];
}

export const alarmChecks: Pick<DefinitionChecks, 'alarm'> = {
  alarm({ name, message, when: written, traits }, checker) {
    const { program, diagnostics, names } = checker;
    names.define(name, { kind: 'alarm' });
    const clauses = new Map<WrittenAlarmClause['word'], WrittenAlarmClause>();
    for (const clause of traits) {
      if (clauses.has(clause.word)) diagnostics.error(clause.at, `this alarm already has "${clause.word}"`);
      else clauses.set(clause.word, clause);
    }
    const [until, unless] = (['until', 'unless'] as const).map((word) => {
      const given = clauses.get(word)?.condition;
      return given && diagnostics.attempt(() => condition(given, checker));
    });
    const delay = clauses.get('for')?.duration;
    const when = condition(written, checker);
    program.alarms.push({
      name: name.text,
      at: name.at,
      message: compileTimeString(message, checker),
      priority: clauses.get('priority')?.priority ?? 'medium',
      when,
      until,
      unless,
      delayMs: delay ? compileTimeDuration(delay, LONGEST_DELAY_MS, checker) : 0,
      limits: limitsIn(when.expression),
    });
  },
};
