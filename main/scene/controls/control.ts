import { type Colour, isLight, rgbOf } from '../colours';
import type { KeyInput, Rect, Rgb, Shape } from '../contract';
import { SceneError } from '../error';
import type { Axis } from '../frame/scrolling';
import { between, type Bounds, contains, intersect, type Point, rectOf } from '../geometry';
import type { Gesture } from '../gesture';
import type { Layer } from '../layer';
import { type ColourPart, type Saved, SceneObject } from '../objects/object';
import type { Size } from '../objects/region';
import type { Font } from '../text/fonts';
import { type Theme, THEMES } from '../theme';
import type { Dialog } from './dialog';
import type { ControlOptions } from './options';

export const CONTROL_FONT: Font = { family: 'sans', height: 14 };
export const CORNER = 5;
export const LONGEST_TEXT = 65_535;
/** The host's default colours, which a control reports until it is given others. */
export const [DEFAULT_BACKGROUND, DEFAULT_FOREGROUND] = [26, 27];

export type Arrival = 'touch' | 'tab' | 'arrow';

interface Clipped {
  readonly clip: Rect;
  readonly shapes: readonly Shape[];
}

/** Up to two clipped parts lie over the face. */
export interface Look {
  readonly face: readonly Shape[];
  readonly inside?: Clipped;
  readonly beneath?: Clipped;
}

/** `spareIds` are those of the clipped parts. */
export function layersOf(
  { face, inside, beneath }: Look,
  outer: Omit<Layer, 'shapes'>,
  spareIds: readonly number[],
): Layer[] {
  const parts = [inside, beneath].flatMap((part, index) =>
    part ? [{ id: spareIds[index]!, parent: outer.id, priority: 0, stamp: index, ...part }] : [],
  );
  return [{ ...outer, shapes: face }, ...parts];
}

/** What a list or a table shows, in columns and lines that count from 1. */
export interface ControlWindow {
  readonly position: Point;
  readonly size: Size;
  readonly moveTo: (position: Point) => void;
}

/** Something in a dialog. What the operator or the program changes in it is its `state`, which is plain data. */
export abstract class Control<State extends object = object> extends SceneObject {
  abstract state: State;
  /** In dialog units. */
  size: Size = { width: 0, height: 0 };
  options: ControlOptions = {};
  override foreground: Colour = DEFAULT_FOREGROUND;
  background: Colour = DEFAULT_BACKGROUND;
  /** What it goes back to when its dialog stops being live. Absent while the dialog is not. */
  private definition?: { readonly state: State; readonly enabled: boolean };
  private readonly spareIds = [this.stage.next(), this.stage.next()];

  protected abstract look(): Look;

  /** A touch that it follows for as long as it lasts. Without a gesture, the touch is a plain press. */
  hold?(point: Point): Gesture | undefined;
  /** Gives whether the touch selects it, as it would a key. */
  press?(point: Point): boolean;
  /** The right mouse button. */
  pressSecondary?(point: Point): void;
  /** Gives whether it has used the key. */
  key?(input: KeyInput): boolean;
  /** Enter, while the focus ring is on it. Gives whether it has used the key. */
  confirm?(): boolean;
  arrive?(how: Arrival): void;
  /** Ends an edit. It gives `false`, and tells the operator why unless `quietly`, if the value cannot be accepted. */
  finish?(quietly: boolean): boolean;
  /** The focus is leaving for a cancel button, so an edit that is under way counts for nothing. */
  abandon?(): void;
  setText?(text: string): void;

  get takesFocus(): boolean {
    return true;
  }

  /** The arrows that it uses itself, so that the focus can be sure to leave only by the other pair. */
  get arrowsUsed(): Axis | undefined {
    return undefined;
  }

  /** The on-screen keys that it needs now, if it can be typed in. */
  get keysWanted(): 'numbers' | 'letters' | 'lines' | undefined {
    return undefined;
  }

  get window(): ControlWindow {
    throw this.lacks('window');
  }

  /** The caption whose mnemonic works it. */
  get caption(): string {
    return '';
  }

  get dialog(): Dialog {
    return this.parent as Dialog;
  }

  get isLive(): boolean {
    return this.definition !== undefined;
  }

  override get isSelectable(): boolean {
    return this.enabled && this.dialog.isSelectable;
  }

