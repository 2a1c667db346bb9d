/** `esl monitor`: one device, opened as a station opens it, with a person in the place of the program. */
import { LinkFailure } from '../../adapters/adapter';
import { DropCount } from '../../adapters/damage';
import { unquote } from '../../language/escapes';
import { EXIT } from '../../project/failure';
import type { Settings } from '../../project/settings';
import { Driver } from '../../station/driver';
import { connect } from '../../station/links/connection';
import type { Transmit } from '../../station/links/link-states';
import type { Route } from '../../station/links/routes';
import { loadSimulator, simulatorAdapter } from '../../station/links/simulator';
import { type Surroundings, wire } from '../../station/links/wiring';
import { RealTime } from '../../station/timeline';
import { ignore } from '../../system/waiting';
import { findTarget, type MonitorOptions } from './target';
import { Transcript } from './transcript';
import { pipeView, TerminalView, type View } from './views';

/** Such as " at 9600 8N1". */
function lineSettings({ endpoint }: Route): string {
  if (!('characteristics' in endpoint)) return '';
  const { baud, dataBits, parity, stopBits, flow } = endpoint.characteristics;
  return ` at ${baud} ${dataBits}${parity[0]!.toUpperCase()}${stopBits}${flow === 'none' ? '' : ` with ${flow}`}`;
}

class Monitor {
  readonly ended: Promise<number>;
  private end: (status: number) => void = ignore;
  private readonly view: View;
  private readonly transcript: Transcript;
  private readonly drops = new DropCount();
  private place = '';
  private transmit?: Transmit;
  private failure?: LinkFailure;
  /** What is typed before the first attempt to open has ended, as by a pipe. */
  private early?: string[] = [];

  constructor(
    private readonly route: Route,
    private readonly settings: Settings,
    options: MonitorOptions,
  ) {
    const { modbus, frames } = route.options;
    const isBinary = (modbus ?? frames) !== undefined && route.endpoint.kind !== 'sim';
    const quit = (): void => this.end(EXIT.done);
    const typist = { typed: (line: string) => this.send(line), quit };
    const pointNames = isBinary ? Object.keys((modbus ?? frames)!.points) : [];
    this.view = process.stdin.isTTY && process.stdout.isTTY ? new TerminalView(typist, pointNames) : pipeView(typist);
    this.transcript = new Transcript(this.view, isBinary || options.hex ? 'hex' : 'text');
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, quit);
    process.stdout.on('error', quit);
    this.ended = this.watch(frames !== undefined && isBinary);
  }

  private async watch(showsLines: boolean): Promise<number> {
    const { transcript, view } = this;
    const ending = new Promise<number>((resolve) => (this.end = resolve));
    const crashed = (cause: string): void => {
      transcript.line('!', `ESL Panel itself failed: ${cause}`);
      this.end(EXIT.failed);
    };
    const driver = new Driver(
      { run: () => ({ state: 'waiting', until: Infinity }), exited: ignore, crashed },
      new RealTime(),
    );
    const wiring = wire(this.route, 'text', this.surroundings());
    const changed = (outcome: Transmit | LinkFailure): void => {
      this.change(outcome);
      if (outcome instanceof LinkFailure && wiring.policy.retryMs === undefined) {
        this.end(outcome.details.kind === 'finished' ? EXIT.done : EXIT.failed);
      }
    };
    this.showStatus();
    const link = connect(wiring, driver, {
      opened: changed,
      changed,
      receive(text) {
        if (showsLines) transcript.line('=', text.trimEnd());
      },
      readings(readings) {
        transcript.flush();
        view.readings(readings);
      },
      warn: (message) => transcript.line('!', message),
    });
    const status = await ending;
    await link.close();
    driver.stop();
    if (this.drops.bytes > 0) transcript.line('#', this.drops.toString());
    transcript.flush();
    view.close();
    return status;
  }

  private surroundings(): Surroundings {
    const { transcript, settings } = this;
    const log = (text: string): void => transcript.line('#', text.trimEnd());
    const warn = (message: string): void => transcript.line('!', message);
    return {
      log,
      warn,
      opening: (place) => (this.place = place + lineSettings(this.route)),
      passed: ({ direction, bytes }) => transcript.passed(direction, bytes),
      dropped: (drop) => {
        this.drops.add(drop);
        transcript.dropped(drop);
        this.showStatus();
      },
      wedge: () => () => Promise.reject(new LinkFailure('a scanner cannot be monitored')),
      simulator(path, encoding) {
        const logbook = { log, report: ({ message }: { message: string }) => warn(message) };
        return simulatorAdapter({ path, load: () => loadSimulator(path, settings), encoding, settings, logbook });
      },
    };
  }

  private change(outcome: Transmit | LinkFailure): void {
    const { failure, early = [] } = this;
    this.failure = outcome instanceof LinkFailure ? outcome : undefined;
    this.transmit = outcome instanceof LinkFailure ? undefined : outcome;
    this.early = undefined;
    if (!this.failure) this.transcript.line('#', `connected to ${this.place}`);
    else if (this.failure.message !== failure?.message)
      this.transcript.line('!', `not connected: ${this.failure.withRemedy}`);
    if (this.failure) this.view.lost();
    this.showStatus();
    for (const line of early) this.send(line);
  }

  private showStatus(): void {
    const state = this.transmit ? '' : this.failure ? ', not connected' : ', opening';
    this.view.status(`${this.place}${state}${this.drops.bytes > 0 ? `, ${this.drops.toString()}` : ''}`);
  }

  /** A line has ESL's escapes. A backslash at its end keeps the line end from being sent. */
  private send(line: string): void {
    if (this.early) {
      this.early.push(line);
      return;
    }
    const unknown: string[] = [];
    const text = unquote(`"${line}\n"`, (escape) =>
      unknown.push(`${escape} is not an escape; write \\\\ for a backslash`),
    );
    const settled = (refusal?: string): void => {
      if (refusal !== undefined) this.transcript.line('!', `not sent: ${refusal}`);
    };
    settled(unknown[0] ?? (this.transmit ? this.transmit(text, { isUrgent: false, settled }) : 'the link is down'));
  }
}

/** Gives the exit status, once it is stopped. Throws `Failure`. */
export function monitor(name: string, words: readonly string[], options: MonitorOptions): Promise<number> {
  const { route, settings } = findTarget(name, words, options);
  return new Monitor(route, settings, options).ended;
}
