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

interface Reading {
  /** As far as the first zero byte. */
  readonly text: string;
  /** Whether any text lay beyond that byte. */
  readonly isCut: boolean;
  pointer: number;
}

/** How far from a number's digits its sign and its exponent are looked for. */
const LONGEST_GAP = 20;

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

/** Names the part of a number that classic ESL does not read, if the number at `from` has one. */
function partIgnored(text: string, pointer: number, [from, to]: Stretch, isToken: boolean): string | undefined {
  const taken = text.slice(from, to);
  const isSignApart = isToken
    ? /- +$/.test(text.slice(Math.max(pointer, from - LONGEST_GAP), from)) && /^[\d.]/.test(taken)
    : /^ *-( +[\d.]|$)/.test(taken) && /^ *- +[\d.]/.test(text.slice(from, to + LONGEST_GAP));
  if (isSignApart) return 'a minus sign that stands apart from its digits';
  return /^ *[+-]?[\d.]+[Ee][+-]?\d/.test(text.slice(from, to + LONGEST_GAP)) ? 'an exponent' : undefined;
}

function clause(
  { preposition, what, into }: Extraction,
  state: Evaluator<Reading>,
  warn: (message: string) => void,
  emitter: Emitter,
): void {
  const { machine } = emitter;
  const operand = typeof what === 'string' ? undefined : (emitter.expression(what) as Evaluator<string | number>);
  const write = into && writer(into, emitter);
  const convert = into && converter('string', into.shape as ScalarType, 0);
  const isToken = preposition !== 'to' && (what === 'number' || what === 'float');
  const isNumeric = isToken || into?.shape === 'integer' || into?.shape === 'float';
  const trace = emitter.tracer();
  emitter.step((frame) => {
    const reading = state(frame);
    const { text, pointer } = reading;
    const [from, to] = operand
      ? toValue(operand(frame), preposition, text, pointer)
      : toLandmark(what as Landmark, preposition, text, pointer, machine.marker);
    // Only `skip` moves backward.
    reading.pointer = Math.min(text.length, write ? Math.max(pointer, to) : to);
    if (reading.isCut && reading.pointer === text.length)
      warn('extract stops at a zero byte, and misses the text after it; use Field or CharCode from panel.inc');
    if (!write) return;
    const ignored = isNumeric && partIgnored(text, pointer, [from, reading.pointer], isToken);
    if (ignored) warn(`extract ignores ${ignored}, and so misreads this number; use ParseNumber from panel.inc`);
    const taken = detached(text.slice(from, reading.pointer));
    if (machine.tracing) trace(`Extracting '${taken}' to ${spelling(into)}`);
    write(frame, convert!(taken));
  });
}

export const extraction: Pick<StatementEmitters, 'extract'> = {
  extract({ source, extractions }, emitter) {
    const { machine } = emitter;
    const whole = emitter.text(source);
    const { at } = emitter.origin;
    const state = emitter.keep<Reading>((frame) => {
      const all = whole(frame);
      const text = all.split('\0', 1)[0]!;
      return { text, isCut: text.length < all.length && /[^\0\r\n]/.test(all.slice(text.length)), pointer: 0 };
    });
    let hasWarned = false;
    const warn = (message: string): void => {
      if (!hasWarned) machine.errors.report('warning', message, at);
      hasWarned = true;
    };
    for (const each of extractions) clause(each, state, warn, emitter);
    emitter.step((frame) => (machine.marker = state(frame).pointer));
  },
};
