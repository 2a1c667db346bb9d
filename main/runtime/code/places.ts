/** Reading, writing and referring to variables, elements and fields. */
import type { Place, PlaceStep, Variable } from '../../language/program';
import { elementCount, offsetIn } from '../../language/shapes';
import { DEFAULT_VALUES, type Value } from '../../language/values';
import type { Cell, Stored } from '../storage';
import type { Evaluator, Frame } from './code';
import type { Emitter } from './emitter';
import { rootCell } from './secrets';

export type Writer = (frame: Frame, value: Value) => void;
type Indexer = (frame: Frame, holder: Stored[]) => number;

/** An element or a field, passed by reference. */
class Part implements Cell {
  constructor(
    private readonly holder: Stored[],
    private readonly index: number,
    private readonly fallback: Stored,
  ) {}

  // The array may be made smaller while the call lasts.
  get value(): Stored {
    return this.holder[this.index] ?? this.fallback;
  }

  set value(value: Stored) {
    if (this.index < this.holder.length) this.holder[this.index] = value;
  }
}

/** The cell of a top-level variable, which is the same in every frame. */
export function fixedCell({ variable, steps }: Place, { machine }: Emitter): Cell | undefined {
  return steps.length === 0 && !isInFrame(variable) ? machine.variables.cells[variable.slot] : undefined;
}

const isInFrame = ({ scope }: Variable): boolean => scope === 'local' || scope === 'parameter';

function indexer(step: PlaceStep, emitter: Emitter): Indexer {
  if (step.kind === 'field') return () => step.index;
  const { name, array } = step;
  const [leading, ...further] = step.subscripts.map((subscript) => emitter.number(subscript));
  const [outermost, ...inner] = array.dimensions;
  const { first } = outermost!;
  // The first dimension can be resized, so its count comes from the array itself.
  if (inner.length === 0) return (frame, holder) => offsetIn(name, first, holder.length, leading!(frame));
  const stride = elementCount(inner);
  return (frame, holder) =>
    inner.reduce(
      (offset, { first: lowest, count }, dimension) =>
        offset * count + offsetIn(name, lowest, count, further[dimension]!(frame)),
      offsetIn(name, first, holder.length / stride, leading!(frame)),
    );
}

/** The array or structure that holds an element or a field, and the index there. */
function locate(place: Place, emitter: Emitter): [Evaluator<Stored[]>, Indexer] {
  const holder = reader({ ...place, steps: place.steps.slice(0, -1) }, emitter) as Evaluator<Stored[]>;
  return [holder, indexer(place.steps.at(-1)!, emitter)];
}

export function reader(place: Place, emitter: Emitter): Evaluator<Stored> {
  const { slot } = place.variable;
  const cell = fixedCell(place, emitter);
  if (cell) return () => cell.value;
  if (place.steps.length === 0) return (frame) => frame.cells[slot]!.value;
  const [holderOf, indexOf] = locate(place, emitter);
  return (frame) => {
    const holder = holderOf(frame);
    return holder[indexOf(frame, holder)]!;
  };
}

/** Whether a change to it may be a change to a retained variable. */
function mayBeRetained({ variable }: Place, { machine }: Emitter): boolean {
  return variable.retained === true || (variable.scope === 'parameter' && machine.retention.isInUse);
}

/** The cell of a top-level variable that can be stored to with nothing to count or to note. */
export function plainCell(place: Place, emitter: Emitter): Cell | undefined {
  return place.shape === 'string' || mayBeRetained(place, emitter) ? undefined : fixedCell(place, emitter);
}

/** Wraps an access that changes a place. */
export function changing<Operands extends unknown[], Result>(
  place: Place,
  emitter: Emitter,
  access: (...operands: Operands) => Result,
): (...operands: Operands) => Result {
  if (!mayBeRetained(place, emitter)) return access;
  const { retention } = emitter.machine;
  const { name, retained } = place.variable;
  return (...operands) => {
    if (retained) retention.note(name);
    else retention.noteParameter();
    return access(...operands);
  };
}

/** Stores without counting the memory. */
export function plainWriter(place: Place, emitter: Emitter): Writer {
  return changing(place, emitter, store(place, emitter));
}

function store(place: Place, emitter: Emitter): Writer {
  const { slot } = place.variable;
  const cell = fixedCell(place, emitter);
  if (cell) return (_, value) => (cell.value = value);
  if (place.steps.length === 0) return (frame, value) => (frame.cells[slot]!.value = value);
  const [holderOf, indexOf] = locate(place, emitter);
  return (frame, value) => {
    const holder = holderOf(frame);
    holder[indexOf(frame, holder)] = value;
  };
}

export function writer(place: Place, emitter: Emitter): Writer {
  const write = plainWriter(place, emitter);
  if (place.shape !== 'string') return write;
  const { memory } = emitter.machine;
  return (frame, value) => {
    memory.charge((value as string).length);
    write(frame, value);
  };
}

export function reference(place: Place, emitter: Emitter): Evaluator<Cell> {
  return changing(place, emitter, cellOf(place, emitter));
}

function cellOf(place: Place, emitter: Emitter): Evaluator<Cell> {
  const { slot } = place.variable;
  const cell = fixedCell(place, emitter);
  // A routine gets a copy of a device's tag.
  if (cell) return place.variable.tag?.source ? () => ({ value: cell.value }) : () => cell;
  if (place.steps.length === 0) return (frame) => frame.cells[slot]!;
  const [holderOf, indexOf] = locate(place, emitter);
  const { secrets } = emitter.machine;
  const wholeOf = rootCell(place, emitter);
  return (frame) => {
    const holder = holderOf(frame);
    const index = indexOf(frame, holder);
    const part = new Part(
      holder,
      index,
      typeof place.shape === 'string' ? DEFAULT_VALUES[place.shape] : holder[index]!,
    );
    if (secrets.isInUse) secrets.alias(part, wholeOf(frame));
    return part;
  };
}

/** How a trace names a place. */
export function spelling({ variable, steps }: Place): string {
  return variable.name + steps.map((step) => (step.kind === 'field' ? `.${step.name}` : '[...]')).join('');
}
