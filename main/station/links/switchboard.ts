/** The program's applications: starts, stops and feeds them. */
import { isDeepStrictEqual } from 'node:util';
import { type Adapter, closedFailure, LinkFailure } from '../../adapters/adapter';
import { launch } from '../../adapters/process';
import { quote } from '../../language/escapes';
import type { Settings } from '../../project/settings';
import type { Logbook } from '../../records/logs/logbook';
import type { Links, StartRequest } from '../../runtime/host';
import type { Cover } from '../cover';
import type { Driver } from '../driver';
import type { Recorder } from '../recorder';
import type { Stimuli } from '../stimuli';
import { Connection } from './connection';
import { allowedCommand } from './local-programs';
import { isBound, type Route, routeOf } from './routes';
import type { LinkStatus } from './status';
import { type Surroundings, wire } from './wiring';

/** What the parts of a station share. */
export interface StationParts {
  readonly settings: Settings;
  readonly driver: Driver;
  readonly stimuli: Stimuli;
  readonly status: LinkStatus;
  readonly logbook: Logbook;
  readonly recorder?: Recorder;
  readonly cover?: Cover;
  surroundings(name: string, isKeypad?: boolean): Surroundings;
}

interface Started {
  readonly route: Route;
  readonly connection: Connection;
  /** Whether a `start` has succeeded. Until one has, the program cannot know that the link is up. */
  isClaimed: boolean;
}

function attempt<Result>(work: () => Result): Result | LinkFailure {
  try {
    return work();
  } catch (thrown) {
    return LinkFailure.from(thrown);
  }
}

function transmit({ route, connection }: Started, text: string): string | undefined {
  return route.endpoint.kind === 'wedge' ? 'a scanner takes no text' : connection.send(text);
}

export class Switchboard implements Links {
  /** Whether the program is paused in a `start`. */
  isStarting = false;
  private readonly started = new Map<string, Started>();
  /** Those that have been opened or stopped at some time, and so are no longer opened unasked. */
  private readonly handled = new Set<string>();
  private readonly closing = new Set<Promise<void>>();
  private readonly sends = new Map<string, number>();

  constructor(private readonly parts: StationParts) {}

  /** Opens those that are bound and have been left alone so far. The program must be paused meanwhile. */
  openBound(applications: readonly string[]): Promise<unknown> | undefined {
    const { settings, status, recorder } = this.parts;
    const waiting = applications.filter((name) => !this.handled.has(name) && isBound(name, settings));
    const openOne = (name: string, resolve: (nothing: undefined) => void): void => {
      const opened = (failure?: LinkFailure, started?: Started): void => {
        if (failure) status.down(name, failure);
        else {
          status.up(name);
          recorder?.step(`opened ${name}`);
        }
        if (started) started.connection.isConnected = !failure;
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

  start(name: string, request: StartRequest, done: (failure?: string) => void): void {
    const { settings, driver, stimuli, status, recorder } = this.parts;
    const answer = (failure?: string): void => {
      this.isStarting = false;
      recorder?.step(failure === undefined ? `started ${name}` : `refused ${name} ${quote(failure)}`);
      done(failure);
    };
    const before = this.started.get(name);
    const wasConnected = before?.connection.isConnected;
    this.isStarting = true;
    this.handled.add(name);
    if (wasConnected && before.isClaimed) {
      driver.post(() => answer('it is already started'));
      return;
    }
    const route = attempt(() => routeOf(name, request, settings));
    if (route instanceof LinkFailure) {
      if (!wasConnected) status.down(name, route, true);
      driver.post(() => answer(route.withRemedy));
      return;
    }
    if (wasConnected && isDeepStrictEqual(route, before.route)) {
      before.isClaimed = true;
      driver.post(() => answer(before.connection.isConnected ? undefined : 'the link is down'));
      return;
    }
    this.close(name);
    this.open(name, route, (failure, started) =>
      driver.post(() => {
        started.isClaimed = started.connection.isConnected = !failure;
        if (failure) status.down(name, failure, true);
        else status.up(name);
        if (before && wasConnected !== !failure) stimuli.linkChanged(name, !failure);
        answer(failure?.withRemedy);
      }),
    );
  }

  send(name: string, text: string): string | undefined {
    const started = this.started.get(name);
    const count = (this.sends.get(name) ?? 0) + 1;
    this.sends.set(name, count);
    const refusal = started ? transmit(started, text) : 'it is not started';
    // A replay knows by itself that a send fails while the link is down.
    if (refusal && this.isConnected(name)) this.parts.recorder?.step(`rejected ${name} ${count} ${quote(refusal)}`);
    this.parts.logbook.sent(name, text, refusal);
    return refusal;
  }

  stop(name: string): void {
    this.close(name);
    this.parts.status.forget(name);
  }

  stopAll(): void {
    for (const name of this.started.keys()) this.stop(name);
  }

  isConnected(name: string): boolean {
    return this.started.get(name)?.connection.isConnected ?? false;
  }

  invoke(program: string, options: string): string | undefined {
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
    this.handled.clear();
    for (const [name, started] of this.started) {
      started.isClaimed = false;
      if (keeps(name, started.route)) this.handled.add(name);
      else this.stop(name);
    }
  }

  async closeAll(): Promise<void> {
    for (const name of this.started.keys()) this.close(name);
    await Promise.all(this.closing);
  }

  private open(name: string, route: Route, opened: (failure: LinkFailure | undefined, started: Started) => void): void {
    const { driver, stimuli, status } = this.parts;
    const wiring = wire(route, 'text', this.parts.surroundings(name));
    // A port that has just been stopped stays locked until it is closed.
    const earlier = Promise.all(this.closing);
    const adapter: Adapter = async (signal) => {
      await earlier;
      if (signal.aborted) throw closedFailure();
      return wiring.adapter(signal);
    };
    const events = {
      receive(text: string) {
        status.heard(name);
        stimuli.receive(name, text);
      },
      changed: (connected: boolean) => stimuli.linkChanged(name, connected),
      down: (failure: LinkFailure) => status.down(name, failure),
      up: () => status.up(name),
      warn: (message: string) => status.warn(name, message),
    };
    const connection = new Connection({ ...wiring, adapter }, driver, events, (failure) => opened(failure, started));
    const started: Started = { route, connection, isClaimed: false };
    this.started.set(name, started);
  }

  private close(name: string): void {
    const closed = this.started.get(name)?.connection.close();
    this.started.delete(name);
    if (!closed) return;
    this.closing.add(closed);
    void closed.then(() => this.closing.delete(closed));
  }
}
