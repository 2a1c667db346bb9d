/** The named values in frames, and the frames that a program's lines stand for. */
import type { Reading } from '../../tags/readings';
import { decodePoint, encodePoint, PointFailure, type PointFormat } from '../point-format';
import { bytesOf, isHex } from './hex';
import { frameOf, type Layout, tailSize } from './layout';

/** The first bytes of one kind of frame. A gap stands for any byte. */
export type Pattern = readonly (number | undefined)[];

export interface FramePoint extends PointFormat {
  readonly name: string;
  /** Where it starts in its frame. Absent for a point that is only written. */
  readonly byte?: number;
  readonly match: Pattern;
  /** The point has a value only while these bits of that byte are as in `is`. */
  readonly valid?: { readonly byte: number; readonly mask: number; readonly is: number };
  /** The content, in hexadecimal, of the frame that asks for it. */
  readonly request?: string;
  readonly pollMs: number;
  /** The content, in hexadecimal, of the frame that writes it, with `{}` for its bytes. */
  readonly write?: string;
}

export function isIn(frame: Buffer, { match }: FramePoint): boolean {
  return match.every((byte, index) => byte === undefined || byte === frame[index]);
}

/** A damaged frame may have been of any kind that the bytes which came do not rule out. */
export function mayBeIn(damaged: Buffer, { match }: FramePoint): boolean {
  return match.every((byte, index) => byte === undefined || byte === (damaged[index] ?? byte));
}

export function readPoint(frame: Buffer, point: FramePoint, layout: Layout): Reading {
  const { name, byte, valid } = point;
  // In a short frame, the checksum must not be read as a value.
  const data = frame.subarray(0, frame.length - tailSize(layout));
  if (valid && (valid.byte >= data.length || (data[valid.byte]! & valid.mask) !== valid.is)) {
    return { kind: 'error', point: name, cause: 'the device marks it as not valid' };
  }
  return decodePoint(name, point, data.subarray(byte));
}

export interface Command {
  readonly frame: Buffer;
  /** The point that it writes. */
  readonly point?: string;
}

/** Reads a line that is `NAME VALUE`, or else a frame's content in hexadecimal. Throws `PointFailure`. */
export function commandOf(line: string, points: readonly FramePoint[], layout: Layout): Command {
  const [name = '', ...words] = line.trim().split(/\s+/);
  const point = points.find((each) => each.name === name);
  // A name such as EC may also be the first byte of a longer frame.
  if (point && (words.length === 1 || !isHex(line))) {
    if (point.write === undefined) throw new PointFailure(`${name} can only be read, as its point has no write`);
    const value = encodePoint(point, line.trim().slice(name.length).trim()).toString('hex');
    return { frame: frameOf(bytesOf(point.write.replace('{}', value)), layout), point: name };
  }
  if (isHex(line)) return { frame: frameOf(bytesOf(line), layout) };
  throw new PointFailure(`a frame is sent as hexadecimal bytes, such as "01 8F", or as a point's name and a value`);
}
