/** Puts a syntax error into plain words. */
import { type ParserRuleContext, Token } from 'antlr4ng';
import { explainStrayCharacter } from '../characters';
import { EslParser } from '../generated/EslParser';
import { locationFrom } from '../source';
import { didYouMean } from '../suggest';
import { equivalentOf, explainForeignSyntax, explainSlip } from './foreign-syntax';
import type { ParseFailure } from './parser';
import { spanOf } from './spans';
import { KEYWORDS, literalOf, typeOf } from './vocabulary';

const MOST_CHOICES_LISTED = 5;

const firstTokens = (rule: number): number[] =>
  EslParser._ATN.nextTokens(EslParser._ATN.ruleToStartState[rule]!).toArray();

/** When every start of one of these constructs would fit, the message names the construct and not its words. */
const CONSTRUCTS: readonly (readonly [rule: number, called: string])[] = [
  [EslParser.RULE_definition, 'a definition'],
  [EslParser.RULE_statement, 'a statement'],
  [EslParser.RULE_term, 'a value'],
  [EslParser.RULE_colour, 'a colour'],
  [EslParser.RULE_scalarType, 'a type'],
];

const TOKEN_NAMES = new Map([
  [EslParser.NAME, 'a name'],
  [EslParser.FUNCTION_NAME, 'a name'],
  [EslParser.STRING, 'a string'],
  [EslParser.INTEGER, 'a number'],
]);

const WHAT_FOLLOWS = new Map([
  [
    EslParser.RULE_trigger,
    'what the response answers: an object, a class, "line", "char", "start", "interval" or "timeout"',
  ],
  [EslParser.RULE_event, 'an event, such as "button1 down" or "activate"'],
  [EslParser.RULE_objectState, 'a colour, "visible", "invisible" or "parameter"'],
]);

const CLOSERS = new Map([
  ['function', 'end function'],
  ['if', 'end if'],
  ['switch', 'end switch'],
  ['loop', 'end loop'],
  ['repeat', 'end repeat'],
  ['script', 'end script'],
  ['begin', 'end'],
  ['structure', 'end structure'],
  ['record', 'end record'],
  ['journal', 'end journal'],
]);

const OPERATORS = new Set(firstTokens(EslParser.RULE_operator));
const STATEMENT_STARTS = new Set(firstTokens(EslParser.RULE_statement));

export function isLexicalError({ type }: Token): boolean {
  return [EslParser.UNKNOWN_WORD, EslParser.BAD_NUMBER, EslParser.OPEN_STRING, EslParser.BAD_CHARACTER].includes(type);
}

function shown(token: Token): string {
  if (token.type === Token.EOF) return 'the end of the file';
  const text = token.text!.length > 40 ? `${token.text!.slice(0, 37)}...` : token.text!;
  return token.type === EslParser.STRING ? `the string ${text}` : `"${text}"`;
}

function explainUnknownWord(token: Token, expected: ReadonlySet<number>, tokens: readonly Token[]): string {
  const word = token.text!;
  const name = tokens.find(({ type, text }) => type === EslParser.NAME && text!.toLowerCase() === word.toLowerCase());
  if (name) return `${shown(token)} is not a keyword, and names start with a capital; did you mean "${name.text!}"?`;
  const equivalent = equivalentOf(word);
  if (equivalent) return `${shown(token)} is not a keyword; ${equivalent}`;
  const fitting = [...KEYWORDS].filter(([, type]) => expected.has(type)).map(([keyword]) => keyword);
  const hint = didYouMean(word, fitting) || (expected.has(EslParser.NAME) ? '' : didYouMean(word, KEYWORDS.keys()));
  return `${shown(token)} is not a keyword that ESL Panel knows${hint || '; a name must start with a capital'}`;
}

function explainCharacter(token: Token): string {
  // The token is only the first half of a character beyond 16 bits.
  const character = String.fromCodePoint(spanOf(token).file.text.codePointAt(token.start)!);
  const equivalent = equivalentOf(character);
  return (
    explainStrayCharacter(character) ?? `"${character}" has no meaning in ESL${equivalent ? `; ${equivalent}` : ''}`
  );
}

function explainLexicalError({ token, expected }: ParseFailure, tokens: readonly Token[]): string {
  const text = token.text!;
  if (token.type === EslParser.UNKNOWN_WORD) return explainUnknownWord(token, expected, tokens);
  if (token.type === EslParser.BAD_NUMBER)
    return `${shown(token)} is not a number: letters cannot follow digits directly`;
  if (token.type === EslParser.BAD_CHARACTER) return explainCharacter(token);
  const curly = /[\u201C\u201D]/.test(text) ? '; a curly quotation mark does not close it' : '';
  return `this string has no closing quote on its line${curly}`;
}

