/** Branches and loops. */
import type { Statement } from '../../language/program';
import type { Of } from '../../language/syntax';
import type { SceneObject } from '../../scene/objects/object';
import { selectedIn } from '../commands/controls';
import { matcher } from '../dispatch/matching';
import { inquiryOf } from '../inquiry';
import { DIVERTED, type Evaluator, type Label } from './code';
import { type Emitter, label, type StatementEmitters } from './emitter';
import { objectOperand } from './operands';
import { plainCell, plainWriter, reader, writer } from './places';

/**
 * Emits a loop whose `head` leaves by jumping to the label that it is given. If there is an `advance`, the head runs
 * only once, and that tells after each pass whether there is another. Every loop but `while` is counted.
 */
function loop(
  emitter: Emitter,
  head: (exit: Label) => void,
  body: readonly Statement[],
  { advance, isCounted = true }: { advance?: Evaluator<boolean>; isCounted?: boolean } = {},
): void {
  const { executor } = emitter.machine;
  const top = emitter.mark();
  const next = label();
  const exit = label();
  const outer = emitter.scopes;
  emitter.code.loops.push({ at: emitter.origin.at, start: top.pc, end: exit, isCounted });
  head(exit);
  const again = (advance ? emitter.mark() : top).pc;
  emitter.scopes = [{ kind: 'loop', next, exit }, ...outer];
  emitter.body(body);
  emitter.scopes = outer;
  emitter.mark(next);
  emitter.emit((frame) => {
    if (advance && !advance(frame)) return exit.pc;
    if (!executor.mustYield()) return again;
    frame.pc = again;
    return DIVERTED;
  });
  emitter.mark(exit);
}

interface Range {
  readonly limit: number;
  readonly step: number;
}

const isInRange = (count: number, { limit, step }: Range): boolean =>
  step > 0 ? count <= limit : step < 0 && count >= limit;

/** Goes to a label of the loop that lies `outward` loops further out, and ends the blocks on the way. */
function leaveTo(target: 'next' | 'exit', outward: number, emitter: Emitter): void {
  const { scopes, machine } = emitter;
  const scope = scopes.filter((each) => each.kind === 'loop')[outward]!;
  const blocks = scopes.slice(0, scopes.indexOf(scope)).filter((each) => each.kind === 'block').length;
  if (blocks === 0) emitter.jump(scope[target]);
  else emitter.divert(() => (machine.blocks.leave(blocks - 1).pc = scope[target].pc));
}

/** The walk ends early if the next child is deleted, or moved away, while the one before it is visited. */
function* childrenOf(parent: SceneObject): Generator<[SceneObject, string]> {
  for (const child of [...parent.children.values()].filter(({ isPanelsOwn }) => !isPanelsOwn)) {
    if (child.deleted || child.parent !== parent) return;
    yield [child, child.path];
  }
}

function walk(
  { over, owner }: Of<Statement, 'forEach'>,
  emitter: Emitter,
): Evaluator<Iterator<[SceneObject, string], unknown>> {
  if (over === 'child') {
    const parent = objectOperand(owner, emitter);
    return (frame) => childrenOf(parent(frame));
  }
  const { classes } = emitter.machine.scene;
  const name = emitter.text(owner);
  function* surviving(members: [SceneObject, string][]): Generator<[SceneObject, string]> {
    for (const [member, entered] of members) if (!member.deleted) yield [member, classes.nameOf(member, entered)];
  }
  return (frame) => surviving(classes.entries(name(frame)));
}

export const flow: Pick<
  StatementEmitters,
  'if' | 'switch' | 'while' | 'for' | 'forEach' | 'forEachSelected' | 'times' | 'leaveLoop' | 'nextPass'
> = {
  if({ condition, body, otherwise }, emitter) {
    const [elsePart, end] = [label(), label()];
    emitter.jumpUnless(emitter.expression(condition), elsePart);
    emitter.body(body);
    if (otherwise.length > 0) emitter.jump(end);
    emitter.mark(elsePart);
    emitter.body(otherwise);
    emitter.mark(end);
  },

  switch({ value, arms, otherwise }, emitter) {
    const evaluate = emitter.text(value);
    const choices = arms.map(({ matches, body }) => ({ endIn: matcher(matches), start: label(), body }));
    const [fallback, end] = [label(), label()];
    emitter.emit((frame) => {
      const text = evaluate(frame);
      return (choices.find(({ endIn }) => endIn(text) > 0)?.start ?? fallback).pc;
    });
    for (const { start, body } of choices) {
      emitter.mark(start);
      emitter.body(body);
      emitter.jump(end);
    }
    emitter.mark(fallback);
    emitter.body(otherwise);
    emitter.mark(end);
  },

  while({ condition, body }, emitter) {
    const head = (exit: Label): void => {
      emitter.jumpUnless(emitter.expression(condition), exit);
    };
    loop(emitter, head, body, { isCounted: false });
  },

  for({ counter, from, to, step: by, body }, emitter) {
    const [first, last, stride] = [emitter.number(from), emitter.number(to), emitter.number(by)];
    const read = reader(counter, emitter) as Evaluator<number>;
    const write = plainWriter(counter, emitter);
    const cell = plainCell(counter, emitter);
    const range = emitter.keep<Range>((frame) => {
      const [start, limit, step] = [first(frame), last(frame), stride(frame)];
      write(frame, start);
      return { limit, step };
    });
    const head = (exit: Label): void => emitter.jumpUnless((frame) => isInRange(read(frame), range(frame)), exit);
    const advance: Evaluator<boolean> = (frame) => {
      const own = range(frame);
      const sum = (cell ? (cell.value as number) : read(frame)) + own.step;
      if (cell) cell.value = sum | 0;
      else write(frame, sum | 0);
      // The sum itself is tested, as a counter that wraps has passed every limit.
      return isInRange(sum, own);
    };
    loop(emitter, head, body, { advance });
  },

  forEach(statement, emitter) {
    const { machine } = emitter;
    const iterator = emitter.keep(walk(statement, emitter));
    const write = statement.variable && writer(statement.variable, emitter);
    const head = (exit: Label): void => {
      emitter.jumpUnless((frame) => {
        const { done, value } = iterator(frame).next();
        if (write) write(frame, done ? '' : value[1]);
        else if (!done) machine.inquiry = inquiryOf(value[0]);
        return !done;
      }, exit);
    };
    loop(emitter, head, statement.body);
  },

  forEachSelected({ over, variable, owner, body }, emitter) {
    const control = objectOperand(owner, emitter);
    const numbers = emitter.keep((frame) => selectedIn(control(frame), over).values());
    const write = writer(variable, emitter);
    const head = (exit: Label): void => {
      emitter.jumpUnless((frame) => {
        const { done, value } = numbers(frame).next();
        if (!done) write(frame, value);
        return !done;
      }, exit);
    };
    loop(emitter, head, body);
  },

  times({ count, body }, emitter) {
    const evaluate = emitter.number(count);
    const passes = emitter.keep((frame) => ({ left: evaluate(frame) }));
    loop(emitter, (exit) => emitter.jumpUnless((frame) => passes(frame).left-- > 0, exit), body);
  },

  leaveLoop: ({ outward }, emitter) => leaveTo('exit', outward, emitter),
  nextPass: (_, emitter) => leaveTo('next', 0, emitter),
};
