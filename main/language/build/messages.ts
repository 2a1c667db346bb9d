import type { ParserRuleContext } from 'antlr4ng';
import { CompileError } from '../diagnostics';
import type { HandlerContext, MessageArgumentsContext, ScriptContext } from '../generated/EslParser';
import { at, spanOf } from '../parse/spans';
import type { BuiltinName } from '../signatures';
import {
  type Definition,
  type Expression,
  type Handler,
  type HandlerKind,
  type Message,
  PROGRAM_SCRIPT,
  type Statement,
} from '../syntax';
import { body } from '.';
import { parameters, scalarType, variables } from './declarations';
import { type Builders, builtin, keyword, name, optional, phrase } from './nodes';
import { expression, value, values } from './values';

function handler(context: HandlerContext): Handler {
  return {
    kind: keyword(context) as HandlerKind,
    name: name(context._opening!.start!),
    closing: name(context._closing!.start!),
    parameters: optional(context.parameters(), parameters) ?? [],
    returns: optional(context.scalarType(), scalarType),
    locals: context.variables().map(variables),
    body: body(context.body()),
    at: at(context),
  };
}

export function script(context: ScriptContext): Definition {
  return {
    kind: 'script',
    name: optional(context._name, name) ?? { text: PROGRAM_SCRIPT, at: at(context) },
    helpers: context._helpers.map(name),
    handlers: context.handler().map(handler),
    at: at(context),
  };
}

export function message(
  kind: HandlerKind,
  named: ParserRuleContext,
  receiver: Expression,
  given: Expression[] = [],
): Message {
  return { kind, name: name(named.start!), receiver, arguments: given };
}

const given = (context: MessageArgumentsContext | null): Expression[] | undefined =>
  context?.expression().map(expression);

export const messageStatements: Builders<Statement> = {
  visitTell: (context) => ({
    kind: 'tell',
    message: message('on', context.messageName(), value(context.value()), given(context.messageArguments())),
    at: at(context),
  }),
  visitReturn: (context) => ({ kind: 'return', value: optional(context.values(), values), at: at(context) }),
  visitExitHandler(context) {
    const { _destination: destination, _what: what } = context;
    if (destination && destination.text !== 'SenseTalk')
      throw new CompileError(spanOf(destination), 'write "exit to top" or "exit to SenseTalk"');
    if (!what || ['all', 'top'].includes(what.text!)) return { kind: 'exitAll', at: at(context) };
    return { kind: 'exitHandler', what: name(what), at: at(context) };
  },
  visitPass: (context) => ({
    kind: 'pass',
    name: optional(context.handlerName()?.start, name),
    manner: context._continues ? 'and continue' : context._unhelped ? 'without helping' : 'plainly',
    at: at(context),
  }),
  visitPassOriginal: (context) => ({
    kind: 'passOriginal',
    receiver: value(context.value()),
    continues: Boolean(context._continues),
    at: at(context),
  }),
};

export const messageTerms: Builders<Expression> = {
  visitAsk: (context) => ({
    kind: 'ask',
    message: message('function', context.messageName(), value(context.value()), given(context.messageArguments())),
    at: at(context),
  }),
  visitGetProperty: (context) => ({
    kind: 'ask',
    message: message('getProp', context.messageName(), value(context.value())),
    at: at(context),
  }),
  visitMessageInquiry: (context) => builtin(context, phrase(context) as BuiltinName),
};
