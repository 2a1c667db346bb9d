import { Container, Sprite, Texture } from 'pixi.js';
import { type Area, extentOf, heightOf, isSameArea, overlap, pixelsIn, union, widthOf } from './area';
import type { Damage } from './damage';
import { isPainted, type Mark } from './marks/mark';
import { OverflowTexture } from './overflow-texture';
import { discard, type Rasters } from './rasters';

/** A layer's marks get a sprite each up to these limits. The rest share one overflow texture. */
const MOST_SPRITES = 512;
const MOST_TEXTURE_PER_CLIP = 3;

const isSameMark = (a: Mark, b: Mark) => a.look === b.look && a.opacity === b.opacity && isSameArea(a.area, b.area);

/** The marks of one layer, as PixiJS objects. */
export class MarkList {
  readonly container = new Container();
  private readonly marks: Mark[] = [];
  private readonly sprites: Sprite[] = [];
  private overflow?: OverflowTexture;
  private knownExtent?: Area;

  constructor(
    private readonly rasters: Rasters,
    private readonly damage: Damage,
  ) {}

  get length(): number {
    return this.marks.length;
  }

  get extent(): Area {
    return (this.knownExtent ??= extentOf(this.marks));
  }

  /** Replaces the marks from `start` on. Only those that differ from the one in their place are touched. */
  replace(start: number, fresh: readonly Mark[], clip: Area): void {
    let same = 0;
    while (same < fresh.length && this.marks[start + same] && isSameMark(this.marks[start + same]!, fresh[same]!)) {
      same++;
    }
    const kept = start + same;
    const old = this.marks.splice(kept);
    for (const mark of fresh.slice(same)) this.marks.push(mark);
    if (old.length === 0 && this.marks.length === kept) return;
    this.knownExtent = old.length === 0 ? this.knownExtent && union(this.knownExtent, extentOf(fresh)) : undefined;

    const hadSprites = this.sprites.length;
    const spriteCount = kept > hadSprites ? hadSprites : Math.max(kept, this.affordableSprites(clip));
    for (let at = kept; at < Math.max(kept + old.length, this.marks.length); at++) {
      const before = old[at - kept];
      const after = this.marks[at];
      const hadSprite = at < hadSprites;
      const getsSprite = at < spriteCount;
      if (before && after && hadSprite === getsSprite && isSameMark(before, after)) continue;
      if (before) this.damage.add(before.area);
      if (after) this.damage.add(after.area);
      if (before && hadSprite && isPainted(before)) this.rasters.release(before);
      if (after && getsSprite) this.show(at, after);
    }
    for (const sprite of this.sprites.splice(spriteCount).reverse()) discard(sprite);
    this.updateOverflow(kept, old, clip);
  }

  /** Leaves out of the next drawing the sprites that lie outside the area, and tells whether any may be left. */
  cull(area: Area): boolean {
    if (!(this.container.visible = overlap(this.extent, area))) return false;
    this.sprites.forEach((sprite, at) => (sprite.visible = overlap(this.marks[at]!.area, area)));
    if (this.overflow) this.overflow.sprite.visible = overlap(this.overflow.area, area);
    return true;
  }

  private affordableSprites(clip: Area): number {
    let budget = MOST_TEXTURE_PER_CLIP * pixelsIn(clip);
    const candidates = this.marks.slice(0, MOST_SPRITES);
    const first = candidates.findIndex((mark) => isPainted(mark) && (budget -= pixelsIn(mark.area)) < 0);
    return first < 0 ? candidates.length : first;
  }

  private show(at: number, mark: Mark): void {
    const sprite = (this.sprites[at] ??= this.container.addChildAt(new Sprite(), at));
    sprite.position.set(mark.area.left, mark.area.top);
    sprite.alpha = mark.opacity;
    if (isPainted(mark)) {
      sprite.texture = this.rasters.acquire(mark);
      sprite.tint = 0xffffff;
      sprite.scale.set(1);
    } else {
      sprite.texture = Texture.WHITE;
      sprite.tint = mark.look;
      sprite.scale.set(widthOf(mark.area), heightOf(mark.area));
    }
  }

  private updateOverflow(kept: number, removed: readonly Mark[], clip: Area): void {
    const first = this.sprites.length;
    const added = this.marks.slice(Math.max(first, kept));
    const continued = this.overflow && kept > first ? this.overflow : undefined;
    if (continued && isSameArea(union(continued.area, extentOf(added)), continued.area)) {
      if (removed.length > 0) continued.erase(extentOf(removed), this.marks.slice(first, kept));
      continued.add(added);
      return;
    }
    this.overflow?.destroy();
    this.overflow = undefined;
    const marks = this.marks.slice(first);
    if (marks.length === 0) return;
    // An overflow texture that was outgrown takes all the room there is, so that it is copied only once.
    this.overflow = new OverflowTexture(this.rasters, continued ? clip : extentOf(marks));
    this.overflow.add(marks);
    this.container.addChild(this.overflow.sprite);
  }
}
