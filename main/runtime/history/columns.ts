/** Folds samples, and summaries of samples, into the columns of a trend. */
import type { Column, ColumnsRequest, Sample } from './store';

/** What a trend draws of a sample: NaN unless it is a good number or boolean. */
export const plotted = (value: Sample['value'] | null): number =>
  typeof value === 'number' ? value : typeof value === 'boolean' ? Number(value) : NaN;

/** The samples of one stretch of time. Summaries can be merged in any order, as the clock may have been set back. */
export class Summary {
  constructor(
    public low = Infinity,
    public high = -Infinity,
    public hasGap = false,
    public firstTime = Infinity,
    public lastTime = -Infinity,
    public last = NaN,
  ) {}

  add(time: number, value: number): void {
    if (value < this.low) this.low = value;
    if (value > this.high) this.high = value;
    if (Number.isNaN(value)) this.hasGap = true;
    if (time < this.firstTime) this.firstTime = time;
    if (time < this.lastTime) return;
    this.lastTime = time;
    this.last = value;
  }

  merge(other: Summary): void {
    this.low = Math.min(this.low, other.low);
    this.high = Math.max(this.high, other.high);
    this.hasGap ||= other.hasGap;
    this.firstTime = Math.min(this.firstTime, other.firstTime);
    if (other.lastTime < this.lastTime) return;
    this.lastTime = other.lastTime;
    this.last = other.last;
  }
}

export interface Grid {
  readonly from: number;
  /** The first moment after the last column. */
  readonly end: number;
  readonly width: number;
}

/** A width is a power of two, so that a stored summary never lies across two columns. */
export function gridFor({ from, to, count }: ColumnsRequest): Grid {
  const width = 2 ** Math.ceil(Math.log2(Math.max(1, (to - from) / Math.max(1, count))));
  return { from: Math.floor(from / width) * width, end: (Math.floor(Math.max(from, to) / width) + 1) * width, width };
}

/** One tag's columns. What lies before the grid gives the value that the first column starts with. */
export class Series {
  private readonly before = new Summary();
  private readonly summaries: (Summary | undefined)[];

  constructor(private readonly grid: Grid) {
    this.summaries = new Array<undefined>((grid.end - grid.from) / grid.width).fill(undefined);
  }

  add(time: number, value: number): void {
    this.summaryAt(time)?.add(time, value);
  }

  merge(summary: Summary): void {
    this.summaryAt(summary.firstTime)?.merge(summary);
  }

  columns(now: number): (Column | undefined)[] {
    const { from, width } = this.grid;
    let held = this.before.last;
    return this.summaries.map((own, index) => {
      const start = from + index * width;
      const whole = new Summary();
      if (start <= now && own?.firstTime !== start) whole.add(start, held);
      if (own) whole.merge(own);
      const { low, high, hasGap, last } = whole;
      held = last;
      return low > high ? undefined : { low, high, hasGap, last: Number.isNaN(last) ? undefined : last };
    });
  }

  private summaryAt(time: number): Summary | undefined {
    const { from, end, width } = this.grid;
    if (time < from) return this.before;
    return time < end ? (this.summaries[Math.floor((time - from) / width)] ??= new Summary()) : undefined;
  }
}
