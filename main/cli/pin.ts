/** `esl pin`. The PIN is never an argument, which the shell's history and the list of processes would show. */
import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { EXIT, Failure } from '../project/failure';
import { hashPin, PIN_LENGTH } from '../project/settings/pin';

export async function printPinSetting(): Promise<number> {
  const terminal = process.stdin.isTTY;
  const output = new Writable({ write: (_chunk, _encoding, done) => done() });
  const reader = createInterface({ input: process.stdin, output, terminal });
  const lines = reader[Symbol.asyncIterator]();
  const ask = async (prompt: string): Promise<string> => {
    if (terminal) process.stderr.write(prompt);
    const line = await lines.next();
    if (terminal) process.stderr.write('\n');
    return line.done ? '' : line.value.trim();
  };
  try {
    const { least, most } = PIN_LENGTH;
    const pin = await ask('New service PIN: ');
    if (!/^\d+$/.test(pin) || pin.length < least || pin.length > most) {
      throw new Failure(`A PIN is ${least} to ${most} digits.`, EXIT.refused);
    }
    if (terminal && (await ask('Once more: ')) !== pin) throw new Failure('The two PINs differ.', EXIT.refused);
    process.stdout.write(`\n[service]\npin = "${await hashPin(pin)}"\n`);
    return EXIT.done;
  } finally {
    reader.close();
  }
}
