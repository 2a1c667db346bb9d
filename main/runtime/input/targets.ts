import { objectAt } from '../../scene/hit-test';
import type { Scene } from '../../scene/scene';
import type { OperatorAction, Target } from './double-taps';

/** Objects are told apart by their paths, so a key that its own response deletes and adds again stays the same key. */
export function targetOf(scene: Scene, action: OperatorAction): Target {
  const { popups, object, dialog, modal } = scene.focus;
  if (action.kind === 'pointer') return [scene, objectAt(scene.desktop, action)?.path];
  // A soft key names its object, but one name fits the buttons of every message box.
  if (action.kind === 'hold') return [scene, modal?.isPanelsOwn ? modal : undefined];
  const focused = popups.at(-1) ?? object;
  return [scene, focused?.path, focused?.isButton ? undefined : dialog?.button('default')?.path];
}
