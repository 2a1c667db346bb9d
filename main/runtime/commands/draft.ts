import { type Colour, parseColour } from '../../scene/colours';
import type { Column, Row } from '../../scene/controls/table/data';
import { Pen } from '../../scene/drawing/pen';
import type { SceneObject } from '../../scene/objects/object';
import type { Machine } from '../machine';

/** An object that a statement is defining or drawing on, with the state that its clauses share. */
export class Draft {
  /** The column or the row of a table that is being inserted, and the column for the row's next value. */
  column?: Column;
  row?: { readonly row: Row; next: number };
  private ownPen?: Pen;

  constructor(
    readonly object: SceneObject,
    readonly machine: Machine,
  ) {}

  get pen(): Pen {
    return (this.ownPen ??= new Pen(this.object.drawing!));
  }

  /** A figure's own colour. A bad one is reported, and the figure is drawn in the colour that it inherits. */
  colour(written: string | undefined): Colour | undefined {
    try {
      return written === undefined ? undefined : parseColour(written);
    } catch (thrown) {
      this.machine.errors.caught(thrown, this.machine.executor.place);
      return undefined;
    }
  }
}
