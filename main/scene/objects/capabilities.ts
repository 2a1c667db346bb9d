import type { KeyInput, Rect, Shape } from '../contract';
import type { ControlOptions } from '../controls/options';
import type { Axis, Scroller } from '../frame/scrolling';
import type { Point } from '../geometry';
import type { Gesture } from '../gesture';
import type { Theme } from '../theme';
import type { WindowState } from './framed-region';
import type { Size } from './region';

export type Arrival = 'touch' | 'tab' | 'arrow';

/** The part of its contents that a region, a list or a table shows. */
export interface ContentWindow {
  readonly position: Point;
  readonly size: Size;
  readonly moveTo: (position: Point) => void;
}

/** The optional members by which an object says what it can do. The runtime asks for these, never for a class. */
export interface Capabilities {
  /** A control handles its own touches and keys. A touch on any other object selects that object or an ancestor. */
  readonly isControl?: boolean;
  readonly isDialog?: boolean;
  readonly isPopup?: boolean;
  readonly needsDialog?: boolean;
  /** The panel stacks the object, so a program cannot change its priority. */
  readonly hasFixedRank?: boolean;
  readonly theme?: Theme;

  // Touches
  /** Takes a touch on a frame or a scroll bar, which selects nothing. */
  grab?(point: Point): Gesture | undefined;
  scroller?(axis: Axis): Scroller | undefined;
  /** Follows a touch for as long as it lasts. Without a gesture, the touch goes to `press`. */
  hold?(point: Point): Gesture | undefined;
  /** A drag works the control, and does not scroll the region around it. */
  readonly takesDrags?: boolean;
  /** Gives whether the program's response is to be taken. */
  press?(point: Point): boolean;
  pressSecondary?(point: Point): void;
  /** A button looks pressed while it is held, and Enter presses it. */
  readonly isButton?: boolean;
  /** A key presses the button without moving the focus, so that typing can go on. */
  readonly isPressedFromAfar?: boolean;

  // The focus and keys. `key` and `confirm` give whether they have used the key.
  readonly takesFocus?: boolean;
  /** In a dialog, the mnemonic of the caption works the control. */
  readonly caption?: string;
  /** A focus ring of the object's own. */
  ringShapes?(): Shape[];
  arrive?(how: Arrival): void;
  key?(input: KeyInput): boolean;
  /** Enter, while the focus ring is on the control. */
  confirm?(): boolean;
  /** The arrows that the control keeps, so that the ring must leave by the other pair. */
  readonly arrowsUsed?: Axis;
  /** The on-screen keys that the control needs now. They do not cover `typingArea`. */
  readonly keysWanted?: 'numbers' | 'letters' | 'lines';
  readonly typingArea?: Rect;
  isTypingAt?(point: Point): boolean;
  /** Ends an edit. A bad value gives `false`, and a complaint unless `quietly`. */
  finish?(quietly: boolean): boolean;
  /** Cancels an edit, as Escape and a cancel button do. */
  abandon?(): void;
  /** While this holds, `Edits` keeps unprompted changes from the control. */
  readonly isBeingEdited?: boolean;
  /** Called between responses while the control has the focus, to follow what the program has done to it. */
  catchUp?(): void;
  beforeMenuChoice?(): void;

  // The steps `enter` and `pick`. Lines count from 0.
  retype?(text: string): void;
  pick?(line: number): void;
  readonly lineCount?: number;

  // Definitions, statements and inquiries
  readonly options?: ControlOptions;
  /** The object's definition, or its restoration from a saved program, is complete. */
  defined?(): void;
  readonly size?: Size;
  resize?(size: Size): void;
  /** Takes the first size, where that differs from a `resize`. */
  defineSize?(size: Size): void;
  readonly window?: ContentWindow;
  readonly windowState?: WindowState;
  setText?(text: string): void;
  readonly isChecked?: boolean;
  setChecked?(checked: boolean): void;
  setRange?(low: number, high: number): void;
  addEntries?(entries: readonly string[]): void;
  selectAll?(selected: boolean): void;
  /** Throws if `clear` or `change ... to` may not empty the object now. */
  beforeErase?(): void;
  /** `xcoord` and `ycoord` after an event that is no selection. */
  pointOf?(event: string): Point;
}
