/** When one response to text is sure to win over another for the same source. */
import type { Match, Trigger } from '../../language/program';
import type { Of } from '../../language/syntax';
import { matcher } from '../../runtime/dispatch/matching';

export type TextTrigger = Of<Trigger, 'char' | 'line'>;

const FILLER = '\0';

/** By how many characters at least a clause is satisfied before another. Negative if it may not be satisfied by then. */
function lead(clause: Match, other: Match): number {
  const isAlike = clause.kind === other.kind && clause.first === other.first && clause.last === other.last;
  if (other.kind !== 'text') return isAlike ? 0 : -1;
  if (other.text === '' || (clause.kind === 'text' && clause.text === '')) return -1;
  const leadWithin = (text: string): number => {
    const end = matcher([clause])(text);
    return end > 0 ? text.length - end : -1;
  };
  if (clause.first === undefined) return leadWithin(other.text);
  if (other.first === undefined) return -1;
  // Try each place where the other's text may stand, behind filler that satisfies nothing.
  const places = other.last === undefined ? 1 : Math.max(1, other.last - other.text.length - other.first + 2);
  if (clause.kind === 'text' && clause.text.includes(FILLER)) return -1;
  const before = other.first - 1;
  return Math.min(
    ...Array.from({ length: places }, (_, shift) => leadWithin(FILLER.repeat(before + shift) + other.text)),
  );
}

/** Whether the rival takes all the text that `trigger` would. `isEarlier` says whether the rival is written first. */
export function alwaysWins(rival: TextTrigger, trigger: TextTrigger, isEarlier: boolean): boolean {
  if (rival.kind === 'line' && (trigger.kind === 'char' || !isEarlier)) return false;
  const leads = rival.matches.map((clause) => Math.max(-1, ...trigger.matches.map((other) => lead(clause, other))));
  if (leads.some((characters) => characters < 0)) return false;
  if (isEarlier) return true;
  // A rival written later wins only by being satisfied sooner.
  if (rival.matches.length === 0) {
    if (trigger.kind === 'line') return matcher(trigger.matches)('\n') <= 0;
    return trigger.matches.some((match) => (match.first ?? 1) > 1 || (match.kind === 'text' && match.text.length > 1));
  }
  return rival.matches.every(
    (clause, index) =>
      leads[index]! > 0 || (trigger.kind === 'line' && !(clause.kind === 'text' && clause.text.includes('\n'))),
  );
}
