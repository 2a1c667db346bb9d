/** One alarm's state machine. It has no timer: its owner calls `advance` at `nextDue`. */
import type { AlarmDefinition } from '../language/alarms';

export type AlarmState = 'normal' | 'active' | 'acknowledged' | 'returned' | 'shelved';
export type AlarmHappening = 'raised' | 'cleared' | 'acknowledged' | 'shelved' | 'unshelved';

/** `undefined` is undecided. Without its clause, `until` holds and `unless` does not. */
export interface Verdicts {
  readonly when: boolean | undefined;
  readonly until: boolean | undefined;
  readonly unless: boolean | undefined;
}

export interface AlarmListener {
  happened(alarm: Alarm, happening: AlarmHappening): void;
  /** Its response must run. */
  holds(alarm: Alarm): void;
}

export const LONGEST_SHELF_MS = 8 * 3_600_000;
const BLIND_MS = 5000;

export class Alarm {
  isRaised = false;
  isAcknowledged = true;
  shelvedUntil?: number;
  /** Raised before a restart, and not yet found to hold since. */
  isRecalled = false;
  private verdicts: Verdicts = { when: false, until: true, unless: false };
  private holdsSince?: number;
  /** How long it has been undecided in all, as of `judgedAt`. */
  private blindMs = 0;
  private judgedAt = 0;
  private decidedSince?: number;

  constructor(
    public definition: AlarmDefinition,
    public listener: AlarmListener,
  ) {}

  get state(): AlarmState {
    if (this.shelvedUntil !== undefined) return 'shelved';
    if (this.isRaised) return this.isAcknowledged ? 'acknowledged' : 'active';
    return this.isAcknowledged ? 'normal' : 'returned';
  }

  /** Whether the operator must be told that it has no reading. */
  get isBlind(): boolean {
    return this.blindMs >= BLIND_MS && this.verdicts.unless !== true;
  }

  get nextDue(): number {
    const { delayMs } = this.definition;
    const { holdsSince, blindMs, decidedSince } = this;
    const raising = holdsSince !== undefined && !this.isRaised ? holdsSince + delayMs : Infinity;
    const blinding = blindMs < BLIND_MS ? this.judgedAt + BLIND_MS - blindMs : Infinity;
    const seeing = decidedSince !== undefined && blindMs > 0 ? decidedSince + delayMs : Infinity;
    return Math.min(raising, this.isUndecided ? blinding : seeing, this.shelvedUntil ?? Infinity);
  }

  judge(now: number, verdicts: Verdicts): void {
    this.sumBlindness(now);
    this.verdicts = verdicts;
    const { when, until, unless } = verdicts;
    this.decidedSince = this.isUndecided ? undefined : (this.decidedSince ?? now);
    this.holdsSince = when === true && unless !== true ? (this.holdsSince ?? now) : undefined;
    if (this.isRaised && (unless === true || (when === false && until === true))) {
      this.isRaised = this.isRecalled = false;
      this.listener.happened(this, 'cleared');
    } else if (this.isRecalled && this.holdsSince !== undefined) {
      this.isRecalled = false;
      this.listener.holds(this);
    }
    this.advance(now);
  }

  advance(now: number): void {
    const { delayMs } = this.definition;
    this.sumBlindness(now);
    if (now >= (this.decidedSince ?? Infinity) + delayMs) this.blindMs = 0;
    if (!this.isRaised && now >= (this.holdsSince ?? Infinity) + delayMs) {
      this.isRaised = true;
      this.isAcknowledged = false;
      this.listener.happened(this, 'raised');
      this.listener.holds(this);
    }
    if (now >= (this.shelvedUntil ?? Infinity)) this.unshelve();
  }

  acknowledge(): void {
    if (this.isAcknowledged || this.state === 'shelved') return;
    this.isAcknowledged = true;
    this.listener.happened(this, 'acknowledged');
  }

  shelve(now: number, milliseconds: number): void {
    if (this.state === 'normal') return;
    this.shelvedUntil = now + Math.min(milliseconds, LONGEST_SHELF_MS);
    this.listener.happened(this, 'shelved');
  }

  unshelve(): void {
    if (this.state !== 'shelved') return;
    this.shelvedUntil = undefined;
    this.isAcknowledged = !this.isRaised;
    this.listener.happened(this, 'unshelved');
  }

  private get isUndecided(): boolean {
    return this.verdicts.when === undefined || this.verdicts.until === undefined;
  }

  private sumBlindness(now: number): void {
    // Compared as `nextDue` works it out, or rounding could leave it due for ever.
    const isOver = now >= this.judgedAt + BLIND_MS - this.blindMs;
    if (this.isUndecided) this.blindMs = isOver ? BLIND_MS : this.blindMs + now - this.judgedAt;
    this.judgedAt = now;
  }
}
