import { crc32, gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { encode as encodeJpeg } from 'jpeg-js';
import { describe, expect, test, vi } from 'vitest';
import { decodeImage } from '../../main/project/files/images';
import { png, rgbaOf, rowsOf, tiff } from '../support/image-files.mjs';

const pictureOf = (file) => decodeImage(Buffer.from(file)).picture;
const size = (rows) => ({ 256: [rows[0].length], 257: [rows.length] });
const rgbTiff = (rows, tags) =>
  tiff({ ...size(rows), 258: [8, 8, 8], 262: [2], 277: [3], ...tags }, [
    [...rgbaOf(rows)].filter((_, at) => at % 4 < 3),
  ]);

describe('a photograph is turned as its EXIF data says', () => {
  // Greys, each 8 by 8 pixels, which JPEG keeps exactly.
  const GREYS = { a: 0, b: 0x303030, c: 0x606060, d: 0x909090, e: 0xc0c0c0, f: 0xf0f0f0 };
  const eightfold = (items) => items.flatMap((item) => Array(8).fill(item));
  const rows = (text) => eightfold(text.split('/').map((row) => eightfold([...row].map((letter) => GREYS[letter]))));
  const STORED = rows('abc/def');
  const bigEndian = (value) =>
    Buffer.from(`4d4d002a000000080001011200030000000100${value.toString(16).padStart(2, '0')}000000000000`, 'hex');

  function jpegWith(exif) {
    const { data } = encodeJpeg({ width: 24, height: 16, data: rgbaOf(STORED) }, 100);
    const segment = Buffer.concat([Buffer.from([0xff, 0xe1, 0, exif.length + 8]), Buffer.from('Exif\0\0'), exif]);
    return Buffer.concat([data.subarray(0, 2), segment, data.subarray(2)]);
  }

  function pngWith(exif) {
    const chunk = Buffer.concat([Buffer.from([0, 0, 0, exif.length]), Buffer.from('eXIf'), exif, Buffer.alloc(4)]);
    chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
    return Buffer.concat([png(STORED).subarray(0, 33), chunk, png(STORED).subarray(33)]);
  }

  test.each([
    [1, 'abc/def'],
    [2, 'cba/fed'],
    [3, 'fed/cba'],
    [4, 'def/abc'],
    [5, 'ad/be/cf'],
    [6, 'da/eb/fc'],
    [7, 'fc/eb/da'],
    [8, 'cf/be/ad'],
    [9, 'abc/def'],
  ])('orientation %i shows %s', (orientation, seen) => {
    const tag = { 274: [orientation] };
    const files = [tiff(tag), bigEndian(orientation)].flatMap((exif) => [jpegWith(exif), pngWith(exif)]);
    for (const file of [...files, rgbTiff(STORED, tag)]) expect(rowsOf(pictureOf(file))).toEqual(rows(seen));
  });

  test('damaged EXIF data costs nothing', () => {
    expect(rowsOf(pictureOf(pngWith(bigEndian(6).subarray(0, 11))))).toEqual(STORED);
  });
});

test('bytes after the end of a PNG are passed over', () => {
  for (const tail of ['\n', '\0\0\0', 'a trailer that holds IEND and more'])
    expect(rowsOf(pictureOf(Buffer.concat([png([[1, 2]]), Buffer.from(tail)])))).toEqual([[1, 2]]);
});

describe('a TIFF of two pixels', () => {
  const of = (colours, depths, pieces, more) =>
    tiff({ 256: [2], 257: [1], 258: depths, 262: [colours], 277: [depths.length], ...more }, pieces);
  const RED_AND_GREY = [255, 0, 0, 255, 51, 51, 51, 255];
  const CMYK = [0, 255, 255, 0, 0, 0, 0, 204];

  test.each([
    ['in CMYK', of(5, [8, 8, 8, 8], [CMYK]), RED_AND_GREY],
    ['in CMYK of 16 bits', of(5, [16, 16, 16, 16], [CMYK.flatMap((ink) => [ink, ink])]), RED_AND_GREY],
    [
      'in planes',
      of(
        2,
        [8, 8, 8],
        [
          [255, 51],
          [0, 51],
          [0, 51],
        ],
        { 284: [2] },
      ),
      RED_AND_GREY,
    ],
    [
      'in tiles',
      of(
        2,
        [8, 8, 8],
        [
          [255, 0, 0, 9, 9, 9],
          [51, 51, 51, 9, 9, 9],
        ],
        { 322: [1], 323: [2] },
      ),
      RED_AND_GREY,
    ],
    ['in YCbCr', of(6, [8, 8, 8], [[76, 85, 255, 51, 128, 128]], { 530: [1, 1] }), [254, ...RED_AND_GREY.slice(1)]],
    ['in greys of 4 bits', of(1, [4], [[0xf3]]), [255, 255, 255, 255, 51, 51, 51, 255]],
    ['in greys with alpha', of(1, [8, 8], [[9, 255, 51, 7]], { 338: [2] }), [9, 9, 9, 255, 51, 51, 51, 7]],
    ['with premultiplied alpha', of(1, [8, 8], [[51, 51, 0, 0]], { 338: [1] }), [255, 255, 255, 51, 0, 0, 0, 0]],
  ])('%s has its colours, and prints nothing', (_, file, pixels) => {
    const printing = vi.spyOn(console, 'log');
    expect([...pictureOf(file).pixels]).toEqual(pixels);
    expect(printing).not.toHaveBeenCalled();
  });

  test.each([
    [of(1, [8], [[1, 2]], { 259: [50_000] }), 'compression number 50000'],
    [of(8, [8, 8, 8], [[1, 2, 3, 4, 5, 6]]), 'colour space number 8'],
    [of(1, [8], [[1, 2]], { 257: [60_000] }), 'it is 2 by 60000 pixels'],
    [of(2, [8, 8, 8], [[1, 2]], { 284: [2] }), 'its pixels are incomplete'],
  ])('that cannot be read says why, and is never shown blank: %#', (file, cause) => {
    expect(() => pictureOf(file)).toThrow(cause);
  });
});

describe('an SVG', () => {
  const svg = (attributes = 'viewBox="0 0 30 20"') =>
    `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}><text>Вес</text></svg>`;
  const declaring = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>${svg()}`;

  test.each([
    ['with a long comment at its head', `<!-- <svg width="1" height="1"> ${'licence '.repeat(500)}-->\n${svg()}`],
    ['with declarations', `<!DOCTYPE svg PUBLIC "a" "b" [\n<!ENTITY e "<svg >"> <!-- it's -->\n]>${svg()}`],
    ['with commas in its view box', svg('viewBox="0,0, 30 ,20"')],
    ['with blanks and line ends there', svg("viewBox = ' -5\t-5\r\n 3e1  20.0 '")],
    ['with a size in percent', svg('width="100%" height="100%" viewBox="0 0 30 20"')],
    ['with one side in picas', svg('width="1.875pc" viewBox="0 0 .3 .2"')],
    ['in UTF-16', iconv.encode(declaring('UTF-16'), 'utf-16')],
    ['in UTF-16 without a mark', iconv.encode(svg(), 'utf-16be')],
    ['in the code page that it declares', iconv.encode(declaring('windows-1251'), 'windows-1251')],
    ['with a blank before its declaration', `\n${declaring('UTF-8')}`],
    ['without its namespace', svg().replace(/xmlns=".*?"/, '')],
    ['that is compressed', gzipSync(svg())],
  ])('%s is read', (_, file) => {
    const picture = pictureOf(file);
    expect(picture).toMatchObject({ width: 30, height: 20, svg: expect.stringContaining('<text>Вес</text>') });
    expect(picture.svg).toContain('<svg xmlns="http://www.w3.org/2000/svg"');
    expect(picture.svg).not.toMatch(/^\s|encoding/);
  });

  test('inside a web page is no image', () => {
    expect(() => pictureOf(`<html>${svg()}</html>`)).toThrow('it is not a BMP');
  });
});
