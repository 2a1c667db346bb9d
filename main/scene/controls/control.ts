import { type Colour, isLight, rgbOf } from '../colours';
import type { KeyInput, Rect, Rgb, Shape } from '../contract';
import { SceneError } from '../error';
import type { Edits } from '../focus/edits';
import type { Axis, Scroller } from '../frame/scrolling';
import { between, type Bounds, contains, intersect, type Point, rectOf } from '../geometry';
import type { Gesture } from '../gesture';
import type { Layer } from '../layer';
import { type ColourPart, type Saved, SceneObject } from '../objects/object';
import type { Size } from '../objects/region';
import type { Font } from '../text/fonts';
import { type Theme, THEMES } from '../theme';
import type { Dialog } from './dialog';
import type { ControlOptions } from './options';
import type { Rows } from './rows';

export const CONTROL_FONT: Font = { family: 'sans', height: 14 };
export const CORNER = 5;
export const LONGEST_TEXT = 65_535;
/** The host's default colours, which a control reports until it is given others. */
export const [DEFAULT_BACKGROUND, DEFAULT_FOREGROUND] = [26, 27];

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

/** A rectangle that the operator works directly. All that can change in it is its `state`, which is plain data. */
export abstract class Control<State extends object = object> extends SceneObject {
  abstract state: State;
  override readonly isControl: boolean = true;
  override readonly hasFixedRank = true;
  /** False lets a kind stand in any region. */
  override readonly needsDialog: boolean = true;
  override readonly leadingColour = 'background';
  /** In the parent's units. */
  override size: Size = { width: 0, height: 0 };
  override options: ControlOptions = {};
  override foreground: Colour = DEFAULT_FOREGROUND;
  background: Colour = DEFAULT_BACKGROUND;
  /** The control goes back to this when its dialog stops being live. Absent while the dialog is not live. */
  private definition?: { readonly state: State; readonly enabled: boolean };
  private readonly spareIds = [this.stage.next(), this.stage.next()];

  protected abstract look(): Look;

  override get takesFocus(): boolean {
    return true;
  }

  /** The rows that scroll inside a list or a field. */
  protected get rows(): Rows | undefined {
    return undefined;
  }

  get dialog(): Dialog | undefined {
    return this.parent!.isDialog ? (this.parent as Dialog) : undefined;
  }

  get isLive(): boolean {
    return this.definition !== undefined;
  }

  override get isSelectable(): boolean {
    return super.isSelectable && (this.dialog?.isSelectable ?? true);
  }

  get hasFocus(): boolean {
    return this.stage.focus.object === this;
  }

  protected get edits(): Edits {
    return this.stage.focus.edits;
  }

  get area(): Rect {
    return rectOf(this.parent!.placement.mapping, this.footprint());
  }

  get font(): Font {
    return this.options.font ?? CONTROL_FONT;
  }

  /** The parent's theme, unless the control has a background of its own to suit. */
  override get theme(): Theme {
    if (this.background === DEFAULT_BACKGROUND) return this.parent!.theme ?? this.stage.theme;
    return isLight(rgbOf(this.background)) ? THEMES.light : THEMES.dark;
  }

  get ink(): Rgb {
    if (!this.isSelectable) return this.theme.disabled;
    return this.foreground === DEFAULT_FOREGROUND ? this.theme.text : rgbOf(this.foreground);
  }

  /** The background, if the program has given one. */
  get tint(): Rgb | undefined {
    return this.background === DEFAULT_BACKGROUND ? undefined : rgbOf(this.background);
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
    this.setLive(this.dialog?.isLive ?? true);
  }

  override scroller(axis: Axis): Scroller | undefined {
    return this.rows?.scroller(axis);
  }

  override grab(point: Point): Gesture | undefined {
    return this.rows?.grab(point);
  }

  override resize(size: Size): void {
    this.refuseNegative('size', size);
    this.size = size;
    this.modified();
  }

  setLive(isLive: boolean): void {
    if (isLive) this.definition ??= { state: structuredClone(this.state), enabled: this.enabled };
    else if (this.definition) {
      ({ state: this.state, enabled: this.enabled } = this.definition);
      this.definition = undefined;
      this.edits.forget(this);
    }
    this.repaint();
  }

  /** Changes the state that the control goes back to when its dialog stops being live. */
  redefine(change: (state: State) => void): void {
    if (this.definition) change(this.definition.state);
  }

  override isTypingAt(point: Point): boolean {
    return contains(this.area, point);
  }

  /** The state, for an inquiry, which fails while the dialog is not live. */
  live(): State {
    if (this.isLive) return this.state;
    throw new SceneError(
      `error getting value - window handle of object not found: ${this.parent!.name} is neither visible nor permanent`,
    );
  }

  /** Tells the program that the operator has worked the control. */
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

/** A control that shows a caption, and gives it as its text. */
export abstract class Captioned<State extends { text: string }> extends Control<State> {
  override get text(): string {
    return this.live().text;
  }

  override get caption(): string {
    return this.stage.captions.say(this.state.text);
  }

  override setText(text: string): void {
    this.state.text = checkedText(text);
    this.repaint();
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
