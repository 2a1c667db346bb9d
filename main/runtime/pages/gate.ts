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
  /** Those of the widget and of its page. */
  readonly roles: readonly string[];
}

export class Gate {
  private readonly guards = new Map<SceneObject, Guard>();

  constructor(private readonly machine: Machine) {}

  /** Whether the operator has a role. */
  permits(role: string | undefined): boolean {
    return role === undefined;
  }

  add(definition: WidgetDefinition, widget: Widget): void {
    const { conditions, program } = this.machine;
    const { enabledWhen, visibleWhen, needs } = definition;
    const page = program.pages.find(({ name }) => name === definition.page);
    const watch = (condition: Condition | undefined, listener: (verdict?: boolean) => void): WatchedCondition[] =>
      condition ? [conditions.watch(condition, listener)] : [];
    this.guards.set(widget, {
      definition,
      conditions: [
        ...watch(enabledWhen, () => undefined),
        ...watch(visibleWhen, (verdict) => widget.setVisible(verdict !== false)),
      ],
      roles: [needs, page?.needs].filter((role) => role !== undefined),
    });
  }

  /** Greys and locks a widget as things stand. */
  apply(widget: Widget): void {
    const guard = this.guards.get(widget)!;
    const isGreyed = !this.allows(widget) || !this.suitsBlocks(guard.definition, widget);
    const isLocked = !guard.roles.every((role) => this.permits(role));
    const { view } = widget;
    if (isGreyed !== view.isGreyed || isLocked !== view.isLocked) widget.show({ isGreyed, isLocked });
  }

  /** Whether an object's conditions hold. A press that has waited its turn is asked again when it is offered. */
  allows(object: SceneObject): boolean {
    return this.guards.get(object)?.conditions.every(({ verdict }) => verdict === true) ?? true;
  }

  /** While a response waits, the blocks that it has interrupted count, as they will get the next touch. */
  private suitsBlocks({ kind }: WidgetDefinition, widget: Widget): boolean {
    const { executor, blocks } = this.machine;
    const innermost = executor.task?.suspended ?? blocks.top;
    if (kind === 'button') return answerFrom(innermost, 0, (table) => table.forObject(widget, PRESS)) !== undefined;
    if (!isSetter(kind)) return true;
    for (let block: ActiveBlock | undefined = innermost; block; block = outward(block))
      if (block.table.manner === 'guarded') return false;
    return true;
  }
}
