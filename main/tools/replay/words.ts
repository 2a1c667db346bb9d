import { explainStrayCharacter } from '../../language/characters';
import { unquote } from '../../language/escapes';
import { Fault } from '../../language/values';

const STRING = /^"(?:[^"\\]|\\\^[^"]|\\.)*"/;
const UNITS: Readonly<Record<string, number>> = { ms: 1, s: 1000, min: 60_000, h: 3_600_000 };

/** Reads the words and quoted strings of one line. Each method throws a `Fault` that says what was expected. */
export class Words {
  private rest: string;

  constructor(line: string) {
    this.rest = line.replace(/^[ \t]+/, '');
  }

  get isAtEnd(): boolean {
    return this.rest === '' || this.rest.startsWith('#');
  }

  word(expected: string, pattern = /^/): string {
    const word = this.isAtEnd ? '' : /^[^ \t#]*/.exec(this.rest)![0];
    if (word === '' || !pattern.test(word) || this.strayIn(word)) throw this.refusal(expected);
    return this.take(word);
  }

  number(expected: string): number {
    return Number(this.word(expected, /^[+-]?\d+(\.\d+)?$/));
  }

  /** In milliseconds. */
  duration(): number {
    const written = this.word('a time such as 1500ms, 2s, 10min or 1h', /^\d+(\.\d+)?(ms|s|min|h)$/);
    return parseFloat(written) * UNITS[written.replace(/^[\d.]+/, '')]!;
  }

  /** Takes a word if it comes next, and gives whether it did. */
  skip(word: string): boolean {
    return /^[^ \t]*/.exec(this.rest)![0] === word && this.take(word) === word;
  }

  string(): string {
    const quoted = STRING.exec(this.rest)?.[0];
    if (quoted === undefined) {
      throw this.rest.startsWith('"')
        ? new Fault('this string has no closing quote')
        : this.refusal('a string in quotes');
    }
    return unquote(this.take(quoted), (escape) => {
      throw new Fault(`"${escape}" is not an escape; write "\\\\" for a backslash`);
    });
  }

  /** A word, or a string if the name has blanks in it. */
  name(expected: string): string {
    return this.rest.startsWith('"') ? this.string() : this.word(expected);
  }

  /** All that is left of the line. */
  remainder(): string {
    return this.take(this.rest);
  }

  end(): void {
    if (!this.isAtEnd) throw this.refusal('the end of the line');
  }

  private take(text: string): string {
    this.rest = this.rest.slice(text.length).replace(/^[ \t]+/, '');
    return text;
  }

  private strayIn(text: string): string | undefined {
    return [...text].map(explainStrayCharacter).find(Boolean);
  }

  private refusal(expected: string): Fault {
    if (this.isAtEnd) return new Fault(`expected ${expected}, but the line ends`);
    const found = /^[^ \t]*/.exec(this.rest)![0].slice(0, 40);
    return new Fault(this.strayIn(found) ?? `expected ${expected}, but found ${found}`);
  }
}
