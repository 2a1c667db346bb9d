import type { KeyInput, Rect, Shape } from '../contract';
import { Popup } from '../focus/popup';
import { glyph } from '../frame/glyphs';
import type { Axis, Scroller } from '../frame/scrolling';
import { grow, intersect, type Point } from '../geometry';
import type { Gesture } from '../gesture';
import { Combination } from './combination-box';
import { characterOf, CORNER, type Look } from './control';
import { PADDING } from './field';
import { lineStarting, rowPitch, rowShapes, rowsOf } from './line-list';
import { rowAfterKey, type Rows } from './rows';

const LEAST_ROWS_DROPPED = 5;

/** The open list of a dropdown. The arrows only point at a line; Enter or a touch picks it. */
class DroppedList extends Popup {
  readonly kind = 'dropped list';
  private pointed: number;

  constructor(override readonly owner: Dropdown) {
    super(owner.stage);
    this.pointed = Math.max(0, owner.state.list.cursor);
    this.rows.reveal(this.pointed);
  }

  get area(): Rect {
    const { owner } = this;
    const pitch = rowPitch(owner);
    const count = Math.max(1, owner.state.list.lines.length);
    const wanted = Math.max(LEAST_ROWS_DROPPED, Math.floor((owner.area.height - owner.fieldArea.height) / pitch));
    return this.beside(owner.fieldArea, owner.area.width, Math.min(count, wanted) * pitch + 4);
  }

  private get rows(): Rows {
    return rowsOf(this.owner, grow(this.area, -2), () => this.repaint());
  }

  override scroller(axis: Axis): Scroller {
    return this.rows.scroller(axis);
  }

  override grab(point: Point): Gesture | undefined {
    return this.rows.grab(point);
  }

  hold(point: Point): undefined {
    this.choose(this.rows.rowAt(point));
  }

  key(input: KeyInput): boolean {
    const { list } = this.owner.state;
    const typed = characterOf(input);
    const row = typed
      ? lineStarting({ ...list, cursor: this.pointed }, typed)
      : rowAfterKey(input.key, this.pointed, list.lines.length, this.rows.page);
    if (input.key === 'Enter' || input.key === ' ') this.choose(this.pointed);
    else if (['Escape', 'ArrowLeft', 'ArrowRight', 'Tab'].includes(input.key)) this.close();
    else if (row !== undefined) {
      this.rows.reveal((this.pointed = row));
      this.repaint();
    } else if (input.key === 'ArrowUp' && input.phase === 'down') {
      // Above the first line is the field. Enter drops the list, so arrows have no other way to its keys.
      this.stage.focus.showKeys();
    }
    return input.key !== 'Tab';
  }

  protected look(): Look {
    const { rows, area, owner } = this;
    const box: Shape = {
      kind: 'box',
      ...area,
      radius: CORNER,
      fill: owner.tint ?? owner.theme.field,
      stroke: owner.theme.accent,
      thickness: 2,
    };
    return {
      face: [box, ...rows.barShapes(owner.theme)],
      inside: { clip: rows.view, shapes: rowShapes(owner, rows, this.pointed) },
    };
  }

  private choose(row: number | undefined): void {
    this.close();
    if (row !== undefined && row < this.owner.state.list.lines.length) this.owner.pick(row);
  }
}

abstract class Dropdown extends Combination {
  protected override get room(): Rect {
    const { fieldArea } = this;
    return { ...fieldArea, x: fieldArea.x + PADDING, width: Math.max(0, fieldArea.width - fieldArea.height - PADDING) };
  }

  override senseport(): Rect | undefined {
    return intersect(this.fieldArea, this.placement.clip);
  }

  override isTypingAt({ x }: Point): boolean {
    return this.isEditable && x <= this.room.x + this.room.width;
  }

  override press(point: Point): boolean {
    if (this.isTypingAt(point)) return super.press(point);
    this.drop();
    return false;
  }

  override confirm(): boolean {
    if (this.state.list.lines.length === 0) return false;
    this.drop();
    return true;
  }

  /** With the focus ring showing, the arrows are needed to move on, and Enter drops the list instead. */
  override key(input: KeyInput): boolean {
    const { key, alt } = input;
    const typed = this.isEditable ? undefined : characterOf(input);
    const row = typed === undefined ? undefined : lineStarting(this.state.list, typed);
    if ((alt && key === 'ArrowDown') || key === 'F4' || typed === ' ') this.drop();
    else if (row !== undefined) this.pick(row);
    else return (!this.stage.focus.ringShown && this.pickByKey(key, LEAST_ROWS_DROPPED)) || super.key(input);
    return true;
  }

  protected look(): Look {
    const { fieldArea: area, ink } = this;
    const arrow = { ...area, x: area.x + area.width - area.height, width: area.height };
    return { face: [this.well(area), glyph('down', arrow, ink, 0.36)], inside: this.line() };
  }

  private drop(): void {
    this.stage.focus.open(new DroppedList(this));
  }
}

export class DropdownCombinationBox extends Dropdown {
  readonly kind = 'dropdown combination box';
}

export class DropdownList extends Dropdown {
  readonly kind = 'dropdown list';

  override get isEditable(): boolean {
    return false;
  }
}
