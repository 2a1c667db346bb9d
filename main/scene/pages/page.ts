import type { Rect, Shape } from '../contract';
import type { ScrollBar } from '../frame/scroll-bar';
import { type Axis, type Scroller, scrollTo } from '../frame/scrolling';
import { clamp, contains, grow, overlap, type Point } from '../geometry';
import type { Gesture } from '../gesture';
import type { Layer } from '../layer';
import { cut, inset } from '../widgets/areas';
import { Container } from '../widgets/container';
import { sans } from '../widgets/lettering';
import { gutterOf, gutterShapes, gutterWidth } from '../widgets/scroll-gutter';
import { Sketch } from '../widgets/sketch';
import { type Style, stylesFor } from '../widgets/style';
import type { Widget } from '../widgets/widget';
import { type Layout, type LayoutNode, layOutPage } from './layout';

/** Widgets of one kind get figures of one size, unless that would cost one more than this share of its own. */
const MOST_SHRINKING = 0.7;

function matchFigures(widgets: readonly Widget[]): void {
  const sizes = widgets.map((widget) => widget.figureSize);
  widgets.forEach((widget, index) => {
    const own = sizes[index] ?? 0;
    const near = sizes.filter(
      (size, other): size is number =>
        size !== undefined && widgets[other]!.figureKind === widget.figureKind && size >= own * MOST_SHRINKING,
    );
    widget.figureCap = Math.min(...near);
  });
}

/** One page: its widgets and its cards, which scroll if they cannot fit. */
export class Page extends Container {
  readonly kind = 'page';
  override readonly isShaded = true;
  nodes: readonly LayoutNode[] = [];
  private layout?: Layout;
  private top = 0;
  private cards?: Sketch;

  override get scroll(): Point {
    return { x: 0, y: this.top };
  }

  /** How far the page can scroll in all. */
  get overflow(): number {
    return this.layout ? this.layout.height + 2 * this.margin - this.area.height : 0;
  }

  override get stopsEverywhere(): boolean {
    return this.overflow > 0;
  }

  get shownTexts(): readonly string[] {
    return this.layout?.cards.map(({ title }) => title) ?? [];
  }

  /** A hidden page waits until it is shown. */
  layOut(): void {
    if (!this.visible || this.area.width === 0) return;
    const display = this.stage.desktop.senseport();
    const styles = stylesFor(display);
    const room = inset(this.area, this.margin);
    const nodes = this.nodes.map((node) => this.said(node));
    const within = (area: Rect, style: Style): Layout => layOutPage(nodes, area, style, display);
    const fitting = styles.find((style) => within(room, style).height <= room.height);
    const scrolling = styles.at(-2)!;
    const [, narrowed] = cut(room, 'right', gutterWidth(scrolling) - this.margin / 2);
    this.layout = fitting ? within(room, fitting) : within(narrowed, scrolling);
    for (const [widget, cell] of this.layout.cells) widget.cell = cell;
    matchFigures([...this.layout.cells.keys()]);
    this.moveView(clamp(this.top, 0, this.overflow));
  }

  override scroller(axis: Axis): Scroller | undefined {
    const { top: position, overflow: most, area } = this;
    if (axis === 'x' || most <= 0) return undefined;
    const moveTo = (top: number): void => this.moveView(top);
    return { position, least: 0, most, page: area.height, step: area.height / 2, pixelsPerUnit: 1, moveTo };
  }

  override grab(point: Point): Gesture | undefined {
    return this.gutter?.grab(point);
  }

  /** With the widget come the margin around it, and the title of a card that it stands first in. */
  override bringIntoView(widget: Widget): void {
    const { area: cell } = widget.cell!;
    const { cards, style } = this.layout!;
    const heading = cards.find(
      ({ area, titleArea }) => contains(area, cell) && cell.y - titleArea.y - titleArea.height < style.finger,
    );
    const from = (heading?.area.y ?? cell.y) - this.margin - this.area.y;
    const to = cell.y + cell.height + this.margin + style.padding - this.area.y - this.area.height;
    scrollTo(this.scroller('y'), Math.min(from, Math.max(this.top, to)));
  }

  protected backdrop(): Shape[] {
    const { gutter } = this;
    const { theme } = this.stage;
    return gutter ? gutterShapes(gutter, theme, theme.ground) : [];
  }

  protected override contents(): Pick<Layer, 'shapes'> {
    return { shapes: this.layout ? (this.cards ??= this.sketchCards(this.layout)).shapes : [] };
  }

  private get margin(): number {
    return stylesFor(this.stage.desktop.senseport())[0].gap;
  }

  private get gutter(): ScrollBar | undefined {
    return this.overflow > 0 ? gutterOf(this.area, this.layout!.style, () => this.scroller('y')!) : undefined;
  }

  /** With the titles of its cards in the operator's language. */
  private said(node: LayoutNode): LayoutNode {
    if (node.kind === 'widget') return node;
    const title = node.title && this.stage.language.say(node.title);
    return { ...node, title, nodes: node.nodes.map((each) => this.said(each)) };
  }

  private moveView(top: number): void {
    this.top = top;
    this.cards = undefined;
    this.displaced();
  }

  private sketchCards({ cards, style }: Layout): Sketch {
    const { theme } = this.stage;
    const sketch = new Sketch(theme, style);
    const scrolled = (area: Rect): Rect => ({ ...area, y: area.y - this.top });
    for (const { area, title, titleArea, isInCard } of cards) {
      if (!overlap(scrolled(area), grow(this.area, 1))) continue;
      sketch.box(scrolled(area), { fill: theme.card, stroke: isInCard ? theme.rule : undefined }, style.radius * 1.3);
      sketch.text(title, scrolled(titleArea), { font: sans(style.label, true), ink: theme.text, drop: 'top' });
    }
    return sketch;
  }
}
