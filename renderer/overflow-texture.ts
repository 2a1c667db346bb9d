import { Sprite } from 'pixi.js';
import { type Area, heightOf, overlap, widthOf } from './area';
import { type Mark, paintMark } from './marks/mark';
import type { Raster } from './raster';
import { discard, type Rasters } from './rasters';

/** One texture for any number of marks, so that a crowded layer costs no more memory or frame time than a picture. */
export class OverflowTexture {
  readonly sprite: Sprite;
  private readonly raster: Raster;

  constructor(
    private readonly rasters: Rasters,
    readonly area: Area,
  ) {
    this.raster = rasters.blank(widthOf(area), heightOf(area));
    this.raster.context.translate(-area.left, -area.top);
    this.sprite = new Sprite({ texture: this.raster.texture, x: area.left, y: area.top });
  }

  add(marks: readonly Mark[]): void {
    for (const mark of marks) paintMark(this.raster.context, mark);
    this.raster.texture.source.update();
  }

  /** Wipes an area, and paints the remaining marks there again. */
  erase(area: Area, remaining: readonly Mark[]): void {
    const { context } = this.raster;
    context.save();
    context.beginPath();
    context.rect(area.left, area.top, widthOf(area), heightOf(area));
    context.clip();
    context.clearRect(area.left, area.top, widthOf(area), heightOf(area));
    for (const mark of remaining) if (overlap(mark.area, area)) paintMark(context, mark);
    context.restore();
  }

  destroy(): void {
    discard(this.sprite);
    this.rasters.free(this.raster);
  }
}
