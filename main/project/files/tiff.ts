/** Reads a TIFF's first page. The library decompresses, but misreads or leaves blank many layouts of samples. */
import { decode, decodeImage, type IFD, toRGBA8 } from 'utif2';
import { FileFailure } from '../../runtime/files';
import type { Bitmap } from '../../scene/pictures/image';

const TAGS = {
  width: 't256',
  height: 't257',
  depths: 't258',
  compression: 't259',
  colours: 't262',
  stripStarts: 't273',
  samples: 't277',
  stripHeight: 't278',
  stripLengths: 't279',
  planes: 't284',
  palette: 't320',
  tileWidth: 't322',
  tileHeight: 't323',
  tileStarts: 't324',
  tileLengths: 't325',
  extraSamples: 't338',
  sampleFormat: 't339',
  subsampling: 't530',
} as const;

const COLOURS = { whiteIsZero: 0, grey: 1, rgb: 2, palette: 3, cmyk: 5, yCbCr: 6 };
const COLOUR_SAMPLES = new Map([
  [COLOURS.whiteIsZero, 1],
  [COLOURS.grey, 1],
  [COLOURS.rgb, 3],
  [COLOURS.palette, 1],
  [COLOURS.cmyk, 4],
  [COLOURS.yCbCr, 3],
]);
/** None, the three fax codings, LZW, Deflate under both its numbers, and PackBits. */
const LOSSLESS = [1, 2, 3, 4, 5, 8, 32946, 32773];
const JPEG = [6, 7];
/** How much of each colour difference, blue then red, is in red, green and blue. */
const CHROMA = [
  [0, 1.402],
  [-0.344136, -0.714136],
  [1.772, 0],
] as const;
const PREMULTIPLIED_ALPHA = 1;
const MOST_SAMPLES = 8;
const LARGEST_TILE = 1 << 26;

const valuesOf = (page: IFD, tag: keyof typeof TAGS): number[] | undefined => page[TAGS[tag]] as number[] | undefined;
const valueOf = (page: IFD, tag: keyof typeof TAGS): number | undefined => valuesOf(page, tag)?.[0];

const unsupported = (what: string): FileFailure =>
  new FileFailure('failed', `it is a TIFF image with ${what}, which cannot be read; save it as PNG`);

/** Gives the sample at an index of a row. The library leaves 16-bit samples with the low byte first. */
function sampleReader(data: Uint8Array, depth: number): (rowStart: number, index: number) => number {
  if (depth === 16) return (rowStart, index) => data[rowStart + 2 * index]! + 256 * data[rowStart + 2 * index + 1]!;
  return (rowStart, index) =>
    (data[rowStart + ((index * depth) >> 3)]! >> (8 - depth - ((index * depth) & 7))) & (2 ** depth - 1);
}

/** Every pixel's samples side by side, whether the file has them in strips or tiles, together or in planes. */
function samplesOf(file: ArrayBuffer, page: IFD, count: number, depth: number): Uint16Array {
  const { width, height } = page;
  const tileWidth = valueOf(page, 'tileWidth') ?? width;
  const tileHeight = valueOf(page, 'tileHeight') ?? Math.min(valueOf(page, 'stripHeight') ?? height, height);
  const starts = valuesOf(page, 'tileStarts') ?? valuesOf(page, 'stripStarts') ?? [];
  const lengths = valuesOf(page, 'tileLengths') ?? valuesOf(page, 'stripLengths') ?? [];
  const together = valueOf(page, 'planes') === 2 ? 1 : count;
  const columns = Math.ceil(width / tileWidth);
  const inPlane = columns * Math.ceil(height / tileHeight);
  const pieces = (inPlane * count) / together;
  if (starts.length < pieces || tileWidth * tileHeight > LARGEST_TILE) throw new Error('its pixels are incomplete');
  const rowBytes = Math.ceil((tileWidth * together * depth) / 8);
  const samples = new Uint16Array(width * height * count);
  for (let index = 0; index < pieces; index++) {
    const left = (index % columns) * tileWidth;
    const top = Math.floor((index % inPlane) / columns) * tileHeight;
    const plane = Math.floor(index / inPlane);
    const rows = Math.min(tileHeight, height - top);
    // The library is given each piece as a page of one strip.
    const piece: IFD = {
      ...page,
      [TAGS.width]: [tileWidth],
      [TAGS.height]: [tileHeight],
      [TAGS.stripHeight]: [tileHeight],
      [TAGS.stripStarts]: [starts[index]!],
      [TAGS.stripLengths]: [lengths[index] ?? file.byteLength - starts[index]!],
      [TAGS.samples]: [together],
      [TAGS.planes]: [1],
    };
    delete piece.t322;
    decodeImage(file, piece);
    const sampleAt = sampleReader(piece.data, depth);
    const columnsShown = Math.min(tileWidth, width - left);
    for (let y = 0; y < rows; y++) {
      const first = ((top + y) * width + left) * count + plane;
      for (let at = 0; at < columnsShown * together; at++)
        samples[first + (together === 1 ? at * count : at)] = sampleAt(y * rowBytes, at);
    }
  }
  return samples;
}

