/** `Name (` is a call only if the name is a function's, and otherwise two values. The parser has to be told which. */
import type { Token } from 'antlr4ng';
import type { Diagnostics } from '../diagnostics';
import { EslParser } from '../generated/EslParser';
import { builtInInclude, partlyKnownHome, LIBRARY_INCLUDE_NAMES } from '../libraries';
import { spanOf } from './spans';
import { typeOf } from './vocabulary';

const SCRIPT = typeOf('script');
const EXIT = typeOf('exit');

/** After these words, a name before a parenthesis is being defined or is a field. */
const NOT_BEFORE_A_CALL = new Set(['subroutine', 'function', 'on', 'setProp', '.']);

/** The built-in include file that declares each library routine. */
const LIBRARY_INCLUDES = new Map(
  LIBRARY_INCLUDE_NAMES.flatMap((file) =>
    [...builtInInclude(file)!.text.matchAll(/^(?:function|subroutine) (\w+)/gm)].map(([, name]) => [name!, file]),
  ),
);

interface NameTokens {
  /** The names that stand before a parenthesis, each with the word before it. */
  readonly candidates: { readonly token: Token; readonly before: string }[];
  /** The names that also occur in some other way, and so are probably defined. */
  readonly defined: Set<string>;
  /** The names that `function` declares. */
  readonly declared: Token[];
}

function sortNames(tokens: readonly Token[]): NameTokens {
  const found: NameTokens = { candidates: [], defined: new Set(), declared: [] };
  // In a script, `function` starts a handler, which is reached by `ask` and never by a call.
  let isInScript = false;
  tokens.forEach((token, index) => {
    const before = tokens[index - 1]?.text ?? '';
    if (token.type === SCRIPT && tokens[index - 1]?.type !== EXIT) isInScript = before !== 'end';
    if (token.type !== EslParser.NAME) return;
    if (tokens[index + 1]?.text === '(' && !NOT_BEFORE_A_CALL.has(before)) found.candidates.push({ token, before });
    else found.defined.add(token.text!);
    if (before === 'function' && !isInScript) found.declared.push(token);
  });
  return found;
}

const inAnyCase = (names: Set<string>): Set<string> => new Set([...names].map((name) => name.toLowerCase()));

/** In lower case, the names that occur other than in a call. */
export function definedNames(tokens: readonly Token[]): Set<string> {
  return inAnyCase(sortNames(tokens).defined);
}

/** Also reports a forgotten include, since without its declaration a library call would not even parse. */
export function markCalls(tokens: readonly Token[], diagnostics: Diagnostics): void {
  const { candidates, defined, declared } = sortNames(tokens);
  const functions = new Set(declared.map(({ text }) => text!));
  for (const token of declared) token.type = EslParser.FUNCTION_NAME;
  const definedInAnyCase = inAnyCase(defined);
  const functionsInAnyCase = inAnyCase(functions);
  const reported = new Set<string>();
  for (const { token, before } of candidates) {
    const name = token.text!;
    const isFunction =
      functions.has(name) ||
      partlyKnownHome(name, (each) => defined.has(each)) !== undefined ||
      (!defined.has(name) && functionsInAnyCase.has(name.toLowerCase()));
    if (isFunction && before !== 'call') token.type = EslParser.FUNCTION_NAME;
    const home = definedInAnyCase.has(name.toLowerCase()) ? undefined : LIBRARY_INCLUDES.get(name);
    if (!home || reported.has(home)) continue;
    reported.add(home);
    diagnostics.error(spanOf(token), `"${name}" is not declared; put include "${home}" at the top of the program`);
  }
}
