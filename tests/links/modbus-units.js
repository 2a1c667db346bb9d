// Modbus units that a test can give any quirk, at the far end of a pty or a socket.
import { eventually } from '../support/eventually.js';
import { Pty, TcpServer } from './far-ends.js';
import { runEcho } from './running.js';

export const modbus = (settings, pollMs = 30) =>
  `settle_ms = 0\n[applications.Device.modbus]\npoll_ms = ${pollMs}\n${settings}`;
/** The lines that the echo program has had. */
export const readings = (panel) => panel.lines().flatMap((line) => /^got (.*)/.exec(line)?.[1] ?? []);
export const values = (panel) => readings(panel).filter((line) => !line.startsWith('error'));

export function withCrc(bytes) {
  let crc = 0xffff;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >> 1) ^ 0xa001 : crc >> 1;
  }
  return Buffer.from([...bytes, crc & 0xff, crc >> 8]);
}

export class Units {
  /** By address, for every unit and table. */
  memory = {};
  requests = [];
  /** May give an exception's number, the reply's bytes from the function on, or 'silence'. */
  quirk = () => undefined;
  /** Puts a reply on the line. */
  transmit = (frame) => this.say(frame);
  /** Whether the line sends back all that the panel sends. */
  echoes = false;
  #pending = Buffer.alloc(0);

  constructor(framing) {
    this.framing = framing;
    this.far = framing === 'rtu' ? new Pty() : new TcpServer();
    this.far.onBytes = (bytes) => this.#hear(bytes);
  }

  static async plug(framing, features) {
    const units = Object.assign(new Units(framing), features);
    await units.far.plug();
    return units;
  }

  /** The echo program, once the link is up. `device` holds keys of the application's own table. */
  async run(settings, { device = '', pollMs, ...options } = {}) {
    const panel = await runEcho(this.far, `${device}\n${modbus(settings, pollMs)}`, options);
    await eventually(() => panel.station.links()[0].isConnected);
    return panel;
  }

  say(bytes) {
    this.far.say(Buffer.from(bytes).toString('latin1'));
  }

  get writes() {
    return this.requests.filter(({ code }) => code > 4);
  }

  /** Waits for so many more requests. */
  async asked(count) {
    const goal = this.requests.length + count;
    await eventually(() => this.requests.length >= goal);
  }

  #hear(bytes) {
    if (this.echoes) this.say(bytes);
    this.#pending = Buffer.concat([this.#pending, bytes]);
    while (this.#pending.length >= 8) {
      const pending = this.#pending;
      const length = this.framing === 'tcp' ? 6 + pending.readUInt16BE(4) : pending[1] >= 15 ? 9 + pending[6] : 8;
      if (pending.length < length) return;
      this.#pending = pending.subarray(length);
      this.#answer(pending.subarray(0, length));
    }
  }

  #answer(frame) {
    const body = this.framing === 'tcp' ? frame.subarray(6) : frame;
    const [unit, code] = body;
    const request = { unit, code, address: body.readUInt16BE(2), count: body.readUInt16BE(4), time: performance.now() };
    this.requests.push(request);
    const special = this.quirk(request);
    if (special === 'silence') return;
    const reply = [
      unit,
      ...(typeof special === 'number' ? [code | 0x80, special] : (special ?? this.#serve(request, body))),
    ];
    this.transmit(this.framing === 'tcp' ? [...frame.subarray(0, 5), reply.length, ...reply] : withCrc(reply), request);
  }

  #serve({ code, address, count }, body) {
    const { memory } = this;
    if (code <= 4) {
      const words = Array.from({ length: count }, (_, index) => memory[address + index] ?? 0);
      const packed = (_, byte) => words.slice(byte * 8, byte * 8 + 8).reduce((sum, on, bit) => sum | (on << bit), 0);
      const data =
        code > 2
          ? words.flatMap((word) => [word >> 8, word & 0xff])
          : Array.from({ length: Math.ceil(count / 8) }, packed);
      return [code, data.length, ...data];
    }
    if (code === 5) memory[address] = Number(count === 0xff00);
    else if (code === 6) memory[address] = count;
    else if (code === 15) memory[address] = body[7];
    else for (let index = 0; index < count; index++) memory[address + index] = body.readUInt16BE(7 + index * 2);
    return body.subarray(1, 6);
  }
}
