import type { KeyInput } from '../contract';
import { type Bounds, grow, type Point } from '../geometry';
import type { ContentWindow } from '../objects/capabilities';
import { characterOf, Control, type Look } from './control';
import { type LineList, lineStarting, newLineList, rowShapes, rowsOf, selectLines, windowOf } from './line-list';
import { rowAfterKey, type Rows } from './rows';

export class ListBox extends Control<{ list: LineList }> {
  readonly kind = 'list box';
  override readonly arrowsUsed = 'y';
  state = { list: newLineList() };

  override get text(): string {
    return this.live().list.lines.find(({ selected }) => selected)?.text ?? '';
  }

  protected override get rows(): Rows {
    return rowsOf(this, grow(this.area, -2), () => this.repaint());
  }

  override get window(): ContentWindow {
    return windowOf(this, this.rows.page);
  }

  override get lineCount(): number {
    return this.state.list.lines.length;
  }

  override extent(): Bounds {
    return { left: 1, top: 1, right: 1, bottom: this.live().list.lines.length };
  }

  override clear(): void {
    this.state.list = newLineList();
    this.repaint();
  }

  override press(point: Point): boolean {
    const row = this.rows.rowAt(point);
    if (row !== undefined) this.choose(row);
    return row !== undefined;
  }

  revealLine(row: number): void {
    this.rows.reveal(row);
  }

  override pick(row: number): void {
    this.choose(row);
    this.respond();
  }

  override confirm(): boolean {
    const { cursor, lines } = this.state.list;
    const isUsed = lines.length > 0 && (this.options.multipleSelection === true || cursor < 0);
    if (isUsed) this.pick(Math.max(0, cursor));
    return isUsed;
  }

  override key(input: KeyInput): boolean {
    const { list } = this.state;
    const typed = characterOf(input);
    if (typed === ' ') return this.confirm();
    const row =
      typed === undefined
        ? rowAfterKey(input.key, list.cursor, list.lines.length, this.rows.page)
        : lineStarting(list, typed);
    if (row === undefined) return false;
    if (!this.options.multipleSelection) this.pick(row);
    list.cursor = row;
    this.rows.reveal(row);
    this.repaint();
    return true;
  }

  protected look(): Look {
    const { rows, hasFocus, options, state } = this;
    const pointed = hasFocus && options.multipleSelection ? state.list.cursor : undefined;
    return {
      face: [this.well(this.area), ...rows.barShapes(this.theme)],
      inside: { clip: rows.view, shapes: rowShapes(this, rows, pointed) },
    };
  }

  private choose(row: number): void {
    const { list } = this.state;
    selectLines(this, row, row + 1, !(this.options.multipleSelection && list.lines[row]!.selected));
    list.cursor = row;
    this.rows.reveal(row);
    this.edits.accept(this);
  }
}
