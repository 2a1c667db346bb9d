/** The ways from one block to another. */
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
}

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

function implicitWays(from: Block, flow: Flow): Way[] {
  const ways: Way[] = [];
  const seen = new Set<State>([from]);
  /** `stop` is the resumable block, if there is one, at which the leaving ends. */
  const searchAround = (inner: Block, hidden: ReadonlySet<string | undefined>, stop?: Block): void => {
    const keys = new Set([...hidden, ...inner.responses.flatMap((response) => hidingKey(response) ?? [])]);
    for (const outer of flow.around(inner)) {
      if (seen.has(outer)) continue;
      seen.add(outer);
      for (const response of flow.responsesOf(outer)) {
        if (response.interrupt || NEVER_LEAVING.includes(response.trigger.kind) || keys.has(hidingKey(response)))
          continue;
        ways.push({ from, to: stop ?? outer, trigger: describeTrigger(response), isImplicit: true });
      }
      if (outer !== 'program' && outer.manner !== 'guarded')
        searchAround(outer, keys, stop ?? (outer.manner === 'resumable' ? outer : undefined));
    }
  };
  if (from.manner === 'plain') searchAround(from, new Set());
  return ways;
}

export function waysIn(programIndex: ProgramIndex): Way[] {
  const flow = new Flow(programIndex);
  return [
    ...explicitWays('program', flow),
    ...programIndex.blocks.flatMap((block) => [...explicitWays(block, flow), ...implicitWays(block, flow)]),
  ];
}
