import { BLACK, type Colour, isLight, rgbOf, WHITE } from '../colours';
import type { Rect, Rgb, Shape } from '../contract';
import { Frame, type FrameOptions } from '../frame/frame';
import { grabFrame } from '../frame/gestures';
import type { Axis, Scroller } from '../frame/scrolling';
import { fromScreen, intersect, type Point } from '../geometry';
import type { Gesture } from '../gesture';
import { BOTTOM, type Layer } from '../layer';
import { ActiveBar, actionBarHeight, actionBarShapes } from '../menus/action-bar';
import type { MenuItem, SavedItem } from '../menus/items';
import { type Theme, THEMES } from '../theme';
import type { ColourPart, Saved, SceneObject } from './object';
import { Region, type Size } from './region';

export type WindowState = 'restored' | 'maximized' | 'minimized';

/** A region with a background, and room for a frame around its viewport. */
export abstract class FramedRegion extends Region {
  override readonly isOpaque = true;
  override readonly leadingColour = 'background';
  primary = false;
  background: Colour = BLACK;
  border: Colour = WHITE;
  borderShown = false;
  frameOptions: FrameOptions = {};
  override windowState: WindowState = 'restored';
  /** The region's own copies of the menu templates that it names. */
  actionBar?: MenuItem;
  popupMenu?: MenuItem;
  /** The position and size from before the region was maximized. */
  private restoredPlace?: Point & Size;
  private heldPart?: string;
  private readonly contentLayerId = this.stage.next();

  /** The shapes inside the viewport. */
  protected abstract contents(): Pick<Layer, 'shapes' | 'picture'>;

  override get innerLayerId(): number {
    return this.contentLayerId;
  }

  override get showsChildren(): boolean {
    return this.windowState !== 'minimized';
  }

  override get followsChildren(): boolean {
    return this.frameOptions.scrollBars !== undefined;
  }

  override get rank(): number {
    return this.primary ? BOTTOM : this.priority;
  }

  /** A frame is light or dark, to go with what it surrounds. */
  override get theme(): Theme {
    return isLight(rgbOf(this.background)) ? THEMES.light : THEMES.dark;
  }

  get backdrop(): Rgb {
    return rgbOf(this.background);
  }

  get borderRgb(): Rgb {
    return rgbOf(this.border);
  }

  /** Absent without a title bar. Frame buttons need a bar, which then gets the program's name. */
  get title(): string | undefined {
    const { title, closes, minimizes, maximizes } = this.frameOptions;
    if (title !== undefined) return this.stage.captions.say(title);
    return (closes ?? minimizes ?? maximizes) ? this.stage.title : undefined;
  }

  /** The pixels between the viewport and the title bar. */
  get headroom(): number {
    return this.actionBar ? actionBarHeight(this.stage) : 0;
  }

  override get text(): string {
    return this.frameOptions.title ?? '';
  }

  override setText(text: string): void {
    this.frameOptions.title = text;
    this.stage.repaint(this);
  }

  /** A border's colour is negative while the border is hidden. */
  override colourOf(part: ColourPart): Colour {
    return part === 'border' && !this.borderShown ? -this.border : this[part];
  }

  override setColour(part: ColourPart, colour: Colour): void {
    this[part] = colour;
    if (part === 'border') this.borderShown = true;
    this.modified();
  }

  /** The items of its action bar and its popup menu. */
  *items(): Generator<MenuItem> {
    for (const menu of [this.actionBar, this.popupMenu]) if (menu) yield* menu.all();
  }

  override defined(): void {
    this.showActionBar();
  }

  /** A frame may lie off the screen, but an operator cannot do without the primary region's action bar. */
  showActionBar(): void {
    if (this.primary && this.actionBar) this.stage.makeRoom(Math.ceil(-new Frame(this).inner.y));
  }

  showBorder(shown: boolean): void {
    this.borderShown = shown;
    this.modified();
  }

  showHeld(part: string | undefined): void {
    this.heldPart = part;
    this.stage.repaint(this);
  }

  /** The operator has pressed Close. What happens is up to the program. */
  close(): void {
    this.stage.events.raise(this, 'close');
  }

  setWindowState(state: WindowState): void {
    const before = this.restoredPlace ?? { x: this.x, y: this.y, ...this.size };
    this.windowState = state;
    if (state === 'maximized') {
      this.restoredPlace = before;
      this.occupy(this.wholeParent());
    } else if (state === 'restored' && this.restoredPlace) {
      this.restoredPlace = undefined;
      this.occupy(before);
    }
    this.reshaped();
  }

