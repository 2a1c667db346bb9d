import { rgbOf } from '../colours';
import type { Picture, Rgb } from '../contract';
import { SCENE_LIMITS, SceneError } from '../error';
import { between, type Bounds, enclose, rectOf } from '../geometry';
import type { Layer } from '../layer';
import { type Image, backgroundOf, recoloured, restoreImage, saveImage, shrunk } from '../pictures/image';
import { FramedRegion } from './framed-region';
import type { Saved } from './object';
import type { Size } from './region';

const pixelsIn = (image: Image | undefined): number =>
  !image ? 0 : 'svg' in image.picture ? image.picture.svg.length : image.picture.width * image.picture.height;

/** One image, with its lower left pixel at 0 0 and a pixel to each window unit. */
export class ImageRegion extends FramedRegion {
  readonly kind = 'image region';
  override readonly canBeParent = true;
  /** The pixels that survive when the image is shrunk: any, or those of one of the region's colours. */
  shrinking?: 'sample' | 'foreground' | 'background';
  private image?: Image;
  private replacements: readonly (readonly [Rgb, Rgb])[] = [];
  /** Whether resizing shows more or less of the image, as it does once one has been read at run time. */
  private keepsScale = false;
  private painted?: { readonly recipe: string; readonly id: number; readonly picture: Picture };

  /** The image in the colours in which it is shown, at its own size. */
  get picture(): Picture | undefined {
    const { image, foreground, background } = this;
    if (!image || 'svg' in image.picture || (!image.twoColours && this.replacements.length === 0))
      return image?.picture;
    const replacements = new Map(this.replacements);
    const paper = image.twoColours ? backgroundOf(image.picture) : undefined;
    return recoloured(
      image.picture,
      (rgb) => replacements.get(rgb) ?? (image.twoColours ? rgbOf(rgb === paper ? background : foreground) : rgb),
    );
  }

  show(image: Image | undefined, replacements: readonly (readonly [Rgb, Rgb])[] = [], keepsScale = false): void {
    const pixels = this.stage.totals.pixels + pixelsIn(image) - pixelsIn(this.image);
    if (pixels > SCENE_LIMITS.pixels)
      throw new SceneError(`the images would have more than ${SCENE_LIMITS.pixels} pixels together`);
    this.stage.totals.pixels = pixels;
    this.image = image;
    this.replacements = replacements;
    this.keepsScale = keepsScale;
    this.painted = undefined;
    this.modified();
  }

  override clear(): void {
    this.show(undefined);
  }

  override resize(size: Size): void {
    const { size: before, windowSize } = this;
    super.resize(size);
    if (!this.keepsScale || !(before.width * before.height * size.width * size.height)) return;
    this.resizeWindow({
      width: (windowSize.width * size.width) / before.width,
      height: (windowSize.height * size.height) / before.height,
    });
  }

  override extent(): Bounds | undefined {
    const bounds = enclose(super.extent(), this.imageBounds());
    return bounds && { ...bounds, left: 0, bottom: 0 };
  }

  override save(): Saved {
    const { shrinking, replacements, keepsScale, image } = this;
    return { ...super.save(), shrinking, replacements, keepsScale, image: image && saveImage(image) };
  }

  override restore({ image, ...attributes }: Saved): void {
    super.restore(attributes);
    if (image) this.show(restoreImage(image as Parameters<typeof restoreImage>[0]), this.replacements, this.keepsScale);
  }

  protected contents(): Pick<Layer, 'shapes' | 'picture'> {
    const { image, shrinking } = this;
    if (!image) return { shapes: [] };
    const area = rectOf(this.placement.mapping, this.imageBounds()!);
    const kept = shrinking && shrinking !== 'sample' ? rgbOf(this[shrinking]) : undefined;
    const fitted = (shown: number, own: number): number =>
      kept === undefined ? own : Math.max(1, Math.min(own, Math.round(shown)));
    const [width, height] = [fitted(area.width, image.picture.width), fitted(area.height, image.picture.height)];
    const recipe = [width, height, kept, image.twoColours && [this.foreground, this.background]].join();
    if (this.painted?.recipe !== recipe) {
      const whole = this.picture!;
      const picture = kept !== undefined && 'pixels' in whole ? shrunk(whole, width, height, kept) : whole;
      this.painted = { recipe, id: this.stage.next(), picture };
    }
    const { id, picture } = this.painted;
    return {
      shapes: [{ kind: 'image', picture: id, smooth: image.smooth && !shrinking, ...area }],
      picture: { id, picture },
    };
  }

  private imageBounds(): Bounds | undefined {
    return this.image && between(0, 0, this.image.picture.width, this.image.picture.height);
  }
}
