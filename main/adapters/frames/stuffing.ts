/** SLIP and COBS, which keep one byte value out of a frame so that it can part two frames. */

export interface Stuffing {
  readonly delimiter: number;
  /** With its delimiters. */
  stuff(frame: Buffer): Buffer;
  /** Takes what lay between two delimiters. Gives nothing if that breaks the rules. */
  unstuff(stuffed: Buffer): Buffer | undefined;
}

const END = 0xc0;
const ESCAPE = 0xdb;
const ESCAPED_END = 0xdc;
const ESCAPED_ESCAPE = 0xdd;

const slip: Stuffing = {
  delimiter: END,
  stuff(frame) {
    const escaped = [...frame].flatMap((byte) =>
      byte === END ? [ESCAPE, ESCAPED_END] : byte === ESCAPE ? [ESCAPE, ESCAPED_ESCAPE] : byte,
    );
    // The first END closes off any noise that the device has gathered.
    return Buffer.from([END, ...escaped, END]);
  },
  unstuff(stuffed) {
    const bytes: number[] = [];
    for (let index = 0; index < stuffed.length; index++) {
      if (stuffed[index] !== ESCAPE) bytes.push(stuffed[index]!);
      else if (stuffed[++index] === ESCAPED_END) bytes.push(END);
      else if (stuffed[index] === ESCAPED_ESCAPE) bytes.push(ESCAPE);
      else return undefined;
    }
    return Buffer.from(bytes);
  },
};

/** The code of a block of 254 bytes, which alone has no zero after it. */
const FULL_BLOCK = 0xff;

const cobs: Stuffing = {
  delimiter: 0,
  stuff(frame) {
    const bytes = [1];
    let codeAt = 0;
    for (const byte of frame) {
      if (bytes[codeAt] === FULL_BLOCK) codeAt = bytes.push(1) - 1;
      if (byte === 0) codeAt = bytes.push(1) - 1;
      else bytes[codeAt] = bytes.push(byte) - codeAt;
    }
    return Buffer.from([...bytes, 0]);
  },
  unstuff(stuffed) {
    const bytes: number[] = [];
    for (let codeAt = 0; codeAt < stuffed.length;) {
      const code = stuffed[codeAt]!;
      if (codeAt + code > stuffed.length) return undefined;
      bytes.push(...stuffed.subarray(codeAt + 1, codeAt + code));
      codeAt += code;
      if (code !== FULL_BLOCK && codeAt < stuffed.length) bytes.push(0);
    }
    return Buffer.from(bytes);
  },
};

export const STUFFINGS = { slip, cobs };
