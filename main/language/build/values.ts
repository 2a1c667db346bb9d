import type { ParserRuleContext, Token } from 'antlr4ng';
import { CompileError } from '../diagnostics';
import { unquote } from '../escapes';
import {
  type ColourContext,
  EslParser,
  type ExpressionContext,
  type MatchClauseContext,
  type OperandContext,
  type ReferenceContext,
  UnaryTermContext,
  type ValueContext,
  type ValuesContext,
} from '../generated/EslParser';
import type { Operator } from '../operators';
import { at } from '../parse/spans';
import type { BuiltinName } from '../signatures';
import type { Expression, Match, Reference, Selector } from '../syntax';
import type { ScalarType, Value } from '../values';
import { controlTerms } from './controls';
import { itemCondition, menuTerms } from './menus';
import { messageTerms } from './messages';
import { type Builders, builtin, implied, keyword, list, name, named, optional } from './nodes';
import { pageTerms } from './pages';
import { userTerms } from './users';
import { alarmTerms } from './alarms';
import { tableCondition, tableTerms } from './tables';
import { textTerms } from './text-regions';
import { dispatcher } from './visit';

const FLOAT_DIGITS = 16;

/** Digits past the sixteenth are ignored: they count as zeros. */
function floatValue(text: string): number {
  let digits = 0;
  return Number(
    text
      .replace(/^0+(?=.)/, '')
      .replace(/\d/g, (digit) => (++digits > FLOAT_DIGITS ? '0' : digit))
      .replace(/^\.$/, '0'),
  );
}

export function literal(context: ParserRuleContext, token: Token = context.start!): Expression {
  const text = token.text!;
  const of = (type: ScalarType, value: Value): Expression => ({ kind: 'literal', type, value, at: at(context) });
  switch (token.type) {
    case EslParser.INTEGER:
      return of('integer', Number(text));
    case EslParser.FLOAT:
      return of('float', floatValue(text));
    case EslParser.STRING:
      return of('string', unquote(text));
    default:
      return of('boolean', text === 'true');
  }
}

function unary(context: ParserRuleContext, operand: Expression): Expression {
  const operator = keyword(context) as '-' | 'not';
  if (operator === '-' && operand.kind === 'literal' && typeof operand.value === 'number') {
    return { ...operand, value: 0 - operand.value, at: at(context) };
  }
  return { kind: 'unary', operator, operand, at: at(context) };
}

/** An inquiry without `of` asks about the object being drawn. */
export function inquiry(context: ParserRuleContext, inquired: string, object: ValueContext | null): Expression {
  return builtin(context, inquired as BuiltinName, object ? value(object) : builtin(context, 'drawn'));
}

const terms: Builders<Expression> = {
  visitLiteralTerm: literal,
  visitReference: reference,
  visitParenthesisedTerm: (context) => expression(context.expression()),
  visitUnaryTerm: (context) => unary(context, term(context.term())),
  visitCallTerm: (context) => ({
    kind: 'functionCall',
    name: name(context.FUNCTION_NAME()),
    arguments: context.expression().map(expression),
    at: at(context),
  }),
  visitPlainBuiltin: (context) => builtin(context, keyword(context) as BuiltinName),
  visitAnnotationBuiltin: (context) =>
    context.value()
      ? inquiry(context, `${keyword(context)} of`, context.value())
      : builtin(context, keyword(context) as BuiltinName),
  visitLengthBuiltin: (context) => builtin(context, 'length', term(context.term())),
  visitQualityBuiltin: (context) => builtin(context, 'quality', named(context.NAME())),
  visitExistsBuiltin: (context) => builtin(context, 'exists', value(context.value())),
  visitAttributeBuiltin: (context) => inquiry(context, keyword(context), context.value()),
  visitWindowBuiltin(context) {
    const inquired = `window ${context._measure!.text!}` as BuiltinName;
    const region = context.reference();
    return region ? builtin(context, inquired, reference(region)) : inquiry(context, inquired, context.value());
  },
  visitGeometryBuiltin: (context) => inquiry(context, keyword(context), context.value()),
};

export const term = dispatcher<Expression>(() => [
  terms,
  textTerms,
  controlTerms,
  tableTerms,
  menuTerms,
  messageTerms,
  pageTerms,
  alarmTerms,
  userTerms,
]);

export function value(context: ValueContext): Expression {
  const parts = context.term().map(term);
  return parts.length === 1 ? parts[0]! : { kind: 'path', parts, at: at(context) };
}

export function values(context: ValuesContext): Expression {
  return list(context.value().map(value));
}

export function reference(context: ReferenceContext): Reference {
  const selectors = context.selector().map((selector): Selector => {
    const field = selector.NAME();
    return field
      ? { kind: 'field', name: name(field), at: at(selector) }
      : { kind: 'subscripts', subscripts: selector.expression().map(expression), at: at(selector) };
  });
  const written = name(context.start!);
  return { kind: 'reference', name: written, selectors, at: written.at };
}

const STATE_INQUIRIES: Readonly<Record<string, BuiltinName>> = {
  visible: 'visibility',
  enabled: 'selectability',
};

function operand(context: OperandContext): Expression {
  const written = context.value();
  if (!written) return optional(context.itemCondition(), itemCondition) ?? tableCondition(context.tableCondition()!);
  const subject = value(written);
  const state = context._state?.text;
  return state ? builtin(context, STATE_INQUIRIES[state] ?? (state as BuiltinName), subject) : subject;
}

/** From the loosest to the tightest. `not` has the place between `and` and the comparisons. */
const RANKS: readonly (readonly Operator[])[] = [
  ['or'],
  ['and'],
  ['=', '!=', '<', '<=', '>', '>='],
  ['+', '-'],
  ['*', '/', 'mod'],
];
const COMPARISON_RANK = 2;

function leadingNots(context: OperandContext): number {
  let count = 0;
  for (let at = context.value()?.term(0); at instanceof UnaryTermContext && keyword(at) === 'not'; at = at.term())
    count++;
  return count;
}

export function expression(context: ExpressionContext): Expression {
  const contexts = context.operand();
  if (contexts.length === 1) return operand(contexts[0]!);
  const operands = contexts.map(operand);
  const operators = context.operator();
  let next = 0;

  const ranked = (rank: number, nots = leadingNots(contexts[next]!)): Expression => {
    const first = operands[next]!;
    if (rank === COMPARISON_RANK && nots > 0 && first.kind === 'unary') {
      operands[next] = first.operand;
      return { ...first, operand: ranked(rank, nots - 1) };
    }
    if (rank === RANKS.length) return first;
    let left = ranked(rank + 1);
    for (let sign = operators[next]; sign && RANKS[rank]!.includes(keyword(sign) as Operator); sign = operators[next]) {
      next++;
      left = { kind: 'binary', operator: keyword(sign) as Operator, left, right: ranked(rank + 1), at: at(sign) };
    }
    return left;
  };
  return ranked(0);
}

export function colour(context: ColourContext): Expression {
  const given = context.term();
  if (!given) return implied(context, context.stop!.text!);
  const built = term(given);
  if (keyword(given) === '(' && built.kind === 'builtin' && ['foreground', 'background'].includes(built.name)) {
    throw new CompileError(at(given), `write "color ${built.name} of ..." without the parentheses`);
  }
  return built;
}

export function match(context: MatchClauseContext): Match {
  return {
    first: optional(context._first, term),
    last: optional(context._last, term),
    pattern: context._wanted ? term(context._wanted) : (context._pattern!.text as 'word' | 'number' | 'blank'),
  };
}
