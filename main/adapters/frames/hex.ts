/** Bytes as a data sheet writes them: `42 4D 00 1C`. */

export function hexOf(bytes: Buffer): string {
  return bytes
    .toString('hex')
    .toUpperCase()
    .replace(/..(?!$)/g, '$& ');
}

/** Blanks may part bytes, but not the two digits of one. */
export function isHex(text: string): boolean {
  return /^[ \t]*([\da-f]{2}[ \t]*)*$/i.test(text);
}

/** For text that `isHex`. */
export function bytesOf(text: string): Buffer {
  return Buffer.from(text.replace(/[ \t]/g, ''), 'hex');
}
