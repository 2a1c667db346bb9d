/** The program's applications: starts, stops and feeds them. */
import { isDeepStrictEqual } from 'node:util';
import { closedFailure, LinkFailure } from '../../adapters/adapter';
import type { Link } from '../../adapters/link';
import type { SendRequest } from '../../adapters/outbox';
import { launch } from '../../adapters/process';
import type { Refusal } from '../../common/refusal';
import { quote } from '../../language/escapes';
import type { Links, SendRecord, StartRequest } from '../../runtime/host';
import { MASK } from '../../runtime/secrets/marked';
import { timeoutOf } from '../../tags/exchange';
import type { Pacing } from '../../tags/host';
import type { StationParts } from '../parts';
import { connect } from './connection';
import type { Transmit } from './link-states';
import { allowedCommand } from './local-programs';
import { isBound, type Route, routeOf } from './routes';
import { wire, type Wiring } from './wiring';

interface Started {
  readonly route: Route;
  readonly link: Pick<Link, 'close'>;
  /** Whether a `start` has succeeded. Until one has, the program cannot know that the link is up. */
  isClaimed: boolean;
  /** That of the latest connection. */
  refresh?: () => void;
}

function attempt<Result>(work: () => Result): Result | LinkFailure {
  try {
    return work();
  } catch (thrown) {
    return LinkFailure.from(thrown);
  }
}

export class Switchboard implements Links {
  /** The `start` in which the program is paused. */
  private starting?: { readonly name: string };
  private readonly started = new Map<string, Started>();
  /** The applications that have been opened at some time, and so are no longer opened unasked. */
  private readonly handled = new Set<string>();
  private readonly closing = new Set<Promise<void>>();
  private readonly pacings = new Map<string, Pacing>();
  private readonly sends = new Map<string, number>();

  constructor(private readonly parts: StationParts) {}

  get isStarting(): boolean {
    return this.starting !== undefined;
  }

  /** Opens the bound applications that have been left alone so far. The program must be paused meanwhile. */
  openBound(applications: readonly string[]): Promise<unknown> | undefined {
    const { settings, links, recorder } = this.parts;
    const waiting = applications.filter((name) => !this.handled.has(name) && isBound(name, settings));
    const openOne = (name: string, resolve: (nothing: undefined) => void): void => {
      const opened = (outcome: Transmit | LinkFailure): void => {
        links.of(name).change(outcome);
        if (this.isConnected(name)) recorder?.step(`opened ${name}`);
        resolve(undefined);
      };
      const route = attempt(() => routeOf(name, undefined, settings));
      this.handled.add(name);
      if (route instanceof LinkFailure) opened(route);
      else this.open(name, route, opened);
    };
    if (waiting.length === 0) return undefined;
    return Promise.all(waiting.map((name) => new Promise((resolve) => openOne(name, resolve))));
  }

  start(name: string, request: StartRequest, done: (refusal?: Refusal) => void): void {
    const { settings, driver, stimuli, links, recorder } = this.parts;
    const starting = (this.starting = { name });
    // A reload may have replaced the program that is waiting.
    const post = (work: () => void): void => driver.post(() => this.starting === starting && work());
    const answer = (refusal?: Refusal): void => {
      this.starting = undefined;
      recorder?.step(refusal === undefined ? `started ${name}` : `refused ${name} ${quote(refusal)}`);
      done(refusal);
    };
    const state = links.of(name);
    const before = this.started.get(name);
    const connected = state.isConnected ? before : undefined;
    const route = attempt(() => routeOf(name, request, settings));
    this.handled.add(name);
    if (connected?.isClaimed) post(() => answer('it is already started'));
    else if (route instanceof LinkFailure) {
      if (!connected) state.change(route, true);
      post(() => answer(route.withRemedy));
    } else if (connected && isDeepStrictEqual(route, connected.route)) {
      connected.isClaimed = true;
      post(() => answer(state.isConnected ? undefined : 'the link is down'));
    } else {
      this.close(name);
      const started = this.open(name, route, (outcome) =>
        post(() => {
          state.change(outcome, true);
          started.isClaimed = state.isConnected;
          if (before && Boolean(connected) !== state.isConnected) stimuli.linkChanged(name, state.isConnected);
          answer(outcome instanceof LinkFailure ? outcome.withRemedy : undefined);
        }),
      );
    }
  }

