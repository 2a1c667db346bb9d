/** Decides whether the operator may work each widget. The scene's `isOperable` then holds every touch, key and step to it. */
import type { Condition } from '../../language/conditions';
import { isSetter, type WidgetDefinition } from '../../language/pages';
import type { SceneObject } from '../../scene/objects/object';
import type { Widget } from '../../scene/widgets/widget';
import { type ActiveBlock, outward } from '../blocks';
import type { WatchedCondition } from '../conditions';
import { answerFrom } from '../dispatch/answers';
import { PRESS } from '../dispatch/response-table';
import type { Machine } from '../machine';

interface Guard {
  readonly definition: WidgetDefinition;
  readonly conditions: readonly WatchedCondition[];
}

export function isGuarded({ executor, blocks }: Machine): boolean {
  for (let block: ActiveBlock | undefined = executor.task?.suspended ?? blocks.top; block; block = outward(block))
    if (block.table.manner === 'guarded') return true;
  return false;
}

export class Gate {
  private readonly guards = new Map<SceneObject, Guard>();

  constructor(private readonly machine: Machine) {}

  add(definition: WidgetDefinition, widget: Widget): void {
    const { conditions } = this.machine;
    const { enabledWhen, visibleWhen, needs } = definition;
    const ofTag = isSetter(definition.kind) && 'tag' in definition ? definition.tag.needs : undefined;
    widget.roles = [needs, ofTag].filter((role) => role !== undefined);
    const watch = (condition: Condition | undefined, listener: (verdict?: boolean) => void): WatchedCondition[] =>
      condition ? [conditions.watch(condition, listener)] : [];
    this.guards.set(widget, {
      definition,
      conditions: [
        ...watch(enabledWhen, () => undefined),
        ...watch(visibleWhen, (verdict) => widget.setVisible(verdict !== false)),
      ],
    });
  }

  /** Greys and locks a widget as things stand. */
  apply(widget: Widget): void {
    const guard = this.guards.get(widget)!;
    const isGreyed = !this.allows(widget) || !this.suitsBlocks(guard.definition, widget);
    const { view, isLocked } = widget;
    if (isGreyed !== view.isGreyed || isLocked !== view.isLocked) widget.show({ isGreyed, isLocked });
  }

  /** For a press that has waited its turn, and may have been overtaken by a logout or a change of a condition. */
  admits(object: SceneObject): boolean {
    return !object.isLocked && this.allows(object);
  }

  private allows(object: SceneObject): boolean {
    return this.guards.get(object)?.conditions.every(({ verdict }) => verdict === true) ?? true;
  }

  /** While a response waits, the blocks that it has interrupted count, as they will get the next touch. */
  private suitsBlocks({ kind }: WidgetDefinition, widget: Widget): boolean {
    const { executor, blocks } = this.machine;
    const innermost = executor.task?.suspended ?? blocks.top;
    if (kind === 'button') return answerFrom(innermost, 0, (table) => table.forObject(widget, PRESS)) !== undefined;
    return !isSetter(kind) || !isGuarded(this.machine);
  }
}
