import type { Input, KeyInput, Patch, PointerInput } from '../contract';
import { DIRECTIONS } from '../focus/navigation';
import { canScroll, dragContents, type Scrollers, turnWheel } from '../frame/scrolling';
import { centreOf, contains, type Point } from '../geometry';
import type { Gesture } from '../gesture';
import { objectAt } from '../hit-test';
import type { SceneObject } from '../objects/object';
import type { Size } from '../objects/region';
import { Scene } from '../scene';
import type { Theme } from '../theme';
import type { WidgetEvent } from '../widgets/view';
import type { FrameView, PageDescription } from './description';
import { Pages } from './pages';

/** In pixels: how far a finger goes to drag. */
const DRAG = 8;

export type ScreenEvent = WidgetEvent | { readonly kind: 'pressed'; readonly name: string };

function scrollersAround(object: SceneObject | undefined): Scrollers | undefined {
  if (!object) return undefined;
  const scrollers: Scrollers = (axis) => object.scroller?.(axis);
  return canScroll(scrollers) ? scrollers : scrollersAround(object.parent);
}

/**
 * Pages in a scene of their own, with no program and no clock. A widget acts when it is let go, so that neither the
 * release nor a repeat reaches whatever screen comes next.
 */
export class OwnScreen {
  readonly scene: Scene;
  /** `by` is a pointer's id, or the key. */
  private contact?: { readonly by: number | 'Enter'; gesture: Gesture };

  constructor(size: Size, theme: Theme, listener: (event: ScreenEvent) => void) {
    const ignore = (): undefined => undefined;
    this.scene = new Scene({
      grid: { ...size, pixelsPerUnit: 1 },
      fullscreen: false,
      title: 'ESL Panel',
      font: { family: 'sans', height: 14 },
      theme,
      events: {
        select: ({ name }) => listener({ kind: 'pressed', name }),
        answers: () => false,
        ...{ raise: ignore, choose: ignore, registerSecret: ignore, refuse: ignore },
        ...{ isUnprompted: false, afterQueue: (reached: () => void) => reached() },
      },
    });
    this.scene.widgetListener = listener;
  }

  /** Replaces the pages that are there. */
  open(descriptions: readonly PageDescription[], frame?: Partial<FrameView>): Pages {
    this.end();
    this.scene.focus.closePopups();
    if (this.scene.pages) this.scene.delete(this.scene.pages);
    return new Pages(this.scene, descriptions, frame);
  }

  /** Gives whether the input was used. */
  input(input: Input): boolean {
    this.tidy();
    if (input.kind === 'key') return this.key(input);
    if (input.kind === 'pointer') this.pointer(input);
    else if (input.kind === 'blur') this.end();
    else {
      const scrollers = scrollersAround(objectAt(this.scene.desktop, input));
      if (scrollers) turnWheel(scrollers, { x: input.right, y: input.down });
    }
    return true;
  }

  takePatch(): Patch | undefined {
    this.tidy();
    return this.scene.takePatch(true);
  }

  private tidy(): void {
    this.scene.focus.tidy();
    this.scene.ring.tidy();
  }

  private end(point?: Point): void {
    const { contact } = this;
    this.contact = undefined;
    this.scene.feedback.pressed = undefined;
    contact?.gesture.end?.(point);
  }

  private pointer(input: PointerInput): void {
    const { contact } = this;
    if (contact && contact.by !== input.id) return;
    if (input.phase === 'move') contact?.gesture.move?.(input);
    else this.end(input.phase === 'up' ? input : undefined);
    if (input.phase === 'down' && !input.secondary) this.contact = { by: input.id, gesture: this.touch(input) };
  }

  private touch(from: Point): Gesture {
    const { focus, desktop } = this.scene;
    const object = objectAt(desktop, from);
    const [popup] = focus.popups;
    focus.showRing(false);
    if (object?.isPopup) return object.hold?.(from) ?? {};
    focus.closePopups();
    if (!object || (popup && !popup.yieldsTo?.(object))) return {};
    const grabbed = object.grab?.(from);
    if (grabbed) return grabbed;
    const scrollers = scrollersAround(object);
    const pressing = this.pressing(object);
    return {
      move: (to) => {
        if (!scrollers || Math.hypot(to.x - from.x, to.y - from.y) < DRAG) return;
        this.scene.feedback.pressed = undefined;
        this.contact!.gesture = dragContents(scrollers, from);
        this.contact!.gesture.move!(to);
      },
      end: (lifted) => lifted && contains(object.senseport(), lifted) && pressing.end!(from),
    };
  }

  private pressing(object: SceneObject): Gesture {
    const { focus, feedback, events } = this.scene;
    if (object.isButton && object.isOperable) feedback.pressed = object;
    return {
      end(point) {
        if (!point || !object.isOperable) return;
        if (object.takesFocus) focus.moveTo(object, 'touch');
        const gesture = object.hold?.(point);
        if (gesture) gesture.end?.(point);
        else if (object.press?.(point)) events.select(object);
      },
    };
  }

  private key(input: KeyInput): boolean {
    const { focus, ring } = this.scene;
    const { key, phase } = input;
    const { control } = focus;
    if (phase === 'up') {
      const isHeld = key === this.contact?.by;
      if (isHeld) this.end(control && centreOf(control.wholeArea!));
      return isHeld;
    }
    if (focus.popups.at(-1)?.key(input) ?? control?.key?.(input)) return true;
    const direction = DIRECTIONS.find((each) => each === key);
    if (this.contact || (key === 'Enter' && phase === 'repeat')) return true;
    if (direction) ring.move(direction);
    else if (key === 'Tab') ring.tab(input.shift ? -1 : 1);
    else if (key !== 'Enter') return false;
    else if (!focus.ringShown || !control) ring.tab(1);
    else {
      const confirming: Gesture = { end: (point) => point && control.isOperable && control.confirm?.() };
      this.contact = { by: key, gesture: control.isButton ? this.pressing(control) : confirming };
    }
    return true;
  }
}
