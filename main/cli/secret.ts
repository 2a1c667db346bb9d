/** A PIN or a password is never an argument, which the shell's history and the list of processes would show. */
import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { EXIT, Failure } from '../project/failure';

/** A terminal is asked twice, and shows nothing. `check` may refuse the first answer. */
export async function askSecret(prompt: string, plural: string, check?: (typed: string) => void): Promise<string> {
  const terminal = process.stdin.isTTY;
  const output = new Writable({ write: (_chunk, _encoding, done) => done() });
  const reader = createInterface({ input: process.stdin, output, terminal });
  const lines = reader[Symbol.asyncIterator]();
  const ask = async (words: string): Promise<string> => {
    if (terminal) process.stderr.write(words);
    const line = await lines.next();
    if (terminal) process.stderr.write('\n');
    return line.done ? '' : line.value.trim();
  };
  try {
    const typed = await ask(prompt);
    check?.(typed);
    if (terminal && (await ask('Once more: ')) !== typed) throw new Failure(`The two ${plural} differ.`, EXIT.refused);
    return typed;
  } finally {
    reader.close();
  }
}
