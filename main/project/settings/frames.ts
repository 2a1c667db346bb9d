/** The `frames` table of a device. docs/reference/frames.md describes every key. */
import * as z from 'zod';
import { CHECKSUM_TYPES, standardOrderOf } from '../../adapters/frames/checksums';
import type { FrameProtocol } from '../../adapters/frames/device';
import { bytesOf, hexOf, isHex } from '../../adapters/frames/hex';
import { frameOf, headSize, type Layout, tailSize } from '../../adapters/frames/layout';
import type { FramePoint, Pattern } from '../../adapters/frames/points';
import { needsGap } from '../../adapters/frames/splitters';
import { STUFFINGS } from '../../adapters/frames/stuffing';
import { POINT_TYPES, PointFailure, sizeOf } from '../../adapters/point-format';
import { expecting, milliseconds, oneOf, table, wholeNumber } from './fields';
import { checkFormat, formatFields, namedPoints, order } from './point-fields';
import { knownSpelling } from './spellings';

const LONGEST = 16_384;
/** Where silence does not part frames, it only tells that the rest of a frame is not coming. */
const GIVE_UP_MS = 250;
const CHECKSUMS = '"sum8", "sum16", "xor8", "fletcher8", or a CRC such as "crc-8/maxim", "crc-16/modbus" or "crc-32"';

function hexText(allowed: string, withoutWildcards = (text: string) => text) {
  const fits = (value: unknown): boolean =>
    typeof value === 'string' && /\S/.test(value) && isHex(withoutWildcards(value));
  return z.custom<string>(fits, expecting(`hexadecimal bytes in quotes, ${allowed}`));
}

const hex = hexText('such as "42 4D"');
const pattern = hexText('with ?? for any, such as "AA ?? 01"', (text) => text.replaceAll('??', '00'));
const template = hexText('with one {} for the value, such as "01 99 {}"', (text) =>
  text.includes('{}') ? text.replace('{}', ' ') : '{}',
);
const position = wholeNumber(0, LONGEST - 1);

const checksumType = z.preprocess(
  (given) => (typeof given === 'string' ? knownSpelling(given, CHECKSUM_TYPES) : given),
  z.literal(CHECKSUM_TYPES, expecting(CHECKSUMS)),
);

const layoutFields = {
  start: hex.optional(),
  end: hex.optional(),
  length: wholeNumber(1, LONGEST).optional(),
  length_field: table({
    byte: position,
    size: wholeNumber(1, 4).default(1),
    add: wholeNumber(0, LONGEST),
    byte_order: order.optional(),
  }).optional(),
  checksum: z
    .preprocess(
      (given) => (typeof given === 'string' ? { type: given } : given),
      table({
        type: checksumType,
        from: position.default(0),
        byte_order: order.optional(),
        complement: oneOf('ones', 'twos').optional(),
      }),
    )
    .optional(),
};
const layoutTable = table(layoutFields);

const polling = { match: pattern.optional(), request: hex.optional(), poll_ms: milliseconds(1).optional() };

const point = table({
  byte: position.optional(),
  ...formatFields(POINT_TYPES),
  ...polling,
  valid: table({ byte: position, mask: wholeNumber(1, 255).default(255), is: wholeNumber(0, 255) })
    .refine(({ mask, is }) => (is & mask) === is, 'can never hold, as "is" has bits that its mask lacks')
    .optional(),
  write: template.optional(),
})
  .refine(({ byte, write }) => (byte ?? write) !== undefined, 'needs byte, its place in the frame, or write')
  .refine(({ bit, write }) => bit === undefined || write === undefined, 'is part of a number, so it takes no write')
  .superRefine(checkFormat('uint8'));

const framesTable = table({
  ...layoutFields,
  stuffing: oneOf('slip', 'cobs').optional(),
  gap_ms: milliseconds(1).optional(),
  longest: wholeNumber(1, LONGEST).default(1024),
  byte_order: order.default('high-first'),
  send: layoutTable.optional(),
  ...polling,
  timeout_ms: milliseconds(10).default(1000),
  points: namedPoints(point),
});

export type FramesTable = z.output<typeof framesTable>;

function layoutOf(given: z.output<typeof layoutTable>, { byteOrder, longest }: FramesTable): Layout {
  const { start = '', end = '', length, lengthField, checksum } = given;
  return {
    start: bytesOf(start),
    end: bytesOf(end),
    length,
    longest: length ?? longest,
    lengthField: lengthField && { byteOrder, ...lengthField },
    checksum: checksum && { byteOrder: standardOrderOf(checksum.type) ?? byteOrder, ...checksum },
  };
}

