/** Statements that have a signature, and the few rules that a signature cannot state. */
import { CompileError } from '../diagnostics';
import type { Operands } from '../program';
import { type CommandName, COMMANDS } from '../signatures';
import type { Span } from '../source';
import type { Checker, StatementChecks } from './checker';
import { checkItemDefinition, requireMenu } from './menus';
import { operands } from './operands';

const isInClause = ({ enclosures }: Checker, event: string): boolean =>
  enclosures.some((enclosure) => enclosure.kind === 'response' && enclosure.event === event);

const FURTHER_RULES: Partial<Record<CommandName, (checker: Checker, at: Span, given: Operands) => void>> = {
  start({ program }, _at, [, application]) {
    if (application && 'value' in application) program.startable.add(application.value as string);
  },
  changeProgram({ program }) {
    program.changesProgram = true;
  },
  saveProgram(checker, at) {
    for (const kind of ['subroutine', 'handler'] as const) {
      if (checker.isWithin(kind)) throw new CompileError(at, `"save program as" cannot stand in a ${kind}`);
    }
  },
  defineItem: checkItemDefinition,
  changeActionBar: (checker, at, [, bar]) => requireMenu('action bar', bar, at, checker),
  drag(checker, at) {
    if (!isInClause(checker, 'drag')) throw new CompileError(at, '"drag" can only stand under "on drag"');
  },
};

export const commandChecks: Pick<StatementChecks, 'command'> = {
  command({ name, operands: written, at }, checker) {
    const given = operands(COMMANDS[name], written, at, checker);
    FURTHER_RULES[name]?.(checker, at, given);
    return { kind: 'command', name, operands: given, at };
  },
};
