import { isAbsolute, join } from 'node:path';

/** The device that `--link`, or `link` in the station file, names. */
export type Target =
  | { readonly kind: 'serial'; readonly path: string }
  | { readonly kind: 'tcp'; readonly host: string; readonly port: number }
  | { readonly kind: 'mqtt'; readonly url: string }
  | { readonly kind: 'sim'; readonly program: string };

export const TARGET_FORMS =
  'a serial port such as "/dev/ttyUSB0" or "COM3", "tcp:HOST:PORT", "mqtt://HOST:PORT" or "sim:PROGRAM"';

export const BROKER_URL = /^mqtts?:\/\/(?:\[[\da-f:]+\]|[\w.-]+)(?::[1-9]\d{0,4})?$/;

export const COM_PORT = /^com([1-9]\d*):?$/i;

/** A relative path may have been written on Windows. */
export function pathFrom(folder: string, path: string): string {
  return isAbsolute(path) ? path : join(folder, path.replaceAll('\\', '/'));
}

/** Paths are relative to `folder`. Gives `undefined` for text that has none of the `TARGET_FORMS`. */
export function parseTarget(text: string, folder: string): Target | undefined {
  if (text.includes('\0')) return undefined;
  const [, scheme, rest = ''] = /^([a-z]{2,}):(.*)$/is.exec(text) ?? [];
  switch (scheme?.toLowerCase()) {
    case undefined:
      return text ? { kind: 'serial', path: COM_PORT.test(text) ? text : pathFrom(folder, text) } : undefined;
    case 'sim':
      return rest ? { kind: 'sim', program: pathFrom(folder, rest) } : undefined;
    case 'mqtt':
    case 'mqtts':
      return BROKER_URL.test(text) ? { kind: 'mqtt', url: text } : undefined;
    case 'tcp': {
      const [, bracketed, plain, digits] = /^(?:\[([^\]]+)\]|([^:/\s]+)):(\d+)$/.exec(rest) ?? [];
      const host = bracketed ?? plain;
      const port = Number(digits);
      return host && port >= 1 && port <= 65535 ? { kind: 'tcp', host, port } : undefined;
    }
    default:
      return undefined;
  }
}
