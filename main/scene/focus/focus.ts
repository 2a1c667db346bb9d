import type { Arrival } from '../objects/capabilities';

import { Dialog, DialogBox } from '../controls/dialog';
import { CheckedField } from '../controls/entry-field';
import { reveal } from '../frame/scrolling';
import type { SceneObject, Stage } from '../objects/object';
import { Edits } from './edits';
import { MessageBox } from './message-box';
import { OnScreenKeys } from './on-screen-keys';
import type { Popup } from './popup';
import { canHaveFocus, tabStop } from './tab-order';

interface FocusPosition {
  readonly object?: SceneObject;
  readonly dialog?: Dialog;
}

export const positionOn = (object: SceneObject): FocusPosition => ({
  object,
  dialog: object.parent instanceof Dialog ? object.parent : undefined,
});

const fieldsOf = (dialog: SceneObject): CheckedField[] =>
  [...dialog.children.values()].filter((each) => each instanceof CheckedField).filter(canHaveFocus);

/** Where the operator's keys go, and what a modal box locks out. */
export class Focus {
  /** A control, or the key or sense region that the ring is on. */
  object?: SceneObject;
  /** While the operator is in a dialog, the program's keyboard responses get nothing. */
  dialog?: Dialog;
  /** Whether the panel is being worked by arrows and Enter. */
  ringShown = false;
  /** Whether fields get on-screen keys. */
  hasKeys = false;
  /** The open popups, the topmost last. */
  readonly popups: Popup[] = [];
  /** The dialog boxes that are shown, the latest last, each with where the focus was before it. */
  private boxes: { readonly box: Dialog; readonly before: FocusPosition; readonly displaced: SceneObject[] }[] = [];
  /** The objects that lost the focus by becoming unusable, the earliest first. They get it back when they can. */
  private displaced: SceneObject[] = [];
  readonly edits: Edits;

  constructor(private readonly stage: Stage) {
    this.edits = new Edits(stage);
  }

  get control(): SceneObject | undefined {
    return this.object?.isControl ? this.object : undefined;
  }

  get openKeys(): OnScreenKeys | undefined {
    return this.popups.find((popup) => popup instanceof OnScreenKeys);
  }

  /** The box that locks out everything else. One of the panel's own comes before any of the program's. */
  get modal(): Dialog | undefined {
    if (this.boxes.length === 0) return undefined;
    const modals = this.boxes
      .map(({ box }) => box)
      .filter((box) => box instanceof DialogBox && box.modal && box.isShown);
    return modals.findLast((box) => box.isPanelsOwn) ?? modals.at(-1);
  }

  isLockedOut(object: SceneObject): boolean {
    const { modal } = this;
    return modal !== undefined && !object.isPopup && !object.isWithin(modal) && !object.ignoresBoxes;
  }

  /** A dialog has appeared, and takes the focus. An edit under way elsewhere is left unfinished. */
  enter(dialog: Dialog, first?: SceneObject): void {
    this.leave(dialog);
    this.boxes.push({ box: dialog, before: { object: this.object, dialog: this.dialog }, displaced: this.displaced });
    if (this.isLockedOut(dialog) || (this.modal !== dialog && this.edits.shields(this.control))) return;
    this.stay();
    this.closePopups();
    this.put({ dialog, object: first }, 'tab');
  }

  /** A dialog is going, and the focus returns to where it was. */
  leave(dialog: Dialog): void {
    const entry = this.boxes.find(({ box }) => box === dialog);
    this.boxes = this.boxes.filter((each) => each !== entry);
    if (this.dialog !== dialog) return;
    this.closePopups();
    this.put(entry?.before ?? {});
    this.displaced = entry?.displaced ?? [];
  }

  /** Takes the focus off whatever the program has hidden, disabled or deleted. */
  tidy(): void {
    this.edits.tidy();
    if (this.boxes.length === 0 && !this.dialog && !this.control && this.popups.length === 0) return;
    for (const { box } of this.boxes.filter((each) => each.box.deleted)) this.leave(box);
    const { modal } = this;
    if (modal && this.dialog !== modal) this.put({ dialog: modal });
    if (this.dialog ? !this.dialog.isShown : this.control && !canHaveFocus(this.control)) this.displace({});
    if (this.dialog && !canHaveFocus(this.object))
      this.displace({ dialog: this.dialog, object: tabStop(this.dialog, this.object, 1) }, 'tab');
    if (this.dialog) this.comeBack((object) => object.parent === this.dialog && canHaveFocus(object));
    const stale = this.popups.find(
      (popup) =>
        !popup.owner.isShown ||
        (popup.owner.isControl && popup.owner !== this.object) ||
        (popup instanceof OnScreenKeys && !popup.owner.keysWanted),
    );
    if (stale) this.close(stale);
  }

  /** Takes the focus off an object that cannot be used now. */
  displace(to: FocusPosition, how?: Arrival): void {
    const { object } = this;
    if (object && !this.displaced.includes(object))
      this.displaced = [...this.displaced, object].filter((each) => !each.deleted);
    this.put(to, how);
  }

