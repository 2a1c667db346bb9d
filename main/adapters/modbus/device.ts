/** A Modbus device as a source of readings, which takes `NAME VALUE` lines as writes. */
import { settlesWithin } from '../../system/waiting';
import {
  type Adapter,
  type Channel,
  closedFailure,
  LinkFailure,
  type PointSource,
  type Readings,
  type Sending,
} from '../adapter';
import { encodePoint, parseBoolean, PointFailure } from '../point-format';
import { ReadingsMailbox } from '../reading';
import { BadReply, Bus, Refused } from './bus';
import { Line, type LineSettings, NoAnswer } from './line';
import { isBit, NO_BROADCAST, type Point, readGroupsOf, type ReadLimits } from './points';
import { type Poll, Schedule, type Unit } from './schedule';

export interface ModbusSettings extends LineSettings, ReadLimits {
  readonly points: readonly Point[];
  /** Whether functions 15 and 16 write even a single value. */
  readonly writeMultiple: boolean;
}

/** Tells one of the sends that make up a line whether the device confirmed that line. */
type Outcome = ReturnType<Sending['defer']>;

interface Write {
  readonly point: Point;
  readonly value: string;
  readonly sentAt: number;
  readonly isUrgent: boolean;
  readonly outcomes: readonly Outcome[];
}

/** The link is lost when every unit has failed to answer this many requests in a row. */
const MOST_MISSES = 3;
/** Writes go first, but after this many in a row a poll gets a turn. */
const WRITES_IN_A_ROW = 8;
const WAITING_WRITES = 256;
/** A write to an absent unit that has waited this many timeouts is dropped, lest it surprise anyone much later. */
const OLDEST_WRITE = 5;
/** With this many rounds of readings unread, polling rests. */
const UNREAD_ROUNDS = 2;
const FLUSH_MS = 1500;
const LONGEST_IDLE_MS = 60_000;
const LONGEST_LINE = 1024;
const NAMES_LISTED = 20;

class ModbusChannel implements Channel<Readings> {
  private readonly readings = new ReadingsMailbox();
  private readonly schedule: Schedule;
  private readonly points: ReadonlyMap<string, Point>;
  private readonly writes: Write[] = [];
  private unfinished = '';
  private readonly unfinishedOutcomes: Outcome[] = [];
  private working = Promise.resolve();
  private isClosing = false;
  /** Wakes a `write` that waits for room. */
  private admit?: () => void;

  constructor(
    private readonly channel: Channel,
    private readonly line: Line,
    private readonly bus: Bus,
    private readonly settings: ModbusSettings,
  ) {
    this.schedule = new Schedule(readGroupsOf(settings.points, settings), settings.timeoutMs);
    this.points = new Map(settings.points.map((point) => [point.name, point]));
  }

  /** The link is up only when some unit has answered. Each attempt asks for other points, in case some are ignored. */
  async start(attempt: number): Promise<void> {
    const units = [...this.schedule.units.values()];
    for (const [index, unit] of units.entries()) {
      await this.poll(unit.polls[attempt % unit.polls.length]!);
      if (unit.misses === 0) break;
      if (index === units.length - 1) throw this.notAnswering(unit);
    }
    this.working = this.work().catch((thrown: unknown) => this.end(LinkFailure.from(thrown)));
  }

  read(): Promise<Readings> {
    if (this.isCrowded) this.line.interrupt();
    return this.readings.read();
  }

  async write(bytes: Buffer, sending?: Sending): Promise<void> {
    if (this.readings.ended) throw this.readings.ended;
    const lines = (this.unfinished + bytes.toString()).split(/[\r\n]/);
    this.unfinished = (lines.pop() ?? '').slice(0, LONGEST_LINE + 1);
    for (const line of lines) if (line.trim() !== '') this.enqueue(line, sending);
    if (sending && this.unfinished.trim() !== '' && this.unfinished.length <= LONGEST_LINE)
      this.unfinishedOutcomes.push(sending.defer());
    this.line.interrupt();
    while (this.writes.length > WAITING_WRITES) await new Promise<void>((resolve) => (this.admit = resolve));
  }

