import { type Colour, WHITE } from '../colours';
import type { Rect } from '../contract';
import type { Drawing } from '../drawing/drawing';
import { SceneError } from '../error';
import type { SceneEvents } from '../events';
import type { Focus } from '../focus/focus';
import {
  type Bounds,
  enclose,
  floor,
  fromScreen,
  type Mapping,
  overlap,
  type Point,
  rectOf,
  toScreen,
} from '../geometry';
import { BOTTOM, type Layer } from '../layer';
import type { Templates } from '../menus/items';
import type { Language } from '../language';
import type { Font } from '../text/fonts';
import type { Theme } from '../theme';
import type { WidgetEvent } from '../widgets/view';
import type { Capabilities } from './capabilities';
import type { Desktop } from './desktop';
import type { Size } from './region';

/** The scene, as its objects see it. */
export interface Stage {
  /** Whether the program has no primary region. */
  readonly fullscreen: boolean;
  readonly title: string;
  /** How much larger than on a grid 480 high a thing must be to suit a finger. */
  readonly touchScale: number;
  /** The font of a textual region that names none. */
  readonly fixedFont: Font;
  readonly totals: { figures: number; characters: number; pixels: number };
  readonly theme: Theme;
  readonly desktop: Desktop;
  readonly language: Language;
  /** The language in which classic objects draw their captions. */
  readonly captions: Language;
  /** Whether the operator has a role. */
  permits(role: string): boolean;
  /** What lies below the grid of a program that has alarms or users, but no pages. */
  readonly strip?: SceneObject;
  /** The objects that hide what lies behind them. */
  readonly regions: ReadonlySet<SceneObject>;
  readonly templates: Templates;
  readonly focus: Focus;
  readonly events: SceneEvents;
  /** Hears what the operator does with widgets, tabs and the frame of pages. */
  widgetListener?: (event: WidgetEvent) => void;
  /** A number higher than any given before. */
  next(): number;
  repaint(object: SceneObject): void;
  /** Shows an object of the panel's own, which the program cannot name. */
  showOwn(object: SceneObject, parent?: SceneObject): void;
  delete(object: SceneObject): void;
  /** Makes the screen taller by so many pixels, at its top. */
  makeRoom(pixels: number): void;
}

/** Where an object is on the screen. A clip is absent when nothing can show. */
export interface Placement {
  readonly mapping: Mapping;
  /** Cuts off the object as a whole. */
  readonly outerClip?: Rect;
  /** Cuts off its contents and children. */
  readonly clip?: Rect;
}

export type Saved = Readonly<Record<string, unknown>>;
export type ColourPart = 'foreground' | 'background' | 'border';

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- Every capability is optional. */
export interface SceneObject extends Capabilities {}

export abstract class SceneObject {
  abstract readonly kind: string;
  /** Absent for the screen itself. */
  parent?: SceneObject;
  /** By name, in the order in which they came. */
  readonly children = new Map<string, SceneObject>();
  readonly classes = new Set<string>();
  /** The values that scripts have stored on the object. */
  readonly properties = new Map<string, { value: string | number | boolean }>();
  readonly drawing?: Drawing;
  /** True of popups and message boxes, which the program cannot name. */
  readonly isPanelsOwn: boolean = false;
  /** An opaque object hides whatever lies behind it from a touch, even while disabled. */
  readonly isOpaque: boolean = false;
  readonly canBeParent: boolean = false;
  readonly showsOwnLock: boolean = false;
  /** The part that a colour before the kind sets, in a definition. */
  readonly leadingColour: ColourPart = 'foreground';
  /** The children that no key or sense region may cover. */
  uncoverable?: Set<SceneObject>;
  /** The origin, or a viewport's lower left corner, in the parent's units. */
  x = 0;
  y = 0;
  enabled = true;
  visible = true;
  priority = 0;
  /** Orders siblings of one priority: the last one modified has the highest. */
  stamp: number;
  parameter = '';
  helpId = '';
  /** The roles that an operator needs to work it, or anything in it. */
  roles?: readonly string[];
  foreground: Colour = WHITE;
  deleted = false;
  /** The outermost layer. */
  readonly layerId: number;
  private cachedPlacement?: Placement;
  private cachedPath?: string;

  constructor(
    readonly stage: Stage,
    readonly name: string,
  ) {
    this.stamp = this.layerId = stage.next();
  }

  /** The object's layers, outer ones first. */
  abstract layers(): Layer[];

  /** The displayed rectangle in which a touch selects the object. */
  abstract senseport(): Rect | undefined;

  /** The layer that the children lie in. */
  get innerLayerId(): number {
    return this.layerId;
  }

  get showsChildren(): boolean {
    return true;
  }

  /** Whether the object must be repainted when a child moves, as scroll bars must. */
  get followsChildren(): boolean {
    return false;
  }

  get cursor(): Point {
    if (!this.drawing) throw this.lacks('cursor');
    return this.drawing.cursor;
  }

  get text(): string {
    throw this.lacks('text');
  }

  /** The middle of the contents. */
  get middle(): Point {
    const { left = 0, bottom = 0, right = 0, top = 0 } = this.extent() ?? {};
    return { x: (Math.round(left) + Math.round(right)) / 2, y: (Math.round(bottom) + Math.round(top)) / 2 };
  }

  /** The object's rectangle on the screen, as if nothing clipped it. */
  get wholeArea(): Rect | undefined {
    const bounds = this.footprint();
    return bounds && rectOf(this.parent!.placement.mapping, bounds);
  }

  get ancestry(): string {
    return this.parent?.path ?? '';
  }

  /** The names from its outermost parent down to its own, parted by slashes. */
  get path(): string {
    if (!this.parent) return '';
    return (this.cachedPath ??= this.ancestry ? `${this.ancestry}/${this.name}` : this.name);
  }

