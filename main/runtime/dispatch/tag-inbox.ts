/** Input that the tags have not read yet. It waits here, as no tag may change under a running response. */
import { grouped } from '../../language/limits';
import type { Reading } from '../../tags/readings';
import { Deque } from '../deque';
import type { Errors } from '../errors';
import { type Arrival, TEXT_LIMITS } from './text-stream';

export type TagInput = { readonly application: string } &
  /** At most one line. */
  (
    | { readonly kind: 'text'; readonly text: string }
    | { readonly kind: 'readings'; readonly readings: readonly Reading[] }
    | { readonly kind: 'loss' }
    /** Stands where input was dropped. */
    | { readonly kind: 'gap'; readonly isWithinLine: boolean }
  );

export type TagDelivery = TagInput & Arrival;

/** The cost of keeping one more line or reading, in characters. */
const OVERHEAD = 32;

function sizeOf(input: TagInput): number {
  if (input.kind === 'readings') return OVERHEAD * (input.readings.length + 1);
  return OVERHEAD + (input.kind === 'text' ? input.text.length : 0);
}

export class TagInbox {
  private readonly deliveries = new Deque<TagDelivery>();
  private size = 0;
  /** For each application, how many losses of its link are waiting here. */
  private readonly losses = new Map<string, number>();

  constructor(private readonly errors: () => Errors) {}

  get first(): TagDelivery | undefined {
    return this.deliveries.first;
  }

  holdsLossOf(application: string): boolean {
    return (this.losses.get(application) ?? 0) > 0;
  }

  add(delivery: TagDelivery): void {
    this.deliveries.push(delivery);
    this.count(delivery, 1);
    if (this.size > TEXT_LIMITS.waiting) this.dropOldest();
  }

  take(): TagDelivery {
    const delivery = this.deliveries.shift()!;
    this.count(delivery, -1);
    return delivery;
  }

  /** Replaces what is waiting with what `edit` makes of it. */
  revise(edit: (waiting: TagDelivery[]) => TagDelivery[]): void {
    const waiting: TagDelivery[] = [];
    while (this.first) waiting.push(this.take());
    for (const delivery of edit(waiting).sort((a, b) => a.order - b.order)) {
      this.deliveries.push(delivery);
      this.count(delivery, 1);
    }
  }

  private count(delivery: TagDelivery, sign: 1 | -1): void {
    const { application, kind } = delivery;
    this.size += sign * sizeOf(delivery);
    if (kind === 'loss') this.losses.set(application, (this.losses.get(application) ?? 0) + sign);
  }

  /** The newest readings matter most. Of the older half, each link keeps its last loss, and a gap for the rest. */
  private dropOldest(): void {
    const kept = new Map<string, TagDelivery>();
    while (this.size > TEXT_LIMITS.waiting / 2) {
      const dropped = this.take();
      const { kind, application, order, time } = dropped;
      const isWithinLine = kind === 'text' && !dropped.text.endsWith('\n');
      const marker: TagDelivery =
        kind === 'loss' || kind === 'gap' ? dropped : { kind: 'gap', application, isWithinLine, order, time };
      kept.set(`${marker.kind} ${application}`, marker);
    }
    this.revise((rest) => [...kept.values(), ...rest]);
    const excess = `more than ${grouped(TEXT_LIMITS.waiting)} characters for tags`;
    this.errors().report('warning', `${excess} are waiting for the program, so the oldest are dropped`);
  }
}
