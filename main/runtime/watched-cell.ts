import type { Cell, Stored } from './storage';

/** A variable that a condition reads. Every way of storing passes here, even that through a subroutine's parameter. */
export class WatchedCell implements Cell {
  changed?: () => void;

  constructor(private held: Stored) {}

  get value(): Stored {
    return this.held;
  }

  set value(value: Stored) {
    if (value === this.held) return;
    this.held = value;
    this.changed?.();
  }
}
