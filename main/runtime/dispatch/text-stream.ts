import { DAMAGE_MARK } from '../../common/text';
import { grouped } from '../../language/limits';
import type { ActiveBlock } from '../blocks';
import { Deque } from '../deque';
import type { Errors } from '../errors';
import type { Observer } from '../observer';
import { searchText, type Verdict } from './text-search';

export type Disposition = 'normal' | 'drop' | 'hold';

/** A stimulus's place in the order of arrival, and when it came. */
export interface Arrival {
  readonly order: number;
  readonly time: number;
}

/** Text as it was delivered, or what is left of it. An empty one marks the loss of the link. */
interface Piece extends Arrival {
  readonly text: string;
}

/** In characters. */
export const TEXT_LIMITS = { line: 1_000_000, waiting: 4_000_000, held: 4_000_000 } as const;
/** The cost of keeping one more piece, in characters. */
const OVERHEAD = 32;

/** The text from one source that no response has consumed yet. */
export class TextStream {
  disposition: Disposition = 'normal';
  /** Rises each time the application is stopped. */
  generation = 0;
  private waiting = new Deque<Piece>();
  private waitingSize = 0;
  /** Whole lines that a guarded block passed over. */
  private held = new Deque<{ readonly piece: Piece; readonly guard: ActiveBlock }>();
  private heldSize = 0;
  /** The start of a line, which the blocks under `examinedBy` have not matched so far. */
  private partial?: Piece;
  private examinedBy?: ActiveBlock;
  /** Whether the start of the present line or message was dropped, so that its end must go too. */
  private isDamaged = false;
  /** How many characters each kind of overflow has dropped since it began. */
  private readonly dropped = { line: 0, waiting: 0, held: 0 };

  constructor(
    readonly source: string,
    private readonly errors: Errors,
    private readonly observer?: Observer,
  ) {}

  add(piece: Piece): void {
    this.waiting.push(piece);
    this.waitingSize += piece.text.length + OVERHEAD;
    if (this.waitingSize > TEXT_LIMITS.waiting && this.waiting.size > 1) this.dropOldest();
  }

  clear(): void {
    this.generation++;
    this.waiting = new Deque();
    this.held = new Deque();
    this.waitingSize = this.heldSize = 0;
    this.partial = undefined;
    this.endDamage(0);
    this.endOverflow('waiting');
    this.endOverflow('held');
  }

  get hasWaiting(): boolean {
    return this.disposition !== 'hold' && this.waiting.size > 0;
  }

  /** Hands over, in order, all that is still to be examined. */
  takeAll(): Piece[] {
    const pieces = this.partial ? [this.partial] : [];
    this.partial = undefined;
    while (this.waiting.size > 0) pieces.push(this.takePiece());
    return pieces;
  }

  /** The next text to examine. What other blocks have passed over is offered again, in its old place. */
  next(top: ActiveBlock): Arrival | undefined {
    if (top !== this.examinedBy) {
      this.examinedBy = top;
      if (this.partial) this.putBack(this.partial);
      this.partial = undefined;
      while (this.held.last?.guard.left) {
        const { piece } = this.held.pop()!;
        this.heldSize -= piece.text.length + OVERHEAD;
        this.putBack(piece);
      }
      if (this.held.size === 0) this.endOverflow('held');
    }
    return this.disposition === 'hold' ? undefined : this.waiting.first;
  }

  /** Examines up to one line. If a response is to be taken, gives it with the text that it consumes. */
  examine(top: ActiveBlock): { readonly verdict: Verdict & { kind: 'answer' }; readonly input: string } | undefined {
    const { text: delivered, order, time } = this.takePiece();
    const start = this.partial?.text ?? '';
    this.partial = undefined;
    if (delivered === '') {
      this.endDamage(start.length);
      return undefined;
    }
    const lineEnd = delivered.indexOf('\n') + 1 || delivered.length;
    const text = start + delivered.slice(0, lineEnd);
    const verdict = searchText(top, this.source, text);
    const consumed = verdict.kind === 'answer' ? verdict.length : text.length;
    // A match can end inside the old start, once an inner block has stopped keeping an outer one waiting.
    const rest = consumed < start.length ? start.slice(consumed) + delivered : delivered.slice(consumed - start.length);
    if (rest !== '') this.putBack({ text: rest, order, time });
    if (verdict.kind !== 'answer')
      this.observer?.unanswered?.({ kind: 'text', source: this.source, text, fate: verdict.kind });
    if (verdict.kind === 'wait') {
      if (text.length <= TEXT_LIMITS.line) this.partial = { text, order, time };
      else this.overflow('line', text.length);
      return undefined;
    }
    // Only a program that reads single characters gets the mark of a damaged one.
    const isMarked = consumed > 1 && text.lastIndexOf(DAMAGE_MARK, consumed - 1) >= 0;
    if (this.isDamaged || isMarked) this.endDamage(consumed);
    else if (verdict.kind === 'answer') return { verdict, input: text.slice(0, consumed) };
    else if (verdict.kind === 'hold') this.hold({ text, order, time }, verdict.block);
    return undefined;
  }

  private takePiece(): Piece {
    const piece = this.waiting.shift()!;
    this.waitingSize -= piece.text.length + OVERHEAD;
    if (this.waitingSize === 0) this.endOverflow('waiting');
    return piece;
  }

  private putBack(piece: Piece): void {
    this.waiting.unshift(piece);
    this.waitingSize += piece.text.length + OVERHEAD;
  }

  private hold(piece: Piece, guard: ActiveBlock): void {
    this.held.push({ piece, guard });
    this.heldSize += piece.text.length + OVERHEAD;
    while (this.heldSize > TEXT_LIMITS.held) {
      const { length } = this.held.shift()!.piece.text;
      this.heldSize -= length + OVERHEAD;
      this.overflow('held', length);
    }
  }

  /** The newest readings matter most. */
  private dropOldest(): void {
    let count = this.partial?.text.length ?? 0;
    let last = '';
    this.partial = undefined;
    while (this.waitingSize > TEXT_LIMITS.waiting && this.waiting.size > 1)
      count += (last = this.takePiece().text).length;
    this.overflow('waiting', count);
    this.isDamaged = last !== '' && !last.endsWith('\n');
  }

  private overflow(kind: keyof typeof TEXT_LIMITS, count: number): void {
    const limit = `more than ${grouped(TEXT_LIMITS[kind])} characters from ${this.source}`;
    const troubles = {
      line: `${limit} came with no line end and no match, so they are dropped`,
      waiting: `${limit} are waiting for the program, so the oldest are dropped`,
      held: `a guarded block is holding ${limit}, so the oldest lines are dropped`,
    };
    if (this.dropped[kind] === 0) this.errors.report('warning', troubles[kind]);
    this.dropped[kind] += count;
    if (kind === 'line') this.isDamaged = true;
  }

  /** `count` is the length of the damaged line's end, which has gone the way of its start. */
  private endDamage(count: number): void {
    this.isDamaged = false;
    if (this.dropped.line > 0) this.dropped.line += count;
    this.endOverflow('line');
  }

  private endOverflow(kind: keyof typeof TEXT_LIMITS): void {
    if (this.dropped[kind] === 0) return;
    this.errors.report(
      'warning',
      `${this.source} is being read whole again; ${grouped(this.dropped[kind])} characters were dropped`,
    );
    this.dropped[kind] = 0;
  }
}
