/** Between a device's bytes and a program's text, in which a line feed ends a line. */
import iconv from 'iconv-lite';
import type { Refusal } from '../common/refusal';
import { DAMAGE_MARK } from '../common/text';
import { characterReader } from './characters';
import { DAMAGED_BYTE } from './damage';
import { PointFailure } from './point-format';

/** What a protocol does with each whole line, which is given without its end. */
export interface LineRules {
  /** Gives the text that the program gets. */
  readonly receive?: (line: string) => string;
  /** Gives the line that is sent. Throws `PointFailure` to refuse it. */
  readonly send: (line: string) => string;
}

export interface Framing {
  readonly encoding: string;
  readonly receiveStart?: string;
  readonly receiveEnd?: string;
  readonly sendStart?: string;
  readonly sendEnd?: string;
  readonly lines?: LineRules;
}

const LONGEST_FRAME = 65_536;

/** How many characters at the end of `text` could be the beginning of `mark`. */
function overhang(text: string, mark: string): number {
  for (let length = Math.min(text.length, mark.length - 1); length > 0; length--) {
    if (text.endsWith(mark.slice(0, length))) return length;
  }
  return 0;
}

/** Serves one connection. Any chunking of the same bytes gives the same text. */
export class Decoder {
  private readonly characters: (bytes: Buffer) => string;
  /** Text that may yet turn out to be a mark. */
  private held = '';
  /** Between a start mark and its end: the text so far, and how much there was. */
  private frame?: { text: string; length: number };
  /** The start of a line that the line rules have yet to see. */
  private line = '';

  constructor(
    private readonly framing: Framing,
    private readonly warn: (message: string) => void,
  ) {
    this.characters = characterReader(framing.encoding);
  }

  decode(bytes: Buffer): string {
    const text = this.endLines(bytes === DAMAGED_BYTE ? DAMAGE_MARK : this.characters(bytes));
    const receive = this.framing.lines?.receive;
    if (!receive) return text;
    const lines = (this.line + text).split('\n');
    const rest = lines.pop()!;
    this.line = rest.length > LONGEST_FRAME ? '' : rest;
    if (this.line !== rest) lines.push(rest);
    return lines.map(receive).join('');
  }

  private endLines(characters: string): string {
    const { receiveStart, receiveEnd = '\n' } = this.framing;
    const text = this.held + characters;
    if (receiveStart !== undefined) return this.unframe(text, receiveStart, receiveEnd);
    if (receiveEnd === '\n') return text;
    const lines = text.split(receiveEnd);
    lines.push(this.holdBack(lines.pop() ?? '', [receiveEnd]));
    return lines.join('\n');
  }

  private holdBack(text: string, marks: readonly string[]): string {
    const certain = text.length - Math.max(...marks.map((mark) => overhang(text, mark)));
    this.held = text.slice(certain);
    return text.slice(0, certain);
  }

  /** Drops what lies between frames, and a frame that another start mark cuts short. */
  private unframe(text: string, start: string, end: string): string {
    let lines = '';
    for (let from = 0; ;) {
      const startAt = text.indexOf(start, from);
      const endAt = this.frame ? text.indexOf(end, from) : -1;
      if (this.frame && endAt >= 0 && (startAt < 0 || endAt <= startAt)) {
        this.addToFrame(text.slice(from, endAt));
        if (this.frame.length <= LONGEST_FRAME) lines += `${this.frame.text}\n`;
        from = endAt + end.length;
        this.nextFrame(undefined);
      } else if (startAt >= 0) {
        this.addToFrame(text.slice(from, startAt));
        from = startAt + start.length;
        this.nextFrame({ text: '', length: 0 });
      } else {
        this.addToFrame(this.holdBack(text.slice(from), [start, end]));
        return lines;
      }
    }
  }

  private addToFrame(text: string): void {
    if (!this.frame) return;
    this.frame.length += text.length;
    if (this.frame.length <= LONGEST_FRAME) this.frame.text += text;
  }

  private nextFrame(next: Decoder['frame']): void {
    const { length = 0 } = this.frame ?? {};
    if (length > LONGEST_FRAME) this.warn(`dropped a frame of ${length} characters; the most is ${LONGEST_FRAME}`);
    this.frame = next;
  }
}

/** Serves one connection. */
export class Encoder {
  /** The last character that the program has sent. */
  private last = '\n';
  /** The start of a line that the line rules have yet to see. */
  private line = '';

  constructor(private readonly framing: Framing) {}

  /** Gives the bytes of `text` to `transmit`, which may refuse them. */
  send(text: string, transmit: (bytes: Buffer) => Refusal | undefined): Refusal | undefined {
    const rules = this.framing.lines;
    if (!rules) return this.encode(text, transmit);
    const lines = (this.line + text).split(/[\r\n]/);
    const rest = lines.pop()!;
    // A refusal takes the line's start with it, which must not become the start of another command.
    this.line = '';
    if (rest.length > LONGEST_FRAME) return `a line may have at most ${LONGEST_FRAME} characters`;
    try {
      const sent = lines.filter((line) => line.trim() !== '').map((line) => `${rules.send(line)}\n`);
      const refusal = this.encode(sent.join(''), transmit);
      if (refusal === undefined) this.line = rest;
      return refusal;
    } catch (thrown) {
      if (thrown instanceof PointFailure) return thrown.message;
      throw thrown;
    }
  }

  private encode(text: string, transmit: (bytes: Buffer) => Refusal | undefined): Refusal | undefined {
    const { encoding } = this.framing;
    const framed = this.frame(text);
    const bytes = iconv.encode(framed, encoding);
    // A question mark in its place would turn a command into a query.
    const isLost = (part: string): boolean => iconv.decode(iconv.encode(part, encoding), encoding) !== part;
    const lost = encoding !== 'utf-8' && /[^\0-\x7f]/.test(framed) && isLost(framed) && [...framed].find(isLost);
    if (lost) return `the link's encoding, ${encoding}, has no "${lost}"; set another in the station file`;
    const refusal = transmit(bytes);
    if (refusal === undefined) this.last = text.at(-1) ?? this.last;
    return refusal;
  }

  /** CR, LF and CR LF each end one line, even if the pair is split between two sends. */
  private frame(text: string): string {
    const { sendStart = '', sendEnd } = this.framing;
    if (sendStart === '' && sendEnd === undefined) return text;
    let framed = '';
    let { last } = this;
    for (const character of text) {
      const isSecondHalf = last === '\r' && character === '\n';
      if (!isSecondHalf && '\r\n'.includes(last)) framed += sendStart;
      if (sendEnd === undefined || !'\r\n'.includes(character)) framed += character;
      else if (!isSecondHalf) framed += sendEnd;
      last = character;
    }
    return framed;
  }
}

/** A mark as it travels, with one character for each byte. */
export function onTheWire(mark: string, { encoding }: Framing): string {
  return iconv.encode(mark, encoding).toString('latin1');
}
