import type { KeyInput, Rect } from '../contract';
import { rowAfterKey } from '../controls/rows';
import type { ScrollBar } from '../frame/scroll-bar';
import type { Axis, Scroller } from '../frame/scrolling';
import { clamp, contains, type Point } from '../geometry';
import type { Gesture } from '../gesture';
import { cut, inset } from './areas';
import { lineHeight, sans } from './lettering';
import { type ListRow, type ListView, RowPainter } from './list-rows';
import { gutterOf, gutterShapes, gutterWidth } from './scroll-gutter';
import type { Sketch } from './sketch';
import type { Style } from './style';
import { type Needs, Widget } from './widget';

/** In rows: how far from its place the selected row is looked for, after the rows have changed. */
const FARTHEST_MOVE = 1000;

interface Window {
  readonly painter: RowPainter;
  readonly label: Rect;
  readonly headings: Rect;
  readonly body: Rect;
  /** The first row in view when the last one is. */
  readonly lastTop: number;
}

/** Rows of cells, which scroll a whole row at a time. Text wraps, and only the rows in view are ever measured. */
export class List extends Widget {
  readonly kind: string = 'list';
  override readonly arrowsUsed = 'y';
  /** The index of the selected row. */
  selected?: number;
  private list: ListView = { columns: [{}], rows: [] };
  private selectedKey?: string;
  /** `Infinity` while the list follows its end. */
  private wantedTop = 0;

  override get takesFocus(): boolean {
    return super.takesFocus || (this.list.selects === true && this.lineCount > 0) || this.measured().lastTop > 0;
  }

  override get lineCount(): number {
    return this.list.rows.length;
  }

  /** Goes back to the first row, with none selected. */
  rewind(): void {
    this.wantedTop = 0;
    this.select(undefined);
  }

  keyAt(row: number): string | undefined {
    return this.list.rows.at(row)?.key;
  }

  /** Changes some members. Call it again whenever the rows have changed. */
  showList(changes: Partial<ListView>): void {
    if (changes.followsEnd && !this.list.followsEnd) this.wantedTop = Infinity;
    this.list = { ...this.list, ...changes };
    const before = this.selected;
    this.selected = this.findSelected();
    // Rows that come above the selected one must not push it out of view.
    if (before !== undefined && this.selected !== undefined && this.wantedTop > 0)
      this.wantedTop += this.selected - before;
    this.repaint();
  }

  /** Selects a row and brings it into view, without an event. */
  select(row: number | undefined): void {
    this.selected = row;
    this.selectedKey = row === undefined ? undefined : this.list.rows.at(row)?.key;
    if (row !== undefined) {
      const window = this.measured();
      this.scrollTo(clamp(this.topIn(window), this.topShowing(row, window.painter, window.body), row));
    }
    this.repaint();
  }

  needs({ finger, label }: Style): Needs {
    const ems = this.list.columns.reduce((sum, { width = 10 }) => sum + width + 1, 2);
    return {
      leastWidth: Math.min(ems, 22) * label * 0.8,
      bestWidth: ems * label,
      heightAt: () => finger * 3,
      appetite: 3,
    };
  }

  override scroller(axis: Axis): Scroller | undefined {
    return axis === 'y' ? this.scrollerIn(this.measured()) : undefined;
  }

  override grab(point: Point): Gesture | undefined {
    return this.gutter(this.measured())?.grab(point);
  }

  override hold(point: Point): undefined {
    const touched = this.rowsIn(this.measured()).find(({ area }) => contains(area, point));
    if (touched) this.pick(touched.index);
  }

  override pick(row: number): void {
    if (!this.list.selects) return;
    this.select(row);
    this.tell({ kind: 'chosen', widget: this, row });
  }

  override confirm(): boolean {
    if (this.selected !== undefined) this.pick(this.selected);
    else this.key({ kind: 'key', phase: 'down', key: 'ArrowDown' });
    return true;
  }

  override key(input: KeyInput): boolean {
    const window = this.measured();
    const { position, most, page } = this.scrollerIn(window);
    if (!this.list.selects) {
      const top = rowAfterKey(input.key, position, most + 1, page);
      if (top !== undefined) this.scrollTo(top);
      return top !== undefined || super.key(input);
    }
    const row = rowAfterKey(input.key, this.selected ?? position - 1, this.lineCount, page);
    if (row === undefined) return super.key(input);
    this.select(row);
    this.tell({ kind: 'pointed', widget: this, row });
    return true;
  }

