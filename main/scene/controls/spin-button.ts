import type { KeyInput, Rect, Shape } from '../contract';
import { SceneError } from '../error';
import { glyph } from '../frame/glyphs';
import { clamp, contains, grow, type Point } from '../geometry';
import { type Gesture, WANDER } from '../gesture';
import { checkedText, type Control, type Look } from './control';
import { accepting, type Edit, newEdit, selectAll, type Splicer } from './editor';
import { DEFAULT_TEXT_SIZE, Field } from './field';
import { MOST_LINES } from './line-list';
import { keepingAll, numeralMisfit } from './numerals';

interface SpinState {
  edit: Edit;
  low: number;
  high: number;
  /** The number, or the index of the entry. */
  value: number;
  entries: string[];
}

export const wholeNumberIn = (text: string): number => parseInt(text, 10) || 0;
export const isWholeNumber = (text: string): boolean => /^[+-]?\d+$/.test(text.trim());

const LONGEST_NUMBER = 11;

export class SpinButton extends Field<SpinState> {
  readonly kind = 'spin button';
  override readonly arrowsUsed = 'y';
  state: SpinState = { edit: newEdit('0'), low: 0, high: 0, value: 0, entries: [] };

  private isArrowHeld = false;

  override get isBeingEdited(): boolean {
    return this.isArrowHeld || super.isBeingEdited;
  }

  override get keysWanted(): Control['keysWanted'] {
    return this.isEditable && !this.options.alphanumeric ? 'numbers' : super.keysWanted;
  }

  /** A number that is still being typed is within the range too. */
  override get text(): string {
    const { edit, value } = this.live();
    if (this.options.alphanumeric) return edit.text;
    return this.textOf(this.hasValue ? wholeNumberIn(edit.text) : value);
  }

  protected get splice(): Splicer {
    return this.options.alphanumeric ? accepting((text) => text.length <= DEFAULT_TEXT_SIZE) : keepingAll;
  }

  /** Whether the text as typed so far can be taken. */
  private get hasValue(): boolean {
    const { text } = this.state.edit;
    return this.options.alphanumeric === true || (isWholeNumber(text) && this.misfit(text) === undefined);
  }

  protected override misfit(text: string): string | undefined {
    return this.options.alphanumeric ? undefined : numeralMisfit(text, 'whole', LONGEST_NUMBER);
  }

  /** Down is at the left and up at the right, each large enough for a finger. */
  private get arrows(): readonly [down: Rect, up: Rect] {
    const { area } = this;
    const width = Math.min(area.height, area.width / 3.5);
    return [
      { ...area, width },
      { ...area, x: area.x + area.width - width, width },
    ];
  }

  protected override get room(): Rect {
    const [down, up] = this.arrows;
    return { ...down, x: down.x + down.width + 3, width: Math.max(0, up.x - down.x - down.width - 6) };
  }

  override setRange(low: number, high: number): void {
    Object.assign(this.state, { low: Math.min(low, high), high: Math.max(low, high) });
    this.edits.offer(this, () => this.settle(this.state.low));
  }

  override addEntries(entries: readonly string[]): void {
    const { state } = this;
    if (!this.options.alphanumeric)
      throw new SceneError(`${this.name} is numeric, so it takes a range and not entries`);
    if (state.entries.length + entries.length > MOST_LINES)
      throw new SceneError(`${this.name} cannot have more than ${MOST_LINES} entries`);
    const wasEmpty = state.entries.length === 0;
    for (const entry of entries) state.entries.push(checkedText(entry));
    state.high = Math.max(0, state.entries.length - 1);
    if (wasEmpty) this.edits.offer(this, () => this.settle(0));
  }

  protected override putText(text: string): void {
    const index = this.options.alphanumeric ? this.state.entries.indexOf(text) : wholeNumberIn(text);
    if (this.options.alphanumeric && index < 0) super.putText(text);
    else this.settle(index);
  }

  override clear(): void {
    this.state.entries = [];
    this.setRange(0, 0);
  }

  override defined(): void {
    this.options.align ??= 'center';
    if (!this.options.alphanumeric || this.state.entries.length === 0) this.settle(this.state.value);
    super.defined();
  }

  override isTypingAt(point: Point): boolean {
    return !this.arrows.some((arrow) => contains(arrow, point));
  }

  override hold(point: Point): Gesture | undefined {
    if (this.isTypingAt(point)) return undefined;
    const [arrow, step] = contains(this.arrows[0], point) ? [this.arrows[0], -1] : [this.arrows[1], 1];
    let finger = point;
    this.spin(step, false);
    this.isArrowHeld = true;
    return {
      end: () => {
        this.isArrowHeld = false;
        this.edits.cancel(this);
      },
      move: (to) => (finger = to),
      repeat: () => {
        if (contains(grow(arrow, WANDER), finger)) this.spin(step, true);
      },
    };
  }

  override key(input: KeyInput): boolean {
    if (input.key !== 'ArrowUp' && input.key !== 'ArrowDown') return super.key(input);
    this.spin(input.key === 'ArrowUp' ? 1 : -1, input.phase === 'repeat');
    return true;
  }

  /** Text that is no number holds the focus. An emptied field, or one left quietly, goes back to its value. */
  override finish(quietly: boolean): boolean {
    const { edited, text } = this.state.edit;
    if (this.hasValue || !edited) {
      this.endEdit();
      if (edited) {
        this.putText(text);
        this.respond();
      }
      return true;
    }
    const isHeld = text !== '' && !quietly;
    if (text !== '') this.edits.refuse(this, this.misfit(text) ?? 'Enter a whole number.');
    if (isHeld) selectAll(this.state.edit);
    else this.abandon();
    this.repaint();
    return !isHeld;
  }

  override abandon(): void {
    if (this.state.edit.edited) this.settle(this.state.value);
    super.abandon();
  }

  protected look(): Look {
    const { area, theme, ink } = this;
    const [down, up] = this.arrows;
    const well = this.well(area, this.misfit(this.state.edit.text) !== undefined);
    const buttons = [down, up].map((arrow): Shape => ({
      kind: 'box',
      ...grow(arrow, -2),
      radius: 3,
      fill: theme.raised,
    }));
    const face = [this.options.noBorder && !this.hasFocus ? { ...well, stroke: undefined } : well, ...buttons];
    return { face: [...face, glyph('minus', down, ink, 0.4), glyph('plus', up, ink, 0.4)], inside: this.line() };
  }

  /** Past either end the value goes round, but only for a fresh press: a held one must not leap from least to most. */
  private spin(step: number, isHeld: boolean): void {
    if (this.state.edit.edited && this.hasValue) this.putText(this.state.edit.text);
    const { value, low, high } = this.state;
    if (isHeld && value === (step > 0 ? high : low)) return;
    this.settle(value + step > high ? low : value + step < low ? high : value + step);
    selectAll(this.state.edit);
    this.edits.accept(this);
    this.respond();
  }

  private settle(wanted: number): void {
    const { state } = this;
    state.value = clamp(wanted, state.low, state.high);
    super.putText(this.textOf(state.value));
  }

  private textOf(wanted: number): string {
    const { low, high, entries } = this.state;
    const value = clamp(wanted, low, high);
    if (this.options.alphanumeric) return entries[value] ?? '';
    const digits = this.options.zeroPad ? String(Math.max(Math.abs(low), Math.abs(high))).length : 1;
    return (value < 0 ? '-' : '') + String(Math.abs(value)).padStart(digits, '0');
  }
}
