/** The ways from one block to another. */
import { addUnder } from '../../common/lists';
import { describeTrigger } from '../../language/describe';
import type { Response } from '../../language/program';
import type { Block, ProgramIndex } from '../../language/program-index';
import { type Destination, Flow, type State } from './flow';

export interface Way {
  readonly from: State;
  readonly to: Destination;
  readonly trigger: string;
  /** Whether the response is an outer one, which leaves the block and abandons what follows it. */
  readonly isImplicit: boolean;
  /** How many more triggers go the same way, and are not listed. */
  readonly others?: number;
}

/** An arrow names no more triggers than this. */
export const MOST_TRIGGERS = 6;

const NEVER_LEAVING = ['start', 'termination', 'connect', 'disconnect', 'change', 'alarm', 'never'];

/** An inner response with the same key takes the stimulus first. Intervals run side by side. */
function hidingKey(response: Response): string | undefined {
  const { kind } = response.trigger;
  if (kind === 'interval' || response.passes) return undefined;
  return kind === 'timeout' ? kind : [describeTrigger(response), ...response.clauses.keys()].join();
}

function explicitWays(from: State, flow: Flow): Way[] {
  return flow.responsesOf(from).flatMap((response) => {
    const { body, clauses, trigger } = response;
    if (trigger.kind === 'never') return [];
    const parts = [...(body ? [['', body] as const] : []), ...clauses];
    return parts.flatMap(([event, part]) =>
      [...flow.from(part)]
        .filter((to) => to !== from)
        .map((to) => ({ from, to, trigger: describeTrigger(response) + (event && ` on ${event}`), isImplicit: false })),
    );
  });
}

/** A block's responses that leave an inner block: the keys of each trigger, and the triggers of each key. */
interface Leaving {
  readonly keys: Map<string, (string | undefined)[]>;
  readonly triggers: Map<string | undefined, string[]>;
}

function leavingOf(responses: readonly Response[]): Leaving {
  const leaving: Leaving = { keys: new Map(), triggers: new Map() };
  for (const response of responses) {
    if (response.interrupt || NEVER_LEAVING.includes(response.trigger.kind)) continue;
    addUnder(leaving.keys, describeTrigger(response), hidingKey(response));
    addUnder(leaving.triggers, hidingKey(response), describeTrigger(response));
  }
  return leaving;
}

/** The rest are only counted, as every response around leads out of every block. */
function firstTriggers({ keys, triggers }: Leaving, hiding: ReadonlySet<string | undefined>): [string[], number] {
  const isHidden = (trigger: string): boolean => keys.get(trigger)!.every((key) => hiding.has(key));
  const hidden = new Set([...hiding].flatMap((key) => triggers.get(key) ?? []).filter(isHidden));
  const first: string[] = [];
  for (const trigger of keys.keys()) if (!hidden.has(trigger) && first.push(trigger) > MOST_TRIGGERS) break;
  return [first, keys.size - hidden.size - first.length];
}

function implicitWays(from: Block, flow: Flow, known: Map<State, Leaving>): Way[] {
  const ways: Way[] = [];
  const seen = new Set<State>([from]);
  /** `stop` is the resumable block, if there is one, at which the leaving ends. */
  const searchAround = (inner: Block, hidden: ReadonlySet<string | undefined>, stop?: Block): void => {
    const keys = new Set([...hidden, ...inner.responses.flatMap((response) => hidingKey(response) ?? [])]);
    for (const outer of flow.around(inner)) {
      if (seen.has(outer)) continue;
      seen.add(outer);
      if (!known.has(outer)) known.set(outer, leavingOf(flow.responsesOf(outer)));
      const [first, others] = firstTriggers(known.get(outer)!, keys);
      for (const [index, trigger] of first.entries())
        ways.push({ from, to: stop ?? outer, trigger, isImplicit: true, others: index === 0 ? others : 0 });
      if (outer !== 'program' && outer.manner !== 'guarded')
        searchAround(outer, keys, stop ?? (outer.manner === 'resumable' ? outer : undefined));
    }
  };
  if (from.manner === 'plain') searchAround(from, new Set());
  return ways;
}

export function waysIn(programIndex: ProgramIndex): Way[] {
  const flow = new Flow(programIndex);
  const known = new Map<State, Leaving>();
  return [
    ...explicitWays('program', flow),
    ...programIndex.blocks.flatMap((block) => [...explicitWays(block, flow), ...implicitWays(block, flow, known)]),
  ];
}
