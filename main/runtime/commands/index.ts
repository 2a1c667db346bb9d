import type { BuiltinName, CommandName, ClauseName } from '../../language/signatures';
import { definitions } from './clauses';
import { controls, controlClauseImplementations, controlValues } from './controls';
import { graphical } from './figures';
import { inquiries } from './inquiries';
import { alarms, alarmValues } from './alarms';
import { users, userValues } from './users';
import { journals } from './journals';
import { links, linkValues } from './links';
import { menus, menuValues } from './menus';
import { messageValues } from './messages';
import { objects } from './objects';
import { pages, pageValues } from './pages';
import { program, programValues } from './program';
import { responses, responseValues } from './responses';
import { tableValues } from './table-inquiries';
import { tables, tableClauseImplementations } from './tables';
import { tags, tagValues } from './tags';
import { textRegions, textClauseImplementations, textValues } from './text-regions';

export const commandImplementations = {
  ...program,
  ...links,
  ...journals,
  ...responses,
  ...objects,
  ...textRegions,
  ...controls,
  ...tables,
  ...menus,
  ...pages,
  ...alarms,
  ...users,
  ...tags,
} satisfies Record<CommandName, unknown>;

export const builtinImplementations = {
  ...programValues,
  ...linkValues,
  ...responseValues,
  ...inquiries,
  ...textValues,
  ...controlValues,
  ...tableValues,
  ...menuValues,
  ...pageValues,
  ...alarmValues,
  ...userValues,
  ...messageValues,
  ...tagValues,
} satisfies Record<BuiltinName, unknown>;

export const clauseImplementations = {
  ...definitions,
  ...graphical,
  ...textClauseImplementations,
  ...controlClauseImplementations,
  ...tableClauseImplementations,
} satisfies Record<ClauseName, unknown>;
