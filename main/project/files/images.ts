/** Image files, in and out. The format is told from the content, whatever the name says. */
import { decode as decodeBmp, encode as encodeBmp } from 'bmp-ts';
import decodeIco from 'decode-ico';
import { imageSize } from 'image-size';
import { decode as decodeJpeg } from 'jpeg-js';
import { GifReader } from 'omggif';
import { PNG } from 'pngjs';
import * as tiff from 'utif2';
import { FileFailure } from '../../runtime/files';
import { SCENE_LIMITS } from '../../scene/error';
import type { Bitmap, Image } from '../../scene/pictures/image';
import { decodeText } from './text';

const FORMATS = 'BMP, PNG, JPG, GIF, ICO, TIF or SVG';
/** The longest side of a texture that every graphics card takes. */
const LONGEST_SIDE = 8192;
const FILE_HEADER = 14;
const OS2_HEADER = 12;
const WINDOWS_HEADER = 40;
const RUN_LENGTH_CODINGS = [1, 2];

/** Some decoders make up the pixels that a file lacks. */
function refuseCutShort(file: Uint8Array, end: number): void {
  if (end > file.length) throw new Error('it is cut short');
}

function image(
  width: number,
  height: number,
  data: Uint8Array | Uint8ClampedArray,
  smooth: boolean,
  twoColours = false,
): Image {
  if (data.length !== width * height * 4) throw new Error('its pixels are incomplete');
  return { picture: { width, height, pixels: Uint8Array.from(data) }, smooth, twoColours };
}

/** Rewrites OS/2's bitmap header, and its three-byte palette, as those of Windows. */
function asWindowsBmp(file: Buffer): Buffer {
  if (file.length < 26 || file.toString('latin1', 0, 2) !== 'BM' || file.readUInt32LE(FILE_HEADER) !== OS2_HEADER)
    return file;
  const depth = file.readUInt16LE(24);
  const colours = depth <= 8 ? 1 << depth : 0;
  const header = Buffer.alloc(FILE_HEADER + WINDOWS_HEADER + colours * 4);
  header.write('BM');
  const fields = [header.length, WINDOWS_HEADER, file.readUInt16LE(18), file.readUInt16LE(20), 1 + depth * 0x10000];
  fields.forEach((value, index) => header.writeUInt32LE(value, 10 + index * 4));
  for (let index = 0; index < colours; index++)
    file.copy(header, FILE_HEADER + WINDOWS_HEADER + index * 4, 26 + index * 3, 29 + index * 3);
  return Buffer.concat([header, file.subarray(file.readUInt32LE(10))]);
}

function png(file: Uint8Array): Image {
  const { width, height, data } = PNG.sync.read(Buffer.from(file));
  return image(width, height, data, true);
}

const DECODERS: Record<string, (file: Buffer, size: { width: number; height: number }) => Image> = {
  png,

  bmp(file) {
    const { width, height, data, bitPP, compression, offset, rawSize } = decodeBmp(file, { toRGBA: true });
    if (RUN_LENGTH_CODINGS.includes(compression ?? 0)) refuseCutShort(file, offset + rawSize);
    // Most bitmaps have no transparency, and leave that byte 0.
    const isOpaque = bitPP < 32 || data.every((byte, at) => at % 4 !== 3 || byte === 0);
    if (isOpaque) for (let at = 3; at < data.length; at += 4) data[at] = 255;
    return image(width, height, data, false, bitPP === 1);
  },

  jpg(file) {
    const { width, height, data } = decodeJpeg(file, { useTArray: true });
    return image(width, height, data, true);
  },

  gif(file) {
    const reader = new GifReader(file);
    const data = new Uint8Array(reader.width * reader.height * 4);
    reader.decodeAndBlitFrameRGBA(0, data);
    return image(reader.width, reader.height, data, false);
  },

  ico(file) {
    // The decoder reads on into the rest of a shared buffer, so it gets one of its own.
    const best = decodeIco(Uint8Array.from(file)).reduce((a, b) => ((b.width - a.width || b.bpp - a.bpp) > 0 ? b : a));
    if (best.type === 'png') refuseOversized(imageSize(best.data));
    return best.type === 'png' ? png(best.data) : image(best.width, best.height, best.data, false);
  },

  tiff(file) {
    const first = tiff.decode(file)[0]!;
    const starts = (first.t273 ?? first.t324) as number[] | undefined;
    const lengths = (first.t279 ?? first.t325) as number[] | undefined;
    starts?.forEach((start, strip) => refuseCutShort(file, start + (lengths?.[strip] ?? 0)));
    tiff.decodeImage(file, first);
    return image(first.width, first.height, tiff.toRGBA8(first), true);
  },

  svg(file, size) {
    const svg = decodeText(file);
    if (!/<\/(\w+:)?svg\s*>|<svg[^>]*\/>/.test(svg)) throw new Error('it has no closing </svg>');
    return { picture: { width: size.width, height: size.height, svg }, smooth: true, twoColours: false };
  },
};

function refuseOversized({ width, height }: { width: number; height: number }): void {
  const isSmallEnough = Math.max(width, height) <= LONGEST_SIDE && width * height <= SCENE_LIMITS.picturePixels;
  if (width >= 1 && height >= 1 && isSmallEnough) return;
  const limits = `${LONGEST_SIDE} pixels a side and ${SCENE_LIMITS.picturePixels} in all`;
  throw new FileFailure('failed', `it is ${width} by ${height} pixels, and an image may have at most ${limits}`);
}

export function decodeImage(bytes: Uint8Array): Image {
  const file = asWindowsBmp(Buffer.from(bytes));
  let format = '';
  try {
    const { type = '', width, height } = imageSize(file);
    if (!Object.hasOwn(DECODERS, type)) throw new Error('unknown format');
    format = type;
    refuseOversized({ width, height });
    return DECODERS[type]!(file, { width, height });
  } catch (thrown) {
    if (thrown instanceof FileFailure) throw thrown;
    if (!format) throw new FileFailure('failed', `it is not a ${FORMATS} image`);
    const isWorded = thrown instanceof Error && !(thrown instanceof RangeError || thrown instanceof TypeError);
    const cause = isWorded ? ` (${thrown.message})` : '';
    throw new FileFailure('failed', `it is a damaged ${format.toUpperCase()} image${cause}`);
  }
}

/** As a 24-bit BMP. */
export function encodeBitmap({ width, height, pixels }: Bitmap): Uint8Array {
  // The encoder wants each pixel's four bytes in the opposite order.
  return encodeBmp({ width, height, data: Buffer.from(pixels).swap32(), bitPP: 24 }).data;
}
