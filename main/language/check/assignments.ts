/** The statements that store into variables. */
import { CompileError } from '../diagnostics';
import type { Extraction, Place } from '../program';
import { isArray, isStructure } from '../shapes';
import type * as syntax from '../syntax';
import type { Checker, StatementChecks } from './checker';
import { asScalar, place, target, writablePlace } from './places';
import { convert, value, valueAs } from './values';

function structureSource(written: syntax.Expression, checker: Checker): Place {
  const source = written.kind === 'reference' ? place(written, checker) : undefined;
  if (source && isStructure(source.shape)) return source;
  throw new CompileError(
    written.at,
    'only a structure can be copied to a structure; name one of its fields to store a value',
  );
}

function extraction({ preposition, what, into }: syntax.Extraction, checker: Checker): Extraction {
  const destination = into && target(into, checker);
  if (into && destination?.shape === 'boolean') throw new CompileError(into.at, 'text does not convert to a boolean');
  if (typeof what === 'string') return { preposition, what, into: destination };
  const given = value(what, checker);
  return { preposition, what: given.type === 'string' ? given : convert(given, 'integer', what.at), into: destination };
}

export const assignmentChecks: Pick<StatementChecks, 'copy' | 'append' | 'resize' | 'extract'> = {
  copy({ value: written, target: reference, at }, checker) {
    const destination = writablePlace(reference, checker);
    if (isStructure(destination.shape)) {
      return { kind: 'copyStructure', source: structureSource(written, checker), target: destination, at };
    }
    const { shape } = asScalar(destination, reference);
    return { kind: 'copy', value: valueAs(shape, written, checker), target: destination, at };
  },

  append({ value: written, target: reference, at }, checker) {
    const text = valueAs('string', written, checker);
    const destination = target(reference, checker, 'string');
    if (destination.steps.at(-1)?.kind === 'element') {
      throw new CompileError(
        reference.at,
        '"append" cannot add to an element of an array; use "copy" with both values',
      );
    }
    return { kind: 'append', value: text, target: destination, at };
  },

  resize({ array, size, at }, checker) {
    const { variable, steps, shape } = writablePlace(array, checker);
    if (!isArray(shape))
      throw new CompileError(array.at, '"resize array" needs the name of an array, without subscripts');
    if (steps.length > 0) throw new CompileError(array.at, 'an array inside a structure cannot be resized');
    return { kind: 'resize', array: variable, size: valueAs('integer', size, checker), at };
  },

  extract: ({ source, extractions, at }, checker) => ({
    kind: 'extract',
    source: valueAs('string', source, checker),
    extractions: extractions.map((written) => extraction(written, checker)),
    at,
  }),
};
