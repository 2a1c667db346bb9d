/** Adds to a file so that no record is joined to another, or left in part. */
import * as fs from 'node:fs';
import { orUndefined } from '../../system/causes';
import { decodeText, encodeText, encodingOf, LARGEST_FILE } from './text';

/** Enough for a record's end, after the Ctrl-Z that fills a DOS file's last sector. */
const TAIL_BYTES = 1024;
const REMEMBERED_FILES = 256;

/** The encodings of files as the last append left them, so that a long file is not read again for each line. */
const encodings = new Map<string, string>();

function stampOf(descriptor: number, path: string): string {
  const { size, mtimeMs, ctimeMs } = fs.fstatSync(descriptor);
  return `${size} ${mtimeMs} ${ctimeMs} ${path}`;
}

function readAt(descriptor: number, from: number, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, length, from));
}

/** Writes all the bytes at the end of a file that has `size` bytes, or else none of them. */
export function appendWhole(path: string, descriptor: number, size: number, bytes: Uint8Array): void {
  try {
    fs.writeFileSync(descriptor, bytes);
  } catch (error) {
    // Windows cannot truncate through a descriptor that is open to append.
    if (fs.fstatSync(descriptor).size > size) orUndefined(() => fs.truncateSync(path, size));
    throw error;
  }
}

/** Whether a UTF-8 file that is open for reading stops in the middle of a line. */
export function endsMidLine(descriptor: number): boolean {
  const { size } = fs.fstatSync(descriptor);
  return size > 0 && readAt(descriptor, size - 1, 1).toString() !== '\n';
}

function appending(path: string, work: (descriptor: number, size: number) => void): void {
  const descriptor = fs.openSync(path, 'a+');
  try {
    work(descriptor, fs.fstatSync(descriptor).size);
  } finally {
    fs.closeSync(descriptor);
  }
}

export function appendBytes(path: string, bytes: Uint8Array): void {
  appending(path, (descriptor, size) => appendWhole(path, descriptor, size, bytes));
}

/** Keeps the file's encoding. If the last record lacks its end, `recordEnd` is written first. */
export function appendText(path: string, text: string, legacy?: string, recordEnd = lineEndOf(text)): void {
  appending(path, (descriptor, size) => {
    const stamp = stampOf(descriptor, path);
    const encoding = encodings.get(stamp) ?? encodingOf(readAt(descriptor, 0, Math.min(size, LARGEST_FILE)), legacy);
    const added = encodeText(text, encoding);
    const mark = encodeText('\x1a', encoding);
    // A power cut may have split a character of UTF-16.
    const padding = Buffer.alloc((mark.length - (size % mark.length)) % mark.length);
    const from = Math.max(0, size + padding.length - TAIL_BYTES);
    let tail = Buffer.concat([readAt(descriptor, from, size - from), padding]);
    while (padding.length === 0 && tail.subarray(-mark.length).equals(mark)) tail = tail.subarray(0, -mark.length);

    const kept = Math.min(size, from + tail.length);
    const isOpen = recordEnd !== '' && !isEnded(decodeText(tail, legacy, encoding), recordEnd);
    if (text !== '') {
      if (kept < size) fs.truncateSync(path, kept);
      const ending = encodeText(isOpen ? recordEnd : '', encoding);
      appendWhole(path, descriptor, kept, Buffer.concat([padding, ending, added]));
    }
    encodings.delete(stamp);
    if (encodings.size >= REMEMBERED_FILES) encodings.clear();
    encodings.set(stampOf(descriptor, path), encoding);
  });
}

const lineEndOf = (text: string): string => /\r?\n$/.exec(text.slice(-2))?.[0] ?? '';

function isEnded(tail: string, recordEnd: string): boolean {
  return tail === '' || tail.endsWith(recordEnd) || (/^[\r\n]+$/.test(recordEnd) && /[\r\n]$/.test(tail));
}
