/** Turns the bytes of a serial keypad or button box into presses and releases. */
import type { KeyAction, KeyActions } from './actions';

/** Codes have one character for each byte. A key without a release code is let go as soon as it is pressed. */
export interface KeypadKey extends KeyAction {
  readonly code: string;
  readonly release?: string;
}

export interface KeypadSettings {
  readonly keys: readonly KeypadKey[];
  readonly debounceMs: number;
}

/** The bytes of one code follow each other more closely than this. */
const SEQUENCE_GAP_MS = 100;

export class Keypad {
  private readonly codes: readonly string[];
  private pending = '';
  private sequenceTimer?: NodeJS.Timeout;
  /** Keys whose contacts are closed, and keys that are down for the panel. They differ during a bounce. */
  private readonly closed = new Set<KeypadKey>();
  private readonly down = new Set<KeypadKey>();
  /** Keys that have only just changed, and whose contacts may still be bouncing. */
  private readonly bouncing = new Map<KeypadKey, NodeJS.Timeout>();

  constructor(
    private readonly settings: KeypadSettings,
    private readonly actions: KeyActions,
  ) {
    const codes = settings.keys.flatMap(({ code, release }) => (release === undefined ? [code] : [code, release]));
    this.codes = codes.sort((a, b) => b.length - a.length);
  }

  receive(bytes: Buffer): void {
    clearTimeout(this.sequenceTimer);
    this.pending += bytes.toString('latin1');
    this.decode(false);
    if (this.pending !== '') this.sequenceTimer = setTimeout(() => this.decode(true), SEQUENCE_GAP_MS);
  }

  /** Releases the held keys of a keypad that has been lost. */
  reset(): void {
    for (const timer of [this.sequenceTimer, ...this.bouncing.values()]) clearTimeout(timer);
    for (const key of this.down) this.actions.perform(key, 'up');
    for (const keys of [this.closed, this.down, this.bouncing]) keys.clear();
    this.pending = '';
  }

  /** The longest code wins, so a lone ESC waits to see whether it begins an arrow. Unknown bytes are passed over. */
  private decode(hasPaused: boolean): void {
    const mayGrow = (code: string): boolean => code.length > this.pending.length && code.startsWith(this.pending);
    while (this.pending !== '' && (hasPaused || !this.codes.some(mayGrow))) {
      const found = this.codes.find((code) => this.pending.startsWith(code));
      this.pending = this.pending.slice(found?.length ?? 1);
      if (found !== undefined) this.take(found);
    }
  }

  private take(found: string): void {
    for (const key of this.settings.keys) {
      if (key.release === undefined) {
        if (key.code === found) this.tap(key);
      } else if (key.code === found || key.release === found) {
        if (key.code === found) this.closed.add(key);
        else this.closed.delete(key);
        this.follow(key);
      }
    }
  }

  private tap(key: KeypadKey): void {
    if (this.bouncing.has(key)) return;
    this.actions.perform(key, 'down');
    this.actions.perform(key, 'up');
    this.debounce(key);
  }

  /** Acts on the first edge at once, and looks again when the bouncing is over, so that no release is ever lost. */
  private follow(key: KeypadKey): void {
    if (this.bouncing.has(key) || this.closed.has(key) === this.down.has(key)) return;
    if (this.closed.has(key)) this.down.add(key);
    else this.down.delete(key);
    this.actions.perform(key, this.down.has(key) ? 'down' : 'up');
    this.debounce(key);
  }

  private debounce(key: KeypadKey): void {
    if (this.settings.debounceMs === 0) return;
    const recheck = (): void => {
      this.bouncing.delete(key);
      this.follow(key);
    };
    this.bouncing.set(key, setTimeout(recheck, this.settings.debounceMs));
  }
}
