/** Advice for mistakes that come from knowing other languages. */
import type { ParserRuleContext, Token } from 'antlr4ng';
import { EslParser } from '../generated/EslParser';
import { capitalisedKeywordMessage, typeOf } from './vocabulary';

const NO_ELSE_IF = 'write "else if", and close each "if" with its own "end if"';

const FOREIGN_WORDS = new Map([
  ['elseif', NO_ELSE_IF],
  ['elsif', NO_ELSE_IF],
  ['elif', NO_ELSE_IF],
  ['endif', 'write "end if"'],
  ['endloop', 'write "end loop"'],
  ['endswitch', 'write "end switch"'],
  ['break', 'write "leave loop"'],
  ['print', 'write "send ... to errorlog"'],
  ['int', 'write "integer"'],
  ['bool', 'write "boolean"'],
  ['&', 'write "and", or put strings one after the other to join them'],
  ['|', 'write "or"'],
  ['!', 'write "not"'],
  ['%', 'write "mod"'],
  ['^', 'POWER in "mathlib.inc" raises to a power'],
  [';', 'statements need no terminator, and a comment starts with "#"'],
]);

/** Advice on what to write in place of another language's word or sign. */
export function equivalentOf(foreign: string): string | undefined {
  return FOREIGN_WORDS.get(foreign);
}

/** Whether the token's line starts a definition of variables. */
function isInVariableList(tokens: readonly Token[], index: number): boolean {
  const { line } = tokens[index]!;
  let first = index;
  while (tokens[first - 1]?.line === line && index - first < 100) first--;
  return /^(integer|float|string|boolean|variable|constant|global)$/.test(tokens[first]!.text!);
}

export function explainForeignSyntax(
  token: Token,
  context: ParserRuleContext,
  tokens: readonly Token[],
): string | undefined {
  const previous = tokens[token.tokenIndex - 1];
  const next = tokens[token.tokenIndex + 1];
  const text = token.text!;
  if (text === '/' && /^[/*]$/.test(next?.text ?? '')) return 'a comment starts with "#" and ends with its line';
  if (text === '=' && previous?.text === '=') return 'comparison is written "=", not "=="';
  if (text === '>' && previous?.text === '<') return '"not equal" is written "!="';
  if (token.type === EslParser.NAME && /^(include|module)$/i.test(text)) return capitalisedKeywordMessage(text);
  if (token.type === EslParser.NAME && next?.text === '=') return `to store a value, write "copy ... to ${text}"`;
  const followsTarget = tokens[token.tokenIndex - 3]?.text === 'response' && previous?.type === EslParser.NAME;
  if (followsTarget && previous.line === token.line && (text === ',' || token.type === EslParser.NAME))
    return 'a response names one object; to answer several, put them in a class';
  if (context.parent || !isInVariableList(tokens, token.tokenIndex)) return undefined;
  if (text === '=') return 'an initial value follows "is", not "="';
  const followsComma = token.type === typeOf('is') && tokens[token.tokenIndex - 2]?.text === ',';
  return text === ',' || followsComma ? 'variables in a list are parted by blanks, not commas' : undefined;
}
