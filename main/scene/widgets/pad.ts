import type { KeyInput, Rect } from '../contract';
import { characterOf } from '../controls/control';
import type { Glyph } from '../frame/glyphs';
import type { Size } from '../objects/region';
import { measure, textShapes } from '../text/fonts';
import { mix } from '../theme';
import { centred, cut, inset } from './areas';
import { lineHeight, sans, textWidth } from './lettering';
import { type KeyDefinition, Prompt } from './prompt';
import type { Sketch } from './sketch';
import { rangeText, valueIn } from './status';
import { isSecret, readTyped, type Typed } from './typed';
import type { WidgetView } from './view';
import type { Widget } from './widget';
import { WORDS } from './words';

/** A row's keys are parted by blanks. A word is a key with a job, and a digit after it is its width in keys. `{}` is a row of the language's letters. */
const LAYOUTS = {
  numbers: ['7 8 9 Erase', '4 5 6 Clear', '1 2 3 Cancel', 'Minus 0 . Done'],
  lowNumbers: ['7 8 9 Minus Erase', '4 5 6 . Cancel', '1 2 3 0 Done'],
  pin: ['7 8 9 Erase2', '4 5 6 Cancel2', '1 2 3 0 Done'],
  letters: ['{}', '{} -', 'Shift {} . Erase', 'Signs Cancel2 Space4 Done3'],
  digits: ['1 2 3 4 5 6 7 8 9 0', '+ / : ; ( ) & @ # _', 'More , ? ! \' " % = * Erase', 'Letters Cancel2 Space4 Done3'],
  signs: ['[ ] { } < > ^ ~ | \\', '$ € ° µ ± ä ö ü ß `', 'Signs é è à ç ñ å ø æ Erase', 'Letters Cancel2 Space4 Done3'],
};
const TURNS = new Map<string, keyof typeof LAYOUTS>([
  ['Signs', 'digits'],
  ['More', 'signs'],
  ['Letters', 'letters'],
]);
const CAPTIONS: Readonly<Record<string, string>> = {
  Signs: '123',
  More: '#+=',
  Letters: 'abc',
  Space: '',
  Minus: '±',
  Clear: 'C',
};
const GLYPHS: Readonly<Record<string, Glyph>> = { Erase: 'erase', Shift: 'shift' };
const LONGEST = { number: 20, text: 200 };

/** Takes a new value for an entry. The present one is shown selected, so typing replaces it. */
export class Pad extends Prompt {
  readonly kind = 'pad';
  override readonly isSecret;
  protected pointed: string;
  private layout: keyof typeof LAYOUTS;
  /** Absent until the first key. */
  private typed?: string;
  /** The value when the pad opened, so that a reading that comes meanwhile does not change what Done sends. */
  private readonly present: string;
  private isShifted = false;

  constructor(
    owner: Widget,
    private readonly accept: (typed: Typed) => void,
    private refusal?: string,
    /** For an owner that is no entry. */
    private readonly asked?: Pick<WidgetView, 'label' | 'type'>,
  ) {
    super(owner);
    const { view } = this;
    this.isSecret = isSecret(view);
    this.present = view.quality === 'good' && !this.isSecret ? view.text : '';
    this.layout = view.type === 'string' || view.type === 'password' ? 'letters' : 'numbers';
    if (this.isNumeric && this.heightWith('numbers') > this.area.height - this.style.padding)
      this.layout = 'lowNumbers';
    if (view.type === 'pin') this.layout = 'pin';
    this.pointed = !owner.prompts.ringShown ? 'Done' : this.isNumeric ? '5' : [...view.language.letters[1]!][4]!;
  }

  private get view(): WidgetView {
    return { ...this.owner.view, ...this.asked };
  }

  override key(input: KeyInput): boolean {
    const character = characterOf(input);
    if (character === undefined && input.key !== 'Backspace' && input.key !== 'Delete') return super.key(input);
    // Whoever types on real keys expects Enter to finish.
    this.pointed = 'Done';
    if (character === undefined) this.strike(input.key === 'Delete' ? 'Clear' : 'Erase');
    else if (!this.isNumeric) this.type(character);
    else if (character === '-') this.strike('Minus');
    else this.type(character === ',' ? '.' : character);
    return true;
  }

