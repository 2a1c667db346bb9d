import { trim } from '../language/numbers';
import { VALUE_MARK } from '../language/tags';

type Part = { readonly kind: 'value' | 'any' | 'blanks' } | { readonly kind: 'text'; readonly text: string };

const isBlank = (character: string | undefined): boolean => character === ' ' || character === '\t';

function partOf(token: string): Part {
  if (token === VALUE_MARK) return { kind: 'value' };
  if (token === '*') return { kind: 'any' };
  return token === ' ' ? { kind: 'blanks' } : { kind: 'text', text: token === '**' ? '*' : token };
}

/** For each position in the line: whether `part`, and then the parts whose row is `rest`, fit from there to the end. */
function rowFor(part: Part, line: string, rest: Uint8Array): Uint8Array {
  const row = new Uint8Array(line.length + 2);
  for (let at = line.length; at >= 0; at--) {
    if (part.kind === 'text') row[at] = Number(rest[at + part.text.length] === 1 && line.startsWith(part.text, at));
    else if (part.kind === 'blanks') row[at] = isBlank(line[at]) ? rest[at + 1]! | row[at + 1]! : 0;
    else row[at] = rest[at]! | row[at + 1]!;
  }
  return row;
}

/** Where a part that starts at `at` ends. Blanks take the most that lets the rest fit, and the others the least. */
function endOf(part: Part, line: string, at: number, rest: Uint8Array): number {
  if (part.kind === 'text') return at + part.text.length;
  if (part.kind !== 'blanks') return rest.indexOf(1, at);
  let end = at;
  while (isBlank(line[end])) end++;
  return rest.lastIndexOf(1, end);
}

/** The template of a `matching` clause. It never backtracks: a match takes the line's length times its own. */
export class Template {
  /** The text with which every line that fits starts. */
  readonly prefix: string;
  private readonly parts: readonly Part[];

  constructor(text: string) {
    this.parts = trim(text)
      .split(/(\{\}|\*\*?| )/)
      .filter(Boolean)
      .map(partOf);
    const [first] = this.parts;
    this.prefix = first?.kind === 'text' ? first.text : '';
  }

  /** The text that stands for `{}`, or nothing if the line does not fit. `line` has no outer blanks. */
  valueIn(line: string): string | undefined {
    const { parts } = this;
    const rows: Uint8Array[] = [];
    rows[parts.length] = new Uint8Array(line.length + 2).fill(1, line.length, line.length + 1);
    for (let index = parts.length - 1; index >= 0; index--) rows[index] = rowFor(parts[index]!, line, rows[index + 1]!);
    if (rows[0]![0] === 0) return undefined;
    for (let index = 0, at = 0; ; index++) {
      const part = parts[index]!;
      const end = endOf(part, line, at, rows[index + 1]!);
      if (part.kind === 'value') return line.slice(at, end);
      at = end;
    }
  }
}
