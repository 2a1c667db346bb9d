/** A real serial port. */
import { ignore, settlesWithin } from '../../system/waiting';
import { type Adapter, type Channel, LinkFailure } from '../adapter';
import { DAMAGED_BYTE, type Drop } from '../damage';
import { type Characteristics, XOFF, XON } from './characteristics';
import { openFailure } from './failures';
import { type Port, serialBinding } from './library';
import { ParityMarks } from './parity';
import { checkAvailable, finishSetUp, identityOf, type PosixPort, PosixTransfer } from './posix';
import { SharerWatch } from './sharers';

export interface PortEvents {
  readonly warn: (message: string) => void;
  readonly dropped: (drop: Drop) => void;
}

type Transfer = Pick<PosixTransfer, 'read' | 'write'>;

const IS_POSIX = process.platform !== 'win32';
const PRESENCE_MS = 1000;
const DRAIN_MS = 1000;
const READ_BYTES = 4096;
const PARITY_ERROR: Drop = {
  bytes: 1,
  damage: 'a character failed its parity check; check baud, parity and the cable',
};

/** With `finishSetUp`, odd parity becomes mark and even becomes space. */
const POSIX_PARITY = { none: 'none', even: 'even', odd: 'odd', mark: 'odd', space: 'even' } as const;

function libraryTransfer(port: Port): Transfer {
  return {
    read: async (buffer) => (await port.read(buffer, 0, buffer.length)).bytesRead,
    write: (bytes) => port.write(bytes),
  };
}

class SerialChannel implements Channel {
  /** Set if the port marks parity errors. */
  marks?: ParityMarks;
  readonly sharers: SharerWatch;
  /** What is left of the last chunk, if that held parity errors. */
  private pieces: Buffer[] = [];
  private readonly buffer = Buffer.alloc(READ_BYTES);
  private readonly transfer: Transfer;
  private readonly presence: NodeJS.Timeout;
  private closing?: Promise<void>;

  constructor(
    private readonly path: string,
    private readonly port: Port,
    private readonly events: PortEvents,
  ) {
    this.sharers = new SharerWatch(path, events.warn);
    this.transfer = IS_POSIX
      ? new PosixTransfer(port as Port & PosixPort, () => this.sharers.lookSoon())
      : libraryTransfer(port);
    // Some drivers say nothing of a pulled adapter until the next write.
    const identity = IS_POSIX ? identityOf(path) : undefined;
    const pulled = (): void => void this.close('discard');
    this.presence = setInterval(() => {
      if (!IS_POSIX) port.get().catch(pulled);
      else if (identityOf(path) !== identity) pulled();
    }, PRESENCE_MS);
  }

  async read(): Promise<Buffer> {
    while (this.pieces.length === 0) {
      const length = await this.transfer.read(this.buffer).catch(() => 0);
      if (length === 0) throw this.unplugged();
      const chunk = Buffer.from(this.buffer.subarray(0, length));
      this.pieces = this.marks?.split(chunk) ?? [chunk];
    }
    if (this.pieces[0] === DAMAGED_BYTE) this.events.dropped(PARITY_ERROR);
    return this.pieces.shift()!;
  }

  write(bytes: Buffer): Promise<void> {
    return this.transfer.write(bytes).catch(() => Promise.reject(this.unplugged()));
  }

  close(manner: 'flush' | 'discard'): Promise<void> {
    clearInterval(this.presence);
    this.sharers.stop();
    return (this.closing ??= this.release(manner));
  }

  private async release(manner: 'flush' | 'discard'): Promise<void> {
    const drained = manner === 'flush' && (await settlesWithin(DRAIN_MS, this.port.drain()));
    // Closing would otherwise wait half a minute for a device that has said "stop".
    if (!drained) await this.port.flush().catch(ignore);
    await this.port.close().catch(ignore);
  }

  private unplugged(): LinkFailure {
    return new LinkFailure(`${this.path} was unplugged`, { remedy: 'plug it in again' });
  }
}

async function openPort(path: string, wanted: Characteristics): Promise<Port> {
  const { baud, dataBits, parity, stopBits, flow, xonChar, xoffChar } = wanted;
  if (IS_POSIX) await checkAvailable(path);
  else if (xonChar !== XON || xoffChar !== XOFF)
    throw new LinkFailure('xonchar and xoffchar are not supported on Windows');
  const binding = await serialBinding();
  const isXonXoff = flow === 'xon-xoff';
  const flowOptions = { xon: isXonXoff, xoff: isXonXoff, rtscts: flow === 'rts-cts' };
  // Linux raises DTR at every opening. DTR is lowered at closing unless the station file sets `dtr` to true.
  const hupcl = IS_POSIX ? wanted.dtr !== true : wanted.dtr !== false;
  const format = { baudRate: baud, dataBits, stopBits, parity: IS_POSIX ? POSIX_PARITY[parity] : parity };
  try {
    return await binding.open({ path, hupcl, ...format, ...flowOptions });
  } catch (error) {
    throw await openFailure(path, error);
  }
}

/** `find` gives the port's path, which may differ each time that it is opened. */
export function serialAdapter(
  find: () => Promise<string> | string,
  wanted: Characteristics,
  events: PortEvents = { warn: ignore, dropped: ignore },
): Adapter {
  return async () => {
    const path = await find();
    const port = await openPort(path, wanted);
    const channel = new SerialChannel(path, port, events);
    try {
      const { dtr, rts, parity, flow } = wanted;
      // On Windows the library opens a port with RTS low, unless the handshake drives it.
      const setsLines = (dtr ?? rts) !== undefined || (!IS_POSIX && flow !== 'rts-cts');
      // Pseudo-terminals and some adapters have no such lines.
      if (setsLines) await port.set({ dtr: dtr ?? true, rts: rts ?? true }).catch(ignore);
      if (!IS_POSIX) return channel;
      if (await finishSetUp(path, wanted)) {
        // In what has come so far an FF is not doubled, and would pass for a mark.
        await port.flush().catch(ignore);
        channel.marks = new ParityMarks();
      } else if (parity !== 'none') events.warn(`parity is not checked on ${path}, as stty could not set it up`);
      channel.sharers.lookSoon();
      return channel;
    } catch (thrown) {
      await channel.close('discard');
      throw thrown;
    }
  };
}
