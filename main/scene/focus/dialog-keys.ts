/** A dialog's keys, once the control with the focus has declined them. */
import type { KeyInput } from '../contract';
import { PushButton, RadioButton } from '../controls/buttons';
import { mnemonicOf } from '../controls/captions';
import { characterOf } from '../controls/control';
import type { Dialog } from '../controls/dialog';
import { centreOf } from '../geometry';
import type { SceneObject } from '../objects/object';
import type { Focus } from './focus';
import { axisOf, type Direction, stepOf } from './navigation';
import { entranceOf, groupOf, tabStop } from './tab-order';

/** The result of a key: an object to press, or just whether the key was used. */
export type Outcome = SceneObject | boolean;

/** The axis along which a group of buttons is laid out. */
export function axisOfGroup(group: readonly SceneObject[]): 'x' | 'y' {
  const [first, last] = [group[0]!, group.at(-1)!].map((each) => centreOf(each.wholeArea!));
  return Math.abs(last!.x - first!.x) > Math.abs(last!.y - first!.y) ? 'x' : 'y';
}

/** Arriving on a radio button checks it. An arrow across a group shows the ring, and from then on leads out of it. */
export function moveInGroup(focus: Focus, direction: Direction): boolean {
  const group = focus.object ? groupOf(focus.object) : [];
  if (group.length < 2) return false;
  const index = group.indexOf(focus.object!) + stepOf(direction);
  const next = focus.ringShown
    ? axisOf(direction) === axisOfGroup(group) && group[index]
    : group.at(index % group.length);
  if (!next) return false;
  if (axisOf(direction) !== axisOfGroup(group)) focus.showRing(true);
  focus.give(next, 'arrow');
  if (next instanceof RadioButton) {
    next.press();
    next.respond();
  }
  return true;
}

function mnemonic(focus: Focus, dialog: Dialog, letter: string): Outcome {
  const found = dialog.controls.find(
    (each) => each.isOperable && mnemonicOf(each.caption ?? '') === letter.toLowerCase(),
  );
  if (!found || found.isButton) return found ?? false;
  const next = tabStop(dialog, found, 1);
  if (next) focus.moveTo(entranceOf(next), 'tab');
  return true;
}

export function dialogKey(focus: Focus, dialog: Dialog, input: KeyInput): Outcome {
  const { key, shift, alt, control: hasControl } = input;
  const { control } = focus;
  if (key === 'Tab') {
    focus.tab(shift ? -1 : 1);
    return true;
  }
  if (key === 'Escape') {
    control?.abandon?.();
    return dialog.button('cancel') ?? true;
  }
  if (key === 'Enter')
    return control instanceof PushButton ? control : (dialog.button('default') ?? (focus.finishEditing() || true));
  if (key === ' ' && control?.isButton) return control;
  const letter = alt && !hasControl && key.length === 1 ? key : characterOf(input);
  return letter !== undefined && mnemonic(focus, dialog, letter);
}
