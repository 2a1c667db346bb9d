/** Statements, built-in functions and drawing clauses whose whole check is the types of their operands. */
import { definitionClauses } from './clauses';
import { alarmBuiltins, alarmCommands } from './alarms';
import { controlBuiltins, controlClauses, controlCommands } from './controls';
import { figures } from './drawing';
import { journalCommands } from './journals';
import { linkBuiltins, linkCommands } from './links';
import { menuBuiltins, menuCommands } from './menus';
import { messageBuiltins } from './messages';
import { objectBuiltins, objectCommands } from './objects';
import { pageBuiltins, pageCommands } from './pages';
import { programBuiltins, programCommands } from './program';
import { responseBuiltins, responseCommands } from './responses';
import type { BuiltinSignature, CommandSignature, ClauseSignature } from './signature';
import { tableBuiltins, tableClauses, tableCommands } from './tables';
import { tagBuiltins, tagCommands } from './tags';
import { textBuiltins, textCommands, textEdits } from './text-regions';
import { userBuiltins, userCommands } from './users';

const commands = {
  ...programCommands,
  ...linkCommands,
  ...journalCommands,
  ...responseCommands,
  ...objectCommands,
  ...textCommands,
  ...controlCommands,
  ...tableCommands,
  ...menuCommands,
  ...pageCommands,
  ...alarmCommands,
  ...userCommands,
  ...tagCommands,
};
const builtins = {
  ...programBuiltins,
  ...linkBuiltins,
  ...responseBuiltins,
  ...objectBuiltins,
  ...textBuiltins,
  ...controlBuiltins,
  ...tableBuiltins,
  ...menuBuiltins,
  ...pageBuiltins,
  ...alarmBuiltins,
  ...userBuiltins,
  ...messageBuiltins,
  ...tagBuiltins,
};
const clauses = { ...definitionClauses, ...figures, ...textEdits, ...controlClauses, ...tableClauses };

export type CommandName = keyof typeof commands;
export type BuiltinName = keyof typeof builtins;
export type ClauseName = keyof typeof clauses;

export const COMMANDS: Record<CommandName, CommandSignature> = commands;
export const BUILTINS: Record<BuiltinName, BuiltinSignature> = builtins;
export const CLAUSES: Record<ClauseName, ClauseSignature> = clauses;
