/** The image in an image region, and the pictures that are made of it. */
import { isLight } from '../colours';
import type { Picture, Rgb } from '../contract';

export type Bitmap = Extract<Picture, { pixels: Uint8Array }>;

export interface Image {
  readonly picture: Picture;
  /** Whether the image is a photograph or the like, which looks better with its pixels blended. */
  readonly smooth: boolean;
  /** Whether the image has one bit for each pixel, and so is painted in its region's colours. */
  readonly twoColours: boolean;
}

export const rgbAt = (pixels: Uint8Array, at: number): Rgb =>
  (pixels[at]! << 16) | (pixels[at + 1]! << 8) | pixels[at + 2]!;

export function setRgb(pixels: Uint8Array, at: number, rgb: Rgb): void {
  pixels[at] = rgb >> 16;
  pixels[at + 1] = rgb >> 8;
  pixels[at + 2] = rgb;
}

/** The background of a two-colour bitmap: the lighter colour. A bitmap that is dark all over has none. */
export function backgroundOf({ pixels }: Bitmap): Rgb | undefined {
  const brightness = (at: number): number => pixels[at]! + pixels[at + 1]! + pixels[at + 2]!;
  const first = rgbAt(pixels, 0);
  for (let at = 4; at < pixels.length; at += 4)
    if (rgbAt(pixels, at) !== first) return brightness(at) > brightness(0) ? rgbAt(pixels, at) : first;
  return isLight(first) ? first : undefined;
}

export function recoloured(bitmap: Bitmap, replace: (rgb: Rgb) => Rgb): Bitmap {
  const pixels = Uint8Array.from(bitmap.pixels);
  for (let at = 0; at < pixels.length; at += 4) setRgb(pixels, at, replace(rgbAt(pixels, at)));
  return { ...bitmap, pixels };
}

/** Shrinks a bitmap so that a thin line in the `kept` colour is never lost. */
export function shrunk(bitmap: Bitmap, width: number, height: number, kept: Rgb): Bitmap {
  const pixels = new Uint8Array(width * height * 4);
  const isSet = new Uint8Array(width * height);
  for (let y = 0; y < bitmap.height; y++) {
    const row = Math.floor((y * height) / bitmap.height) * width;
    for (let x = 0; x < bitmap.width; x++) {
      const from = (y * bitmap.width + x) * 4;
      const to = row + Math.floor((x * width) / bitmap.width);
      if (isSet[to] && rgbAt(bitmap.pixels, from) !== kept) continue;
      pixels.set(bitmap.pixels.subarray(from, from + 4), to * 4);
      isSet[to] = 1;
    }
  }
  return { width, height, pixels };
}

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

/** The image as plain JSON, with the pixels in hexadecimal. */
export function saveImage({ picture, ...traits }: Image): object {
  return {
    ...traits,
    picture:
      'svg' in picture ? picture : { ...picture, pixels: Array.from(picture.pixels, (byte) => HEX[byte]).join('') },
  };
}

export function restoreImage(
  saved: Omit<Image, 'picture'> & { picture: { width: number; height: number; pixels?: string } },
): Image {
  const { pixels: hex } = saved.picture;
  if (hex === undefined) return saved as unknown as Image;
  const pixels = Uint8Array.from({ length: hex.length / 2 }, (_, index) =>
    parseInt(hex.slice(index * 2, index * 2 + 2), 16),
  );
  return { ...saved, picture: { ...saved.picture, pixels } };
}
