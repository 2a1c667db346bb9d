/** Action routines, subroutines and library routines: their definitions and their calls. */
import { withArticle } from '../../common/text';
import { CompileError } from '../diagnostics';
import { hostBoundFeature, isBuiltInLibrary, libraryKey, MESSAGE_LIBRARY } from '../libraries';
import { LIMITS } from '../limits';
import type { Expression, ExternalRoutine, Place, RecordLayout, Routine, Variable } from '../program';
import { describeShape, elementOf, isArray, isScalar, isStructure, type Shape } from '../shapes';
import { locationFrom } from '../source';
import { didYouMean } from '../suggest';
import type * as syntax from '../syntax';
import type { Checker, DefinitionChecks, Enclosure, StatementChecks } from './checker';
import type { Subroutine } from './names';
import { place } from './places';
import { eachVariable, typeNamed } from './storage';
import { constant, value, valueAs } from './values';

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
  const { name, body } = written;
  const parameters = parameterTypes(written, checker).map((type, index) => {
    if (type !== 'record') return type;
    throw new CompileError(written.parameters[index]!.name.at, 'only a library routine can take a record');
  });
  const earlier = checker.names.meaningOf(name.text);
  if (earlier?.kind === 'subroutine' && !(body && earlier.isDefined)) {
    const isSame = parameters.every((type, index) => type === earlier.parameters[index]);
    if (isSame && parameters.length === earlier.parameters.length) return earlier;
    const declared = locationFrom(name.at, checker.names.declarations.names.get(name.text)!.at);
    throw new CompileError(name.at, `the parameters of "${name.text}" differ from those declared on ${declared}`);
  }
  const subroutine: Subroutine = {
    kind: 'subroutine',
    routine: { name: name.text, variables: [], body: [] },
    parameters,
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
    const enclosure = { kind: 'subroutine', name: written.name.text } as const;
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
  for (const { routine, isDefined, firstCall } of subroutines) {
    if (firstCall && !isDefined)
      diagnostics.error(firstCall, `the subroutine "${routine.name}" is declared but never defined`);
  }
}

export function checkCount(name: syntax.Name, wanted: number, given: number): void {
  if (given !== wanted)
    throw new CompileError(name.at, `"${name.text}" takes ${wanted} argument${wanted === 1 ? '' : 's'}, not ${given}`);
}

function variableArgument(written: syntax.Expression, wanted: Shape, mayBeArray: boolean, checker: Checker): Place {
  const found = written.kind === 'reference' ? place(written, checker) : undefined;
  if (!found || found.variable.constant) {
    throw new CompileError(
      written.at,
      'an argument must be a variable, because it is passed by reference; copy this value to one first',
    );
  }
  if (isArray(found.shape) && !mayBeArray)
    throw new CompileError(written.at, 'a whole array cannot be passed to a subroutine');
  if (elementOf(found.shape) === wanted) return found;
  throw new CompileError(
    written.at,
    `this argument must be ${withArticle(describeShape(wanted))}, not ${withArticle(describeShape(found.shape))}`,
  );
}

function externalArgument(
  written: syntax.Expression,
  wanted: Shape | 'record',
  checker: Checker,
): Place | RecordLayout {
  const name = written.kind === 'reference' ? checker.names.respell(written.name) : undefined;
  if (name && (wanted === 'record' || checker.names.kindOf(name.text) === 'record'))
    return checker.names.require(name, 'record').layout;
  if (wanted === 'record') throw new CompileError(written.at, 'this argument must be a record');
  return variableArgument(written, wanted, true, checker);
}

export const callChecks: Pick<StatementChecks, 'action' | 'call'> = {
  action({ routine: written, at }, checker) {
    const { names } = checker;
    const name = written.kind === 'reference' ? names.respell(written.name) : undefined;
    const kind = name && names.kindOf(name.text);
    if (!name || kind === 'variable') {
      const held = value(written, checker);
      if (held.type !== 'string')
        throw new CompileError(written.at, `${withArticle(held.type)} cannot name an action routine`);
      return { kind: 'action', name: held, at };
    }
    if (kind === 'subroutine')
      throw new CompileError(name.at, `"${name.text}" is a subroutine; run it with "call ${name.text}(...)"`);
    if (kind !== 'action routine' && !checker.diagnostics.isFullOfWarnings) {
      const hint = didYouMean(name.text, names.namesOf('action routine'));
      checker.diagnostics.warning(name.at, `no action routine is named "${name.text}"${hint}`);
    }
    return { kind: 'action', name: constant('string', name.text), at };
  },

  call({ name, arguments: written, at }, checker) {
    const called = checker.names.require(name, 'subroutine', 'library routine');
    if (called.kind === 'subroutine') {
      called.firstCall ??= name.at;
      checkCount(name, called.parameters.length, written.length);
      const given = written.map((argument, index) =>
        variableArgument(argument, called.parameters[index]!, false, checker),
      );
      return { kind: 'call', routine: called.routine, arguments: given, at };
    }
    const { routine } = called;
    if (routine.returns)
      throw new CompileError(
        name.at,
        `"${name.text}" is a function; use its value, as in "copy ${name.text}(...) to X"`,
      );
    checkCount(name, routine.parameters.length, written.length);
    const given = written.map((argument, index) => externalArgument(argument, routine.parameters[index]!, checker));
    return { kind: 'externalCall', routine, arguments: given, at };
  },
};

export function functionCall(
  { name, arguments: written }: syntax.Of<syntax.Expression, 'functionCall'>,
  checker: Checker,
): Expression {
  const { routine } = checker.names.require(name, 'library routine');
  if (!routine.returns) throw new CompileError(name.at, `"${name.text}" is a subroutine and has no value`);
  checkCount(name, routine.parameters.length, written.length);
  const given = written.flatMap((argument, index) => {
    const wanted = routine.parameters[index]!;
    if (argument.kind === 'functionCall') {
      const inner = checker.names.require(argument.name, 'library routine').routine;
      if (routine.library !== 'panel' && inner.library !== 'panel') {
        throw new CompileError(
          argument.at,
          "a function's argument cannot be another function; copy its value to a variable first",
        );
      }
    }
    if (wanted !== 'record' && isScalar(wanted)) return valueAs(wanted, argument, checker);
    // Only a DLL's function takes a structure, and none of those can run.
    externalArgument(argument, wanted, checker);
    return [];
  });
  if (routine.library === MESSAGE_LIBRARY) checker.pauses = true;
  return { kind: 'functionCall', type: routine.returns, routine, arguments: given };
}
