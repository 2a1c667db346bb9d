import { unquote } from '../escapes';
import type {
  DimensionsContext,
  FieldsContext,
  LibraryContext,
  ParametersContext,
  RecordFieldContext,
  ScalarTypeContext,
  StructureTypeContext,
  VariablesContext,
} from '../generated/EslParser';
import { at } from '../parse/spans';
import type { Definition, Item, Name, Parameter, RecordField, StructureType, Variables } from '../syntax';
import type { ScalarType } from '../values';
import { body } from '.';
import { type Builders, keyword, name, optional } from './nodes';
import { expression, reference, term, value } from './values';

export const scalarType = (context: ScalarTypeContext): ScalarType => keyword(context) as ScalarType;

function dimensions(context: DimensionsContext | null): Item['dimensions'] {
  return (context?.dimension() ?? []).map((dimension) => {
    const [first, last] = dimension.expression().map(expression);
    return last ? { first, last } : { last: first! };
  });
}

export function variables(context: VariablesContext): Variables {
  return {
    kind: 'variables',
    global: Boolean(context._global),
    retained: Boolean(context._retained),
    constant: context._role?.text === 'constant',
    type: optional(context.NAME(), name) ?? optional(context.scalarType(), scalarType) ?? 'string',
    items: context.item().map((item) => ({
      name: name(item.NAME()),
      dimensions: dimensions(item.dimensions()),
      initial: item.value().map(value),
    })),
    at: at(context),
  };
}

function fieldGroup(context: FieldsContext): StructureType['groups'][number] {
  const fields = context.field();
  return {
    type:
      optional(context.scalarType(), scalarType) ??
      optional(context.NAME(), name) ??
      structureType(context.structureType()!),
    items: fields.map((field) => ({
      name: name(field.NAME()),
      dimensions: dimensions(field.dimensions()),
      initial: [],
    })),
    storageFormat: optional(
      fields.map((field) => field.storageFormat()).find((format) => format?._routine),
      at,
    ),
    at: at(context),
  };
}

function structureType(context: StructureTypeContext): StructureType {
  return { kind: 'structure', name: name(context.NAME()), groups: context.fields().map(fieldGroup), at: at(context) };
}

function recordField(context: RecordFieldContext): RecordField {
  if (!context._width) return { kind: 'record', name: name(context.NAME()!), at: at(context) };
  const variable = optional(context.reference(), reference);
  const sized = { width: term(context._width), at: at(context) };
  return variable
    ? { kind: 'variable', variable, decimals: optional(context._decimals, term), ...sized }
    : { kind: 'filler', ...sized };
}

export function parameters(context: ParametersContext): Parameter[] {
  return context.parameter().map((parameter) => ({
    name: name(parameter._name!),
    type: optional(parameter.scalarType(), scalarType) ?? optional(parameter._structure, name) ?? 'record',
  }));
}

function external(routine: Name, list: ParametersContext, library: LibraryContext, returns?: ScalarType): Definition {
  return {
    kind: 'external',
    name: routine,
    parameters: parameters(list),
    returns,
    library: unquote(library._name!.text!),
    routine: library._external ? unquote(library._external.text!) : routine.text,
    at: at(library),
  };
}

export const declarations: Builders<Definition> = {
  visitScreenSize: (context) => ({
    kind: 'screenSize',
    size: context._unit
      ? (context._unit.text as 'dialog' | 'device')
      : [term(context.term(0)!), term(context.term(1)!)],
    at: at(context),
  }),
  visitApplications: (context) => ({ kind: 'applications', names: context.NAME().map(name), at: at(context) }),
  visitPrecision: (context) => ({ kind: 'precision', decimals: term(context.term()), at: at(context) }),
  visitStimulusLibrary: (context) => ({
    kind: 'stimulusLibrary',
    name: name(context.NAME()),
    library: term(context.term()),
    at: at(context),
  }),
  visitHelpLibrary: (context) => ({ kind: 'helpLibrary', at: at(context) }),
  visitVariables: variables,
  visitStructureType: structureType,
  visitRecordDeclaration: (context) => ({
    kind: 'record',
    name: name(context.NAME()),
    fields: context.recordField().map(recordField),
    at: at(context),
  }),
  visitActionDefinition: (context) => ({
    kind: 'actionRoutine',
    name: name(context.NAME()),
    body: body(context.body()),
    at: at(context),
  }),
  visitSubroutineDeclaration(context) {
    const library = context.library();
    if (library) return external(name(context.NAME()), context.parameters(), library);
    return {
      kind: 'subroutine',
      name: name(context.NAME()),
      parameters: parameters(context.parameters()),
      locals: context.variables().map(variables),
      body: optional(context.body(), body),
      at: at(context),
    };
  },
  visitFunctionDefinition: (context) => ({
    kind: 'subroutine',
    name: name(context.FUNCTION_NAME()),
    parameters: parameters(context.parameters()),
    returns: scalarType(context.scalarType()),
    locals: context.variables().map(variables),
    body: optional(context.body(), body),
    at: at(context),
  }),
  visitFunctionDeclaration: (context) =>
    external(name(context.FUNCTION_NAME()), context.parameters(), context.library(), scalarType(context.scalarType())),
};
