/** Fills the serialport library's gaps on Linux and macOS. */
import { execFile, type ExecFileException } from 'node:child_process';
import { type BigIntStats, readSync, statSync, writeSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { codeOf, orUndefined } from '../../system/causes';
import { closedFailure, LinkFailure } from '../adapter';
import { type Characteristics, XOFF, XON } from './characteristics';
import { busyPort, missingPort, notAPort, openFailure } from './failures';
import { programName } from './sharers';

type Readiness = 'readable' | 'writable';

export interface PosixPort {
  readonly fd: number | null;
  readonly poller: {
    once(event: Readiness, listener: (error: Error | null) => void): unknown;
    listenerCount(event: Readiness): number;
    poll(events: number): void;
  };
}

const READABLE = 1;
const WRITABLE = 2;
const STTY_TIMEOUT_MS = 2000;

/**
 * Replaces the library's reading and writing, which spins for ever on a port that has been hung up, stops reading
 * while a write is held up, and may use a descriptor on another thread after it has been closed and given out again.
 */
export class PosixTransfer {
  /** `missed` hears that input had come but was gone, which is a sign of another reader. */
  constructor(
    private readonly port: PosixPort,
    private readonly missed: () => void,
  ) {}

  /** Gives 0 if the port has been hung up. */
  async read(buffer: Buffer): Promise<number> {
    await this.ready('readable');
    return this.attempt('readable', (fd) => readSync(fd, buffer));
  }

  async write(bytes: Buffer): Promise<void> {
    for (let done = 0; done < bytes.length;) done += await this.attempt('writable', (fd) => writeSync(fd, bytes, done));
  }

  private async attempt(readiness: Readiness, transfer: (fd: number) => number): Promise<number> {
    for (;;) {
      if (this.port.fd === null) throw closedFailure();
      try {
        return transfer(this.port.fd);
      } catch (error) {
        if (codeOf(error) !== 'EAGAIN' && codeOf(error) !== 'EINTR') throw error;
      }
      if (readiness === 'readable') this.missed();
      await this.ready(readiness);
    }
  }

  private ready(readiness: Readiness): Promise<void> {
    const { fd, poller } = this.port;
    if (fd === null) return Promise.reject(closedFailure());
    return new Promise((resolve, reject) => {
      poller.once(readiness, (error) => (error ? reject(error) : resolve()));
      // Asking for one event cancels the request for the other.
      if (poller.listenerCount('readable') && poller.listenerCount('writable')) poller.poll(READABLE | WRITABLE);
    });
  }
}

/** A device's identity, which changes if `path` disappears or comes to mean another device. */
export function identityOf(path: string): string | undefined {
  const status = orUndefined(() => statSync(path, { bigint: true }));
  return status && `${status.ino} ${status.rdev}`;
}

/** Linux lists each lock with its process, and its file as MAJOR:MINOR:INODE. */
async function lockHolder({ dev, ino }: BigIntStats): Promise<string | undefined> {
  const hex = (value: bigint): string => value.toString(16).padStart(2, '0');
  const file = `${hex((dev >> 8n) & 0xfffn)}:${hex((dev & 0xffn) | ((dev >> 12n) & 0xfff00n))}:${ino}`;
  const locks = await readFile('/proc/locks', 'utf8').catch(() => '');
  const [, pid] = new RegExp(`FLOCK +\\w+ +\\w+ +(\\d+) +${file} `).exec(locks) ?? [];
  if (pid === undefined) return undefined;
  return Number(pid) === process.pid ? 'another link of this panel' : programName(pid);
}

/** The library changes a port's settings before it tries the lock, which would upset the program that holds it. */
export async function checkAvailable(path: string): Promise<void> {
  let status;
  try {
    status = statSync(path, { bigint: true });
  } catch (error) {
    throw codeOf(error) === 'ENOENT' ? missingPort(path) : await openFailure(path, error);
  }
  if (!status.isCharacterDevice()) throw notAPort(path);
  const holder = await lockHolder(status);
  if (holder) throw busyPort(path, holder);
}

/**
 * Sets what the library cannot: mark or space parity, the check of parity, the flow control characters, and that DTR
 * stays up at closing. A port keeps them when it is closed, so the usual values are set too. Tells whether the port
 * now marks parity errors.
 */
export async function finishSetUp(path: string, wanted: Characteristics): Promise<boolean> {
  const { parity, xonChar, xoffChar, dtr } = wanted;
  const isLinux = process.platform === 'linux';
  const isFixed = parity === 'mark' || parity === 'space';
  const settings = ['start', `0x${xonChar.toString(16)}`, 'stop', `0x${xoffChar.toString(16)}`];
  if (isLinux || isFixed) settings.push(isFixed ? 'cmspar' : '-cmspar');
  // Ignoring a damaged character, as the library would, turns 125 into 15.
  if (parity !== 'none') settings.push('inpck', '-ignpar', 'parmrk');
  if (dtr === true) settings.push('-hupcl');
  try {
    await promisify(execFile)('stty', [isLinux ? '-F' : '-f', path, ...settings], { timeout: STTY_TIMEOUT_MS });
    return parity !== 'none';
  } catch (error) {
    // A stty that was stopped may have set the port to mark errors, or not.
    if ((error as ExecFileException).killed) throw new LinkFailure(`${path} did not take its settings in time`);
    if (isFixed) throw new LinkFailure(`${path} cannot be set to ${parity} parity`);
    if (xonChar !== XON || xoffChar !== XOFF)
      throw new LinkFailure(`${path} cannot be given other XON/XOFF characters`);
    return false;
  }
}