  refresh(): void {
    this.schedule.hasten();
    for (const { absence, points } of this.schedule.units.values()) if (absence) this.tellFailure(points, absence);
    this.line.interrupt();
  }

  async close(manner: 'flush' | 'discard'): Promise<void> {
    if (manner === 'flush' && this.writes.length > 0) {
      this.isClosing = true;
      this.line.hurry();
      await settlesWithin(FLUSH_MS, this.working);
    }
    this.end(closedFailure());
    await this.channel.close(manner);
  }

  private get isCrowded(): boolean {
    return this.readings.size > this.points.size * UNREAD_ROUNDS;
  }

  private end(failure: LinkFailure): void {
    for (const write of [...this.writes]) this.finish(write, failure.message);
    for (const outcome of this.unfinishedOutcomes.splice(0)) outcome('the line was never ended');
    this.readings.end(failure);
  }

  private enqueue(line: string, sending?: Sending): void {
    const outcomes = [...this.unfinishedOutcomes.splice(0), ...(sending ? [sending.defer()] : [])];
    const [, name = '', value = ''] = /^(\S+)\s*(.*)/s.exec(line.slice(0, LONGEST_LINE).trim()) ?? [];
    const point = this.points.get(name);
    if (!point) {
      const names = [...this.points.keys()];
      const listed = names.slice(0, NAMES_LISTED).join(', ') + (names.length > NAMES_LISTED ? ' and more' : '');
      this.tellOutcome(outcomes, name, `there is no such point; there are ${listed}`);
    } else if (line.length > LONGEST_LINE) this.tellOutcome(outcomes, name, 'the line is too long');
    else this.writes.push({ point, value, sentAt: performance.now(), isUrgent: sending?.isUrgent ?? false, outcomes });
  }

  private async work(): Promise<void> {
    let writesInARow = 0;
    while (!this.readings.ended && !(this.isClosing && this.writes.length === 0)) {
      const now = performance.now();
      const { write, due: writeDue } = this.nextWrite(now);
      const { poll, due } = this.schedule.next((unit) => this.line.readyAt(unit));
      const pollDue = this.isCrowded || this.isClosing ? Infinity : due;
      const isPollsTurn = writesInARow >= WRITES_IN_A_ROW && pollDue <= now && !poll?.unit.absence;
      if (write && writeDue <= now && !isPollsTurn) {
        writesInARow++;
        await this.perform(write);
      } else if (poll && pollDue <= now) {
        writesInARow = 0;
        await this.poll(poll);
      } else await this.line.idle(Math.min(writeDue, pollDue, now + LONGEST_IDLE_MS) - now);
      this.checkAnswering();
    }
  }

  /** The oldest write, but one for an absent unit holds up no other unit's. */
  private nextWrite(now: number): { readonly write?: Write; readonly due: number } {
    const absenceOf = ({ point }: Write): NoAnswer | undefined => this.schedule.unit(point.unit).absence;
    const oldest = now - this.settings.timeoutMs * OLDEST_WRITE;
    for (const write of this.writes.filter((each) => absenceOf(each) && each.sentAt < oldest && !each.isUrgent)) {
      this.finish(write, `it was not sent, as unit ${write.point.unit} is not answering`);
    }
    const write = this.writes.find((each) => !absenceOf(each)) ?? this.writes[0];
    if (!write) return { due: Infinity };
    return { write, due: this.isClosing ? 0 : this.line.readyAt(write.point.unit) };
  }

