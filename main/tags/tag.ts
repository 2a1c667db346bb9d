import type { TagDefinition } from '../language/tags';
import { DEFAULT_VALUES, type Value } from '../language/values';

export type Quality = 'unknown' | 'good' | 'stale' | 'bad';

/** Tells of one tag. With neither flag set, what differs is its `cause`, `pending` or `unconfirmed`. */
export interface TagUpdate {
  readonly tag: Tag;
  /** Whether the tag was given a value, the same or another. */
  readonly isReading: boolean;
  /** Whether its value or its quality differs from before. */
  readonly isChange: boolean;
}

export type TagListener = (update: TagUpdate) => void;

/** One tag of a running program. Outside `main/tags` its fields are only read; `TagTable` changes them. */
export class Tag {
  /** The last good value, or the initial one. */
  value: Value;
  quality: Quality = 'unknown';
  /** Why the tag is not good, in words for an operator. */
  cause?: string = 'no reading yet';
  /** When the tag was last given a value, by the panel's clock. Absent if it never was. */
  time?: number;
  /** The value that the device was asked for and has not yet reported. */
  pending?: { readonly value: Value; readonly until: number };
  /** The value last asked for, if the device never reported it. This lasts until it does, or until the next `set`. */
  unconfirmed?: { readonly value: Value; readonly cause: string };
  private readonly listeners = new Set<TagListener>();

  constructor(readonly definition: TagDefinition) {
    this.value = DEFAULT_VALUES[definition.type];
    if (definition.initial !== undefined) this.preset(definition.initial);
  }

  /**
   * The listener is called when the program starts, and after each later update, whatever the program's blocks. All the
   * tags that one line feeds have their new values by then. Gives what ends the subscription.
   */
  subscribe(listener: TagListener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Gives an initial, saved or retained value before the program starts. Only a device makes its own tag good. */
  preset(value: Value): void {
    if (typeof value === 'number' && !Number.isFinite(value)) return;
    this.value = value;
    if (this.definition.source) return;
    this.quality = 'good';
    this.cause = undefined;
  }

  /** Takes the state of the same tag in the program before, if that was the same tag and has any. */
  succeed(before: Tag): void {
    const { type, source } = this.definition;
    const { type: oldType, source: oldSource } = before.definition;
    const isSame = type === oldType && source?.application === oldSource?.application;
    if (!isSame || source?.point !== oldSource?.point) return;
    this.pending = before.pending;
    this.unconfirmed = before.unconfirmed;
    if (before.quality === 'unknown') return;
    this.value = before.value;
    this.quality = before.quality;
    this.cause = before.cause;
    this.time = before.time;
  }

  tell(update: TagUpdate): void {
    for (const listener of this.listeners) listener(update);
  }
}
