import type { Point } from './geometry';
import type { MenuItem } from './menus/items';
import type { SceneObject } from './objects/object';

/** The scene reports the operator's actions to the program through these. */
export interface SceneEvents {
  /** Whether the running response was caused by neither the operator nor a timeout. */
  readonly isUnprompted: boolean;
  /** Calls back once the program has taken the stimuli that are waiting now. */
  afterQueue(reached: () => void): void;
  /** `event` is what follows `on` in a response. */
  raise(object: SceneObject, event: string, delta?: Point): void;
  /** The operator has worked a control. `at` is what `xcoord` and `ycoord` give. */
  select(control: SceneObject, at?: Point): void;
  choose(item: MenuItem, region: SceneObject): void;
  /** Whether a response would take this event now or, without an event, a selection. */
  answers(object: SceneObject, event?: string): boolean;
  /** The program has read a password, which must now be kept out of every record. */
  registerSecret(password: string): void;
  /** Sounds the tone for something that cannot be done. */
  refuse(): void;
}
