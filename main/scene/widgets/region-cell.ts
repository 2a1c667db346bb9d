import { parseColour } from '../colours';
import type { Rect, Rgb } from '../contract';
import { DIALOG_UNIT } from '../controls/dialog';
import { intersect } from '../geometry';
import type { FramedRegion } from '../objects/framed-region';
import type { Placement } from '../objects/object';
import type { Size } from '../objects/region';
import { centred, inset } from './areas';
import type { Sketch } from './sketch';
import type { Style } from './style';
import { type Needs, Widget } from './widget';

/** A region is not shown smaller than this share of its own size, unless the display is too narrow for that. */
const LEAST_ZOOM = 0.6;

const colourOf = (rgb: Rgb): number => parseColour(`#${rgb.toString(16).padStart(6, '0')}`);

/** Holds one classic region, and magnifies it to fill the cell without changing its proportions. */
export class RegionCell extends Widget {
  readonly kind = 'region cell';
  override readonly canBeParent = true;
  override readonly isPanelsOwn = true;
  /** The region's own size, in pixels. */
  private natural: Size = { width: 1, height: 1 };

  override get path(): string {
    return '';
  }

  /** It may hold a key such as Stop, so no pad or question shades it. */
  override get rank(): number {
    return 2;
  }

  /** Gives a new child region its size, and the colours of a card. */
  frame(region: FramedRegion, { width, height }: Size): void {
    const unit = region.isDialog ? DIALOG_UNIT : 1;
    this.natural = { width: Math.max(1, width * unit), height: Math.max(1, height * unit) };
    region.defineSize({ width, height });
    if (region.isDialog) return;
    region.setColour('background', colourOf(this.theme.card));
    region.setColour('foreground', colourOf(this.theme.text));
  }

  needs({ padding, finger }: Style): Needs {
    const { width, height } = this.natural;
    const leastZoom = (room: number): number => Math.min(LEAST_ZOOM, (room - padding) / width);
    return {
      leastWidth: Math.max(finger, width * LEAST_ZOOM + padding),
      bestWidth: Math.max(finger, width + padding),
      heightAt: (room) => Math.max(finger, Math.ceil(height * leastZoom(room)) + padding),
      appetite: 3,
      aspect: width / height,
    };
  }

  protected draw(sketch: Sketch, area: Rect): void {
    sketch.box(area, { fill: sketch.theme.card });
  }

  protected override place(): Placement {
    const { natural } = this;
    const room = inset(this.area, this.style.padding / 2);
    const zoom = Math.min(room.width / natural.width, room.height / natural.height);
    const { x, y, height } = centred(room, { width: natural.width * zoom, height: natural.height * zoom });
    const { clip } = this.parent!.placement;
    const mapping = { x, y: y + height, scaleX: zoom, scaleY: zoom, zoom };
    return { mapping, outerClip: clip, clip: intersect(this.area, clip) };
  }
}
