import type { PointingDevice } from '../../scene/contract';
import type { Point } from '../../scene/geometry';
import type { SceneObject } from '../../scene/objects/object';
import { inquiryOf } from '../inquiry';
import type { Machine } from '../machine';
import { type Answer, answerFrom, type Search, taking } from './answers';
import type { Stimulus } from './dispatcher';
import type { TakenPress } from './releases';
import { PRESS, RELEASE } from './response-table';

/** An object that a touch may select, and the point in the object's own coordinates. */
interface Candidate {
  readonly object: SceneObject;
  readonly at: Point;
}

/** A press, from its arrival until its release has been answered. */
export interface Press {
  /** The touched object if it can be selected, and then its ancestors that can. */
  readonly candidates: readonly Candidate[];
  /** Absent for a keypad. */
  readonly device?: PointingDevice;
  isBuffered?: boolean;
  hasEnded?: boolean;
  taken?: TakenPress;
}

const DOUBLE_CLICK = 'button1 double click';
const DOUBLE_CLICK_WITHIN = 400;
const MOST_BUFFERED = 1000;

const isDialogOrControl = ({ isControl, isDialog }: SceneObject): boolean => isControl ?? isDialog ?? false;

/** Turns what the operator does to objects into stimuli, and finds their responses. */
export class Selections {
  /** The region last selected, or that holds the object last selected. */
  active?: SceneObject;
  private lastPress?: { readonly object: SceneObject; readonly time: number };
  private readonly buffered = new Map<PointingDevice, Stimulus[]>();

  constructor(private readonly machine: Machine) {}

  /** The response that this event on this object would take now. */
  answerFor(object: SceneObject, event: string): Answer | undefined {
    const { program, blocks } = this.machine;
    if (event !== PRESS && !program.events.has(event)) return undefined;
    return answerFrom(blocks.top, 0, (table) => table.forObject(object, event));
  }

  /** The candidates are fixed now, however much later the stimulus is taken. */
  press(touched: SceneObject, point: Point, device?: PointingDevice): Press {
    const candidates: Candidate[] = [];
    for (let object = touched; object.parent; object = object.parent) {
      if (object.isOperable) candidates.push({ object, at: object.coordinatesAt(point) });
      if (object.isControl) break;
    }
    const time = this.machine.host.clock.now();
    const isDouble = this.lastPress?.object === touched && time - this.lastPress.time < DOUBLE_CLICK_WITHIN;
    this.lastPress = isDouble ? undefined : { object: touched, time };
    // The point-disposition statement does not reach dialogs or controls.
    return this.post(touched, { candidates, device: isDialogOrControl(touched) ? undefined : device }, isDouble);
  }

  post(touched: SceneObject, press: Press, isDouble = false): Press {
    const { dispatcher, host } = this.machine;
    const { candidates } = press;
    if (dispatcher.isFull) return press;
    this.enter(touched);
    dispatcher.post((stimulus) => {
      if (this.buffer(press, stimulus)) {
        host.observer?.unanswered?.({ kind: 'buffered', object: touched });
        return;
      }
      const taken = (isDouble && this.offer(candidates, DOUBLE_CLICK)) || this.offer(candidates, PRESS);
      press.taken = taken;
      if (taken) this.machine.releases.taken(taken, press.hasEnded === true);
      if (!taken) host.observer?.unanswered?.({ kind: 'selection', object: touched, event: PRESS });
      dispatcher.noteActivity(stimulus.time, taken !== undefined);
      // A control does something even when no response takes it.
      if (taken || !isDialogOrControl(touched)) this.machine.signals.selected(taken?.inquiry.object);
      host.selected?.((taken?.inquiry.object ?? touched).path, taken !== undefined);
    });
    return press;
  }

  /** A touch on no object, or on one that is out of reach. */
  miss(point: Point, object?: SceneObject): void {
    this.machine.host.observer?.unanswered?.(object ? { kind: 'barred', object } : { kind: 'miss', point });
    this.machine.signals.selected(undefined);
    this.noteActivity();
  }

