/** Lets a completion do without reading the whole program again, while only the lines at the caret have changed. */
import { Token } from 'antlr4ng';
import { EslLexer } from '../../language/generated/EslLexer';
import { EslParser } from '../../language/generated/EslParser';
import type { NameIndex } from '../../language/name-index';
import { lexerFor } from '../../language/parse/lexer';
import { markLineEnds } from '../../language/parse/line-ends';
import { sourceFile } from '../../language/source';
import { type Caret, isIn } from './positions';

/** A name that more lines than this declare would be missed for too long. */
const MOST_LINES = 3;

export interface Known {
  readonly names: NameIndex;
  /** The index's tokens as far as they still hold, and then new ones up to the end of the caret's line. */
  readonly tokens: readonly Token[];
}

export function knownFromEarlier({ project, path, line }: Caret): Known | undefined {
  const { earlier } = project;
  if (
    !earlier ||
    [...project.files].some(([name, { text }]) => name !== path && earlier.files.get(name)?.text !== text)
  )
    return undefined;
  const [was = [], is = []] = [earlier, project].map(({ files }) => files.get(path)?.text.split('\n'));
  let [first, same] = [0, 0];
  while (first < line && was[first] === is[first]) first++;
  while (same < Math.min(was.length - first, is.length - line - 1) && was.at(-1 - same) === is.at(-1 - same)) same++;
  if (line - first >= MOST_LINES || is.length - same !== line + 1 || was.length - same - first > MOST_LINES)
    return undefined;

  const { names } = earlier;
  const lexer = lexerFor(sourceFile(path, '\n'.repeat(first) + is.slice(first, line + 1).join('\n')));
  const fresh: Token[] = [];
  for (let token = lexer.nextToken(); token.type !== Token.EOF; token = lexer.nextToken()) fresh.push(token);
  // A field, an include or a new definition needs more than the old index knows.
  if (
    fresh.some(
      ({ type, text, column }) => type === EslLexer.INCLUDE || type === EslLexer.MODULE || text === '.' || column === 0,
    )
  )
    return undefined;
  const functions = new Set(
    names.tokens.filter(({ type }) => type === EslParser.FUNCTION_NAME).map(({ text }) => text),
  );
  fresh.forEach((token, index) => {
    if (functions.has(token.text) && fresh[index + 1]?.text === '(') token.type = EslParser.FUNCTION_NAME;
  });
  markLineEnds(fresh);
  const kept = names.tokens.slice(
    0,
    names.tokens.findLastIndex((token) => token.type !== Token.EOF && isIn(token, path) && token.line <= first) + 1,
  );
  return { names, tokens: [...kept, ...fresh] };
}
