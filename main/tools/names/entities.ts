/** The things that a program names, and which definitions make them. */
import type { NameKind } from '../../language/check/declarations';
import type { Span } from '../../language/source';
import type * as syntax from '../../language/syntax';

export type EntityKind =
  | NameKind
  | 'constant'
  | 'local variable'
  | 'parameter'
  | 'field'
  | 'object'
  | 'script'
  | 'message'
  | 'loop'
  | 'action bar'
  | 'item'
  | 'column';

/** Objects of one name are one entity, together with their script; so are the handlers of one name. */
export interface Entity {
  readonly name: string;
  readonly kind: EntityKind;
  /** How it is declared, such as `integer Count[3]`. */
  readonly summary: string;
  readonly definitions: Span[];
  readonly references: Span[];
  /** That of a variable or a field: a scalar type, or the name of a structure type. */
  readonly type?: string;
  /** Whether other programs may use it. */
  readonly isShared?: boolean;
}

export type Traits = Omit<Entity, 'name' | 'definitions' | 'references'>;

type Type = string | syntax.Name | syntax.StructureType;

export function typeOf(type: Type): string {
  return typeof type === 'string' ? type : 'text' in type ? type.text : type.name.text;
}

const typeName = (type: Type): string => (typeof type === 'string' ? type : `structure ${typeOf(type)}`);

function brief(expression: syntax.Expression): string {
  if (expression.kind === 'reference' && expression.selectors.length === 0) return expression.name.text;
  if (expression.kind !== 'literal') return '…';
  return expression.type === 'string' ? JSON.stringify(expression.value) : String(expression.value);
}

export function summariseItem(type: Type, { name, dimensions, initial }: syntax.Item, role = ''): string {
  const extents = dimensions.map(({ first, last }) => (first ? `${brief(first)} thru ` : '') + brief(last));
  const value = initial.length === 1 ? ` is ${brief(initial[0]!)}` : '';
  return `${typeName(type)} ${role}${name.text}${extents.length > 0 ? `[${extents.join(', ')}]` : ''}${value}`;
}

export const summariseParameter = ({ name, type }: syntax.Parameter): string => `${typeName(type)}: ${name.text}`;

export function summariseRoutine(
  keyword: string,
  { name, parameters, returns }: { name: syntax.Name; parameters: readonly syntax.Parameter[]; returns?: string },
): string {
  return `${keyword} ${name.text}(${parameters.map(summariseParameter).join(', ')})${returns ? ` returns ${returns}` : ''}`;
}

const KEYWORDS: Partial<Record<syntax.Definition['kind'], string>> = {
  actionRoutine: 'action',
  stimulusLibrary: 'stimulus',
  imageMap: 'imagemap',
};

export function summariseDefinition(definition: syntax.Definition, name: syntax.Name): string {
  if (!('parameters' in definition)) return `${KEYWORDS[definition.kind] ?? definition.kind} ${name.text}`;
  return summariseRoutine('returns' in definition && definition.returns ? 'function' : 'subroutine', definition);
}
