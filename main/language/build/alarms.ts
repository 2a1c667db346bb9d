import type { Priority, WrittenAlarmClause } from '../alarms';
import type { AlarmClauseContext } from '../generated/EslParser';
import { at } from '../parse/spans';
import type { Definition, Expression, Statement } from '../syntax';
import { type Builders, builtin, command, keyword, name, named, optional } from './nodes';
import { duration } from './responses';
import { expression, term } from './values';

const alarmClause = (context: AlarmClauseContext): WrittenAlarmClause => ({
  word: keyword(context) as WrittenAlarmClause['word'],
  condition: optional(context.expression(), expression),
  duration: optional(context.duration(), duration),
  priority: context._level?.text as Priority | undefined,
  at: at(context),
});

export const alarmDefinitions: Builders<Definition> = {
  visitAlarmDefinition: (context) => ({
    kind: 'alarm',
    name: name(context.NAME()),
    message: term(context._message!),
    when: expression(context.expression()),
    traits: context.alarmClause().map(alarmClause),
    at: at(context),
  }),
};

export const alarmStatements: Builders<Statement> = {
  visitAcknowledgeStatement: (context) => command(context, 'acknowledge', optional(context.NAME(), named)),
};

export const alarmTerms: Builders<Expression> = {
  visitAlarmValue: (context) => builtin(context, 'alarm state', named(context.NAME())),
};
