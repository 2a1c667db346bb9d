/** What the operator works: the window's pointer and keys, keypads, and standard input when there is no window. */
import type { Readable } from 'node:stream';
import type { Adapter } from '../../adapters/adapter';
import { keyboardAdapter } from '../../adapters/keyboard';
import { KeyActions } from '../../adapters/keys/actions';
import { Keymap } from '../../adapters/keys/keymap';
import { Keypad } from '../../adapters/keys/keypad';
import { Wedge, type WedgeSettings } from '../../adapters/keys/wedge';
import { Link } from '../../adapters/link';
import { KEYBOARD } from '../../language/program';
import type { KeypadTable } from '../../project/settings/schema';
import type { Input, KeyInput } from '../../scene/contract';
import { ignore } from '../../system/waiting';
import { Connection } from './connection';
import { keypadRoute } from './routes';
import type { StationParts } from './switchboard';
import { wire } from './wiring';

/** What a key event counts for in the driver's inbox, in characters. */
const EVENT_SIZE = 64;

export class InputDevices {
  private readonly actions: KeyActions;
  private readonly keymap: Keymap;
  private readonly keypads: Keypad[] = [];
  private readonly links: { close(): Promise<void> }[] = [];
  /** In the order in which they see key events. */
  private readonly wedges = new Map<WedgeSettings, Wedge>();

  constructor(private readonly parts: StationParts) {
    const { settings, driver, stimuli, status } = parts;
    const hold = (path: string): void => {
      const failure = stimuli.hold(path);
      if (failure !== undefined) status.warn('keypad', failure);
    };
    this.actions = new KeyActions({
      input: (input) => this.post(input),
      hold(path) {
        if (!parts.cover?.isModal) driver.post(() => hold(path), EVENT_SIZE);
      },
      release: () => driver.post(() => stimuli.release(), EVENT_SIZE),
    });
    this.keymap = new Keymap(settings.station.keyboard.keys, this.actions);
  }

  openKeypads(): void {
    for (const [name, table] of Object.entries(this.parts.settings.station.keypads)) this.openKeypad(name, table);
  }

  openKeyboard(input: Readable): void {
    const { driver, stimuli } = this.parts;
    const wiring = { adapter: keyboardAdapter(input), policy: { outputLimit: 0 }, framing: { encoding: 'utf-8' } };
    const receive = (text: string): void => stimuli.receive(KEYBOARD, text);
    this.links.push(
      new Connection(wiring, driver, { receive, changed: ignore, down: ignore, up: ignore, warn: ignore }),
    );
  }

  wedge(settings: WedgeSettings): Adapter {
    const next = this.wedges.size + 1;
    const wedge = this.wedges.get(settings) ?? new Wedge(settings, (input) => this.key(input, next));
    this.wedges.set(settings, wedge);
    return wedge.adapter;
  }

  input(input: Input): void {
    if (input.kind === 'key') {
      this.key(input, 0);
      return;
    }
    if (input.kind === 'blur') this.releaseKeyboard();
    this.post(input);
  }

  /** Lets go of whatever is held, so that a motor that is being jogged gets its stop command. */
  async close(): Promise<void> {
    for (const keypad of this.keypads) keypad.reset();
    this.input({ kind: 'blur' });
    await Promise.all(this.links.map((link) => link.close()));
  }

  private key(input: KeyInput, stage: number): void {
    const wedge = [...this.wedges.values()][stage];
    if (wedge) wedge.input(input);
    else if (!this.keymap.takes(input)) this.post(input);
  }

  private post(input: Input): void {
    const { cover, driver, stimuli } = this.parts;
    if (!cover?.takes(input)) driver.post(() => stimuli.input(input), EVENT_SIZE);
  }

  private releaseKeyboard(): void {
    for (const wedge of this.wedges.values()) wedge.flush();
    this.keymap.releaseAll();
  }

  private openKeypad(name: string, table: KeypadTable): void {
    const { settings, driver, status } = this.parts;
    const keypad = new Keypad(table, this.actions);
    const { adapter, policy } = wire(keypadRoute(table, settings), 'bytes', this.parts.surroundings(name, true));
    this.keypads.push(keypad);
    this.links.push(
      new Link(adapter, policy, {
        up: () => status.up(name),
        down(failure) {
          keypad.reset();
          status.down(name, failure);
        },
        data(bytes) {
          status.heard(name);
          keypad.receive(bytes);
          return driver.room();
        },
      }),
    );
  }
}
