/** A scanner that poses as a keyboard. A scan is recognised by being typed faster than a person can. */
import type { KeyInput } from '../../scene/contract';
import { type Adapter, closedFailure } from '../adapter';
import { Mailbox } from '../reading';
import { asOnUsKeyboard } from './us-layout';

export interface WedgeSettings {
  /** Both are stripped. Enter counts as a line feed. Without a suffix, a scan ends at its first pause. */
  readonly prefix: string;
  readonly suffix: string;
  /** The longest pause within a scan. */
  readonly gapMs: number;
  /** The fewest characters of a scan, without its prefix and suffix. */
  readonly shortest: number;
  /** The keyboard that the scanner poses as. With `us`, keys are read by their place, whatever the system's layout. */
  readonly layout: 'system' | 'us';
}

const LONGEST_SCAN = 8192;
const TYPED = new Map([
  ['Enter', '\n'],
  ['Tab', '\t'],
  ['Escape', '\x1b'],
]);
const MODIFIERS = new Set(['Shift', 'Control', 'Alt', 'AltGraph', 'CapsLock', 'NumLock', 'Dead']);

/** Scanners type STX, ETX and GS1's separator as Ctrl+B, Ctrl+C and Ctrl+]. Windows reports AltGr as Ctrl+Alt. */
function characterOf({ key, control, alt }: KeyInput): string | undefined {
  if (Array.from(key).length !== 1) return TYPED.get(key);
  return control && !alt && /[@-_a-z]/.test(key) ? String.fromCharCode(key.charCodeAt(0) & 0x1f) : key;
}

const physicalKeyOf = ({ code, key }: KeyInput): string => code || key.toLowerCase();
const isComposed = ({ code, key }: KeyInput): boolean => !code && Array.from(key).length === 1;

const withLineFeeds = (mark: string): string => mark.replace(/\r\n?/g, '\n');

export class Wedge {
  private readonly prefix: string;
  private readonly suffix: string;
  private scans?: Mailbox;
  /** Events that are held back until they prove to be a scan or a person's typing, and their text. */
  private held: KeyInput[] = [];
  private text = '';
  private timer?: NodeJS.Timeout;
  /** Keys of a finished scan whose release is still to come. */
  private readonly unreleased = new Set<string>();
  private scannedAt = -Infinity;
  /** Until when the system may still compose characters from dead keys that have been read by their place. */
  private composingUntil = -Infinity;

  /** `pass` gets, in order, every event that is not part of a scan. */
  constructor(
    private readonly settings: WedgeSettings,
    private readonly pass: (input: KeyInput) => void,
  ) {
    this.prefix = withLineFeeds(settings.prefix);
    this.suffix = withLineFeeds(settings.suffix);
  }

  /** Each scan is a line. While the link is closed, scans are dropped rather than typed into the panel. */
  readonly adapter: Adapter = () => {
    const scans = (this.scans = new Mailbox());
    return Promise.resolve({
      read: scans.read,
      write: () => Promise.resolve(),
      close() {
        scans.end(closedFailure());
        return Promise.resolve();
      },
    });
  };

  input(input: KeyInput): void {
    if (input.phase === 'up' && this.unreleased.delete(physicalKeyOf(input))) return;
    if (isComposed(input) && performance.now() < this.composingUntil) {
      // A person's typing needs the composed character, and a scan has had its keys already.
      if (this.held.length > 0) this.held.push(input);
      return;
    }
    const read = this.settings.layout === 'us' ? asOnUsKeyboard(input) : input;
    const character = input.phase === 'down' ? characterOf(read) : undefined;
    if (input.key === 'Dead' && character !== undefined) this.composingUntil = performance.now() + this.settings.gapMs;
    if (character !== undefined) this.type(input, character);
    else if (this.held.length > 0 && (input.phase === 'up' || MODIFIERS.has(input.key))) {
      this.held.push(input);
      // The keystrokes of one character together may take longer than the gap.
      if (input.key === 'Dead') this.awaitNextKey();
    } else {
      this.flush();
      this.pass(input);
    }
  }

  /** Delivers the held events as a scan, or passes them on as typing, as at a pause. */
  flush(): void {
    if (this.suffix === '' && this.deliver()) return;
    this.composingUntil = -Infinity;
    for (const input of this.takeHeld()) this.pass(input);
  }

  private type(input: KeyInput, character: string): void {
    const { prefix, suffix, settings } = this;
    if (this.text === '' && character === '\n' && performance.now() - this.scannedAt < settings.gapMs) {
      // The second half of CR LF.
      this.scannedAt = -Infinity;
      this.unreleased.add(physicalKeyOf(input));
      return;
    }
    const fits = (text: string): boolean => text.startsWith(prefix) || prefix.startsWith(text);
    if (!fits(this.text + character) || this.text.length > LONGEST_SCAN) this.flush();
    this.held.push(input);
    this.text += character;
    const isEnded = suffix !== '' && this.text.slice(prefix.length).endsWith(suffix);
    if (isEnded && this.deliver()) return;
    if (isEnded || !fits(this.text)) {
      this.flush();
      return;
    }
    this.awaitNextKey();
  }

  private awaitNextKey(): void {
    clearTimeout(this.timer);
    // After a stall timers run before waiting events do, so those get one more turn.
    const timer = setTimeout(() => setImmediate(() => this.timer === timer && this.flush()), this.settings.gapMs);
    this.timer = timer;
  }

  private deliver(): boolean {
    const scan = this.text.slice(this.prefix.length, this.text.length - this.suffix.length);
    if (scan.length < this.settings.shortest) return false;
    for (const input of this.takeHeld()) {
      if (input.phase !== 'up') this.unreleased.add(physicalKeyOf(input));
      // The release of a key that was down before the scan began.
      else if (!this.unreleased.delete(physicalKeyOf(input))) this.pass(input);
    }
    this.scannedAt = performance.now();
    this.scans?.push(Buffer.from(`${scan.replace(/\n$/, '')}\n`));
    return true;
  }

  private takeHeld(): KeyInput[] {
    const { held } = this;
    clearTimeout(this.timer);
    this.held = [];
    this.text = '';
    this.timer = undefined;
    return held;
  }
}
