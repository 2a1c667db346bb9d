/** Decides which device an application reaches, and how. */
import { LinkFailure } from '../../adapters/adapter';
import type { Command } from '../../adapters/process';
import { type Characteristics, parseCharacteristics, withDefaults } from '../../adapters/serial/characteristics';
import type { UsbIdentity } from '../../adapters/serial/inventory';
import type { Settings } from '../../project/settings';
import { ownTable, portTable } from '../../project/settings/device-tables';
import { filesOfAccess } from '../../project/settings/mqtt';
import type { DeviceTable } from '../../project/settings/schema';
import { COM_PORT, parseTarget, type Target } from '../../project/settings/targets';
import type { StartRequest } from '../../runtime/host';
import { allowedCommand, stationCommand } from './local-programs';

type Destination =
  | Target
  | { readonly kind: 'usb'; readonly identity: UsbIdentity }
  | { readonly kind: 'local'; readonly command: Command; readonly restarts: boolean; readonly bufferSize?: number }
  | { readonly kind: 'wedge'; readonly settings: NonNullable<DeviceTable['wedge']> };

export type Endpoint =
  | Exclude<Destination, { kind: 'serial' | 'usb' }>
  | (Extract<Destination, { kind: 'serial' | 'usb' }> & { readonly characteristics: Characteristics });

/** Plain data, so that two routes can be compared. */
export interface Route {
  readonly endpoint: Endpoint;
  readonly options: DeviceTable;
}

const MODBUS_LINE: Partial<Characteristics> = { baud: 19200, dataBits: 8, parity: 'even' };
const FRAMES_LINE: Partial<Characteristics> = { dataBits: 8, parity: 'none' };
const NMEA_LINE: Partial<Characteristics> = { baud: 4800, parity: 'none', flow: 'none' };
const KEYPAD_LINE: Partial<Characteristics> = { parity: 'none', flow: 'none' };

function destinationOf(table: DeviceTable | undefined, settings: Settings): Destination | undefined {
  if (table?.usb) return { kind: 'usb', identity: table.usb };
  if (table?.run) return { kind: 'local', command: stationCommand(table.run, settings), restarts: true };
  if (table?.wedge) return { kind: 'wedge', settings: table.wedge };
  return table?.link === undefined ? undefined : parseTarget(table.link, settings.stationFolder);
}

/** A port that the station file does not bind is the machine's own port of that number. */
function devicePath(path: string): string {
  const [, number] = COM_PORT.exec(path) ?? [];
  if (number === undefined) return path;
  return process.platform === 'win32' ? `COM${number}` : `/dev/ttyS${Number(number) - 1}`;
}

function usesSockets({ configuration }: Settings): boolean {
  return /socket/i.test(configuration.get('REMOTEDLL') ?? '');
}

function socketDestination(host: string, characteristics: string): Destination {
  const items = characteristics.split(/\s+/).filter((item) => !/^(tcp)?$/i.test(item));
  const wrong = items.find((item) => !/^\d+$/.test(item));
  const target = parseTarget(`tcp:${host.includes(':') ? `[${host}]` : host}:${items.at(-1) ?? ''}`, '.');
  if (target && wrong === undefined) return target;
  throw new LinkFailure(`a socket needs a host and a TCP port from 1 to 65535, not "${host}" and "${items.join(' ')}"`);
}

function localDestination(name: string, parameters: string, settings: Settings): Destination {
  const [option = '', size] = /^\s*-m\s*(\d+)(?:\s+|$)/.exec(parameters) ?? [];
  const command = allowedCommand(name, parameters.slice(option.length), settings);
  return { kind: 'local', command, restarts: false, bufferSize: size === undefined ? undefined : Number(size) };
}

/** What the statement says, when the station binds neither the application nor the port. */
function statedDestination(
  request: StartRequest,
  name: string,
  characteristics: string,
  settings: Settings,
): Destination {
  if (request.place === 'local') return localDestination(name, request.options, settings);
  if (usesSockets(settings) && !/^(tcp|sim):/i.test(name)) return socketDestination(name, characteristics);
  const target = parseTarget(name, settings.folders.base);
  // A simulator may use the files beside it, so only the installer's token may name one.
  if (target && (target.kind !== 'sim' || name !== request.target.trim())) return target;
  throw new LinkFailure(`"${name}" is neither a serial port nor tcp:HOST:PORT`);
}

function finish(destination: Destination, options: DeviceTable, line: () => Partial<Characteristics>): Route {
  if (destination.kind !== 'serial' && destination.kind !== 'usb') return { endpoint: destination, options };
  // XON and XOFF are ordinary bytes in a frame.
  const binary = options.modbus ? MODBUS_LINE : options.frames && FRAMES_LINE;
  const given = binary
    ? { ...binary, ...line(), flow: 'none' as const }
    : { ...(options.checksum && NMEA_LINE), ...line() };
  const characteristics = withDefaults({ ...given, ...options });
  const endpoint = {
    ...destination,
    ...(destination.kind === 'serial' && { path: devicePath(destination.path) }),
    characteristics,
  };
  return { endpoint, options };
}

/** The destination that the command line or the station file gives an application, whatever its program says. */
function binding(application: string, settings: Settings): Destination | undefined {
  return settings.links.get(application) ?? destinationOf(ownTable(application, settings.station), settings);
}

export function isBound(application: string, settings: Settings): boolean {
  return binding(application, settings) !== undefined;
}

/**
 * Later sources win: `REMOTE=`, the statement, the port's table, the application's table, `--link`. There is no
 * request for a bound application that its program has not started. Throws `LinkFailure`.
 */
export function routeOf(application: string, request: StartRequest | undefined, settings: Settings): Route {
  const { configuration } = settings;
  const bound = binding(application, settings);
  const written = request?.target.trim() ?? '';
  const name = configuration.get(written.toUpperCase()) ?? written;
  const alias =
    bound?.kind === 'serial' && COM_PORT.test(bound.path) ? portTable(bound.path, settings.station) : undefined;
  const port = alias ?? portTable(written, settings.station) ?? portTable(name, settings.station);
  const characteristics = `${configuration.get('REMOTE') ?? ''} ${request?.place === 'remote' ? request.options : ''}`;
  const destination =
    destinationOf(alias, settings) ??
    bound ??
    destinationOf(port, settings) ??
    (request && statedDestination(request, name, characteristics, settings));
  if (!destination) throw new LinkFailure('it is not bound to a device');
  const options = { ...port, ...ownTable(application, settings.station) };
  if (options.mqtt) options.mqtt = { ...options.mqtt, ...filesOfAccess(options.mqtt, settings.stationFolder) };
  return finish(destination, options, () => (usesSockets(settings) ? {} : parseCharacteristics(characteristics)));
}

export function keypadRoute(keypad: DeviceTable, settings: Settings): Route {
  const port = portTable(keypad.link, settings.station);
  const destination = destinationOf(port, settings) ?? destinationOf(keypad, settings);
  if (!destination) throw new LinkFailure('it is not bound to a device');
  return finish(destination, { ...port, ...keypad }, () => KEYPAD_LINE);
}

/** Every program that may come to play an instrument. */
export function simulatorsOf(settings: Settings): string[] {
  const { station, links } = settings;
  const applications = [...links.keys(), ...Object.keys(station.applications)].map((name) => binding(name, settings));
  const others = Object.values({ ...station.ports, ...station.keypads }).map((table) => destinationOf(table, settings));
  return [...applications, ...others].flatMap((destination) =>
    destination?.kind === 'sim' ? [destination.program] : [],
  );
}
