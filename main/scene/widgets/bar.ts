import type { Rect } from '../contract';
import { clamp, overlap } from '../geometry';
import type { Size } from '../objects/region';
import { centred, cut, inset } from './areas';
import { lineHeight, sans, textWidth } from './lettering';
import { Readout } from './readout';
import { type Mark, Scale, zoneInk } from './scale';
import type { Sketch } from './sketch';
import type { Style } from './style';

/** In ems of the scale: how far apart its numbers stand at least, along a level bar and an upright one. */
const NUMBER_PITCH = { level: 4.5, upright: 2.4 };

/** A readout with a bar, which stands upright in a tall cell. */
export class Bar extends Readout {
  override readonly kind = 'bar';
  protected override readonly appetite = 1.4;
  protected override readonly aspect = 1.8;

  protected override gaugeHeight(style: Style, room?: Size): number {
    const least = lineHeight(style.small) + Math.round(style.small * 1.5);
    if (!room) return least;
    const figures = Math.max(style.figure * 1.4, Math.min(room.height * 0.27, room.width * 0.4));
    if (this.isUpright) return room.height - figures;
    return clamp(Math.min(room.height * 0.42, room.height - style.figure * 1.1), least, least * 2.2);
  }

  protected override drawGauge(sketch: Sketch, area: Rect): void {
    const { theme, style } = sketch;
    const scale = new Scale(this.view);
    const { isUpright } = this;
    const { track, numbers } = isUpright ? this.uprightParts(area, scale) : this.levelParts(area);
    const length = isUpright ? track.height : track.width;
    const stretch = (from: number, to: number): Rect =>
      isUpright
        ? { ...track, y: track.y + (1 - to) * length, height: (to - from) * length }
        : { ...track, x: track.x + from * length, width: (to - from) * length };
    const radius = sketch.line(4);
    sketch.box(track, { fill: theme.rule }, radius);
    for (const [from, to] of scale.zones) sketch.box(stretch(from, to), { fill: zoneInk(theme) }, radius);
    const placed: Rect[] = [];
    const number = ({ at, text }: Mark, isLimit: boolean): void => {
      const font = sans(style.small, isLimit);
      const size = { width: Math.min(numbers.width, textWidth(font, text)), height: lineHeight(style.small) };
      const { x, y } = stretch(at, at);
      const room = isUpright
        ? { ...size, x: numbers.x, y: y - size.height / 2 }
        : { ...size, x: clamp(x - size.width / 2, numbers.x, numbers.x + numbers.width - size.width), y: numbers.y };
      if (placed.some((other) => overlap(other, inset(room, -style.small / (isLimit ? 4 : 1), 0)))) return;
      placed.push(room);
      sketch.text(text, room, { font, ink: isLimit ? theme.text : theme.muted });
    };
    const ticks = scale.ticks(Math.min(10, length / style.small / NUMBER_PITCH[isUpright ? 'upright' : 'level']));
    for (const mark of scale.ends) number(mark, false);
    for (const mark of scale.limits) number(mark, true);
    for (const mark of ticks) number(mark, false);
    const { level } = scale;
    if (level) sketch.box(stretch(0, Math.max(level, 2 / length)), { fill: this.levelInk }, radius);
    for (const { at } of scale.limits) {
      // The pale edge sets the mark off from the level, which may have passed it.
      const reach = -sketch.line(3);
      const line = isUpright
        ? centred(inset(stretch(at, at), reach, 0), { height: sketch.line(2) })
        : centred(inset(stretch(at, at), 0, reach), { width: sketch.line(2) });
      sketch.box(isUpright ? inset(line, -reach, -1) : inset(line, -1, -reach), { fill: theme.card }, 0);
      sketch.box(line, { fill: theme.text }, 0);
    }
  }

  protected override drawValue(sketch: Sketch, area: Rect): void {
    this.drawFigures(sketch, area, this.isGood ? sketch.theme.text : sketch.theme.muted, this.isUpright);
  }

  private get isUpright(): boolean {
    const { area, style } = this;
    return area.height > area.width * 0.9 && area.height > style.figure * 7.5;
  }

  private levelParts(area: Rect): { track: Rect; numbers: Rect } {
    const { small } = this.style;
    const [numbers, rest] = cut(area, 'bottom', lineHeight(small), small * 0.3);
    return { numbers, track: cut(rest, 'bottom', rest.height * 0.68)[0] };
  }

  private uprightParts(area: Rect, scale: Scale): { track: Rect; numbers: Rect } {
    const { small, finger } = this.style;
    const marks = [...scale.ends, ...scale.limits, ...scale.ticks(10)];
    const widest = Math.max(...marks.map(({ text }) => textWidth(sans(small, true), text)));
    const breadth = clamp(area.width * 0.3, small, finger * 2);
    const width = Math.min(area.width, breadth + small + widest);
    const [track, numbers] = cut(centred(inset(area, 0, small), { width }), 'left', breadth, small * 0.7);
    return { track, numbers };
  }
}
