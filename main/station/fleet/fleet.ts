/** A station's link to its fleet's broker. */
import { version } from '../../../package.json';
import { LinkFailure } from '../../adapters/adapter';
import { Broker } from '../../adapters/mqtt/broker';
import { HEARTBEAT_MS, topicOf } from '../../adapters/mqtt/messages';
import { filesOfAccess } from '../../project/settings/mqtt';
import type { StationFile } from '../../project/settings/schema';
import type { ThreadedHistory } from '../../records/history/threaded-history';
import type { Panel } from '../../runtime/panel';
import { ignore, pause, settlesWithin } from '../../system/waiting';
import type { StationParts } from '../parts';
import { Commands } from './commands';
import { type Message, messagesOf } from './messages';

const FLEET = 'the fleet';

const RETRY_MS = { least: 250, most: 5000 };
/** Between batches, which keeps a backlog to a few thousand messages a second. */
const PACE_MS = { live: 20, backlog: 50 };
const CLOSE_MS = 1500;

export class Fleet {
  readonly commands: Commands;
  private readonly closing = new AbortController();
  private readonly running: Promise<void>;
  /** The last message of each tag, for a broker that has forgotten what it retained. */
  private readonly latest = new Map<string, Message>();
  private broker?: Broker;
  private hasNews = false;
  private wake = ignore;

  constructor(
    private readonly settings: NonNullable<StationFile['fleet']>,
    private readonly parts: StationParts,
    private readonly history: ThreadedHistory,
    private readonly panel: () => Panel,
  ) {
    this.commands = new Commands(settings.maySet, parts, (tag, result) => {
      this.broker?.publish(this.topic('results', tag), JSON.stringify(result)).catch(ignore);
    });
    history.forward(() => this.noteNews());
    this.running = this.stayConnected();
  }

  /** Sends what it can in a moment. The rest waits for the next run. */
  async close(): Promise<void> {
    this.closing.abort();
    this.noteNews();
    if (!(await settlesWithin(CLOSE_MS, this.running))) this.broker?.end(new LinkFailure('the station has stopped'));
    await this.running;
  }

  private topic(...rest: string[]): string {
    return topicOf(this.settings.station, ...rest);
  }

  private get isClosing(): boolean {
    return this.closing.signal.aborted;
  }

  private noteNews(): void {
    this.hasNews = true;
    this.wake();
  }

  private async stayConnected(): Promise<void> {
    const { settings, parts } = this;
    const link = parts.links.of(FLEET);
    link.place = settings.broker;
    for (let delay = RETRY_MS.least; !this.isClosing; delay = Math.min(2 * delay, RETRY_MS.most)) {
      const began = performance.now();
      try {
        const broker = (this.broker = await this.connect());
        await this.say(broker, 'behind');
        if (settings.maySet.length > 0) await broker.subscribe([this.topic('set/+')], true);
        link.change(() => 'it takes no text');
        await this.forward(broker);
        await this.say(broker, 'stopped');
        await broker.close();
      } catch (thrown) {
        this.broker?.end(LinkFailure.from(thrown));
        if (!this.closing.signal.aborted) link.change(LinkFailure.from(thrown));
      }
      if (performance.now() - began > RETRY_MS.most) delay = RETRY_MS.least;
      // A fleet must not come back all at one instant.
      await pause(delay * (0.5 + Math.random() / 2), this.closing.signal).catch(ignore);
    }
  }

  private connect(): Promise<Broker> {
    const { settings } = this;
    return Broker.open(
      { ...settings, ...filesOfAccess(settings, this.parts.settings.stationFolder), url: settings.broker },
      {
        clientId: `esl-${settings.station}`,
        will: { topic: this.topic('status'), payload: JSON.stringify({ state: 'lost' }) },
        arrived: (arrival) => this.commands.take(arrival),
      },
      this.closing.signal,
    );
  }

  private say(broker: Broker, state: 'behind' | 'online' | 'stopped'): Promise<void> {
    return broker.publish(this.topic('status'), JSON.stringify({ state, time: new Date(), release: version }), true);
  }

  /** The station is "behind" while what it sends is old, so that nobody takes that for the present. */
  private async forward(broker: Broker): Promise<void> {
    const send = (messages: readonly Message[]): Promise<unknown> =>
      Promise.all(messages.map(({ topic, text, isRetained }) => broker.publish(this.topic(topic), text, isRetained)));
    let [state, saidAt, caughtUpAt] = ['behind', performance.now(), -Infinity];
    const unsent = new Set(this.latest.keys());
    broker.lost.catch(() => this.noteNews());
    for (let manner: 'afresh' | 'next' = 'afresh'; ; manner = 'next') {
      const wasClosing = this.isClosing;
      this.hasNews = false;
      const answer = await this.history.backlog(manner);
      broker.requireOpen();
      if (answer.cause !== undefined) throw new LinkFailure(`the history cannot be read: ${answer.cause}`);
      const { isAll } = answer.result;
      const messages = messagesOf(answer.result, (name) => this.panel().tag(name)?.definition);
      for (const message of messages.filter(({ isRetained }) => isRetained)) {
        this.latest.set(message.topic, message);
        unsent.delete(message.topic);
      }
      await send(messages);
      if (isAll) {
        await send([...unsent].map((topic) => this.latest.get(topic)!));
        unsent.clear();
        caughtUpAt = performance.now();
        if (wasClosing) return;
      }
      const now = performance.now() - caughtUpAt < HEARTBEAT_MS ? 'online' : 'behind';
      if (now !== state || performance.now() - saidAt >= HEARTBEAT_MS) {
        [state, saidAt] = [now, performance.now()];
        await this.say(broker, now);
      }
      await new Promise((resolve) => setTimeout(resolve, isAll ? PACE_MS.live : PACE_MS.backlog));
      if (!isAll) continue;
      await this.news(saidAt + HEARTBEAT_MS - performance.now());
      caughtUpAt = performance.now();
    }
  }

  private async news(withinMs: number): Promise<void> {
    if (!this.hasNews) await settlesWithin(withinMs, new Promise<void>((resolve) => (this.wake = resolve)));
  }
}
