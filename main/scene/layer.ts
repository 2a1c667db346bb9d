import type { Picture, Rect, Shape } from './contract';

/** The shapes of an object, or an overlay, in one of the renderer's layers. */
export interface Layer {
  readonly id: number;
  readonly parent: number;
  readonly priority: number;
  readonly stamp: number;
  readonly clip?: Rect;
  /** If this is the same array as last time, it may only have grown. */
  readonly shapes: readonly Shape[];
  /** The picture that the shapes show. */
  readonly picture?: { readonly id: number; readonly picture: Picture };
}

export const SCREEN_LAYER = 0;

/** Below and above every priority that a program can give. */
export const BOTTOM = -(2 ** 31) - 1;
export const TOP = 2 ** 31;
