/** Readings from a broker: the tags of another station, or any topics. */
import { randomUUID } from 'node:crypto';
import { orUndefined } from '../../system/causes';
import type { PointValue, Reading } from '../../tags/readings';
import { LinkFailure, type PointSource, type Readings } from '../adapter';
import { ReadingsMailbox } from '../reading';
import { type Arrival, Broker, type BrokerSettings } from './broker';
import { HEARTBEAT_MS, parsed, Result, Scalar, Status, TagMessage, topicOf } from './messages';

export interface TopicPoint {
  readonly topic: string;
  /** Names in a JSON payload, parted by dots. */
  readonly field?: string;
  readonly setTopic?: string;
  readonly retained?: boolean;
}

export interface SourceSettings extends BrokerSettings {
  readonly station?: string;
  readonly points?: Readonly<Record<string, TopicPoint>>;
  readonly trace: (direction: 'sent' | 'received', bytes: Buffer) => void;
}

/** What one kind of partner says, and how a value is asked of it. */
interface Dialect {
  readonly topics: readonly string[];
  hear(arrival: Arrival): void;
  /** Gives the topic and the payload, or nothing if the point cannot be set. */
  command(point: string, value: string): readonly [string, string] | undefined;
  close?(): void;
}

type Report = (readings: Readings) => void;

/** A broker does not wait for a slow reader. Beyond so many readings the link starts afresh. */
const MOST_UNREAD = 100_000;
const MOST_POINTS = 10_000;

/** A reading holds no control character. */
const plainText = (text: string): string => text.replace(/\p{Cc}/gu, '\uFFFD');

const valueReading = (point: string, value: PointValue): Reading => ({
  kind: 'value',
  point,
  value: typeof value === 'string' ? plainText(value.trim()) : value,
});

function topicsDialect(points: Readonly<Record<string, TopicPoint>>, report: Report): Dialect {
  const entries = Object.entries(points);
  const read = (point: string, { field }: TopicPoint, text: string): Reading => {
    if (field === undefined) return valueReading(point, text);
    const inner = (held: unknown, name: string): unknown => (held as Record<string, unknown>)[name];
    const value = orUndefined(() => Scalar.parse(field.split('.').reduce(inner, JSON.parse(text))));
    return value === undefined
      ? { kind: 'error', point, cause: `the message has no value "${field}"` }
      : valueReading(point, value);
  };
  return {
    topics: [...new Set(entries.map(([, { topic }]) => topic))],
    hear({ topic, text, isRetained }) {
      // Nothing tells the age of a retained message.
      const fed = entries.filter(([, point]) => point.topic === topic && (!isRetained || point.retained));
      report(fed.map(([name, point]) => read(name, point, text)));
    },
    command(name, value) {
      const topic = entries.find(([each]) => each === name)?.[1].setTopic;
      return topic === undefined ? undefined : [topic, value];
    },
  };
}

/** A station's values count only while it says, live, that it is online. */
function stationDialect(station: string, report: Report): Dialect {
  const latest = new Map<string, Reading>();
  const sender = randomUUID();
  let commands = 0;
  let isOnline = false;
  const giveUp = (state: string): void => {
    isOnline = false;
    report([...latest.keys()].map((point) => ({ kind: 'error', point, cause: `${station} is ${plainText(state)}` })));
  };
  const silence = setTimeout(() => giveUp('silent'), 3 * HEARTBEAT_MS);
  return {
    topics: [topicOf(station, 'tags/+'), topicOf(station, 'results/+'), topicOf(station, 'status')],
    hear({ topic, text, isRetained }) {
      const [, , kind, point = ''] = topic.split('/');
      if (kind === 'status') {
        const state = parsed(Status, text)?.state ?? 'unknown';
        silence.refresh();
        if (state !== 'online') giveUp(state);
        else if ((isOnline = !isRetained)) report([...latest.values()]);
      } else if (kind === 'results') {
        const { id, outcome, cause = '' } = parsed(Result, text) ?? {};
        if (id?.startsWith(sender) && (outcome === 'refused' || outcome === 'unconfirmed'))
          report([{ kind: 'written', point, failure: plainText(cause) }]);
      } else if (latest.size < MOST_POINTS || latest.has(point)) {
        const { quality = 'unreadable', value = null } = parsed(TagMessage, text) ?? {};
        const cause = `it is ${plainText(quality)} at ${station}`;
        latest.set(
          point,
          quality === 'good' && value !== null ? valueReading(point, value) : { kind: 'error', point, cause },
        );
        if (isOnline) report([latest.get(point)!]);
      }
    },
    command: (point, value) =>
      isOnline && latest.has(point)
        ? [topicOf(station, 'set', point), JSON.stringify({ value, id: `${sender}-${++commands}`, time: new Date() })]
        : undefined,
    close: () => clearTimeout(silence),
  };
}

export function mqttSource(settings: SourceSettings): PointSource {
  const { station, points = {}, trace, url } = settings;
  return async (signal) => {
    const mailbox = new ReadingsMailbox();
    const arrived = (arrival: Arrival): void => {
      trace('received', Buffer.from(`${arrival.topic} ${arrival.text}\n`));
      dialect.hear(arrival);
      if (mailbox.size > MOST_UNREAD) broker.end(new LinkFailure(`${url} sends more than the panel can take`));
    };
    const broker = await Broker.open(settings, { clientId: `esl-${randomUUID()}`, arrived }, signal);
    const report: Report = (readings) => mailbox.push(readings);
    const dialect = station === undefined ? topicsDialect(points, report) : stationDialect(station, report);
    broker.lost.catch((thrown: unknown) => {
      dialect.close?.();
      mailbox.end(LinkFailure.from(thrown));
    });
    broker.subscribe(dialect.topics).catch((thrown: unknown) => broker.end(LinkFailure.from(thrown)));
    let unfinished = '';
    const send = async (line: string): Promise<void> => {
      const [, point = '', value = ''] = /^(\S*) ?(.*)$/.exec(line.trim()) ?? [];
      const command = dialect.command(point, value);
      let failure = command ? undefined : station ? `${station} does not offer it now` : 'it has no set_topic';
      if (command) trace('sent', Buffer.from(`${command.join(' ')}\n`));
      if (command)
        await broker.publish(...command).catch((thrown: unknown) => (failure = LinkFailure.from(thrown).message));
      report([{ kind: 'written', point, failure }]);
    };
    return {
      read: mailbox.read,
      async write(bytes) {
        const lines = (unfinished + bytes.toString()).split('\n');
        unfinished = lines.pop()!;
        await Promise.all(lines.map(send));
        if (mailbox.ended) throw mailbox.ended;
      },
      close: () => broker.close(),
    };
  };
}
