/** Removes from the input what an RS-485 adapter or an instrument sends back of the panel's own output. */
import type { Adapter, Channel } from './adapter';
import { DAMAGED_BYTE } from './damage';
import { TimedReader } from './reading';

export interface EchoSettings {
  /** The device's name in messages. */
  readonly name: string;
  /** Whether any line end may come back as any other, as from a device that is made for a terminal. */
  readonly isText: boolean;
  /** The time of one character on the serial line, or 0. */
  readonly characterMs: number;
  warn(message: string): void;
}

/** Texts here have one character for each byte. */
interface Awaited {
  readonly text: string;
  /** When its last character has left. */
  readonly leftAt: number;
}

export const ECHO_REMEDY = 'set echo = true for it in the station file';

/** An echo that has not come by then is given up, so that it cannot swallow later input. */
const PATIENCE_MS = 2000;
/** Shorter output may come back by chance. */
const SHORTEST_TELLING = 3;

class EchoChannel implements Channel {
  private readonly reader: TimedReader;
  private readonly awaited: Awaited[] = [];
  /** Input that may yet turn out to be the start of an echo. */
  private held = '';
  /** Whether the output, and the last echo, ended with a CR to which an LF may belong. */
  private hasSentReturn = false;
  private hasEchoedReturn = false;
  private hasWarned = false;

  constructor(
    private readonly channel: Channel,
    private readonly settings: EchoSettings,
  ) {
    this.reader = new TimedReader(channel);
  }

  async read(): Promise<Buffer> {
    for (;;) {
      const leftAt = this.awaited[0]?.leftAt ?? performance.now() + 60_000;
      const bytes = await this.reader.within(leftAt + PATIENCE_MS - performance.now());
      if (bytes === DAMAGED_BYTE) return bytes;
      let data = this.remove(bytes?.toString('latin1') ?? '');
      if (this.expire()) data += this.remove('');
      if (data !== '') return Buffer.from(data, 'latin1');
    }
  }

  write(bytes: Buffer): Promise<void> {
    const { isText, characterMs } = this.settings;
    const sent = bytes.toString('latin1');
    const text = isText
      ? sent.slice(this.hasSentReturn && sent.startsWith('\n') ? 1 : 0).replace(/\r\n?/g, '\n')
      : sent;
    const leftAt = Math.max(performance.now(), this.awaited.at(-1)?.leftAt ?? 0) + bytes.length * characterMs;
    this.hasSentReturn = sent.endsWith('\r');
    if (text !== '') this.awaited.push({ text, leftAt });
    this.reader.interrupt();
    return this.channel.write(bytes);
  }

  close(manner: 'flush' | 'discard'): Promise<void> {
    return this.channel.close(manner);
  }

  private expire(): boolean {
    const oldest = performance.now() - PATIENCE_MS;
    const count = this.awaited.findLastIndex(({ leftAt }) => leftAt <= oldest) + 1;
    this.awaited.splice(0, count);
    if (count > 0 && !this.hasWarned) this.settings.warn(`echo is set, but ${this.settings.name} has not sent one`);
    this.hasWarned ||= count > 0;
    return count > 0;
  }

  /** The device's own words may come before an echo, and an echo may be lost. */
  private remove(more: string): string {
    const input = this.held + more;
    let data = '';
    let at = 0;
    while (at < input.length) {
      if (this.hasEchoedReturn && input[at] === '\n') at++;
      this.hasEchoedReturn = false;
      if (this.awaited.length === 0) break;
      const index = this.awaited.findIndex(({ text }) => this.endOfEcho(text, input, at) !== undefined);
      const end = index < 0 ? undefined : this.endOfEcho(this.awaited[index]!.text, input, at)!;
      if (end === Infinity) break;
      if (end === undefined) data += input[at++]!;
      else {
        this.awaited.splice(0, index + 1);
        this.hasEchoedReturn = this.settings.isText && input[end - 1] === '\r';
        at = end;
      }
    }
    this.held = this.awaited.length > 0 ? input.slice(at) : '';
    return this.awaited.length > 0 ? data : data + input.slice(at);
  }

  /** Where an echo of `text` that starts at `at` ends: `Infinity` if the input ends first. */
  private endOfEcho(text: string, input: string, at: number): number | undefined {
    let end = at;
    for (const character of text) {
      if (end >= input.length) return Infinity;
      if (this.settings.isText && character === '\n' && input[end] === '\r') end += input[end + 1] === '\n' ? 2 : 1;
      else if (input[end++] !== character) return undefined;
    }
    return end;
  }
}

export function withoutEcho(adapter: Adapter, settings: EchoSettings): Adapter {
  return async (signal) => new EchoChannel(await adapter(signal), settings);
}

/** Changes nothing, as a program may expect the echo. It names the cure once, if a command comes straight back. */
export function withEchoWarning(adapter: Adapter, settings: EchoSettings): Adapter {
  let hasWarned = false;
  return async (signal) => {
    const channel = await adapter(signal);
    let command = '';
    let heard = '';
    return {
      async read() {
        const bytes = await channel.read();
        if (command === '') return bytes;
        heard += bytes.toString('latin1');
        if (heard.length <= command.length) return bytes;
        hasWarned = heard.startsWith(command) && '\r\n'.includes(heard[command.length]!);
        if (hasWarned) settings.warn(`${settings.name} has sent a command back; if that is an echo, ${ECHO_REMEDY}`);
        command = '';
        return bytes;
      },
      write(bytes) {
        const [line = ''] = hasWarned ? [] : bytes.toString('latin1').split(/[\r\n]/, 1);
        if (line.length >= SHORTEST_TELLING && (command === '' || heard === '')) {
          command = line;
          heard = '';
        }
        return channel.write(bytes);
      },
      close: (manner) => channel.close(manner),
    };
  };
}
