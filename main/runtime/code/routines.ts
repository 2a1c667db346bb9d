/** Calls of action routines, subroutines and library subroutines. */
import type { Expression, Place, RecordLayout, Routine } from '../../language/program';
import { isArray, isScalar, sizeOf } from '../../language/shapes';
import { didYouMean } from '../../language/suggest';
import { Fault, type ScalarType, type Value } from '../../language/values';
import type { Argument, ScalarArgument } from '../libraries/arguments';
import type { Machine } from '../machine';
import { BYTES_IN_VALUE, type Cell, newCell } from '../storage';
import type { Code, Evaluator, Frame } from './code';
import type { Emitter, ExpressionEmitters, StatementEmitters } from './emitter';
import { changing, reader, reference } from './places';
import { passInMessage } from './secrets';

/** Gives what completes a call's cells, by adding the routine's locals after its arguments. */
export function localsOf({ variables }: Routine, { memory }: Machine): (cells: Cell[]) => Cell[] {
  const locals = variables.filter(({ scope }) => scope === 'local');
  const bytes = locals.reduce((sum, { shape }) => sum + (isScalar(shape) ? 0 : sizeOf(shape) * BYTES_IN_VALUE), 0);
  return (cells) => {
    if (bytes > 0) memory.charge(bytes);
    for (const local of locals) cells.push(newCell(local));
    return cells;
  };
}

/** A variable's own cell, or a new one for any other value. */
function cellFor(given: Place | Expression, emitter: Emitter): Evaluator<Cell> {
  if ('variable' in given) {
    if (given.variable.retained) emitter.machine.retention.lend(given.variable.name);
    return reference(given, emitter);
  }
  const evaluate = emitter.expression(given);
  const note = passInMessage([given], emitter);
  return (frame) => {
    const cell = { value: evaluate(frame) };
    note();
    return cell;
  };
}

/** `keep` is given the routine's cells. */
function emitCall(
  routine: Routine,
  given: readonly (Place | Expression)[],
  emitter: Emitter,
  keep?: (frame: Frame, cells: Cell[]) => void,
): void {
  const { machine } = emitter;
  const references = given.map((each) => cellFor(each, emitter));
  const withLocals = localsOf(routine, machine);
  const trace = emitter.tracer();
  let code: Code | undefined;
  emitter.divert((frame) => {
    const cells: Cell[] = [];
    for (const cellOf of references) cells.push(cellOf(frame));
    if (machine.tracing) trace(`Calling ${routine.name}`);
    keep?.(frame, cells);
    machine.executor.call((code ??= machine.linker.codeOf(routine.body)), withLocals(cells));
  });
}

export const ownCall: ExpressionEmitters['ownCall'] = ({ routine, arguments: given }, emitter) => {
  const cells = emitter.temporary<Cell[]>();
  emitCall(routine, given, emitter, cells.set);
  return (frame) => cells.get(frame).at(-1)!.value as Value;
};

function scalarArgument(place: Place, emitter: Emitter): Evaluator<ScalarArgument> {
  const { memory } = emitter.machine;
  const cellOf = reference(place, emitter);
  // A record's subscripts may be fields of the same record, so the cell is found at each use.
  return (frame) => ({
    kind: 'scalar',
    type: place.shape as ScalarType,
    get: () => cellOf(frame).value as Value,
    set(value) {
      if (typeof value === 'string') memory.charge(value.length);
      cellOf(frame).value = value;
    },
  });
}

function libraryArgument(given: Place | Expression | RecordLayout, emitter: Emitter): Evaluator<Argument> {
  if ('type' in given) {
    const evaluate = emitter.expression(given);
    return (frame) => {
      let value = evaluate(frame);
      return { kind: 'scalar', type: given.type, get: () => value, set: (stored) => void (value = stored) };
    };
  }
  if ('fields' in given) {
    const fields = given.fields.map(({ place, ...layout }) => ({
      ...layout,
      variableIn: place && scalarArgument(place, emitter),
    }));
    return (frame) => ({
      kind: 'record',
      fields: fields.map(({ variableIn, ...layout }) => ({ ...layout, variable: variableIn?.(frame) })),
    });
  }
  const { shape } = given;
  if (isScalar(shape)) return scalarArgument(given, emitter);
  const type = isArray(shape) ? shape.element : shape;
  if (!isScalar(type)) return () => ({ kind: 'structure' });
  const read = changing(given, emitter, reader(given, emitter));
  return (frame) => ({ kind: 'array', type, values: read(frame) as Value[] });
}

export const routines: Pick<StatementEmitters, 'action' | 'call' | 'giveBack' | 'externalCall'> = {
  action(statement, emitter) {
    const { machine } = emitter;
    const { actions } = machine.program;
    const nameOf = emitter.text(statement.name);
    const trace = emitter.tracer();
    emitter.divert((frame) => {
      const name = nameOf(frame);
      const routine = actions.get(name);
      if (!routine) throw new Fault(`there is no action routine "${name}"${didYouMean(name, actions.keys())}`);
      if (machine.tracing) trace(`Running action ${name}`);
      machine.executor.call(machine.linker.codeOf(routine.body), []);
    });
  },

  call: ({ routine, arguments: given }, emitter) => emitCall(routine, given, emitter),

  giveBack({ value, result }, emitter) {
    const [given, cellOf] = [cellFor(value, emitter), reference(result, emitter)];
    emitter.step((frame) => (cellOf(frame).value = given(frame).value));
    emitter.jump(emitter.end);
  },

  externalCall({ routine, arguments: given }, emitter) {
    const { machine } = emitter;
    const evaluators = given.map((argument) => libraryArgument(argument, emitter));
    const call = machine.libraries.bindSubroutine(routine);
    const trace = emitter.tracer();
    emitter.step((frame) => {
      if (machine.tracing) trace(`Calling ${routine.name}`);
      // Errorlevel stays at 1 if the routine cannot be called at all.
      machine.errorlevel = 1;
      machine.errorlevel = call(evaluators.map((evaluate) => evaluate(frame)));
    });
  },
};
