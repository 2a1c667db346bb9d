/** Where variables live. An array is flat, and a structure is the list of its fields. */
import { grouped, LIMITS } from '../language/limits';
import type { Variable } from '../language/program';
import { elementCount, isArray, isScalar, type Shape } from '../language/shapes';
import { DEFAULT_VALUES, type ScalarType, type Value } from '../language/values';
import { Runaway } from './errors';

export type Stored = Value | Stored[];

export interface Cell {
  value: Stored;
}

export const BYTES_IN_VALUE = 8;
const LEAST_ALLOWANCE = 1_000_000;
const MOST_ALLOWANCE = 64_000_000;

function defaultOf(shape: Shape): Stored {
  if (isScalar(shape)) return DEFAULT_VALUES[shape];
  if (!isArray(shape)) return shape.fields.map((field) => defaultOf(field.shape));
  return resized([], shape.element, elementCount(shape.dimensions));
}

/** Cuts an array, or adds default elements to it, in place. */
export function resized(elements: Stored[], element: Shape, count: number): Stored[] {
  if (elements.length > count) elements.length = count;
  while (elements.length < count) elements.push(defaultOf(element));
  return elements;
}

export function newCell({ shape, initial }: Variable): Cell {
  if (isScalar(shape)) return { value: initial[0] ?? DEFAULT_VALUES[shape] };
  return {
    value: isArray(shape) ? resized([...initial], shape.element, elementCount(shape.dimensions)) : defaultOf(shape),
  };
}

/** Visits the integers, floats and strings of a structure or an array, in order. */
export function eachLeaf(
  shape: Shape,
  holder: Stored[],
  visit: (type: ScalarType, holder: Stored[], index: number) => void,
): void {
  if (isScalar(shape)) return;
  holder.forEach((inner, index) => {
    const innerShape = isArray(shape) ? shape.element : shape.fields[index]!.shape;
    if (isScalar(innerShape)) visit(innerShape, holder, index);
    else eachLeaf(innerShape, inner as Stored[], visit);
  });
}

/** A shape without its names or the length of its outermost array. Variables of one layout can share a value. */
export function layoutOf(shape: Shape, isOutermost = true): string {
  if (isScalar(shape)) return shape;
  if (isArray(shape)) return `${layoutOf(shape.element, false)}[${isOutermost ? '' : elementCount(shape.dimensions)}]`;
  return `(${shape.fields.map((field) => layoutOf(field.shape, false)).join(' ')})`;
}

function bytesIn(stored: Stored): number {
  if (Array.isArray(stored)) return stored.reduce<number>((sum, inner) => sum + bytesIn(inner), 0);
  if (typeof stored !== 'string') return BYTES_IN_VALUE;
  // Reading a string makes the engine join the pieces that `append` left it in, which take far more room.
  return BYTES_IN_VALUE + (Number.isNaN(stored.charCodeAt(0)) ? 0 : stored.length);
}

/** Keeps a program within the limit on memory. Stores are counted, and all cells measured only now and then. */
export class MemoryMeter {
  private allowance: number = MOST_ALLOWANCE;

  constructor(private readonly cells: () => Iterable<Cell>) {}

  /** Comes before storing that many bytes. */
  charge(bytes: number): void {
    if ((this.allowance -= bytes) >= 0 || bytes === 0) return;
    let free = LIMITS.memory - bytes;
    for (const cell of new Set(this.cells())) free -= bytesIn(cell.value);
    this.allowance = free < 0 ? 0 : Math.max(LEAST_ALLOWANCE, Math.min(MOST_ALLOWANCE, free));
    if (free < 0) throw new Runaway(`the variables would hold more than ${grouped(LIMITS.memory)} bytes`);
  }
}
