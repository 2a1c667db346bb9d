import type { PointerInput, PointingDevice, WheelInput } from '../../scene/contract';
import { canScroll, dragContents, type Scrollers, turnWheel } from '../../scene/frame/scrolling';
import { centreOf, contains, grow, type Point } from '../../scene/geometry';
import { type Gesture, WANDER } from '../../scene/gesture';
import { objectAt } from '../../scene/hit-test';
import { openPopupMenu } from '../../scene/menus/keys';
import { popupMenuOwner } from '../../scene/objects/framed-region';
import type { SceneObject } from '../../scene/objects/object';
import { PRESS, RELEASE } from '../dispatch/response-table';
import type { Mouse } from '../libraries/library';
import type { Machine } from '../machine';

/** A contact wider than this, in CSS pixels, is a palm or a sleeve. */
const WIDEST_FINGER = 120;
/** In grid pixels: how far a finger goes to drag. */
const DRAG = 8;
// In milliseconds: how long a finger rests before it is taken not to be dragging, and the pace of repeats.
const HESITATION = 200;
const FIRST_REPEAT = 400;
const REPEAT = 70;

interface Contact {
  /** Absent for a key. */
  readonly pointerId?: number;
  /** Where a key presses. */
  readonly centre?: Point;
  object: SceneObject;
  gesture: Gesture;
  repeatAt: number;
}

/** The scrollers of the nearest object, from this one outward, whose contents overflow. */
function scrollersAround(object: SceneObject | undefined): Scrollers | undefined {
  if (!object) return undefined;
  const scrollers: Scrollers = (axis) => object.scroller?.(axis);
  return canScroll(scrollers) ? scrollers : scrollersAround(object.parent);
}

/** Follows the one finger, mouse button or key that is at work. Any other is ignored until it lifts. */
export class Pointer {
  private contact?: Contact;
  private readonly closed = new Set<PointingDevice>();
  private latest: Point = { x: 0, y: 0 };
  private isSecondaryDown = false;

  constructor(private readonly machine: Machine) {}

  get isHeld(): boolean {
    return this.contact !== undefined;
  }

  get mouse(): Mouse {
    const { desktop } = this.machine.scene;
    const point = this.contact?.centre ?? this.latest;
    const under = objectAt(desktop, point);
    const [x, y] = [Math.floor(point.x), Math.floor(desktop.senseport().height - point.y)];
    const object = !under || under === desktop || under.isPanelsOwn ? '' : under.name;
    return { left: this.isHeld, right: this.isSecondaryDown, x, y, object };
  }

  setOpen(device: PointingDevice, isOpen: boolean): void {
    if (isOpen) this.closed.delete(device);
    else this.closed.add(device);
  }

  input(input: PointerInput): void {
    const isOwn = this.contact?.pointerId === input.id;
    this.latest = input;
    if (input.phase !== 'move') this.isSecondaryDown = input.phase === 'down' && input.secondary === true;
    if (input.phase === 'down') {
      // A second press by the same pointer means that its release was lost.
      if (isOwn) this.release();
      if (!this.contact && (input.contact ?? 0) <= WIDEST_FINGER) this.touch(input);
    } else if (!isOwn) return;
    else if (input.phase === 'move') this.contact!.gesture.move?.(input);
    else this.release(input.phase === 'up' ? input : undefined);
  }

  /** Whether a press would work what lies under it, as a second finger, a palm and the right button do not. */
  works({ id, device, secondary, contact = 0 }: PointerInput): boolean {
    const isFree = !this.contact || this.contact.pointerId === id;
    return isFree && contact <= WIDEST_FINGER && !secondary && !this.closed.has(device);
  }

  wheel(input: WheelInput): void {
    const object = objectAt(this.machine.scene.desktop, input);
    const scrollers = object?.isReachable ? scrollersAround(object) : undefined;
    if (scrollers) turnWheel(scrollers, { x: input.right, y: input.down });
  }

  /** Presses an object at its centre, whatever lies over it. */
  pressCentre(object: SceneObject, device?: PointingDevice): void {
    this.release();
    if (this.offersLogin(object)) return;
    if (!object.isOperable || (device && this.closed.has(device))) {
      this.machine.host.observer?.unanswered?.({ kind: 'barred', object });
      return;
    }
    if (device) this.beginTouch();
    const area = object.senseport();
    const centre = area ? centreOf(area) : object.placement.mapping;
    this.select((this.contact = { object, centre, gesture: {}, repeatAt: Infinity }), centre, device);
  }

  /** A press on a guarded object offers the login, and does nothing else. Gives whether it was such a press. */
  offersLogin(object: SceneObject): boolean {
    const { lackedRole } = object;
    if (lackedRole === undefined || this.machine.scene.focus.isLockedOut(object)) return false;
    this.machine.host.observer?.unanswered?.({ kind: 'barred', object });
    this.machine.login.offer(lackedRole);
    return true;
  }

  /** Gives `false` while a finger is at work, as a press would release the object that the finger holds. */
  pressByKey(object: SceneObject): boolean {
    if (this.contact?.pointerId !== undefined) return false;
    this.pressCentre(object);
    return true;
  }

  /** Ends a press that no finger made. */
  releaseKey(): void {
    if (this.contact?.centre) this.release(this.contact.centre);
  }

  /** Without a point, the touch was cancelled. */
  release(point?: Point): void {
    const { contact } = this;
    this.contact = undefined;
    contact?.gesture.end?.(point);
  }

