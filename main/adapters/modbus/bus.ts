/**
 * Modbus requests over any channel, one at a time. modbus-serial makes the requests and checks the replies. Its own
 * ports are not used, so that Modbus gets the same choice of port, diagnoses and reconnection as every other link.
 */
import { EventEmitter } from 'node:events';
import type ModbusRTU from 'modbus-serial';
import crc16 from 'modbus-serial/utils/crc16';
import { ignore } from '../../system/waiting';
import type { Channel } from '../adapter';
import { PointFailure } from '../point-format';
import { TimedReader } from '../reading';
import type { Point } from './points';

export interface BusSettings {
  readonly framing: 'rtu' | 'tcp';
  readonly timeoutMs: number;
  /** The silence that parts two RTU frames. */
  readonly gapMs: number;
}

/** The device has answered with an exception. */
export class Refused extends PointFailure {}

/** No reply, or a garbled one. */
export class NoAnswer extends PointFailure {}

type Reply = { data?: readonly (number | boolean)[]; address?: number };
type Call = (done: (error: unknown, reply?: Reply) => void) => void;

const READ_CODES = { coil: 'writeFC1', discrete: 'writeFC2', holding: 'writeFC3', input: 'writeFC4' } as const;
const EXCEPTION = 0x80;
const LAST_READ_CODE = 4;
const TCP_HEADER = 6;
const LONGEST_FRAME = 256;
/** The exceptions by which a gateway says that the device behind it is not there. */
const GATEWAY_EXCEPTIONS = [10, 11];

/** A stand-in port, through which the library gives and takes whole RTU frames. */
class FramePort extends EventEmitter {
  readonly isOpen = true;
  request: Buffer = Buffer.alloc(0);

  open(done: () => void): void {
    done();
  }

  write(frame: Buffer): void {
    this.request = frame;
  }
}

function withChecksum(body: Buffer): Buffer {
  const frame = Buffer.concat([body], body.length + 2);
  frame.writeUInt16LE(crc16(body), body.length);
  return frame;
}

function rtuLength([, code, count]: Buffer): number {
  if (code === undefined || count === undefined) return Infinity;
  return code & EXCEPTION ? 5 : code <= LAST_READ_CODE ? 5 + count : 8;
}

/** Every method rejects with a `PointFailure`, or with the channel's own failure. */
export class Bus {
  private readonly port = new FramePort();
  private readonly client: ModbusRTU;
  private readonly reader: TimedReader;
  private received: Buffer = Buffer.alloc(0);
  private transaction = 0;
  private needsQuiet = false;
  /** When a byte last came, or a request last ran out of time. */
  private activeAt = 0;

  constructor(
    Client: typeof ModbusRTU,
    private readonly channel: Channel,
    private readonly settings: BusSettings,
  ) {
    this.reader = new TimedReader(channel);
    this.client = new Client(this.port);
    this.client.open(ignore);
  }

  async read({ unit, table, address }: Point, count: number): Promise<number[]> {
    const { data = [] } = await this.request((done) => this.client[READ_CODES[table]](unit, address, count, done));
    return data.slice(0, count).map(Number);
  }

  async write({ unit, table, address }: Point, words: number[]): Promise<void> {
    const [first = 0] = words;
    await this.request((done) => {
      if (table === 'coil') this.client.writeFC5(unit, address, first === 1, done);
      else if (words.length === 1) this.client.writeFC6(unit, address, first, done);
      else this.client.writeFC16(unit, address, words, done);
    });
  }

  /** Listens between requests, so that a loss is noticed at once. Ends early at any input, or at `interrupt`. */
  async idle(milliseconds: number): Promise<void> {
    const stray = await this.reader.within(milliseconds);
    if (stray) this.take(stray);
  }

  interrupt(): void {
    this.reader.interrupt();
  }

  private async request(call: Call): Promise<Reply> {
    let outcome: { error?: Partial<Error & { modbusCode: number }> | null; reply?: Reply } = {};
    call((error, reply) => (outcome = { error: error as Error | null, reply }));
    const { request } = this.port;
    const answer = await (this.settings.framing === 'rtu' ? this.exchangeRtu(request) : this.exchangeTcp(request));
    this.port.emit('data', answer);
    if (outcome.reply) return outcome.reply;
    const { message = 'unexpected reply', modbusCode } = outcome.error ?? {};
    if (modbusCode !== undefined && !GATEWAY_EXCEPTIONS.includes(modbusCode)) throw new Refused(message);
    this.needsQuiet = true;
    throw new NoAnswer(modbusCode === undefined ? `a garbled reply (${message})` : message);
  }

  /** An RTU reply does not say which request it answers, so after a timeout the line must first fall quiet. */
  private async exchangeRtu(request: Buffer): Promise<Buffer> {
    const { gapMs, timeoutMs } = this.settings;
    const quietMs = this.needsQuiet ? Math.max(timeoutMs, gapMs) : gapMs;
    const latest = performance.now() + quietMs + timeoutMs * 2;
    while (await this.receiveUntil(this.activeAt + quietMs)) {
      if (performance.now() > latest) throw new NoAnswer('the line is never quiet');
    }
    this.needsQuiet = false;
    this.received = Buffer.alloc(0);
    await this.channel.write(request);
    const deadline = performance.now() + timeoutMs;
    while (this.received.length < rtuLength(this.received)) await this.awaitMore(deadline);
    return this.received.subarray(0, rtuLength(this.received));
  }

  /** A late reply is known by its transaction number, and passed over. */
  private async exchangeTcp(request: Buffer): Promise<Buffer> {
    const body = request.subarray(0, -2);
    const header = Buffer.alloc(TCP_HEADER);
    header.writeUInt16BE((this.transaction = (this.transaction + 1) & 0xffff));
    header.writeUInt16BE(body.length, 4);
    await this.channel.write(Buffer.concat([header, body]));
    const deadline = performance.now() + this.settings.timeoutMs;
    for (;;) {
      while (this.received.length < TCP_HEADER) await this.awaitMore(deadline);
      const length = TCP_HEADER + this.received.readUInt16BE(4);
      if (this.received.readUInt16BE(2) !== 0 || length > TCP_HEADER + LONGEST_FRAME) {
        this.received = Buffer.alloc(0);
        throw new NoAnswer('a reply that is not Modbus TCP');
      }
      while (this.received.length < length) await this.awaitMore(deadline);
      const frame = this.received.subarray(0, length);
      this.received = this.received.subarray(length);
      if (frame.readUInt16BE() === this.transaction) return withChecksum(frame.subarray(TCP_HEADER));
    }
  }

  private async awaitMore(deadline: number): Promise<void> {
    if (await this.receiveUntil(deadline)) return;
    this.needsQuiet = true;
    this.activeAt = performance.now();
    throw new NoAnswer(`no answer within ${this.settings.timeoutMs} ms`);
  }

  private async receiveUntil(deadline: number): Promise<boolean> {
    do {
      const bytes = await this.reader.within(deadline - performance.now());
      if (bytes) this.take(bytes);
      if (bytes) return true;
    } while (performance.now() < deadline);
    return false;
  }

  private take(bytes: Buffer): void {
    this.activeAt = performance.now();
    this.received = Buffer.concat([this.received, bytes]).subarray(-LONGEST_FRAME * 16);
  }
}