function listChoices({ expected, context }: ParseFailure): string | undefined {
  const left = new Set(expected);
  const choices = new Set<string>();
  for (const [rule, called] of CONSTRUCTS) {
    const starts = firstTokens(rule);
    if (!starts.every((type) => expected.has(type)) || !starts.some((type) => left.has(type))) continue;
    choices.add(called);
    for (const type of starts) left.delete(type);
  }
  const words = [...left].flatMap((type) => TOKEN_NAMES.get(type) ?? (type > 0 ? `"${literalOf(type) ?? ''}"` : []));
  if (choices.size + words.length <= MOST_CHOICES_LISTED) for (const word of words) choices.add(word);
  else if (WHAT_FOLLOWS.has(context.ruleIndex)) return WHAT_FOLLOWS.get(context.ruleIndex);
  return choices.size > 0 ? [...choices].join(', ').replace(/, (?=[^,]*$|","$)/, ' or ') : undefined;
}

function explainUnclosed(
  { token, expected, context: innermost }: ParseFailure,
  previous: Token | undefined,
): string | undefined {
  const context = innermost.ruleIndex === EslParser.RULE_handlerName ? innermost.parent! : innermost;
  const opener = context.start!;
  const isHandler = context.ruleIndex === EslParser.RULE_handler && context.getChildCount() > 2;
  const closer = isHandler ? `end ${context.getChild(1)!.getText()}` : CLOSERS.get(opener.text!);
  if (!closer) return undefined;
  const opened = `the "${opener.text!}" on ${locationFrom(spanOf(token), spanOf(opener))}`;
  if (expected.has(typeOf('default'))) return `${opened} needs "default is" as its last arm, before ${shown(token)}`;
  if (previous?.text === 'end' && (expected.size === 1 || isHandler || opener.text === 'repeat'))
    return `${opened} must be closed by "${closer}"`;
  if (!expected.has(typeOf('end'))) return undefined;
  if (opener.text === 'begin' && STATEMENT_STARTS.has(token.type)) {
    return `a block holds only responses; put ${shown(token)} under "response to start"`;
  }
  if (
    opener.text === 'script' &&
    (STATEMENT_STARTS.has(token.type) || /^(integer|float|string|boolean)$/.test(token.text!))
  ) {
    return `a script holds only handlers; put ${shown(token)} in one that starts with "on" and a name`;
  }
  return startsItsLine(token, previous) ? `${opened} needs its "${closer}" before ${shown(token)}` : undefined;
}

function startsItsLine(token: Token, previous: Token | undefined): boolean {
  return token.type === Token.EOF || previous?.line !== token.line || previous.inputStream !== token.inputStream;
}

function isWithin(context: ParserRuleContext | null, rule: number): boolean {
  return context !== null && (context.ruleIndex === rule || isWithin(context.parent, rule));
}

/** A definition that is indented like a statement was probably meant to be one. */
function explainStrayStatement(token: Token, before: Token | undefined): string {
  const isCutOff = before && before !== token && before.column > 0 && before.column === token.column;
  const cause = isCutOff
    ? `; the definition on ${locationFrom(spanOf(token), spanOf(before))} ends the one above it. Only a subroutine or a function has variables of its own: move it to the top level`
    : '';
  return `${shown(token)} starts a statement, which must stand in a response or a routine${cause}`;
}

function explainMisplaced(
  { token, context }: ParseFailure,
  previous: Token | undefined,
  start: Token | undefined,
): string | undefined {
  const isBareOperator = OPERATORS.has(token.type) && !isWithin(context, EslParser.RULE_expression);
  if (isBareOperator && !startsItsLine(token, previous) && previous?.text !== '(') {
    return `${shown(token)} can only stand inside parentheses, as in (A ${token.text!} B)`;
  }
  if (token.tokenIndex !== context.start!.tokenIndex || context.parent) return undefined;
  if (STATEMENT_STARTS.has(token.type)) return explainStrayStatement(token, start);
  if (['end', 'else', 'case', 'default'].includes(token.text!))
    return `${shown(token)} belongs to nothing that is open here`;
  return token.type === EslParser.NAME && startsItsLine(token, previous)
    ? `a statement or definition starts with a keyword, not with the name ${shown(token)}`
    : `${shown(token)} cannot ${previous && !startsItsLine(token, previous) ? `follow ${shown(previous)}` : 'stand here'}`;
}

/** `start` is the index at which the last construct read, whole or in part, begins. */
export function explain(failure: ParseFailure, tokens: readonly Token[], start: number): string {
  const { token, context } = failure;
  const slip = explainSlip(token, tokens);
  if (slip) return slip;
  if (isLexicalError(token)) return explainLexicalError(failure, tokens);
  const previous = tokens[token.tokenIndex - 1];
  const special =
    explainForeignSyntax(token, context, tokens) ??
    explainMisplaced(failure, previous, tokens[start]) ??
    explainUnclosed(failure, previous);
  if (special) return special;
  const after = previous ? ` after ${shown(previous)}` : '';
  const choices = listChoices(failure);
  if (!choices || choices === '"end"') return `${shown(token)} cannot stand${after || ' here'}`;
  return `expected ${choices}${after}, but found ${shown(token)}`;
}
