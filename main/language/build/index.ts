/** Parse trees to our own syntax tree. */
import type { BodyContext, DefinitionContext } from '../generated/EslParser';
import type { Definition, Statement } from '../syntax';
import { alarmDefinitions, alarmStatements } from './alarms';
import { controlStatements } from './controls';
import { declarations } from './declarations';
import { flowStatements } from './flow';
import { journalDefinitions, journalStatements } from './journals';
import { menuDeclarations, menuStatements } from './menus';
import { messageStatements, script } from './messages';
import { objectDeclarations, objectStatements } from './objects';
import { pageDefinitions, pageStatements } from './pages';
import { linkStatements, programStatements } from './program';
import { response, responseStatements } from './responses';
import { tableStatements } from './tables';
import { tagDefinition, tagStatements } from './tags';
import { textStatements } from './text-regions';
import { userDefinitions, userStatements } from './users';
import { variableStatements } from './variables';
import { dispatcher } from './visit';

const definition = dispatcher<Definition>(() => [
  declarations,
  objectDeclarations,
  menuDeclarations,
  journalDefinitions,
  alarmDefinitions,
  userDefinitions,
  pageDefinitions,
  { visitResponse: response, visitScript: script, visitTagDefinition: tagDefinition },
]);

const statement = dispatcher<Statement | Statement[]>(() => [
  variableStatements,
  flowStatements,
  programStatements,
  linkStatements,
  responseStatements,
  objectStatements,
  textStatements,
  controlStatements,
  tableStatements,
  menuStatements,
  messageStatements,
  journalStatements,
  pageStatements,
  alarmStatements,
  userStatements,
  tagStatements,
]);

export function buildDefinition(context: DefinitionContext): Definition {
  return definition(context);
}

export function body(context: BodyContext | null): Statement[] {
  return context?.statement().flatMap(statement) ?? [];
}
