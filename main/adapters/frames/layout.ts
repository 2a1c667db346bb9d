/** The parts of a frame that lie around its content: marks, a length and a checksum. */
import { type Order, PointFailure } from '../point-format';
import { type Checksum, checksumOf, checksumSize, unsignedBytes } from './checksums';
import { hexOf } from './hex';

export interface LengthField {
  readonly byte: number;
  readonly size: number;
  readonly byteOrder: Order;
  /** The whole frame's length is the field's number plus this. */
  readonly add: number;
}

/** Bytes are counted from 0, at the first of the start mark. A frame without a mark has an empty one. */
export interface Layout {
  readonly start: Buffer;
  readonly end: Buffer;
  readonly length?: number;
  readonly lengthField?: LengthField;
  readonly checksum?: Checksum;
  readonly longest: number;
}

/** What is wrong with a frame: the `cause` is for an operator, and the `detail` for an installer. */
export interface Flaw {
  readonly cause: string;
  readonly detail?: string;
}

export const CUT_SHORT: Flaw = { cause: 'a frame was cut short' };

/** The size of the checksum and the end mark. */
export function tailSize({ checksum, end }: Layout): number {
  return checksumSize(checksum) + end.length;
}

/** The size of the start mark, and of all up to the end of a length field. */
export function headSize({ start, lengthField }: Layout): number {
  return lengthField ? lengthField.byte + lengthField.size : start.length;
}

/** The length that a frame claims, once `headSize` bytes of it have come. */
export function claimedLength(head: Buffer, { length, lengthField }: Layout): number | undefined {
  if (!lengthField) return length;
  const { byte, size, byteOrder, add } = lengthField;
  return head[byteOrder === 'low-first' ? 'readUIntLE' : 'readUIntBE'](byte, size) + add;
}

function wrongLength(detail: string): Flaw {
  return { cause: 'a frame had a wrong length', detail };
}

export function flawInLength(length: number, layout: Layout): Flaw | undefined {
  const least = layout.length ?? Math.max(1, headSize(layout) + tailSize(layout));
  const most = layout.length ?? layout.longest;
  if (length >= least && length <= most) return undefined;
  return wrongLength(`${length} bytes, not ${least === most ? least : `from ${least} to ${most}`}`);
}

function mismatch(part: string, found: Buffer, wanted: Buffer): Flaw | undefined {
  if (found.equals(wanted)) return undefined;
  return { cause: `a frame had a wrong ${part}`, detail: `${hexOf(found)} in place of ${hexOf(wanted)}` };
}

export function flawIn(frame: Buffer, layout: Layout): Flaw | undefined {
  const { start, end, checksum } = layout;
  const flaw = flawInLength(frame.length, layout) ?? mismatch('start mark', frame.subarray(0, start.length), start);
  if (flaw) return flaw;
  const claimed = claimedLength(frame, layout) ?? frame.length;
  if (claimed !== frame.length) return wrongLength(`${frame.length} bytes, while its length field makes it ${claimed}`);
  const head = frame.subarray(0, frame.length - tailSize(layout));
  const endAt = frame.length - end.length;
  return (
    mismatch('end mark', frame.subarray(endAt), end) ??
    (checksum && mismatch('checksum', frame.subarray(head.length, endAt), checksumOf(head, checksum)))
  );
}

/** A sound frame without the parts that `frameOf` adds. */
export function contentOf(frame: Buffer, layout: Layout): Buffer {
  const beforeField = frame.subarray(layout.start.length, layout.lengthField?.byte ?? 0);
  return Buffer.concat([beforeField, frame.subarray(headSize(layout), frame.length - tailSize(layout))]);
}

/** The fewest and the most bytes of content that a frame can have. */
function contentRange(layout: Layout, overhead: number): [least: number, most: number] {
  const { length, lengthField, longest } = layout;
  const least = length ?? Math.max(headSize(layout) + tailSize(layout), lengthField?.add ?? 0);
  const most = length ?? Math.min(longest, lengthField ? 256 ** lengthField.size - 1 + lengthField.add : Infinity);
  return [least - overhead, most - overhead];
}

/** Throws `PointFailure` if the content does not fit. */
export function frameOf(content: Buffer, layout: Layout): Buffer {
  const { start, end, lengthField, checksum } = layout;
  const overhead = start.length + (lengthField?.size ?? 0) + tailSize(layout);
  const [least, most] = contentRange(layout, overhead);
  if (content.length < least || content.length > most) {
    const allowed = least === most ? least : `from ${least} to ${most}`;
    throw new PointFailure(
      `a frame takes ${allowed} bytes besides its marks, length and checksum, not ${content.length}`,
    );
  }
  let head = Buffer.concat([start, content]);
  if (lengthField) {
    const { byte, size, byteOrder, add } = lengthField;
    const field = unsignedBytes(content.length + overhead - add, size, byteOrder);
    head = Buffer.concat([head.subarray(0, byte), field, head.subarray(byte)]);
  }
  return Buffer.concat([head, ...(checksum ? [checksumOf(head, checksum)] : []), end]);
}
