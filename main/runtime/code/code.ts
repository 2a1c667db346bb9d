/** The executor's code: closures in which every name is already resolved, over explicit frames. */
import type { Span } from '../../language/source';
import type { Value } from '../../language/values';
import type { Cell } from '../storage';

/** One run of a body. As its place is data, it can be parked at any instruction. */
export interface Frame {
  readonly code: Code;
  pc: number;
  /** Parameters and locals. The responses of a block share those of the frame that is parked at it. */
  readonly cells: readonly Cell[];
  /** Values that a statement keeps between its instructions, such as a loop's limit. */
  readonly temporaries: unknown[];
  readonly caller?: Frame;
  /** A pattern's draft, or a message handler's receipt. */
  readonly subject?: unknown;
  readonly depth: number;
}

export type Evaluator<Result = Value> = (frame: Frame) => Result;

/** Gives the index of the next instruction, or `DIVERTED`. */
export type Instruction = Evaluator<number>;

/** Says that control has left the frame, whose `pc` is stored if it is to go on later. */
export const DIVERTED = -1;

export interface Label {
  pc: number;
}

export interface Code {
  readonly instructions: Instruction[];
  /** For each instruction: its place in the source, and where to go on after an error in it. */
  readonly origins: { readonly at: Span; readonly recovery: Label }[];
  /** Outer loops come first. A counted one is bound to end. */
  readonly loops: { readonly at: Span; readonly start: number; readonly end: Label; readonly isCounted: boolean }[];
}

export function newFrame(code: Code, cells: readonly Cell[], caller?: Frame, subject?: unknown): Frame {
  return { code, pc: 0, cells, temporaries: [], caller, subject, depth: caller ? caller.depth + 1 : 0 };
}
