/** The rows of a list: what they hold, how tall they are, and how they look. */
import type { Rect } from '../contract';
import type { Alignment } from '../controls/options';
import type { Font } from '../text/fonts';
import { wash } from '../theme';
import { cut, inset } from './areas';
import { lineHeight, sans, textHeight } from './lettering';
import type { Sign } from './signs';
import { alertOf, SIGN_ROOM, signOf, type Sketch } from './sketch';
import type { Style } from './style';
import type { Tone } from './view';

export interface ListColumn {
  readonly heading?: string;
  /** In ems; a digit is a little over half an em. Columns without a width share the rest of the row. */
  readonly width?: number;
  readonly align?: Alignment;
  readonly isMono?: boolean;
}

export interface ListCell {
  readonly text: string;
  /** A smaller line under the text. */
  readonly detail?: string;
  readonly tone?: Tone;
  /** The default is that of the tone. */
  readonly sign?: Sign;
  readonly isBold?: boolean;
  /** The default is the column's. */
  readonly isMono?: boolean;
}

export interface ListRow {
  readonly cells: readonly (string | ListCell)[];
  /** For the whole row. A warning or a danger also gets a sign. */
  readonly tone?: Tone;
  /** Keeps the selection on the row when others come and go. */
  readonly key?: string;
}

export interface ListView {
  readonly columns: readonly ListColumn[];
  /** An array will do. Only the rows in view are asked for. */
  readonly rows: { readonly length: number; at(index: number): ListRow | undefined };
  /** Whether a row can be selected, which makes each tall enough for a finger. */
  readonly selects?: boolean;
  /** Keeps the last row in view as rows are added, unless the operator has scrolled away from it. */
  readonly followsEnd?: boolean;
  /** Stands in a list that has no rows. */
  readonly whenEmpty?: string;
}

/** In ems: the least that columns with a width leave for each of the others. */
const LEAST_SHARED = 7;

export class RowPainter {
  private readonly widths: number[];
  private readonly size: number;

  constructor(
    private readonly list: ListView,
    private readonly style: Style,
    width: number,
  ) {
    const { columns } = list;
    this.size = Math.round((style.label + style.small) / 2);
    const room = width - 2 * style.padding - (columns.length - 1) * style.gap;
    const sharing = columns.filter((column) => column.width === undefined).length;
    const fixed = columns.reduce((sum, column) => sum + (column.width ?? 0) * this.size, 0);
    const squeeze = Math.min(1, room / (fixed + sharing * LEAST_SHARED * this.size));
    const shared = (room - fixed * squeeze) / sharing;
    this.widths = columns.map((column) => (column.width === undefined ? shared : column.width * this.size * squeeze));
  }

  get leastHeight(): number {
    return this.list.selects ? this.style.finger : lineHeight(this.size) + this.style.padding;
  }

  get headingHeight(): number {
    return this.list.columns.some(({ heading }) => heading) ? lineHeight(this.style.small) + this.style.padding : 0;
  }

  heightOf(row: ListRow): number {
    const heights = this.cellsOf(row).map(({ text, detail }) => text + detail);
    return Math.max(this.leastHeight, Math.max(0, ...heights) + this.style.padding);
  }

  drawHeadings(sketch: Sketch, area: Rect): void {
    this.list.columns.forEach(({ heading = '', align }, index) => {
      const font = sans(this.style.small, true);
      sketch.text(heading, this.columnIn(area, index), { font, ink: sketch.theme.muted, align });
    });
  }

  draw(sketch: Sketch, row: ListRow, area: Rect, isSelected: boolean): void {
    const { theme, style } = sketch;
    const rowTone = row.tone ?? 'plain';
    const band = inset(area, style.padding / 3, 1);
    const fill = alertOf(theme, rowTone)?.fill ?? (isSelected ? wash(theme, theme.accent) : undefined);
    const stroke = isSelected ? theme.accent : undefined;
    if (fill !== undefined) sketch.box(band, { fill, stroke, thickness: sketch.line(2) }, style.radius / 2);
    this.cellsOf(row).forEach(({ cell, font, sign, text, detail }, index) => {
      const { align } = this.list.columns[index]!;
      const column = this.columnIn(area, index);
      const room = inset(column, 0, Math.max(style.padding / 2, (column.height - text - detail) / 2));
      const [lower, upper] = cut(room, 'bottom', Math.min(detail, room.height / 2));
      sketch.text(cell.text, upper, { font, ink: sketch.ink(cell.tone ?? rowTone), align, sign });
      sketch.text(cell.detail ?? '', lower, { font: sans(style.small), ink: theme.muted, align });
    });
  }

  private columnIn(area: Rect, index: number): Rect {
    const { padding, gap } = this.style;
    const before = this.widths.slice(0, index).reduce((sum, width) => sum + width + gap, 0);
    return { ...area, x: area.x + padding + before, width: this.widths[index]! };
  }

  /** Each cell with its font, its sign, and the heights of its text and its detail. */
  private cellsOf(row: ListRow) {
    return row.cells.slice(0, this.widths.length).map((given, index) => {
      const cell = typeof given === 'string' ? { text: given } : given;
      const font: Font = {
        family: (cell.isMono ?? this.list.columns[index]!.isMono) ? 'mono' : 'sans',
        height: this.size,
        bold: cell.isBold,
      };
      const sign = cell.sign ?? signOf(cell.tone ?? (index === this.signColumn ? row.tone : undefined));
      const width = this.widths[index]!;
      const text = textHeight(font, cell.text, width - (sign ? this.size * SIGN_ROOM : 0));
      return { cell, font, sign, text, detail: textHeight(sans(this.style.small), cell.detail ?? '', width) };
    });
  }

  /** A row's sign goes where there is room for it. */
  private get signColumn(): number {
    return Math.max(
      0,
      this.list.columns.findIndex(({ width }) => width === undefined),
    );
  }
}
