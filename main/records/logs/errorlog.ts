import { printable } from '../../language/escapes';
import type { Notice } from '../../runtime/host';
import { ignore } from '../../system/waiting';
import { openTextFile, type TextSink } from '../sink';

/** One line, with its line feed. A trace gets no label, only its place in the source if known. */
export function formatNotice({ severity, message, at }: Notice): string {
  const place = at ? `${at.file.name}:${at.line}: ` : '';
  const label = severity === 'trace' ? '' : `${severity}: `;
  const text = message.replaceAll('\r', '\\r').replaceAll('\n', '\\n');
  return `${printable(place + label + text)}\n`;
}

/** Text waits for a reader of standard error that has stalled, but only this much. */
const UNWRITTEN_LIMIT = 8 << 20;

function standardError(): TextSink {
  let dropped = 0;
  // The panel outlives a reader of its log that has gone.
  if (process.stderr.listenerCount('error') === 0) process.stderr.on('error', ignore);
  return {
    write(text) {
      if (process.stderr.writableLength > UNWRITTEN_LIMIT) return void (dropped += text.length);
      const gap = dropped > 0 ? `warning: ${dropped} characters of this log were dropped, as nobody read it\n` : '';
      dropped = 0;
      process.stderr.write(gap + text);
    },
    close: ignore,
  };
}

export class Errorlog {
  private readonly sink?: TextSink;
  private midLine = false;

  /** `destination` is a file to add to, `false` for none, or by default standard error. */
  constructor(destination?: string | false) {
    if (destination === undefined) this.sink = standardError();
    else if (destination !== false) {
      this.sink = openTextFile(destination, 'a', (message) => standardError().write(`error: ${message}\n`));
    }
  }

  readonly log = (text: string): void => {
    if (text === '') return;
    this.sink?.write(text);
    this.midLine = !text.endsWith('\n');
  };

  /** A notice has a line to itself, even if the program has left one open. */
  readonly report = (notice: Notice): void => this.log((this.midLine ? '\n' : '') + formatNotice(notice));

  close(): void {
    this.sink?.close();
  }
}
