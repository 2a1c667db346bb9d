/** `extract from`: a pointer that moves through a string, clause by clause. */
import { detached } from '../../common/text';
import type { Extraction } from '../../language/program';
import type { Landmark } from '../../language/syntax';
import { converter, type ScalarType } from '../../language/values';
import type { Evaluator } from './code';
import type { Emitter, StatementEmitters } from './emitter';
import { spelling, writer } from './places';

/** The text that a clause passes over. The pointer goes to `to`, even if that lies before `from`. */
type Stretch = readonly [from: number, to: number];
type Preposition = Extraction['preposition'];

const TOKENS = { word: /[^\0- \x7f]+/g, number: /[+-]?\d+/g, float: /[+-]?(?:\d+\.?\d*|\.\d+)/g };

function toLandmark(what: Landmark, preposition: Preposition, text: string, pointer: number, marker: number): Stretch {
  if (what === 'last') return [pointer, text.length];
  if (what === 'marker') return [pointer, marker];
  const pattern = TOKENS[what];
  pattern.lastIndex = pointer;
  const found = pattern.exec(text);
  const start = found?.index ?? text.length;
  return preposition === 'to' ? [pointer, start] : [start, start + (found?.[0].length ?? 0)];
}

function toValue(what: string | number, preposition: Preposition, text: string, pointer: number): Stretch {
  if (typeof what === 'number')
    return [pointer, preposition === 'by' ? pointer + Math.max(0, what) : Math.max(0, what - 1)];
  const start = text.indexOf(what, pointer);
  return [pointer, start < 0 ? text.length : preposition === 'by' ? start + what.length : start];
}

function clause(
  { preposition, what, into }: Extraction,
  state: Evaluator<{ text: string; pointer: number }>,
  emitter: Emitter,
): void {
  const { machine } = emitter;
  const operand = typeof what === 'string' ? undefined : (emitter.expression(what) as Evaluator<string | number>);
  const write = into && writer(into, emitter);
  const convert = into && converter('string', into.shape as ScalarType, 0);
  const trace = emitter.tracer();
  emitter.step((frame) => {
    const reading = state(frame);
    const { text, pointer } = reading;
    const [from, to] = operand
      ? toValue(operand(frame), preposition, text, pointer)
      : toLandmark(what as Landmark, preposition, text, pointer, machine.marker);
    // Only `skip` moves backward.
    reading.pointer = Math.min(text.length, write ? Math.max(pointer, to) : to);
    if (!write) return;
    const taken = detached(text.slice(from, reading.pointer));
    if (machine.tracing) trace(`Extracting '${taken}' to ${spelling(into)}`);
    write(frame, convert!(taken));
  });
}

export const extraction: Pick<StatementEmitters, 'extract'> = {
  extract({ source, extractions }, emitter) {
    const { machine } = emitter;
    const whole = emitter.text(source);
    const state = emitter.keep((frame) => ({ text: whole(frame).split('\0', 1)[0]!, pointer: 0 }));
    for (const each of extractions) clause(each, state, emitter);
    emitter.step((frame) => (machine.marker = state(frame).pointer));
  },
};
