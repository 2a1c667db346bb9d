/** The lines of a list box or a combination box. Here they count from 0. */
import type { Rect, Shape } from '../contract';
import { SceneError } from '../error';
import { clamp } from '../geometry';
import type { ContentWindow } from '../objects/capabilities';
import { measure } from '../text/fonts';
import { lineShapes } from './captions';
import { checkedText, type Control } from './control';
import { PADDING } from './field';
import { Rows, type Scroll } from './rows';

export const MOST_LINES = 200_000;

interface Line {
  readonly text: string;
  selected?: boolean;
}

export interface LineList extends Scroll {
  readonly lines: Line[];
  /** The line that the keys move from, or -1. */
  cursor: number;
}

/** A control that has lines. `show` selects one and puts it in a field too. */
export type Listing = Control<{ list: LineList }> & { revealLine?(row: number): void; show?(row: number): void };

export const newLineList = (): LineList => ({ lines: [], cursor: -1, top: 0, left: 0 });

export function hasLines(control: object): control is Listing {
  return 'state' in control && 'list' in (control.state as object);
}

export const rowPitch = ({ font }: Control): number => Math.round(font.height * 1.75);

/** One line for each line of the text, at the end or in its sorted place. */
export function addLines(control: Listing, added: string): void {
  const { list } = control.state;
  const { sort } = control.options;
  for (const text of added.replace(/\r?\n$/, '').split(/\r?\n/)) {
    if (list.lines.length >= MOST_LINES) throw new SceneError(`${control.name} has ${MOST_LINES} lines already`);
    const key = checkedText(text).toLowerCase();
    let [low, high] = [sort ? 0 : list.lines.length, list.lines.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      const other = list.lines[middle]!.text.toLowerCase();
      if (sort === 'ascending' ? key < other : key > other) high = middle;
      else low = middle + 1;
    }
    list.lines.splice(low, 0, { text });
    if (list.cursor >= low) list.cursor++;
  }
  control.repaint();
}

/** From line numbers as a program gives them. */
export function lineRange(control: Listing, from: number, to: number): [first: number, stop: number] {
  const [first, last] = [Math.min(from, to), Math.max(from, to)];
  if (first >= 1 && last <= control.state.list.lines.length) return [first - 1, last];
  throw new SceneError(`${control.name} has no line ${first < 1 ? first : last}`);
}

export function removeLines(control: Listing, first: number, stop: number): void {
  const { list } = control.state;
  list.lines.splice(first, stop - first);
  if (list.cursor >= first) list.cursor = list.cursor < stop ? -1 : list.cursor - (stop - first);
  list.top = Math.max(0, Math.min(list.top, list.lines.length - 1));
  control.repaint();
}

/** Where only one line can be selected, the first of them is. */
export function selectLines(control: Listing, first: number, stop: number, selected: boolean): void {
  const { list } = control.state;
  const isSole = selected && !control.options.multipleSelection;
  if (isSole) for (const line of list.lines) line.selected &&= false;
  for (const line of list.lines.slice(first, isSole ? first + 1 : stop)) line.selected = selected;
  if (selected && first < stop) list.cursor = first;
  else if (!control.options.multipleSelection && list.cursor >= first && list.cursor < stop) list.cursor = -1;
  control.repaint();
}

/** The next line, after the cursor and round again, that starts with a typed character. */
export function lineStarting({ lines, cursor }: LineList, typed: string): number | undefined {
  const starts = ({ text }: Line): boolean => text.toLowerCase().startsWith(typed.toLowerCase());
  return [lines.findIndex((line, index) => index > cursor && starts(line)), lines.findIndex(starts)].find(
    (index) => index >= 0,
  );
}

export function windowOf(control: Listing, height: number): ContentWindow {
  const { list } = control.state;
  return {
    position: { x: 1, y: list.top + 1 },
    size: { width: 1, height },
    moveTo({ y }) {
      list.top = clamp(y - 1, 0, Math.max(0, list.lines.length - 1));
      control.repaint();
    },
  };
}

export function rowsOf(control: Listing, area: Rect, scrolled: () => void, list = control.state.list): Rows {
  const layout = { area, count: list.lines.length, pitch: rowPitch(control), scroll: list, scrolled };
  if (!control.options.horizontalScrollBar) return new Rows(layout);
  const widths = new Rows(layout).shown.map((row) => measure(control.font, list.lines[row]!.text));
  return new Rows({ ...layout, breadth: Math.max(0, ...widths) + 2 * PADDING });
}

/** `pointed` is a line to outline. */
export function rowShapes(control: Listing, rows: Rows, pointed?: number, list = control.state.list): Shape[] {
  const { theme, font, isSelectable } = control;
  const { lines, left } = list;
  return rows.shown.flatMap((row) => {
    const { text, selected } = lines[row]!;
    const area = rows.areaOf(row);
    const room = {
      ...area,
      x: area.x + PADDING - left,
      width: area.width - 2 * PADDING + left + (control.options.horizontalScrollBar ? 99 : 0),
    };
    const band = { kind: 'box', ...area, radius: 3 } as const;
    return [
      ...(selected ? [{ ...band, fill: isSelectable ? theme.accent : theme.rule }] : []),
      ...(row === pointed ? [{ ...band, stroke: theme.text, thickness: 2 }] : []),
      ...lineShapes(font, { text }, room, selected && isSelectable ? theme.onAccent : control.ink),
    ];
  });
}
