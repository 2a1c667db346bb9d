import { Button, RadioButton } from '../controls/buttons';
import type { SceneObject } from '../objects/object';

export function canHaveFocus(object: SceneObject | undefined): boolean {
  return object?.takesFocus === true && object.isOperable;
}

/** The usable buttons of a button's group. Any other object is in a group by itself. */
export function groupOf(object: SceneObject): SceneObject[] {
  const fellows = object instanceof Button ? object.fellows.filter(canHaveFocus) : [];
  return fellows.length > 0 ? fellows : [object];
}

/** Where the focus lands in a group: on the checked radio button, or else on the first. */
export function entranceOf(object: SceneObject): SceneObject {
  const group = groupOf(object);
  return group.find((each) => each instanceof RadioButton && each.state.checked) ?? group[0]!;
}

/** The next tab stop of a dialog, in the order of definition and round again. Without `from`, the first. */
export function tabStop(dialog: SceneObject, from: SceneObject | undefined, step: 1 | -1): SceneObject | undefined {
  const all = [...dialog.children.values()];
  if (step < 0) all.reverse();
  const own = from ? groupOf(from) : [];
  const index = from ? all.indexOf(own[0]!) : -1;
  const after = [...all.slice(index + 1), ...all.slice(0, index + 1)];
  const next = after.find((each) => canHaveFocus(each) && !own.includes(each) && groupOf(each)[0] === each);
  return next ? entranceOf(next) : canHaveFocus(from) ? from : undefined;
}
