/** Shares a page's room among its widgets. Nothing gets less than it needs; a page that needs more scrolls. */
import type { Rect } from '../contract';
import type { Size } from '../objects/region';
import { cut, inset } from '../widgets/areas';
import { sans, textHeight, textWidth, twoLineWidth } from '../widgets/lettering';
import type { Style } from '../widgets/style';
import type { Cell, Needs, Widget } from '../widgets/widget';
import type { GroupItem } from './description';
import { breakLines, share, sum } from './sharing';

export type LayoutNode =
  | (Omit<GroupItem, 'items'> & { readonly nodes: readonly LayoutNode[] })
  | { readonly kind: 'widget'; readonly widget: Widget; readonly weight?: number };

export interface Card {
  readonly area: Rect;
  readonly title: string;
  readonly titleArea: Rect;
  readonly isInCard: boolean;
}

export interface Layout {
  readonly style: Style;
  readonly cells: Map<Widget, Cell>;
  readonly cards: Card[];
  /** At least that of the room. */
  readonly height: number;
}

interface Box extends Needs {
  readonly weight?: number;
  readonly place: (area: Rect, layout: Layout) => void;
}

interface Setting {
  readonly style: Style;
  /** A row wraps as if its items needed this many times their least width. */
  readonly spread: number;
  readonly isInCard: boolean;
}

/** On an upright display, rows are also tried with fewer items to a line. */
const UPRIGHT_SPREADS = [1, 1.3, 1.7, 2.2, 4];

const largest = (values: readonly number[]): number => values.reduce((most, value) => Math.max(most, value), 0);
const grows = ({ weight, appetite }: Box): boolean => (weight ?? appetite) > 0;
const gapsIn = (count: number, gap: number): number => Math.max(0, count - 1) * gap;

/** Edges fall on whole pixels, so that equal gaps look equal. */
function placeAlong(boxes: readonly Box[], lengths: readonly number[], start: number, gap: number) {
  let next = start;
  return boxes.map((box, index) => {
    const from = Math.round(next);
    next += lengths[index]! + gap;
    return { box, from, length: Math.round(next - gap) - from };
  });
}

function column(boxes: readonly Box[], { gap }: Style): Box {
  const isWeighted = boxes.some(({ weight }) => weight !== undefined);
  const weights = boxes.map((box) => box.weight ?? (isWeighted ? Number(grows(box)) : box.appetite));
  const heightsAt = (width: number): number[] => boxes.map((box) => Math.ceil(box.heightAt(width)));
  return {
    leastWidth: largest(boxes.map((box) => box.leastWidth)),
    bestWidth: largest(boxes.map((box) => box.bestWidth)),
    heightAt: (width) => sum(heightsAt(width)) + gapsIn(boxes.length, gap),
    appetite: sum(boxes.map((box) => box.appetite || Number(grows(box)))),
    fillsRow: true,
    place(area, layout) {
      const heights = share(area.height - gapsIn(boxes.length, gap), heightsAt(area.width), weights);
      for (const { box, from, length } of placeAlong(boxes, heights, area.y, gap))
        box.place({ ...area, y: from, height: length }, layout);
    },
  };
}

/** Items side by side, which are known to fit. */
function line(boxes: readonly Box[], width: number, { gap }: Style): Box {
  const room = width - gapsIn(boxes.length, gap);
  const takers = [boxes.filter(grows), boxes.filter((box) => box.fillsRow), boxes].find((some) => some.length > 0)!;
  const weights = boxes.map((box) => (takers.includes(box) ? (box.weight ?? 1) : 0));
  const least = boxes.map((box) => Math.min(room, Math.ceil(box.leastWidth)));
  const wishes = boxes.map((box, index) => Math.max(0, box.bestWidth - least[index]!));
  // Equal columns are calmer than labels on one line, so only what does not grow gets its wish first.
  const granted = Math.min(1, (room - sum(least)) / (sum(wishes) || 1));
  const floors = least.map((each, index) => each + (weights[index] ? 0 : Math.floor(wishes[index]! * granted)));
  const widths = share(room, floors, weights);
  const heights = boxes.map((box, index) => Math.ceil(box.heightAt(Math.floor(widths[index]!))));
  return {
    leastWidth: width,
    bestWidth: width,
    heightAt: () => largest(heights),
    appetite: largest(boxes.map((box) => box.appetite || Number(grows(box)))),
    place(area, layout) {
      placeAlong(boxes, widths, area.x, gap).forEach(({ box, from, length }, index) => {
        const isTooTall = box.weight === undefined && area.height > (box.mostHeight ?? Infinity);
        const height = isTooTall ? heights[index]! : area.height;
        box.place({ x: from, y: area.y + Math.floor((area.height - height) / 2), width: length, height }, layout);
      });
    },
  };
}

