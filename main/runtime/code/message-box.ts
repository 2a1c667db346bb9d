import { DIVERTED, type Evaluator } from './code';
import type { Emitter } from './emitter';

/** Emits the call that shows a message box, and gives what reads its reply. */
export function awaitReply(show: Evaluator, emitter: Emitter): Evaluator {
  const { machine } = emitter;
  const { pointer, releases, executor } = machine;
  emitter.step(() => pointer.release());
  // The box may stay up for hours, so whatever is held to run is stopped first.
  const again = emitter.mark();
  const next = emitter.next;
  emitter.emit((frame) => {
    frame.pc = again.pc;
    return releases.answerEarly() ? DIVERTED : next;
  });
  emitter.divert(show);
  return () => executor.task!.reply ?? '';
}