function patternOf(text = ''): Pattern {
  return (text.match(/\S\S/g) ?? []).map((byte) => (byte === '??' ? undefined : parseInt(byte, 16)));
}

function pointsOf(device: FramesTable): FramePoint[] {
  return Object.entries(device.points).map(([name, given]) => {
    const { type = 'uint8', byteOrder = type === 'string' ? 'high-first' : device.byteOrder } = given;
    const { wordOrder = byteOrder, pollMs = device.pollMs ?? 1000 } = given;
    const asking = given.byte === undefined ? undefined : (given.request ?? device.request);
    const request = asking && hexOf(bytesOf(asking));
    return {
      ...given,
      name,
      type,
      byteOrder,
      wordOrder,
      pollMs,
      request,
      match: patternOf(given.match ?? device.match),
    };
  });
}

export function protocolOf(device: FramesTable): FrameProtocol {
  return {
    received: layoutOf(device, device),
    sent: layoutOf(device.send ?? device, device),
    stuffing: device.stuffing && STUFFINGS[device.stuffing],
    gapMs: device.gapMs ?? GIVE_UP_MS,
    timeoutMs: device.timeoutMs,
    points: pointsOf(device),
  };
}

function* layoutConflicts(layout: Layout): Iterable<string> {
  const { start, length, lengthField, checksum, longest } = layout;
  const room = longest - tailSize(layout);
  if (lengthField && lengthField.byte < start.length) yield 'has its length_field inside its start mark';
  if (headSize(layout) > room) yield `has no room for its marks, length_field and checksum in ${longest} bytes`;
  else if (checksum && checksum.from >= room) yield 'has a checksum that covers no bytes';
  if (length && lengthField && (length < lengthField.add || length - lengthField.add >= 256 ** lengthField.size)) {
    yield `has a length_field that cannot give its length, ${length}`;
  }
}

function* unsendable(key: string, content: Buffer, layout: Layout): Iterable<string> {
  try {
    frameOf(content, layout);
  } catch (thrown) {
    if (!(thrown instanceof PointFailure)) throw thrown;
    yield `has a ${key} that cannot be sent: ${thrown.message}`;
  }
}

function* pointConflicts(point: FramePoint, { received, sent }: FrameProtocol): Iterable<string> {
  const { byte, valid, match, request, write } = point;
  const room = received.longest - tailSize(received);
  if (byte !== undefined && Math.max(byte + sizeOf(point), (valid?.byte ?? 0) + 1, match.length) > room) {
    yield `reaches beyond byte ${room - 1}, the last of a frame's data`;
  }
  if (received.start.some((mark, index) => (match[index] ?? mark) !== mark)) {
    yield `has a match that must begin with the start mark, ${hexOf(received.start)}`;
  }
  if (request) yield* unsendable('request', bytesOf(request), sent);
  if (write) yield* unsendable('write', bytesOf(write.replace('{}', '00'.repeat(sizeOf(point)))), sent);
}

function checkProtocol(device: FramesTable, context: z.RefinementCtx): void {
  const protocol = protocolOf(device);
  const { received, sent, stuffing, points } = protocol;
  const refuse = (messages: Iterable<string>, ...path: string[]): void => {
    for (const message of messages) context.addIssue({ code: 'custom', message, path });
  };
  if (needsGap(received, stuffing) && device.gapMs === undefined) {
    refuse(['must say what parts two frames: start with length or length_field, or stuffing, or gap_ms']);
  }
  const UNASKED = ['has poll_ms, but no request'];
  if (device.pollMs !== undefined && points.every(({ request }) => !request)) refuse(UNASKED);
  for (const { name, request } of points) if (device.points[name]!.pollMs && !request) refuse(UNASKED, 'points', name);
  if (device.request && points.length === 0) refuse(['has a request, but no points for its reply']);
  refuse(layoutConflicts(received));
  if (device.send) refuse(layoutConflicts(sent), 'send');
  if (context.issues.length > 0) return;
  for (const each of points) refuse(pointConflicts(each, protocol), 'points', each.name);
}

export const frames = framesTable.superRefine(checkProtocol, { when: ({ issues }) => issues.length === 0 });
