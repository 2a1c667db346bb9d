import { Fault, type ScalarType } from './values';

/** The type of a variable or a field. */
export type Shape = ScalarType | ArrayShape | StructureShape;

export interface Dimension {
  readonly first: number;
  readonly count: number;
}

export interface ArrayShape {
  readonly kind: 'array';
  readonly element: ScalarType | StructureShape;
  readonly dimensions: readonly Dimension[];
}

export interface StructureShape {
  readonly kind: 'structure';
  readonly name: string;
  readonly fields: readonly { readonly name: string; readonly shape: Shape }[];
  /** How many integers, floats and strings one such structure holds. */
  readonly size: number;
  /** Levels of structures, counting this one. */
  readonly depth: number;
}

export function isScalar(shape: Shape): shape is ScalarType {
  return typeof shape === 'string';
}

export function isArray(shape: Shape): shape is ArrayShape {
  return !isScalar(shape) && shape.kind === 'array';
}

export function isStructure(shape: Shape): shape is StructureShape {
  return !isScalar(shape) && shape.kind === 'structure';
}

export function elementOf(shape: Shape): ScalarType | StructureShape {
  return isArray(shape) ? shape.element : shape;
}

export function elementCount(dimensions: readonly Dimension[]): number {
  return dimensions.reduce((product, { count }) => product * count, 1);
}

export function sizeOf(shape: Shape): number {
  if (isScalar(shape)) return 1;
  return isArray(shape) ? elementCount(shape.dimensions) * sizeOf(shape.element) : shape.size;
}

export function describeShape(shape: Shape): string {
  if (isScalar(shape)) return shape;
  return isArray(shape) ? `${describeShape(shape.element)} array` : `structure ${shape.name}`;
}

/** A subscript's distance from the start of its dimension. */
export function offsetIn(name: string, first: number, count: number, subscript: number): number {
  const offset = subscript - first;
  if (offset >= 0 && offset < count) return offset;
  throw new Fault(`subscript ${subscript} is outside ${name}, which runs from ${first} to ${first + count - 1}`);
}
