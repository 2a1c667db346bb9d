/** Declarations in brief, as an editor shows them. */
import type { Traits } from '../bindings';
import type * as syntax from '../syntax';

type Type = string | syntax.Name | syntax.StructureType;

const typeOf = (type: Type): string => (typeof type === 'string' ? type : 'text' in type ? type.text : type.name.text);

const writtenType = (type: Type): string => (typeof type === 'string' ? type : `structure ${typeOf(type)}`);

function brief(expression: syntax.Expression): string {
  if (expression.kind === 'reference' && expression.selectors.length === 0) return expression.name.text;
  if (expression.kind !== 'literal') return '…';
  return expression.type === 'string' ? JSON.stringify(expression.value) : String(expression.value);
}

function briefItem({ name, dimensions, initial }: syntax.Item): string {
  const extents = dimensions.map(({ first, last }) => (first ? `${brief(first)} thru ` : '') + brief(last));
  const value = initial.length === 1 ? ` is ${brief(initial[0]!)}` : '';
  return `${name.text}${extents.length > 0 ? `[${extents.join(', ')}]` : ''}${value}`;
}

export function fieldTraits(type: Type, item: syntax.Item): Traits {
  return { kind: 'field', summary: `${writtenType(type)} ${briefItem(item)}`, type: typeOf(type) };
}

export function variableTraits({ type, constant, global, retained }: syntax.Variables, item: syntax.Item): Traits {
  const words = [retained && 'retained', global && 'global', writtenType(type), constant && 'constant'];
  const summary = [...words, briefItem(item)].filter(Boolean).join(' ');
  return { kind: constant ? 'constant' : 'variable', summary, type: typeOf(type), isShared: global || retained };
}

function briefTagClause({ word, application, operands }: syntax.TagClause): string[] {
  const [first, second] = operands.map(brief);
  if (application) return [`from ${application.text}`, ...(first ? [`as ${first}`] : [])];
  if (word === 'range') return [`range ${first!} thru ${second!}`];
  return word === 'unit' ? [`unit ${first!}`] : [];
}

export function tagTraits({ name, type, retained, traits }: syntax.Of<syntax.Definition, 'tag'>): Traits {
  const words = [...(retained ? ['retained'] : []), 'tag', type, name.text, ...traits.flatMap(briefTagClause)];
  return { kind: 'tag', summary: words.join(' '), type, isShared: retained };
}

export function parameterTraits({ name, type }: syntax.Parameter): Traits {
  return { kind: 'parameter', summary: `${writtenType(type)}: ${name.text}`, type: typeOf(type) };
}

const KEYWORDS: Partial<Record<string, string>> = {
  actionRoutine: 'action',
  stimulusLibrary: 'stimulus',
  imageMap: 'imagemap',
  external: 'subroutine',
};

export function summarise(definition: syntax.Definition | syntax.Handler, { text }: syntax.Name): string {
  const returns = 'returns' in definition ? definition.returns : undefined;
  const keyword =
    definition.kind === 'external' && returns ? 'function' : (KEYWORDS[definition.kind] ?? definition.kind);
  if (!('parameters' in definition)) return `${keyword} ${text}`;
  const parameters = definition.parameters.map((parameter) => parameterTraits(parameter).summary);
  return `${keyword} ${text}(${parameters.join(', ')})${returns ? ` returns ${returns}` : ''}`;
}
