/** Parses a source that is still being typed, by leaving out the broken parts. No error is reported. */
import { CommonToken, Token } from 'antlr4ng';
import { buildDefinition } from '../build';
import { Diagnostics, CompileError } from '../diagnostics';
import type { IncludeReader, SourceFile } from '../source';
import type { Definition } from '../syntax';
import { ParseFailure, StrictParser } from './parser';
import { tokenise } from './tokens';
import { typeOf } from './vocabulary';

export interface Salvage {
  /** Every token written, those of includes too, and last the end of the main file. */
  readonly tokens: readonly Token[];
  readonly definitions: readonly Definition[];
}

const MOST_REPAIRS = 100;
/** For how many tokens a repair is followed, to compare it with the others. */
const TRIAL = 300;
const ENDINGS = [
  '',
  'if',
  'loop',
  'repeat',
  'switch',
  'script',
  'pulldown',
  'action bar',
  'row',
  'column',
  'card',
  'page',
].map((what) => `end ${what}`.trim().split(' '));

class IgnoredDiagnostics extends Diagnostics {
  override get hasErrors(): boolean {
    return false;
  }
}

function tokensOf(file: SourceFile, readInclude: IncludeReader): Token[] | undefined {
  const tokens = tokenise(file, readInclude, new IgnoredDiagnostics());
  if (tokens) return tokens;
  const text = file.text.replace(/^[ \t]*(include|module)\b(?!\s+("[^"\n]*"|[A-Z])).*/gm, '');
  return tokenise({ ...file, text }, readInclude, new IgnoredDiagnostics());
}

interface Reading {
  /** Where each definition that was read whole starts. */
  readonly starts: number[];
  readonly definitions: (Definition | undefined)[];
  /** The index of the token at which parsing failed. */
  readonly failure?: number;
}

function read(tokens: Token[], builds: boolean): Reading {
  const parser = new StrictParser(tokens);
  const reading: Reading = { starts: [], definitions: [] };
  for (let start = 0; parser.tokenStream.LA(1) !== Token.EOF; start = parser.tokenStream.index) {
    try {
      parser.moveTo(start);
      const context = parser.definition();
      const definition = builds ? new IgnoredDiagnostics().attempt(() => buildDefinition(context)) : undefined;
      reading.starts.push(start);
      reading.definitions.push(definition);
    } catch (thrown) {
      if (thrown instanceof ParseFailure) return { ...reading, failure: thrown.token.tokenIndex };
      // A limit has been passed, and no repair would help.
      if (thrown instanceof CompileError || thrown instanceof RangeError) break;
      throw thrown;
    }
  }
  return reading;
}

/** Replaces the tokens from `from` up to `to`. */
interface Repair {
  readonly from: number;
  readonly to: number;
  readonly supplied: readonly Token[];
}

function supply(beside: Token, type: number, text: string): Token {
  const token = CommonToken.fromToken(beside);
  token.type = type;
  token.text = text;
  return token;
}

/** The likelier repairs come first. */
function repairsAt(tokens: readonly Token[], failed: number): Repair[] {
  const lineAround = (index: number): Repair => {
    const isOnLine = (other: number): boolean =>
      tokens[other]?.line === tokens[index]!.line && tokens[other].inputStream === tokens[index]!.inputStream;
    let from = index;
    let to = index;
    while (isOnLine(from - 1)) from--;
    while (isOnLine(to) && to < tokens.length - 1) to++;
    return { from, to, supplied: [] };
  };
  const line = lineAround(failed);
  const rest = { ...line, from: failed };
  if (failed === 0) return [rest];
  const before = tokens[failed - 1]!;
  // In `end Name`, the failure is only seen at the second word.
  const place = before.text === 'end' ? failed - 1 : failed;
  const endings = ENDINGS.map((words) => ({
    from: place,
    to: place,
    supplied: words.map((word) => supply(tokens[place - 1] ?? before, typeOf(word), word)),
  }));
  const previous = lineAround(Math.max(0, line.from - 1));
  return [rest, previous, line, ...endings].filter(({ from, to, supplied }) => to > from || supplied.length > 0);
}

const repaired = (tokens: readonly Token[], { from, to, supplied }: Repair, end = tokens.length): Token[] => [
  ...tokens.slice(0, from),
  ...supplied,
  ...tokens.slice(to, end),
];

/** The tokens after the repair that lets the parser get furthest. */
function mend(tokens: readonly Token[], failed: number): Token[] {
  const end = Math.min(failed + TRIAL, tokens.length - 1);
  const tokensLeftAfter = (repair: Repair): number => {
    const trial = [...repaired(tokens, repair, end), tokens.at(-1)!];
    const { failure } = read(trial, false);
    // A failure that comes straight after a deletion has only been put off.
    const isPutOff = failure !== undefined && failure <= repair.from;
    return failure === undefined ? 0 : isPutOff ? TRIAL + 2 : trial.length - failure;
  };
  const repairs = repairsAt(tokens, failed);
  const left = repairs.map(tokensLeftAfter);
  const best = repairs[left.indexOf(Math.min(...left))];
  return best ? repaired(tokens, best) : tokens.slice(-1);
}

/** `parsed` spares reading a sound source a second time. */
export function salvage(file: SourceFile, readInclude: IncludeReader, parsed?: readonly Definition[]): Salvage {
  const tokens = tokensOf(file, readInclude) ?? [];
  if (parsed) return { tokens, definitions: parsed };
  let definitions: Definition[] = [];
  for (let rest = tokens, repairs = 0; rest.length > 1; repairs++) {
    const { starts, definitions: found, failure } = read(rest, true);
    const goesOn = failure !== undefined && repairs < MOST_REPAIRS;
    // The fault may lie in the last definition that seemed whole, so that one is read again.
    const again = goesOn ? (starts.at(-1) ?? 0) : rest.length;
    definitions = definitions.concat(found.slice(0, goesOn ? -1 : undefined).flatMap((each) => each ?? []));
    rest = goesOn ? mend(rest.slice(again), failure - again) : [];
  }
  return { tokens, definitions };
}
