import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import * as z from 'zod';
import { writeAtomically } from '../project/files/disk';
import { matchesPin } from '../project/settings/pin';
import { orUndefined } from '../system/causes';

const Stored = z.object({ version: z.literal(1), wrong: z.int().min(0) });
const FIRST_WAIT_MS = 1000;
const LONGEST_WAIT_MS = 900_000;

/** Checks PINs, ever more slowly. The count of wrong ones is stored, so that pulling the plug gains nothing. */
export class PinGuard {
  private wrong: number;
  private wrongAt = performance.now();

  constructor(
    readonly hashed: string,
    private readonly path: string,
  ) {
    // There is no such file until a PIN is wrong.
    this.wrong = orUndefined(() => Stored.parse(JSON.parse(readFileSync(path, 'utf8'))).wrong) ?? 0;
  }

  /** The time until the next attempt may be made. */
  get waitMs(): number {
    const wait = this.wrong === 0 ? 0 : Math.min(FIRST_WAIT_MS * 2 ** (this.wrong - 1), LONGEST_WAIT_MS);
    return Math.max(0, this.wrongAt + wait - performance.now());
  }

  async admits(pin: string): Promise<boolean> {
    if (this.waitMs > 0) return false;
    this.count(this.wrong + 1);
    const isRight = await matchesPin(pin, this.hashed);
    if (isRight) this.count(0);
    this.wrongAt = performance.now();
    return isRight;
  }

  private count(wrong: number): void {
    this.wrong = wrong;
    this.wrongAt = performance.now();
    try {
      mkdirSync(dirname(this.path), { recursive: true });
      if (wrong === 0) rmSync(this.path, { force: true });
      else writeAtomically(this.path, `${JSON.stringify({ version: 1, wrong })}\n`);
    } catch {
      // A full disk must not lock out whoever has come to empty it.
    }
  }
}
