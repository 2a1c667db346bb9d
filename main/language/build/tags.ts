import type { TagClauseContext, TagDefinitionContext } from '../generated/EslParser';
import { at } from '../parse/spans';
import type { Definition, Statement, TagClause } from '../syntax';
import { scalarType } from './declarations';
import { type Builders, command, keyword, name, named, optional } from './nodes';
import { duration } from './responses';
import { term, values } from './values';

function tagClause(context: TagClauseContext): TagClause {
  return {
    word: keyword(context) as TagClause['word'],
    application: optional(context._application, name),
    role: optional(context._role, name),
    operands: context.term().map(term),
    duration: optional(context.duration(), duration),
    at: at(context),
  };
}

export function tagDefinition(context: TagDefinitionContext): Definition {
  return {
    kind: 'tag',
    name: name(context.NAME()),
    type: scalarType(context.scalarType()),
    retained: Boolean(context._retained),
    initial: optional(context.term(), term),
    traits: context.tagClause().map(tagClause),
    at: at(context),
  };
}

export const tagStatements: Builders<Statement> = {
  visitSetTag: (context) => ({
    kind: 'setTag',
    tag: name(context.NAME()),
    how: context._how!.text as 'to' | 'by',
    value: values(context.values()),
    at: at(context),
  }),
  visitMakeBad: (context) => command(context, 'makeBad', named(context.NAME())),
};