function pixelsOf(samples: Uint16Array, page: IFD, colours: number, count: number, depth: number): Uint8Array {
  const full = 2 ** depth - 1;
  const palette = valuesOf(page, 'palette') ?? [];
  const alphaAt = COLOUR_SAMPLES.get(colours)!;
  const extra = valueOf(page, 'extraSamples');
  const hasAlpha = count > alphaAt && extra !== 0;
  const brightness = (at: number, channel: number): number => {
    if (colours === COLOURS.rgb) return samples[at + channel]! / full;
    if (colours === COLOURS.cmyk) return (1 - samples[at + channel]! / full) * (1 - samples[at + 3]! / full);
    if (colours === COLOURS.palette) return (palette[channel * (full + 1) + samples[at]!]! >> 8) / 255;
    if (colours === COLOURS.yCbCr) {
      const [blue, red] = CHROMA[channel]!;
      const middle = (full + 1) / 2;
      return (samples[at]! + blue * (samples[at + 1]! - middle) + red * (samples[at + 2]! - middle)) / full;
    }
    return colours === COLOURS.grey ? samples[at]! / full : 1 - samples[at]! / full;
  };
  const pixels = new Uint8ClampedArray((samples.length / count) * 4);
  for (let at = 0, to = 0; at < samples.length; at += count, to += 4) {
    const alpha = hasAlpha ? samples[at + alphaAt]! / full : 1;
    const scale = extra === PREMULTIPLIED_ALPHA && alpha > 0 ? 255 / alpha : 255;
    for (let channel = 0; channel < 3; channel++) pixels[to + channel] = brightness(at, channel) * scale;
    pixels[to + 3] = alpha * 255;
  }
  return new Uint8Array(pixels.buffer);
}

export const isTiff = (file: Buffer): boolean => /^(II[*+]\0|MM\0[*+])/.test(file.toString('latin1', 0, 4));

/** `checkSize` may throw, before any pixel is decoded. */
export function readTiff(bytes: Buffer, checkSize: (size: { width: number; height: number }) => void): Bitmap {
  if (bytes.subarray(2, 4).includes('+')) throw unsupported('64-bit offsets');
  const file = new Uint8Array(bytes).buffer;
  const page = decode(file)[0]!;
  const width = (page.width = valueOf(page, 'width')!);
  const height = (page.height = valueOf(page, 'height')!);
  if (!width || !height) throw new Error('it gives no size');
  checkSize(page);
  const lengths = valuesOf(page, 'tileLengths') ?? valuesOf(page, 'stripLengths');
  const starts = valuesOf(page, 'tileStarts') ?? valuesOf(page, 'stripStarts') ?? [];
  if (starts.some((start, index) => start + (lengths?.[index] ?? 0) > bytes.length)) throw new Error('it is cut short');
  const compression = valueOf(page, 'compression') ?? 1;
  const depth = valueOf(page, 'depths') ?? 1;
  const count = valueOf(page, 'samples') ?? valuesOf(page, 'depths')?.length ?? 1;
  const colours = valueOf(page, 'colours') ?? (count >= 3 ? COLOURS.rgb : Number(depth > 1));
  const isJpeg = JPEG.includes(compression);
  if (!isJpeg && !LOSSLESS.includes(compression)) throw unsupported(`compression number ${compression}`);
  const isFloat = depth === 32 && valueOf(page, 'sampleFormat') === 3 && valueOf(page, 'planes') !== 2;
  const subsampling = colours === COLOURS.yCbCr && !isJpeg ? (valuesOf(page, 'subsampling') ?? [2, 2]).join() : '1,1';
  if (subsampling !== '1,1' && subsampling !== '2,1') throw unsupported('subsampled colours');
  if (isJpeg && colours === COLOURS.cmyk) throw unsupported('four inks in JPEG compression');
  if (isJpeg || isFloat || subsampling === '2,1') {
    // The library gives three colours for grey JPEG data too.
    if (isJpeg && colours === COLOURS.grey) Object.assign(page, { [TAGS.colours]: [COLOURS.rgb], [TAGS.samples]: [3] });
    decodeImage(file, page);
    return { width, height, pixels: toRGBA8(page) };
  }
  const needed = COLOUR_SAMPLES.get(colours);
  if (needed === undefined) throw unsupported(`colour space number ${colours}`);
  if (![1, 2, 4, 8, 16].includes(depth) || count < needed || count > MOST_SAMPLES)
    throw unsupported(`${count} samples of ${depth} bits`);
  return { width, height, pixels: pixelsOf(samplesOf(file, page, count, depth), page, colours, count, depth) };
}
