import type { Input, KeyInput, Rect, Rgb } from '../../scene/contract';
import type { Font } from '../../scene/text/fonts';
import { Page } from './page';
import { type Button, BUTTON_HEIGHT, columnsOf, GAP, LOOK, MARGIN, type SheetPen, sans, wrap } from './pen';

export interface RowCell {
  readonly text: string;
  /** Without a width, the cell takes the rest of the row and wraps. */
  readonly width?: number;
  readonly font?: Font;
  readonly colour?: Rgb;
}

export type Rows = readonly (readonly RowCell[])[];

export interface Listing {
  readonly title: string;
  readonly note?: string;
  readonly tabs?: readonly Button[];
  /** Either rows of text, or buttons to choose from. */
  readonly rows?: Rows;
  readonly choices?: readonly (Button & { readonly detail?: string })[];
  readonly actions: readonly Button[];
}

const BODY_FONT = sans(17);
const LINE_PITCH = 24;
const CHOICE_PITCH = BUTTON_HEIGHT + GAP;
const PADDING = 12;
const WIDEST_ACTION = 220;
const WHEEL_STEP = 40;

/** Wraps a row into lines on the screen. */
export function linesOf(row: readonly RowCell[], room: number): Required<RowCell>[][] {
  const cells = row.map((cell) => ({ font: BODY_FONT, colour: LOOK.text, width: 0, ...cell }));
  const last = cells.at(-1);
  if (last?.width !== 0) return [cells];
  const before = cells.slice(0, -1);
  const indent = before.reduce((sum, { width }) => sum + width, 0);
  return wrap(last.font, last.text, room - indent).map((text, index) => [
    ...(index === 0 ? before : [{ ...last, text: '', width: indent }]),
    { ...last, text, width: room - indent },
  ]);
}

export function paintLine(
  pen: SheetPen,
  cells: readonly Required<RowCell>[],
  x: number,
  y: number,
  height: number,
): void {
  for (const { text, width, font, colour } of cells) {
    pen.text(text, { x, y, width, height }, font, colour);
    x += width;
  }
}

/** A heading, tabs, a list that scrolls, and a row of buttons. */
export abstract class ListPage extends Page {
  /** The first line or choice that shows. */
  protected top = 0;
  private view = { fitting: 1, count: 0 };
  private wheeled = 0;

  override takes(input: Input): boolean {
    if (input.kind === 'wheel') {
      this.wheeled += input.down;
      this.scroll(Math.trunc(this.wheeled / WHEEL_STEP));
      this.wheeled %= WHEEL_STEP;
    }
    return super.takes(input);
  }

  /** `room` is the width that a row is sure to have. */
  protected abstract listing(room: number): Listing;

  protected override key(input: KeyInput): void {
    const pages = { PageUp: -1, PageDown: 1 }[input.key as 'PageUp'] as number | undefined;
    if (pages === undefined) super.key(input);
    else if (input.phase !== 'up') this.scroll(pages * this.view.fitting);
  }

  protected paint(pen: SheetPen): void {
    const room = pen.width - 2 * (MARGIN + PADDING) - BUTTON_HEIGHT - GAP;
    const { title, note, tabs = [], rows = [], choices, actions } = this.listing(room);
    const across = (y: number, height: number): Rect => ({ x: MARGIN, y, width: pen.width - 2 * MARGIN, height });
    pen.text(title, across(MARGIN - 4, 34), sans(26, true), LOOK.text);
    pen.text(note ?? '', across(MARGIN + 30, 22), sans(15), LOOK.faint);
    let y = MARGIN + 60;
    if (tabs.length > 0) {
      columnsOf(across(y, 48), tabs.length).forEach((area, index) => pen.button(tabs[index]!, area, sans(18, true)));
      y += 48 + GAP;
    }
    const foot = across(pen.height - MARGIN - BUTTON_HEIGHT, BUTTON_HEIGHT);
    const body = across(y, foot.y - GAP - y);
    if (choices?.length) this.paintChoices(pen, body, choices);
    else this.paintRows(pen, body, rows);
    const width = Math.min(foot.width, actions.length * WIDEST_ACTION);
    const places = columnsOf({ ...foot, x: foot.x + foot.width - width, width }, actions.length);
    actions.forEach((action, index) => pen.button(action, places[index]!));
  }

  private scroll(by: number): void {
    this.top = Math.max(0, Math.min(this.top + by, this.view.count - this.view.fitting));
  }

  private paintRows(pen: SheetPen, body: Rect, rows: Rows): void {
    const fitting = Math.floor((body.height - PADDING) / LINE_PITCH);
    const within = ({ width }: Rect) => rows.flatMap((row) => linesOf(row, width - 2 * PADDING));
    let area = body;
    let lines = rows.length > fitting ? undefined : within(body);
    if (!lines || lines.length > fitting) lines = within((area = this.besideScrollButtons(body)));
    pen.box(area, { fill: LOOK.field }, 10);
    const margin = (area.height - fitting * LINE_PITCH) / 2;
    this.inView(lines, fitting).forEach((cells, index) => {
      paintLine(pen, cells, area.x + PADDING, area.y + margin + index * LINE_PITCH, LINE_PITCH);
    });
    if (area !== body) this.paintScrollButtons(pen, body);
  }

  private paintChoices(pen: SheetPen, body: Rect, choices: NonNullable<Listing['choices']>): void {
    const fitting = Math.floor((body.height + GAP) / CHOICE_PITCH);
    const area = choices.length > fitting ? this.besideScrollButtons(body) : body;
    const pitch = (body.height + GAP) / fitting;
    this.inView(choices, fitting).forEach((choice, index) => {
      const face = { ...area, y: area.y + index * pitch, height: pitch - GAP };
      const ink = pen.face(choice, face);
      const line = (drop: number): Rect => ({
        ...face,
        x: face.x + MARGIN,
        y: face.y + drop,
        width: face.width - 2 * MARGIN,
      });
      pen.text(choice.label, line(choice.detail ? -11 : 0), sans(20, true), ink);
      pen.text(choice.detail ?? '', line(13), sans(15), LOOK.faint);
    });
    if (area !== body) this.paintScrollButtons(pen, body);
  }

  private inView<Item>(items: readonly Item[], fitting: number): Item[] {
    this.view = { fitting, count: items.length };
    this.scroll(0);
    return items.slice(this.top, this.top + fitting);
  }

  private besideScrollButtons(body: Rect): Rect {
    return { ...body, width: body.width - BUTTON_HEIGHT - GAP };
  }

  private paintScrollButtons(pen: SheetPen, body: Rect): void {
    const { fitting, count } = this.view;
    const x = body.x + body.width - BUTTON_HEIGHT;
    const height = (body.height - GAP) / 2;
    for (const [label, sign, y, isAtEnd] of [
      ['up', -1, body.y, this.top === 0],
      ['down', 1, body.y + height + GAP, this.top + fitting >= count],
    ] as const) {
      const button = { label, id: `scroll ${label}`, act: () => this.scroll(sign * fitting) };
      const ink = pen.face({ ...button, look: isAtEnd ? 'idle' : 'plain' }, { x, y, width: BUTTON_HEIGHT, height });
      const middle = x + BUTTON_HEIGHT / 2;
      const level = y + height / 2;
      pen.polygon([middle - 12, level - 7 * sign, middle + 12, level - 7 * sign, middle, level + 8 * sign], ink);
    }
  }
}
