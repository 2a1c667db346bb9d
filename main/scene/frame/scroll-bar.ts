import type { Rect, Shape } from '../contract';
import { clamp, contains, grow, type Point } from '../geometry';
import type { Gesture } from '../gesture';
import type { Theme } from '../theme';
import { glyph } from './glyphs';
import { type Axis, type Scroller, scrollTo } from './scrolling';

/** A scroll bar as it stands at one moment. Its arrows are left out where they would crowd out the thumb. */
export class ScrollBar {
  private readonly length: number;
  private readonly breadth: number;
  private readonly arrow: number;

  constructor(
    private readonly axis: Axis,
    readonly area: Rect,
    private readonly scroller: () => Scroller,
  ) {
    this.length = axis === 'x' ? area.width : area.height;
    this.breadth = axis === 'x' ? area.height : area.width;
    this.arrow = this.length >= 4 * this.breadth ? this.breadth : 0;
  }

  shapes(theme: Theme, isHeld: boolean): Shape[] {
    const { position, least, most } = this.scroller();
    const { start, size } = this.thumb();
    const thumb = grow(this.part(start, size), -this.breadth / 5);
    const [back, forth] = this.axis === 'x' ? (['left', 'right'] as const) : (['up', 'down'] as const);
    const shapes: Shape[] = [{ kind: 'box', ...this.area, fill: theme.raised }];
    if (most > least)
      shapes.push({ kind: 'box', ...thumb, radius: this.breadth * 0.3, fill: isHeld ? theme.accent : theme.outline });
    if (this.arrow === 0) return shapes;
    return [
      ...shapes,
      glyph(back, this.part(0, this.arrow), position > least ? theme.text : theme.disabled),
      glyph(forth, this.part(this.length - this.arrow, this.arrow), position < most ? theme.text : theme.disabled),
    ];
  }

  /** An arrow steps, the track pages toward the finger, and the thumb follows the finger. */
  grab(point: Point): Gesture | undefined {
    if (!contains(this.area, point)) return undefined;
    const along = point[this.axis] - this.area[this.axis];
    const { start, size, travel } = this.thumb();
    const isOnArrow = along < this.arrow || along > this.length - this.arrow;
    if (!isOnArrow && along >= start && along <= start + size) {
      const { position, least, most } = this.scroller();
      const unitsPerPixel = travel > 0 ? (most - least) / travel : 0;
      return { move: (to) => scrollTo(this.scroller(), position + (to[this.axis] - point[this.axis]) * unitsPerPixel) };
    }
    const direction = along < start ? -1 : 1;
    const repeat = (): void => {
      const scroller = this.scroller();
      const thumb = this.thumb();
      const isShortOfFinger = direction < 0 ? along < thumb.start : along > thumb.start + thumb.size;
      if (isShortOfFinger)
        scrollTo(scroller, scroller.position + direction * (isOnArrow ? scroller.step : scroller.page));
    };
    repeat();
    return { repeat };
  }

  private thumb(): { start: number; size: number; travel: number } {
    const { position, least, most, page } = this.scroller();
    const track = this.length - 2 * this.arrow;
    const size = clamp((track * page) / (most - least + page || 1), Math.min(track / 2, this.breadth * 1.5), track);
    const travel = track - size;
    return { start: this.arrow + (most > least ? (travel * (position - least)) / (most - least) : 0), size, travel };
  }

  private part(start: number, size: number): Rect {
    const { area } = this;
    return this.axis === 'x'
      ? { ...area, x: area.x + start, width: size }
      : { ...area, y: area.y + start, height: size };
  }
}
