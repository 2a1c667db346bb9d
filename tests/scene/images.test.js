import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { encode as encodeJpeg } from 'jpeg-js';
import { GifWriter } from 'omggif';
import { encodeImage as encodeTiff } from 'utif2';
import { describe, expect, test } from 'vitest';
import { decodeImage } from '../../main/project/files/images';
import { benchIn, MAIN } from '../support/bench';
import { folderWith } from '../support/folders';
import { bmp, ico, png, rgbaOf, rowsOf } from '../support/image-files.mjs';

const [BLACK, RED, GREEN, BLUE, WHITE, YELLOW] = [0, 0xff0000, 0x00ff00, 0x0000ff, 0xffffff, 0xffff00];
const palette = [RED, GREEN, BLUE, WHITE];
// An odd width, so that rows need padding, and no symmetry that could hide a flip.
const INDEXES = [
  [0, 0, 0, 1, 2],
  [1, 2, 3, 3, 3],
  [3, 0, 0, 0, 0],
];
const COLOURS = INDEXES.map((row) => row.map((index) => palette[index]));
const BITS = [
  [0, 1, 1, 0, 0, 0, 0, 0, 1],
  [1, 1, 1, 1, 1, 1, 1, 1, 0],
];

function gif() {
  const bytes = Buffer.alloc(200);
  const writer = new GifWriter(bytes, 5, 3, { palette });
  writer.addFrame(0, 0, 5, 3, INDEXES.flat());
  return bytes.subarray(0, writer.end());
}

// From the bottom row up: runs, literal stretches padded to a word, and the marks that end a row and the image.
const RLE_8 = [1, 3, 4, 0, 0, 0, 0, 3, 1, 2, 3, 0, 2, 3, 0, 0, 0, 5, 0, 0, 0, 1, 2, 0, 0, 1];
const RLE_4 = [2, 0x30, 3, 0, 0, 0, 0, 3, 0x12, 0x30, 2, 0x33, 0, 0, 0, 5, 0, 0x01, 0x20, 0, 0, 1];

const SAMPLES = {
  '4-bit BMP': bmp(INDEXES, { depth: 4, palette }),
  '8-bit BMP': bmp(INDEXES, { depth: 8, palette }),
  '24-bit BMP': bmp(COLOURS, { depth: 24 }),
  '32-bit BMP': bmp(COLOURS, { depth: 32 }),
  'top-down BMP': bmp(COLOURS, { depth: 24, topDown: true }),
  '4-bit run-length BMP': bmp(INDEXES, { depth: 4, palette, encoded: RLE_4 }),
  '8-bit run-length BMP': bmp(INDEXES, { depth: 8, palette, encoded: RLE_8 }),
  '4-bit OS/2 BMP': bmp(INDEXES, { depth: 4, palette, os2: true }),
  '24-bit OS/2 BMP': bmp(COLOURS, { depth: 24, os2: true }),
  PNG: png(COLOURS),
  GIF: gif(),
  ICO: ico(COLOURS, { depth: 24 }),
  TIF: Buffer.from(encodeTiff(rgbaOf(COLOURS), 5, 3)),
};

const imageOn = (panel) => panel.seen.shapes().find(({ kind }) => kind === 'image');
const showing = (file, definition, rest = '') =>
  benchIn(
    folderWith({ 'logo.bmp': file }),
    `${MAIN}imagemap Swap is red green, green 19, black blue\n${definition}\n${rest}`,
  );
const PLAIN = 'image region Logo size 50 50 at 0 0 file "LOGO"';

describe.each(Object.entries(SAMPLES))('a %s', (_, file) => {
  test('shows with its lower left pixel at the origin', () => {
    const image = imageOn(showing(file, PLAIN));
    expect(image).toMatchObject({ x: 0, y: 297, width: 5, height: 3 });
    expect(rowsOf(image.picture)).toEqual(COLOURS);
    expect(image.picture.pixels.filter((byte, at) => at % 4 === 3 && byte < 255)).toHaveLength(0);
  });

  test('is reported if it is cut short, and the panel goes on', () => {
    const panel = showing(file.subarray(0, file.length - 12), PLAIN, 'response to start send "on\\n" to errorlog');
    expect(panel.notices).toEqual([expect.stringMatching(/LOGO.*damaged/)]);
    expect([panel.takeLog(), imageOn(panel)]).toEqual([['on'], undefined]);
  });
});

test('a JPG shows within its loss', () => {
  const rows = Array(16).fill(Array(8).fill(0x2060c0));
  const { picture } = imageOn(showing(encodeJpeg({ width: 8, height: 16, data: rgbaOf(rows) }, 95).data, PLAIN));
  expect([picture.width, picture.height]).toEqual([8, 16]);
  [0x20, 0x60, 0xc0, 255].forEach((byte, at) => expect(picture.pixels[at]).toBeCloseTo(byte, -1));
});

