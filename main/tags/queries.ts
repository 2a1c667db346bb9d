/** The queries of one link: when each is due, and which is next. */
import { VALUE_MARK } from '../language/tags';
import type { Tag } from './tag';
import { Template } from './template';
import type { Timers } from './timers';

/** Tags with the same query text share one query, which has the shortest of their periods. */
export interface Query {
  readonly text: string;
  periodMs: number;
  readonly readers: { readonly tag: Tag; readonly template: Template }[];
}

export interface QueryEvents {
  now(): number;
  timeoutMs(): number;
  /** The query has waited for its period and one timeout. It still keeps its place. */
  starved(query: Query): void;
}

export class Queries {
  readonly byText = new Map<string, Query>();
  /** In the order of their turns, each with the time at which it fell due. Absent while the link is down. */
  private waiting?: Map<Query, number>;

  constructor(
    tags: readonly Tag[],
    private readonly timers: Timers,
    private readonly events: QueryEvents,
  ) {
    for (const tag of tags) {
      const { query: asked, template = VALUE_MARK } = tag.definition.source!;
      const query = this.byText.get(asked!.text) ?? { ...asked!, readers: [] };
      query.periodMs = Math.min(query.periodMs, asked!.periodMs);
      query.readers.push({ tag, template: new Template(template) });
      this.byText.set(query.text, query);
    }
  }

  get areStopped(): boolean {
    return !this.waiting && this.byText.size > 0;
  }

  start(): void {
    const now = this.events.now();
    this.waiting = new Map();
    for (const query of this.byText.values()) this.fallDue(query, now);
  }

  stop(): void {
    this.waiting = undefined;
  }

  takeNext(): Query | undefined {
    const [next] = this.waiting?.keys() ?? [];
    if (next) this.waiting!.delete(next);
    return next;
  }

  private fallDue(query: Query, due: number): void {
    const { timers, events } = this;
    const { periodMs, readers } = query;
    const waiting = this.waiting!;
    const rank = readers[0]!.tag.definition.slot;
    if (!waiting.has(query)) {
      waiting.set(query, due);
      timers.at(due + periodMs + events.timeoutMs(), rank, () => {
        if (this.waiting === waiting && waiting.get(query) === due) events.starved(query);
      });
    }
    // Periods that a busy program has missed collapse into one.
    const next = due + (Math.max(0, Math.floor((events.now() - due) / periodMs)) + 1) * periodMs;
    timers.at(next, rank, () => {
      if (this.waiting === waiting) this.fallDue(query, next);
    });
  }
}
