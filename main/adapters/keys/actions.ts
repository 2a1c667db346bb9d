/** The actions of a keypad's keys: a named key, text, or holding an object. */
import type { KeyInput } from '../../scene/contract';

const FUNCTION_KEYS = Array.from({ length: 12 }, (_, index) => [`f${index + 1}`, `F${index + 1}`] as const);

/** The names that station files and steps give keys, and the DOM's. */
const NAMED_KEYS = new Map<string, string>([
  ['up', 'ArrowUp'],
  ['down', 'ArrowDown'],
  ['left', 'ArrowLeft'],
  ['right', 'ArrowRight'],
  ['tab', 'Tab'],
  ['backtab', 'Tab'],
  ['enter', 'Enter'],
  ['escape', 'Escape'],
  ['backspace', 'Backspace'],
  ['delete', 'Delete'],
  ['home', 'Home'],
  ['end', 'End'],
  ['pageup', 'PageUp'],
  ['pagedown', 'PageDown'],
  ...FUNCTION_KEYS,
]);

export const KEY_NAMES = [...NAMED_KEYS.keys()];

export type Key = Omit<KeyInput, 'kind' | 'phase'>;

export function keyCalled(name: string): Key {
  return { key: NAMED_KEYS.get(name) ?? name, ...(name === 'backtab' && { shift: true }) };
}

/** The keys that type a control character. */
const CONTROL_KEYS = new Map([
  ['\n', 'Enter'],
  ['\r', 'Enter'],
  ['\t', 'Tab'],
  ['\b', 'Backspace'],
  ['\x1b', 'Escape'],
]);

/** Exactly one field is given. */
export interface KeyAction {
  readonly key?: string;
  readonly text?: string;
  readonly select?: string;
}

/** The part of a panel that takes a keypad's actions. */
export interface KeyTarget {
  input(input: KeyInput): void;
  hold(path: string): void;
  release(): void;
}

export class KeyActions {
  /** The panel holds one object at a time, so only the key that pressed last may release. */
  private holder?: KeyAction;

  constructor(private readonly target: KeyTarget) {}

  perform(action: KeyAction, phase: KeyInput['phase']): void {
    if (action.key !== undefined) {
      this.target.input({ kind: 'key', phase, ...keyCalled(action.key) });
    } else if (action.text !== undefined) {
      if (phase !== 'up') for (const character of action.text) this.type(character);
    } else if (action.select !== undefined && phase === 'down') {
      if (this.holder) this.target.release();
      this.holder = action;
      this.target.hold(action.select);
    } else if (phase === 'up' && this.holder === action) {
      this.holder = undefined;
      this.target.release();
    }
  }

  private type(character: string): void {
    const key = CONTROL_KEYS.get(character) ?? character;
    const shift = character !== character.toLowerCase();
    for (const phase of ['down', 'up'] as const)
      this.target.input({ kind: 'key', phase, key, ...(shift && { shift }) });
  }
}