  protected sizeWithin(): Size {
    const { finger, padding } = this.style;
    const fingers = { numbers: 6.2, lowNumbers: 6.6, pin: 6.6, letters: 13.5, digits: 13.5, signs: 13.5 }[this.layout];
    return { width: fingers * finger + 2 * padding, height: this.heightWith(this.layout) };
  }

  protected keysIn(inner: Rect): KeyDefinition[] {
    const gap = this.keyGap;
    const [, board] = cut(inner, 'top', this.headHeight);
    const { letters } = this.view.language;
    const rows = LAYOUTS[this.layout].map((row, index) => row.replace('{}', () => [...letters[index]!].join(' ')));
    const pitch = (board.height + gap) / rows.length;
    return rows.flatMap((row, index) => {
      const keys = row.split(' ').map((word) => /^(\p{L}{2,}|.)(\d?)$/u.exec(word)!);
      const spans = keys.map(([, , span]) => Number(span) || 1);
      const unit = (board.width + gap) / spans.reduce((sum, span) => sum + span);
      return keys.map(([, name], place) => {
        const x = board.x + unit * spans.slice(0, place).reduce((sum, span) => sum + span, 0);
        return this.keyNamed(name!, {
          x,
          y: board.y + index * pitch,
          width: spans[place]! * unit - gap,
          height: pitch - gap,
        });
      });
    });
  }

  protected draw(sketch: Sketch, inner: Rect): void {
    const { theme, style, refusal } = this;
    const { view } = this;
    const [head] = cut(inner, 'top', this.headHeight - this.keyGap);
    const [line, field] = cut(head, 'top', lineHeight(style.label), this.keyGap / 2);
    const small = sans(style.small, refusal !== undefined);
    const limits = view.range ? rangeText(view.range, view) : '';
    const [right, left] = cut(line, 'right', Math.min(line.width * 0.6, textWidth(small, limits)), style.gap);
    if (refusal === undefined) {
      sketch.text(view.label, left, { font: sans(style.label, true), ink: theme.text });
      sketch.text(limits, right, { font: small, ink: theme.muted, align: 'right' });
    } else sketch.text(refusal, line, { font: small, ink: theme.danger, sign: 'danger' });
    const ink = refusal === undefined ? theme.accent : theme.danger;
    const fill = refusal === undefined ? theme.field : theme.dangerFill;
    sketch.box(field, { fill, stroke: ink, thickness: sketch.line(2) }, style.radius * 0.7);
    this.drawTyped(sketch, inset(field, style.padding, 0));
  }

  private get isNumeric(): boolean {
    return this.layout === 'numbers' || this.layout === 'lowNumbers' || this.layout === 'pin';
  }

  private get keyGap(): number {
    return Math.round(this.style.gap / 2);
  }

  private get headHeight(): number {
    const { label, figure } = this.style;
    return lineHeight(label) + Math.round(figure * (this.isNumeric ? 1.55 : 1.2)) + this.keyGap * 1.5;
  }

  private heightWith(layout: keyof typeof LAYOUTS): number {
    const { finger, padding } = this.style;
    return this.headHeight + LAYOUTS[layout].length * (finger + this.keyGap) - this.keyGap + 2 * padding;
  }

