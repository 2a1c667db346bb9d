/** The scale of a bar or a dial. */
import { clamp } from '../geometry';
import { withMinus } from './readout';
import { plainNumber } from './status';
import type { Limit, Range, WidgetView } from './view';

const PERCENT: Range = { low: 0, high: 100 };

export interface Mark {
  /** From 0 at the low end to 1 at the high. */
  readonly at: number;
  readonly text: string;
}

export class Scale {
  private readonly range: Range;

  constructor(private readonly view: WidgetView) {
    this.range = view.range ?? PERCENT;
  }

  /** The filled stretch. It starts at the low end, and is absent unless the value is good. */
  get level(): number | undefined {
    const { quality, value } = this.view;
    return quality === 'good' && typeof value === 'number' ? this.markAt(value).at : undefined;
  }

  get ends(): [Mark, Mark] {
    return [
      { ...this.markAt(this.range.low), at: 0 },
      { ...this.markAt(this.range.high), at: 1 },
    ];
  }

  get limits(): (Mark & Pick<Limit, 'side'>)[] {
    const { low, high } = this.range;
    const within = (this.view.limits ?? []).filter(({ value }) => value >= low && value <= high);
    return within.map(({ value, side }) => ({ ...this.markAt(value), side }));
  }

  /** Round values, which part the scale into at most so many steps. */
  ticks(most: number): Mark[] {
    const { low, high } = this.range;
    const least = (high - low) / Math.max(1, most);
    if (!(least > 0 && least < Infinity)) return [];
    const power = 10 ** Math.floor(Math.log10(least));
    const step = power * [1, 2, 5, 10].find((factor) => factor * power >= least * 0.999)!;
    const first = Math.ceil(low / step - 1e-9);
    const count = Math.min(most + 1, Math.floor(high / step + 1e-9) - first + 1);
    return Array.from({ length: count }, (_, index) => this.markAt((first + index) * step || 0));
  }

  private markAt(value: number): Mark {
    const { low, high } = this.range;
    return { at: clamp((value - low) / (high - low) || 0, 0, 1), text: withMinus(plainNumber(value)) };
  }
}
