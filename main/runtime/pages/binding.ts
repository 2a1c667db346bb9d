/** What joins one kind of widget to a running program. */
import type { WidgetDefinition, WidgetKind } from '../../language/pages';
import type { WidgetKind as Shape } from '../../scene/widgets/kinds';
import type { WidgetEvent } from '../../scene/widgets/view';
import type { Widget } from '../../scene/widgets/widget';
import type { Machine } from '../machine';

export type DefinitionOf<Kind extends WidgetKind> = WidgetDefinition & { readonly kind: Kind };

export interface Binding {
  /** Shows the widget's texts, each through `LivePages.say`. Comes at the start, and when the language changes. */
  present?(): void;
  /** Comes between stimuli while the widget shows. Gives when it must come again, if time alone changes the widget. */
  attend?(): number | undefined;
  /** `text of` the widget, which is never translated. */
  text?(): string;
  /** What the operator has done with the widget, once the gate has let it through. */
  act?(event: WidgetEvent): void;
}

export interface Binder<Kind extends WidgetKind> {
  /** The scene's kind of widget. */
  readonly shape: Shape;
  /** Comes once the tags have their first states, before the response to start. */
  bind(definition: DefinitionOf<Kind>, widget: Widget, machine: Machine): Binding;
}