  /** A send enters the audit trail once it is known whether it left. */
  send(name: string, text: string, isUrgent: boolean, record: SendRecord): Refusal | undefined {
    const { logbook, links, unsent, maskTraffic } = this.parts;
    // A cause may quote a value or a character that could not be sent.
    const withoutPasswords = (cause?: Refusal): Refusal | undefined =>
      cause && maskTraffic(name, record.masked === text ? cause : cause.replace(/".*"/s, `"${MASK}"`));
    const settled = (cause?: Refusal): void => {
      const failure = withoutPasswords(cause);
      logbook.sent(name, record, failure);
      // A queue of lost commands must not crowd the cause of their loss out of the log.
      if (failure !== undefined && unsent.show(name, failure))
        links.of(name).warn(`a command did not get through: ${failure}`);
    };
    const count = (this.sends.get(name) ?? 0) + 1;
    // Asked now, as another program may be running by the time that the text is written.
    const hasTurn = this.parts.hasQueries(name);
    const refusal = withoutPasswords(this.transmit(name, text, { isUrgent, hasTurn, settled }));
    this.sends.set(name, count);
    // A replay knows by itself that a send fails while the link is down.
    if (refusal && this.isConnected(name)) this.parts.recorder?.step(`rejected ${name} ${count} ${quote(refusal)}`);
    if (refusal === undefined) return undefined;
    logbook.sent(name, record, refusal);
    // The banner already tells of a link that is down, but only until its return, and a lost stop matters for longer.
    if (isUrgent || record.wasLinkUp === true || this.isConnected(name)) unsent.show(name, refusal);
    return refusal;
  }

  stop(name: string): void {
    this.close(name);
    this.parts.links.byName.get(name)?.close();
  }

  stopAll(): void {
    for (const name of this.started.keys()) this.stop(name);
  }

  isConnected(name: string): boolean {
    return this.parts.links.byName.get(name)?.isConnected ?? false;
  }

  pacing(name: string): Pacing | undefined {
    return this.pacings.get(name);
  }

  invoke(program: string, options: string): Refusal | undefined {
    const { settings, logbook } = this.parts;
    const command = attempt(() => allowedCommand(program, options, settings));
    if (command instanceof LinkFailure) return command.withRemedy;
    launch(command).catch((thrown: unknown) => {
      logbook.report({ severity: 'error', message: LinkFailure.from(thrown).withRemedy });
    });
    return undefined;
  }

  /** Leaves the links that it `keeps` open for a program that starts afresh, whose first `start` then succeeds. */
  handOver(keeps: (name: string, route: Route) => boolean): void {
    if (this.starting && !this.isConnected(this.starting.name)) this.stop(this.starting.name);
    this.starting = undefined;
    this.handled.clear();
    for (const [name, started] of this.started) {
      started.isClaimed = false;
      if (keeps(name, started.route)) this.handled.add(name);
      else this.stop(name);
    }
  }

  /** Has every point read at once, as a new program must not wait for a slow poll. */
  refresh(): void {
    for (const started of this.started.values()) started.refresh?.();
  }

  async closeAll(): Promise<void> {
    for (const name of this.started.keys()) this.close(name);
    await Promise.all(this.closing);
  }

  private transmit(name: string, text: string, request: SendRequest): Refusal | undefined {
    const started = this.started.get(name);
    if (!started) return 'it is not started';
    if (started.route.endpoint.kind === 'wedge') return 'a scanner takes no text';
    const { transmit } = this.parts.links.of(name);
    return transmit ? transmit(text, request) : 'the link is down';
  }

  private open(name: string, route: Route, opened: (outcome: Transmit | LinkFailure) => void): Started {
    const { driver, stimuli, links } = this.parts;
    const state = links.of(name);
    this.notePacing(name, route);
    const wiring = wire(route, 'text', this.parts.surroundings(name));
    // A port that has just been stopped stays locked until it is closed.
    const earlier = Promise.all(this.closing);
    const adapter: Wiring['adapter'] = async (signal) => {
      await earlier;
      if (signal.aborted) throw closedFailure();
      const channel = await wiring.adapter(signal);
      started.refresh = () => channel.refresh?.();
      return channel;
    };
    const link = connect({ ...wiring, adapter }, driver, {
      opened,
      receive(text) {
        state.heard();
        stimuli.receive(name, text);
      },
      readings(readings) {
        state.heard();
        stimuli.readings(name, readings);
      },
      changed(outcome) {
        const wasConnected = state.isConnected;
        state.change(outcome);
        if (state.isConnected !== wasConnected) stimuli.linkChanged(name, state.isConnected);
      },
      warn: (message) => state.warn(message),
    });
    const started: Started = { route, link, isClaimed: false };
    this.started.set(name, started);
    return started;
  }

  private notePacing(name: string, { options: { replyTimeoutMs, requestMark } }: Route): void {
    const pacing = { replyTimeoutMs, requestMark };
    if (replyTimeoutMs === undefined && requestMark === undefined && !this.pacings.has(name)) return;
    this.pacings.set(name, pacing);
    this.parts.recorder?.step(`pacing ${name} ${timeoutOf(pacing)} ${quote(requestMark ?? '')}`);
  }

  private close(name: string): void {
    const closed = this.started.get(name)?.link.close();
    this.started.delete(name);
    if (!closed) return;
    this.closing.add(closed);
    void closed.then(() => this.closing.delete(closed));
  }
}
