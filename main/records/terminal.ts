/** Keeps an instrument's control characters from acting on a terminal, where they could overwrite a line. */
import { StringDecoder } from 'node:string_decoder';
import { escapeControls } from '../language/escapes';

/** Gives each piece of one stream as a terminal may show it. Tabs and line ends pass, CR LF too. */
export function terminalFilter(): (piece: string) => string {
  let held = '';
  return (piece) => {
    const text = held + piece;
    // A line feed may yet follow.
    held = text.endsWith('\r') ? '\r' : '';
    return text
      .slice(0, text.length - held.length)
      .replace(/(?![\t\n]|\r\n)\p{Cc}/gu, escapeControls)
      .replace(/[\u202A-\u202E\u2066-\u2069]/g, '\uFFFD');
  };
}

/** Filters all that is written to the stream, whoever writes it, if it is a terminal. A file or a pipe stays exact. */
export function guardTerminal(stream: NodeJS.WriteStream): void {
  if (!stream.isTTY) return;
  const write = stream.write.bind(stream) as (text: string, ...rest: unknown[]) => boolean;
  const decoder = new StringDecoder();
  const shown = terminalFilter();
  stream.write = (piece: Uint8Array | string, ...rest: unknown[]) =>
    write(shown(typeof piece === 'string' ? piece : decoder.write(piece)), ...rest);
}

/** For a command that draws on the terminal, and so must itself make harmless all text that is not its own. */
export function unguardTerminal(stream: NodeJS.WriteStream): void {
  Reflect.deleteProperty(stream, 'write');
}