  /** Lets go of an object that the program has hidden or deleted, and repeats what is held. Gives when to call again. */
  attend(): number {
    const { contact } = this;
    if (!contact) return Infinity;
    const now = this.machine.host.clock.now();
    const { object, gesture } = contact;
    if (!object.isReachable || gesture.isSpent?.()) this.release();
    else if (now >= contact.repeatAt) {
      contact.repeatAt = now + REPEAT;
      contact.gesture.repeat?.();
    }
    return this.contact?.gesture.repeat ? contact.repeatAt : Infinity;
  }

  private touch(input: PointerInput): void {
    const { selections, host } = this.machine;
    if (this.closed.has(input.device)) {
      host.observer?.unanswered?.({ kind: 'closed' });
      return;
    }
    const object = this.reach(input);
    if (!object) return;
    if (input.secondary) {
      const owner = popupMenuOwner(object);
      if (object.pressSecondary && object.isOperable) object.pressSecondary(input);
      else if (owner && !object.isLocked) openPopupMenu(owner, input);
      return;
    }
    this.beginTouch();
    const now = host.clock.now();
    const grabbed = object.isLocked && !object.isPanelsOwn ? undefined : object.grab?.(input);
    const contact = (this.contact = {
      pointerId: input.id,
      object,
      gesture: grabbed ?? {},
      repeatAt: now + FIRST_REPEAT,
    });
    const scrollers = grabbed || object.takesDrags ? undefined : scrollersAround(object);
    if (grabbed) selections.touchFrame(object);
    else if (!scrollers) this.select(contact, input, input.device);
    else {
      contact.repeatAt = now + HESITATION;
      contact.gesture = this.undecided(contact, scrollers, input);
    }
  }

  private beginTouch(): void {
    const { focus } = this.machine.scene;
    focus.showRing(false);
    focus.stay();
    focus.edits.refusal = undefined;
  }

  /** The object that a touch gets to. A touch beside an open menu or list only closes it, but a pad hinders no button. */
  private reach(point: Point): SceneObject | undefined {
    const { scene, selections } = this.machine;
    const { focus } = scene;
    focus.tidy();
    const object = objectAt(scene.desktop, point);
    const popup = object?.isPopup ? undefined : focus.popups.find((each) => each !== focus.openKeys);
    if (popup) focus.closePopups();
    if (popup && !(object && popup.yieldsTo?.(object))) return undefined;
    if (object?.isReachable) return object;
    selections.miss(point, object);
    return undefined;
  }

  /** In something that scrolls, a touch selects only once it has lifted or rested, so that a drag selects nothing. */
  private undecided(contact: Contact, scrollers: Scrollers, from: PointerInput): Gesture {
    const decide = (): void => this.select(contact, from, from.device);
    return {
      move(point) {
        if (Math.hypot(point.x - from.x, point.y - from.y) < DRAG) return;
        contact.gesture = dragContents(scrollers, from);
        contact.gesture.move!(point);
      },
      repeat: decide,
      end(point) {
        if (!point) return;
        decide();
        contact.gesture.end?.(point);
      },
    };
  }

  private select(contact: Contact, point: Point, device: PointingDevice | undefined): void {
    const { selections, scene, host } = this.machine;
    const { object } = contact;
    contact.gesture = {};
    if (contact.pointerId !== undefined) contact.repeatAt = host.clock.now() + FIRST_REPEAT;
    if (object.isPopup) {
      contact.gesture = object.hold?.(point) ?? {};
      selections.noteKey();
    } else if (this.offersLogin(object)) selections.noteKey();
    else if (!object.isControl) {
      if (device) scene.focus.touched(object);
      this.hold(contact, point, device);
    } else if (!object.isOperable) selections.miss(point, object);
    else if (this.work(contact, object, point, device)) this.hold(contact, point, device);
    else selections.noteKey();
  }

  /** Gives whether the touch selects the control, as it would a key. */
  private work(contact: Contact, control: SceneObject, point: Point, device: PointingDevice | undefined): boolean {
    const { focus } = this.machine.scene;
    this.machine.selections.enter(control);
    const isRemote = !device && control.isPressedFromAfar && control !== focus.object;
    if (isRemote ? !focus.mayLeaveFor(control) : control.takesFocus && !focus.moveTo(control, 'touch')) return false;
    const gesture = control.hold?.(point);
    if (gesture) {
      contact.gesture = { ...gesture, isSpent: () => !control.isOperable };
      return false;
    }
    const selects = control.press?.(point) ?? false;
    if (device && control === focus.object && control.isTypingAt?.(point)) focus.showKeys();
    return selects;
  }

  private hold(contact: Contact, point: Point, device: PointingDevice | undefined): void {
    const { selections, signals } = this.machine;
    const touched = contact.object;
    const press = selections.press(touched, point, device);
    const answering = press.candidates.find(({ object }) => selections.answerFor(object, PRESS))?.object;
    const object = (contact.object = answering ?? press.candidates[0]?.object ?? touched);
    const owner = touched.isOpaque && !selections.answerFor(object, RELEASE) ? popupMenuOwner(touched) : undefined;
    signals.pressed(touched.isButton ? touched : touched.isControl ? undefined : answering);
    contact.gesture = {
      isSpent: () => !object.isOperable,
      move: (to) => {
        const area = object.senseport();
        if (!contains(area && grow(area, WANDER), to)) this.release();
      },
      repeat:
        owner &&
        (() => {
          this.release();
          openPopupMenu(owner, point);
        }),
      end() {
        selections.release(press);
        signals.released();
      },
    };
  }
}
