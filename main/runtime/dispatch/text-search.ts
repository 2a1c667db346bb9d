/** Which response, if any, the text at the head of a source calls for. */
import type { ActiveBlock } from '../blocks';
import { PENDING } from './matching';
import type { TextEntry } from './response-table';

export type Verdict =
  | { readonly kind: 'answer'; readonly block: ActiveBlock; readonly entry: TextEntry; readonly length: number }
  | { readonly kind: 'hold'; readonly block: ActiveBlock }
  | { readonly kind: 'wait' | 'discard' };

const NONE: readonly TextEntry[] = [];
const WAIT: Verdict = { kind: 'wait' };
const DISCARD: Verdict = { kind: 'discard' };

/** `text` holds no line feed, except as its last character. */
export function searchText(top: ActiveBlock, source: string, text: string): Verdict {
  const isComplete = text.charCodeAt(text.length - 1) === 10;
  for (let block: ActiveBlock | undefined = top; block; block = block.outer) {
    const index = block.table.textIndex.get(source);
    let best: TextEntry | undefined;
    let length = Infinity;
    let mayYetMatch = index?.hasLineResponse === true;
    for (const entry of index?.candidates(text, isComplete) ?? NONE) {
      if (entry.isLine) {
        if (!isComplete || best || entry.endIn(text) <= 0) continue;
        best = entry;
        length = text.length;
        continue;
      }
      const end = entry.endIn(text);
      if (end === PENDING) mayYetMatch = true;
      else if (end > 0 && end < length) {
        best = entry;
        length = end;
      }
    }
    if (best) return { kind: 'answer', block, entry: best, length };
    if (mayYetMatch && !isComplete) return WAIT;
    if (block.table.manner === 'guarded') return isComplete ? { kind: 'hold', block } : WAIT;
  }
  return isComplete ? DISCARD : WAIT;
}
