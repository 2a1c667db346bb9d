import fc from 'fast-check';
import { parse } from 'smol-toml';
import { describe, expect, test } from 'vitest';
import { CHECKSUM_TYPES, checksumOf } from '../../main/adapters/frames/checksums';
import { bytesOf, hexOf } from '../../main/adapters/frames/hex';
import { contentOf, frameOf } from '../../main/adapters/frames/layout';
import { splitterFor } from '../../main/adapters/frames/splitters';
import { STUFFINGS } from '../../main/adapters/frames/stuffing';
import { frames, protocolOf } from '../../main/project/settings/frames';

const SEEDED = { seed: 20_480, numRuns: 300 };
const protocol = (toml) => protocolOf(frames.parse(parse(toml)));
const cuts = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });

/** All that is found in `stream`, which comes in chunks of these sizes and then falls silent. */
function split({ received, stuffing }, stream, sizes = [Infinity]) {
  const splitter = splitterFor(received, stuffing);
  const finds = [];
  for (let at = 0, index = 0; at < stream.length; at += sizes[index++ % sizes.length]) {
    finds.push(...splitter.push(stream.subarray(at, at + sizes[index % sizes.length])));
  }
  finds.push(...splitter.pause());
  return {
    frames: finds.filter(({ kind }) => kind === 'frame').map(({ bytes }) => hexOf(bytes)),
    causes: finds.flatMap(({ flaw }) => flaw?.cause ?? []),
    dropped: finds.reduce((total, { count = 0 }) => total + count, 0),
  };
}

describe('checksums', () => {
  test.each([
    ['sum8', 'DD'],
    ['sum16', '01 DD'],
    ['xor8', '31'],
    ['fletcher8', 'DD 15'],
    ['crc-8', 'F4'],
    ['crc-8/maxim', 'A1'],
    ['crc-16/modbus', '4B 37'],
    ['crc-16/xmodem', '31 C3'],
    ['crc-16/ccitt-false', '29 B1'],
    ['crc-16/kermit', '21 89'],
    ['crc-24/lte-a', 'CD E7 03'],
    ['crc-32', 'CB F4 39 26'],
  ])('%s of "123456789" is %s', (type, check) => {
    expect(hexOf(checksumOf(Buffer.from('123456789'), { type, from: 0, byteOrder: 'high-first' }))).toBe(check);
  });

  test.each([
    ['"CRC16 Modbus"', '07 03 00 10 00 01 85 A9'],
    ['{ type = "crc-16/modbus", byte_order = "high-first" }', '07 03 00 10 00 01 A9 85'],
    ['{ type = "sum8", from = 1, complement = "ones" }', '07 03 00 10 00 01 EB'],
    ['{ type = "sum16", complement = "twos", byte_order = "low-first" }', '07 03 00 10 00 01 E5 FF'],
  ])('checksum = %s', (checksum, frame) => {
    const { sent } = protocol(`gap_ms = 5\nchecksum = ${checksum}`);
    expect(hexOf(frameOf(bytesOf('07 03 00 10 00 01'), sent))).toBe(frame);
  });

  test('every type notices any one changed bit', () => {
    for (const type of CHECKSUM_TYPES) {
      const device = protocol(`gap_ms = 5\nchecksum = "${type}"`);
      const frame = frameOf(bytesOf('81 00 FE'), device.sent);
      expect(split(device, frame).frames).toHaveLength(1);
      for (let bit = 0; bit < frame.length * 8; bit++) {
        const changed = frame.map((byte, index) => (index === bit >> 3 ? byte ^ (1 << (bit & 7)) : byte));
        expect(split(device, changed).frames, type).toEqual([]);
      }
    }
  });
});

describe('stuffing', () => {
  const run = (from, to) => hexOf(Buffer.from(Array.from({ length: to - from + 1 }, (_, index) => from + index)));

  test.each([
    ['slip', '01 C0 DB DC', 'C0 01 DB DC DB DD DC C0'],
    ['cobs', '00', '01 01 00'],
    ['cobs', '11 22 00 33', '03 11 22 02 33 00'],
    ['cobs', run(1, 254), `FF ${run(1, 254)} 00`],
    ['cobs', run(1, 255), `FF ${run(1, 254)} 02 FF 00`],
    ['cobs', `${run(2, 255)} 00`, `FF ${run(2, 255)} 01 01 00`],
  ])('%s, example %#', (name, frame, stuffed) => {
    expect(hexOf(STUFFINGS[name].stuff(bytesOf(frame)))).toBe(stuffed);
    expect(split(protocol(`stuffing = "${name}"`), bytesOf(stuffed)).frames).toEqual([frame]);
  });

  test.each([
    ['slip', '01 DB 02 C0 07 C0'],
    ['slip', '01 DB C0 07 C0'],
    ['cobs', '05 01 00 02 07 00'],
  ])('%s drops the broken frame in %s', (name, stream) => {
    const found = split(protocol(`stuffing = "${name}"`), bytesOf(stream));
    expect(found).toMatchObject({ frames: ['07'], causes: ['a frame was wrongly encoded'] });
  });

  test('without a checksum, neither half of a frame that silence has parted is a frame', () => {
    const { received, stuffing } = protocol('stuffing = "slip"');
    const splitter = splitterFor(received, stuffing);
    const finds = [...splitter.push(bytesOf('C0 01')), ...splitter.pause(), ...splitter.push(bytesOf('02 C0 03 C0'))];
    expect(finds.map(({ kind }) => kind)).toEqual(['damaged', 'damaged', 'frame']);
  });
});

