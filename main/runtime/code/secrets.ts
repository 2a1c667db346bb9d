/** Follows passwords through a program's expressions and statements. A program without one gets none of this code. */
import type { Expression, Operands, Place, Statement } from '../../language/program';
import { madeFrom, type Marked, marking, passwordsIn, shifted, wholly } from '../secrets/marked';
import type { Cell } from '../storage';
import type { Evaluator, Frame } from './code';
import type { Emitter } from './emitter';

/** An expression's latest value. */
interface Trail {
  text: string;
  marked?: Marked;
}

/** Messages pass values into new cells, so those are known by their text alone. */
const IN_MESSAGES = 'messages';

const trails = new WeakMap<Expression, Trail>();

function trailOf(expression: Expression): Trail {
  const trail = trails.get(expression) ?? { text: expression.kind === 'constant' ? String(expression.value) : '' };
  trails.set(expression, trail);
  return trail;
}

const trailsOf = (operands: Operands): Trail[] => operands.flatMap((each) => each ?? []).map(trailOf);
const marksOf = (sources: readonly Trail[]): Marked[] => sources.flatMap(({ marked }) => marked ?? []);
/** An object's path may be written with any of its ancestors. */
const objectNamed = (path: Trail): string => `object ${path.text.replace(/.*\//, '')}`;

/** The cell of the variable that a place is, or is a part of. */
export function rootCell({ variable }: Place, { machine }: Emitter): Evaluator<Cell> {
  const { scope, slot } = variable;
  const { cells } = machine.variables;
  return scope === 'local' || scope === 'parameter' ? (frame) => frame.cells[slot]! : () => cells[slot]!;
}

function joined(parts: readonly Trail[]): Marked | undefined {
  if (!parts.some(({ marked }) => marked)) return undefined;
  let text = '';
  const stretches = parts.flatMap((part) => {
    const own = shifted(part.marked, text.length);
    text += part.text;
    return own;
  });
  return marking(text, stretches);
}

/** Whatever is made of a password alone, such as its number or its checksum, is masked whole. */
function derived(sources: readonly Marked[], text: string): Marked | undefined {
  return sources.some((each) => passwordsIn(each)[0] === each.text) ? wholly(text) : madeFrom(sources, text);
}

function marker(expression: Expression, emitter: Emitter): (text: string, frame: Frame) => Marked | undefined {
  const { secrets } = emitter.machine;
  switch (expression.kind) {
    case 'read': {
      const cellOf = rootCell(expression.place, emitter);
      const isParameter = expression.place.variable.scope === 'parameter';
      return (text, frame) =>
        secrets.find(cellOf(frame), text) ?? (isParameter ? secrets.find(IN_MESSAGES, text) : undefined);
    }
    case 'join': {
      const parts = trailsOf(expression.parts);
      return () => joined(parts);
    }
    case 'convert':
    case 'functionCall': {
      const sources = trailsOf(expression.kind === 'convert' ? [expression.operand] : expression.arguments);
      return (text) => derived(marksOf(sources), text);
    }
    case 'ask':
    case 'ownCall':
      return (text) => secrets.find(IN_MESSAGES, text);
    case 'builtin': {
      const [object] = trailsOf(expression.operands);
      return (text) => {
        if (secrets.given === text) return wholly(text);
        if (expression.name === 'input') return secrets.input?.text === text ? secrets.input : undefined;
        if (expression.name === 'the result') return secrets.find(IN_MESSAGES, text);
        if (expression.type !== 'string') return undefined;
        return object ? madeFrom(secrets.heldBy(objectNamed(object)), text) : undefined;
      };
    }
    default:
      return () => undefined;
  }
}

