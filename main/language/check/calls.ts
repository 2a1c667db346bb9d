/** Calls of action routines, subroutines, functions and library routines. */
import { withArticle } from '../../common/text';
import { CompileError } from '../diagnostics';
import { hostBoundFeature, MESSAGE_LIBRARY, partlyKnownHome } from '../libraries';
import type { Expression, ExternalRoutine, Place, RecordLayout } from '../program';
import { describeShape, elementOf, isArray, isScalar, type Shape } from '../shapes';
import { didYouMean } from '../suggest';
import type * as syntax from '../syntax';
import type { ScalarType } from '../values';
import type { Checker, StatementChecks } from './checker';
import { place } from './places';
import { constant, value, valueAs } from './values';

export function checkCount(name: syntax.Name, wanted: number, given: number): void {
  if (given !== wanted)
    throw new CompileError(name.at, `"${name.text}" takes ${wanted} argument${wanted === 1 ? '' : 's'}, not ${given}`);
}

/** A variable is passed by reference, and any other value as a copy. */
function variableArgument(
  written: syntax.Expression,
  wanted: Shape,
  mayBeArray: boolean,
  checker: Checker,
): Place | Expression {
  const found = written.kind === 'reference' ? place(written, checker) : undefined;
  if (!found || found.variable.constant) {
    if (isScalar(wanted)) return valueAs(wanted, written, checker);
    throw new CompileError(written.at, `this argument must be a variable of the ${describeShape(wanted)}`);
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
): Place | Expression | RecordLayout {
  const name = written.kind === 'reference' ? checker.names.respell(written.name) : undefined;
  if (name && (wanted === 'record' || checker.names.kindOf(name.text) === 'record'))
    return checker.names.require(name, 'record').layout;
  if (wanted === 'record') throw new CompileError(written.at, 'this argument must be a record');
  return variableArgument(written, wanted, true, checker);
}

/** A routine of a vendor's library that is known only in part. Running its call is an error. */
function unknownRoutine(name: syntax.Name, checker: Checker): ExternalRoutine | undefined {
  const library = partlyKnownHome(name.text, (each) => checker.names.declarations.names.has(each));
  if (!library) return undefined;
  checker.diagnostics.unsupported(name.at, `${name.text}, of ${hostBoundFeature(`${library}.inc`)!},`);
  return { name: name.text, library, routine: name.text, parameters: [] };
}

const isFunction = ({ text, at }: syntax.Name): CompileError =>
  new CompileError(at, `"${text}" is a function; use its value, as in "copy ${text}(...) to X"`);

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
    const unknown = unknownRoutine(name, checker);
    if (unknown) return { kind: 'externalCall', routine: unknown, arguments: [], at };
    const called = checker.names.require(name, 'subroutine', 'library routine');
    if (called.kind === 'subroutine') {
      if (called.returns) throw isFunction(name);
      called.firstCall ??= name.at;
      checkCount(name, called.parameters.length, written.length);
      const given = written.map((argument, index) =>
        variableArgument(argument, called.parameters[index]!, false, checker),
      );
      const copied = called.isDeclaredAhead ? written[given.findIndex((each) => !('variable' in each))] : undefined;
      if (copied) {
        const cure = `copy this value to one first, or do without the declaration of ${name.text} ahead of its body`;
        throw new CompileError(copied.at, `an argument must be a variable, because it is passed by reference; ${cure}`);
      }
      return { kind: 'call', routine: called.routine, arguments: given, at };
    }
    const { routine } = called;
    if (routine.returns) throw isFunction(name);
    checkCount(name, routine.parameters.length, written.length);
    const given = written.map((argument, index) => externalArgument(argument, routine.parameters[index]!, checker));
    return { kind: 'externalCall', routine, arguments: given, at };
  },
};

export function functionCall(
  { name, arguments: written }: syntax.Of<syntax.Expression, 'functionCall'>,
  checker: Checker,
): Expression {
  const unknown = unknownRoutine(name, checker);
  if (unknown) return { kind: 'functionCall', type: 'string', routine: unknown, arguments: [] };
  const called = checker.names.require(name, 'subroutine', 'library routine');
  if (called.kind === 'subroutine') {
    if (!called.returns) throw new CompileError(name.at, `"${name.text}" is a subroutine and has no value`);
    called.firstCall ??= name.at;
    checkCount(name, called.parameters.length, written.length);
    const values = written.map((argument, index) => valueAs(called.parameters[index] as ScalarType, argument, checker));
    checker.pauses = true;
    return { kind: 'ownCall', type: called.returns, routine: called.routine, arguments: values };
  }
  const { routine } = called;
  if (!routine.returns) throw new CompileError(name.at, `"${name.text}" is a subroutine and has no value`);
  checkCount(name, routine.parameters.length, written.length);
  const given = written.flatMap((argument, index) => {
    const wanted = routine.parameters[index]!;
    if (argument.kind === 'functionCall') {
      const inner = checker.names.meaningOf(argument.name.text);
      if (routine.library !== 'panel' && inner?.kind === 'library routine' && inner.routine.library !== 'panel') {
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
  if (routine.library === MESSAGE_LIBRARY) {
    checker.refuseInFunction('wait for a message box', name.at);
    checker.pauses = true;
  }
  return { kind: 'functionCall', type: routine.returns, routine, arguments: given };
}
