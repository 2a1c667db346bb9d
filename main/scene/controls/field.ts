import type { KeyInput, Rect } from '../contract';
import type { Point } from '../geometry';
import type { Arrival } from '../objects/capabilities';
import { checkedText, Control, type Look } from './control';
import {
  type Edit,
  editKey,
  editShapes,
  indexAt,
  type LineStyle,
  moveCaret,
  newEdit,
  replaceSelection,
  selectAll,
  type Splicer,
  startOfLine,
} from './editor';

export const PADDING = 6;
/** The most characters that can be typed where a definition sets no limit. */
export const DEFAULT_TEXT_SIZE = 32;

/** The numeric keypad types a comma on many keyboards. */
export function withPoint(input: KeyInput, { keysWanted }: Control): KeyInput {
  return input.key === ',' && keysWanted === 'numbers' ? { ...input, key: '.' } : input;
}

/** A control with text that can be typed. */
export abstract class Field<State extends { edit: Edit } = { edit: Edit }> extends Control<State> {
  /** Whether an arrow has just brought the focus, so that the next one takes it on and leaves the caret alone. */
  private isPassingThrough = false;

  /** Decides what typing may do to the text. */
  protected abstract get splice(): Splicer;

  get isEditable(): boolean {
    return !this.options.readonly;
  }

  override get keysWanted(): Control['keysWanted'] {
    return this.isEditable ? 'letters' : undefined;
  }

  override get text(): string {
    return this.live().edit.text;
  }

  /** The rectangle for the text. */
  protected get room(): Rect {
    const { area } = this;
    return { ...area, x: area.x + PADDING, width: Math.max(0, area.width - 2 * PADDING) };
  }

  /** The text as drawn, which a password field masks. */
  protected get shown(): Edit {
    return this.state.edit;
  }

  protected get style(): LineStyle {
    return { font: this.font, theme: this.theme, ink: this.ink, showsCaret: this.hasFocus && this.isEditable };
  }

  override setText(text: string): void {
    this.state.edit = newEdit(checkedText(text));
    this.repaint();
  }

  override arrive(how: Arrival): void {
    this.isPassingThrough = how === 'arrow';
    if (how !== 'touch') selectAll(this.state.edit);
  }

  override press({ x }: Point): boolean {
    const { shown, room, style } = this;
    this.isPassingThrough = false;
    moveCaret(this.state.edit, indexAt(this.font, shown.text, x - startOfLine(shown, room, style, this.options.align)));
    this.repaint();
    return false;
  }

  override key(input: KeyInput): boolean {
    if (!this.isEditable || (this.isPassingThrough && input.key.startsWith('Arrow'))) return false;
    if (!editKey(this.state.edit, withPoint(input, this), this.splice)) return false;
    this.isPassingThrough = false;
    this.repaint();
    return true;
  }

  /** Character by character, so that masks and limits apply. */
  override retype(text: string): void {
    const { edit } = this.state;
    if (!this.isEditable) return;
    selectAll(edit);
    for (const typed of ['', ...text]) replaceSelection(edit, typed, this.splice);
    this.repaint();
  }

  protected line(): NonNullable<Look['inside']> {
    const { shown, room, style } = this;
    return { clip: room, shapes: editShapes(shown, startOfLine(shown, room, style, this.options.align), room, style) };
  }
}
