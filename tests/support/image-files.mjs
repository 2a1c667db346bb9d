// Small image files, built byte by byte. A picture is a list of rows from the top, of colours or palette indexes.
import { PNG } from 'pngjs';

const little = (size, ...values) =>
  values.flatMap((value) => Array.from({ length: size }, (_, n) => (value >> (8 * n)) & 255));

export const rgbaOf = (rows) => Buffer.from(rows.flat().flatMap((rgb) => [...little(3, rgb).reverse(), 255]));

export function rowsOf({ width, height, pixels }) {
  const bytes = Buffer.from(pixels);
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => bytes.readUIntBE(4 * (y * width + x), 3)),
  );
}

function packed(row, depth) {
  const bytes = depth > 8 ? little(depth / 8, ...row) : [];
  if (depth <= 8) row.forEach((index, x) => (bytes[(x * depth) >> 3] |= index << (8 - depth - ((x * depth) % 8))));
  return [...bytes, ...Array(-bytes.length & 3).fill(0)];
}

/** `encoded` gives run-length data in place of the rows' own. */
function bitmapParts(rows, { depth, palette = [], os2, topDown, encoded, height = rows.length }) {
  const width = rows[0].length;
  const data = encoded ?? (topDown ? rows : rows.toReversed()).flatMap((row) => packed(row, depth));
  const colours = depth > 8 ? [] : Array.from({ length: os2 ? 2 ** depth : palette.length }, (_, n) => palette[n] ?? 0);
  const compression = encoded ? { 8: 1, 4: 2 }[depth] : 0;
  const header = os2
    ? [...little(4, 12), ...little(2, width, height, 1, depth), ...little(3, ...colours)]
    : [
        ...little(4, 40, width, topDown ? -height : height),
        ...little(2, 1, depth),
        ...little(4, compression, data.length, 0, 0, colours.length, 0, ...colours),
      ];
  return { header, data };
}

export function bmp(rows, options) {
  const { header, data } = bitmapParts(rows, options);
  const start = 14 + header.length;
  return Buffer.from([0x42, 0x4d, ...little(4, start + data.length, 0, start), ...header, ...data]);
}

export function ico(rows, options) {
  const { header, data } = bitmapParts(rows, { ...options, height: 2 * rows.length });
  const image = [
    ...header,
    ...data,
    ...rows.flatMap((row) =>
      packed(
        row.map(() => 0),
        1,
      ),
    ),
  ];
  const entry = [rows[0].length, rows.length, 0, 0, ...little(2, 1, options.depth), ...little(4, image.length, 22)];
  return Buffer.from([...little(2, 0, 1, 1), ...entry, ...image]);
}

export const png = (rows) => PNG.sync.write({ width: rows[0].length, height: rows.length, data: rgbaOf(rows) });

/** A little-endian TIFF. `tags` gives lists of 16-bit values by number, and `pieces` the bytes of its strips or tiles. */
export function tiff(tags, pieces = []) {
  const starts = pieces.map((_, index) => 8 + pieces.slice(0, index).flat().length);
  const [startsTag, lengthsTag] = tags[322] ? [324, 325] : [273, 279];
  const places = pieces.length > 0 && { [startsTag]: starts, [lengthsTag]: pieces.map(({ length }) => length) };
  const data = pieces.flat();
  const entries = Object.entries({ ...tags, ...places }).map(([tag, values]) => {
    const field = values.length > 2 ? little(4, 8 + data.length) : little(2, values[0], values[1] ?? 0);
    if (values.length > 2) data.push(...little(2, ...values));
    return [...little(2, Number(tag), 3), ...little(4, values.length), ...field];
  });
  const directory = [...little(2, entries.length), ...entries.flat(), 0, 0, 0, 0];
  return Buffer.from([0x49, 0x49, 42, 0, ...little(4, 8 + data.length), ...data, ...directory]);
}