// With 32 bits of checksum, noise never passes for a frame by chance.
describe.each([
  ['a fixed length', 'start = "AA"\nend = "55"\nlength = 14', 8, 8],
  ['a length field', 'start = "AA AA 55"\nlength_field = { byte = 4, size = 2, add = 6 }\nlongest = 300', 1, 280],
  ['SLIP', 'stuffing = "slip"\nlongest = 300', 1, 280],
  ['COBS', 'stuffing = "cobs"\nlongest = 300', 1, 280],
])('frames with %s', (_, toml, minLength, maxLength) => {
  const device = protocol(`${toml}\nchecksum = "crc-32"`);
  const { sent, stuffing } = device;
  const byte = fc.oneof(fc.constantFrom(0, 1, 0xaa, 0x55, 0xc0, 0xdb), fc.nat(255));
  const bytes = (limits) => fc.array(byte, { size: 'max', ...limits }).map((list) => Buffer.from(list));
  const content = bytes({ minLength, maxLength });
  const onTheWire = (frame) => stuffing?.stuff(frame) ?? frame;
  const frame = content.map((each) => frameOf(each, sent));
  const noise = fc.oneof(
    bytes({ maxLength: 700 }),
    fc.tuple(frame, fc.nat()).map(([whole, at]) => onTheWire(whole).subarray(0, at % (whole.length - 5))),
    fc
      .tuple(frame, fc.nat())
      .map(([whole, at]) => onTheWire(whole.map((b, i) => (i === at % whole.length ? b ^ 4 : b)))),
  );

  test('a frame gives back the content that it was made of', () => {
    fc.assert(
      fc.property(content, (each) => void expect(contentOf(frameOf(each, sent), sent)).toEqual(each)),
      SEEDED,
    );
  });

  test('among noise, broken frames and false starts, under any chunking, exactly the sound ones are found', () => {
    const property = fc.property(fc.array(fc.tuple(noise, frame), { maxLength: 6 }), cuts, (pairs, sizes) => {
      const delimiter = Buffer.from(stuffing ? [stuffing.delimiter] : []);
      const stream = Buffer.concat(pairs.flatMap(([before, each]) => [before, delimiter, onTheWire(each)]));
      const found = split(device, stream, sizes);
      expect(found.frames).toEqual(pairs.map(([, each]) => hexOf(each)));
      expect(found).toEqual(split(device, stream));
      if (!stuffing) expect(found.dropped).toBe(pairs.reduce((total, [before]) => total + before.length, 0));
    });
    fc.assert(property, SEEDED);
  });
});

test.each([
  'start = "41 41"\nlength_field = { byte = 2, add = 3 }\nchecksum = "crc-32"',
  'stuffing = "slip"',
  'gap_ms = 20',
])('with %j, endless input is dropped as it comes', (toml) => {
  const { received, stuffing } = protocol(`${toml}\nlongest = 100`);
  const splitter = splitterFor(received, stuffing);
  let held = 0;
  for (let round = 0; round < 50; round++) {
    held += 333 - splitter.push(Buffer.alloc(333, 0x41)).reduce((total, { count }) => total + count, 0);
    expect(held).toBeLessThanOrEqual(200);
  }
});

describe('a frames table that cannot work is refused', () => {
  const FIXED = 'start = "AA"\nlength = 6\nchecksum = "sum8"\n';

  test.each([
    ['length = 6', 'must say what parts two frames'],
    ['start = "A A"\nlength = 6', 'must be hexadecimal bytes in quotes'],
    ['start = "AA"\nlength_field = { byte = 0, add = 2 }', 'length_field inside its start mark'],
    ['start = "AA"\nlength = 2\nchecksum = "sum16"', 'has no room'],
    ['gap_ms = 5\nchecksum = "crc"', '"crc-16/modbus"'],
    [`${FIXED}points.A = { byte = 4, type = "uint16" }`, 'reaches beyond byte 4'],
    [`${FIXED}points.A = { byte = 2, match = "C0" }`, 'must begin with the start mark, AA'],
    [`${FIXED}points.A = { byte = 2, request = "AA 01 00 00 00 AB" }`, 'takes 4 bytes besides its marks'],
    [`${FIXED}points.A = { write = "01 02 03 04" }`, 'with one {} for the value'],
    [`${FIXED}points.A = { type = "int8" }`, 'needs byte'],
    [`${FIXED}points.A = { byte = 2, valid = { byte = 1, mask = 1, is = 2 } }`, 'can never hold'],
    [`${FIXED}poll_ms = 5`, 'has poll_ms, but no request'],
    [`${FIXED}points.A = { byte = 2, poll_ms = 5 }`, 'has poll_ms, but no request'],
  ])('%j', (toml, message) => {
    expect(frames.safeParse(parse(toml)).error.issues).toMatchObject([{ message: expect.stringContaining(message) }]);
  });
});
