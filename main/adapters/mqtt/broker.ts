/** One connection to an MQTT broker. It keeps no queue and does not reconnect, so nothing old is ever sent by it. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Socket } from 'node:net';
import { join } from 'node:path';
import type * as Mqtt from 'mqtt';
import { causeOf, codeOf } from '../../system/causes';
import { ignore, settlesWithin } from '../../system/waiting';
import { closedFailure, LinkFailure } from '../adapter';

/** Paths are absolute. */
export interface BrokerSettings {
  readonly url: string;
  readonly protocol?: '5' | '3.1.1';
  readonly username?: string;
  readonly passwordFile?: string;
  readonly ca?: string;
  readonly cert?: string;
  readonly key?: string;
}

export interface Arrival {
  readonly topic: string;
  readonly text: string;
  readonly isRetained: boolean;
}

interface Session {
  readonly clientId: string;
  readonly will?: { readonly topic: string; readonly payload: string };
  readonly arrived: (arrival: Arrival) => void;
}

const CONNECT_MS = 5000;
const KEEPALIVE_SECONDS = 10;
const LONGEST_PAYLOAD = 65_536;
/** The library is a file of its own, so that a panel without a broker never reads it. */
const LIBRARY = __filename.endsWith('.ts') ? 'mqtt' : join(__dirname, 'mqtt.js');

const LOGIN = ['refused the login', 'check username and password_file'] as const;
/** By the code of a system error, or of a refusal in either version of MQTT. */
const CURES: readonly (readonly [code: RegExp, cause: string, remedy: string])[] = [
  [/^(4|5|134|135)$/, ...LOGIN],
  [/^(1|132)$/, 'does not speak MQTT 5', 'set protocol = "3.1.1"'],
  [/^142$/, 'has another client of this name', 'give each station a name of its own'],
  [/^ECONNREFUSED$/, 'refused the connection', 'check that the broker runs and listens on that port'],
  [/^(ENOTFOUND|EAI_AGAIN)$/, 'is not a known host', 'check its name'],
  [/ALTNAME/, 'has a certificate for another name', 'use the name that is in it'],
  [
    /^CERT_(HAS_EXPIRED|NOT_YET_VALID)$/,
    'has a certificate that is out of date',
    "renew it, or set this machine's clock",
  ],
  [
    /SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)/,
    'has a certificate that is not trusted',
    'set ca to the file of the authority that signed it',
  ],
  [
    /ALERT.*(CERTIFICATE|UNKNOWN_CA|HANDSHAKE)/,
    "refused this station's certificate",
    'set cert and key to files that its authority signed',
  ],
  [
    /OSSL|PEM/,
    'cannot be reached with these files',
    'ca, cert and key must be in PEM, and the key must be that of cert',
  ],
];

function failureOf({ url }: BrokerSettings, thrown: unknown, isOpen: boolean): LinkFailure {
  const [, cause, remedy] =
    CURES.find(([code]) => code.test(String(codeOf(thrown) ?? (thrown as { code?: number } | undefined)?.code))) ?? [];
  if (cause) return new LinkFailure(`${url} ${cause}`, { remedy });
  if (isOpen) return new LinkFailure(`${url} was lost`);
  const detail = thrown === undefined ? '' : `: ${causeOf(thrown)}`;
  return new LinkFailure(`${url} did not accept the connection${detail}`, {
    remedy: 'check whether that port wants mqtt:// or mqtts://, or cert and key',
  });
}

function contentOf(what: string, path: string | undefined): Buffer | undefined {
  try {
    return path === undefined ? undefined : readFileSync(path);
  } catch (thrown) {
    throw new LinkFailure(`cannot read ${what}: ${causeOf(thrown)}`);
  }
}

export class Broker {
  /** Rejects, with a `LinkFailure`, when the connection has ended. */
  readonly lost: Promise<never>;
  private readonly waiting = new Set<(failure: LinkFailure) => void>();
  private failure?: LinkFailure;

