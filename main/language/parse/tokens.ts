/** Turns a source and its includes into one list of tokens. */
import { Token } from 'antlr4ng';
import { type Diagnostics, CompileError } from '../diagnostics';
import { unquote } from '../escapes';
import { EslLexer } from '../generated/EslLexer';
import { builtInInclude, hostBoundFeature } from '../libraries';
import { grouped, LIMITS } from '../limits';
import { type IncludeReader, type SourceFile, type Span, startOf } from '../source';
import { withoutClashingAdditions } from './added-names';
import { markCalls } from './calls';
import { lexerFor } from './lexer';
import { markLineEnds } from './line-ends';
import { spanOf } from './spans';
import { typeOf } from './vocabulary';

const OPENING = [typeOf('('), typeOf('[')];
const CLOSING = [typeOf(')'), typeOf(']')];

/** Called with each file that an `include` brings in. */
type IncludeListener = (included: SourceFile, at: Span) => void;

class Tokeniser {
  readonly tokens: Token[] = [];
  readonly builtInsRead = new Map<string, SourceFile>();
  private characters = 0;
  private includes = 0;
  private brackets = 0;

  constructor(
    private readonly readInclude: IncludeReader,
    private readonly diagnostics: Diagnostics,
    private readonly onInclude?: IncludeListener,
  ) {}

  /** Reads one file, and gives its end-of-file token. */
  read(file: SourceFile, includedAt: Span, depth: number): Token {
    this.characters += file.text.length;
    if (this.characters > LIMITS.sourceCharacters) {
      throw new CompileError(
        includedAt,
        `the program is too large: over ${grouped(LIMITS.sourceCharacters)} characters`,
      );
    }
    const lexer = lexerFor(file);
    for (;;) {
      const token = lexer.nextToken();
      if (token.type === Token.EOF) return token;
      if (token.type === EslLexer.INCLUDE) this.include(token, lexer.nextToken(), depth);
      else if (token.type === EslLexer.MODULE) this.module(token, lexer.nextToken(), depth);
      else this.add(token);
    }
  }

  private add(token: Token): void {
    if (token.type === EslLexer.NAME) this.checkName(token);
    else if (token.type === EslLexer.STRING) this.checkEscapes(token);
    else if (CLOSING.includes(token.type)) this.brackets = Math.max(0, this.brackets - 1);
    // The parser looks ahead through brackets, so their depth has to be limited before it starts.
    else if (OPENING.includes(token.type) && ++this.brackets > LIMITS.nesting) {
      throw new CompileError(spanOf(token), `more than ${LIMITS.nesting} parentheses or brackets are open here`);
    }
    if (this.tokens.push(token) > LIMITS.tokens) {
      throw new CompileError(spanOf(token), `the program is too large: over ${grouped(LIMITS.tokens)} words and signs`);
    }
  }

  private checkName(token: Token): void {
    if (token.text!.length > LIMITS.nameLength) {
      this.diagnostics.error(spanOf(token), `a name may have at most ${LIMITS.nameLength} characters`);
    }
  }

  private checkEscapes(token: Token): void {
    unquote(token.text!, (escape, offset) => {
      if (this.diagnostics.isFullOfWarnings) return;
      const start = spanOf(token);
      this.diagnostics.warning(
        { ...start, column: start.column + offset, length: 2 },
        `"${escape}" is not an escape, so the backslash is dropped; write "\\\\" for a backslash`,
      );
    });
  }

  private include(keyword: Token, name: Token, depth: number): void {
    if (name.type !== EslLexer.STRING)
      throw new CompileError(spanOf(keyword), '"include" needs a file name in plain quotes');
    // A backslash here parts folders, whether it is doubled or not.
    this.splice(name.text!.slice(1, -1).replace(/\\+/g, '/'), spanOf(name), depth);
  }

  private module(keyword: Token, name: Token, depth: number): void {
    if (name.type !== EslLexer.NAME && name.type !== EslLexer.STRING) {
      throw new CompileError(spanOf(keyword), '"module" needs the name of a module');
    }
    const stem = name.text!.replaceAll('"', '');
    if (this.splice(`${stem}.pub`, spanOf(name), depth)) this.splice(`${stem}.pri`, spanOf(name), depth);
  }

  private splice(name: string, at: Span, depth: number): boolean {
    if (depth >= LIMITS.includeDepth) {
      throw new CompileError(
        at,
        `includes are nested more than ${LIMITS.includeDepth} deep; does "${name}" include itself?`,
      );
    }
    if (++this.includes > LIMITS.includeCount) {
      throw new CompileError(at, `the program includes files more than ${grouped(LIMITS.includeCount)} times`);
    }
    const own = this.readInclude(name, at.file);
    const found = own ?? builtInInclude(name);
    if (found && 'text' in found) {
      this.onInclude?.(found, at);
      // Two of a program's files may each ask for the same library.
      if (!own && this.builtInsRead.has(found.name)) return true;
      if (!own) this.builtInsRead.set(found.name, found);
      this.read(found, at, depth + 1);
      return true;
    }
    const feature = found ? undefined : hostBoundFeature(name);
    const cause = found?.failure ?? 'there is no such file';
    this.diagnostics.error(at, feature ? `${feature} is not supported here` : `cannot include "${name}": ${cause}`);
    return false;
  }
}

/** The tokens, ending with the main file's end. Gives nothing if an include failed or a limit was passed. */
export function tokenise(
  file: SourceFile,
  readInclude: IncludeReader,
  diagnostics: Diagnostics,
  onInclude?: IncludeListener,
): Token[] | undefined {
  const tokeniser = new Tokeniser(readInclude, diagnostics, onInclude);
  const end = diagnostics.attempt(() => tokeniser.read(file, startOf(file), 0));
  const tokens = withoutClashingAdditions(tokeniser.tokens, tokeniser.builtInsRead.values());
  markLineEnds(tokens);
  if (end && !diagnostics.hasErrors) markCalls(tokens, diagnostics);
  if (!end || diagnostics.hasErrors) return undefined;
  tokens.push(end);
  return tokens;
}
