import { quote } from '../language/escapes';
import type { Echoes } from '../runtime/secrets/echoes';
import { marking, masked, MASK, shifted } from '../runtime/secrets/marked';
import type { TextSink } from './sink';

/** Steps wait at most this long for the rest of a line. */
const LONGEST_HOLD_MS = 500;

interface Piece {
  readonly source: string;
  readonly text: string;
}

/** A recording's file. While a password may be echoed, it holds steps back until each line is whole, to mask it. */
export class MaskingSink implements TextSink {
  private held: (string | Piece)[] = [];
  /** The sources that are in the middle of a line. */
  private readonly unfinished = new Set<string>();
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly file: TextSink,
    private readonly echoes: Echoes,
  ) {}

  write(text: string): void {
    if (this.held.length > 0) this.held.push(text);
    else this.file.write(text);
  }

  receive(source: string, text: string): void {
    this.held.push({ source, text });
    if (text.endsWith('\n') || !this.echoes.isExpectedFrom(source)) this.unfinished.delete(source);
    else this.unfinished.add(source);
    if (this.unfinished.size === 0) this.release();
    else this.timer ??= setTimeout(() => this.release(), LONGEST_HOLD_MS).unref();
  }

  close(): void {
    this.release();
    this.file.close();
  }

  private release(): void {
    const { held } = this;
    const pieces = held.filter((each) => typeof each !== 'string');
    const shown = new Map<Piece, string>();
    for (const source of new Set(pieces.map((piece) => piece.source))) {
      const own = pieces.filter((piece) => piece.source === source);
      const marked = this.echoes.find(source, own.map(({ text }) => text).join(''));
      let offset = 0;
      for (const piece of own) {
        const stretches = shifted(marked, -offset);
        const text = masked(piece.text, marking(piece.text, stretches));
        // A password has one mask, in the piece where it starts.
        shown.set(piece, stretches.some(([from, to]) => from < 0 && to > 0) ? text.slice(MASK.length) : text);
        offset += piece.text.length;
      }
    }
    clearTimeout(this.timer);
    this.timer = undefined;
    this.held = [];
    this.unfinished.clear();
    for (const each of held)
      this.file.write(typeof each === 'string' ? each : `receive ${each.source} ${quote(shown.get(each)!)}\n`);
  }
}
