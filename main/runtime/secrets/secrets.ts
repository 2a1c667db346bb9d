/**
 * Knows which of a program's values came from a password field. Text is masked for where it came from, never for what
 * it says: otherwise trying the password 0 would deface every later number.
 */
import { programsWithPasswords } from '../../language/password-fields';
import type { Program } from '../../language/program';
import type { Clock } from '../host';
import { Echoes } from './echoes';
import { type Marked, marking, masked, repeatsOf } from './marked';

/** A variable's cell, or a name for another place where a value can be kept. */
export type Holder = object | string;

const MOST_HELD = 32;

export class Secrets {
  /** Set once a program with a password field has been loaded. Until then nothing is followed, and nothing costs. */
  isInUse = false;
  readonly echoes: Echoes;
  /** The values with passwords that the running statement has worked out, the latest last. */
  inHand: Marked[] = [];
  /** The text that a password field has just given. */
  given?: string;
  /** The text that the latest response to an application took, if it echoes a password. */
  input?: Marked;
  private readonly inCells = new WeakMap<object, readonly Marked[]>();
  private readonly underNames = new Map<string, readonly Marked[]>();
  private readonly aliases = new WeakMap<object, Holder>();

  constructor(clock: Pick<Clock, 'stopwatch'>) {
    this.echoes = new Echoes(() => clock.stopwatch());
  }

  /** Makes a cell share another holder's record, as an element that is passed by reference shares its array's. */
  alias(cell: object, holder: Holder): void {
    this.aliases.set(cell, this.resolve(holder));
  }

  heldBy(holder: Holder): readonly Marked[] {
    const own = this.resolve(holder);
    return (typeof own === 'string' ? this.underNames.get(own) : this.inCells.get(own)) ?? [];
  }

  find(holder: Holder, text: string): Marked | undefined {
    return this.heldBy(holder).findLast((held) => held.text === text);
  }

  /** Notes a value that has been stored. Plain text cancels an equal password that the holder had before. */
  store(holder: Holder, text: string, marked: Marked | undefined): void {
    const before = this.heldBy(holder);
    if (marked || before.length > 0)
      this.hold(holder, [...before.filter((each) => each.text !== text), marked ?? []].flat());
  }

  forget(holder: Holder): void {
    if (this.heldBy(holder).length > 0) this.hold(holder, []);
  }

  hold(holder: Holder, held: readonly Marked[]): void {
    const own = this.resolve(holder);
    if (typeof own === 'string') this.underNames.set(own, held.slice(-MOST_HELD));
    else this.inCells.set(own, held.slice(-MOST_HELD));
  }

  /** Readies a program's variables. A global keeps its record from one program to the next. */
  follow(program: Program, cells: readonly object[]): void {
    this.isInUse ||= programsWithPasswords.has(program);
    for (const { name, scope, slot } of program.variables)
      if (scope === 'global') this.alias(cells[slot]!, `global ${name}`);
  }

  /** The marks of an operand of the running statement. */
  operand(text: string): Marked | undefined {
    return this.inHand.findLast((each) => each.text === text);
  }

  /** Masks the running statement's values in an error or a trace that quotes them. */
  maskMessage(message: string): string {
    const quotedWhole = this.inHand.filter(({ text }) => message.includes(text));
    const outermost = quotedWhole.filter(
      ({ text }) => !quotedWhole.some((other) => other.text !== text && other.text.includes(text)),
    );
    const stretches = outermost.flatMap((each) => repeatsOf(each, message));
    return masked(message, marking(message, stretches));
  }

  /** Masks a link's traffic. */
  readonly maskTraffic = (link: string, text: string, direction?: 'received' | 'sent'): string =>
    masked(text, this.echoes.find(link, text, direction));

  private resolve(holder: Holder): Holder {
    return typeof holder === 'string' ? holder : (this.aliases.get(holder) ?? holder);
  }
}