  get isShown(): boolean {
    return this.visible && !this.deleted && (!this.parent || (this.parent.showsChildren && this.parent.isShown));
  }

  /** False greys the object. A kind with reasons of its own to refuse the operator adds them here. */
  get isSelectable(): boolean {
    return this.enabled && (this.stage.fullscreen || (this.parent?.isSelectable ?? true));
  }

  /** Enough for scrolling and for working a frame, which a disabled object allows. */
  get isReachable(): boolean {
    return this.isShown && !this.stage.focus.isLockedOut(this);
  }

  /** The first role that guards the object and that the operator lacks. */
  get lackedRole(): string | undefined {
    return this.roles?.find((role) => !this.stage.permits(role)) ?? this.parent?.lackedRole;
  }

  get isLocked(): boolean {
    return this.lackedRole !== undefined;
  }

  /** Whether no modal box locks it out, as none may the alarms. */
  get ignoresBoxes(): boolean {
    return this.parent?.ignoresBoxes ?? false;
  }

  /** The one gate: whether the operator may work the object now, by touch, by key or by name. */
  get isOperable(): boolean {
    return this.isReachable && this.isSelectable && !this.isLocked;
  }

  isWithin(other: SceneObject): boolean {
    return this === other || (this.parent?.isWithin(other) ?? false);
  }

  get placement(): Placement {
    return (this.cachedPlacement ??= this.place());
  }

  /** The rectangle around its contents and children, in its own units. */
  extent(): Bounds | undefined {
    let bounds = this.drawing?.bounds(this.placement.mapping);
    for (const child of this.children.values()) bounds = enclose(bounds, child.footprint());
    return bounds;
  }

  /** `xcoord` and `ycoord` for a point of the screen. */
  coordinatesAt(point: Point): Point {
    const { x, y } = fromScreen(this.placement.mapping, point);
    return { x: floor(x), y: floor(y) };
  }

  colourOf(part: ColourPart): Colour {
    if (part !== 'foreground') throw this.lacks(part);
    return this.foreground;
  }

  setColour(part: ColourPart, colour: Colour): void {
    if (part !== 'foreground') throw this.lacks(part);
    this.foreground = colour;
    this.modified();
  }

  setVisible(visible: boolean): void {
    if (visible !== this.visible) this.displaced();
    this.visible = visible;
    if (visible) this.modified();
  }

  setEnabled(enabled: boolean): void {
    if (enabled === this.enabled) return;
    this.enabled = enabled;
    this.selectabilityChanged();
  }

  moveTo(x: number, y: number): void {
    this.x = x;
    this.y = y;
    this.displaced();
    this.modified();
  }

  /** Empties the contents, and leaves the children. */
  clear(): void {
    this.drawing?.clear();
    this.modified();
  }

  repaint(): void {
    this.stage.repaint(this);
  }

  /** Repaints the object, on top of its siblings of the same priority. */
  modified(): void {
    this.stamp = this.stage.next();
    this.stage.repaint(this);
  }

  /** Repaints the object and its descendants, whose places or paths have changed. */
  displaced(): void {
    this.cachedPlacement = this.cachedPath = undefined;
    this.stage.repaint(this);
    for (const child of this.children.values()) child.displaced();
  }

  lacks(what: string): SceneError {
    return new SceneError(
      `${this.name} is ${/^[aeiou]/.test(this.kind) ? 'an' : 'a'} ${this.kind}, which has no ${what}`,
    );
  }

  /** The object as plain JSON. The keys are a stored format: add to them, but do not rename them. */
  save(): Saved {
    const { x, y, enabled, visible, priority, parameter, helpId, foreground } = this;
    const attributes = { x, y, enabled, visible, priority, parameter, helpId, foreground };
    if (this.roles) Object.assign(attributes, { roles: this.roles });
    return { ...attributes, properties: structuredClone([...this.properties]), drawing: this.drawing?.save() };
  }

  restore({ drawing, properties = [], ...attributes }: Saved): void {
    for (const [name, cell] of properties as [string, { value: string }][]) this.properties.set(name, cell);
    Object.assign(this, attributes);
    this.drawing?.restore(drawing as ReturnType<Drawing['save']>);
    this.displaced();
  }

  protected refuseNegative(what: string, { width, height }: Size): void {
    if (width < 0 || height < 0) throw new SceneError(`the ${what} of ${this.name} cannot be ${width} by ${height}`);
  }

  protected selectabilityChanged(): void {
    for (const child of this.children.values()) child.selectabilityChanged();
  }

  protected place(): Placement {
    const { mapping, clip } = this.parent!.placement;
    return { mapping: { ...mapping, ...toScreen(mapping, this) }, outerClip: clip, clip };
  }

  /** The object's part of its parent's extent, in the parent's units. */
  protected footprint(): Bounds | undefined {
    const own = this.extent();
    const { x, y } = this;
    return own && { left: own.left + x, bottom: own.bottom + y, right: own.right + x, top: own.top + y };
  }

  /** The place of the outermost layer among those of the object's siblings. */
  protected stacking(): Pick<Layer, 'id' | 'parent' | 'priority' | 'stamp'> {
    return { id: this.layerId, parent: this.parent!.innerLayerId, priority: this.rank, stamp: this.stamp };
  }

  /** The priority by which the object is stacked. */
  get rank(): number {
    const dialogs = this.isOpaque ? undefined : this.parent?.uncoverable;
    const overlaps = (dialog: SceneObject): boolean => dialog.visible && overlap(dialog.senseport(), this.senseport());
    return dialogs && [...dialogs].some(overlaps) ? this.priority + 2 * BOTTOM : this.priority;
  }
}