  /** A touch that works a frame selects nothing, but it makes its region the active one. */
  touchFrame(region: SceneObject): void {
    this.enter(region);
    region.modified();
    this.noteActivity();
  }

  /** The operator has come to an object, whose regions become the active ones. */
  enter(object: SceneObject): void {
    for (const region of this.makeActive(object)) if (!region.isPanelsOwn) this.raise(region, 'activate');
  }

  /** Work in a dialog restarts a guarded block's timeout too, if that block is waiting for one of the dialog's controls. */
  noteKey(): void {
    const { dialog, control } = this.machine.scene.focus;
    this.noteActivity((dialog?.controls ?? [control]).some((each) => each && this.answerFor(each, PRESS)));
  }

  /** Queues the end of a press, which is never dropped for want of room. */
  release(press: Press): void {
    const { program, dispatcher, releases } = this.machine;
    if (!program.events.has(RELEASE)) return;
    press.hasEnded = true;
    if (press.taken) releases.ended(press.taken);
    dispatcher.post((stimulus) => {
      if (press.isBuffered) this.buffer(press, stimulus);
      if (!press.isBuffered && press.taken) releases.answer(press.taken);
    });
  }

  /** Queues an event, such as a scroll, that only the object itself can answer. */
  raise(object: SceneObject, event: string, delta?: Point): void {
    const { dispatcher } = this.machine;
    const at = object.pointOf?.(event) ?? { x: 0, y: 0 };
    if (dispatcher.isFull) return;
    dispatcher.post(({ time }) => {
      const taken = this.offer([{ object, at }], event);
      if (!taken) this.machine.host.observer?.unanswered?.({ kind: 'selection', object, event });
      if (taken && delta) this.machine.delta = delta;
      dispatcher.noteActivity(time, taken !== undefined);
    });
  }

  /** Makes a region active without a response, and raises the top-level region that it is in. */
  activate(object: SceneObject): void {
    this.makeActive(object);
    let outermost = object;
    while (outermost.parent?.parent) outermost = outermost.parent;
    outermost.modified();
  }

  setBuffering(device: PointingDevice, isOn: boolean): void {
    const waiting = this.buffered.get(device);
    if (isOn) this.buffered.set(device, waiting ?? []);
    else if (this.buffered.delete(device)) this.machine.dispatcher.restore(waiting!);
  }

  private noteActivity(isAwaited = false): void {
    const { dispatcher } = this.machine;
    if (!dispatcher.isFull) dispatcher.post(({ time }) => dispatcher.noteActivity(time, isAwaited));
  }

  private buffer(press: Press, stimulus: Stimulus): boolean {
    const waiting = press.device && this.buffered.get(press.device);
    // A release is kept whenever its press was.
    const isKept = waiting !== undefined && (press.isBuffered === true || waiting.length < MOST_BUFFERED);
    if (isKept) waiting.push(stimulus);
    press.isBuffered = isKept;
    return waiting !== undefined;
  }

  /** Gives the regions that have just become active, outermost first. */
  private makeActive(object: SceneObject): SceneObject[] {
    const regions: SceneObject[] = [];
    for (let at = object; at.parent && !this.active?.isWithin(at); at = at.parent) if (at.isOpaque) regions.unshift(at);
    this.active = object;
    return regions;
  }

  private offer(candidates: readonly Candidate[], event: string): TakenPress | undefined {
    for (const { object, at } of candidates) {
      const isLive = !object.deleted && this.machine.isCurrent(object) && this.machine.pages.gate.admits(object);
      const answer = isLive ? this.answerFor(object, event) : undefined;
      if (!answer) continue;
      this.machine.dispatcher.isPrompted = true;
      const taken: TakenPress = { inquiry: inquiryOf(object, at), answers: [] };
      const search: Search = (table, from) => table.forObject(object, event, from);
      // Spreading `taken` here would double the cost of a selection.
      const { inquiry, answers } = taken;
      this.machine.blocks.take(
        taking(this.machine, answer, { inquiry, answers, search, event, begun: (task) => (taken.task = task) }),
      );
      return taken;
    }
    return undefined;
  }
}
