/** How a tag's value, quality and pending value move from one state to the next. */
import { describeDuration } from '../language/durations';
import type { Value } from '../language/values';
import type { TagHost } from './host';
import type { Tag } from './tag';
import type { Timers } from './timers';
import { confirms, type Outcome } from './values';

const PENDING_MS = 5000;

/** Changes tags, and keeps what has changed until `publish`, so that listeners see several tags change together. */
export class TagStates {
  private updates: { tag: Tag; isReading: boolean; isChange: boolean }[] = [];
  /** The tags that have a timer for `stale after`. Readings leave it alone, and it sets itself again. */
  private readonly ageing = new Set<Tag>();

  constructor(
    private readonly host: TagHost,
    private readonly timers: Timers,
  ) {}

  /** Sets the timers of a tag whose program starts. The program itself is not told. */
  start(tag: Tag): void {
    if (tag.quality === 'good') tag.time ??= this.host.now();
    this.watchAge(tag);
    this.watchPending(tag);
    tag.tell({ tag, isReading: false, isChange: true });
  }

  read(tag: Tag, outcome: Outcome, time: number, step?: number): void {
    if (outcome.cause !== undefined) {
      this.lower(tag, 'bad', outcome.cause);
      return;
    }
    const { value } = outcome;
    const asked = tag.pending ?? tag.unconfirmed;
    if (asked && confirms(tag.definition, asked.value, value, step)) tag.pending = tag.unconfirmed = undefined;
    this.updates.push({ tag, isReading: true, isChange: tag.quality !== 'good' || tag.value !== value });
    tag.value = value;
    tag.quality = 'good';
    tag.cause = undefined;
    tag.time = time;
    this.watchAge(tag);
  }

  /** The device reports an error, or its link is gone: nothing that was asked for will be confirmed. */
  fail(tag: Tag, cause: string): void {
    this.giveUp(tag, cause);
    this.lower(tag, 'bad', cause);
  }

  /** Lowers a tag's quality for a cause that no line shows. */
  lapse(tag: Tag, quality: 'stale' | 'bad', cause: string): void {
    if (this.lower(tag, quality, cause)) this.host.note({ kind: 'lapsed', tag });
  }

  ask(tag: Tag, value: Value): void {
    tag.pending = { value, until: this.host.now() + PENDING_MS };
    tag.unconfirmed = undefined;
    this.updates.push({ tag, isReading: false, isChange: false });
    this.watchPending(tag);
  }

  giveUp(tag: Tag, cause: string): void {
    if (!tag.pending) return;
    tag.unconfirmed = { value: tag.pending.value, cause };
    tag.pending = undefined;
    this.updates.push({ tag, isReading: false, isChange: false });
    this.host.note({ kind: 'unconfirmed', tag });
  }

  publish(): void {
    const { updates } = this;
    if (updates.length === 0) return;
    this.updates = [];
    for (const update of updates) this.host.updated(update);
    for (const update of updates) update.tag.tell(update);
  }

  /** Gives whether anything differs. */
  private lower(tag: Tag, quality: 'stale' | 'bad', cause: string): boolean {
    if (tag.quality === quality && tag.cause === cause) return false;
    this.updates.push({ tag, isReading: false, isChange: tag.quality !== quality });
    tag.quality = quality;
    tag.cause = cause;
    return true;
  }

  private watchAge(tag: Tag): void {
    const { staleAfterMs, slot } = tag.definition;
    const { time } = tag;
    if (staleAfterMs === undefined || tag.quality !== 'good' || this.ageing.has(tag)) return;
    this.ageing.add(tag);
    this.timers.at(time! + staleAfterMs, slot, () => {
      this.ageing.delete(tag);
      if (tag.time !== time) this.watchAge(tag);
      else if (tag.quality === 'good') this.lapse(tag, 'stale', `no reading for ${describeDuration(staleAfterMs)}`);
    });
  }

  private watchPending(tag: Tag): void {
    const { pending, definition } = tag;
    if (!pending) return;
    this.timers.at(pending.until, definition.slot, () => {
      if (tag.pending === pending) this.giveUp(tag, `not confirmed within ${describeDuration(PENDING_MS)}`);
    });
  }
}
