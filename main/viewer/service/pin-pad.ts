import { PIN_LENGTH } from '../../project/settings/pin';
import type { PinGuard } from '../../records/pin-guard';
import type { KeyInput, Rect } from '../../scene/contract';
import type { Overlay } from '../screens/overlay';
import { Page } from '../screens/page';
import { type Button, BUTTON_HEIGHT, columnsOf, GAP, LOOK, MARGIN, type SheetPen, sans } from '../screens/pen';

const COLUMN = 340;
const KEY_HEIGHT = 84;
const PAD_HEIGHT = 4 * KEY_HEIGHT + 3 * GAP;
const DOT = { size: 14, pitch: 24 };

export interface PinPadEvents {
  answered(isRight: boolean): void;
  cancelled(): void;
}

export class PinPad extends Page {
  private pin = '';
  private state: 'typing' | 'checking' | 'wrong' = 'typing';

  constructor(
    overlay: Overlay,
    private readonly guard: PinGuard,
    private readonly events: PinPadEvents,
  ) {
    super(overlay);
    this.focus = '5';
  }

  protected override cancel(): void {
    this.events.cancelled();
  }

  protected override key(input: KeyInput): void {
    if (/^\d$/.test(input.key) || input.key === 'Backspace') {
      if (input.phase !== 'down') return;
      this.edit(input.key === 'Backspace' ? this.pin.slice(0, -1) : this.pin + input.key);
      this.focus = 'OK';
    } else super.key(input);
  }

  protected paint(pen: SheetPen): void {
    const isWide = pen.width > pen.height;
    const middle = { x: pen.width / 2, y: pen.height / 2 };
    const pad = isWide
      ? { x: middle.x + MARGIN, y: middle.y - PAD_HEIGHT / 2 }
      : { x: middle.x - COLUMN / 2, y: middle.y - PAD_HEIGHT / 2 + 70 };
    const words = isWide ? { x: middle.x - MARGIN - COLUMN, y: pad.y } : { x: pad.x, y: pad.y - 210 };
    const strip = (drop: number, height: number): Rect => ({ x: words.x, y: words.y + drop, width: COLUMN, height });
    const seconds = this.state === 'checking' ? 0 : Math.ceil(this.guard.waitMs / 1000);
    const wait = seconds > 120 ? `${Math.ceil(seconds / 60)} min` : `${seconds} s`;
    const remarks = [this.state === 'wrong' && 'That PIN is wrong.', seconds > 0 && `Try again in ${wait}.`];

    pen.text('Service', strip(0, 40), sans(32, true), LOOK.text);
    pen.text('Enter the PIN. The panel keeps running.', strip(44, 24), sans(17), LOOK.faint);
    pen.box(strip(KEY_HEIGHT + GAP, 64), { fill: LOOK.field, stroke: LOOK.outline }, 10);
    for (let index = 0; index < this.pin.length; index++) {
      const x = words.x + COLUMN / 2 + (index - (this.pin.length - 1) / 2) * DOT.pitch - DOT.size / 2;
      const y = words.y + KEY_HEIGHT + GAP + 32 - DOT.size / 2;
      pen.box({ x, y, width: DOT.size, height: DOT.size }, { fill: LOOK.text }, DOT.size / 2);
    }
    pen.text(remarks.filter(Boolean).join(' '), strip(168, 26), sans(17, true), LOOK.danger);

    const digit = (label: string): Button => ({ label, act: () => this.edit(this.pin + label) });
    const rows: Button[][] = [
      ...['123', '456', '789'].map((row) => [...row].map(digit)),
      [
        { label: 'Delete', act: () => this.edit(this.pin.slice(0, -1)) },
        digit('0'),
        { label: 'OK', look: this.isReady ? 'main' : 'idle', act: () => void this.submit() },
      ],
    ];
    rows.forEach((keys, row) => {
      const places = columnsOf({ ...pad, y: pad.y + row * (KEY_HEIGHT + GAP), width: COLUMN, height: KEY_HEIGHT }, 3);
      keys.forEach((key, column) => pen.button(key, places[column]!, sans(key.label.length > 1 ? 20 : 32, true)));
    });
    const y = pad.y + PAD_HEIGHT + (isWide ? -BUTTON_HEIGHT : 2 * GAP);
    pen.button({ label: 'Cancel', act: () => this.cancel() }, { ...strip(0, BUTTON_HEIGHT), y });
  }

  private get isReady(): boolean {
    return this.pin.length >= PIN_LENGTH.least && this.state !== 'checking' && this.guard.waitMs === 0;
  }

  private edit(pin: string): void {
    if (this.state === 'checking') return;
    this.pin = pin.slice(0, PIN_LENGTH.most);
    this.state = 'typing';
  }

  private async submit(): Promise<void> {
    if (!this.isReady) return;
    this.state = 'checking';
    const isRight = await this.guard.admits(this.pin);
    this.pin = '';
    this.state = isRight ? 'typing' : 'wrong';
    this.events.answered(isRight);
  }
}
