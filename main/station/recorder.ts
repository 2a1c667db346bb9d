/** Writes a run as a steps file, and keeps the program's time as a replay of that file will. */
import { quote } from '../language/escapes';
import type { RunOptions } from '../project/options';
import { MaskingSink } from '../records/masking-sink';
import { startRecording } from '../records/recording';
import type { NamedValue } from '../records/retained/retained-values';
import type { Echoes } from '../runtime/secrets/echoes';
import type { Input, KeyInput, PointerInput } from '../scene/contract';
import type { Timeline } from './timeline';

/** The program's clock makes up for this much lateness. Beyond it, the clock is taken to have stood still. */
const CATCH_UP_MS = 20;
const CALENDAR_DRIFT_MS = 500;
/** A response that watches the calendar in a loop must see it move, even though no replay will. */
const CALENDAR_STALL_MS = 3000;
/** How much passed time may be missing from the end of the file after a power cut. */
const UNWRITTEN_MS = 5000;

/** Keys whose names give nothing of a password away. */
const NAMED_KEY = /^(?!Shift|AltGraph|CapsLock|Dead)[A-Z]\w+$/;

const offsetAt = (instant: number): number => -new Date(instant).getTimezoneOffset();

/**
 * In a replay a response takes no time, and a timer fires exactly when it is due. So it is here: the clock moves in
 * whole milliseconds, and only while the program waits.
 */
export class Recorder implements Timeline {
  private readonly file: MaskingSink;
  private readonly hiddenArrows = new Set<string>();
  private readonly hiddenKeys = new Set<string>();
  private readonly hiddenTouches = new Set<number>();
  private time = 0;
  private written = 0;
  /** The real time, and the calendar's, at which the program's clock would have shown 0. */
  private origin = performance.now();
  private epoch = 0;
  /** As the last `clock` step had it. */
  private offset = 0;
  private hasSlept = false;

  constructor(
    path: string,
    options: Pick<RunOptions, 'program' | 'overrides'>,
    echoes: Echoes,
    failed: (message: string) => void,
  ) {
    this.file = new MaskingSink(startRecording(path, options.program, failed), echoes);
    this.setCalendar();
    for (const [variable, value] of options.overrides) this.step(`define ${variable} ${quote(value)}`);
  }

  step(line: string): void {
    this.writeTime();
    this.file.write(`${line}\n`);
  }

  receive(source: string, text: string): void {
    this.writeTime();
    this.file.receive(source, text);
  }

  /** What the station had stored when the run began. */
  retained(values: readonly NamedValue[]): void {
    for (const { name, type, value } of values)
      this.step(`retained ${name} ${quote(type)} ${quote(JSON.stringify(value))}`);
  }

  /** What is typed in a password field is written as asterisks. */
  input(input: Input, isSecret: boolean, strike?: string): void {
    const write = (shown: Input): void => this.step(`input ${JSON.stringify(shown)}`);
    if (strike) this.step(`strike ${quote(strike)}`);
    if (input.kind === 'pointer' && this.hidesTouch(input, strike !== undefined)) return;
    if (input.kind === 'key' && this.hidesArrow(input, strike !== undefined)) return;
    if (input.kind !== 'key' || NAMED_KEY.test(input.key)) {
      write(input);
      return;
    }
    // A quick typist lets go of the last key when the focus has already moved on.
    const place = input.code ?? input.key;
    const isHidden = isSecret || this.hiddenKeys.has(place);
    if (input.phase === 'up') this.hiddenKeys.delete(place);
    else if (isSecret) this.hiddenKeys.add(place);
    if (!isHidden) write(input);
    else if (Array.from(input.key).length === 1) write({ kind: 'key', phase: input.phase, key: '*' });
  }

  /** Brings the file up to the present, as when the program has said something that a replay must reach. */
  writeTime(): void {
    if (this.time > this.written) this.file.write(`wait ${this.time - this.written}ms\n`);
    this.written = this.time;
  }

  close(): void {
    this.writeTime();
    this.file.close();
  }

  now(): number {
    return this.time;
  }

  calendar(): Date {
    if (this.drift() > CALENDAR_STALL_MS) this.setCalendar();
    return new Date(this.epoch + this.time);
  }

  utcOffset(at?: number): number {
    return at === undefined ? this.offset : offsetAt(at);
  }

  stopwatch(): number {
    return performance.now();
  }

  advance(until: number): boolean {
    const present = Math.floor(performance.now() - this.origin);
    const lateness = present - (this.hasSlept ? Math.min(until, present) : this.time);
    const lost = lateness > CATCH_UP_MS ? lateness : 0;
    const next = Math.max(this.time, Math.min(until, present - lost));
    this.origin += lost;
    this.hasSlept = false;
    // A replay knows of no zone, so it must be told when summer time starts or ends.
    const hasShifted = offsetAt(this.epoch + next) !== this.offset;
    if (this.drift(next) > CALENDAR_DRIFT_MS) this.setCalendar(next);
    else if (hasShifted) this.writeCalendar(next);
    if (this.time - this.written > UNWRITTEN_MS) this.writeTime();
    this.time = next;
    return until <= next;
  }

  deliver(_arrival: number, work: () => void): void {
    work();
  }

  rest(until: number): number {
    this.hasSlept = true;
    return until - (performance.now() - this.origin);
  }

  /** Where a finger lands may spell a password, and so may where it lifts. */
  private hidesTouch({ id, phase }: PointerInput, isSecret: boolean): boolean {
    if (phase === 'down' && isSecret) this.hiddenTouches.add(id);
    else if (phase === 'down') this.hiddenTouches.delete(id);
    return phase === 'up' || phase === 'cancel' ? this.hiddenTouches.delete(id) : this.hiddenTouches.has(id);
  }

  /** So may the way that the arrows take over the on-screen keys. */
  private hidesArrow({ key, phase }: KeyInput, isSecret: boolean): boolean {
    if (phase === 'up') return this.hiddenArrows.delete(key);
    if (phase === 'down' && isSecret) this.hiddenArrows.add(key);
    else if (phase === 'down') this.hiddenArrows.delete(key);
    // Enter may still be held on Done when the keys have closed.
    return isSecret || this.hiddenArrows.has(key);
  }

  private drift(time = this.time): number {
    return Math.abs(Date.now() - this.epoch - time);
  }

  /** Makes the calendar right for the moment at which the clock shows `time`. */
  private setCalendar(time = this.time): void {
    this.epoch = Date.now() - time;
    this.writeCalendar(time);
  }

  private writeCalendar(time: number): void {
    this.offset = offsetAt(this.epoch + time);
    this.step(`clock "${new Date(this.epoch + this.time + 60_000 * this.offset).toISOString().slice(0, -1)}"`);
  }
}
