import type { Happening } from '../../runtime/explain/explainer';

export interface Entry extends Happening {
  readonly time: Date;
  /** How many happenings of a series are folded into this entry. */
  readonly count: number;
}

const KEPT = 200;

/** The latest happenings. A series is folded into one entry, so that polling cannot push out the operator's actions. */
export class RecentHappenings {
  /** Oldest first. */
  readonly entries: Entry[] = [];

  add(happening: Happening): void {
    const { entries } = this;
    const { series, source } = happening;
    const pending = source === undefined ? -1 : entries.findLastIndex((entry) => entry.source === source);
    if (entries[pending]?.isPending) entries.splice(pending, 1);
    const last = entries.findLastIndex((entry) => entry.series === series || entry.series === undefined);
    const [folded] = series !== undefined && entries[last]?.series === series ? entries.splice(last, 1) : [];
    if (entries.push({ ...happening, time: new Date(), count: (folded?.count ?? 0) + 1 }) > KEPT) entries.shift();
  }
}
