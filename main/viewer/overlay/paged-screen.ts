import type { OperatorAction, Target } from '../../runtime/input/double-taps';
import type { Input, Patch, Shape } from '../../scene/contract';
import { centreOf } from '../../scene/geometry';
import { objectAt } from '../../scene/hit-test';
import type { Size } from '../../scene/objects/region';
import type { FrameView } from '../../scene/pages/description';
import { OwnScreen, type ScreenEvent } from '../../scene/pages/own-screen';
import type { Pages } from '../../scene/pages/pages';
import { isSame } from '../../scene/painter';
import type { Theme } from '../../scene/theme';
import { List } from '../../scene/widgets/list';
import type { Widget } from '../../scene/widgets/widget';
import { type Action, type PageOfParts, type Part, partsIn } from './parts';
import { inputInScene, type Placement, pointInScene, sceneSize, zoomToFit } from './placement';

/** The smallest display that pages are made for. On a smaller grid they are scaled down. */
const SMALLEST = { long: 480, short: 272 };

export interface Contents extends Partial<Omit<FrameView, 'actions'>> {
  readonly pages: readonly PageOfParts[];
  readonly actions?: readonly Action[];
}

/** One of the viewer's own screens: pages in a scene of their own. `fit` comes before any other call. */
export abstract class PagedScreen {
  /** A modal screen hides those under it, and nothing gets past it. */
  readonly isModal: boolean = true;
  placement!: Placement;
  usedAt = performance.now();
  protected own!: OwnScreen;
  protected pages!: Pages;
  private isBuilt = false;
  private parts = new Map<Widget, Pick<Part, 'update' | 'act'>>();

  protected abstract contents(): Contents;
  /** Called for Escape. */
  protected cancel?(): void;

  /** Shapes on the grid, under the screen. */
  get edge(): Shape[] {
    return [];
  }

  fit(grid: Size, theme: Theme, showsRing: boolean): void {
    this.placement = this.placeOn(grid);
    const size = sceneSize(this.placement);
    if (this.isBuilt && isSame(theme, this.own.scene.theme)) this.own.scene.resize(size);
    else {
      this.own = new OwnScreen(size, theme, (event) => this.hear(event));
      this.isBuilt = true;
      // A pad that opens with the screen starts on a digit for whoever has only arrows.
      this.showRing(showsRing);
      this.rebuild();
    }
    this.showRing(showsRing);
    this.own.scene.resend();
  }

  showRing(isShown: boolean): void {
    this.own.scene.focus.showRing(isShown);
  }

  /** Whether it keeps this event from the screens under it and from the program. */
  takes(input: Input): boolean {
    if (input.kind !== 'blur') this.usedAt = performance.now();
    const { list } = this;
    const isPressed = (...keys: string[]): boolean =>
      input.kind === 'key' && input.phase !== 'up' && keys.includes(input.key);
    // The first Enter works what has the focus, and does not just show the ring.
    if (isPressed('Enter')) this.showRing(true);
    const placed = inputInScene(input, this.placement);
    if (this.own.input(placed.kind === 'wheel' && list ? { ...placed, ...centreOf(list.area) } : placed)) return true;
    if (input.kind === 'key' && isPressed('PageUp', 'PageDown')) list?.key(input);
    if (input.kind === 'key' && input.phase === 'down' && input.key === 'Escape') this.cancel?.();
    return true;
  }

  /** What a press would work, or nothing if the screen would not take it. */
  targetOf(action: OperatorAction): Target | undefined {
    const { desktop, focus } = this.own.scene;
    const [prompt] = focus.popups;
    if (action.kind !== 'pointer') return [this, prompt ?? focus.object];
    const object = objectAt(desktop, pointInScene(action, this.placement));
    return [this, object?.isPopup ? prompt : object];
  }

  /** Brings the page that shows up to date. */
  update(): void {
    for (const [widget, part] of this.parts) if (widget.isShown) part.update?.(widget);
  }

  takePatch(isWhole: boolean): Patch | undefined {
    if (isWhole) this.own.scene.resend();
    return this.own.takePatch();
  }

  /** The first list of the page that shows. The wheel and the page keys move it from anywhere. */
  protected get list(): List | undefined {
    return [...this.parts.keys()].find((widget): widget is List => widget instanceof List && widget.isShown);
  }

  protected placeOn(grid: Size): Placement {
    const area = { x: 0, y: 0, width: grid.width, height: grid.height };
    return { area, zoom: Math.min(1, zoomToFit(grid, SMALLEST.long, SMALLEST.short)) };
  }

  /** Where the focus starts. */
  protected firstFocus(actions: readonly Widget[]): Widget | undefined {
    const tab = this.pages.tabOf(this.pages.current);
    return tab?.isShown ? tab : actions.at(-1);
  }

  /** Replaces the pages with those that `contents` gives now. */
  protected rebuild(): void {
    const { pages, ...frame } = this.contents();
    this.pages = this.own.open(pages, frame);
    this.parts = new Map(partsIn(pages.flatMap(({ items }) => items)).map((part) => [this.pages.widgetOf(part), part]));
    const actions = (frame.actions ?? []).map(({ label, act }) => {
      const button = this.pages.children.get(label) as Widget;
      this.parts.set(button, { act: () => act(button) });
      return button;
    });
    this.update();
    const first = this.firstFocus(actions);
    if (first) this.own.scene.focus.give(first, 'tab');
  }

  private hear(event: ScreenEvent): void {
    const isFor = (widget: Widget): boolean =>
      event.kind === 'pressed' ? widget.name === event.name : 'widget' in event && widget === event.widget;
    const [widget, part] = [...this.parts].find(([each]) => each.isShown && isFor(each)) ?? [];
    part?.act?.(event, widget!);
  }
}
