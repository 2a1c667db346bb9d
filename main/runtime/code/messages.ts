/** Sending messages, passing them on, and the ways out of a handler. */
import type { Expression, Message } from '../../language/program';
import type { Machine } from '../machine';
import type { Letter, Outcome, Receiver, Typed } from '../messages/delivery';
import type { Evaluator } from './code';
import { type Emitter, type ExpressionEmitters, label, type StatementEmitters } from './emitter';
import { passInMessage } from './secrets';

function receiverOperand(
  written: Expression,
  emitter: Emitter,
): [path: Evaluator<string>, resolve: (path: string) => Receiver] {
  const { machine } = emitter;
  const builtin = written.kind === 'builtin' ? written.name : undefined;
  const resolve = (path: string): Receiver => {
    const { post, inquiry } = machine;
    // These two still name an object that its own handler has deleted.
    if (builtin === 'path of me') return post.receipt.me;
    if (builtin === 'path of target') return post.receipt.target;
    return post.receiverNamed(path, builtin === 'object' ? inquiry.object : undefined);
  };
  return [emitter.text(written), resolve];
}

function argumentsOf({ arguments: given }: Message, emitter: Emitter): Evaluator<Typed[]> {
  const evaluators = given.map((argument) => ({ type: argument.type, evaluate: emitter.expression(argument) }));
  const note = passInMessage(given, emitter);
  return (frame) => {
    const values = evaluators.map(({ type, evaluate }) => ({ type, value: evaluate(frame) }));
    note();
    return values;
  };
}

/** Gives where the result will be once the handlers have run. */
function send(
  message: Message,
  addressing: Evaluator<Pick<Letter, 'target' | 'arguments'>>,
  emitter: Emitter,
): Evaluator<Outcome> {
  const { post } = emitter.machine;
  const { kind, name, type, isDirect } = message;
  const outcome = emitter.temporary<Outcome>();
  emitter.divert((frame) => {
    const letter = { kind, name, type, ...addressing(frame) };
    outcome.set(frame, {});
    if (kind === 'on') post.result = '';
    if (isDirect) post.useStore(letter, outcome.get(frame));
    else post.send(letter, outcome.get(frame));
  });
  return outcome.get;
}

export const ask: ExpressionEmitters['ask'] = ({ message, type }, emitter) => {
  const [path, resolve] = receiverOperand(message.receiver, emitter);
  const given = argumentsOf(message, emitter);
  const outcome = send(message, (frame) => ({ target: resolve(path(frame)), arguments: given(frame) }), emitter);
  return (frame) => emitter.machine.post.valueAs(type, outcome(frame).result);
};

function noteResult(outcome: Evaluator<Outcome>, emitter: Emitter): void {
  const { post } = emitter.machine;
  emitter.step((frame) => (post.result = post.valueAs('string', outcome(frame).result) as string));
}

/** Ends the running handler, from its own body or from so many blocks inside it. */
function endHandler({ blocks, executor }: Machine, blocksInside: number): void {
  executor.returnFrom(blocksInside > 0 ? blocks.leave(blocksInside - 1) : executor.task!.frame);
}

export const messages: Pick<
  StatementEmitters,
  'tell' | 'return' | 'exitHandler' | 'exitAll' | 'pass' | 'passOriginal' | 'passStimulus'
> = {
  // A class passes the message to each of its members.
  tell({ message, at }, emitter) {
    const { scene, program } = emitter.machine;
    const [pathOf, resolve] = receiverOperand(message.receiver, emitter);
    const given = argumentsOf(message, emitter);
    const round = emitter.keep((frame) => {
      const path = pathOf(frame);
      const isClass = scene.classes.has(path) && !program.scripts.has(path);
      return {
        left: isClass ? scene.classes.members(path).reverse() : [resolve(path)],
        arguments: given(frame),
        isClass,
      };
    });
    const top = emitter.mark();
    const end = label();
    emitter.jumpUnless((frame) => {
      const { left, isClass } = round(frame);
      while (isClass && (left.at(-1) as { deleted?: boolean } | undefined)?.deleted) left.pop();
      return left.length > 0;
    }, end);
    emitter.unit(at, () => {
      const outcome = send(
        message,
        (frame) => ({ target: round(frame).left.pop()!, arguments: round(frame).arguments }),
        emitter,
      );
      if (message.kind === 'on') noteResult(outcome, emitter);
    });
    emitter.jump(top);
    emitter.mark(end);
  },

  return({ value, blocks }, emitter) {
    const { machine } = emitter;
    const evaluate = value && emitter.expression(value);
    const note = passInMessage(value ? [value] : [], emitter);
    emitter.divert((frame) => {
      if (evaluate) machine.post.receipt.outcome.result = { type: value.type, value: evaluate(frame) };
      note();
      endHandler(machine, blocks);
    });
  },

  exitHandler: (_, emitter) => emitter.jump(emitter.end),
  exitAll: (_, emitter) => emitter.divert(() => emitter.machine.executor.finish()),
  passStimulus: ({ continues }, emitter) => emitter.divert(() => emitter.machine.blocks.pass(continues)),

  pass({ manner, blocks }, emitter) {
    const { machine } = emitter;
    const { post } = machine;
    if (manner === 'and continue') {
      const outcome = emitter.keep<Outcome>(() => ({}));
      emitter.divert((frame) => post.forward(post.receipt.delivery, outcome(frame)));
      emitter.step(() => (post.receipt.delivery.isSpent = true));
      noteResult(outcome, emitter);
      return;
    }
    emitter.divert(() => {
      const { delivery, outcome } = post.receipt;
      if (manner === 'without helping') delivery.skipHelpers();
      endHandler(machine, blocks);
      post.forward(delivery, outcome);
    });
  },

  passOriginal({ receiver, continues, blocks }, emitter) {
    const { machine } = emitter;
    const { post } = machine;
    const [path, resolve] = receiverOperand(receiver, emitter);
    const outcome = emitter.keep<Outcome>(() => (continues ? {} : post.receipt.outcome));
    emitter.divert((frame) => {
      const next = post.redirect(resolve(path(frame)), outcome(frame));
      if (!next) return;
      if (!continues) endHandler(machine, blocks);
      post.call(next);
    });
    if (continues) noteResult(outcome, emitter);
  },
};
