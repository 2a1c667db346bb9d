/** Definitions of variables, constants, structures and records. */
import { CompileError } from '../diagnostics';
import { grouped, LIMITS } from '../limits';
import type { RecordLayout, Variable } from '../program';
import { type Dimension, elementOf, isScalar, isStructure, type Shape, sizeOf, type StructureShape } from '../shapes';
import type * as syntax from '../syntax';
import { DEFAULT_VALUES, type ScalarType, type Value } from '../values';
import type { Checker, DefinitionChecks } from './checker';
import { compileTimeInteger, compileTimeValue, tryFold } from './constants';
import { asScalar, passablePlace } from './places';
import { value } from './values';

const WIDEST_FIELD = 32767;
const WIDEST_RECORD = 65536;
const TOO_MANY_VALUES = `a program's variables may hold at most ${grouped(LIMITS.storedValues)} values`;

/** In a bound, and only there, a constant without a type may stand in arithmetic. */
function counted(written: syntax.Expression, checker: Checker): syntax.Expression {
  if (written.kind === 'binary')
    return { ...written, left: counted(written.left, checker), right: counted(written.right, checker) };
  const held = written.kind === 'reference' ? tryFold(value(written, checker), checker) : undefined;
  return typeof held === 'string' && /^-?\d{1,9}$/.test(held)
    ? { kind: 'literal', type: 'integer', value: Number(held), at: written.at }
    : written;
}

function dimension({ first: from, last: to }: syntax.Item['dimensions'][number], checker: Checker): Dimension {
  const first = from ? compileTimeInteger(counted(from, checker), checker) : 1;
  const last = compileTimeInteger(counted(to, checker), checker);
  if (last < first)
    throw new CompileError(to.at, `an array cannot run from ${first} to ${last}: it needs at least one element`);
  return { first, count: last - first + 1 };
}

function shapeOf(element: ScalarType | StructureShape, { name, dimensions }: syntax.Item, checker: Checker): Shape {
  if (dimensions.length === 0) return element;
  if (dimensions.length > LIMITS.dimensions)
    throw new CompileError(name.at, `an array may have at most ${LIMITS.dimensions} dimensions`);
  const shape = {
    kind: 'array',
    element,
    dimensions: dimensions.map((written) => dimension(written, checker)),
  } as const;
  if (sizeOf(shape) > LIMITS.storedValues)
    throw new CompileError(name.at, `"${name.text}" is too large: ${TOO_MANY_VALUES}`);
  return shape;
}

export function typeNamed(type: ScalarType | syntax.Name, { names }: Checker): ScalarType | StructureShape {
  return typeof type === 'string' ? type : names.require(type, 'structure type').shape;
}

function initialValues(shape: Shape, { name, initial }: syntax.Item, checker: Checker): Value[] {
  const element = elementOf(shape);
  if (initial.length === 0) return [];
  if (isStructure(element)) throw new CompileError(initial[0]!.at, 'a structure cannot have initial values');
  const room = sizeOf(shape);
  if (isScalar(shape) && initial.length > 1) {
    throw new CompileError(
      initial[1]!.at,
      `"${name.text}" takes one value; variables in a list are parted by blanks, not commas`,
    );
  }
  if (initial.length !== room) {
    const outcome = initial.length > room ? 'the surplus is dropped' : 'the rest take the default';
    checker.diagnostics.warning(
      name.at,
      `"${name.text}" has ${room} elements but ${initial.length} initial values; ${outcome}`,
    );
  }
  const known = (written: syntax.Expression): Value =>
    checker.diagnostics.attempt(() => compileTimeValue(element, written, checker)) ?? DEFAULT_VALUES[element];
  return initial.map(known).slice(0, room);
}

function countValues(count: number, { at }: syntax.Name, checker: Checker): void {
  const hadRoom = checker.storedValues <= LIMITS.storedValues;
  checker.storedValues += count;
  if (hadRoom && checker.storedValues > LIMITS.storedValues) checker.diagnostics.error(at, TOO_MANY_VALUES);
}

/** Makes the variables of one definition. A faulty item is still made, so that its uses draw no further errors. */
export function eachVariable(
  group: syntax.Variables,
  placement: () => Pick<Variable, 'scope' | 'slot' | 'retained'>,
  define: (name: syntax.Name, variable: Variable) => void,
  checker: Checker,
): void {
  const { diagnostics } = checker;
  const element = typeNamed(group.type, checker);
  for (const item of group.items) {
    const { name } = item;
    const standIn = {
      kind: 'array',
      element,
      dimensions: item.dimensions.map(() => ({ first: 1, count: 1 })),
    } as const;
    const shape = diagnostics.attempt(() => shapeOf(element, item, checker)) ?? standIn;
    const initial = (shape !== standIn && diagnostics.attempt(() => initialValues(shape, item, checker))) || [];
    if (group.constant && item.initial.length === 0)
      diagnostics.error(name.at, `the constant "${name.text}" needs "is" and its value`);
    // Each level of structures takes room of its own.
    countValues(sizeOf(shape) * (isStructure(element) ? element.depth : 1), name, checker);
    diagnostics.attempt(() => {
      define(name, { name: name.text, at: name.at, shape, constant: group.constant, initial, ...placement() });
    });
  }
}

