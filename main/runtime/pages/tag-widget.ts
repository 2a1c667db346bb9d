/** The widgets that show one tag, and the two that set it. */
import type { TagWidgetKind } from '../../language/pages';
import type { Value } from '../../language/values';
import type { Widget } from '../../scene/widgets/widget';
import type { WidgetEvent } from '../../scene/widgets/view';
import type { Tag } from '../../tags/tag';
import type { Machine } from '../machine';
import type { Binder, Binding } from './binding';
import { tagText, valueText } from './tag-text';

/** How long a widget says why its `set` failed. */
const FAILURE_MS = 30_000;

class TagWidget implements Binding {
  private failure?: { readonly cause: string; readonly until: number };

  constructor(
    private readonly tag: Tag,
    private readonly label: string,
    private readonly widget: Widget,
    private readonly machine: Machine,
  ) {
    tag.subscribe(() => this.showValue());
  }

  present(): void {
    const { type, unit, range, decimals } = this.tag.definition;
    this.widget.show({ label: this.machine.pages.say(this.label), type, unit, range, decimals });
    this.showValue();
  }

  attend(): number | undefined {
    if (this.failure && this.machine.host.clock.now() >= this.failure.until) {
      this.failure = undefined;
      this.showValue();
    }
    return this.failure?.until;
  }

  text(): string {
    const { quality, definition } = this.tag;
    const unit = quality === 'good' && definition.type !== 'boolean' ? definition.unit : undefined;
    return unit ? `${tagText(this.tag)} ${unit}` : tagText(this.tag);
  }

  act(event: WidgetEvent): void {
    if (event.kind !== 'set') return;
    const { machine, tag } = this;
    machine.origin = 'operator';
    const { cause } = machine.tags.set(tag, 'to', event.value, 'operator');
    this.failure = cause === undefined ? undefined : { cause, until: machine.host.clock.now() + FAILURE_MS };
    machine.signals.selected(cause === undefined ? this.widget : undefined);
    this.showValue();
  }

  private showValue(): void {
    const { definition, value, quality, cause, pending, unconfirmed } = this.tag;
    const { pages } = this.machine;
    const asked = (wanted?: { readonly value: Value }): string | boolean | undefined =>
      wanted && (typeof wanted.value === 'boolean' ? wanted.value : valueText(definition, wanted.value));
    this.widget.show({
      value,
      text: valueText(definition, value),
      quality,
      cause: cause && pages.say(cause),
      pending: asked(pending),
      unconfirmed: asked(unconfirmed),
      failure: this.failure && pages.say(this.failure.cause),
    });
  }
}

export const tagBinder = (shape: TagWidgetKind): Binder<TagWidgetKind> => ({
  shape,
  bind: ({ tag, label = tag.label }, widget, machine) =>
    new TagWidget(machine.tags.named(tag.name), label, widget, machine),
});
