/** Puts together the adapter that a route calls for. */
import { basename } from 'node:path';
import { type Adapter, LinkFailure, type Readings } from '../../adapters/adapter';
import { type Framing, onTheWire } from '../../adapters/codec';
import type { Drop } from '../../adapters/damage';
import { withDeadlines } from '../../adapters/deadlines';
import { withEchoWarning, withoutEcho } from '../../adapters/echo';
import { frameLineRules, framesAdapter } from '../../adapters/frames/device';
import { nmeaRules } from '../../adapters/frames/nmea';
import type { WedgeSettings } from '../../adapters/keys/wedge';
import type { LinkPolicy } from '../../adapters/link';
import { modbusAdapter } from '../../adapters/modbus/device';
import { mqttSource } from '../../adapters/mqtt/source';
import { processAdapter } from '../../adapters/process';
import { withRequestReply } from '../../adapters/request-reply';
import { choosePort, formatIdentity, listSerialPorts } from '../../adapters/serial/inventory';
import { serialAdapter } from '../../adapters/serial/port';
import { withStartupDiscard } from '../../adapters/startup-discard';
import { tcpAdapter, tcpName } from '../../adapters/tcp';
import { protocolOf } from '../../project/settings/frames';
import { pointsOf } from '../../project/settings/modbus';
import type { TrafficChunk } from '../../records/logs/traffic';
import type { Endpoint, Route } from './routes';

/** What adapters need from the station. */
export interface Surroundings {
  readonly log: (text: string) => void;
  readonly warn: (message: string) => void;
  readonly dropped: (drop: Drop) => void;
  readonly opening: (place: string) => void;
  readonly passed: (chunk: Omit<TrafficChunk, 'link'>) => void;
  readonly simulator: (program: string, encoding: string) => Adapter;
  readonly wedge: (settings: WedgeSettings) => Adapter;
}

export interface Wiring<Input = Buffer | Readings> {
  readonly adapter: Adapter<Input>;
  readonly policy: LinkPolicy;
  readonly framing: Framing;
}

/** A kind of device, with its defaults. */
interface Transport extends LinkPolicy {
  readonly name: string;
  readonly adapter: Adapter;
  readonly settleMs?: number;
  readonly sendTimeoutMs?: number;
}

const OPEN_TIMEOUT_MS = 5000;
const RETRY_MS = 2000;
const SEND_TIMEOUT_MS = 10_000;
const SERIAL_SETTLE_MS = 100;
const SERIAL_OUTPUT = 65_536;
const FAST_OUTPUT = 1_048_576;
const LARGEST_OUTPUT = 16 * FAST_OUTPUT;
/** The system reports room for more only when its buffer of about this many bits has nearly emptied. */
const BUFFERED_BITS = 50_000;

function brokerWiring(
  url: string,
  { mqtt, retryMs = RETRY_MS }: Route['options'],
  { opening, passed }: Surroundings,
): Wiring {
  opening(url);
  const trace = (direction: TrafficChunk['direction'], bytes: Buffer): void =>
    passed({ direction, bytes, encoding: 'utf-8' });
  const refuse = (cause: string) => () => Promise.reject(new LinkFailure(`${url} ${cause}`));
  const adapter = !mqtt
    ? refuse("needs the application's mqtt table in the station file, with station or points")
    : (mqtt.ca ?? mqtt.cert) !== undefined && !url.startsWith('mqtts:')
      ? refuse('has certificates, so it must start with mqtts://')
      : mqttSource({ ...mqtt, url, trace });
  return { adapter, framing: { encoding: 'utf-8' }, policy: { retryMs, outputLimit: FAST_OUTPUT } };
}

function transportOf(
  endpoint: Exclude<Endpoint, { kind: 'mqtt' }>,
  encoding: string,
  surroundings: Surroundings,
): Transport {
  switch (endpoint.kind) {
    case 'serial':
    case 'usb': {
      const find = async (): Promise<string> =>
        endpoint.kind === 'serial' ? endpoint.path : choosePort(endpoint.identity, await listSerialPorts());
      return {
        name: endpoint.kind === 'serial' ? endpoint.path : `the USB port ${formatIdentity(endpoint.identity)}`,
        adapter: serialAdapter(find, endpoint.characteristics, surroundings),
        retryMs: RETRY_MS,
        outputLimit: SERIAL_OUTPUT,
        settleMs: SERIAL_SETTLE_MS,
        sendTimeoutMs: SEND_TIMEOUT_MS + Math.round((BUFFERED_BITS * 1000) / endpoint.characteristics.baud),
      };
    }
    case 'tcp':
      return {
        name: tcpName(endpoint.host, endpoint.port),
        adapter: tcpAdapter(endpoint.host, endpoint.port),
        retryMs: RETRY_MS,
        outputLimit: FAST_OUTPUT,
        sendTimeoutMs: SEND_TIMEOUT_MS,
      };
    case 'local':
      return {
        name: basename(endpoint.command.program),
        adapter: processAdapter(endpoint.command, surroundings.log),
        retryMs: endpoint.restarts ? RETRY_MS : undefined,
        outputLimit: Math.min(Math.max(FAST_OUTPUT, endpoint.bufferSize ?? 0), LARGEST_OUTPUT),
      };
    case 'sim': {
      const adapter = surroundings.simulator(endpoint.program, encoding);
      return { name: basename(endpoint.program), adapter, outputLimit: FAST_OUTPUT };
    }
    case 'wedge':
      return { name: 'the scanner', adapter: surroundings.wedge(endpoint.settings), outputLimit: FAST_OUTPUT };
  }
}

