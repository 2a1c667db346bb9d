import type { KeyInput, Rect, Shape } from '../contract';
import { SceneError } from '../error';
import type { Axis } from '../frame/scrolling';
import { centreOf, clamp, grow, type Point } from '../geometry';
import type { Gesture } from '../gesture';
import { Control, CORNER, type Look } from './control';
import { isWholeNumber, wholeNumberIn } from './spin-button';

const MOST_TICKS = 2000;
const TRACK = 6;

interface SliderState {
  low: number;
  high: number;
  value: number;
  /** The length of the tick at each value, in pixels. */
  ticks: [value: number, length: number][];
}

/** A slider that is `readonly` is a gauge. */
export class Slider extends Control<SliderState> {
  readonly kind = 'slider';
  override readonly takesDrags = true;
  state: SliderState = { low: 0, high: 100, value: 0, ticks: [] };

  override isBeingEdited = false;

  override get text(): string {
    return String(this.live().value);
  }

  override get takesFocus(): boolean {
    return !this.options.readonly;
  }

  override get arrowsUsed(): Axis {
    return this.options.vertical ? 'y' : 'x';
  }

  /** 1 if values grow rightward or downward on the screen, and otherwise -1. */
  private get direction(): number {
    const { vertical, home } = this.options;
    return (vertical ? home === 'top' : home !== 'right') ? 1 : -1;
  }

  /** The middle of the track, half its length, and the radius of the thumb. */
  private get track(): { middle: Point; reach: number; radius: number } {
    const { area } = this;
    const [length, breadth] = this.options.vertical ? [area.height, area.width] : [area.width, area.height];
    const radius = clamp(breadth / 2 - 2, 3, 12);
    return { middle: centreOf(area), reach: Math.max(1, length / 2 - radius - 2), radius };
  }

  override setRange(low: number, high: number): void {
    Object.assign(this.state, { low: Math.min(low, high), high: Math.max(low, high) });
    this.slideTo(this.state.value);
    this.edits.offer(this, () => this.slideTo(this.state.low));
  }

  addTicks(every: number, length: number, from = this.state.low, to = this.state.high): void {
    if (every < 1) throw new SceneError(`there cannot be a tick every ${every}`);
    if (this.state.ticks.length + (to - from) / every > MOST_TICKS)
      throw new SceneError(`a slider may have at most ${MOST_TICKS} ticks`);
    for (let value = from; value <= to; value += every) this.state.ticks.push([value, length]);
    this.repaint();
  }

  override setText(text: string): void {
    this.edits.offer(this, () => this.slideTo(wholeNumberIn(text)));
  }

  override retype(text: string): void {
    if (isWholeNumber(text)) this.step(wholeNumberIn(text) - this.state.value);
    else this.edits.refuse(this, 'Enter a whole number.');
  }

  override clear(): void {
    // A slider has nothing that can be emptied.
  }

  /** The thumb jumps to the finger and follows it. A cancelled touch puts it back. */
  override hold(point: Point): Gesture {
    if (this.options.readonly) return {};
    const before = this.state.value;
    const move = (to: Point): void => this.slideTo(this.valueAt(to));
    move(point);
    this.isBeingEdited = true;
    return {
      move,
      end: (lifted) => {
        this.isBeingEdited = false;
        this.slideTo(before);
        // The finger's value is news if it differs from the program's latest.
        this.edits.cancel(this);
        if (lifted) this.step(this.valueAt(lifted) - this.state.value);
      },
    };
  }

  override pressSecondary(point: Point): void {
    this.step(Math.sign(this.valueAt(point) - this.state.value));
  }

  override key({ key }: KeyInput): boolean {
    const { direction, options, state } = this;
    const span = state.high - state.low;
    const page = Math.max(1, Math.round(span / 10));
    const arrows = options.vertical
      ? { ArrowUp: -direction, ArrowDown: direction }
      : { ArrowLeft: -direction, ArrowRight: direction };
    const step = new Map(
      Object.entries<number | undefined>({ ...arrows, PageUp: page, PageDown: -page, Home: -span, End: span }),
    ).get(key);
    if (step !== undefined) this.step(step);
    return step !== undefined;
  }

  protected look(): Look {
    const { theme, state, options, isSelectable } = this;
    const { radius } = this.track;
    const strong = isSelectable ? theme.accent : theme.disabled;
    const breadth = options.readonly ? Math.min(2 * radius, 14) : TRACK;
    const side = (options.scaleSide ?? (options.vertical ? 'right' : 'top')).match(/top|left/) ? -1 : 1;
    const face: Shape[] = [
      {
        kind: 'box',
        ...this.stretch(state.low, state.high, -breadth / 2, breadth / 2, breadth / 2),
        radius: breadth / 2,
        fill: theme.pressed,
      },
      {
        kind: 'box',
        ...this.stretch(state.low, state.value, -breadth / 2, breadth / 2, breadth / 2),
        radius: breadth / 2,
        fill: strong,
      },
      ...state.ticks
        .filter(([value]) => value >= state.low && value <= state.high)
        .map(([value, length]): Shape => {
          const [near, far] = [breadth / 2 + 3, breadth / 2 + 3 + Math.max(1, length)];
          return { kind: 'box', ...this.stretch(value, value, side * near, side * far, 0.5), fill: theme.outline };
        }),
    ];
    const thumb = this.stretch(state.value, state.value, -radius, radius, radius);
    if (!options.readonly) face.push({ kind: 'ellipse', ...thumb, fill: strong, stroke: theme.field, thickness: 2 });
    const outline: Shape[] = this.hasFocus
      ? [{ kind: 'box', ...grow(this.area, 1), radius: CORNER, stroke: theme.accent }]
      : [];
    return { face: outline, inside: { clip: this.area, shapes: face } };
  }

  /** The rectangle between two values, lengthened by `cap` at both ends, and between two offsets across the track. */
  private stretch(from: number, to: number, near: number, far: number, cap: number): Rect {
    const { middle, reach } = this.track;
    const { low, high } = this.state;
    const [a, b] = [from, to].map(
      (value) => this.direction * reach * (high > low ? (2 * (value - low)) / (high - low) - 1 : -1),
    ) as [number, number];
    const start = Math.min(a, b) - cap;
    const length = Math.abs(b - a) + 2 * cap;
    const offset = Math.min(near, far);
    const breadth = Math.abs(far - near);
    return this.options.vertical
      ? { x: middle.x + offset, y: middle.y + start, width: breadth, height: length }
      : { x: middle.x + start, y: middle.y + offset, width: length, height: breadth };
  }

  private valueAt(point: Point): number {
    const { middle, reach } = this.track;
    const { low, high } = this.state;
    const axis = this.arrowsUsed;
    return Math.round(low + ((high - low) * (1 + (this.direction * (point[axis] - middle[axis])) / reach)) / 2);
  }

  private slideTo(value: number): void {
    this.state.value = clamp(value, this.state.low, this.state.high);
    this.repaint();
  }

  private step(by: number): void {
    const before = this.state.value;
    if (!this.options.readonly) this.slideTo(before + by);
    if (this.state.value === before) return;
    this.edits.accept(this);
    this.respond();
  }
}
