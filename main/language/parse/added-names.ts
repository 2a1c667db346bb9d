/** A program's own name wins over one that a built-in include has gained, so that no release breaks an old program. */
import type { Token } from 'antlr4ng';
import type { SourceFile } from '../source';
import { definedNames } from './calls';
import { spanOf } from './spans';

/** In a built-in include, each line below this one declares one routine that the first release did not have. */
const ADDED = '# A program may use the names below for things of its own';

/** The tokens without the declaration of each added routine whose name, in any letter case, the program defines. */
export function withoutClashingAdditions(tokens: Token[], builtIns: Iterable<SourceFile>): Token[] {
  let kept = tokens;
  for (const file of builtIns) {
    const lines = file.text.split('\n');
    const first = lines.findIndex((line) => line.startsWith(ADDED)) + 1;
    if (first === 0) continue;
    const own = definedNames(tokens.filter((token) => spanOf(token).file !== file));
    const clashes = (line: number): boolean =>
      line > first && own.has(lines[line - 1]!.split(/[ (]/)[1]?.toLowerCase() ?? '');
    kept = kept.filter((token) => spanOf(token).file !== file || !clashes(token.line));
  }
  return kept;
}
