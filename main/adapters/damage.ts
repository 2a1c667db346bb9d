/** How the layers of a link tell of input that cannot be trusted. */

/**
 * What a serial port's `read` gives in place of a character that failed its parity check. It is known by identity, so
 * a layer passes it on alone. To a layer that does not know it, it is the byte FF, which is no digit.
 */
export const DAMAGED_BYTE = Buffer.of(0xff);

/** Input that is thrown away. */
export interface Drop {
  readonly bytes: number;
  /** What was wrong with a frame, a sentence or a character. Absent for noise, which was no part of any. */
  readonly damage?: string;
}

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en-GB')} ${noun}${count === 1 ? '' : 's'}`;

/** What one link has dropped. */
export class DropCount {
  bytes = 0;
  damaged = 0;
  private lastDamage?: string;

  add({ bytes, damage }: Drop): void {
    this.bytes += bytes;
    if (damage === undefined) return;
    this.damaged++;
    this.lastDamage = damage;
  }

  toString(): string {
    const dropped = `${counted(this.bytes, 'byte')} dropped`;
    if (this.lastDamage === undefined) return `${dropped} between frames`;
    return `${dropped}, ${counted(this.damaged, 'error')}; the last: ${this.lastDamage}`;
  }
}
