import { EslParser } from '../generated/EslParser';
import { at } from '../parse/spans';
import type { Statement } from '../syntax';
import { type Builders, command, named, optional, word } from './nodes';
import { duration } from './responses';
import { term, values } from './values';

export const programStatements: Builders<Statement> = {
  visitWait: (context) => ({ kind: 'wait', ...duration(context.duration()), at: at(context) }),
  visitExit(context) {
    const code = optional(context.term(), term);
    const isBareName =
      code?.kind === 'reference' &&
      context.stop === context.term()!.start &&
      context.start!.type !== EslParser.LAST_EXIT;
    return isBareName ? { kind: 'exitHandler', what: code.name, at: at(context) } : command(context, 'exit', code);
  },
  visitChangeProgram: (context) => command(context, 'changeProgram', term(context.term())),
  visitSaveProgram: (context) => command(context, 'saveProgram', term(context.term())),
  visitTrace: (context) => command(context, 'trace', word(context._state!)),
  visitManageMemory: (context) => command(context, 'manageMemory', optional(context.term(), term)),
};

export const linkStatements: Builders<Statement> = {
  visitSend(context) {
    const text = values(context.values());
    const application = context._application;
    return application ? command(context, 'send', text, named(application)) : command(context, 'log', text);
  },
  visitStart(context) {
    // A link here has no buffer whose size could be set.
    const terms = context.term().filter((_, index) => index !== 1 || !context._buffer);
    return command(context, 'start', word(context._place!), named(context.NAME()), ...terms.map(term));
  },
  visitStop(context) {
    const application = context._application;
    return application ? command(context, 'stop', named(application)) : command(context, 'stopAll');
  },
  visitInvoke: (context) => command(context, 'invoke', ...context.term().map(term)),
};
