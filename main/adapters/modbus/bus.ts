/**
 * Reads and writes coils and registers. modbus-serial makes the requests and reads the replies. Its own ports are not
 * used, so that Modbus gets the same choice of port, diagnoses and reconnection as every other link.
 */
import { EventEmitter } from 'node:events';
import type ModbusRTU from 'modbus-serial';
import { ignore } from '../../system/waiting';
import { PointFailure } from '../point-format';
import { type Line, NoAnswer } from './line';
import type { Span } from './points';
import { fitsRequest } from './replies';

/** The unit has answered, but not as asked. */
export class BadReply extends PointFailure {}

/** The unit has answered with an exception. */
export class Refused extends BadReply {
  constructor(
    message: string,
    readonly code: number,
  ) {
    super(message);
  }

  /** The unit is at work on something else, and has nothing against the request. */
  get isBusy(): boolean {
    return BUSY_EXCEPTIONS.includes(this.code);
  }
}

type Call = (done: (error: unknown) => void) => void;

const READ_CODES = { coil: 'writeFC1', discrete: 'writeFC2', holding: 'writeFC3', input: 'writeFC4' } as const;
const ILLEGAL_FUNCTION = 1;
const BUSY_EXCEPTIONS = [5, 6];
/** The exceptions by which a gateway says that the unit behind it is not there. */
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

/** Every method rejects with `NoAnswer` or `BadReply`, or with the link's own failure. */
export class Bus {
  private readonly port = new FramePort();
  private readonly client: ModbusRTU;
  /** The units and tables that have shown that they take only the functions for several values. */
  private readonly withoutSingleWrite = new Set<string>();

  constructor(
    Client: typeof ModbusRTU,
    private readonly line: Line,
    private readonly writesMultiple: boolean,
  ) {
    this.client = new Client(this.port);
    this.client.open(ignore);
  }

  /** Gives the reply's data. */
  async read({ unit, table, address, count }: Span): Promise<Buffer> {
    const reply = await this.request((done) => this.client[READ_CODES[table]](unit, address, count, done));
    return reply.subarray(3, -2);
  }

  /** Takes a coil's state, or the bytes of registers. */
  async write(span: Span, data: boolean | Buffer): Promise<void> {
    const kind = `${span.unit} ${span.table}`;
    if (span.count === 1 && !this.writesMultiple && !this.withoutSingleWrite.has(kind)) {
      try {
        await this.writeSingle(span, data);
        return;
      } catch (thrown) {
        if (!(thrown instanceof Refused && thrown.code === ILLEGAL_FUNCTION)) throw thrown;
      }
      await this.writeMultiple(span, data);
      this.withoutSingleWrite.add(kind);
    } else await this.writeMultiple(span, data);
  }

  private writeSingle({ unit, address }: Span, data: boolean | Buffer): Promise<Buffer> {
    return this.request((done) => {
      if (typeof data === 'boolean') this.client.writeFC5(unit, address, data, done);
      else this.client.writeFC6(unit, address, data.readUInt16BE(), done);
    });
  }

  private writeMultiple({ unit, address, count }: Span, data: boolean | Buffer): Promise<Buffer> {
    return this.request((done) => {
      if (typeof data === 'boolean') this.client.writeFC15(unit, address, [data], done);
      else {
        const words = Array.from({ length: count }, (_, index) => data.readUInt16BE(index * 2));
        this.client.writeFC16(unit, address, words, done);
      }
    });
  }

  private async request(call: Call): Promise<Buffer> {
    const outcome: { error?: (Error & { modbusCode?: number }) | null } = {};
    call((error) => (outcome.error = error as Error | null));
    const { request } = this.port;
    const reply = await this.line.exchange(request);
    this.port.emit('data', reply);
    const { error } = outcome;
    if (error === null && fitsRequest(reply, request)) return reply;
    if (error?.modbusCode !== undefined) {
      const { message, modbusCode } = error;
      throw GATEWAY_EXCEPTIONS.includes(modbusCode) ? new NoAnswer(message) : new Refused(message, modbusCode);
    }
    this.line.distrust(request);
    throw new BadReply('a bad reply, which does not fit its request');
  }
}
