/** Reads text as editors of the last forty years have saved it. */
import { isAscii, isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import iconv from 'iconv-lite';
import { sourceFile, withoutByteOrderMarks } from '../../language/source';
import { FileFailure } from '../../runtime/files';
import { Failure } from '../failure';
import { asFileFailure, requireOrdinaryFile } from './disk';

const MEGABYTE = 1_000_000;
export const LARGEST_FILE = 64 * MEGABYTE;
const SAMPLED_BYTES = 4096;
const END_OF_FILE_MARK = 0x1a;
const REPLACEMENT = 0xfffd;

const startsWith = (bytes: Uint8Array, ...start: number[]): boolean => start.every((byte, at) => bytes[at] === byte);

/** Without a byte-order mark, UTF-16 shows itself by the zero half of each ASCII character. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0)) return 'utf-32le';
  if (startsWith(bytes, 0, 0, 0xfe, 0xff)) return 'utf-32be';
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  const pairs = Math.min(bytes.length, SAMPLED_BYTES) >> 1;
  let little = 0;
  let big = 0;
  for (let index = 0; index < pairs * 2; index += 2) {
    if (bytes[index] !== 0 && bytes[index + 1] === 0) little++;
    if (bytes[index] === 0 && bytes[index + 1] !== 0) big++;
  }
  if (Math.max(little, big) * 2 <= pairs) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

/** Text in a code page seldom forms a UTF-8 sequence by chance, so noise cannot outvote a file's accents. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  if (startsWith(bytes, 0xef, 0xbb, 0xbf) || isUtf8(bytes)) return true;
  // Bytes after DOS's end-of-file mark are often left over from another file.
  const beforeMark = bytes.subarray(0, Math.max(0, bytes.indexOf(END_OF_FILE_MARK)));
  if (!isAscii(beforeMark) && isUtf8(beforeMark)) return true;
  const text = new TextDecoder().decode(bytes);
  let lead = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 0x7f) lead += code === REPLACEMENT ? -1 : 1;
  }
  return lead >= 0;
}

/** `legacy` is the encoding assumed for a file that is not in a form of Unicode. */
export function encodingOf(bytes: Uint8Array, legacy = 'windows-1252'): string {
  return wideEncoding(bytes) ?? (isMostlyUtf8(bytes) ? 'utf-8' : legacy);
}

/** Drops byte-order marks, and leaves line ends and Ctrl-Z as they are. */
export function decodeText(bytes: Uint8Array, legacy?: string, encoding = encodingOf(bytes, legacy)): string {
  return withoutByteOrderMarks(iconv.decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), encoding));
}

/** Refuses a character that the encoding lacks, which would be stored as a question mark. */
export function encodeText(text: string, encoding: string): Buffer {
  const encode = (part: string): Buffer => iconv.encode(part, encoding, { addBOM: false });
  const isLost = (part: string): boolean => iconv.decode(encode(part), encoding, { stripBOM: false }) !== part;
  const lost = /[^\0-\x7f]/.test(text) && isLost(text) && [...text].find(isLost);
  if (!lost) return encode(text);
  throw new FileFailure('failed', `its encoding, ${encoding}, has no ${JSON.stringify(lost)}`);
}

/** Refuses all but ordinary files that are small enough to hold. */
export function readWholeFile(path: string, largest = LARGEST_FILE): Buffer {
  const status = statSync(path);
  requireOrdinaryFile(status);
  if (status.size > largest) throw new FileFailure('failed', `it is larger than ${largest / MEGABYTE} MB`);
  return readFileSync(path);
}

/** The text up to any Ctrl-Z, with each line ending in a line feed. Throws `Failure`. */
export function readTextFile(path: string, legacy?: string): string {
  try {
    return sourceFile(path, decodeText(readWholeFile(path), legacy)).text;
  } catch (thrown) {
    throw new Failure(`cannot read ${path}: ${asFileFailure(thrown).message}`);
  }
}