function row(boxes: readonly Box[], { style, spread }: Setting): Box {
  const wanted = boxes.map((box) => Math.ceil(box.leastWidth * (grows(box) ? spread : 1)));
  const sorts = boxes.map((box) => (grows(box) ? 'grows' : box.fillsRow ? 'fills' : 'fixed'));
  const linesAt = (width: number): Box => {
    const lines = breakLines(wanted, sorts, width, style.gap).map(([from, to]) =>
      line(boxes.slice(from, to), width, style),
    );
    return column(lines, style);
  };
  return {
    leastWidth: largest(boxes.map((box) => box.leastWidth)),
    bestWidth: sum(boxes.map((box) => box.bestWidth)) + gapsIn(boxes.length, style.gap),
    heightAt: (width) => linesAt(width).heightAt(width),
    appetite: largest(boxes.map((box) => box.appetite || Number(grows(box)))),
    fillsRow: true,
    place: (area, layout) => linesAt(area.width).place(area, layout),
  };
}

function card(title: string, body: Box, { style, isInCard }: Setting): Box {
  const { padding, label } = style;
  const font = sans(label, true);
  const titleHeight = (width: number): number =>
    title === '' ? 0 : textHeight(font, title, width - 2 * padding) + Math.round(padding * 0.7);
  const titleWidth = (width: number): number => Math.min(width, label * 16);
  return {
    leastWidth: Math.max(body.leastWidth, titleWidth(twoLineWidth(font, title))) + 2 * padding,
    bestWidth: Math.max(body.bestWidth, titleWidth(textWidth(font, title))) + 2 * padding,
    heightAt: (width) => titleHeight(width) + body.heightAt(width - 2 * padding) + 2 * padding,
    appetite: body.appetite,
    fillsRow: true,
    place(area, layout) {
      const [titleArea, rest] = cut(inset(area, padding), 'top', titleHeight(area.width));
      layout.cards.push({ area, title, titleArea, isInCard });
      body.place(rest, layout);
    },
  };
}

function boxOf(node: LayoutNode, setting: Setting): Box {
  const { style, isInCard } = setting;
  const { weight } = node;
  if (node.kind === 'widget') {
    const { widget } = node;
    return { ...widget.needs(style), weight, place: (area, { cells }) => cells.set(widget, { area, style, isInCard }) };
  }
  const boxes = node.nodes.map((each) => boxOf(each, node.kind === 'card' ? { ...setting, isInCard: true } : setting));
  if (node.kind === 'row') return { ...row(boxes, setting), weight };
  return {
    ...(node.kind === 'card' ? card(node.title ?? '', column(boxes, style), setting) : column(boxes, style)),
    weight,
  };
}

/** How far the widgets are from the shapes in which they look best. */
function distortion({ cells, style }: Layout): number {
  return sum(
    [...cells].map(([widget, { area }]) => {
      const { aspect } = widget.needs(style);
      return aspect === undefined ? 0 : Math.log(area.width / area.height / aspect) ** 2;
    }),
  );
}

/** Lays a page's items out as a column. The layout is taller than the room if they cannot fit. */
export function layOutPage(nodes: readonly LayoutNode[], room: Rect, style: Style, display: Size): Layout {
  const layouts = (display.height > display.width ? UPRIGHT_SPREADS : [1]).map((spread) => {
    const box = boxOf({ kind: 'column', nodes }, { style, spread, isInCard: false });
    const layout = { style, cells: new Map(), cards: [], height: Math.max(room.height, box.heightAt(room.width)) };
    box.place({ ...room, height: layout.height }, layout);
    return layout;
  });
  return layouts.sort((a, b) => a.height - b.height || distortion(a) - distortion(b))[0]!;
}
