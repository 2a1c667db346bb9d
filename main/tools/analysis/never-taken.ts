/** Responses that no stimulus can reach. */
import { addUnder } from '../../common/lists';
import { describeTrigger } from '../../language/describe';
import type { Diagnostics } from '../../language/diagnostics';
import type { Response, Trigger } from '../../language/program';
import type { Block } from '../../language/program-index';
import { partFor, PRESS, RELEASE } from '../../runtime/dispatch/response-table';
import { coversItem, type ItemTrigger } from './items';
import { abbreviates, nameOf, type Objects } from './objects';
import { alwaysWins } from './text-overlap';

interface Shadow {
  readonly rival: Response;
  readonly reason: string;
}

/** A block with more responses to one source than this is not searched: each is compared with every other. */
const MOST_TEXT_RESPONSES = 500;

const FIRST_WINS = 'the first response that fits wins; move this one up, or end the other with "pass message"';

function eventsOf(response: Response): string[] {
  const others = [...response.clauses.keys()].filter((event) => event !== PRESS && event !== RELEASE);
  return partFor(response, PRESS) ? [PRESS, ...others] : others;
}

/** The key that groups a response with the only ones that could hide it. */
function keyOf(trigger: Trigger): string {
  if (trigger.kind === 'object') return `object ${trigger.path.at(-1)!}`;
  if (trigger.kind === 'class' || trigger.kind === 'type') return 'group';
  if (trigger.kind === 'char' || trigger.kind === 'line') return `text ${trigger.source}`;
  if (trigger.kind === 'change') return `change ${trigger.tag.name}`;
  if (trigger.kind === 'alarm') return `alarm ${trigger.alarm}`;
  return 'application' in trigger ? `${trigger.kind} ${trigger.application}` : trigger.kind;
}

function isSameOrWider(wide: Trigger, narrow: Trigger): boolean {
  if (wide.kind === 'object' && narrow.kind === 'object') return abbreviates(wide.path, narrow.path);
  return wide.kind === narrow.kind && 'name' in wide && 'name' in narrow && wide.name === narrow.name;
}

function selectionShadow(response: Response, earlier: Map<string, Response[]>, objects: Objects): Shadow | undefined {
  const { trigger } = response;
  /** One of the rivals, if between them they take every event that the response has a part for. */
  const covering = (keys: string[], fits: (rival: Trigger) => boolean): Response | undefined => {
    const rivals = keys.flatMap((key) => earlier.get(key) ?? []).filter((each) => !each.passes && fits(each.trigger));
    const takers = eventsOf(response).map((event) => rivals.find((rival) => partFor(rival, event)));
    return takers.includes(undefined) ? undefined : takers[0];
  };
  let rival = covering([keyOf(trigger)], (other) => isSameOrWider(other, trigger));
  if (!rival) {
    const takers = (objects.selectedBy(trigger) ?? []).map((object) =>
      covering([`object ${nameOf(object)}`, 'group'], (other) => objects.alwaysFits(object, other)),
    );
    rival = takers.includes(undefined) ? undefined : takers[0];
  }
  return rival && { rival, reason: FIRST_WINS };
}

function textShadow(response: Response, siblings: readonly Response[], passed: Set<string>): Shadow | undefined {
  const { trigger } = response;
  if (!('matches' in trigger) || siblings.length > MOST_TEXT_RESPONSES) return undefined;
  const own = siblings.indexOf(response);
  // Text that is passed on is tested as a whole, so that only the order of the responses counts.
  const rivals = passed.has(trigger.source) ? siblings.slice(0, own) : siblings;
  const rival = rivals.find(
    (other, index) =>
      index !== own && !other.passes && 'matches' in other.trigger && alwaysWins(other.trigger, trigger, index < own),
  );
  const reason =
    rival?.trigger.kind === 'char' ? 'its text is taken as soon as the other is satisfied' : 'the first that fits wins';
  return rival && { rival, reason };
}

function itemShadow(trigger: ItemTrigger, earlier: readonly Response[], objects: Objects): Shadow | undefined {
  const rival = earlier.find(
    ({ trigger: other, passes }) =>
      !passes && other.kind === 'item' && coversItem(other, trigger, objects.programIndex),
  );
  return rival && { rival, reason: FIRST_WINS };
}

function findShadows(responses: readonly Response[], objects: Objects, passed: Set<string>): Map<Response, Shadow> {
  const all = new Map<string, Response[]>();
  for (const response of responses) addUnder(all, keyOf(response.trigger), response);
  const earlier = new Map<string, Response[]>();
  const shadowOver = (response: Response, key: string): Shadow | undefined => {
    const { kind } = response.trigger;
    if (kind === 'object' || kind === 'class' || kind === 'type') return selectionShadow(response, earlier, objects);
    if (kind === 'item') return itemShadow(response.trigger, earlier.get(key) ?? [], objects);
    if (kind === 'char' || kind === 'line') return textShadow(response, all.get(key)!, passed);
    const rival =
      ['timeout', 'termination', 'connect', 'disconnect', 'change', 'alarm'].includes(kind) && earlier.get(key)?.[0];
    return rival ? { rival, reason: 'only the first of its kind in a block counts' } : undefined;
  };
  const shadows = new Map<Response, Shadow>();
  for (const response of responses) {
    const key = keyOf(response.trigger);
    const shadow = shadowOver(response, key);
    if (shadow) shadows.set(response, shadow);
    addUnder(earlier, key, response);
  }
  return shadows;
}

function warnOfTerminations(responses: readonly Response[], block: Block | undefined, diagnostics: Diagnostics): void {
  if (block && block.manner !== 'guarded') return;
  const reason = block ? 'no outer response can leave a guarded block' : 'it runs only when a block is left';
  for (const { trigger, at } of responses) {
    if (trigger.kind !== 'termination') continue;
    const related = block && { at: block.at, message: 'the block begins here' };
    diagnostics.warning(at, `the response to termination is never taken: ${reason}`, 'never-taken', related);
  }
}

export function warnOfResponsesNeverTaken(objects: Objects, diagnostics: Diagnostics): void {
  const { programIndex } = objects;
  const passed = new Set(
    programIndex.responses.flatMap(({ trigger, passes }) => (passes && 'matches' in trigger ? trigger.source : [])),
  );
  for (const block of [undefined, ...programIndex.blocks]) {
    const { responses } = block ?? programIndex.program;
    warnOfTerminations(responses, block, diagnostics);
    for (const [response, { rival, reason }] of findShadows(responses, objects, passed)) {
      diagnostics.warning(
        response.at,
        `the response to ${describeTrigger(response)} is never taken: ${reason}`,
        'never-taken',
        { at: rival.at, message: `the response to ${describeTrigger(rival)} is taken instead` },
      );
    }
  }
}