  protected draw(sketch: Sketch, area: Rect): void {
    const { theme, style } = sketch;
    const window = this.measured();
    const { painter, label, headings, body } = window;
    const fill = this.isInCard ? theme.inset : theme.card;
    const rule = (y: number): void =>
      sketch.box({ ...inset(body, style.padding, 0), y: y - 0.5, height: 1 }, { fill: theme.rule }, 0);
    sketch.box(area, { fill });
    sketch.text(this.view.label, inset(label, style.padding, 0), { font: sans(style.label), ink: theme.muted });
    if (headings.height > 0) painter.drawHeadings(sketch, headings);
    const rows = this.rowsIn(window);
    for (const each of rows) if (each !== rows[0] || headings.height > 0) rule(each.area.y);
    for (const { row, index, area: place } of rows) painter.draw(sketch, row, place, index === this.selected);
    const empty = rows.length === 0 ? (this.list.whenEmpty ?? '') : '';
    sketch.text(empty, inset(body, style.padding), { font: sans(style.label), ink: theme.muted, align: 'center' });
    const gutter = this.gutter(window);
    if (gutter) sketch.add(...gutterShapes(gutter, theme, fill));
  }

  private findSelected(): number | undefined {
    const { selected, selectedKey, lineCount } = this;
    if (selected === undefined || selectedKey === undefined) return selected! < lineCount ? selected : undefined;
    for (let distance = 0; distance <= FARTHEST_MOVE; distance++) {
      for (const index of [selected + distance, selected - distance])
        if (index >= 0 && index < lineCount && this.list.rows.at(index)?.key === selectedKey) return index;
    }
    return undefined;
  }

  private measured(): Window {
    const { style } = this;
    const within = (gutter: number): Window => {
      const [, inner] = cut(inset(this.area, 0, style.padding / 3), 'right', gutter);
      const painter = new RowPainter(this.list, style, inner.width);
      const [label, rest] = cut(inner, 'top', this.view.label ? lineHeight(style.label) + style.padding : 0);
      const [headings, body] = cut(rest, 'top', painter.headingHeight);
      return { painter, label, headings, body, lastTop: this.topShowing(this.lineCount - 1, painter, body) };
    };
    const whole = within(0);
    return whole.lastTop > 0 ? within(gutterWidth(style)) : whole;
  }

  /** The first row from which the given one is still in view. */
  private topShowing(last: number, painter: RowPainter, body: Rect): number {
    let top = last + 1;
    for (let used = 0; top > 0; top--) {
      used += painter.heightOf(this.rowAt(top - 1));
      if (used > body.height) break;
    }
    return clamp(top, 0, Math.max(0, last));
  }

  private topIn({ lastTop }: Window): number {
    return clamp(this.wantedTop, 0, lastTop);
  }

  private rowAt(index: number): ListRow {
    return this.list.rows.at(index) ?? { cells: [] };
  }

  private rowsIn(window: Window): { row: ListRow; index: number; area: Rect }[] {
    const { painter, body } = window;
    const shown = [];
    for (let index = this.topIn(window), y = body.y; index < this.lineCount; index++) {
      const row = this.rowAt(index);
      const height = Math.min(body.height, painter.heightOf(row));
      if (height <= 0 || y + height > body.y + body.height + 0.5) break;
      shown.push({ row, index, area: { ...body, y, height } });
      y += height;
    }
    return shown;
  }

  private scrollerIn(window: Window): Scroller {
    const page = Math.max(1, this.rowsIn(window).length);
    const moveTo = (top: number): void => this.scrollTo(top);
    const pixelsPerUnit = window.painter.leastHeight;
    return { position: this.topIn(window), least: 0, most: window.lastTop, page, step: 1, pixelsPerUnit, moveTo };
  }

  private scrollTo(top: number): void {
    this.wantedTop = this.list.followsEnd && top >= this.measured().lastTop ? Infinity : top;
    this.repaint();
  }

  private gutter({ lastTop }: Window): ScrollBar | undefined {
    return lastTop > 0 ? gutterOf(this.area, this.style, () => this.scrollerIn(this.measured())) : undefined;
  }
}
