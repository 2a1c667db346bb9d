/** Layout means nothing in ESL, except after three words: what belongs to them must start on their own line. */
import type { Token } from 'antlr4ng';
import { EslParser } from '../generated/EslParser';
import { typeOf } from './vocabulary';

const AT_LINE_END = new Map([
  [typeOf('repeat'), EslParser.LAST_REPEAT],
  [typeOf('return'), EslParser.LAST_RETURN],
  [typeOf('exit'), EslParser.LAST_EXIT],
]);

/** After these words, `repeat` starts no loop. */
const BEFORE_A_MERE_WORD = [typeOf('end'), typeOf('next'), typeOf('exit')];

/** Gives `repeat`, `return` or `exit` a type of its own where it is the last on its line. */
export function markLineEnds(tokens: readonly Token[]): void {
  tokens.forEach((token, index) => {
    const type = AT_LINE_END.get(token.type);
    const previous = tokens[index - 1];
    const next = tokens[index + 1];
    if (type === undefined || (next?.line === token.line && next.inputStream === token.inputStream)) return;
    const isMereWord =
      type === EslParser.LAST_REPEAT && previous?.line === token.line && BEFORE_A_MERE_WORD.includes(previous.type);
    if (!isMereWord) token.type = type;
  });
}
