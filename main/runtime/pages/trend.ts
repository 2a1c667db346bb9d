/** Feeds a trend from the history, and works its keys. */

import { asInstanceOf } from '../../common/kinds';
import { Trend } from '../../scene/widgets/trend';
import type { WidgetEvent } from '../../scene/widgets/view';
import { WORDS } from '../../scene/widgets/words';
import type { Tag } from '../../tags/tag';
import { gridFor } from '../history/columns';
import type { Columns } from '../history/store';
import type { Machine } from '../machine';
import type { Binder, Binding } from './binding';
import { Exporter } from './exporter';
import { decimalsOf, spokenTagText } from './tag-text';

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
const SPANS = [
  10 * SECOND,
  MINUTE,
  5 * MINUTE,
  10 * MINUTE,
  30 * MINUTE,
  ...[1, 4, 12].map((count) => count * HOUR),
  ...[1, 3, 7, 30, 90, 366].map((count) => count * DAY),
];
const MOST_COLUMNS = 800;
/** A reading that had to wait for a response is stored with its own time, so the newest columns are asked for again. */
const UNSETTLED_MS = 30 * SECOND;
/** A trend that was left in the past must not be taken for the present by whoever comes next. */
const RETURN_MS = 10 * MINUTE;

class LiveTrend implements Binding {
  private readonly exporter: Exporter;
  private spanMs: number;
  /** Absent while the trend runs live. */
  private end?: number;
  private returnAt = Infinity;
  private columns?: Columns;
  /** Up to when the columns are known. */
  private knownTo = 0;
  private due = 0;
  private isAsking = false;
  private hasChanged = false;
  private cause?: string;

  constructor(
    private readonly tags: readonly Tag[],
    private readonly usualSpanMs: number,
    private readonly label: string,
    private readonly widget: Trend,
    private readonly machine: Machine,
  ) {
    this.spanMs = usualSpanMs;
    this.exporter = new Exporter(widget, machine);
    for (const tag of tags) tag.subscribe(({ isChange }) => (this.hasChanged ||= isChange));
  }

  present(): void {
    this.widget.show({ label: this.machine.scene.language.say(this.label) });
    this.showTools();
    this.draw();
  }

  attend(): number {
    const now = this.machine.host.clock.now();
    if (now >= this.returnAt) this.look(this.usualSpanMs, undefined, Infinity);
    if (now >= this.due) {
      // It moves on by about a pixel at a time.
      this.due = now + Math.min(Math.max(this.spanMs / MOST_COLUMNS, SECOND), MINUTE);
      this.ask();
    } else if (this.hasChanged) this.draw();
    return Math.min(this.due, this.returnAt, this.exporter.attend());
  }

  act(event: WidgetEvent): void {
    if (event.kind !== 'tool') return;
    const { spanMs, calendar: present, usualSpanMs } = this;
    const end = this.end ?? present;
    const spans = [...SPANS, usualSpanMs].sort((a, b) => a - b);
    const zoom = (span = spanMs): void => this.look(span, this.end && end + (span - spanMs) / 2);
    const tags = this.tags.map(({ definition }) => definition.name);
    if (event.name === 'Export') this.exporter.start({ kind: 'samples', tags, from: end - spanMs, to: end });
    else if (event.name === 'Earlier') this.look(spanMs, end - spanMs / 2);
    else if (event.name === 'Later') this.look(spanMs, end + spanMs / 2);
    else if (event.name === 'Zoom in') zoom(spans.findLast((span) => span < spanMs));
    else if (event.name === 'Zoom out') zoom(spans.find((span) => span > spanMs));
    else if (event.name === 'Now') this.look(usualSpanMs, undefined, Infinity);
    else this.look(spanMs, this.end);
  }

  private get calendar(): number {
    return this.machine.host.clock.calendar().getTime();
  }

  private look(spanMs: number, end: number | undefined, lasting = RETURN_MS): void {
    if (spanMs !== this.spanMs || end !== this.end) this.due = 0;
    if (lasting === Infinity) this.widget.body.cursorAt = undefined;
    this.spanMs = spanMs;
    this.end = end !== undefined && end < this.calendar ? end : undefined;
    this.returnAt = this.machine.host.clock.now() + lasting;
    this.showTools();
    this.draw();
  }

  private showTools(): void {
    const isUsual = this.returnAt === Infinity;
    this.widget.showTools([
      { name: 'Earlier', glyph: 'left' },
      { name: 'Later', glyph: 'right' },
      { name: 'Zoom out', glyph: 'minus' },
      { name: 'Zoom in', glyph: 'plus' },
      { name: 'Now', caption: this.machine.scene.language.say(WORDS.now), isChosen: !isUsual },
      this.exporter.tool,
    ]);
  }

  /** Asks only for the newest columns, if it has the others. */
  private ask(): void {
    const { calendar: now, spanMs, end, columns: before } = this;
    const to = end ?? now;
    const whole = {
      tags: this.tags.map(({ definition }) => definition.name),
      from: to - spanMs,
      to,
      now,
      count: MOST_COLUMNS,
    };
    const { from, width } = gridFor(whole);
    const tail = Math.floor((this.knownTo - UNSETTLED_MS) / width - 1) * width;
    const keeps = before?.width === width && before.from <= from && tail > from && this.knownTo <= to;
    if (this.isAsking) return;
    this.isAsking = true;
    this.machine.history.store.columns(
      keeps ? { ...whole, from: tail, count: (to - tail) / width } : whole,
      (answer) => {
        this.isAsking = false;
        this.showCause(answer.cause);
        this.knownTo = to;
        const kept = (pen: number) =>
          keeps ? before.series[pen]!.slice((from - before.from) / width, (tail - before.from) / width) : [];
        this.columns =
          answer.cause === undefined
            ? { from, width, series: answer.result.series.map((fresh, pen) => [...kept(pen), ...fresh]) }
            : undefined;
        this.draw();
        if (spanMs !== this.spanMs || end !== this.end) this.ask();
      },
    );
  }

  private showCause(cause: string | undefined): void {
    const { language } = this.machine.scene;
    if (cause === this.cause) return;
    this.cause = cause;
    const text = cause && language.say(WORDS.noHistory, language.sayMessage(cause));
    this.widget.show({ notice: text ? { text, tone: 'warning' } : undefined });
  }

  private draw(): void {
    const { clock } = this.machine.host;
    const { language } = this.widget.stage;
    const { from: start = 0, width = 1, series = [] } = this.columns ?? {};
    const to = this.end ?? (this.columns ? this.knownTo : this.calendar);
    const from = to - this.spanMs;
    const isInView = (column: number): boolean => start + (column + 1) * width > from && start + column * width <= to;
    this.hasChanged = false;
    if (this.widget.deleted) return;
    const pens = this.tags.map((tag, pen) => ({
      label: language.say(tag.definition.label),
      unit: tag.definition.unit ?? '',
      decimals: decimalsOf(tag.definition),
      isBoolean: tag.definition.type === 'boolean',
      text: spokenTagText(tag, language),
      columns: (series[pen] ?? []).map((column, index) => (isInView(index) ? column : undefined)),
    }));
    this.widget.showTrend({ from, to, start, width, pens, localOf: (time) => time + MINUTE * clock.utcOffset(time) });
  }
}

export const trendBinder: Binder<'trend'> = {
  shape: 'trend',
  bind({ tags: definitions, spanMs, label = '' }, widget, machine) {
    const tags = definitions.map(({ name }) => machine.tags.named(name));
    return new LiveTrend(tags, spanMs, label, asInstanceOf(Trend, widget), machine);
  },
};
