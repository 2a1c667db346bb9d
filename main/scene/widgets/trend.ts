import type { KeyInput, Rect } from '../contract';
import { clamp, type Point } from '../geometry';
import type { Gesture } from '../gesture';
import { cut, inset } from './areas';
import { lineHeight, sans, textWidth } from './lettering';
import { type Pen, penContours, penInk, penMark } from './pens';
import type { Sketch } from './sketch';
import { onOrOff, withMinus } from './status';
import type { Style } from './style';
import { Toolbox } from './toolbox';
import { timeTicks, type ValueScale, valueScale } from './trend-scales';
import { type Needs, Widget } from './widget';
import { NO_VALUE } from './words';

export interface TrendView {
  readonly from: number;
  readonly to: number;
  /** Column `n` of each pen starts at `start + n * width`. */
  readonly start: number;
  readonly width: number;
  readonly pens: readonly Pen[];
  /** Gives the wall clock's time, in milliseconds. */
  readonly localOf: (time: number) => number;
}

interface Axis extends ValueScale {
  readonly unit: string;
  readonly pens: readonly number[];
}

/** The arrows move the cursor across the plot in so many steps. */
const CURSOR_STEPS = 40;
/** In ems: the room for a value in the legend, which must not shift as the value changes. */
const VALUE_WIDTH = 3.4;

class Plot extends Widget {
  readonly kind = 'plot';
  override readonly isPanelsOwn = true;
  override readonly takesDrags = true;
  override readonly arrowsUsed = 'x';
  /** The time at which the legend gives the values. Without one it gives the present ones. */
  cursorAt?: number;
  trend: TrendView = { from: 0, to: 1, start: 0, width: 1, pens: [], localOf: (time) => time };

  override get takesFocus(): boolean {
    return true;
  }

  needs(style: Style): Needs {
    const heightAt = (width: number): number =>
      style.finger * 1.9 +
      this.legendIn({ x: 0, y: 0, width: width - 2 * style.padding, height: 0 }, style).height +
      this.laneCount * lineHeight(style.small);
    return { leastWidth: style.finger * 7, bestWidth: style.finger * 12, heightAt, appetite: 3 };
  }

  override hold(point: Point): Gesture {
    const move = ({ x }: Point): void => {
      const { field } = this.laidOut();
      const { from, to } = this.trend;
      this.showCursor(from + ((x - field.x) / field.width) * (to - from));
    };
    move(point);
    return { move };
  }

  override key(input: KeyInput): boolean {
    const { from, to } = this.trend;
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[input.key];
    if (direction === undefined) return super.key(input);
    this.showCursor((this.cursorAt ?? to) + (direction * (to - from)) / CURSOR_STEPS);
    return true;
  }

  protected draw(sketch: Sketch): void {
    const { theme, style } = sketch;
    const { from, to, start, width, pens } = this.trend;
    const { legend, field, lines, axes } = this.laidOut();
    const xAt = (time: number): number => field.x + clamp((time - from) / (to - from), 0, 1) * field.width;
    this.drawAxes(sketch, axes, lines);
    this.drawTimes(sketch, field, xAt);
    let laneTop = lines.y + lines.height;
    pens.forEach(({ columns }, pen) => {
      const axis = axes.find((each) => each.pens.includes(pen));
      const pitch = lineHeight(style.small);
      const room = axis ? lines : { ...field, y: (laneTop += pitch) - pitch * 0.7, height: pitch * 0.6 };
      const { low, high } = axis ?? { low: 0, high: 1 };
      const yOf = (value: number): number =>
        room.y + room.height * clamp((high / 2 - value / 2) / (high / 2 - low / 2), 0, 1);
      const contours = penContours(columns, (column) => xAt(start + column * width), yOf);
      const [x, y] = contours.at(-1)?.slice(-2) ?? [];
      if (x === undefined) return;
      sketch.add({ kind: 'path', contours, closed: false, stroke: penInk(theme, pen), thickness: 2 * style.scale });
      sketch.add(penMark(theme, pen, { x, y: y! }, style.small * 0.3));
    });
    this.drawLegend(sketch, legend);
    if (this.cursorAt !== undefined) this.drawCursor(sketch, field, xAt(this.cursorAt));
  }

