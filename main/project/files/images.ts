/** Image files, in and out. The format is told from the content, whatever the name says. */
import { decode as decodeBmp, encode as encodeBmp } from 'bmp-ts';
import decodeIco from 'decode-ico';
import { imageSize } from 'image-size';
import { decode as decodeJpeg } from 'jpeg-js';
import { GifReader } from 'omggif';
import { PNG } from 'pngjs';
import { FileFailure } from '../../runtime/files';
import { SCENE_LIMITS } from '../../scene/error';
import type { Bitmap, Image } from '../../scene/pictures/image';
import { upright } from './orientation';
import { readSvg } from './svg';
import { isTiff, readTiff } from './tiff';

const FORMATS = 'BMP, PNG, JPG, GIF, ICO, TIF or SVG';
/** The longest side of a texture that every graphics card takes. */
const LONGEST_SIDE = 8192;
const FILE_HEADER = 14;
const OS2_HEADER = 12;
const WINDOWS_HEADER = 40;
const RUN_LENGTH_CODINGS = [1, 2];
const PNG_SIGNATURE = 8;
/** A PNG chunk's length, name and checksum. */
const CHUNK_FRAME = 12;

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

function photograph(stored: Bitmap, exif: Uint8Array | undefined): Image {
  const { width, height, pixels } = upright(stored, exif);
  return image(width, height, pixels, true);
}

/** The decoder refuses bytes after the last chunk, and passes over EXIF data. */
function png(bytes: Uint8Array): Image {
  const file = Buffer.from(bytes);
  let exif: Buffer | undefined;
  let end = PNG_SIGNATURE;
  for (let name = ''; name !== 'IEND';) {
    refuseCutShort(file, end + CHUNK_FRAME);
    const length = file.readUInt32BE(end);
    name = file.toString('latin1', end + 4, end + 8);
    if (name === 'eXIf') exif = file.subarray(end + 8, end + 8 + length);
    end += CHUNK_FRAME + length;
  }
  const { width, height, data } = PNG.sync.read(file.subarray(0, end));
  return photograph({ width, height, pixels: data }, exif);
}

const DECODERS: Record<string, (file: Buffer) => Image> = {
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
    const decoded = decodeJpeg(file, { useTArray: true });
    // The package's types leave this member out.
    const { exifBuffer } = decoded as { exifBuffer?: Uint8Array };
    return photograph({ width: decoded.width, height: decoded.height, pixels: decoded.data }, exifBuffer);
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
    if (isTiff(file)) {
      format = 'tiff';
      return photograph(readTiff(file, refuseOversized), file);
    }
    const drawing = readSvg(file);
    if (drawing) {
      format = 'svg';
      const { isWhole, ...picture } = drawing;
      if (!isWhole) throw new Error('it has no closing </svg>');
      refuseOversized(picture);
      return { picture, smooth: true, twoColours: false };
    }
    const { type = '', width, height } = imageSize(file);
    if (!Object.hasOwn(DECODERS, type)) throw new Error('unknown format');
    format = type;
    refuseOversized({ width, height });
    return DECODERS[type]!(file);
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
