import { isLight, rgbOf } from '../../colours';
import type { Rect, Shape } from '../../contract';
import type { Axis, Scroller } from '../../frame/scrolling';
import { clamp, grow, type Point } from '../../geometry';
import { measure } from '../../text/fonts';
import { lineShapes } from '../captions';
import type { Look } from '../control';
import { DIALOG_UNIT } from '../dialog';
import { editShapes, startOfLine } from '../editor';
import { PADDING } from '../field';
import { rowPitch } from '../line-list';
import { Rows } from '../rows';
import { valueAt } from './data';
import { formatCell } from './formats';
import type { Table } from './table';

/** In dialog units. */
export const DEFAULT_COLUMN_WIDTH = 44;

interface ShownColumn {
  readonly index: number;
  readonly x: number;
  readonly width: number;
}

/** Where a table's headings and cells lie at one moment. It visits only the rows in view. */
export class TableLayout {
  readonly rows: Rows;
  /** The columns in view, in whole or in part. */
  readonly columns: ShownColumn[] = [];
  readonly pitch: number;
  private readonly inner: Rect;
  private readonly headingHeight: number;
  private readonly gutter: number;

  constructor(private readonly table: Table) {
    const { state, options, font } = table;
    const inner = (this.inner = grow(table.area, -2));
    this.pitch = rowPitch(table);
    this.headingHeight = options.columnHeadings === 'hide' ? 0 : this.pitch;
    const numbered = measure(font, String(Math.max(99, state.rows.length))) + 2 * PADDING;
    this.gutter =
      options.rowHeadings === 'hide' ? 0 : (options.rowHeadingWidth ?? numbered / DIALOG_UNIT) * DIALOG_UNIT;
    const breadth = state.columns.reduce((sum, _, index) => sum + this.widthOf(index), this.gutter);
    this.rows = new Rows({
      area: { ...inner, y: inner.y + this.headingHeight, height: inner.height - this.headingHeight },
      count: state.rows.length,
      pitch: this.pitch,
      scroll: { top: state.top, left: 0 },
      hasBar: options.verticalScrollBar,
      breadth: options.horizontalScrollBar ? breadth : undefined,
      scrollers: (axis) => this.scroller(axis),
      scrolled: () => table.repaint(),
    });
    const right = this.rows.view.x + this.rows.view.width;
    for (
      let index = state.left, x = inner.x + this.gutter;
      index < state.columns.length && x < right;
      x += this.widthOf(index++)
    ) {
      if (this.widthOf(index) > 0) this.columns.push({ index, x, width: this.widthOf(index) });
    }
  }

  get wholeColumns(): number {
    const { view } = this.rows;
    return this.columns.filter(({ x, width }) => x + width <= view.x + view.width + 0.5).length;
  }

  /** The first column with which the given one is still in view, whole if it can be. */
  leftmostFor(column: number): number {
    let left = column;
    let used = this.widthOf(column);
    while (left > 0 && used + this.widthOf(left - 1) <= this.rows.view.width - this.gutter)
      used += this.widthOf(--left);
    return left;
  }

  scroller(axis: Axis): Scroller {
    const { table, rows, pitch } = this;
    const { top, left, columns } = table.state;
    const moveTo = (position: number): void =>
      table.scrollBy(axis === 'x' ? position - table.state.left : 0, axis === 'y' ? position - table.state.top : 0);
    const shared = { least: 0, step: 1, moveTo };
    if (axis === 'y')
      return {
        ...shared,
        position: top,
        most: Math.max(top, table.state.rows.length - rows.page),
        page: rows.page,
        pixelsPerUnit: pitch,
      };
    const most = Math.max(left, this.leftmostFor(Math.max(0, columns.length - 1)));
    return {
      ...shared,
      position: left,
      most,
      page: Math.max(1, this.wholeColumns),
      pixelsPerUnit: DEFAULT_COLUMN_WIDTH * DIALOG_UNIT,
    };
  }

  /** The column and row as a program counts them. A heading has 0 for the other, and empty space for both. */
  cellAt(point: Point): Point {
    const column = this.columns.find(({ x, width }) => point.x >= x && point.x < x + width);
    const row = this.rows.rowAt(point);
    const isInHeading = point.y < this.rows.view.y;
    const isInGutter = point.x < this.inner.x + this.gutter;
    const isEmpty = (!column && !isInGutter) || (row === undefined && !isInHeading);
    return isEmpty ? { x: 0, y: 0 } : { x: column ? column.index + 1 : 0, y: row === undefined ? 0 : row + 1 };
  }

  /** The column whose right edge, in the headings, is within reach of a point. */
  edgeAt(point: Point): ShownColumn | undefined {
    return point.y < this.rows.view.y
      ? this.columns.find(({ x, width }) => Math.abs(point.x - x - width) <= PADDING)
      : undefined;
  }

  cellArea(column: number, row: number): Rect | undefined {
    const shown = this.columns.find(({ index }) => index === column);
    return shown && { ...this.rows.areaOf(row), x: shown.x, width: shown.width };
  }

