/** Reads the marks by which a POSIX terminal with PARMRK tells of a character that failed its parity check. */
import { DAMAGED_BYTE } from '../damage';

const MARK = 0xff;

/** Serves one connection. `FF 00 X` is the damaged character X, and `FF FF` a sound FF. */
export class ParityMarks {
  /** How many bytes of a mark have come. */
  private marked = 0;

  /** Gives the runs of sound bytes, with `DAMAGED_BYTE` between them. */
  split(chunk: Buffer): Buffer[] {
    if (this.marked === 0 && !chunk.includes(MARK)) return [chunk];
    const pieces: Buffer[] = [];
    let run: number[] = [];
    for (const byte of chunk) {
      const { marked } = this;
      this.marked = 0;
      if (marked === 2) {
        pieces.push(Buffer.from(run), DAMAGED_BYTE);
        run = [];
      } else if (byte === (marked === 0 ? MARK : 0)) this.marked = marked + 1;
      else run.push(byte);
    }
    return [...pieces, Buffer.from(run)].filter(({ length }) => length > 0);
  }
}