test('an SVG goes to the renderer as a drawing, at the size of its view box', () => {
  const svg =
    '<?xml version="1.0"?>\n<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 30 20"><circle r="5"/></svg>';
  expect(imageOn(showing(svg, PLAIN))).toMatchObject({ width: 30, height: 20, picture: { svg } });
});

test('an image too large to show is refused before it is decoded', () => {
  const panel = showing(bmp([[0]], { depth: 24, height: 100_000 }), PLAIN);
  expect(panel.notices).toEqual([expect.stringContaining('it is 1 by 100000 pixels')]);
});

test.each([
  ['black on white', [BLACK, WHITE]],
  ['black on blue', [BLACK, BLUE]],
])("a two-colour BMP in %s takes its region's colours, and follows them", (_, own) => {
  const definition = 'yellow image region Logo size 50 50 at 0 0 red foreground file "logo"';
  const panel = showing(
    bmp(BITS, { depth: 1, palette: own }),
    definition,
    'response to char from keyboard make Logo green',
  );
  const painted = (...colours) => BITS.map((row) => row.map((bit) => colours[bit]));
  expect(rowsOf(imageOn(panel).picture)).toEqual(painted(RED, YELLOW));
  expect(rowsOf(imageOn(panel.steps('type "x"')).picture)).toEqual(painted(RED, GREEN));
  expect(panel.display.pictures.size).toBe(1);
});

test("an image map replaces each colour once, and overrides the region's own", () => {
  const mapped = (file) => rowsOf(imageOn(showing(file, `${PLAIN} using Swap`)).picture)[0];
  expect(mapped(SAMPLES['4-bit BMP'])).toEqual([GREEN, GREEN, GREEN, 0x000080, BLUE]);
  expect(mapped(bmp([[0, 1]], { depth: 1, palette: [BLACK, WHITE] }))).toEqual([BLUE, BLACK]);
});

test('"preserve" keeps a thin line of its colour when the image shrinks', () => {
  const file = bmp(Array(8).fill([1, 1, 1, 0, 1, 1, 1, 1]), { depth: 1, palette: [BLACK, WHITE] });
  const shrunk = (manner) =>
    rowsOf(
      imageOn(showing(file, `image region Logo size 2 2 at 0 0 window size 8 8 at 0 0 ${manner} file "logo"`)).picture,
    );
  expect(shrunk('preserve foreground')[0]).toEqual([WHITE, BLACK]);
  expect(shrunk('preserve background')[0]).toEqual([BLACK, BLACK]);
});

test('a defined image stretches with its region, and one read at run time does not', () => {
  const panel = showing(
    SAMPLES.PNG,
    PLAIN,
    `response to char "g" from keyboard change Logo size by 50 50
     response to char "r" from keyboard read file "logo" into Logo
     response to char "c" from keyboard clear Logo`,
  );
  expect(imageOn(panel.steps('type "g"')).width).toBe(10);
  expect(imageOn(panel.steps('type "rg"')).width).toBe(10);
  expect(panel.steps('type "c"').seen.pictures.size).toBe(0);
});

describe('"write" makes a BMP', () => {
  function written(objects) {
    const folder = folderWith({ 'logo.bmp': SAMPLES.PNG, 'out.bmp': 'replaced' });
    const panel = benchIn(folder, `${MAIN}${objects}\nresponse to start write Out to file "out.bmp"`);
    expect(panel.notices).toEqual([]);
    const bytes = readFileSync(join(folder, 'out.bmp'));
    expect([bytes.toString('latin1', 0, 2), bytes.readUInt32LE(2)]).toEqual(['BM', bytes.length]);
    return rowsOf(decodeImage(bytes).picture);
  }

  test('of an image region', () => {
    expect(written('image region Out size 50 50 at 0 0 file "logo"')).toEqual(COLOURS);
  });

  test('of a graphical region with its children, even while it is hidden', () => {
    const rows = written(`invisible blue region Out size 7 3 at 500 0 red draw 6 0
      green key Dot at 0 2 in Out solid box 1 1
      invisible key Ghost at 0 0 in Out solid box 9 9
      yellow region Inset size 2 9 at 2 1 in Out solid box 1 1
      image region Logo size 9 9 at 5 1 in Out file "logo"`);
    expect(rows).toEqual([
      [GREEN, BLUE, YELLOW, YELLOW, BLUE, GREEN, BLUE],
      [BLUE, BLUE, WHITE, YELLOW, BLUE, WHITE, RED],
      Array(7).fill(RED),
    ]);
  });

  test('with text in its cells', () => {
    const rows = written(
      'font Big is facename "mono" size 16 24  region Out size 64 24 at 0 0 font Big "H H"  textual region Log size 16 24 at 48 0 in Out font Big insert "H"',
    );
    const hasInk = (cell) => rows.some((row) => row.slice(16 * cell, 16 * cell + 16).includes(WHITE));
    expect([0, 1, 2, 3].map(hasInk)).toEqual([true, false, true, true]);
  });
});
