import type { Rect } from '../contract';
import { glyph } from '../frame/glyphs';
import { wash } from '../theme';
import { cut, inset, square } from './areas';
import { Lamp } from './lamp';
import type { Sketch } from './sketch';
import { onOrOff } from './status';
import type { WidgetView } from './view';

/** A lamp that is a switch. It shows the reported value, and never moves before the device has. */
export class Toggle extends Lamp {
  override readonly kind = 'toggle';
  protected override readonly indicatorAspect = 1.8;

  override show(changes: Partial<WidgetView>): void {
    const { isOn } = this;
    super.show(changes);
    // An open question was about the value that has gone.
    if (this.isOn !== isOn) this.dismiss();
  }

  protected override work(): void {
    const { isOn, view } = this;
    if (isOn === undefined) this.stage.events.refuse();
    else {
      const change = `${view.label}: ${onOrOff(isOn, view)} → ${onOrOff(!isOn, view)}`;
      this.afterAsking(change, () => this.tell({ kind: 'set', widget: this, value: !isOn }));
    }
  }

  protected override drawIndicator(sketch: Sketch, area: Rect): void {
    const { theme } = sketch;
    const { isOn } = this;
    const side = area.height;
    const isLive = isOn !== undefined && !this.looksGreyed;
    const ink = isLive ? theme.accent : theme.disabled;
    const fill = isOn ? ink : isLive ? wash(theme, ink) : undefined;
    sketch.box(area, { fill, stroke: ink, thickness: Math.max(2, Math.round(side / 20)) }, side / 2);
    if (isOn === undefined) {
      sketch.add(glyph('minus', area, ink));
      return;
    }
    const [end] = cut(area, isOn ? 'right' : 'left', side);
    const knob = isOn ? inset(end, Math.round(side * 0.12)) : square(end, side * 0.56);
    sketch.add({ kind: 'ellipse', ...knob, fill: isOn ? theme.card : ink });
    if (isOn) sketch.add(glyph('check', knob, ink, 0.46));
  }
}
