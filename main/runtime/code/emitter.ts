import type { Expression, Statement } from '../../language/program';
import { type Span, startOf } from '../../language/source';
import type { Of } from '../../language/syntax';
import type { Machine } from '../machine';
import { type Code, DIVERTED, type Evaluator, type Frame, type Instruction, type Label } from './code';
import { following, followStatement } from './secrets';

export type StatementEmitters = {
  [Kind in Statement['kind']]: (statement: Of<Statement, Kind>, emitter: Emitter) => void;
};

export type ExpressionEmitters = {
  [Kind in Expression['kind']]: (expression: Of<Expression, Kind>, emitter: Emitter) => Evaluator;
};

/** A construct that a `leave` can get out of. */
export type Scope = { readonly kind: 'loop'; readonly next: Label; readonly exit: Label } | { readonly kind: 'block' };

export interface Temporary<Held> {
  readonly get: Evaluator<Held>;
  readonly set: (frame: Frame, value: Held) => void;
}

export const label = (): Label => ({ pc: 0 });

/** Turns one body into code. The emitters of every topic build on it. */
export class Emitter {
  readonly code: Code = { instructions: [], origins: [], loops: [] };
  /** The statement being emitted, and where to go on if it fails. */
  origin: Code['origins'][number];
  /** The object being drawn, which an inquiry without `of` asks about. */
  drawn?: Evaluator<unknown>;
  /** The body's last instruction, which ends it. */
  readonly end = label();
  /** Whether each value of the statement is worked out by an instruction of its own, so that it survives a pause. */
  spills = false;
  private temporaries = 0;

  constructor(
    readonly machine: Machine,
    private readonly emitters: { readonly statements: StatementEmitters; readonly expressions: ExpressionEmitters },
    /** Innermost first. They reach outside the body if it is that of a response in a block. */
    public scopes: readonly Scope[],
  ) {
    this.origin = { at: startOf(machine.program.file), recovery: label() };
  }

  /** The index of the instruction after the one about to be emitted. */
  get next(): number {
    return this.code.instructions.length + 1;
  }

  emit(instruction: Instruction): void {
    this.code.instructions.push(instruction);
    this.code.origins.push(this.origin);
  }

  step(action: Evaluator<void>): void {
    const { next } = this;
    this.emit((frame) => {
      action(frame);
      return next;
    });
  }

  /** Emits an action that may pass control elsewhere. If control comes back, it goes on after it. */
  divert(action: Evaluator<void>): void {
    const { next } = this;
    this.emit((frame) => {
      frame.pc = next;
      action(frame);
      return DIVERTED;
    });
  }

  jump(target: Label): void {
    this.emit(() => target.pc);
  }

  jumpUnless(condition: Evaluator<unknown>, target: Label): void {
    const { next } = this;
    this.emit((frame) => (condition(frame) ? next : target.pc));
  }

  mark(target: Label = label()): Label {
    target.pc = this.code.instructions.length;
    return target;
  }

  temporary<Held>(): Temporary<Held> {
    const slot = this.temporaries++;
    return {
      get: (frame) => frame.temporaries[slot] as Held,
      set: (frame, value) => {
        frame.temporaries[slot] = value;
      },
    };
  }

  /** Evaluates now, and gives what reads the result later. */
  keep<Held>(evaluate: Evaluator<Held>): Evaluator<Held> {
    const { get, set } = this.temporary<Held>();
    this.step((frame) => {
      set(frame, evaluate(frame));
    });
    return get;
  }

  expression(expression: Expression): Evaluator {
    const emit = this.emitters.expressions[expression.kind] as (...operands: [Expression, Emitter]) => Evaluator;
    const plain = emit(expression, this);
    const evaluate = this.machine.secrets.isInUse ? following(expression, plain, this) : plain;
    return this.spills && expression.kind !== 'constant' ? this.keep(evaluate) : evaluate;
  }

  text(expression: Expression): Evaluator<string> {
    return this.expression(expression) as Evaluator<string>;
  }

  number(expression: Expression): Evaluator<number> {
    return this.expression(expression) as Evaluator<number>;
  }

  /** Emits something that an error abandons as a whole. */
  unit(at: Span, emit: () => void): void {
    const outer = this.origin;
    this.origin = { at, recovery: label() };
    emit();
    this.mark(this.origin.recovery);
    this.origin = outer;
  }

  body(statements: readonly Statement[]): void {
    const outer = this.spills;
    for (const statement of statements) {
      this.spills = statement.pauses === true;
      const emit = (): void =>
        (this.emitters.statements[statement.kind] as (...operands: [Statement, Emitter]) => void)(statement, this);
      this.unit(statement.at, this.machine.secrets.isInUse ? () => followStatement(statement, emit, this) : emit);
    }
    this.spills = outer;
  }

  /** Describes an action while tracing is on. */
  tracer(): (action: string) => void {
    const { machine, origin } = this;
    return (action) => {
      machine.trace(action, origin.at);
    };
  }
}
