import type { TimeUnit } from '../durations';
import type { DurationContext, ObjectNameContext, ResponseContext } from '../generated/EslParser';
import { at, spanOf } from '../parse/spans';
import { KEYBOARD } from '../program';
import type { BlockManner, Duration, Name, Response, Statement, Trigger } from '../syntax';
import { body } from './';
import { type Builders, command, implied, keyword, name, named, optional, phrase, word } from './nodes';
import { colour, match, term } from './values';
import { dispatcher } from './visit';

export function duration(context: DurationContext): Duration {
  const unit = optional(context.timeUnit(), (written) => keyword(written).replace(/s?$/, 's') as TimeUnit);
  return { amount: term(context.term()), unit };
}

/** The parts of a name, innermost first. */
export function objectName(context: ObjectNameContext): Name[] {
  return context._parts.map(name);
}

const triggers: Builders<Trigger> = {
  visitMomentTrigger: (context) => ({
    kind: phrase(context) as 'start' | 'termination' | 'low memory',
    at: at(context),
  }),
  visitObjectName: (context) => ({ kind: 'object', path: objectName(context), at: at(context) }),
  visitObjectType: (context) => ({
    kind: 'type',
    type: phrase(context.objectKind() ?? context.dialogKind() ?? context.controlKind() ?? context).replace(
      /^region$/,
      'graphical region',
    ),
    at: at(context),
  }),
  visitItemTrigger: (context) => ({
    kind: 'item',
    item: context.itemMember().NAME().map(name),
    region: optional(context.objectName(), objectName) ?? [],
    at: at(context),
  }),
  visitTextTrigger: (context) => ({
    kind: keyword(context) as 'char' | 'line',
    matches: context.matchClause().map(match),
    application: optional(context.NAME(), name),
    at: at(context),
  }),
  visitTimerTrigger: (context) => ({
    kind: keyword(context) as 'interval' | 'timeout',
    ...duration(context.duration()),
    at: at(context),
  }),
  visitLinkTrigger: (context) => ({
    kind: keyword(context) as 'connect' | 'disconnect',
    application: name(context.NAME()),
    at: at(context),
  }),
  visitChangeTrigger: (context) => ({ kind: 'change', tag: name(context.NAME()), at: at(context) }),
  visitAlarmTrigger: (context) => ({ kind: 'alarm', name: name(context.NAME()), at: at(context) }),
  visitStimulusTrigger: (context) => ({
    kind: 'stimulus',
    name: name(context.NAME()),
    filters: context.term().map(term),
    at: at(context),
  }),
};

const trigger = dispatcher<Trigger>(() => [triggers]);

export function response(context: ResponseContext): Response {
  return {
    kind: 'response',
    interrupt: Boolean(context._interrupt),
    trigger: trigger(context.trigger()),
    body: body(context.body()),
    onClauses: context
      .onClause()
      .map((clause) => ({ event: phrase(clause.event()), at: at(clause), body: body(clause.body()) })),
    at: at(context),
  };
}

export const responseStatements: Builders<Statement> = {
  visitBlock: (context) => ({
    kind: 'block',
    manner: (context._manner?.text ?? 'plain') as BlockManner,
    name: optional(context._name, name),
    closing: optional(context._closing, name),
    end: spanOf(context._end!),
    responses: context.response().map(response),
    at: at(context),
  }),
  visitLeaveBlock: (context) => ({ kind: 'leaveBlock', name: optional(context.NAME(), name), at: at(context) }),
  visitTextDisposition: (context) =>
    command(
      context,
      'textDisposition',
      optional(context.NAME(), named) ?? implied(context, KEYBOARD),
      word(context._how!),
    ),
  visitPointDisposition: (context) =>
    command(context, 'pointDisposition', optional(context.device()?.start, word), word(context._how!)),
  visitStimulusDisposition: (context) => command(context, 'stimulusDisposition', optional(context._name, word)),
  visitSwitchDevice: (context) => command(context, 'switchDevice', word(context.stop!), word(context.start!)),
  visitHighlight: (context) => command(context, 'highlight', optional(context.colour(), colour)),
  visitSetPointer: (context) =>
    command(context, context.term(1) ? 'setPointerFromFile' : 'setPointer', ...context.term().map(term)),
  visitDrag: (context) => command(context, 'drag', ...context.term().map(term)),
  visitAllowDrop: (context) => command(context, 'allowDrop'),
};