  override scroller(axis: Axis): Scroller | undefined {
    const bar = this.frameOptions.scrollBars?.[axis];
    if (!bar) return undefined;
    const { sign, step, ...range } = this.scrollRange(axis);
    const position = sign * this.windowPosition[axis];
    return {
      ...range,
      position,
      // The program may have put the window beyond the contents.
      least: Math.min(range.least, position),
      most: Math.max(range.most, position),
      step: Math.max(1, bar.step ?? step),
      moveTo: (wanted) => {
        const delta = { x: 0, y: 0, [axis]: sign * (wanted - position) };
        this.moveWindowTo({ ...this.windowPosition, [axis]: sign * wanted || 0 });
        this.stage.events.raise(this, axis === 'x' ? 'hscroll' : 'vscroll', delta);
      },
    };
  }

  override grab(point: Point): Gesture | undefined {
    const item = this.isSelectable && this.showsChildren ? ActiveBar.itemAt(this, point) : undefined;
    if (!item) return grabFrame(this, new Frame(this), point);
    ActiveBar.enter(this, item);
    return {};
  }

  override senseport(): Rect | undefined {
    if (this.windowState === 'minimized' && !this.frameOptions.minimizes) return undefined;
    return intersect(new Frame(this).outer, this.placement.outerClip);
  }

  layers(): Layer[] {
    const { viewport } = this;
    const isSeen = this.senseport() !== undefined;
    const isOpen = isSeen && this.windowState !== 'minimized';
    const backdrop: Shape[] = isSeen ? new Frame(this).shapes(this.heldPart) : [];
    if (isOpen) backdrop.push({ kind: 'box', ...viewport, fill: this.backdrop });
    if (isOpen && this.actionBar) backdrop.push(...actionBarShapes(this));
    const inner = { id: this.contentLayerId, parent: this.layerId, priority: 0, stamp: 0 };
    return [
      { ...this.stacking(), shapes: backdrop },
      isOpen
        ? { ...inner, clip: viewport, ...this.contents() }
        : { ...inner, clip: { ...viewport, width: 0, height: 0 }, shapes: [] },
    ];
  }

  override save(): Saved {
    const { primary, background, border, borderShown, frameOptions, windowState, restoredPlace } = this;
    const attributes = { primary, background, border, borderShown, frameOptions, windowState, restoredPlace };
    const menus = { actionBar: this.actionBar?.save(), popupMenu: this.popupMenu?.save() };
    return { ...super.save(), ...structuredClone(attributes), ...menus };
  }

  override restore({ actionBar, popupMenu, ...attributes }: Saved): void {
    const copy = (saved: unknown): MenuItem | undefined =>
      saved ? this.stage.templates.restore(saved as SavedItem) : undefined;
    super.restore({ ...attributes, actionBar: copy(actionBar), popupMenu: copy(popupMenu) });
  }

  /** How far the window can go over the contents. `sign` turns a window position into one that grows downward. */
  protected scrollRange(axis: Axis): Omit<Scroller, 'position' | 'moveTo'> & { readonly sign: number } {
    const { left = 0, bottom = 0, right = 0, top = 0 } = this.extent() ?? {};
    const { mapping } = this.placement;
    const page = Math.round(axis === 'x' ? this.windowSize.width : this.windowSize.height);
    const [low, high] = axis === 'x' ? [left, right] : [bottom, top];
    const [least, most] = [Math.floor(Math.min(0, low)), Math.ceil(Math.max(0, high - page))];
    const shared = { page, step: Math.round(page / 10) };
    return axis === 'x'
      ? { ...shared, least, most, sign: 1, pixelsPerUnit: mapping.scaleX }
      : { ...shared, least: -most, most: -least, sign: -1, pixelsPerUnit: mapping.scaleY };
  }

  private occupy({ x, y, width, height }: Point & Size): void {
    this.resize({ width, height });
    this.moveTo(x, y);
  }

  /** The viewport with which the frame just fills the parent. */
  private wholeParent(): Point & Size {
    const { parent, viewport } = this;
    const { outer } = new Frame(this);
    const room = parent instanceof Region ? parent.viewport : (parent!.senseport() ?? outer);
    const own = (x: number, y: number): Point => fromScreen(this.outerMapping, { x, y });
    const low = own(
      room.x + viewport.x - outer.x,
      room.y + room.height - (outer.y + outer.height - viewport.y - viewport.height),
    );
    const high = own(
      room.x + room.width - (outer.x + outer.width - viewport.x - viewport.width),
      room.y + viewport.y - outer.y,
    );
    const whole = (value: number): number => (Number.isFinite(value) ? Math.round(value) : 0);
    return {
      x: whole(low.x),
      y: whole(low.y),
      width: Math.max(0, whole(high.x - low.x)),
      height: Math.max(0, whole(high.y - low.y)),
    };
  }
}

export const framedAmong = (objects: Iterable<SceneObject | undefined>): FramedRegion[] =>
  [...objects].filter((each) => each instanceof FramedRegion);

/** The nearest region, from this object outward, that has a popup menu. */
export function popupMenuOwner(object: SceneObject | undefined): FramedRegion | undefined {
  if (!object?.isSelectable) return undefined;
  return object instanceof FramedRegion && object.popupMenu ? object : popupMenuOwner(object.parent);
}
