/** Finds the reply to a request among the bytes that have come. Frames have the form of RTU, with their checksum. */
import crc16 from 'modbus-serial/utils/crc16';

export type Finding =
  | { readonly kind: 'reply'; readonly frame: Buffer; readonly skipped: number }
  /** The request itself. */
  | { readonly kind: 'echo' }
  /** A whole reply with a wrong checksum. */
  | { readonly kind: 'damaged' };

const EXCEPTION = 0x80;
const EXCEPTION_LENGTH = 5;
const WRITE_REPLY_LENGTH = 8;
/** The unit, the function, the byte count and the checksum. */
const READ_REPLY_OVERHEAD = 5;
const LAST_BIT_READ = 2;
const LAST_READ = 4;

export function withChecksum(body: Buffer): Buffer {
  const frame = Buffer.concat([body], body.length + 2);
  frame.writeUInt16LE(crc16(body), body.length);
  return frame;
}

export const isRead = (request: Buffer): boolean => request[1]! <= LAST_READ;

function byteCountFor(read: Buffer): number {
  const count = read.readUInt16BE(4);
  return read[1]! <= LAST_BIT_READ ? Math.ceil(count / 8) : count * 2;
}

export function replyLength(request: Buffer): number {
  return isRead(request) ? READ_REPLY_OVERHEAD + byteCountFor(request) : WRITE_REPLY_LENGTH;
}

/** Whether a sound reply can start as its request does. That to a single write is the very same bytes. */
export function resemblesReply(request: Buffer): boolean {
  return isRead(request) ? request[2] === byteCountFor(request) : request.length === WRITE_REPLY_LENGTH;
}

/** A read's reply has as many bytes as were asked for, and a write's repeats the address and the value or count. */
export function fitsRequest(reply: Buffer, request: Buffer): boolean {
  if (reply.length !== replyLength(request)) return false;
  return isRead(request) ? reply[2] === byteCountFor(request) : reply.subarray(0, 6).equals(request.subarray(0, 6));
}

function isSound(bytes: Buffer, length: number): boolean {
  return bytes.length >= length && crc16(bytes.subarray(0, length - 2)) === bytes.readUInt16LE(length - 2);
}

/**
 * Passes over noise, such as the zero byte of a driver that is switched on, and over other units' late replies. Gives
 * nothing while more bytes could change the finding. With `mayEcho`, the request's own bytes are never a reply.
 */
export function findReply(received: Buffer, request: Buffer, mayEcho: boolean): Finding | undefined {
  let isDamaged = false;
  for (let at = 0; at + 2 < received.length; at++) {
    if (received[at] !== request[0] || (received[at + 1]! & ~EXCEPTION) !== request[1]) continue;
    const bytes = received.subarray(at);
    if (mayEcho && bytes.subarray(0, request.length).equals(request.subarray(0, bytes.length))) {
      return bytes.length < request.length ? undefined : { kind: 'echo' };
    }
    const isException = bytes[1] !== request[1];
    const expected = isException ? EXCEPTION_LENGTH : replyLength(request);
    const stated = isException || !isRead(request) ? expected : READ_REPLY_OVERHEAD + bytes[2]!;
    const length = [expected, stated].find((each) => isSound(bytes, each));
    if (length !== undefined) return { kind: 'reply', frame: bytes.subarray(0, length), skipped: at };
    if (stated !== expected) continue;
    if (bytes.length < expected) return undefined;
    isDamaged = true;
  }
  return isDamaged ? { kind: 'damaged' } : undefined;
}
