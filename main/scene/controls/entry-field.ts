import type { KeyInput } from '../contract';
import { characterOf, type Control, type Look } from './control';
import { accepting, type Edit, newEdit, selectAll, type Splicer } from './editor';
import { DEFAULT_TEXT_SIZE, Field } from './field';
import { canStart, isNumeric, masked, objection, slotsOf, unmasked } from './validation';

/** A field whose text the program hears of when the operator has finished with it. */
export abstract class CheckedField extends Field {
  state = { edit: newEdit('') };
  /** Whether the field is marked as holding a bad value. */
  isFaulty = false;

  get isMissing(): boolean {
    return this.options.required === true && this.state.edit.text.trim() === '';
  }

  /** A readonly field raises none, as the operator could not put its text right. */
  get objection(): string | undefined {
    return this.isEditable ? objection(this.options.validation, this.state.edit.text) : undefined;
  }

  override setText(text: string): void {
    this.isFaulty = false;
    super.setText(text);
  }

  override setLive(isLive: boolean): void {
    this.isFaulty &&= isLive;
    super.setLive(isLive);
  }

  override key(input: KeyInput): boolean {
    const isUsed = super.key(input);
    if (isUsed) this.isFaulty = false;
    return isUsed;
  }

  override finish(quietly: boolean): boolean {
    const { events, focus } = this.stage;
    const { edit } = this.state;
    const complaint = this.objection;
    this.isFaulty = complaint !== undefined;
    this.repaint();
    if (complaint === undefined) {
      events.raise(this, 'validation');
      if (edit.edited) this.respond();
      edit.edited = false;
    } else if (!quietly) {
      selectAll(edit);
      if (events.answers(this, 'validation failure')) events.raise(this, 'validation failure');
      else focus.complain(complaint);
    }
    return complaint === undefined;
  }
}

export class EntryField extends CheckedField {
  readonly kind = 'entry field';

  override get keysWanted(): Control['keysWanted'] {
    return this.isEditable && isNumeric(this.options.validation) ? 'numbers' : super.keysWanted;
  }

  override get text(): string {
    const text = super.text;
    if (this.options.password) this.stage.events.registerSecret(text);
    return text;
  }

  private get limit(): number {
    const slots = slotsOf(this.options.validation)?.length;
    return Math.min(slots ?? Infinity, this.options.textSize ?? slots ?? DEFAULT_TEXT_SIZE);
  }

  protected override get shown(): Edit {
    const { edit } = this.state;
    return this.options.password ? { ...edit, text: '*'.repeat(edit.text.length) } : edit;
  }

  protected get splice(): Splicer {
    const { validation } = this.options;
    const slots = slotsOf(validation);
    if (!slots) return accepting((text) => text.length <= this.limit && canStart(validation, text));
    return (before, typed, after, removed) => {
      const [kept, gone] = [unmasked(slots, before), unmasked(slots, before + removed)];
      // Erasing fixed text erases the character before it, or it would only be filled in again.
      const head = typed === '' && removed !== '' && gone === kept ? kept.slice(0, -1) : kept + typed;
      const tail = unmasked(slots, before + removed + after).slice(gone.length);
      const text = masked(slots, head + tail) ?? (typed === '' ? (masked(slots, head) ?? before) : undefined);
      return text === undefined || (typed !== '' && text.length > this.limit)
        ? undefined
        : [text, (masked(slots, head) ?? before).length];
    };
  }

  override key(input: KeyInput): boolean {
    const before = this.state.edit.text;
    if (!super.key(input)) return false;
    if (characterOf(input) !== undefined && this.state.edit.text !== before) this.tabIfFull();
    return true;
  }

  override retype(text: string): void {
    this.isFaulty = false;
    super.retype(text);
    this.tabIfFull();
  }

  protected look(): Look {
    return { face: [this.well(this.area, this.isFaulty)], inside: this.line() };
  }

  private tabIfFull(): void {
    const { text, caret } = this.state.edit;
    if (this.options.autotab && text.length >= this.limit && caret === text.length) this.stage.focus.tab(1);
  }
}
