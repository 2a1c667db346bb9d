import type { Variable } from '../language/program';
import { elementCount, isArray, isScalar, type Shape } from '../language/shapes';
import type { Machine } from './machine';
import { resized, type Stored } from './storage';
import { fromJson, toJson } from './variables';

/** This text is stored with each value, so its form must not change. An array's own length is no part of its type. */
function typeOf(shape: Shape, isOutermost = true): string {
  if (isScalar(shape)) return shape;
  if (!isArray(shape))
    return `{${shape.fields.map((field) => `${field.name}: ${typeOf(field.shape, false)}`).join(', ')}}`;
  const counts = shape.dimensions.map(({ count }, index) => (isOutermost && index === 0 ? '*' : count));
  return `${typeOf(shape.element, false)}[${counts.join(', ')}]`;
}

/** Hands the retained variables to the host between responses, so that a response's changes are stored together. */
export class Retention {
  /** The names of those that may have changed since the host last got them. */
  private readonly stale = new Set<string>();
  /** Those that a parameter may stand for. */
  private readonly lent = new Set<string>();
  /** The first change stores the others too, as they stand. */
  private readonly handed = new Set<string>();
  private retained: readonly Variable[] = [];

  constructor(private readonly machine: Machine) {}

  get isInUse(): boolean {
    return this.retained.length > 0;
  }

  get isStale(): boolean {
    return this.stale.size > 0;
  }

  note(name: string): void {
    this.stale.add(name);
  }

  lend(name: string): void {
    this.lent.add(name);
  }

  noteParameter(): void {
    for (const name of this.lent) this.stale.add(name);
  }

  /** Gives a program that is starting its stored values. An array is never cut short. */
  recall(): void {
    const { program, variables, host } = this.machine;
    this.retained = program.variables.filter(({ retained }) => retained);
    this.lent.clear();
    this.handed.clear();
    for (const { name, shape, slot } of this.retained) {
      const stored = host.retained?.recall(name, typeOf(shape));
      if (!stored) continue;
      const value = fromJson(shape, stored.value as Stored);
      const elements = value as Stored[];
      variables.cells[slot]!.value = isArray(shape)
        ? resized(elements, shape.element, Math.max(elements.length, elementCount(shape.dimensions)))
        : value;
    }
  }

  commit(): void {
    if (!this.isStale) return;
    const { variables, host } = this.machine;
    // A tag that has never had a value must not come back as good.
    const valued = this.retained.filter(
      ({ name, tag }) =>
        (this.stale.has(name) || !this.handed.has(name)) && (!tag || variables.tags.get(name)!.time !== undefined),
    );
    this.stale.clear();
    for (const { name } of valued) this.handed.add(name);
    const entries = valued.map(
      ({ name, shape, slot }) => [name, { type: typeOf(shape), value: toJson(variables.cells[slot]!.value) }] as const,
    );
    host.retained?.keep(Object.fromEntries(entries));
  }
}