  /** What the on-screen keys must not cover. */
  get typingArea(): Rect {
    return this.senseport() ?? this.area;
  }

  get hasFocus(): boolean {
    return this.stage.focus.object === this;
  }

  get area(): Rect {
    return rectOf(this.parent!.placement.mapping, this.footprint());
  }

  get font(): Font {
    return this.options.font ?? CONTROL_FONT;
  }

  /** That of its dialog, or the one that suits a background of its own. */
  get theme(): Theme {
    if (this.background === DEFAULT_BACKGROUND) return this.dialog.theme;
    return isLight(rgbOf(this.background)) ? THEMES.light : THEMES.dark;
  }

  get ink(): Rgb {
    if (!this.isSelectable) return this.theme.disabled;
    return this.foreground === DEFAULT_FOREGROUND ? this.theme.text : rgbOf(this.foreground);
  }

  /** Its own background, if it has been given one. */
  get tint(): Rgb | undefined {
    return this.background === DEFAULT_BACKGROUND ? undefined : rgbOf(this.background);
  }

  override get leadingColour(): ColourPart {
    return 'background';
  }

  override colourOf(part: ColourPart): Colour {
    if (part === 'border') throw this.lacks(part);
    return this[part];
  }

  override setColour(part: ColourPart, colour: Colour): void {
    if (part === 'border') throw this.lacks(part);
    this[part] = colour;
    this.modified();
  }

  override coordinatesAt(): Point {
    return { x: 0, y: 0 };
  }

  override clear(): void {
    this.setText?.('');
  }

  override defined(): void {
    this.setLive(this.dialog.isLive);
  }

  resize(size: Size): void {
    if (size.width < 0 || size.height < 0)
      throw new SceneError(`the size of ${this.name} cannot be ${size.width} by ${size.height}`);
    this.size = size;
    this.modified();
  }

  setLive(isLive: boolean): void {
    if (isLive) this.definition ??= { state: structuredClone(this.state), enabled: this.enabled };
    else if (this.definition) {
      ({ state: this.state, enabled: this.enabled } = this.definition);
      this.definition = undefined;
    }
    this.repaint();
  }

  /** Changes what it will go back to. */
  redefine(change: (state: State) => void): void {
    if (this.definition) change(this.definition.state);
  }

  /** Whether a touch there is for typing, and so calls for the on-screen keys. */
  isTypingAt(point: Point): boolean {
    return contains(this.area, point);
  }

  /** Its state, for an inquiry. */
  live(): State {
    if (this.isLive) return this.state;
    throw new SceneError(
      `error getting value - window handle of object not found: ${this.parent!.name} is neither visible nor permanent`,
    );
  }

  repaint(): void {
    this.stage.repaint(this);
  }

  /** Tells the program that the operator has worked it. */
  respond(at?: Point): void {
    this.repaint();
    this.stage.events.select(this, at);
  }

  senseport(): Rect | undefined {
    return intersect(this.area, this.placement.clip);
  }

  layers(): Layer[] {
    return layersOf(this.look(), this.stacking(), this.spareIds);
  }

  override save(): Saved {
    const { size, options, background, state, definition } = this;
    return { ...super.save(), ...structuredClone({ size, options, background, state, definition }) };
  }

  protected override selectabilityChanged(): void {
    this.repaint();
  }

  protected override footprint(): Bounds {
    return between(this.x, this.y, this.x + this.size.width, this.y + this.size.height);
  }

  /** The sunken area of a field or a list. */
  protected well(area: Rect, isFaulty = false): Shape {
    const { theme, hasFocus, isSelectable } = this;
    const stroke = isFaulty ? theme.danger : hasFocus ? theme.accent : isSelectable ? theme.outline : theme.rule;
    const fill = this.tint ?? (isSelectable ? theme.field : theme.surface);
    return { kind: 'box', ...area, radius: CORNER, fill, stroke, thickness: hasFocus || isFaulty ? 2 : 1 };
  }
}

export function checkedText(text: string): string {
  if (text.length <= LONGEST_TEXT) return text;
  throw new SceneError(`the text of a control may have at most ${LONGEST_TEXT} characters`);
}

/** The character that a key types. With both Control and Alt it is a third-level one, as AltGr gives. */
export function characterOf({ key, control = false, alt = false }: KeyInput): string | undefined {
  return control === alt && /^\P{Cc}$/u.test(key) ? key : undefined;
}
