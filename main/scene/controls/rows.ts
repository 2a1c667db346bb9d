import type { Rect, Shape } from '../contract';
import { ScrollBar } from '../frame/scroll-bar';
import type { Axis, Scroller } from '../frame/scrolling';
import { clamp, contains, type Point } from '../geometry';
import type { Gesture } from '../gesture';
import type { Theme } from '../theme';

const BAR = 22;

/** How far some rows are scrolled: by whole rows downward, and by pixels to the right. */
export interface Scroll {
  top: number;
  left: number;
}

export interface RowsLayout {
  readonly area: Rect;
  readonly count: number;
  readonly pitch: number;
  readonly scroll: Scroll;
  /** How wide the rows are. It is given only if they can be scrolled sideways. */
  readonly breadth?: number;
  /** Whether the vertical scroll bar shows even when all the rows do. */
  readonly hasBar?: boolean;
  readonly scrolled: () => void;
  /** The scroll bars move these, if given, in place of `scroll`. */
  readonly scrollers?: (axis: Axis) => Scroller;
}

/** Rows of one height in a window, with the scroll bars that they need. Only the rows in view are ever visited. */
export class Rows {
  /** The area without the scroll bars. */
  readonly view: Rect;
  /** How many rows show whole. */
  readonly page: number;
  private readonly bars: ScrollBar[] = [];

  constructor(private readonly layout: RowsLayout) {
    const { area, count, pitch, breadth, hasBar, scrollers = (axis: Axis) => this.scroller(axis) } = layout;
    const height = Math.max(0, area.height - (breadth === undefined ? 0 : BAR));
    this.page = Math.max(1, Math.floor(height / pitch));
    const width = Math.max(0, area.width - (hasBar === true || count > this.page ? BAR : 0));
    this.view = { ...area, width, height };
    if (width < area.width)
      this.bars.push(new ScrollBar('y', { ...area, x: area.x + width, width: BAR, height }, () => scrollers('y')));
    if (breadth !== undefined)
      this.bars.push(new ScrollBar('x', { ...area, y: area.y + height, width, height: BAR }, () => scrollers('x')));
  }

  get top(): number {
    return clamp(this.layout.scroll.top, 0, Math.max(0, this.layout.count - 1));
  }

  /** The indexes of the rows that show, in whole or in part. */
  get shown(): number[] {
    const { top, layout } = this;
    return Array.from(
      { length: Math.min(layout.count - top, Math.ceil(this.view.height / layout.pitch)) },
      (_, index) => top + index,
    );
  }

  areaOf(row: number): Rect {
    const { pitch } = this.layout;
    return { ...this.view, y: this.view.y + (row - this.top) * pitch, height: pitch };
  }

  rowAt(point: Point): number | undefined {
    const row = this.top + Math.floor((point.y - this.view.y) / this.layout.pitch);
    return contains(this.view, point) && row >= 0 && row < this.layout.count ? row : undefined;
  }

  reveal(row: number): void {
    this.layout.scroll.top = Math.max(0, clamp(this.top, row - this.page + 1, row));
  }

  scroller(axis: Axis): Scroller {
    const { count, pitch, scroll, breadth = 0, scrolled } = this.layout;
    const moveTo = (position: number): void => {
      scroll[axis === 'y' ? 'top' : 'left'] = position;
      scrolled();
    };
    const { top, page, view } = this;
    return axis === 'y'
      ? { position: top, least: 0, most: Math.max(top, count - page), page, step: 1, pixelsPerUnit: pitch, moveTo }
      : {
          position: scroll.left,
          least: 0,
          most: Math.max(scroll.left, Math.ceil(breadth - view.width)),
          page: view.width,
          step: pitch,
          pixelsPerUnit: 1,
          moveTo,
        };
  }

  barShapes(theme: Theme): Shape[] {
    return this.bars.flatMap((bar) => bar.shapes(theme, false));
  }

  grab(point: Point): Gesture | undefined {
    return this.bars.find((bar) => contains(bar.area, point))?.grab(point);
  }
}

/** The row to which a key moves from `row`. At either end an arrow gives none, so that it can move the focus. */
export function rowAfterKey(key: string, row: number, count: number, page: number): number | undefined {
  const steps: Readonly<Record<string, number>> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -page,
    PageDown: page,
    Home: -count,
    End: count,
  };
  if (!Object.hasOwn(steps, key) || count === 0) return undefined;
  const next = clamp(row + steps[key]!, 0, count - 1);
  return next === row && key.startsWith('Arrow') ? undefined : next;
}
