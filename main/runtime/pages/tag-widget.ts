/** The widgets that show one tag, and the two that set it. */
import type { AlarmLimit } from '../../language/alarms';
import type { TagWidgetKind } from '../../language/pages';
import type { Value } from '../../language/values';
import type { Widget } from '../../scene/widgets/widget';
import type { WidgetEvent } from '../../scene/widgets/view';
import { WORDS } from '../../scene/widgets/words';
import type { Tag } from '../../tags/tag';
import { byUrgency, LOOKS } from '../alarms/notices';
import type { Machine } from '../machine';
import type { Binder, Binding } from './binding';
import { tagText, valueText } from './tag-text';

/** How long a widget says why its `set` failed. */
const FAILURE_MS = 30_000;

class TagWidget implements Binding {
  private readonly limits: readonly (AlarmLimit & { readonly alarm: string })[];
  private failure?: { readonly cause: string; readonly until: number };

  constructor(
    private readonly tag: Tag,
    private readonly label: string,
    private readonly widget: Widget,
    private readonly machine: Machine,
  ) {
    tag.subscribe(() => this.showValue());
    this.limits = machine.program.alarms.flatMap(({ name, limits }) =>
      limits.filter((limit) => limit.tag === tag.definition.name).map((limit) => ({ ...limit, alarm: name })),
    );
  }

  present(): void {
    const { type, unit, range, decimals } = this.tag.definition;
    this.widget.show({ label: this.machine.pages.say(this.label), type, unit, range, decimals });
    this.showValue();
  }

  attend(): number | undefined {
    if (this.limits.length > 0) this.showLimits();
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

  /** Marks the limits of the tag's alarms, and says so while the tag is beyond that of one which is raised. */
  private showLimits(): void {
    const { alarms, variables, scene } = this.machine;
    const limits = this.limits.flatMap(({ bound, side, alarm: name }) => {
      const isKnown = typeof bound === 'number' || !bound.tag || variables.tags.get(bound.name)!.quality === 'good';
      const value = typeof bound === 'number' ? bound : (variables.cells[bound.slot]!.value as number);
      return isKnown && Number.isFinite(value) ? { value, side, alarm: alarms.current.get(name)! } : [];
    });
    const reading = this.tag.quality === 'good' ? (this.tag.value as number) : NaN;
    const passed = limits.filter(
      ({ value, side, alarm }) =>
        alarm.isRaised && alarm.state !== 'shelved' && (side === 'above' ? reading >= value : reading <= value),
    );
    const [worst] = byUrgency(
      passed.map(({ alarm }) => alarm),
      this.machine,
    );
    const side = passed.find(({ alarm }) => alarm === worst)?.side;
    this.widget.show({
      limits: limits.map(({ value, side: own }) => ({ value, side: own })),
      notice: side && { text: scene.language.say(WORDS[`${side}Limit`]), ...LOOKS[worst!.definition.priority] },
    });
  }

  private showValue(): void {
    const { definition, value, quality, cause, pending, unconfirmed } = this.tag;
    const { language } = this.widget.stage;
    const asked = (wanted?: { readonly value: Value }): string | boolean | undefined =>
      wanted && (typeof wanted.value === 'boolean' ? wanted.value : valueText(definition, wanted.value));
    this.widget.show({
      value,
      text: valueText(definition, value),
      quality,
      cause: cause && language.sayMessage(cause),
      pending: asked(pending),
      unconfirmed: asked(unconfirmed),
      failure: this.failure && language.sayMessage(this.failure.cause),
    });
  }
}

export const tagBinder = (shape: TagWidgetKind): Binder<TagWidgetKind> => ({
  shape,
  bind: ({ tag, label = tag.label }, widget, machine) =>
    new TagWidget(machine.tags.named(tag.name), label, widget, machine),
});
