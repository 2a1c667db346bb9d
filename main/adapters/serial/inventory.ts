/** The machine's serial ports, and the USB identities that tell them apart when their names change. */
import { readdir, readFile, realpath } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { LinkFailure } from '../adapter';
import { serialBinding } from './library';

export interface UsbIdentity {
  readonly vendor?: string;
  readonly product?: string;
  readonly serial?: string;
  /** Where the adapter is plugged in. */
  readonly socket?: string;
  /** Which of the ports that share one USB interface, from 0. Only Linux tells. */
  readonly port?: number;
}

export interface PortEntry {
  readonly path: string;
  readonly description?: string;
  readonly usb?: UsbIdentity;
}

async function attribute(folder: string, name: string): Promise<string | undefined> {
  return (await readFile(join(folder, name), 'utf8').catch(() => '')).trim() || undefined;
}

async function describeLinuxPort(tty: string, path: string): Promise<PortEntry[]> {
  const device = await realpath(join(tty, 'device')).catch(() => undefined);
  // Consoles have no device, and the driver of built-in ports lists many that are not fitted.
  if (device === undefined || (await attribute(tty, 'type')) === '0') return [];
  for (let below = device; dirname(below) !== below; below = dirname(below)) {
    const names = ['idVendor', 'idProduct', 'serial', 'manufacturer', 'product'];
    const [vendor, product, serial, ...words] = await Promise.all(names.map((name) => attribute(dirname(below), name)));
    if (vendor === undefined) continue;
    const description = words.filter(Boolean).join(' ') || undefined;
    const port = Number((await attribute(device, 'port_number')) ?? 0);
    return [{ path, description, usb: { vendor, product, serial, socket: basename(below), port } }];
  }
  return [{ path }];
}

/** Reads sysfs, as the serialport library needs udev for this and leaves out the socket. */
export async function listLinuxPorts(sys = '/sys', dev = '/dev'): Promise<PortEntry[]> {
  const ttys = join(sys, 'class', 'tty');
  const names = await readdir(ttys).catch(() => []);
  names.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  return (await Promise.all(names.map((name) => describeLinuxPort(join(ttys, name), join(dev, name))))).flat();
}

export async function listSerialPorts(): Promise<PortEntry[]> {
  if (process.platform === 'linux') return listLinuxPorts();
  const ports = await (await serialBinding()).list();
  return ports.map(({ path, manufacturer, vendorId, productId, serialNumber, locationId }) => ({
    path,
    description: manufacturer,
    usb: vendorId ? { vendor: vendorId, product: productId, serial: serialNumber, socket: locationId } : undefined,
  }));
}

/** In the station file's syntax, so that an installer can copy the identity. */
export function formatIdentity(identity: UsbIdentity): string {
  const given = Object.entries(identity).filter(([, value]) => value !== undefined);
  return `{ ${given.map(([key, value]) => `${key} = ${JSON.stringify(value)}`).join(', ')} }`;
}

export function portsMatching(wanted: UsbIdentity, ports: readonly PortEntry[]): PortEntry[] {
  const agrees = (usb: UsbIdentity, key: keyof UsbIdentity): boolean => {
    const want = wanted[key]?.toString().toLowerCase();
    const has = usb[key]?.toString().toLowerCase();
    // On Linux a socket ends in the number of the interface within its adapter, which may be left out.
    return want === undefined || want === has || (key === 'socket' && want === has?.split(':')[0]);
  };
  const keys = ['vendor', 'product', 'serial', 'socket', 'port'] as const;
  return ports.filter(({ usb }) => usb && keys.every((key) => agrees(usb, key)));
}

/** Throws `LinkFailure` unless exactly one port matches: a guess could send a command to the wrong machine. */
export function choosePort(wanted: UsbIdentity, ports: readonly PortEntry[]): string {
  const paths = portsMatching(wanted, ports).map(({ path }) => path);
  const [path] = paths;
  if (path === undefined) {
    throw new LinkFailure(`no USB serial port matches ${formatIdentity(wanted)}`, {
      remedy: 'plug it in, or see "esl ports" for those that are there',
    });
  }
  if (paths.length === 1) return path;
  throw new LinkFailure(`${paths.join(' and ')} each match ${formatIdentity(wanted)}`, {
    remedy: 'add the serial, socket or port that "esl ports" shows',
  });
}
