import type { Point } from './geometry';

/** Follows one finger, from the moment that it lands until it lifts. */
export interface Gesture {
  move?(point: Point): void;
  /** Called again and again while the finger rests. */
  repeat?(): void;
  /** Whether the held object can no longer be worked. */
  isSpent?(): boolean;
  /** There is no point if the touch was cancelled. */
  end?(point?: Point): void;
}

/** In grid pixels: how far a finger may wander beyond something and still hold it. */
export const WANDER = 4;
