import type { KeyInput } from '../contract';
import { characterOf, type Control, type Look } from './control';
import { accepting, type Edit, moveCaret, newEdit, selectAll, type Splicer } from './editor';
import { DEFAULT_TEXT_SIZE, Field } from './field';
import { keepingAll } from './numerals';
import {
  fitsMask,
  isNumeric,
  isQuantity,
  masked,
  misfitOf,
  objection,
  repeatsFixedText,
  slotsOf,
  unmasked,
} from './validation';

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
    return this.isEditable ? (this.typedMisfit ?? objection(this.options.validation, this.state.edit.text)) : undefined;
  }

  /** The limits on typing do not bind the program's own text. */
  protected get typedMisfit(): string | undefined {
    const { edited, text } = this.state.edit;
    return edited ? this.misfit?.(text) : undefined;
  }

  override setLive(isLive: boolean): void {
    this.isFaulty &&= isLive;
    super.setLive(isLive);
  }

  override key(input: KeyInput): boolean {
    const isUsed = super.key(input);
    if (isUsed) this.isFaulty = this.typedMisfit !== undefined;
    return isUsed;
  }

  override finish(quietly: boolean): boolean {
    const { events, focus } = this.stage;
    const { edit } = this.state;
    const isNumeral = edit.edited && this.options.validation?.kind.endsWith('only') === true;
    if (isNumeral) this.cutOff(/ +$/);
    const complaint = this.objection;
    this.isFaulty = complaint !== undefined;
    this.repaint();
    if (complaint === undefined || quietly) this.endEdit();
    if (complaint === undefined) {
      events.raise(this, 'validation');
      if (edit.edited) this.respond();
      edit.edited = false;
    } else if (!quietly) {
      // With its unit taken off, `12 kg` needs only to be confirmed.
      if (isNumeral) this.cutOff(/(?<=\d)[\p{L} ]+$/u);
      selectAll(edit);
      if (events.answers(this, 'validation failure')) events.raise(this, 'validation failure');
      else focus.complain(complaint);
    }
    return complaint === undefined;
  }

  protected override putText(text: string): void {
    this.isFaulty = false;
    super.putText(text);
  }

  private cutOff(ending: RegExp): void {
    const { edit } = this.state;
    edit.text = edit.text.replace(ending, '');
    moveCaret(edit, edit.caret);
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
    if (!slots) return isQuantity(validation) ? keepingAll : accepting((text) => text.length <= this.limit);
    const intoMask: Splicer = (before, typed, after, removed) => {
      const [kept, gone] = [unmasked(slots, before), unmasked(slots, before + removed)];
      // Erasing fixed text erases the character before it, or it would only be filled in again.
      const head = typed === '' && removed !== '' && gone === kept ? kept.slice(0, -1) : kept + typed;
      const tail = unmasked(slots, before + removed + after).slice(gone.length);
      const text = masked(slots, head + tail) ?? (typed === '' ? (masked(slots, head) ?? before) : undefined);
      return text === undefined || (typed !== '' && text.length > this.limit)
        ? undefined
        : [text, (masked(slots, head) ?? before).length];
    };
    return (before, typed, after, removed) => {
      const asTyped = isQuantity(validation)
        ? ([before + typed + after, before.length + typed.length] as const)
        : undefined;
      if (asTyped && before + after !== '' && !fitsMask(slots, before + removed + after))
        return keepingAll(before, typed, after, removed);
      const repeats = repeatsFixedText(validation!, before, typed);
      return intoMask(before, typed, after, removed) ?? (repeats ? [before + after, before.length] : asTyped);
    };
  }

  protected override get holdsNumber(): boolean {
    return super.holdsNumber || (this.isEditable && isQuantity(this.options.validation));
  }

  protected override misfit(text: string): string | undefined {
    const { validation } = this.options;
    return isQuantity(validation) ? misfitOf(validation, text, this.limit) : undefined;
  }

  override key(input: KeyInput): boolean {
    const { password, validation } = this.options;
    // A recording has an asterisk for each key of a password. Kept, they would fail a check that the real keys passed.
    if (input.key === '*' && password && isNumeric(validation)) return true;
    const before = this.state.edit.text;
    if (!super.key(input)) return false;
    if (characterOf(input) !== undefined && this.state.edit.text !== before) this.tabIfFull();
    return true;
  }

  override retype(text: string): void {
    super.retype(text);
    this.isFaulty = this.typedMisfit !== undefined;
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
