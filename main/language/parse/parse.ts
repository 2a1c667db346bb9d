/** Source text to syntax tree. */
import { Token } from 'antlr4ng';
import { buildDefinition } from '../build';
import { type Diagnostics, CompileError } from '../diagnostics';
import { EslParser } from '../generated/EslParser';
import type { IncludeReader, SourceFile } from '../source';
import type { Definition } from '../syntax';
import { explain, isLexicalError } from './explain';
import { ParseFailure, StrictParser } from './parser';
import { spanOf } from './spans';
import { tokenise } from './tokens';
import { capitalisedKeywordMessage, KEYWORDS } from './vocabulary';

/** How far back from an error a capitalised keyword is looked for, in tokens. */
const SUSPECT_REACH = 6;

type Rule = 'definition' | 'piece';

/** Reads from `start` until the token at `through` has been passed. Gives the failure, if there is one. */
function tryRule(parser: StrictParser, rule: Rule, start: number, through = start): ParseFailure | undefined {
  parser.moveTo(start);
  try {
    while (parser.tokenStream.index <= through && parser.tokenStream.LA(1) !== Token.EOF) parser[rule]();
    return undefined;
  } catch (thrown) {
    if (thrown instanceof ParseFailure) return thrown;
    throw thrown;
  }
}

/** A name at or just before the failure which, read as the keyword that it spells, lets the parser get further. */
function capitalisedKeyword(parser: StrictParser, rule: Rule, start: number, failedAt: number): Token | undefined {
  const suspects = parser.tokens.slice(Math.max(start, failedAt - SUSPECT_REACH), failedAt + 1);
  return suspects.find((suspect) => {
    const keyword = suspect.type === EslParser.NAME ? KEYWORDS.get(suspect.text!.toLowerCase()) : undefined;
    if (keyword === undefined) return false;
    suspect.type = keyword;
    const failure = tryRule(parser, rule, start, failedAt);
    suspect.type = EslParser.NAME;
    const next = failure?.token;
    // In `END IF` the next failure is at a second such word.
    return !next || next.tokenIndex > failedAt || (next.tokenIndex > suspect.tokenIndex && isShouted(suspect, next));
  });
}

function isShouted(...tokens: Token[]): boolean {
  return tokens.every(({ text }) => text === text!.toUpperCase() && KEYWORDS.has(text.toLowerCase()));
}

function startOfNextLine(tokens: readonly Token[], failed: Token): number {
  let index = failed.tokenIndex;
  const isOnLine = (token: Token): boolean => token.line === failed.line && token.inputStream === failed.inputStream;
  while (index < tokens.length - 1 && isOnLine(tokens[index]!)) index++;
  return index;
}

/** Reports a failure, and gives the index at which to go on. The last construct read, even in part, began at `start`. */
function report(
  parser: StrictParser,
  rule: Rule,
  start: number,
  failure: ParseFailure,
  diagnostics: Diagnostics,
): number {
  const { token } = failure;
  const keyword = isLexicalError(token) ? undefined : capitalisedKeyword(parser, rule, start, token.tokenIndex);
  if (keyword) diagnostics.error(spanOf(keyword), capitalisedKeywordMessage(keyword.text!));
  else {
    // An error at the very end is shown where the text stops, not on the empty line after it.
    const shownAt = token.type === Token.EOF ? (parser.tokens[token.tokenIndex - 1] ?? token) : token;
    diagnostics.error(spanOf(shownAt), explain(failure, parser.tokens, start));
  }
  // If the line before was cut short, the offending token may well start something sound.
  const isFirstOnLine = parser.tokens[token.tokenIndex - 1]?.line !== token.line;
  const isWorthRereading = isFirstOnLine && !keyword && !isLexicalError(token) && token.tokenIndex > start;
  return isWorthRereading ? token.tokenIndex : startOfNextLine(parser.tokens, token);
}

/**
 * After one error the nesting is unknown, so the rest is read as loose pieces. A line that starts no piece, such as
 * `end if`, is passed over in silence: it probably belongs to the broken construct.
 */
function findFurtherErrors(parser: StrictParser, from: number, diagnostics: Diagnostics): void {
  for (let index = from, previous = from; parser.tokens[index]!.type !== Token.EOF && !diagnostics.isFull;) {
    const failure = tryRule(parser, 'piece', index);
    if (!failure) {
      previous = index;
      index = parser.tokenStream.index;
    } else if (failure.token.tokenIndex > index || isLexicalError(failure.token)) {
      previous = index = report(parser, 'piece', index, failure, diagnostics);
    } else {
      const keyword = capitalisedKeyword(parser, 'piece', previous, index);
      if (keyword) diagnostics.error(spanOf(keyword), capitalisedKeywordMessage(keyword.text!));
      previous = index = startOfNextLine(parser.tokens, failure.token);
    }
  }
}

/** Reads one definition at a time up to the end of the source, so that no parse tree outlives its definition. */
function readDefinitions(parser: StrictParser, definitions: Definition[], diagnostics: Diagnostics): void {
  for (let previous = 0; parser.tokenStream.LA(1) !== Token.EOF;) {
    const start = parser.tokenStream.index;
    try {
      parser.moveTo(start);
      const context = parser.definition();
      const definition = diagnostics.attempt(() => buildDefinition(context));
      if (definition) definitions.push(definition);
      previous = start;
    } catch (thrown) {
      if (!(thrown instanceof ParseFailure)) throw thrown;
      // A token that cannot start a definition was probably meant to continue the one before.
      const from = thrown.token.tokenIndex === start ? previous : start;
      findFurtherErrors(parser, report(parser, 'definition', from, thrown, diagnostics), diagnostics);
      return;
    }
  }
}

/** The definitions up to the first syntax error. */
export function parse(file: SourceFile, readInclude: IncludeReader, diagnostics: Diagnostics): Definition[] {
  const tokens = tokenise(file, readInclude, diagnostics);
  const definitions: Definition[] = [];
  if (!tokens) return definitions;
  const parser = new StrictParser(tokens);
  diagnostics.attempt(() => {
    try {
      readDefinitions(parser, definitions, diagnostics);
    } catch (thrown) {
      // Looking ahead through an endless chain of prefixes overflows the stack before any rule can count them.
      if (!(thrown instanceof RangeError)) throw thrown;
      throw new CompileError(spanOf(parser.getCurrentToken()), 'this is nested too deeply');
    }
  });
  return definitions;
}
