/** Gives new meanings to keys of a USB keypad, which the system takes for a keyboard. */
import type { KeyInput } from '../../scene/contract';
import type { KeyAction, KeyActions } from './actions';

/** The code is the DOM's name for the physical key (`NumpadAdd`), or else for its character (`+`). */
export interface MappedKey extends KeyAction {
  readonly code: string;
}

export class Keymap {
  /** By physical key, as Shift may change a key's character between press and release. */
  private readonly down = new Map<string, MappedKey>();

  constructor(
    private readonly keys: readonly MappedKey[],
    private readonly actions: KeyActions,
  ) {}

  /** Whether the key is mapped, and so must not reach the panel as it is. */
  takes(input: KeyInput): boolean {
    const physicalKey = input.code || input.key;
    const named = (name?: string): MappedKey | undefined => this.keys.find(({ code }) => code === name);
    const key = this.down.get(physicalKey) ?? named(input.code) ?? named(input.key);
    if (!key) return false;
    if (input.phase === 'up') this.down.delete(physicalKey);
    else this.down.set(physicalKey, key);
    this.actions.perform(key, input.phase);
    return true;
  }

  /** For a loss of focus, after which the system reports no release. */
  releaseAll(): void {
    for (const key of this.down.values()) this.actions.perform(key, 'up');
    this.down.clear();
  }
}
