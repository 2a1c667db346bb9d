import type { ImageShape, Picture } from '../../main/scene/contract';
import { heightOf, snap, widthOf } from '../area';
import type { Mark } from './mark';

export interface DecodedPicture {
  /** Unlike a picture's id, a serial is never used again. */
  readonly serial: number;
  readonly image: CanvasImageSource;
}

let decodedCount = 0;

/** An SVG is loaded as an image, where it can run no script and fetch nothing, and stays a vector until it is shown. */
export async function decodePicture(picture: Picture): Promise<DecodedPicture> {
  const serial = ++decodedCount;
  if ('svg' in picture) {
    const image = new Image();
    image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(picture.svg)}`;
    await image.decode();
    return { serial, image };
  }
  const pixels = new ImageData(new Uint8ClampedArray(picture.pixels), picture.width, picture.height);
  return { serial, image: await createImageBitmap(pixels) };
}

export function imageMarks(shape: ImageShape, scale: number, picture: DecodedPicture | undefined): Mark[] {
  if (!picture) return [];
  const area = snap(shape, scale);
  const [width, height] = [widthOf(area), heightOf(area)];
  const paint = (context: CanvasRenderingContext2D) => {
    context.imageSmoothingEnabled = shape.smooth;
    context.imageSmoothingQuality = 'high';
    context.drawImage(picture.image, 0, 0, width, height);
  };
  return [{ area, opacity: 1, look: ['image', picture.serial, width, height, shape.smooth].join(), paint }];
}