  private get laneCount(): number {
    return this.trend.pens.filter(({ isBoolean }) => isBoolean).length;
  }

  private showCursor(time: number): void {
    this.cursorAt = clamp(time, this.trend.from, this.trend.to);
    this.tell({ kind: 'tool', widget: this, name: 'Cursor' });
    this.repaint();
  }

  /** The label and then each pen, flowing over as many lines as they need. */
  private legendIn(room: Rect, { small, gap }: Style): { cells: Rect[]; height: number } {
    const pitch = lineHeight(small) + 2;
    const widths = this.trend.pens.map(
      ({ label, unit }) => textWidth(sans(small), `${label} ${unit}`) + small * (VALUE_WIDTH + 1.9),
    );
    let [x, y] = [0, 0];
    const cells = [textWidth(sans(small, true), this.view.label), ...widths].map((wanted) => {
      if (x > 0 && x + wanted > room.width) [x, y] = [0, y + pitch];
      const cell = { x: room.x + x, y: room.y + y, width: Math.min(wanted, room.width), height: pitch };
      x += wanted > 0 ? wanted + gap : 0;
      return cell;
    });
    return { cells, height: y + pitch };
  }

  private laidOut(): { legend: Rect[]; field: Rect; lines: Rect; axes: (Axis & { strip: Rect })[] } {
    const { style } = this;
    const { small, padding, finger } = style;
    const inner = cut(inset(this.area, padding, 0), 'top', padding * 0.75)[1];
    const { cells, height } = this.legendIn(inner, style);
    let field = cut(cut(inner, 'top', height, small * 0.9)[1], 'bottom', lineHeight(small) + small * 0.4)[1];
    const lanes = this.laneCount * lineHeight(small);
    const axes = this.axesWith(clamp(Math.floor((field.height - lanes) / finger), 2, 5)).map((axis, index) => {
      const widest = Math.max(...axis.labels.map((label) => textWidth(sans(small), label)));
      const [strip, rest] = cut(field, index % 2 ? 'right' : 'left', Math.min(widest, field.width / 4), small * 0.6);
      field = rest;
      return { ...axis, strip };
    });
    return { legend: cells, field, lines: cut(field, 'bottom', lanes)[1], axes };
  }

  /** One for each unit, around what is in view. */
  private axesWith(steps: number): Axis[] {
    const { pens } = this.trend;
    const numbers = [...pens.keys()].filter((pen) => !pens[pen]!.isBoolean);
    return [...new Set(numbers.map((pen) => pens[pen]!.unit))].map((unit) => {
      const own = numbers.filter((pen) => pens[pen]!.unit === unit);
      let [low, high] = [Infinity, -Infinity];
      for (const column of own.flatMap((pen) => pens[pen]!.columns))
        if (column) [low, high] = [Math.min(low, column.low), Math.max(high, column.high)];
      const finest = 10 ** -Math.max(...own.map((pen) => pens[pen]!.decimals));
      const scale =
        low > high ? valueScale({ low: 0, high: steps }, steps, 1) : valueScale({ low, high }, steps, finest);
      const labels = scale.labels.map((label) => withMinus(this.view.language.number(label)));
      return {
        ...scale,
        labels: labels.map((label, step) => (low > high ? '' : step === steps ? `${label} ${unit}`.trim() : label)),
        unit,
        pens: own,
      };
    });
  }

  private drawAxes(sketch: Sketch, axes: readonly (Axis & { strip: Rect })[], lines: Rect): void {
    const { theme, style } = sketch;
    const height = lineHeight(style.small);
    axes.forEach(({ labels, strip, pens }, index) => {
      labels.forEach((label, step) => {
        const y = lines.y + lines.height * (1 - step / (labels.length - 1));
        const ink = axes.length > 1 && pens.length === 1 ? penInk(theme, pens[0]!) : theme.muted;
        if (index === 0) sketch.box({ ...lines, y: y - 0.5, height: 1 }, { fill: theme.rule }, 0);
        const align = index % 2 ? 'left' : 'right';
        sketch.text(label, { ...strip, y: y - height / 2, height }, { font: sans(style.small), ink, align });
      });
    });
  }

