import { at } from '../parse/spans';
import type { Definition, Statement } from '../syntax';
import { type Builders, command, name, named } from './nodes';

export const journalDefinitions: Builders<Definition> = {
  visitJournalDefinition(context) {
    const [own, ...variables] = context.NAME().map((each) => name(each));
    return { kind: 'journal', name: own!, variables, at: at(context) };
  },
};

export const journalStatements: Builders<Statement> = {
  visitLogStatement: (context) => command(context, 'logRow', named(context.NAME())),
};
