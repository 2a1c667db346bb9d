import type { KeyInput, Rect, Shape } from '../contract';
import { Popup } from '../focus/popup';
import { glyph } from '../frame/glyphs';
import type { Axis, Scroller } from '../frame/scrolling';
import { grow, intersect, type Point } from '../geometry';
import type { Gesture } from '../gesture';
import { Combination } from './combination-box';
import { characterOf, CORNER, type Look } from './control';
import { PADDING } from './field';
import { type LineList, lineStarting, rowPitch, rowShapes, rowsOf } from './line-list';
import { rowAfterKey, type Rows } from './rows';

const LEAST_ROWS_DROPPED = 5;

/** The open list of a dropdown. The arrows only point at a line; Enter or a touch picks it. */
class DroppedList extends Popup {
  readonly kind = 'dropped list';
  private pointed: number;
  private readonly kept: LineList;

  constructor(override readonly owner: Dropdown) {
    super(owner.stage);
    this.kept = { ...owner.state.list, lines: [...owner.state.list.lines] };
    this.pointed = Math.max(0, owner.state.list.cursor);
    this.rows.reveal(this.pointed);
  }

  get area(): Rect {
    const { owner } = this;
    const pitch = rowPitch(owner);
    const count = Math.max(1, this.list.lines.length);
    const wanted = Math.max(LEAST_ROWS_DROPPED, Math.floor((owner.area.height - owner.fieldArea.height) / pitch));
    return this.beside(owner.fieldArea, owner.area.width, Math.min(count, wanted) * pitch + 4);
  }

  /** Lines that are added at the end show at once. Any other change would move a line from under the finger. */
  private get list(): LineList {
    const { kept } = this;
    const { lines } = this.owner.state.list;
    if (lines.length > kept.lines.length && kept.lines.every(({ text }, index) => lines[index]!.text === text))
      for (const line of lines.slice(kept.lines.length)) kept.lines.push(line);
    return kept;
  }

  private get rows(): Rows {
    return rowsOf(this.owner, grow(this.area, -2), () => this.repaint(), this.list);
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
    const { list } = this;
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
      inside: { clip: rows.view, shapes: rowShapes(owner, rows, this.pointed, this.list) },
    };
  }

  private choose(row: number | undefined): void {
    this.close();
    const line = row === undefined ? undefined : this.list.lines[row];
    if (!line) return;
    const { owner } = this;
    const { lines } = owner.state.list;
    const isAlike = (index: number): boolean => lines[index]?.text === line.text;
    const present = [lines.indexOf(line), row!, lines.findIndex(({ text }) => text === line.text)].find(isAlike);
    if (present === undefined) this.stage.focus.edits.refuse(owner, 'That line has just been removed.');
    else owner.pick(present);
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
