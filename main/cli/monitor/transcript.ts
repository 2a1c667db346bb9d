/** Gathers the pieces in which bytes pass into lines that a person can read, in order with all else that happens. */
import type { Drop } from '../../adapters/damage';
import { hexOf } from '../../adapters/frames/hex';
import { type Direction, showBytes } from '../../records/logs/traffic';
import type { Sign, View } from './views';

const PAUSE_MS = 50;
const BYTES_IN_A_LINE = { hex: 16, text: 256 };

export class Transcript {
  private run?: { readonly direction: Direction; readonly time: Date; bytes: Buffer };
  private droppedBytes = 0;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly view: View,
    private readonly form: 'hex' | 'text',
  ) {}

  passed(direction: Direction, bytes: Buffer): void {
    if (this.run?.direction !== direction) this.flush();
    for (let rest = bytes; rest.length > 0;) {
      const run = (this.run ??= { direction, time: new Date(), bytes: Buffer.alloc(0) });
      const room = BYTES_IN_A_LINE[this.form] - run.bytes.length;
      const lineEnd = (this.form === 'text' && rest.indexOf('\n') + 1) || Infinity;
      const length = Math.min(room, lineEnd);
      run.bytes = Buffer.concat([run.bytes, rest.subarray(0, length)]);
      if (length <= rest.length) this.flushRun();
      rest = rest.subarray(length);
    }
    this.flushSoon();
  }

  dropped({ bytes, damage }: Drop): void {
    if (damage !== undefined) this.line('!', damage);
    this.droppedBytes += bytes;
    this.flushSoon();
  }

  line(sign: Sign, text: string): void {
    this.flush();
    this.view.line(sign, text);
  }

  flush(): void {
    clearTimeout(this.timer);
    this.flushRun();
    if (this.droppedBytes > 0)
      this.view.line('!', `dropped ${this.droppedBytes} ${this.droppedBytes > 1 ? 'bytes' : 'byte'}`);
    this.droppedBytes = 0;
  }

  private flushSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.flush(), PAUSE_MS);
  }

  private flushRun(): void {
    if (!this.run) return;
    const { direction, bytes, time } = this.run;
    this.run = undefined;
    this.view.line(direction === 'sent' ? '>' : '<', this.form === 'hex' ? hexOf(bytes) : showBytes(bytes), time);
  }
}
