import { type Sprite, Texture } from 'pixi.js';
import { heightOf, widthOf } from './area';
import { Atlas, fitsAtlas, type MarkTexture } from './atlas';
import type { PaintedMark } from './marks/mark';
import { Raster } from './raster';

/** PixiJS leaves a destroyed sprite among the listeners of its texture, which is used again and would keep it for ever. */
export function discard(sprite: Sprite): void {
  sprite.texture = Texture.EMPTY;
  sprite.destroy();
}

/** Owns every texture. Marks that look the same share one, which lasts as long as a sprite shows it. */
export class Rasters {
  private readonly shared = new Map<string, { readonly painted: MarkTexture; users: number }>();
  private readonly abandoned = new Set<string>();
  private readonly atlas = new Atlas();
  private readonly spare: Raster[] = [];

  blank(width: number, height: number): Raster {
    return (this.spare.pop() ?? new Raster()).blank(width, height);
  }

  free(raster: Raster): void {
    raster.empty();
    this.spare.push(raster);
  }

  acquire(mark: PaintedMark): Texture {
    let entry = this.shared.get(mark.look);
    if (!entry) {
      entry = { painted: fitsAtlas(mark.area) ? this.atlas.paint(mark) : this.paintAlone(mark), users: 0 };
      this.shared.set(mark.look, entry);
    }
    entry.users++;
    return entry.painted.texture;
  }

  release({ look }: PaintedMark): void {
    if (--this.shared.get(look)!.users === 0) this.abandoned.add(look);
  }

  /** Frees the textures no longer shown. Runs at the end of a patch, so that a mark that only moved is kept. */
  sweep(): void {
    this.atlas.flush();
    for (const look of this.abandoned) {
      const { painted, users } = this.shared.get(look)!;
      if (users > 0) continue;
      this.shared.delete(look);
      painted.free();
    }
    this.abandoned.clear();
  }

  private paintAlone({ area, paint }: PaintedMark): MarkTexture {
    const raster = this.blank(widthOf(area), heightOf(area));
    paint(raster.context);
    return { texture: raster.texture, free: () => this.free(raster) };
  }
}
