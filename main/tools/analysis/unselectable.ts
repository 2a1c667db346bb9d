/** Responses to objects that the operator can never select. */
import { describeTrigger } from '../../language/describe';
import type { Diagnostics, Related } from '../../language/diagnostics';
import type { Response } from '../../language/program';
import { fixedValue } from '../../language/program-index';
import { type KnownObject, nameOf, type Objects } from './objects';

/** The kinds that start disabled in a program without a primary region. */
const REGIONS = ['graphical region', 'sense region', 'textual region', 'image region'];

/** The state that an object's definition gives it, if any. */
function definedState({ clauses }: KnownObject, state: 'visible' | 'enabled'): unknown {
  return fixedValue(clauses.find(({ name }) => name === state)?.operands[0]);
}

/** A region is made active, and its frame is worked, even while it is disabled. */
function needsEnabling({ clauses }: Response): boolean {
  return [...clauses.keys()].every((event) => event.startsWith('button1'));
}

export function warnOfUnselectableObjects(objects: Objects, diagnostics: Diagnostics): void {
  const { programIndex } = objects;
  const { fullscreen } = programIndex.program.screen;
  const mayBeEnabled = objects.targetsOf(programIndex.commands('enable'));
  const mayBeShown = objects.targetsOf(
    programIndex.commands('makeVisible').filter(({ operands }) => fixedValue(operands[1]) !== 'invisible'),
  );

  const obstacleFor = (object: KnownObject, response: Response): Related | undefined => {
    if (object.clauses.some(({ name }) => name === 'help'))
      return { at: object.at, message: `${nameOf(object)} is a help button, which gives no response` };
    const lineage = objects.lineageOf(object) ?? [object];
    const window = lineage.findIndex(({ objectKind }) => objectKind.startsWith('dialog'));
    for (const each of window < 0 ? lineage : lineage.slice(0, window + 1)) {
      const { at } = each;
      const name = nameOf(each);
      if (definedState(each, 'visible') === false && !mayBeShown(each))
        return { at, message: `${name} is invisible, and nothing makes it visible` };
      if (!needsEnabling(response) || (fullscreen && each !== object) || mayBeEnabled(each)) continue;
      const enabled = definedState(each, 'enabled');
      if (enabled === false) return { at, message: `${name} is disabled, and nothing enables it` };
      if (enabled === undefined && fullscreen && REGIONS.includes(each.objectKind))
        return { at, message: `${name} needs "enabled": without a primary region, regions start disabled` };
    }
    return undefined;
  };

  for (const response of programIndex.responses) {
    const obstacles = (objects.selectedBy(response.trigger) ?? []).map((object) => obstacleFor(object, response));
    if (obstacles.length === 0 || obstacles.includes(undefined)) continue;
    const subject = describeTrigger(response);
    const claim = response.trigger.kind === 'class' ? `no member of ${subject} can ever` : `${subject} can never`;
    const message = `${claim} be selected, so this response is never taken`;
    diagnostics.warning(response.at, message, 'unselectable-object', obstacles[0]);
  }
}
