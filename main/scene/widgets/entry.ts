import type { Rect } from '../contract';
import type { Size } from '../objects/region';
import { centred, cut, inset, square } from './areas';
import { Pad } from './pad';
import { Readout } from './readout';
import type { Sketch } from './sketch';
import { rangeText, valueIn, withUnit } from './status';
import type { Style } from './style';
import { readTyped, type Typed } from './typed';

/** A readout in a field. A touch opens a pad. */
export class Entry extends Readout {
  override readonly kind = 'entry';

  protected override get hint(): string {
    return this.view.range ? rangeText(this.view.range, this.view) : '';
  }

  /** Types a value and presses Done, in one go. */
  override retype(text: string): void {
    this.dismiss();
    const typed = readTyped(text, this.view);
    if ('refusal' in typed) this.stage.events.refuse();
    else this.accept(typed);
  }

  protected override work(): void {
    new Pad(this, (typed) => this.accept(typed)).open();
  }

  protected override valueSize(style: Style): Size {
    const { width, height } = super.valueSize(style);
    return { width: width + style.label + 2.5 * style.padding, height: height + style.padding * 0.75 };
  }

  protected override figureRoom(area: Rect): Rect {
    const { padding, label } = this.style;
    return cut(inset(this.fieldIn(area), padding, padding * 0.375), 'left', label, padding / 2)[1];
  }

  protected override drawValue(sketch: Sketch, area: Rect): void {
    const { theme, style } = sketch;
    const field = this.fieldIn(area);
    const ink = this.looksGreyed ? theme.disabled : theme.accent;
    const fill = this.looksGreyed ? undefined : theme.field;
    sketch.box(field, { fill, stroke: ink, thickness: sketch.line(this.looksGreyed ? 1 : 1.6) }, style.radius * 0.7);
    const [pencil] = cut(inset(field, style.padding, 0), 'left', style.label);
    if (!this.looksGreyed) sketch.sign('pencil', square(pencil, Math.min(style.label, field.height * 0.7)), ink);
    this.drawFigures(sketch, this.figureRoom(area), this.isGood ? theme.text : theme.muted);
  }

  private fieldIn(area: Rect): Rect {
    return centred(area, {
      height: Math.min(area.height, Math.max(this.style.finger * 1.5, area.width * 0.36), this.style.finger * 3),
    });
  }

  private accept({ value, text }: Typed): void {
    const change = `${this.view.label}: ${this.text} → ${withUnit(valueIn(text, this.view), this.view)}`;
    this.afterAsking(change, () => this.tell({ kind: 'set', widget: this, value }));
  }
}