  private drawTimes(sketch: Sketch, field: Rect, xAt: (time: number) => number): void {
    const { theme, style } = sketch;
    const { from, to, localOf } = this.trend;
    const { language } = this.view;
    const width = style.small * 6;
    const { area } = this;
    for (const { time, local, shows } of timeTicks(from, to, ((to - from) * width * 1.15) / field.width, localOf)) {
      const x = xAt(time);
      const text = shows === 'date' ? language.date(local) : language.time(local, shows === 'seconds');
      const half = textWidth(sans(style.small), text) / 2;
      const place = {
        x: x - half,
        y: field.y + field.height + style.small * 0.4,
        width: 2 * half,
        height: lineHeight(style.small),
      };
      sketch.box({ ...field, x: x - 0.5, width: 1 }, { fill: theme.rule, opacity: 0.6 }, 0);
      if (place.x >= area.x && x + half <= area.x + area.width)
        sketch.text(text, place, { font: sans(style.small), ink: theme.muted });
    }
  }

  private drawLegend(sketch: Sketch, [heading, ...cells]: readonly Rect[]): void {
    const { theme, style } = sketch;
    const { small } = style;
    sketch.text(this.view.label, heading!, { font: sans(small, true), ink: theme.text });
    this.trend.pens.forEach((pen, index) => {
      const [mark, rest] = cut(cells[index]!, 'left', small * 0.9, small * 0.3);
      const [label, value] = cut(
        rest,
        'left',
        Math.min(textWidth(sans(small), pen.label), rest.width * 0.7),
        small * 0.4,
      );
      const text = this.figureOf(pen);
      sketch.add(penMark(theme, index, { x: mark.x + mark.width / 2, y: mark.y + mark.height / 2 }, small * 0.36));
      sketch.text(pen.label, label, { font: sans(small), ink: theme.muted });
      const ink = text === NO_VALUE ? theme.muted : theme.text;
      sketch.text(text === NO_VALUE ? text : `${text} ${pen.unit}`.trim(), value, { font: sans(small, true), ink });
    });
  }

  private figureOf({ text, columns, isBoolean, decimals }: Pen): string {
    const { start, width } = this.trend;
    if (this.cursorAt === undefined) return text;
    const value = columns[Math.floor((this.cursorAt - start) / width)]?.last;
    if (value === undefined) return NO_VALUE;
    return isBoolean ? onOrOff(value > 0, this.view) : this.view.language.number(value.toFixed(decimals));
  }

  private drawCursor(sketch: Sketch, field: Rect, x: number): void {
    const { theme, style } = sketch;
    const { language } = this.view;
    const local = this.trend.localOf(this.cursorAt!);
    const text = `${language.date(local)} ${language.time(local)}`;
    const font = sans(style.small, true);
    const width = textWidth(font, text) + style.padding;
    const left = clamp(x - width / 2, this.area.x, this.area.x + this.area.width - width);
    const tag = { x: left, y: field.y + field.height + style.small * 0.4, width, height: lineHeight(style.small) };
    sketch.box({ ...field, x: x - 1, width: 2, height: tag.y - field.y }, { fill: theme.text }, 0);
    sketch.box(tag, { fill: theme.text }, 4);
    sketch.text(text, tag, { font, ink: theme.card, align: 'center' });
  }
}

/** Values over time, with an axis for each unit and a lane for each boolean. A touch or the arrows set a cursor. */
export class Trend extends Toolbox {
  readonly kind = 'trend';
  readonly body = new Plot(this.stage, 'the plot');

  showTrend(trend: TrendView): void {
    const { body } = this;
    const labelsOf = ({ pens }: TrendView): string => pens.map(({ label }) => label).join();
    const needsOther = labelsOf(trend) !== labelsOf(body.trend);
    body.trend = trend;
    if (body.cursorAt! < trend.from || body.cursorAt! > trend.to) body.cursorAt = undefined;
    if (needsOther) this.container?.layOut();
    body.repaint();
  }
}
