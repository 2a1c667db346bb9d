/** A Modbus device as a source of readings, which takes `NAME VALUE` lines as writes. */
import { type Adapter, type Channel, closedFailure, LinkFailure, type PointSource, type Readings } from '../adapter';
import { decodePoint, encodePoint, parseBoolean, PointFailure } from '../point-format';
import { ReadingsMailbox } from '../reading';
import { Bus, type BusSettings, NoAnswer, Refused } from './bus';
import { isBit, type Point, ReadGroup, readGroupsOf } from './points';

export interface ModbusSettings extends BusSettings {
  /** The device's name in messages. */
  readonly name: string;
  readonly points: readonly Point[];
  warn(message: string): void;
}

/** The link is lost when every unit has failed to answer this many requests in a row. */
const MOST_MISSES = 3;
const LONGEST_IDLE_MS = 60_000;
const LONGEST_LINE = 1024;

class ModbusChannel implements Channel<Readings> {
  private readonly lines = new ReadingsMailbox();
  private readonly groups: ReadGroup[];
  private readonly misses = new Map<number, number>();
  private unfinished = '';
  private command?: { readonly line: string; done(): void };

  constructor(
    private readonly channel: Channel,
    private readonly bus: Bus,
    private readonly settings: ModbusSettings,
  ) {
    this.groups = readGroupsOf(settings.points);
    for (const { first } of this.groups) this.misses.set(first.unit, MOST_MISSES - 1);
  }

  readonly read = this.lines.read;

  /** The link is up only when some unit has answered. */
  async start(): Promise<void> {
    for (const unit of this.misses.keys()) {
      await this.poll(this.groups.find(({ first }) => first.unit === unit)!);
      if (this.misses.get(unit) === 0) break;
    }
    this.work().catch((thrown: unknown) => this.end(LinkFailure.from(thrown)));
  }

  async write(bytes: Buffer): Promise<void> {
    const lines = (this.unfinished + bytes.toString()).split(/[\r\n]/);
    this.unfinished = (lines.pop() ?? '').slice(0, LONGEST_LINE + 1);
    for (const line of lines.filter((each) => each.trim() !== '')) {
      if (this.lines.ended) break;
      await new Promise<void>((done) => {
        this.command = { line, done };
        this.bus.interrupt();
      });
    }
    if (this.lines.ended) throw this.lines.ended;
  }

  close(manner: 'flush' | 'discard'): Promise<void> {
    this.end(closedFailure());
    return this.channel.close(manner);
  }

  private end(failure: LinkFailure): void {
    this.lines.end(failure);
    this.command?.done();
  }

  /** Writes and reads take turns, so that neither can starve the other. */
  private async work(): Promise<void> {
    while (!this.lines.ended) {
      const { command } = this;
      if (command) {
        await this.writePoint(command.line);
        this.command = undefined;
        command.done();
      }
      const next = this.groups.reduce<ReadGroup | undefined>((a, b) => (a && a.due <= b.due ? a : b), undefined);
      const rest = (next?.due ?? Infinity) - performance.now();
      if (next && rest <= 0) await this.poll(next);
      else if (!this.command) await this.bus.idle(Math.min(rest, LONGEST_IDLE_MS));
    }
  }

  private async poll(group: ReadGroup): Promise<void> {
    const { first, points, count } = group;
    group.due = performance.now() + first.pollMs;
    const words = await this.attempt(first, () => this.bus.read(first, count));
    if (words instanceof Refused && points.length > 1) {
      // One bad address must not take its neighbours with it.
      this.groups.splice(this.groups.indexOf(group), 1, ...points.map((point) => new ReadGroup([point])));
      return;
    }
    const bytes = Buffer.from(words instanceof PointFailure ? [] : words.flatMap((word) => [word >> 8, word & 0xff]));
    this.lines.push(
      points.map((point) => {
        const from = point.address - first.address;
        if (words instanceof PointFailure) return { kind: 'error', point: point.name, cause: words.message };
        if (isBit(point)) return { kind: 'value', point: point.name, value: words[from] === 1 };
        return decodePoint(point.name, point, bytes.subarray(from * 2));
      }),
    );
  }

  private async writePoint(line: string): Promise<void> {
    const [name = '', ...value] = line.slice(0, LONGEST_LINE).trim().split(/\s+/);
    const { points } = this.settings;
    const point = points.find((each) => each.name === name);
    const failure = await this.attempt(point, () => {
      if (!point) throw new PointFailure(`there is no such point; there are ${points.map((p) => p.name).join(', ')}`);
      if (line.length > LONGEST_LINE) throw new PointFailure('the line is too long');
      if (point.table === 'discrete' || point.table === 'input') throw new PointFailure('it can only be read');
      if (isBit(point)) return this.bus.write(point, [Number(parseBoolean(value.join(' ')))]);
      if (point.bit !== undefined) throw new PointFailure('it can only be read');
      const bytes = encodePoint(point, value.join(' '));
      return this.bus.write(
        point,
        Array.from({ length: bytes.length / 2 }, (_, index) => bytes.readUInt16BE(index * 2)),
      );
    });
    if (failure) this.settings.warn(`cannot write ${name}: ${failure.message}`);
    this.lines.push([{ kind: 'written', point: name, ...(failure && { failure: failure.message }) }]);
    for (const group of this.groups) if (point && group.points.includes(point)) group.due = 0;
  }

  private async attempt<Result>(point: Point | undefined, work: () => Promise<Result>): Promise<Result | PointFailure> {
    try {
      const result = await work();
      if (point) this.misses.set(point.unit, 0);
      return result;
    } catch (thrown) {
      if (!(thrown instanceof PointFailure)) throw thrown;
      if (point && thrown instanceof NoAnswer) this.missed(point.unit, thrown);
      else if (point && thrown instanceof Refused) this.misses.set(point.unit, 0);
      return thrown;
    }
  }

  private missed(unit: number, failure: NoAnswer): void {
    this.misses.set(unit, (this.misses.get(unit) ?? 0) + 1);
    const polled = this.groups.map(({ first }) => first.unit);
    if (![unit, ...polled].every((each) => (this.misses.get(each) ?? 0) >= MOST_MISSES)) return;
    throw new LinkFailure(`Modbus unit ${unit} at ${this.settings.name} is not answering (${failure.message})`, {
      remedy: 'check its power, its unit number and the settings of the line',
    });
  }
}

export function modbusAdapter(transport: Adapter, settings: ModbusSettings): PointSource {
  return async (signal) => {
    const { default: Client } = await import('modbus-serial');
    const channel = await transport(signal);
    const device = new ModbusChannel(channel, new Bus(Client, channel, settings), settings);
    const giveUp = (): void => void device.close('discard');
    signal.addEventListener('abort', giveUp);
    try {
      await device.start();
      return device;
    } catch (thrown) {
      await device.close('discard');
      throw thrown;
    } finally {
      signal.removeEventListener('abort', giveUp);
    }
  };
}
