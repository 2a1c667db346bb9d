import type { RetainedStore, RetainedValue } from '../../runtime/host';

export interface NamedValue extends RetainedValue {
  readonly name: string;
}

/** A station's retained values, in memory. None is removed, as a variable that is no longer declared may return. */
export class RetainedValues implements RetainedStore {
  readonly current = new Map<string, RetainedValue>();
  /** The values that variables held before their type was changed. */
  readonly setAside: NamedValue[] = [];

  constructor(
    private readonly warn: (message: string) => void,
    private readonly changed: () => void = () => undefined,
  ) {}

  /** Takes a stored value. The first value of each name is the current one. */
  add({ name, type, value }: NamedValue): void {
    if (this.current.has(name)) this.setAside.push({ name, type, value });
    else this.current.set(name, { type, value });
  }

  /** Current values come first, as `add` expects. */
  all(): NamedValue[] {
    return [...[...this.current].map(([name, stored]) => ({ name, ...stored })), ...this.setAside];
  }

  recall(name: string, type: string): RetainedValue | undefined {
    const stored = this.current.get(name);
    if (stored?.type === type) return stored;
    const index = this.setAside.findLastIndex((each) => each.name === name && each.type === type);
    const [earlier] = index < 0 ? [] : this.setAside.splice(index, 1);
    this.current.delete(name);
    if (earlier) this.current.set(name, { type, value: earlier.value });
    if (stored) {
      this.setAside.push({ name, ...stored });
      const outcome = earlier ? 'it has the value that it last had as that type' : 'it starts afresh';
      this.warn(
        `retained ${name} was ${stored.type} and is now ${type}: the stored value is set aside, and ${outcome}`,
      );
    }
    if (stored || earlier) this.changed();
    return this.current.get(name);
  }

  keep(values: Readonly<Record<string, RetainedValue>>): void {
    for (const [name, value] of Object.entries(values)) this.current.set(name, value);
    this.changed();
  }
}