  private constructor(
    private readonly client: Mqtt.MqttClient,
    private readonly settings: BrokerSettings,
  ) {
    let isOpen = false;
    const end = (thrown?: unknown): void => this.end(failureOf(settings, thrown, isOpen));
    client
      .on('connect', () => (isOpen = true))
      .on('error', end)
      .on('close', end);
    client.on('disconnect', ({ reasonCode }) => end({ code: reasonCode }));
    // The library hides those errors of TLS that have no system code.
    (client.stream as Socket).setMaxListeners(0).prependListener('error', end).setNoDelay(true);
    this.lost = this.until(ignore);
    this.lost.catch(ignore);
  }

  /** Rejects with a `LinkFailure`. */
  static async open(
    settings: BrokerSettings,
    { clientId, will, arrived }: Session,
    signal: AbortSignal,
  ): Promise<Broker> {
    const { connect } = createRequire(__filename)(LIBRARY) as typeof Mqtt;
    const options: Mqtt.IClientOptions = {
      clientId,
      will: will && { ...will, qos: 1, retain: true },
      protocolVersion: settings.protocol === '3.1.1' ? 4 : 5,
      username: settings.username,
      password: contentOf('password_file', settings.passwordFile)
        ?.toString()
        .replace(/\r?\n$/, ''),
      ca: contentOf('ca', settings.ca),
      cert: contentOf('cert', settings.cert),
      key: contentOf('key', settings.key),
      rejectUnauthorized: true,
      reconnectPeriod: 0,
      connectTimeout: CONNECT_MS,
      keepalive: KEEPALIVE_SECONDS,
      // Its debugging output would hold the password.
      log: ignore,
    };
    let broker: Broker;
    try {
      broker = new Broker(connect(settings.url, options), settings);
    } catch (thrown) {
      throw failureOf(settings, thrown, false);
    }
    broker.client.on('message', (topic, payload, { retain }) => {
      arrived({ topic, text: payload.length > LONGEST_PAYLOAD ? '' : payload.toString(), isRetained: retain });
    });
    const abort = (): void => broker.end(closedFailure());
    signal.addEventListener('abort', abort);
    await broker
      .until((done) => broker.client.once('connect', () => done()))
      .finally(() => signal.removeEventListener('abort', abort));
    return broker;
  }

  /** Resolves when the broker has the message. */
  publish(topic: string, text: string, retain = false): Promise<void> {
    return this.until((done) =>
      this.client.publish(topic, text, { qos: 1, retain }, (error) => done(this.refusal(error, `write ${topic}`))),
    );
  }

  subscribe(topics: readonly string[], marksEveryRetained = false): Promise<void> {
    const options = { qos: 1, ...(this.settings.protocol !== '3.1.1' && { rap: marksEveryRetained }) } as const;
    return this.until((done) =>
      this.client.subscribe([...topics], options, (error) => done(this.refusal(error, `read ${topics.join(', ')}`))),
    );
  }

  requireOpen(): void {
    if (this.failure) throw this.failure;
  }

  /** The broker then keeps the will to itself. */
  async close(): Promise<void> {
    if (!this.failure) await settlesWithin(500, this.client.endAsync());
    this.end(closedFailure());
  }

  /** Drops the connection, so that the broker publishes the will. */
  end(failure: LinkFailure): void {
    if (this.failure) return;
    this.failure = failure;
    for (const reject of this.waiting) reject(failure);
    this.client.end(true);
  }

  private refusal(error: Error | null | undefined, what: string): LinkFailure | undefined {
    if (!error) return undefined;
    return (
      this.failure ??
      new LinkFailure(`${this.settings.url} does not let this station ${what}`, {
        remedy: "check the broker's access list",
      })
    );
  }

  /** Waits for some work, or else for the end of the connection. */
  private until<Result = void>(work: (done: (failure?: LinkFailure) => void) => void): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.requireOpen();
      this.waiting.add(reject);
      work((failure) => {
        this.waiting.delete(reject);
        if (failure) reject(failure);
        else resolve(undefined as Result);
      });
    });
  }
}