/** Wraps an expression's evaluator, so that it notes where its value holds passwords. */
export function following(expression: Expression, evaluate: Evaluator, emitter: Emitter): Evaluator {
  if (expression.kind === 'constant') return evaluate;
  const { secrets } = emitter.machine;
  const trail = trailOf(expression);
  const mark = marker(expression, emitter);
  return (frame) => {
    const value = evaluate(frame);
    trail.text = String(value);
    trail.marked = typeof value === 'boolean' ? undefined : mark(trail.text, frame);
    secrets.given = undefined;
    if (trail.marked) secrets.inHand.push(trail.marked);
    return value;
  };
}

/** Gives what notes that a message carries these values, once they have been evaluated. */
export function passInMessage(values: readonly Expression[], emitter: Emitter): () => void {
  const { secrets } = emitter.machine;
  const sources = secrets.isInUse ? trailsOf(values) : [];
  return () => sources.forEach(({ text, marked }) => secrets.store(IN_MESSAGES, text, marked));
}

/** Every value of a variable. Subscripts are not evaluated again, as that could send a message twice. */
const textsIn = ({ value }: Cell): string[] => ([value] as unknown[]).flat(Infinity).map(String);

function storeIn(place: Place, stored: (cell: Cell) => readonly Trail[], emitter: Emitter): void {
  const { secrets } = emitter.machine;
  const cellOf = rootCell(place, emitter);
  // A parameter may be one element of an array.
  const isWhole = place.steps.length === 0 && place.variable.scope !== 'parameter';
  emitter.step((frame) => {
    const cell = cellOf(frame);
    const values = stored(cell);
    if (isWhole) secrets.forget(cell);
    for (const { text, marked } of values) secrets.store(cell, text, marked);
  });
}

function storeInObject(object: Expression, operands: Operands, emitter: Emitter): void {
  const { secrets } = emitter.machine;
  const path = trailOf(object);
  const sources = trailsOf(operands);
  emitter.step(() => marksOf(sources).forEach((marked) => secrets.store(objectNamed(path), marked.text, marked)));
}

/** Emits a statement, and after it the notes of where it has put passwords. */
export function followStatement(statement: Statement, emit: () => void, emitter: Emitter): void {
  const { secrets } = emitter.machine;
  emitter.step(() => void (secrets.inHand = []));
  emit();
  if (statement.kind === 'copy') {
    const source = trailOf(statement.value);
    storeIn(statement.target, () => [source], emitter);
  } else if (statement.kind === 'append') {
    const added = trailOf(statement.value);
    const appended = (whole: string, cell: Cell): Trail => {
      const text = whole.slice(0, whole.length - added.text.length);
      return { text: whole, marked: joined([{ text, marked: secrets.find(cell, text) }, added]) };
    };
    const stored = (cell: Cell): Trail[] =>
      added.marked || secrets.heldBy(cell).length > 0
        ? textsIn(cell).flatMap((whole) => (whole.endsWith(added.text) ? appended(whole, cell) : []))
        : [];
    storeIn(statement.target, stored, emitter);
  } else if (statement.kind === 'extract') {
    const source = trailOf(statement.source);
    const stored = (cell: Cell): Trail[] => {
      const { marked } = source;
      return marked ? textsIn(cell).map((text) => ({ text, marked: madeFrom([marked], text) })) : [];
    };
    for (const { into } of statement.extractions) if (into) storeIn(into, stored, emitter);
  } else if (statement.kind === 'copyStructure') {
    const from = rootCell(statement.source, emitter);
    const to = rootCell(statement.target, emitter);
    emitter.step((frame) => secrets.heldBy(from(frame)).forEach((held) => secrets.store(to(frame), held.text, held)));
  } else if (statement.kind === 'draw' || statement.kind === 'addObject') {
    const operands = statement.clauses.flatMap((clause) => clause.operands);
    storeInObject(statement.kind === 'draw' ? statement.target : statement.name, operands, emitter);
  } else if (statement.kind === 'command') {
    const [first, ...others] = statement.operands;
    if (first && !Array.isArray(first) && others.length > 0) storeInObject(first, others, emitter);
  }
}
