/** Every IPC channel between the main process and the renderer, with what it carries. */
import type { Input, Patch } from '../scene/contract';

export interface ToRenderer {
  patch: Patch;
  /** Asks whether an idle page is still running. The preload script, which shares its thread, answers `alive`. */
  pulse: undefined;
}

export interface FromRenderer {
  /** The page has started, and holds nothing. */
  ready: undefined;
  /** The last patch is on the screen, so the next may come. */
  drawn: undefined;
  alive: undefined;
  input: Input;
  /** Something was left out, for this reason. */
  warning: string;
  /** The page cannot go on, for this reason, and must be loaded again. */
  failed: string;
  /** Of the fault that is about to be reported. */
  stack: string;
}

/** All that the preload script gives the page. */
export interface Bridge {
  onPatch(listener: (patch: Patch) => void): void;
  send<Channel extends keyof FromRenderer>(channel: Channel, message: FromRenderer[Channel]): void;
}

export const PATCH_CHANNEL = 'patch' satisfies keyof ToRenderer;
export const PULSE_CHANNEL = 'pulse' satisfies keyof ToRenderer;
export const RENDERER_CHANNELS: readonly (keyof FromRenderer)[] = [
  'ready',
  'drawn',
  'alive',
  'input',
  'warning',
  'failed',
  'stack',
];
