/** Decides what of a running program goes into the history, and with which time. */
import { addUnder } from '../../common/lists';
import type { Variable } from '../../language/program';
import type { Value } from '../../language/values';
import type { Tag } from '../../tags/tag';
import { decimalSum } from '../../tags/values';
import type { Machine } from '../machine';
import { masked } from '../secrets/marked';
import { MemoryHistory } from './memory';
import type { AlarmEvent, History, Sample } from './store';

/** After a kill, the gap in a trend begins at most this long before the panel stopped. */
export const PULSE_MS = 10_000;
/** A value that stands is repeated this often, so that it still shows when its own sample has been purged. */
const REPEAT_MS = 3_600_000;
/** A calendar that moves by more than this against the panel's clock has been set. */
const LEAST_JUMP_MS = 2000;

function isBeyond(deadband: number, stored: Value | undefined, value: Value): boolean {
  if (typeof stored !== 'number' || typeof value !== 'number' || deadband === 0) return stored !== value;
  const distance = Math.abs(value - stored);
  // From 20.1 to 20.3 is exactly 0.2, whatever the subtraction makes of it.
  const isClose = Math.abs(distance - deadband) < deadband / 1000;
  return (isClose ? Math.abs(decimalSum(value, -stored)) : distance) > deadband;
}

export class Historian {
  readonly store: History;
  /** The latest sample of each stored tag. It outlasts `change to program` and a reload, as the tags do. */
  private latest = new Map<string, Sample>();
  /** The calendar less the panel's clock, and the clock at the latest pulse. Absent until history is first used. */
  private timing?: { offset: number; pulsedAt: number };
  private readonly readers = new WeakMap<object, Map<string, (() => void)[]>>();

  constructor(private readonly machine: Machine) {
    this.store = machine.host.history ?? new MemoryHistory();
  }

  /** Takes over from the panel that a reload has ended. */
  succeed(before: Historian): void {
    this.latest = before.latest;
    this.timing = before.timing;
  }

  /** Comes once a program's tags have started. */
  start(): void {
    const { program, variables, settings } = this.machine;
    for (const [name, columns] of program.journals)
      this.store.declareJournal({ name, columns: columns.map((variable) => variable.name) });
    const stored = new Map(
      [...variables.tags].filter(
        ([name, tag]) => tag.definition.logged ?? (settings.storesEveryTag || program.trendedTags.has(name)),
      ),
    );
    for (const name of this.latest.keys()) if (!stored.has(name)) this.drop(name);
    for (const tag of stored.values()) {
      this.sample(tag, false);
      tag.subscribe(({ isChange, isReading }) => isChange && this.sample(tag, isReading));
    }
  }

  /** The panel is going off. */
  end(): void {
    this.pulse();
    for (const name of this.latest.keys()) this.drop(name);
  }

  log(journal: string): void {
    const { program, session } = this.machine;
    const entries = program.journals.get(journal)!.map((variable) => [variable.name, this.valueOf(variable)] as const);
    this.store.storeRow(journal, { time: this.time(), user: session.user, values: Object.fromEntries(entries) });
    for (const reader of this.readers.get(this.machine.scene)?.get(journal) ?? []) reader();
  }

  /** Calls `reader` after each row, for as long as the running program lasts. */
  onRow(journal: string, reader: () => void): void {
    const { scene } = this.machine;
    if (!this.readers.has(scene)) this.readers.set(scene, new Map());
    addUnder(this.readers.get(scene)!, journal, reader);
  }

  storeAlarmEvent(event: Omit<AlarmEvent, 'time'>): void {
    this.store.storeAlarmEvent({ time: this.time(), ...event });
  }

  /** A station calls this every `PULSE_MS`. The program sees nothing of it, so a replay need not. */
  pulse(): void {
    if (this.timing) this.time(0);
  }

  /** The present, by the calendar. Whatever is stored asks for it first, so a clock that was set is noticed in time. */
  private time(pulseAfter = PULSE_MS): number {
    const { clock } = this.machine.host;
    const now = clock.now();
    const time = Math.round(clock.calendar().getTime());
    const timing = (this.timing ??= { offset: time - now, pulsedAt: now });
    const expected = Math.round(now + timing.offset);
    const hasJumped = Math.abs(time - expected) > LEAST_JUMP_MS;
    timing.offset = time - now;
    if (!hasJumped && now - timing.pulsedAt < pulseAfter) return time;
    this.store.pulse(time, now - timing.pulsedAt);
    timing.pulsedAt = now;
    for (const sample of this.latest.values()) {
      const { tag, value } = sample;
      if (hasJumped) this.store.storeSample({ time: Math.max(expected, sample.time), tag, kind: 'off' });
      if (!hasJumped && time - sample.time < REPEAT_MS) continue;
      this.latest.set(tag, { ...sample, time });
      if (value !== undefined) this.store.storeSample({ time, tag, kind: 'still', value });
    }
    return time;
  }

  private sample(tag: Tag, isReading: boolean): void {
    const { name, logged, slot } = tag.definition;
    const { quality } = tag;
    const value = this.withoutPasswords(slot, tag.value);
    const before = this.latest.get(name);
    const isGood = quality === 'good';
    if (quality === (before?.kind ?? 'unknown') && !(isGood && isBeyond(logged?.deadband ?? 0, before?.value, value)))
      return;
    // A reading may have had to wait for a response to end.
    const delay = isReading && isGood ? Math.round(this.machine.host.clock.now() - tag.time!) : 0;
    const time = Math.max(this.time() - delay, this.latest.get(name)?.time ?? -Infinity);
    const sample: Sample = { time, tag: name, kind: quality, value: isGood ? value : undefined };
    this.latest.set(name, sample);
    this.store.storeSample(sample);
  }

  private valueOf({ name, slot, tag }: Variable): Value | null {
    const { variables } = this.machine;
    const value = variables.cells[slot]!.value as Value;
    const isKnown = tag
      ? variables.tags.get(name)!.quality === 'good'
      : typeof value !== 'number' || Number.isFinite(value);
    return isKnown ? this.withoutPasswords(slot, value) : null;
  }

  withoutPasswords(slot: number, value: Value): Value {
    const { secrets, variables } = this.machine;
    const marked = secrets.isInUse && secrets.find(variables.cells[slot]!, String(value));
    return marked ? masked(marked.text, marked) : value;
  }

  private drop(tag: string): void {
    const time = Math.max(this.time(), this.latest.get(tag)!.time);
    this.latest.delete(tag);
    this.store.storeSample({ time, tag, kind: 'off' });
  }
}
