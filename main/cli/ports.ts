/** `esl ports`. */
import {
  formatIdentity,
  listSerialPorts,
  type PortEntry,
  portsMatching,
  type UsbIdentity,
} from '../adapters/serial/inventory';
import { printable } from '../language/escapes';
import { EXIT } from '../project/failure';

/** A serial number follows its adapter to any socket. Failing one of its own, the socket has to do. */
function stableIdentity(usb: UsbIdentity, ports: readonly PortEntry[]): UsbIdentity {
  const { vendor, product, serial, socket } = usb;
  const port = portsMatching({ vendor, product, socket }, ports).length > 1 ? usb.port : undefined;
  const bySerial = { vendor, product, serial, port };
  return serial !== undefined && portsMatching(bySerial, ports).length === 1
    ? bySerial
    : { vendor, product, socket, port };
}

/** The whole list is valid in a station file. */
export function describePorts(ports: readonly PortEntry[]): string {
  if (ports.length === 0) return '# No serial port was found. Plug in the adapter, and try again.\n';
  const entries = ports.map(({ path, description, usb }, index) => [
    `# ${[path, description, usb?.socket && `in socket ${usb.socket}`].filter(Boolean).join(', ')}`,
    `[ports.com${index + 1}]`,
    usb ? `usb = ${formatIdentity(stableIdentity(usb, ports))}` : `link = ${JSON.stringify(path)}`,
  ]);
  const advice = ['# Paste a table into the station file, under the name that the program gives its port.'];
  return [advice, ...entries].map((lines) => `${lines.map(printable).join('\n')}\n`).join('\n');
}

export async function listPorts(): Promise<number> {
  process.stdout.write(describePorts(await listSerialPorts()));
  return EXIT.done;
}
