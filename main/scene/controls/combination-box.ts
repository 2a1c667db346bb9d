import type { KeyInput, Rect } from '../contract';
import { type Bounds, contains, grow, type Point } from '../geometry';
import type { ContentWindow } from '../objects/capabilities';
import type { Look } from './control';
import { accepting, type Edit, newEdit, selectAll, type Splicer } from './editor';
import { DEFAULT_TEXT_SIZE, Field } from './field';
import { type LineList, newLineList, rowPitch, rowShapes, rowsOf, selectLines, windowOf } from './line-list';
import { rowAfterKey, type Rows } from './rows';

/** A field above a list of lines that can be picked into it. */
export abstract class Combination extends Field<{ edit: Edit; list: LineList }> {
  state = { edit: newEdit(''), list: newLineList() };

  /** The field alone. The defined size includes the list. */
  get fieldArea(): Rect {
    const { area } = this;
    return { ...area, height: Math.min(area.height, this.font.height * 2) };
  }

  protected get splice(): Splicer {
    return accepting((text) => text.length <= (this.options.textSize ?? DEFAULT_TEXT_SIZE));
  }

  override get window(): ContentWindow {
    return windowOf(this, Math.max(1, Math.floor((this.area.height - this.fieldArea.height) / rowPitch(this))));
  }

  override get lineCount(): number {
    return this.state.list.lines.length;
  }

  override extent(): Bounds {
    return { left: 1, top: 1, right: 1, bottom: this.live().list.lines.length };
  }

  override clear(): void {
    this.state.list = newLineList();
    this.setText('');
    this.repaint();
  }

  override finish(): boolean {
    this.endEdit();
    return true;
  }

  /** The program selects a line, and so puts it in the field. */
  show(row: number): void {
    const { text } = this.state.list.lines[row]!;
    this.selectLine(row);
    this.edits.offer(this, () => this.putLine(text));
  }

  override pick(row: number): void {
    this.choose(row);
    this.respond();
  }

  /** The operator's pick, without its response. */
  protected choose(row: number): void {
    this.selectLine(row);
    this.putLine(this.state.list.lines[row]!.text);
    this.edits.accept(this);
  }

  protected selectLine(row: number): void {
    selectLines(this, row, row + 1, true);
  }

  private putLine(text: string): void {
    this.putText(text);
    selectAll(this.state.edit);
  }

  protected pickByKey(key: string, page: number): boolean {
    const { cursor, lines } = this.state.list;
    const row = /Up|Down/.test(key) ? rowAfterKey(key, cursor, lines.length, page) : undefined;
    if (row !== undefined) this.pick(row);
    return row !== undefined;
  }
}

export class CombinationBox extends Combination {
  readonly kind = 'combination box';
  override readonly arrowsUsed = 'y';

  protected override get room(): Rect {
    return { ...super.room, height: this.fieldArea.height };
  }

  private get listArea(): Rect {
    const { area, fieldArea } = this;
    return { ...area, y: area.y + fieldArea.height + 2, height: Math.max(0, area.height - fieldArea.height - 2) };
  }

  protected override get rows(): Rows {
    return rowsOf(this, grow(this.listArea, -2), () => this.repaint());
  }

  protected override selectLine(row: number): void {
    super.selectLine(row);
    this.rows.reveal(row);
  }

  override isTypingAt(point: Point): boolean {
    return contains(this.fieldArea, point);
  }

  override press(point: Point): boolean {
    const row = this.rows.rowAt(point);
    if (row !== undefined) this.choose(row);
    return row !== undefined || super.press(point);
  }

  override key(input: KeyInput): boolean {
    return this.pickByKey(input.key, this.rows.page) || super.key(input);
  }

  protected look(): Look {
    const { rows } = this;
    const face = [this.well(this.fieldArea), this.well(this.listArea), ...rows.barShapes(this.theme)];
    return { face, inside: this.line(), beneath: { clip: rows.view, shapes: rowShapes(this, rows) } };
  }
}
