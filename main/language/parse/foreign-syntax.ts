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
  ['end_if', 'write "end if"'],
  ['end_while', 'write "end loop"'],
  ['end_for', 'write "end loop"'],
  ['do', 'write "loop", and close it with "end loop"'],
  ['continue', 'write "next repeat"'],
  ['def', 'write "subroutine Name(integer: X) is", or "function Name(integer: X) returns integer is"'],
  ['void', 'write "subroutine Name(integer: X) is"'],
  ['sleep', 'write "wait 1"'],
  ['delay', 'write "wait 500 milliseconds"'],
  ['printf', 'write "send ... to errorlog"'],
  ['import', 'write include "panel.inc"'],
  ['var', 'write the type first, as in "integer Count"'],
  ['const', 'write "integer constant Most is 5"'],
  ['double', 'write "float"'],
  ['real', 'write "float"'],
  ['str', 'write "string"'],
  ['struct', 'write "structure Name is ... end structure"'],
  ['gauge', 'write "dial" or "bar"'],
  ['chart', 'write "trend"'],
  ['sec', 'write "seconds"'],
  ['ms', 'write "milliseconds"'],
  ['min', 'write "minutes"'],
  ['{', 'a body runs from "then" to "end if", or from "loop" to "end loop"'],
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

/** Each pattern is tried on the words around a mistake, parted by blanks, with `‸` before the first that is wrong. */
const SLIPS: readonly (readonly [RegExp, string])[] = [
  [/‸([A-Z]\w*) : =/, 'to store a value, write "copy ... to $1"'],
  [/‸([A-Z]\w*) ([-+*/]) =/, 'to change a variable, write "copy ($1 $2 ...) to $1"'],
  [/‸([A-Z]\w*) ([-+]) \2/, 'to change a variable, write "copy ($1 $2 1) to $1"'],
  [
    /^(?!.*response to \S+ ‸)(?!.*(?:subroutine|function) ).*‸([A-Z]\w*) \(|response to start ‸([A-Z]\w*) \(/,
    'a subroutine is run with "call $1$2(...)"',
  ],
  [/\bfor ([A-Z]\w*) ‸(?:in|:) /, 'write "for $1 = 1 to 3 loop ... end loop"'],
  [/[(,] (integer|float|string|boolean) ‸([A-Z]\w*)/, 'a parameter is written "$1: $2"'],
  [/\btag ‸([A-Z]\w*)/, 'a tag needs its type, as in "tag float $1"'],
  [/\bunit ‸(%|°|[a-z]\w*) /, 'a unit stands between quotes, as in unit "$1"'],
  [/\brange (?:- )?[\d.]+ ‸(?!thru)/, 'a range is written "range 0 thru 100"'],
  [/\balarm ([A-Z]\w*) ‸when/, 'an alarm needs its message, as in alarm $1 "Too high" when (...)'],
  [/\b(when|until|unless) ‸(?:[A-Z]|not )/, 'a condition stands in parentheses, as in "$1 (Level > 90)"'],
  [/\bbutton ‸("[^"]*")/, 'a button needs a name before its caption, as in button Start $1'],
  [/‸0[xX]([\da-fA-F]+) /, 'numbers are written in decimal; in a string, \\xFF is a byte'],
];

export function explainSlip({ tokenIndex }: Token, tokens: readonly Token[]): string | undefined {
  const words = (from: number, to: number): string =>
    tokens
      .slice(Math.max(0, from), to)
      .map(({ text }) => text!.slice(0, 40))
      .join(' ');
  const around = `${words(tokenIndex - 3, tokenIndex)} ‸${words(tokenIndex, tokenIndex + 3)} `;
  for (const [pattern, advice] of SLIPS) {
    const found = pattern.exec(around);
    if (found) return advice.replace(/\$(\d)/g, (_, group: string) => found[Number(group)] ?? '');
  }
  return undefined;
}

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