/** On TCP, the station file may give the rate of the serial line behind a device server. */
function characterMsOf({ endpoint, options }: Route): number {
  const line = 'characteristics' in endpoint ? endpoint.characteristics : options;
  const { baud = Infinity, dataBits = 8, parity, stopBits = 1 } = line;
  return ((1 + dataBits + (parity === 'none' ? 0 : 1) + stopBits) * 1000) / baud;
}

/** The form of an application's text, unless that is the lines of Modbus or of frames. */
function textFraming({ endpoint, options }: Route, isWire: boolean, { dropped }: Surroundings): Framing {
  if (endpoint.kind === 'wedge') return { encoding: 'utf-8' };
  const lines = options.checksum && endpoint.kind !== 'sim' ? nmeaRules(dropped) : undefined;
  return { ...options, encoding: options.encoding ?? (isWire ? 'latin1' : 'utf-8'), lines };
}

/** A keypad's traffic is `bytes`, without lines. */
export function wire(route: Route, traffic: 'bytes', surroundings: Surroundings): Wiring<Buffer>;
export function wire(route: Route, traffic: 'text', surroundings: Surroundings): Wiring;
export function wire(route: Route, traffic: 'text' | 'bytes', surroundings: Surroundings): Wiring {
  const { endpoint, options } = route;
  if (endpoint.kind === 'mqtt') return brokerWiring(endpoint.url, options, surroundings);
  const isWire = ['serial', 'usb', 'tcp'].includes(endpoint.kind) || traffic === 'bytes';
  // A simulator stands for a binary device as the program sees it, in lines.
  const protocols = endpoint.kind === 'sim' || endpoint.kind === 'wedge' || traffic === 'bytes' ? undefined : options;
  const modbus = protocols?.modbus;
  const frames = protocols?.frames && protocolOf(protocols.frames);
  const isBinary = (modbus ?? frames) !== undefined;
  const framing: Framing = isBinary
    ? { encoding: 'utf-8', lines: frames && frameLineRules(frames) }
    : textFraming(route, isWire, surroundings);
  const transport = transportOf(endpoint, framing.encoding, surroundings);
  const { name, outputLimit } = transport;
  const { silenceMs = 0, sendTimeoutMs = transport.sendTimeoutMs ?? 0, replyTimeoutMs, requestMark = '' } = options;
  const { passed, warn, dropped } = surroundings;
  const trace = (direction: TrafficChunk['direction'], bytes: Buffer): void =>
    passed({ direction, bytes, encoding: isBinary ? 'latin1' : framing.encoding });
  surroundings.opening(name);
  const replyEnd = onTheWire(framing.receiveEnd ?? '\n', framing);
  const frameEnd = traffic === 'text' && !isBinary ? replyEnd.charCodeAt(replyEnd.length - 1) : undefined;
  // A simulator has nothing stale to drop, and its first words would be.
  const settleMs = endpoint.kind === 'sim' ? 0 : (options.settleMs ?? transport.settleMs ?? 0);

  const deadlines = { name, openTimeoutMs: OPEN_TIMEOUT_MS + settleMs, silenceMs, sendTimeoutMs, trace };
  const characterMs = characterMsOf(route);
  const echo = { name, isText: frameEnd !== undefined, characterMs, warn };
  let device = withStartupDiscard(transport.adapter, settleMs, frames?.stuffing?.delimiter ?? frameEnd);
  // The echo goes before the deadlines see it, as it must not pass for a sign of life. A simulator has none.
  if (options.echo && endpoint.kind !== 'sim') device = withoutEcho(device, echo);
  else if (options.echo === undefined && isWire && echo.isText) device = withEchoWarning(device, echo);
  const bytes = withDeadlines(device, deadlines);
  let adapter: Wiring['adapter'] = bytes;
  if (modbus) {
    adapter = modbusAdapter(bytes, {
      ...modbus,
      name,
      characterMs,
      framing: modbus.framing ?? (endpoint.kind === 'tcp' ? 'tcp' : 'rtu'),
      points: pointsOf(modbus),
      isEchoFree: options.echo !== undefined,
    });
  } else if (frames) {
    adapter = framesAdapter(bytes, { ...frames, characterMs, isEchoFree: options.echo !== undefined, dropped });
  } else if (replyTimeoutMs !== undefined) {
    const requestEnd = onTheWire(framing.sendEnd ?? '\n', framing);
    adapter = withRequestReply(bytes, {
      replyTimeoutMs,
      requestMark: onTheWire(requestMark, framing),
      requestEnd,
      replyEnd,
      warn,
    });
  }
  const retryMs = transport.retryMs === undefined ? undefined : (options.retryMs ?? transport.retryMs);
  return { adapter, framing, policy: { retryMs, outputLimit } };
}
