/** The scale of a bar or a dial. */
import type { Rgb } from '../contract';
import { clamp } from '../geometry';
import { mix, type Theme } from '../theme';
import { plainNumber, withMinus } from './status';
import type { Limit, Range, WidgetView } from './view';

const ROUND_STEPS = [1, 2, 2.5, 4, 5, 10, 20, 25, 40, 50];
const PERCENT: Range = { low: 0, high: 100 };

export interface Mark {
  /** From 0 at the low end to 1 at the high. */
  readonly at: number;
  readonly text: string;
}

/** A zone of alarm is a darker part of the track, and takes no colour until the value is in it. */
export const zoneInk = ({ rule, outline }: Theme): Rgb => mix(rule, outline, 0.4);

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
    // A limit that was worked out, such as a third of the range, has more digits than a mark has room for.
    const brief = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(6)));
    return within.map(({ value, side }) => ({ ...this.markAt(brief(value)), side }));
  }

  /** The stretches on which an alarm is raised. */
  get zones(): [from: number, to: number][] {
    return this.limits.map(({ at, side }) => (side === 'above' ? [at, 1] : [0, at]));
  }

  /** Round values that part the scale into at most so many equal steps. There are none if its ends are not round. */
  ticks(most: number): Mark[] {
    const { low, high } = this.range;
    const least = (high - low) / Math.max(1, most);
    const power = 10 ** Math.floor(Math.log10(least));
    const isWhole = (count: number): boolean => Math.abs(count - Math.round(count)) < 1e-6;
    const step = ROUND_STEPS.map((factor) => factor * power).find(
      (each) => each >= least * 0.999 && isWhole(low / each) && isWhole(high / each),
    );
    if (step === undefined) return [];
    const count = Math.round((high - low) / step) + 1;
    return Array.from({ length: count }, (_, index) => this.markAt((Math.round(low / step) + index) * step || 0));
  }

  private markAt(value: number): Mark {
    const { low, high } = this.range;
    return {
      at: clamp((value - low) / (high - low) || 0, 0, 1),
      text: withMinus(this.view.language.number(plainNumber(value))),
    };
  }
}
