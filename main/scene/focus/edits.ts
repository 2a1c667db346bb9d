import type { SceneObject, Stage } from '../objects/object';

/** Why the operator's latest key or touch was not taken. */
export interface RefusedEntry {
  readonly control: SceneObject;
  readonly reason: string;
}

/** Keeps what an application, an interval or a tag makes the program do from disturbing the operator's edits. */
export class Edits {
  /** Shown until the operator's next key or touch. */
  refusal?: RefusedEntry;
  /** The latest change that each edit has held off. */
  private readonly heldOff = new Map<SceneObject, () => void>();
  /** For each control, how many finished edits still wait in the program's queue. */
  private readonly unheard = new Map<SceneObject, number>();

  constructor(private readonly stage: Stage) {}

  /** Whether the running response must leave this control as it is. */
  shields(control: SceneObject | undefined): boolean {
    return control?.isBeingEdited === true && this.stage.events.isUnprompted;
  }

  /** A statement changes a control's value. A stimulus from before a finished edit is out of date, and changes nothing. */
  offer(control: SceneObject, change: () => void): void {
    if (this.shields(control)) this.heldOff.set(control, change);
    else if (!this.unheard.has(control) || !this.stage.events.isUnprompted) {
      this.forget(control);
      change();
    }
  }

  /** The operator's value stands. */
  accept(control: SceneObject): void {
    const { unheard } = this;
    this.forget(control);
    unheard.set(control, (unheard.get(control) ?? 0) + 1);
    this.stage.events.afterQueue(() => {
      const left = unheard.get(control)! - 1;
      if (left > 0) unheard.set(control, left);
      else unheard.delete(control);
    });
  }

  /** The edit has been given up, so the change that it held off is made. */
  cancel(control: SceneObject): void {
    const change = this.heldOff.get(control);
    this.forget(control);
    change?.();
  }

  forget(control: SceneObject): void {
    this.heldOff.delete(control);
  }

  refuse(control: SceneObject, reason: string): void {
    this.refusal = { control, reason };
    this.stage.events.refuse();
  }

  /** An edit that cannot go on holds nothing off. One behind a modal box goes on when the box has gone. */
  tidy(): void {
    const { focus } = this.stage;
    focus.control?.catchUp?.();
    for (const control of this.heldOff.keys()) {
      const isUsable = control.isShown && control.isSelectable && !control.options?.readonly;
      if (isUsable && (control === focus.object || focus.isLockedOut(control))) continue;
      if (control.deleted) this.forget(control);
      control.abandon?.();
      this.cancel(control);
    }
  }
}
