/** The classic runtime's options, whose spelling an ordinary option parser cannot read. */
import { EXIT, Failure } from '../project/failure';

const FLAGS = new Map([
  ['-apio', '--log-traffic'],
  ['-debug', '--debug'],
  ['-nb', '--silent'],
]);

/** With the number of values that each takes. */
const IGNORED = new Map([
  ['-m', 1],
  ['-u', 2],
  ['-config', 0],
  ['-ew', 0],
  ['-xsdll', 0],
]);

/** Rewrites them as long options. Those that mean nothing here are dropped, with a warning. */
export function modernise(given: readonly string[], warn: (message: string) => void): string[] {
  const modern: string[] = [];
  for (let index = 0; index < given.length; index++) {
    const word = given[index]!;
    if (word === '--') return [...modern, ...given.slice(index)];
    if (word === '-d') {
      const [name, value] = [given[++index], given[++index]];
      if (name === undefined || value === undefined)
        throw new Failure('error: -d needs a variable and a value', EXIT.refused);
      modern.push(`--define=${name}=${value}`);
    } else if (IGNORED.has(word)) {
      index += IGNORED.get(word)!;
      warn(`the option ${word} is not supported here, and is ignored`);
    } else modern.push(FLAGS.get(word) ?? word);
  }
  return modern;
}
