/** Why no response took a stimulus. */
import type { Response, Trigger } from '../../language/program';
import type { ProgramIndex } from '../../language/program-index';
import { answersTo } from '../../scene/directory';
import { contains, type Point } from '../../scene/geometry';
import type { SceneObject } from '../../scene/objects/object';
import type { ActiveBlock } from '../blocks';
import type { Search } from '../dispatch/answers';
import { matcher } from '../dispatch/matching';
import { partFor, PRESS } from '../dispatch/response-table';
import type { RunningState, Unanswered } from '../observer';
import { blockAt, responseAt } from './words';

const CLOSED = 'the program has closed this pointing device';

/** Innermost first, and the program last. */
export function activeBlocks({ blocks }: RunningState): ActiveBlock[] {
  const chain: ActiveBlock[] = [];
  for (let block = blocks.top as ActiveBlock | undefined; block; block = block.outer) chain.push(block);
  return chain;
}

function lineageOf(object: SceneObject): SceneObject[] {
  return object.parent ? [object, ...lineageOf(object.parent)] : [];
}

function namesObject(trigger: Trigger, object: SceneObject): boolean {
  if (trigger.kind === 'object') return trigger.path.at(-1) === object.name && answersTo(object, trigger.path, true);
  return trigger.kind === 'class'
    ? object.classes.has(trigger.name)
    : trigger.kind === 'type' && trigger.name === object.kind;
}

function obstacleTo(object: SceneObject): string | undefined {
  const lineage = lineageOf(object);
  if (!object.isShown) return `${(lineage.find(({ visible }) => !visible) ?? object).name} is invisible`;
  return object.isSelectable ? undefined : `${(lineage.find(({ enabled }) => !enabled) ?? object).name} is disabled`;
}

/** A disabled key lets touches through, so the touch itself does not tell of it. */
function disabledAt(parent: SceneObject, point: Point): SceneObject | undefined {
  for (const child of parent.children.values()) {
    if (!child.visible || !contains(child.senseport(), point)) continue;
    const found = disabledAt(child, point) ?? (child.enabled || child.isOpaque ? undefined : child);
    if (found) return found;
  }
  return undefined;
}

export class Reasons {
  constructor(
    private readonly state: RunningState,
    private readonly programIndex: ProgramIndex,
  ) {}

  why(stimulus: Unanswered): string {
    switch (stimulus.kind) {
      case 'text':
        return this.forText(stimulus);
      case 'link':
      case 'change':
        return this.guard ? `held until ${this.guardName} ends` : 'not taken: no active block has a response to it';
      case 'selection':
        return `not taken: ${obstacleTo(stimulus.object) ?? this.forSelection(stimulus.object, stimulus.event)}`;
      case 'closed':
        return `not taken: ${CLOSED}`;
      case 'item':
        if (!stimulus.search) return 'not taken: it is disabled, or its menu is out of reach';
        return `not taken: ${this.shutOut(stimulus.search) ?? 'no active block has a response to it'}`;
      case 'barred':
        return `not taken: ${obstacleTo(stimulus.object) ?? this.forBarring(stimulus.object)}`;
      case 'buffered':
        return 'kept until "make point disposition normal"';
      case 'miss': {
        const disabled = disabledAt(this.state.scene.desktop, stimulus.point);
        return `not taken: ${disabled ? `${disabled.name} is disabled` : 'there is no object there'}`;
      }
    }
  }

  private get guard(): ActiveBlock | undefined {
    return activeBlocks(this.state).find(({ table }) => table.manner === 'guarded');
  }

  private get guardName(): string {
    return `the ${blockAt(this.guard!.table.block)}`;
  }

  private forBarring(object: SceneObject): string {
    const { focus } = this.state.scene;
    if (focus.isLockedOut(object))
      return focus.modal!.isPanelsOwn ? 'a message box is open' : `${focus.modal!.name} is modal`;
    return object.isControl && !object.takesFocus ? `${object.name} takes no input` : CLOSED;
  }

  private forSelection(object: SceneObject, event: string): string {
    const candidates =
      event === PRESS && !object.isControl ? lineageOf(object).filter(({ isSelectable }) => isSelectable) : [object];
    return (
      candidates.map((each) => this.shutOut((table) => table.forObject(each, event))).find(Boolean) ??
      this.inactive(
        (response) =>
          candidates.some((each) => namesObject(response.trigger, each)) && partFor(response, event) !== undefined,
      ) ??
      'the program has no response to it'
    );
  }

  private forText({ source, text, fate }: Unanswered & { kind: 'text' }): string {
    if (fate === 'dropped') return 'dropped, after "make string disposition drop"';
    if (fate === 'saved') return 'kept until "make string disposition normal"';
    if (fate === 'hold') return `held until ${this.guardName} ends, as none of its responses matches`;
    if (fate === 'wait') {
      const hint = text.includes('\r') ? '; "\\r" alone ends no line, unless it is the link\'s receive_end' : '';
      return `waiting for more text${hint}`;
    }
    const listens = activeBlocks(this.state).some(({ table }) => table.text.has(source));
    const fits = ({ trigger }: Response): boolean =>
      'matches' in trigger && trigger.source === source && matcher(trigger.matches)(text) > 0;
    return `discarded: ${this.inactive(fits) ?? (listens ? 'no response matches it' : `no active block listens to ${source}`)}`;
  }

  private shutOut(search: Search): string | undefined {
    const entry = activeBlocks(this.state)
      .map(({ table }) => search(table, 0))
      .find(Boolean);
    return entry && this.guard && `${this.guardName} shuts out ${responseAt(entry.response)}`;
  }

  private inactive(fits: (response: Response) => boolean): string | undefined {
    const block = this.programIndex.blocks.find(({ responses }) => responses.some(fits));
    return block && `${responseAt(block.responses.find(fits)!)} is in the ${blockAt(block)}, which is not active`;
  }
}
