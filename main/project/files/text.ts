/** Reads text as editors of the last forty years have saved it. */
import { readFileSync, statSync } from 'node:fs';
import iconv from 'iconv-lite';
import { sourceFile } from '../../language/source';
import { FileFailure } from '../../runtime/files';
import { orUndefined } from '../../system/causes';
import { Failure } from '../failure';
import { asFileFailure, requireOrdinaryFile } from './disk';

export const LEGACY_ENCODINGS = ['windows-1252', 'cp437', 'cp850'] as const;

/** The encoding assumed for a file that is neither UTF-8 nor UTF-16. */
export type LegacyEncoding = (typeof LEGACY_ENCODINGS)[number];

export type Encoding = LegacyEncoding | 'utf-8' | 'utf-16le' | 'utf-16be';

const MEGABYTE = 1_000_000;
const LARGEST_FILE = 64 * MEGABYTE;
const SAMPLED_BYTES = 4096;
const END_OF_FILE_MARK = 0x1a;

/** Without a byte-order mark, UTF-16 shows itself by the zero half of each ASCII character. */
function wideEncoding(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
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

function isUtf8(bytes: Uint8Array, isWhole: boolean): boolean {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return true;
  // Bytes after DOS's end-of-file mark are often left over from another file.
  const end = bytes.indexOf(END_OF_FILE_MARK);
  const text = end < 0 ? bytes : bytes.subarray(0, end);
  return orUndefined(() => new TextDecoder('utf-8', { fatal: true }).decode(text, { stream: !isWhole })) !== undefined;
}

/** `isWhole` is false for the start of a file, which may stop in the middle of a character. */
export function encodingOf(bytes: Uint8Array, legacy: LegacyEncoding = 'windows-1252', isWhole = true): Encoding {
  return wideEncoding(bytes) ?? (isUtf8(bytes, isWhole) ? 'utf-8' : legacy);
}

/** Drops a byte-order mark, and leaves line ends and Ctrl-Z as they are. */
export function decodeText(bytes: Uint8Array, legacy?: LegacyEncoding): string {
  return iconv.decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), encodingOf(bytes, legacy));
}

/** Refuses all but ordinary files that are small enough to hold. */
export function readWholeFile(path: string, largest = LARGEST_FILE): Buffer {
  const status = statSync(path);
  requireOrdinaryFile(status);
  if (status.size > largest) throw new FileFailure('failed', `it is larger than ${largest / MEGABYTE} MB`);
  return readFileSync(path);
}

/** The text up to any Ctrl-Z, with each line ending in a line feed. Throws `Failure`. */
export function readTextFile(path: string, legacy?: LegacyEncoding): string {
  try {
    return sourceFile(path, decodeText(readWholeFile(path), legacy)).text;
  } catch (thrown) {
    throw new Failure(`cannot read ${path}: ${asFileFailure(thrown).message}`);
  }
}
