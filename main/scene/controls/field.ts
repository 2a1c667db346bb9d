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
  reporting,
  selectAll,
  type Splicer,
  startOfLine,
} from './editor';
import { NUMBER } from './numerals';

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

  /** The complaint about typed text that `splice` lets stand, but that cannot be accepted. */
  protected misfit?(text: string): string | undefined;

  get isEditable(): boolean {
    return !this.options.readonly;
  }

  override get keysWanted(): Control['keysWanted'] {
    return this.isEditable ? 'letters' : undefined;
  }

  override get text(): string {
    return this.live().edit.text;
  }

  override get isBeingEdited(): boolean {
    return this.state.edit.isUnderWay === true;
  }

  /** A number is replaced and not added to: 23.0 and the keys 5 0 make 50. */
  protected get holdsNumber(): boolean {
    const { keysWanted, options, stage, state } = this;
    const mayBeNumber = keysWanted === 'letters' && stage.focus.hasKeys && !options.password;
    return keysWanted === 'numbers' || (mayBeNumber && NUMBER.test(state.edit.text.trim()));
  }

  protected get reportingSplice(): Splicer {
    return reporting(
      this.splice,
      (text) => this.misfit?.(text),
      (reason) => this.edits.refuse(this, reason),
    );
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
    checkedText(text);
    this.edits.offer(this, () => this.putText(text));
  }

  override abandon(): void {
    this.state.edit.isUnderWay = false;
    this.edits.cancel(this);
  }

  /** The item's response reads the text as it stands, and may ask a device for a new one. */
  override beforeMenuChoice(): void {
    this.endEdit();
  }

  override arrive(how: Arrival): void {
    this.isPassingThrough = how === 'arrow';
    if (how !== 'touch') selectAll(this.state.edit);
  }

  override press({ x }: Point): boolean {
    const { shown, room, style } = this;
    this.isPassingThrough = false;
    moveCaret(this.state.edit, indexAt(this.font, shown.text, x - startOfLine(shown, room, style, this.options.align)));
    if (this.holdsNumber) selectAll(this.state.edit);
    this.repaint();
    return false;
  }

  override key(input: KeyInput): boolean {
    if (!this.isEditable || (this.isPassingThrough && input.key.startsWith('Arrow'))) return false;
    if (!editKey(this.state.edit, withPoint(input, this), this.reportingSplice)) return false;
    this.isPassingThrough = false;
    this.repaint();
    return true;
  }

  /** Character by character, so that masks and limits apply. */
  override retype(text: string): void {
    const { edit } = this.state;
    if (!this.isEditable) return;
    selectAll(edit);
    for (const key of ['', ...text])
      replaceSelection(edit, withPoint({ kind: 'key', phase: 'down', key }, this).key, this.reportingSplice);
    this.repaint();
  }

  /** The text stands as typed. */
  protected endEdit(): void {
    const { edit } = this.state;
    if (edit.isUnderWay) this.edits.accept(this);
    edit.isUnderWay = false;
    if (this.holdsNumber) {
      selectAll(edit);
      // An arrow that only took the selection away would leave the next digits to be added to this number.
      this.isPassingThrough = this.stage.focus.ringShown;
    }
    this.repaint();
  }

  /** A refresh keeps the caret and the selection, so that the next key does what the operator expects. */
  protected putText(text: string): void {
    const old = this.state.edit;
    const edit = (this.state.edit = newEdit(text));
    const isRefresh = this.hasFocus && this.stage.events.isUnprompted;
    const wasAllSelected = old.text !== '' && Math.abs(old.caret - old.anchor) === old.text.length;
    if (isRefresh && old.text === text) Object.assign(edit, { caret: old.caret, anchor: old.anchor });
    else if (isRefresh && old.caret < old.text.length) moveCaret(edit, old.caret);
    if (this.hasFocus && (this.holdsNumber || (isRefresh && wasAllSelected))) selectAll(edit);
    this.repaint();
  }

  protected line(): NonNullable<Look['inside']> {
    const { shown, room, style } = this;
    return { clip: room, shapes: editShapes(shown, startOfLine(shown, room, style, this.options.align), room, style) };
  }
}
