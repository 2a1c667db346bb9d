import { at } from '../parse/spans';
import type { Definition, Expression, Statement } from '../syntax';
import { type Builders, builtin, command, name, phrase } from './nodes';
import { values } from './values';

export const userDefinitions: Builders<Definition> = {
  visitRoleDefinition: (context) => ({ kind: 'roles', names: context.NAME().map(name), at: at(context) }),
};

export const userStatements: Builders<Statement> = {
  visitSetLanguage: (context) => command(context, 'setLanguage', values(context.values())),
};

export const userTerms: Builders<Expression> = {
  visitUserValue: (context) => builtin(context, phrase(context) as 'current user' | 'current role'),
};