  private drawTyped(sketch: Sketch, area: Rect): void {
    const { theme, style, typed } = this;
    const { unit = '' } = this.view;
    const unitFont = sans(style.label);
    const [unitArea, room] = cut(area, 'right', Math.min(area.width / 3, textWidth(unitFont, unit)), style.gap / 2);
    sketch.text(unit, unitArea, { font: unitFont, ink: theme.muted });
    const whole = this.isSecret ? '•'.repeat(typed?.length ?? 0) : valueIn(typed ?? this.present, this.view);
    const size = this.isNumeric ? style.figure : style.title;
    const fitting = (size * room.width) / (measure(sans(size, true), whole) || 1);
    const font = sans(Math.min(size, Math.max(style.label, Math.floor(fitting))), true);
    // Of a text that is too long, the end shows, as that is where the typing goes.
    const shown = [...whole];
    while (shown.length > 0 && measure(font, shown.join('')) > room.width) shown.shift();
    const width = measure(font, shown.join(''));
    const text = centred(cut(room, this.isNumeric ? 'right' : 'left', width)[0], { height: font.height });
    const band = inset(text, -2, -font.height * 0.08);
    const isSelected = whole !== '' && (typed === undefined || this.refusal !== undefined);
    if (isSelected) sketch.box(band, { fill: mix(theme.field, theme.accent, 0.28) }, 3);
    else sketch.box(cut(band, 'right', sketch.line(1.6))[0], { fill: theme.accent }, 0);
    sketch.add(...textShapes(font, shown.join(''), text.x, text.y, theme.text));
    sketch.texts.push(whole);
  }

  private keyNamed(name: string, area: Rect): KeyDefinition {
    const { language } = this.view;
    const words: Readonly<Record<string, string>> = {
      ...CAPTIONS,
      Done: language.say(WORDS.done),
      Cancel: language.say(WORDS.cancel),
      '.': this.isNumeric ? language.decimal : '.',
    };
    const isStrong = name === 'Done' || (name === 'Shift' && this.isShifted);
    return {
      name: name === '/' ? 'Slash' : name,
      caption: words[name] ?? this.characterOn(name),
      glyph: GLYPHS[name],
      tone: isStrong ? 'accent' : name === 'Cancel' ? 'plain' : 'muted',
      area,
      strike: () => this.strike(name),
    };
  }

  private characterOn(name: string): string {
    return this.isShifted && name.toUpperCase().length === 1 ? name.toUpperCase() : name;
  }

  private strike(name: string): void {
    const turn = TURNS.get(name);
    // After a refusal the next key starts afresh, as it does at first.
    const kept = this.refusal === undefined ? (this.typed ?? '') : '';
    if (name === 'Cancel') this.close();
    else if (name === 'Done') this.finishTyping();
    else if (name === 'Clear') this.setTyped('');
    else if (name === 'Erase') this.setTyped([...(this.typed ?? '')].slice(0, -1).join(''));
    else if (name === 'Minus') this.setTyped(kept.startsWith('-') ? kept.slice(1) : `-${kept}`);
    else if (name === 'Shift') this.turnTo(this.layout, !this.isShifted);
    else if (turn) this.turnTo(turn, false);
    else {
      this.type(name === 'Space' ? ' ' : this.characterOn(name));
      if (this.isShifted) this.turnTo(this.layout, false);
    }
  }

  private turnTo(layout: keyof typeof LAYOUTS, isShifted: boolean): void {
    const place = [...this.children.keys()].indexOf(this.pointed);
    this.layout = layout;
    this.isShifted = isShifted;
    this.showKeys();
    this.pointed = [...this.children.keys()][place] ?? 'Done';
  }

  /** A wrong character is taken, and Done refuses the whole. If it were dropped, `1.2.5` or `1e3` would be sent as another number. */
  private type(character: string): void {
    const kept = this.refusal === undefined ? (this.typed ?? '') : '';
    if (kept.length < LONGEST[this.isNumeric ? 'number' : 'text']) this.setTyped(kept + character);
    else this.stage.events.refuse();
  }

  private setTyped(typed: string): void {
    this.typed = typed;
    this.refusal = undefined;
    this.repaint();
  }

  private finishTyping(): void {
    const typed = readTyped(this.typed ?? this.present, this.view);
    if ('refusal' in typed) {
      this.refusal = typed.refusal;
      this.repaint();
      this.stage.events.refuse();
      return;
    }
    const mayAct = this.owner.isOperable;
    this.close();
    if (mayAct) this.accept(typed);
  }
}
