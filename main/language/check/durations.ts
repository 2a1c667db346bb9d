/** Lengths of time: those of timers and tags, and that of a `wait`. */
import { CompileError } from '../diagnostics';
import { describeDuration, isLongUnit, toMilliseconds } from '../durations';
import type { Expression } from '../program';
import { fixedValue } from '../program-index';
import type { Duration } from '../syntax';
import type { Checker, StatementChecks } from './checker';
import { compileTimeInteger, compileTimeValue, tryFold } from './constants';
import { constant, convert, valueAs } from './values';

const SHORTEST_MS = 10;
const LONGEST_TIMER_SECONDS = 32767;

export function compileTimeDuration({ amount, unit }: Duration, longestMs: number, checker: Checker): number {
  const milliseconds = toMilliseconds(compileTimeValue('float', amount, checker) as number, unit ?? 'seconds');
  if (milliseconds >= SHORTEST_MS && milliseconds <= longestMs) return milliseconds;
  const limits = [SHORTEST_MS, longestMs].map(describeDuration).join(' to ');
  throw new CompileError(amount.at, `this time must be from ${limits}`);
}

/** The period of an interval or a timeout. A bare number of seconds is whole, as in classic ESL. */
export function timerDuration(written: Duration, checker: Checker): number {
  const { amount, unit } = written;
  if (unit && unit !== 'milliseconds') return compileTimeDuration(written, LONGEST_TIMER_SECONDS * 1000, checker);
  const bounds = unit
    ? { called: 'the number of milliseconds', least: SHORTEST_MS, most: LONGEST_TIMER_SECONDS * 1000 }
    : { called: 'the number of seconds', least: 1, most: LONGEST_TIMER_SECONDS };
  return toMilliseconds(compileTimeInteger(amount, checker, bounds), unit ?? 'seconds');
}

/** Whether an expression is made of literals and constants alone. */
function isFixed(expression: Expression): boolean {
  if (expression.kind === 'convert') return isFixed(expression.operand);
  if (expression.kind === 'binary') return isFixed(expression.left) && isFixed(expression.right);
  return fixedValue(expression) !== undefined;
}

export const waitChecks: Pick<StatementChecks, 'wait'> = {
  wait({ amount: written, unit: writtenUnit, at }, checker) {
    checker.refuseInFunction('wait', at);
    const unit = writtenUnit ?? 'seconds';
    const isWhole = !writtenUnit || writtenUnit === 'milliseconds';
    const amount = convert(valueAs(isWhole ? 'integer' : 'float', written, checker), 'float', at);
    const known = isLongUnit(unit) && isFixed(amount) ? (tryFold(amount, checker) as number | undefined) : undefined;
    if (known !== undefined && toMilliseconds(known, unit) > checker.longestWait * 1000) {
      throw new CompileError(
        at,
        `a "wait" lasts at most ${checker.longestWait} seconds (SLEEPMAX); wait in a block with a "response to timeout"`,
      );
    }
    return { kind: 'command', name: 'wait', operands: [amount, constant('string', unit)], at };
  },
};
