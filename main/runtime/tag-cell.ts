import type { Value } from '../language/values';
import type { Tag } from '../tags/tag';
import type { Cell, Stored } from './storage';

/** A tag as a variable. Every way of storing passes here, even that through a subroutine's parameter. */
export class TagCell implements Cell {
  /** Replaced when the program starts. */
  store = (value: Value): void => this.tag.preset(value);

  constructor(readonly tag: Tag) {}

  get value(): Stored {
    return this.tag.value;
  }

  set value(value: Stored) {
    this.store(value as Value);
  }
}