  look(well: Shape): Look {
    const { rows, inner, table } = this;
    const clip = { ...inner, width: rows.view.width, height: this.headingHeight + rows.view.height };
    const shapes = [...this.headings(clip), ...rows.shown.flatMap((row) => this.row(row)), ...this.grid(clip)];
    const { column, row } = table.state.cursor;
    const current = rows.shown.includes(row) ? this.cellArea(column, row) : undefined;
    const headings = { row: { x: clip.x, width: this.gutter }, column: { y: clip.y, height: this.headingHeight } };
    const heading = table.input.heading && headings[table.input.heading];
    if (current && table.hasFocus)
      shapes.push({ kind: 'box', ...current, ...heading, stroke: table.theme.accent, thickness: 2 });
    const corner: Shape[] =
      rows.view.width < inner.width
        ? [{ kind: 'box', ...inner, x: clip.x + clip.width, width: inner.width - clip.width, fill: table.theme.raised }]
        : [];
    return {
      face: [well, ...corner, ...rows.barShapes(table.theme)],
      inside: { clip, shapes },
      beneath: current && this.editing(current),
    };
  }

  private widthOf(index: number): number {
    const column = this.table.state.columns[index];
    return !column || column.invisible ? 0 : clamp(column.width ?? DEFAULT_COLUMN_WIDTH, 1, 10_000) * DIALOG_UNIT;
  }

  private headings(clip: Rect): Shape[] {
    const { table, headingHeight: height } = this;
    const { theme, font, ink } = table;
    const gutter: Shape[] = this.gutter > 0 ? [{ kind: 'box', ...clip, width: this.gutter, fill: theme.raised }] : [];
    if (height === 0) return gutter;
    const texts = this.columns.flatMap(({ index, x, width }) => {
      const { headingAlign, align, type } = table.state.columns[index]!;
      const room = { x: x + PADDING, y: clip.y, width: width - 2 * PADDING, height };
      return lineShapes(
        { ...font, bold: true },
        { text: table.stage.captions.say(table.headingOf(index)) },
        room,
        ink,
        headingAlign ?? align ?? alignmentOf(type),
      );
    });
    return [...gutter, { kind: 'box', ...clip, height, fill: theme.raised }, ...texts];
  }

  private row(row: number): Shape[] {
    const { state, theme, font, ink, options, isSelectable } = this.table;
    const area = this.rows.areaOf(row);
    const { selected, cells, colour, colours } = state.rows[row]!;
    const number =
      this.gutter > 0 && options.rowHeadings !== 'blank'
        ? lineShapes(font, { text: String(row + 1) }, { ...area, width: this.gutter }, ink, 'center')
        : [];
    const shapes = this.columns.flatMap(({ index, x, width }) => {
      const column = state.columns[index]!;
      const isMarked = isSelectable && (selected === true || column.selected === true);
      const text = (cells[index] ?? null) === null ? '' : formatCell(valueAt(state, index, row), column);
      const room = { ...area, x: x + PADDING, width: width - 2 * PADDING };
      const own = colours?.[index] ?? colour ?? undefined;
      const fill = isMarked ? theme.accent : own === undefined ? undefined : rgbOf(own);
      const onFill = isMarked ? theme.onAccent : fill === undefined ? ink : isLight(fill) ? 0x000000 : 0xffffff;
      return [
        ...(fill === undefined ? [] : [{ kind: 'box', ...area, x, width, fill } as const]),
        ...lineShapes(font, { text }, room, onFill, column.align ?? alignmentOf(column.type)),
      ];
    });
    return [...number, ...shapes];
  }

  private grid(clip: Rect): Shape[] {
    const { options, theme } = this.table;
    const height = this.headingHeight + this.rows.shown.length * this.pitch;
    const uprights =
      options.columnGrid === false
        ? []
        : this.columns.map(({ x, width }) => ({ x: x + width - 1, y: clip.y, width: 1, height }));
    const levels =
      options.rowGrid === false
        ? []
        : this.rows.shown.map((row) => ({ ...clip, y: this.rows.areaOf(row).y + this.pitch - 1, height: 1 }));
    return [...uprights, ...levels].map((line) => ({ kind: 'box', ...line, fill: theme.rule }));
  }

  private editing(area: Rect): Look['beneath'] {
    const { edit, theme, font } = this.table;
    if (!edit) return undefined;
    const room = { ...area, x: area.x + PADDING, width: area.width - 2 * PADDING };
    const style = { font, theme, ink: theme.text, showsCaret: true };
    const box: Shape = { kind: 'box', ...area, fill: theme.field, stroke: theme.accent, thickness: 2 };
    return { clip: area, shapes: [box, ...editShapes(edit, startOfLine(edit, room, style), room, style)] };
  }
}

function alignmentOf(type: string): 'left' | 'right' {
  return type === 'integer' || type === 'float' ? 'right' : 'left';
}
