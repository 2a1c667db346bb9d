/** One program's pages and widgets, kept current. */
import type { WidgetDefinition, WidgetKind } from '../../language/pages';
import type { Program } from '../../language/program';
import type { SceneObject } from '../../scene/objects/object';
import type { Size } from '../../scene/objects/region';
import type { Pages } from '../../scene/pages/pages';
import { Strip } from '../../scene/pages/strip';
import type { Scene } from '../../scene/scene';
import type { WidgetEvent } from '../../scene/widgets/view';
import type { Widget } from '../../scene/widgets/widget';
import { AlarmViews } from '../alarms/views';
import type { Machine } from '../machine';
import { BINDERS } from './binders';
import type { Binder, Binding } from './binding';
import { buildPages, placeWidget } from './building';
import { Gate } from './gate';

const QUESTION_MS = 30_000;

export class LivePages {
  readonly gate: Gate;
  readonly alarmViews: AlarmViews;
  /** What shows the banner and the user, if the program needs either. */
  private readonly frame?: Pages | Strip;
  private readonly widgets: Map<WidgetDefinition, Widget>;
  private readonly bindings = new Map<SceneObject, Binding>();
  private question?: { readonly prompt: Widget['prompt']; readonly until: number };
  /** What the operator did while a response was running. No tag may change under that. */
  private readonly waiting: (WidgetEvent & { readonly widget: Widget })[] = [];
  private hasStarted = false;

  constructor(
    private readonly machine: Machine,
    private readonly program: Program,
    private readonly scene: Scene,
  ) {
    this.gate = new Gate(machine);
    this.widgets = buildPages(program, scene);
    this.alarmViews = new AlarmViews(machine);
    this.frame = scene.pages ?? (program.alarms.length + program.roles.length > 0 ? new Strip(scene) : undefined);
    for (const { name, needs } of program.pages) if (needs) scene.pages!.pageNamed(name).roles = [needs];
    scene.widgetListener = (event) => this.hear(event);
  }

  get hasBanner(): boolean {
    return this.frame !== undefined;
  }

  /** `current page`. */
  get current(): string {
    return this.scene.pages?.current ?? '';
  }

  /** Every text of the program's or the runtime's that a page shows passes through here. */
  say(text: string): string {
    return this.scene.language.say(text);
  }

  /** Makes the widgets of the classic form, once their parents are there. */
  place(isSaved: boolean): void {
    this.program.widgets.forEach((definition, index) => {
      try {
        const widget = definition.place && placeWidget(definition, index, this.scene, isSaved);
        if (widget) this.widgets.set(definition, widget);
      } catch (thrown) {
        this.machine.errors.caught(thrown, definition.at);
      }
    });
  }

  /** Comes once the tags have their first states. */
  start(): void {
    for (const [definition, widget] of this.widgets) {
      const binder = definition.kind === 'region' ? undefined : (BINDERS[definition.kind] as Binder<WidgetKind>);
      this.bindings.set(widget, binder?.bind(definition, widget, this.machine) ?? {});
      this.gate.add(definition, widget);
    }
    this.hasStarted = true;
    this.present();
  }

  /** Shows every text again, as `say` gives it now. */
  present(): void {
    const { pages } = this.scene;
    if (!this.hasStarted) return;
    this.alarmViews.close();
    for (const [{ question }, widget] of this.widgets) {
      widget.show({ question: question && this.say(question) });
      this.bindings.get(widget)!.present?.();
    }
    for (const { name, title } of this.program.pages) pages!.tabOf(name)!.show({ label: this.say(title) });
    pages?.layOut();
    this.machine.showStatus();
  }

  resize(display: Size): void {
    this.machine.login.close();
    this.alarmViews.close();
    this.scene.resize(display);
  }

  /** After a logout, no question or pad stays open, and a guarded page gives way to the first. */
  userChanged(isLogout: boolean): void {
    const { pages, focus, desktop } = this.scene;
    if (isLogout) focus.closePopups();
    if (isLogout && pages?.page.isLocked) this.show(this.program.pages[0]!.name);
    this.machine.frame.outdate();
    desktop.displaced();
  }

  show(page: string): void {
    this.scene.pages!.show(page);
  }

  /** For a step: shows the page that holds an object, if the operator may open it. */
  reveal(object: SceneObject): void {
    const { pages } = this.scene;
    const name = pages?.pageOf(object);
    if (name === undefined) return;
    const tab = pages!.tabOf(name)!;
    this.alarmViews.close();
    if (!pages!.pageNamed(name).isLocked && tab.isSelectable && tab.visible) this.show(name);
    this.machine.conditions.judge();
    this.attend();
  }

  /** `text of` a widget, which for one that is out of view may be newer than what it last showed. */
  textOf(object: SceneObject): string | undefined {
    const tab = this.program.pages.find(({ name }) => this.scene.pages!.tabOf(name) === object);
    return tab?.title ?? this.bindings.get(object)?.text?.();
  }

  /** Comes whenever no response is running, or the running one waits. Gives when to come again. */
  attend(): number {
    if (!this.hasStarted) return Infinity;
    const { pages } = this.scene;
    let due = this.frame ? Math.min(this.machine.frame.attend(this.frame), this.alarmViews.attend()) : Infinity;
    for (const { name } of this.program.pages) {
      const tab = pages!.tabOf(name)!;
      const { isLocked } = pages!.pageNamed(name);
      if (isLocked !== tab.view.isLocked) tab.show({ isLocked });
    }
    for (const widget of this.widgets.values()) {
      if (widget.deleted) continue;
      this.gate.apply(widget);
      if (widget.isShown) due = Math.min(due, this.bindings.get(widget)!.attend?.() ?? Infinity);
    }
    if (this.waiting.length === 0) return Math.min(due, this.lapse());
    for (const event of this.waiting.splice(0)) if (event.widget.isOperable) this.hear(event);
    this.machine.conditions.judge();
    return this.attend();
  }

  /** Closes a question whose time is up. Gives when that will be. */
  private lapse(): number {
    const { prompt, until = Infinity } = this.question ?? {};
    if (prompt?.deleted === false && this.machine.host.clock.now() < until) return until;
    prompt?.close();
    this.question = undefined;
    return Infinity;
  }

  private hear(event: WidgetEvent): void {
    const { executor, host, login, speech } = this.machine;
    if (event.kind === 'banner') this.alarmViews.bannerTouched();
    else if (event.kind === 'page') this.alarmViews.close();
    else if (event.kind === 'user') login.offerChange();
    else if (event.kind === 'language') speech.offer(event.code);
    else if (event.kind === 'locked') login.offer(this.scene.pages!.pageNamed(event.widget.name).lackedRole);
    else if (event.kind === 'asked')
      this.question = { prompt: event.widget.prompt, until: host.clock.now() + QUESTION_MS };
    else if (!('widget' in event) || this.alarmViews.takes(event)) return;
    else if (event.kind === 'set' && executor.task && !executor.paused) this.waiting.push(event);
    else this.bindings.get(event.widget.holder ?? event.widget)?.act?.(event);
  }
}
