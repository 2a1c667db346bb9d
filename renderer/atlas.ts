import { Rectangle, Texture } from 'pixi.js';
import { type Area, heightOf, widthOf } from './area';
import { type PaintedMark, paintMark } from './marks/mark';
import { Raster } from './raster';

/** A page is uploaded whole when one of its marks changes, so pages are small. */
const PAGE_SIDE = 256;
const LARGEST_SLOT = 64;
/** The sides of slots are multiples of this step, and all the slots of a page are alike. */
const STEP = 16;

/** The texture that holds a painted mark. */
export interface MarkTexture {
  readonly texture: Texture;
  free(): void;
}

interface Slot {
  readonly page: { readonly raster: Raster; users: number };
  readonly texture: Texture;
}

const slotSide = (length: number) => STEP * Math.ceil(length / STEP);

function slotsOfNewPage(width: number, height: number): Slot[] {
  const page = { raster: new Raster(), users: 0 };
  const { source } = page.raster.texture;
  const slots: Slot[] = [];
  for (let y = 0; y + height <= PAGE_SIDE; y += height) {
    for (let x = 0; x + width <= PAGE_SIDE; x += width) {
      slots.push({ page, texture: new Texture({ source, frame: new Rectangle(x, y, width, height) }) });
    }
  }
  return slots;
}

export const fitsAtlas = (area: Area): boolean => widthOf(area) <= LARGEST_SLOT && heightOf(area) <= LARGEST_SLOT;

/** Small marks, many to a canvas: making a canvas costs several times more than painting a label on it. */
export class Atlas {
  private readonly vacant = new Map<string, Slot[]>();
  private readonly changed = new Set<Raster>();

  /** The texture may be larger than the mark, and is clear there. */
  paint(mark: PaintedMark): MarkTexture {
    const [width, height] = [widthOf(mark.area), heightOf(mark.area)];
    const vacant = this.vacantSlots(slotSide(width), slotSide(height));
    const slot = vacant.pop()!;
    const { page, texture } = slot;
    const { raster } = page;
    const { x, y } = texture.frame;
    if (page.users++ === 0) raster.blank(PAGE_SIDE, PAGE_SIDE);
    raster.context.clearRect(x, y, texture.width, texture.height);
    const area = { left: x, top: y, right: x + width, bottom: y + height };
    paintMark(raster.context, { ...mark, opacity: 1, area });
    this.changed.add(raster);
    return {
      texture,
      free() {
        vacant.push(slot);
        if (--page.users === 0) raster.empty();
      },
    };
  }

  /** Hands the changed pages to the graphics card. */
  flush(): void {
    for (const { texture } of this.changed) texture.source.update();
    this.changed.clear();
  }

  private vacantSlots(width: number, height: number): Slot[] {
    const size = `${width} ${height}`;
    const slots = this.vacant.get(size) ?? [];
    if (slots.length === 0) slots.push(...slotsOfNewPage(width, height));
    this.vacant.set(size, slots);
    return slots;
  }
}
