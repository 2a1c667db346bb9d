import type { KeyInput } from '../contract';
import { grow, type Point } from '../geometry';
import type { Arrival } from '../objects/capabilities';
import { measure } from '../text/fonts';
import { wrap, type WrappedLine } from './captions';
import { type Control, LONGEST_TEXT, type Look } from './control';
import { accepting, editShapes, indexAt, moveCaret, replaceSelection, type Splicer } from './editor';
import { CheckedField } from './entry-field';
import { PADDING } from './field';
import { rowAfterKey, Rows, type Scroll } from './rows';

const PITCH = 1.35;

/** A line break is kept as one line feed, and programs get it as CR LF. */
export class MultilineField extends CheckedField {
  readonly kind = 'multiline entry field';
  private readonly scroll: Scroll = { top: 0, left: 0 };
  private wrapped?: {
    readonly text: string;
    readonly width: number;
    readonly lines: WrappedLine[];
    readonly breadth: number;
  };

  override get text(): string {
    return super.text.replaceAll('\n', '\r\n');
  }

  override get keysWanted(): Control['keysWanted'] {
    return this.isEditable ? 'lines' : undefined;
  }

  protected get splice(): Splicer {
    const { textSize = LONGEST_TEXT, textWidth, textHeight, horizontalScrollBar, verticalScrollBar } = this.options;
    const { view, page } = this.rows;
    return accepting((text) => {
      const { lines, breadth } = this.layOut(text);
      const widest = textWidth ?? (horizontalScrollBar || this.wraps ? Infinity : view.width - 2 * PADDING);
      const mostLines =
        textHeight === undefined ? (verticalScrollBar ? Infinity : page) : Math.max(1, textHeight / this.pitch);
      const now = this.layOut(this.state.edit.text);
      // Text from the program may already exceed the bounds. Typing just cannot make that worse.
      return (
        text.length <= textSize &&
        breadth <= Math.max(widest, now.breadth) &&
        lines.length <= Math.max(mostLines, now.lines.length)
      );
    });
  }

  private get wraps(): boolean {
    return this.options.wordWrap === true && !this.options.horizontalScrollBar;
  }

  private get pitch(): number {
    return Math.round(this.font.height * PITCH);
  }

  protected override get rows(): Rows {
    const { lines, breadth } = this.layOut(this.state.edit.text);
    const { verticalScrollBar: hasBar, horizontalScrollBar } = this.options;
    return new Rows({
      ...{ area: grow(this.area, -2), count: lines.length, pitch: this.pitch, scroll: this.scroll, hasBar },
      breadth: horizontalScrollBar ? breadth + 2 * PADDING : undefined,
      scrolled: () => this.repaint(),
    });
  }

  protected override putText(text: string): void {
    super.putText(text.replace(/\r\n?/g, '\n'));
    if (!this.hasFocus || !this.stage.events.isUnprompted) Object.assign(this.scroll, { top: 0, left: 0 });
  }

  /** Arriving selects nothing, or the next key would replace a long text. */
  override arrive(how: Arrival): void {
    super.arrive(how);
    moveCaret(this.state.edit, this.state.edit.caret);
  }

  override press(point: Point): boolean {
    const { rows } = this;
    super.press(point);
    this.placeCaret(rows.rowAt(point) ?? Infinity, point.x - rows.view.x - PADDING + this.scroll.left);
    return false;
  }

  override key(input: KeyInput): boolean {
    const { key, shift } = input;
    const { edit } = this.state;
    const { lines } = this.layOut(edit.text);
    const row = lines.findLastIndex(({ start }) => start <= edit.caret);
    const next = /Up|Down/.test(key) ? rowAfterKey(key, row, lines.length, this.rows.page) : undefined;
    const typed = key === 'Enter' ? '\n' : key === 'Tab' && !shift && !this.options.ignoreTab ? '\t' : undefined;
    if (next !== undefined)
      this.placeCaret(next, measure(this.font, edit.text.slice(lines[row]!.start, edit.caret)), shift);
    else if (key === 'Home' || key === 'End') this.placeCaret(row, key === 'Home' ? 0 : Infinity, shift);
    else if (typed !== undefined && this.isEditable) replaceSelection(edit, typed, this.reportingSplice);
    else if (!super.key(input)) return false;
    this.revealCaret();
    return true;
  }

  protected look(): Look {
    const { rows, style, area } = this;
    const { edit } = this.state;
    const { lines } = this.layOut(edit.text);
    const shapes = rows.shown.flatMap((row) => {
      const { text, start } = lines[row]!;
      // Where a line is broken inside a word, the caret belongs to the second part.
      const caret = edit.caret === lines[row + 1]?.start ? text.length + 1 : edit.caret - start;
      return editShapes(
        { ...edit, text, caret, anchor: edit.anchor - start },
        rows.view.x + PADDING - this.scroll.left,
        rows.areaOf(row),
        style,
      );
    });
    return {
      face: [this.well(area, this.isFaulty), ...rows.barShapes(this.theme)],
      inside: { clip: rows.view, shapes },
    };
  }

  private layOut(text: string): NonNullable<MultilineField['wrapped']> {
    const room = this.area.width - 2 * PADDING - (this.options.verticalScrollBar ? 26 : 4);
    const width = this.wraps ? Math.min(room, this.options.textWidth ?? room) : Infinity;
    if (this.wrapped?.text === text && this.wrapped.width === width) return this.wrapped;
    const lines = wrap(this.font, text, width);
    const breadth = lines.reduce((most, line) => Math.max(most, measure(this.font, line.text.trimEnd())), 0);
    return (this.wrapped = { text, width, lines, breadth });
  }

  private placeCaret(row: number, pixels: number, extending = false): void {
    const { lines } = this.layOut(this.state.edit.text);
    const { text, start } = lines[row] ?? lines.at(-1)!;
    moveCaret(this.state.edit, start + indexAt(this.font, text, pixels), extending);
    this.revealCaret();
  }

  private revealCaret(): void {
    const { rows, scroll } = this;
    const { text, caret } = this.state.edit;
    const { lines } = this.layOut(text);
    const row = lines.findLastIndex(({ start }) => start <= caret);
    const x = measure(this.font, text.slice(lines[row]!.start, caret));
    rows.reveal(row);
    if (!this.wraps) scroll.left = Math.ceil(Math.max(0, Math.min(scroll.left, x), x - rows.view.width + 2 * PADDING));
    this.repaint();
  }
}