function structureType({ name, groups, at }: syntax.StructureType, checker: Checker): StructureShape {
  const fields: StructureShape['fields'][number][] = [];
  const taken = new Set<string>();
  let size = 0;
  let depth = 1;
  for (const { type, items, storageFormat, at: groupAt } of groups) {
    if (type === 'boolean')
      checker.diagnostics.error(
        groupAt,
        'a structure cannot have a boolean field; use an integer that holds 1 or 0, and test it as in (Pump.IsOn = 1)',
      );
    if (storageFormat) checker.diagnostics.unsupported(storageFormat, "a field's storage format for DLLs");
    const element =
      typeof type === 'object' && 'groups' in type ? structureType(type, checker) : typeNamed(type, checker);
    if (isStructure(element)) depth = Math.max(depth, element.depth + 1);
    for (const item of items) {
      const { text, at: itemAt } = item.name;
      if (taken.has(text)) checker.diagnostics.error(itemAt, `structure ${name.text} already has a field "${text}"`);
      taken.add(text);
      const shape = shapeOf(element, item, checker);
      fields.push({ name: text, shape });
      size += sizeOf(shape);
    }
  }
  if (depth > LIMITS.structureDepth)
    throw new CompileError(at, `structures may be nested at most ${LIMITS.structureDepth} deep`);
  if (size > LIMITS.storedValues) throw new CompileError(at, `structure ${name.text} is too large: ${TOO_MANY_VALUES}`);
  const shape = { kind: 'structure', name: name.text, fields, size, depth } as const;
  checker.names.defineUnique(name, { kind: 'structure type', shape });
  return shape;
}

function recordFields(field: syntax.RecordField, checker: Checker): RecordLayout['fields'] {
  if (field.kind === 'record') return checker.names.require(field.name, 'record').layout.fields;
  const least = field.kind === 'filler' ? 1 : -WIDEST_FIELD;
  const width = compileTimeInteger(field.width, checker, { called: 'a width', least, most: WIDEST_FIELD });
  if (width === 0) throw new CompileError(field.width.at, 'a width cannot be 0');
  if (field.kind === 'filler') return [{ width, decimals: 0 }];
  const place = asScalar(passablePlace(field.variable, checker), field.variable);
  if (place.shape === 'boolean') throw new CompileError(field.at, 'a record cannot hold a boolean');
  const decimals = field.decimals
    ? compileTimeInteger(field.decimals, checker, { called: 'the decimals', least: 0, most: 16 })
    : 0;
  return [{ place, width, decimals }];
}

export const storageChecks: Pick<DefinitionChecks, 'variables' | 'structure' | 'record'> = {
  variables(group, checker) {
    const { variables } = checker.program;
    if (group.retained && group.constant)
      checker.diagnostics.error(group.at, 'a constant never changes, so it cannot be retained');
    const define = (name: syntax.Name, variable: Variable): void => {
      checker.names.define(name, { kind: 'variable', variable });
      variables.push(variable);
    };
    eachVariable(
      group,
      () => ({ scope: group.global ? 'global' : 'program', slot: variables.length, retained: group.retained }),
      define,
      checker,
    );
  },

  structure: structureType,

  record({ name, fields: written, at }, checker) {
    const { diagnostics } = checker;
    const fields: RecordLayout['fields'][number][] = [];
    let width = 0;
    for (const each of written) {
      // Records within records multiply, so stop as soon as a limit is passed.
      if (width > WIDEST_RECORD || checker.storedValues > LIMITS.storedValues) break;
      for (const field of diagnostics.attempt(() => recordFields(each, checker)) ?? []) {
        width += Math.abs(field.width);
        fields.push(field);
      }
    }
    countValues(fields.length, name, checker);
    if (written.every((field) => field.kind === 'filler'))
      diagnostics.error(at, 'a record needs a field that is not filler');
    if (width > WIDEST_RECORD) diagnostics.error(at, `a record may be at most ${grouped(WIDEST_RECORD)} columns wide`);
    checker.names.define(name, {
      kind: 'record',
      layout: { kind: 'record', fields: width > WIDEST_RECORD ? [] : fields },
    });
  },
};
