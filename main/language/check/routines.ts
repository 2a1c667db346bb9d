/** Action routines, subroutines, functions and library routines: their definitions. */
import { CompileError } from '../diagnostics';
import { hostBoundFeature, isBuiltInLibrary, libraryKey } from '../libraries';
import { LIMITS } from '../limits';
import type { ExternalRoutine, Routine, Variable } from '../program';
import { describeShape, isScalar, isStructure, type Shape } from '../shapes';
import { locationFrom } from '../source';
import type * as syntax from '../syntax';
import type { Checker, DefinitionChecks, Enclosure } from './checker';
import type { Subroutine } from './names';
import { eachVariable, typeNamed } from './storage';

type SubroutineText = syntax.Of<syntax.Definition, 'subroutine'>;

function parameterTypes(
  { name, parameters }: Pick<SubroutineText, 'name' | 'parameters'>,
  checker: Checker,
): ExternalRoutine['parameters'] {
  if (parameters.length > LIMITS.parameters) {
    checker.diagnostics.error(name.at, `a routine may have at most ${LIMITS.parameters} parameters`);
  }
  return parameters.map(({ type }) => (type === 'record' ? type : typeNamed(type, checker)));
}

function declareSubroutine(written: SubroutineText, checker: Checker): Subroutine {
  const { name, body, returns } = written;
  const parameters = parameterTypes(written, checker).map((type, index) => {
    if (returns && (type === 'record' || !isScalar(type)))
      throw new CompileError(
        written.parameters[index]!.name.at,
        'a function takes only values; pass a field, or write a subroutine',
      );
    if (type !== 'record') return type;
    throw new CompileError(written.parameters[index]!.name.at, 'only a library routine can take a record');
  });
  const earlier = checker.names.meaningOf(name.text);
  if (earlier?.kind === 'subroutine' && !(body && earlier.isDefined)) {
    const isSame = parameters.every((type, index) => type === earlier.parameters[index]);
    if (isSame && parameters.length === earlier.parameters.length && returns === earlier.returns) return earlier;
    const declared = locationFrom(name.at, checker.names.declarations.names.get(name.text)!.at);
    throw new CompileError(name.at, `the parameters of "${name.text}" differ from those declared on ${declared}`);
  }
  const subroutine: Subroutine = {
    kind: 'subroutine',
    routine: { name: name.text, variables: [], body: [] },
    parameters,
    returns,
    isDeclaredAhead: !body,
    isDefined: false,
  };
  checker.names.define(name, subroutine);
  checker.subroutines.push(subroutine);
  return subroutine;
}

/** Checks the locals and the body of a subroutine or a handler, and puts them in `routine`. */
export function defineRoutine(
  written: Pick<SubroutineText, 'parameters' | 'locals' | 'body'>,
  routine: Routine,
  parameters: readonly Shape[],
  enclosure: Enclosure,
  checker: Checker,
): void {
  const { names, diagnostics } = checker;
  const define = (name: syntax.Name, variable: Variable): void => {
    const hidden = names.meaningOf(name.text);
    if (hidden?.kind === 'variable') {
      const mayHide =
        variable.scope === 'parameter' &&
        !names.locals.has(name.text) &&
        !(isStructure(variable.shape) && isStructure(hidden.variable.shape));
      if (!mayHide) diagnostics.error(name.at, names.clash(name, 'variable', hidden.variable.at).message);
    }
    names.locals.set(name.text, variable);
    routine.variables.push(variable);
  };
  written.parameters.forEach(({ name }, slot) => {
    define(name, {
      name: name.text,
      at: name.at,
      shape: parameters[slot]!,
      scope: 'parameter',
      constant: false,
      slot,
      initial: [],
    });
  });
  for (const group of written.locals) {
    if (group.constant || group.global || group.retained) {
      const kind = group.constant ? 'constant' : group.global ? 'global variable' : 'retained variable';
      diagnostics.error(group.at, `a ${kind} cannot be defined inside a ${enclosure.kind}`);
    }
    diagnostics.attempt(() => {
      eachVariable(group, () => ({ scope: 'local', slot: routine.variables.length }), define, checker);
    });
  }
  if (enclosure.kind === 'subroutine' && enclosure.result)
    routine.variables.push(Object.assign(enclosure.result, { slot: routine.variables.length }));
  routine.body = checker.within(enclosure, () => checker.body(written.body!));
  names.locals.clear();
}

export const routineChecks: Pick<DefinitionChecks, 'actionRoutine' | 'subroutine' | 'external'> = {
  actionRoutine({ name, body }, checker) {
    checker.program.actions.set(name.text, {
      name: name.text,
      variables: [],
      body: checker.within({ kind: 'action', name: name.text }, () => checker.body(body)),
    });
    checker.names.define(name, { kind: 'action routine' });
  },

  subroutine(written, checker) {
    const subroutine = declareSubroutine(written, checker);
    if (!written.body) return;
    subroutine.isDefined = true;
    const { name, returns: shape } = written;
    const result: Variable | undefined = shape && {
      name: name.text,
      at: name.at,
      shape,
      scope: 'local',
      constant: false,
      slot: 0,
      initial: [],
    };
    const enclosure = { kind: 'subroutine', name: name.text, result } as const;
    defineRoutine(written, subroutine.routine, subroutine.parameters, enclosure, checker);
  },

  external(written, checker) {
    const { name, returns, at } = written;
    const library = libraryKey(written.library);
    if (!isBuiltInLibrary(library)) {
      checker.diagnostics.unsupported(at, hostBoundFeature(written.library) ?? `the DLL "${written.library}"`);
    }
    const routine = {
      name: name.text,
      library,
      routine: written.routine,
      parameters: parameterTypes(written, checker),
      returns,
    };
    const takesScalars = routine.parameters.every((type) => type !== 'record' && isScalar(type));
    if (returns && !takesScalars && isBuiltInLibrary(library)) {
      throw new CompileError(name.at, 'the functions of this library take no structure or record');
    }
    // A program may repeat a declaration that an include file has made.
    const earlier = checker.names.meaningOf(name.text);
    const identity = ({ parameters, ...rest }: ExternalRoutine): string =>
      JSON.stringify([rest, parameters.map((type) => (type === 'record' ? type : describeShape(type)))]);
    if (earlier?.kind === 'library routine' && identity(earlier.routine) === identity(routine)) return;
    checker.names.define(name, { kind: 'library routine', routine });
  },
};

export function refuseUndefinedSubroutines({ subroutines, diagnostics }: Checker): void {
  for (const { routine, returns, isDefined, firstCall } of subroutines) {
    if (firstCall && !isDefined)
      diagnostics.error(
        firstCall,
        `the ${returns ? 'function' : 'subroutine'} "${routine.name}" is declared but never defined`,
      );
  }
}
