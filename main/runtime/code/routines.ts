/** Calls of action routines, subroutines and library subroutines. */
import type { Place, RecordLayout, Routine } from '../../language/program';
import { isArray, isScalar, sizeOf } from '../../language/shapes';
import { didYouMean } from '../../language/suggest';
import { Fault, type ScalarType, type Value } from '../../language/values';
import type { Argument, ScalarArgument } from '../libraries/arguments';
import type { Machine } from '../machine';
import { BYTES_IN_VALUE, type Cell, newCell } from '../storage';
import type { Code, Evaluator } from './code';
import type { Emitter, StatementEmitters } from './emitter';
import { changing, reader, reference } from './places';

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

function libraryArgument(given: Place | RecordLayout, emitter: Emitter): Evaluator<Argument> {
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

export const routines: Pick<StatementEmitters, 'action' | 'call' | 'externalCall'> = {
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

  call({ routine, arguments: given }, emitter) {
    const { machine } = emitter;
    const references = given.map((place) => reference(place, emitter));
    const withLocals = localsOf(routine, machine);
    const trace = emitter.tracer();
    let code: Code | undefined;
    emitter.divert((frame) => {
      const cells: Cell[] = [];
      for (const cellOf of references) cells.push(cellOf(frame));
      if (machine.tracing) trace(`Calling ${routine.name}`);
      machine.executor.call((code ??= machine.linker.codeOf(routine.body)), withLocals(cells));
    });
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