  private async poll(poll: Poll): Promise<void> {
    const { group, unit } = poll;
    this.schedule.begin(poll);
    const data = await this.attempt(unit, () => this.bus.read(group), poll);
    if (!(data instanceof PointFailure)) {
      this.schedule.join(poll);
      this.readings.push(group.decode(data));
      return;
    }
    const isSplit = data instanceof Refused && !data.isBusy ? this.schedule.split(poll) : poll.parts.length > 0;
    if (!isSplit && !unit.absence) this.tellFailure(group.points, data);
  }

  private async perform(write: Write): Promise<void> {
    const { point, value } = write;
    const failure = await this.attempt(this.schedule.unit(point.unit), async () => {
      if (point.table === 'discrete' || point.table === 'input') throw new PointFailure('it can only be read');
      let data = isBit(point) ? parseBoolean(value) : encodePoint(point, value);
      // The register's other bits are read afresh, as the last poll may be old.
      if (point.bit !== undefined) data = encodePoint(point, value, await this.bus.read(point));
      await this.bus.write(point, data);
      return undefined;
    });
    this.finish(write, failure?.message);
    this.schedule.hasten(point);
  }

  /** Notes what a request shows of its unit. */
  private async attempt<Result>(unit: Unit, work: () => Promise<Result>, poll?: Poll): Promise<Result | PointFailure> {
    try {
      const result = await work();
      this.schedule.answered(unit, poll);
      return result;
    } catch (thrown) {
      if (!(thrown instanceof PointFailure)) throw thrown;
      if (thrown instanceof BadReply) this.schedule.answered(unit, poll);
      else if (thrown instanceof NoAnswer) {
        this.schedule.missed(unit, thrown, poll);
        if (unit.absence) this.tellFailure(unit.points, thrown);
      }
      return thrown;
    }
  }

  /** Units that are only written count if there are no others. */
  private checkAnswering(): void {
    const units = [...this.schedule.units.values()];
    const polled = units.filter(({ polls }) => polls.length > 0);
    const judged = polled.length > 0 ? polled : units;
    const [first] = judged;
    if (first && judged.every(({ misses }) => misses >= MOST_MISSES)) throw this.notAnswering(first);
  }

  private notAnswering({ number, lastMiss }: Unit): LinkFailure {
    return new LinkFailure(`Modbus unit ${number} at ${this.settings.name} is not answering (${lastMiss})`, {
      remedy: 'check its power, its unit number and the settings of the line',
    });
  }

  private tellFailure(points: readonly Point[], { message }: PointFailure): void {
    this.readings.push(points.map(({ name }) => ({ kind: 'error', point: name, cause: message })));
  }

  /** A write has one outcome, even if the link ends while its request is open. */
  private finish(write: Write, failure?: string): void {
    const index = this.writes.indexOf(write);
    if (index < 0) return;
    this.writes.splice(index, 1);
    this.admit?.();
    this.tellOutcome(write.outcomes, write.point.name, failure);
  }

  private tellOutcome(outcomes: readonly Outcome[], point: string, failure?: string): void {
    for (const outcome of outcomes) outcome(failure === undefined ? undefined : `cannot write ${point}: ${failure}`);
    this.readings.push([{ kind: 'written', point, failure }]);
  }
}

export function modbusAdapter(transport: Adapter, settings: ModbusSettings): PointSource {
  let attempts = 0;
  return async (signal) => {
    if (settings.framing === 'rtu' && settings.points.some(({ unit }) => unit === 0)) {
      throw new LinkFailure(NO_BROADCAST, { remedy: "give the unit's own number in the station file" });
    }
    const { default: Client } = await import('modbus-serial');
    const channel = await transport(signal);
    const line = new Line(channel, settings);
    const device = new ModbusChannel(channel, line, new Bus(Client, line, settings.writeMultiple), settings);
    const giveUp = (): void => void device.close('discard');
    signal.addEventListener('abort', giveUp);
    try {
      await device.start(attempts++);
      return device;
    } catch (thrown) {
      await device.close('discard');
      throw thrown;
    } finally {
      signal.removeEventListener('abort', giveUp);
    }
  };
}
