/** Names, types and the static rules: a syntax tree to a checked program. */
import type { Bindings } from '../bindings';
import type { Diagnostics } from '../diagnostics';
import { LONGEST_WAIT } from '../durations';
import type { Program } from '../program';
import type { SourceFile } from '../source';
import type { Definition } from '../syntax';
import { alarmChecks } from './alarms';
import { assignmentChecks } from './assignments';
import { callChecks } from './calls';
import { Checker, type DefinitionChecks, type StatementChecks } from './checker';
import { clauseDefinitionChecks } from './clauses';
import { commandChecks } from './commands';
import { waitChecks } from './durations';
import { environmentChecks } from './environment';
import { flowChecks } from './flow';
import { fontChecks } from './fonts';
import { journalChecks } from './journals';
import { menuChecks } from './menus';
import { messageChecks } from './messages';
import { objectDefinitionChecks, objectStatementChecks } from './objects';
import { finishPages, pageChecks } from './pages';
import { blockChecks, responseChecks } from './responses';
import { refuseUndefinedSubroutines, routineChecks } from './routines';
import { refuseHelperCycles, scriptChecks } from './scripts';
import { storageChecks } from './storage';
import { tableChecks } from './tables';
import { refuseCharResponsesToTags, tagDefinitionChecks, tagStatementChecks } from './tags';

import { userChecks } from './users';

const STATEMENTS: StatementChecks = {
  ...commandChecks,
  ...assignmentChecks,
  ...flowChecks,
  ...callChecks,
  ...blockChecks,
  ...objectStatementChecks,
  ...tableChecks,
  ...messageChecks,
  ...tagStatementChecks,
  ...waitChecks,
};

const DEFINITIONS: DefinitionChecks = {
  ...environmentChecks,
  ...storageChecks,
  ...tagDefinitionChecks,
  ...routineChecks,
  ...responseChecks,
  ...objectDefinitionChecks,
  ...menuChecks,
  ...pageChecks,
  ...fontChecks,
  ...journalChecks,
  ...alarmChecks,
  ...userChecks,
  ...scriptChecks,
  ...clauseDefinitionChecks,
};

/** The result is sound only if no error was reported. `bindings` are recorded to the end, whatever the errors. */
export function check(
  file: SourceFile,
  definitions: readonly Definition[],
  diagnostics: Diagnostics,
  bindings?: Bindings,
  longestWait = LONGEST_WAIT,
): Program {
  const checker = new Checker(file, definitions, diagnostics, STATEMENTS, longestWait, bindings);
  for (const definition of definitions) {
    if (diagnostics.isFull && !bindings) break;
    const checkDefinition = DEFINITIONS[definition.kind] as (...operands: [Definition, Checker]) => void;
    diagnostics.attempt(() => checkDefinition(definition, checker));
  }
  refuseUndefinedSubroutines(checker);
  refuseHelperCycles(checker);
  refuseCharResponsesToTags(checker);
  finishPages(checker);
  checker.program.objects.unshift(...checker.menus.definitions, ...checker.menus.enrolments);
  checker.program.stimuli.push(...checker.names.namesOf('stimulus'));
  return checker.program;
}
