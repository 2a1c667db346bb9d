/** The border, title bar and scroll bars around a region's viewport: where they lie, and how they look. */
import type { Rect, Shape } from '../contract';
import { grow, unite } from '../geometry';
import type { FramedRegion } from '../objects/framed-region';
import { type Font, shorten, textShapes } from '../text/fonts';
import { glyph } from './glyphs';
import { ScrollBar } from './scroll-bar';
import { AXES, type Axis } from './scrolling';

/** The frame that a region's definition asks for. Plain data, as saved programs hold these options. */
export interface FrameOptions {
  title?: string;
  closes?: boolean;
  minimizes?: boolean;
  maximizes?: boolean;
  resizes?: boolean;
  /** Each scroll bar, with the step of its arrows if one is given. */
  scrollBars?: Partial<Record<Axis, { readonly step?: number }>>;
}

export type FrameButton = 'close' | 'maximize' | 'minimize' | 'restore';

/** These sizes are in pixels of a grid 480 high. A larger grid gets larger frames, as fingers stay the same size. */
const TITLE = 30;
const SCROLL_BAR = 26;
const SIZE_BORDER = 6;

/** Where the parts of a frame lie at one moment. */
export class Frame {
  readonly outer: Rect;
  readonly titleBar?: Rect;
  readonly buttons: { readonly does: FrameButton; readonly area: Rect }[] = [];
  readonly scrollBars: { readonly axis: Axis; readonly bar: ScrollBar }[] = [];
  /** The frame without its border. */
  readonly inner: Rect;
  private readonly edge: number;

  constructor(private readonly region: FramedRegion) {
    const { viewport, frameOptions: options, windowState, stage } = region;
    const titleHeight = Math.round(TITLE * stage.touchScale);
    const breadth = Math.round(SCROLL_BAR * stage.touchScale);
    const { x, y, width, height } = viewport;
    let body = viewport;
    for (const axis of AXES) {
      if (!options.scrollBars?.[axis]) continue;
      const area =
        axis === 'x' ? { x, y: y + height, width, height: breadth } : { x: x + width, y, width: breadth, height };
      body = unite(body, area)!;
      if (windowState !== 'minimized')
        this.scrollBars.push({ axis, bar: new ScrollBar(axis, area, () => region.scroller(axis)!) });
    }
    if (region.title !== undefined)
      this.titleBar = { x, y: y - region.headroom - titleHeight, width: body.width, height: titleHeight };
    else if (region.headroom > 0) body = unite(body, { ...body, y: y - region.headroom })!;
    this.inner = windowState === 'minimized' && this.titleBar ? this.titleBar : unite(body, this.titleBar)!;
    this.edge = !region.borderShown ? 0 : options.resizes ? Math.round(SIZE_BORDER * stage.touchScale) : 1;
    this.outer = grow(this.inner, this.edge);
    if (this.titleBar) this.placeButtons(this.titleBar);
  }

  /** `held` names the part that a finger is on. */
  shapes(held: string | undefined): Shape[] {
    const { region, titleBar, inner, outer, edge } = this;
    const { theme } = region;
    const shapes: Shape[] = [];
    if (titleBar ?? this.scrollBars.length > 1) shapes.push({ kind: 'box', ...inner, fill: theme.raised });
    if (edge > 0) shapes.push({ kind: 'box', ...outer, stroke: region.borderRgb, thickness: edge });
    for (const { axis, bar } of this.scrollBars) shapes.push(...bar.shapes(theme, held === axis));
    if (!titleBar) return shapes;
    const font: Font = { family: 'sans', height: Math.round(titleBar.height * 0.5), bold: true };
    const margin = titleBar.height / 3;
    const room = (this.buttons.at(-1)?.area.x ?? titleBar.x + titleBar.width) - titleBar.x - 2 * margin;
    const title = shorten(font, region.title!.replace(/\p{Cc}/gu, ' '), room);
    shapes.push(
      ...textShapes(font, title, titleBar.x + margin, titleBar.y + (titleBar.height - font.height) / 2, theme.text),
    );
    for (const { does, area } of this.buttons) {
      if (held === does) shapes.push({ kind: 'box', ...area, fill: theme.pressed });
      shapes.push(glyph(does, area, theme.text, 0.36));
    }
    return shapes;
  }

  /** Places the buttons from right to left. */
  private placeButtons(bar: Rect): void {
    const { frameOptions: options, windowState } = this.region;
    const wanted: (FrameButton | false | undefined)[] = [
      options.closes && 'close',
      options.maximizes && (windowState === 'maximized' ? 'restore' : 'maximize'),
      options.minimizes && (windowState === 'minimized' ? 'restore' : 'minimize'),
    ];
    const width = bar.height * 1.3;
    for (const does of wanted) {
      const x = bar.x + bar.width - (this.buttons.length + 1) * width;
      if (does && x >= bar.x) this.buttons.push({ does, area: { ...bar, x, width } });
    }
  }
}
