import type { Rect, Shape } from '../contract';
import { glyph } from '../frame/glyphs';
import { type Axis, type Scroller, scrollTo } from '../frame/scrolling';
import { clamp, contains, type Point } from '../geometry';
import type { Gesture } from '../gesture';
import { shorten } from '../text/fonts';
import { mix, wash } from '../theme';
import { cut, inset } from '../widgets/areas';
import { Container } from '../widgets/container';
import { sans, textWidth, twoLineWidth } from '../widgets/lettering';
import { SIGN_ROOM, type Sketch } from '../widgets/sketch';
import { stylesFor } from '../widgets/style';
import type { Widget } from '../widgets/widget';
import { FramePart } from './frame-part';
import type { Pages } from './pages';
import { share, sum } from './sharing';

/** In fingers. */
const NARROWEST = 1.7;

/** A tab has its page's name. With `isLocked` in its view it shows a lock, and does not open the page. */
export class Tab extends FramePart<Pages> {
  readonly kind = 'tab';

  override get text(): string {
    return this.view.label;
  }

  override get shownTexts(): readonly string[] {
    return [this.text];
  }

  /** The ring lies inside, as the tabs reach the edge of the display. */
  override ringShapes(): Shape[] {
    const { style, theme } = this;
    return [
      {
        kind: 'box',
        ...inset(this.area, 2),
        radius: style.radius,
        stroke: theme.text,
        thickness: Math.round(3 * style.scale),
      },
    ];
  }

  protected override work(): void {
    this.owner.show(this.name);
    this.tell({ kind: 'page', name: this.name });
  }

  protected draw(sketch: Sketch, area: Rect): void {
    const { theme, style } = sketch;
    const isCurrent = this.owner.current === this.name;
    const fill = this.isPressed
      ? mix(theme.card, theme.accent, 0.2)
      : isCurrent
        ? wash(theme, theme.accent)
        : undefined;
    if (fill !== undefined) sketch.box(area, { fill }, 0);
    if (isCurrent) sketch.box(cut(area, 'top', sketch.line(3))[0], { fill: theme.accent }, 0);
    // A tab that is half scrolled away shortens its title, or the edge would cut through a letter.
    const shown = this.senseport() ?? area;
    const room = inset(shown, style.padding / 2, sketch.line(3));
    const font = sans(style.label, isCurrent);
    if (room.width < style.label * 2) return;
    sketch.text(shown.width < area.width - 1 ? shorten(font, this.view.label, room.width) : this.view.label, room, {
      font,
      ink: !this.isSelectable ? theme.disabled : this.isPressed ? theme.text : isCurrent ? theme.accent : theme.muted,
      align: 'center',
      sign: this.view.isLocked ? 'lock' : undefined,
    });
  }
}

/** The tabs, along the bottom, where the hand that works them hides nothing. Too many of them scroll sideways. */
export class TabBar extends Container {
  readonly kind = 'tab bar';
  readonly tabs = new Map<string, Tab>();
  private left = 0;
  /** The width of all the tabs, and of each of the arrows that stand at the ends if that is too much. */
  private breadth = 0;
  private arrow = 0;

  override get scroll(): Point {
    return { x: this.left, y: 0 };
  }

  layOut(): void {
    const [style] = stylesFor(this.stage.desktop.senseport());
    const { finger, padding, label } = style;
    const tabs = [...this.tabs.values()];
    const widthsBy = (measure: typeof textWidth): number[] =>
      tabs.map(({ view }) => {
        const wanted = measure(sans(label, true), view.label) + 2 * padding + (view.isLocked ? label * SIGN_ROOM : 0);
        return Math.ceil(clamp(wanted, finger * NARROWEST, Math.max(finger * NARROWEST, this.area.width - 2 * finger)));
      });
    const whole = widthsBy(textWidth);
    const least = sum(whole) <= this.area.width ? whole : widthsBy(twoLineWidth);
    this.arrow = sum(least) > this.area.width ? finger : 0;
    const widths = share(
      Math.max(this.area.width, sum(least)),
      least,
      tabs.map(() => 1),
    );
    this.breadth = sum(widths);
    const { view } = this;
    const start = view.x;
    tabs.forEach((tab, index) => {
      const x = Math.round(start + sum(widths.slice(0, index)));
      tab.cell = { style, area: { ...view, x, width: Math.round(start + sum(widths.slice(0, index + 1))) - x } };
    });
    this.moveView(clamp(this.left, 0, this.scroller('x')?.most ?? 0));
  }

  override scroller(axis: Axis): Scroller | undefined {
    const { width: page } = this.view;
    if (axis === 'y' || this.arrow === 0) return undefined;
    const moveTo = (left: number): void => this.moveView(left);
    return {
      position: this.left,
      least: 0,
      most: Math.ceil(this.breadth - page),
      page,
      step: page,
      pixelsPerUnit: 1,
      moveTo,
    };
  }

  override grab(point: Point): Gesture | undefined {
    if (contains(this.view, point)) return undefined;
    scrollTo(this.scroller('x'), this.left + Math.sign(point.x - this.view.x) * this.view.width * 0.7);
    return {};
  }

  override bringIntoView({ cell }: Widget): void {
    if (cell) scrollTo(this.scroller('x'), cell.area.x + cell.area.width / 2 - this.view.x - this.view.width / 2);
  }

  protected override get view(): Rect {
    return inset(this.area, this.arrow, 0);
  }

  protected backdrop(): Shape[] {
    const { theme } = this.stage;
    const { area, arrow, left } = this;
    const shapes: Shape[] = [{ kind: 'box', ...area, fill: theme.card }];
    const scroller = this.scroller('x');
    if (!scroller) return shapes;
    const end = (side: 'left' | 'right', hasMore: boolean): Shape =>
      glyph(side, cut(area, side, arrow)[0], hasMore ? theme.accent : theme.rule, 0.34);
    return [...shapes, end('left', left > 0), end('right', left < scroller.most)];
  }

  private moveView(left: number): void {
    this.left = left;
    this.displaced();
  }
}