  /** Returns the focus to the earliest displaced object that can be used again. */
  comeBack(isUsable: (object: SceneObject) => boolean): void {
    const index = this.displaced.findIndex(isUsable);
    if (index < 0) return;
    this.put(positionOn(this.displaced[index]!), 'arrow');
    this.displaced = this.displaced.slice(0, index);
  }

  /** The focus is where somebody meant it to be, and goes back to nothing that lost it. */
  stay(): void {
    this.displaced = [];
  }

  /** The operator moves the focus. Gives `false` if a field will not be left. */
  moveTo(object: SceneObject, how: Arrival): boolean {
    if (object === this.object) return true;
    // Arrows may be all that the operator has, so a bad value of the program's own does not hold them.
    if (how === 'arrow' && this.control instanceof CheckedField && !this.control.state.edit.edited)
      this.control.finish(true);
    else if (!(how === 'touch' ? this.mayLeaveFor(object) : this.finishEditing())) return false;
    this.give(object, how);
    return true;
  }

  /** Ends the edit under way. A bad value holds back neither a cancel button nor a control outside the dialogs. */
  mayLeaveFor(pressed: SceneObject): boolean {
    if (pressed.options?.cancel) this.control?.abandon?.();
    else if (!pressed.parent!.isDialog) this.control?.finish?.(true);
    else return this.finishEditing();
    return true;
  }

  /** Moves the focus without asking the field that has it. */
  give(object: SceneObject, how: Arrival): void {
    const wasTyping = this.openKeys !== undefined;
    this.closePopups();
    this.stay();
    this.put(positionOn(object), how);
    if (wasTyping && how === 'tab') this.showKeys();
  }

  /** The program moves the focus. */
  activate(object: SceneObject): void {
    if (!object.isReachable || object === this.dialog || object === this.object) return;
    if (this.edits.shields(this.control)) return;
    this.stay();
    if (canHaveFocus(object)) this.give(object, 'tab');
    else if (object.isOpaque) this.put({ dialog: object instanceof Dialog ? object : undefined });
  }

  /** A touch on something that is not a control. A bad value in a field never keeps a key outside from working. */
  touched(object: SceneObject): void {
    this.closePopups();
    if (object === this.dialog) return;
    this.control?.finish?.(true);
    this.stay();
    this.put({ dialog: object instanceof Dialog ? object : undefined });
    this.tidy();
  }

  tab(step: 1 | -1): void {
    const next = this.dialog && tabStop(this.dialog, this.object, step);
    if (next === this.object) this.finishEditing();
    else if (next) this.moveTo(next, 'tab');
  }

  finishEditing(): boolean {
    return this.control?.finish?.(false) ?? true;
  }

  /** Whether a dialog's fields are all in order. If not, the first that is not is marked and gets the focus. */
  verify(dialog: SceneObject): boolean {
    const faulty = fieldsOf(dialog).filter((field) => field.isMissing || field.objection !== undefined);
    for (const field of faulty) {
      field.isFaulty = true;
      field.repaint();
    }
    if (!faulty[0]) return true;
    this.give(faulty[0], 'tab');
    this.stage.events.refuse();
    return false;
  }

  /** Goes back to a bad value that was typed and then left unchecked, as for a key outside. Gives whether there is one. */
  returnToFault(dialog: SceneObject): boolean {
    const field = fieldsOf(dialog).find((each) => each.state.edit.edited && each.objection !== undefined);
    if (!field) return false;
    this.give(field, 'tab');
    return !this.finishEditing();
  }

  complain(text: string): void {
    const message = { title: 'Invalid entry', text, buttons: ['OK'], defaultButton: 0, icon: 'warning' } as const;
    new MessageBox(this.stage, message).open(() => undefined);
  }

  /** Gives whether the control with the focus now has on-screen keys. */
  showKeys(): boolean {
    const { control } = this;
    if (!this.hasKeys || !control?.keysWanted) return false;
    if (!this.openKeys) this.open(new OnScreenKeys(control));
    return true;
  }

  open(popup: Popup): void {
    if (popup.owner.isControl) this.closePopups();
    this.popups.push(popup);
    this.stage.showOwn(popup);
  }

  /** Closes a popup, and those that were opened from it. */
  close(popup: Popup): void {
    const index = this.popups.indexOf(popup);
    for (const each of index < 0 ? [] : this.popups.splice(index)) {
      this.stage.delete(each);
      this.stage.repaint(each.owner);
    }
  }

  closePopups(): void {
    if (this.popups[0]) this.close(this.popups[0]);
  }

  showRing(isShown: boolean): void {
    if (isShown === this.ringShown) return;
    this.ringShown = isShown;
    for (const popup of this.popups) popup.repaint();
  }

  private put({ object, dialog: own }: FocusPosition, how?: Arrival): void {
    // A modal box keeps the keys while the operator is at the banner.
    const dialog = own ?? (object?.ignoresBoxes ? this.modal : undefined);
    // Which push button is the default follows the focus.
    for (const each of [this.control, this.dialog?.button('default'), dialog?.button('default')]) each?.repaint();
    const isNew = object !== this.object;
    this.object = object;
    this.dialog = dialog;
    this.control?.repaint();
    if (isNew && how) this.control?.arrive?.(how);
    if (isNew && object?.isShown) reveal(object);
  }
}
