/** Turns keys into what the station file says they mean: keypads, a remapped keyboard, scanners, and standard input. */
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
import type { OperatorAction } from '../../runtime/input/double-taps';
import type { Input, KeyInput } from '../../scene/contract';
import { ignore } from '../../system/waiting';
import type { StationParts } from '../parts';
import { connect } from './connection';
import { keypadRoute } from './routes';
import { wire } from './wiring';

export class InputDevices {
  private readonly actions: KeyActions;
  private readonly keymap: Keymap;
  private readonly keypads: Keypad[] = [];
  private readonly links: Pick<Link, 'close'>[] = [];
  /** In the order in which they see key events. */
  private readonly wedges = new Map<WedgeSettings, Wedge>();

  /** `operated` gets every action of the operator's that is not a scan. */
  constructor(
    private readonly parts: StationParts,
    private readonly operated: (action: OperatorAction) => void,
  ) {
    this.actions = new KeyActions({
      input: operated,
      hold: (path) => operated({ kind: 'hold', path }),
      release: () => operated({ kind: 'release' }),
    });
    this.keymap = new Keymap(parts.settings.station.keyboard.keys, this.actions);
  }

  openKeypads(): void {
    for (const [name, table] of Object.entries(this.parts.settings.station.keypads)) this.openKeypad(name, table);
  }

  openKeyboard(input: Readable): void {
    const { driver, stimuli } = this.parts;
    const wiring = { adapter: keyboardAdapter(input), policy: { outputLimit: 0 }, framing: { encoding: 'utf-8' } };
    const receive = (text: string): void => stimuli.receive(KEYBOARD, text);
    this.links.push(connect(wiring, driver, { receive, opened: ignore, changed: ignore, warn: ignore }));
  }

  wedge(settings: WedgeSettings): Adapter {
    const next = this.wedges.size + 1;
    const wedge = this.wedges.get(settings) ?? new Wedge(settings, (input) => this.key(input, next));
    this.wedges.set(settings, wedge);
    return wedge.adapter;
  }

  /** A key of the window's, or the loss of its focus, after which no release will be reported. */
  input(input: Extract<Input, { kind: 'key' | 'blur' }>): void {
    if (input.kind === 'key') this.key(input, 0);
    else {
      for (const wedge of this.wedges.values()) wedge.flush();
      this.keymap.releaseAll();
      this.operated(input);
    }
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
    else if (!this.keymap.takes(input)) this.operated(input);
  }

  private openKeypad(name: string, table: KeypadTable): void {
    const { settings, driver, links } = this.parts;
    const state = links.of(name);
    const keypad = new Keypad(table, this.actions);
    const { adapter, policy } = wire(keypadRoute(table, settings), 'bytes', this.parts.surroundings(name, true));
    this.keypads.push(keypad);
    this.links.push(
      new Link(adapter, policy, {
        up: () => state.change(() => 'a keypad takes no text'),
        down(failure) {
          keypad.reset();
          state.change(failure);
        },
        data(bytes) {
          state.heard();
          keypad.receive(bytes);
          return driver.room();
        },
      }),
    );
  }
}
