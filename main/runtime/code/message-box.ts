import { DIVERTED, type Evaluator } from './code';
import type { Emitter } from './emitter';

/** Emits the call that shows a message box, and gives what reads its reply. */
export function awaitReply(show: Evaluator, emitter: Emitter): Evaluator {
  const { machine } = emitter;
  const { pointer, selections, events } = machine;
  const inquiry = emitter.keep(() => {
    pointer.release();
    return machine.inquiry;
  });
  // The box may stay up for hours, so whatever is held to run is stopped first.
  const again = emitter.mark();
  const next = emitter.next;
  emitter.emit((frame) => {
    frame.pc = again.pc;
    if (selections.releaseEarly()) return DIVERTED;
    machine.inquiry = inquiry(frame);
    return next;
  });
  emitter.divert(show);
  return () => events.reply;
}
