import { LinkFailure } from '../../adapters/adapter';
import { type Drop, DropCount } from '../../adapters/damage';
import type { SendRequest } from '../../adapters/outbox';
import type { Refusal } from '../../common/refusal';
import type { Logbook } from '../../records/logs/logbook';
import type { Banner } from '../banner';

/** A link that keeps failing must not flood the log over months. */
const LINES_PER_PERIOD = 10;
const PERIOD_MS = 600_000;

/** Sends on one connection, and refuses for ever once that connection is lost. */
export type Transmit = (text: string, request: SendRequest) => Refusal | undefined;

/**
 * The one answer to "is this link up?", which the program, the banner, the service screen and the audit trail all read.
 *
 * - `transmit` is set exactly while the program may send, and belongs to the connection that the program was told of.
 *   So a command decided before the program heard of a loss cannot reach the device after its return.
 * - `failure` is set exactly while the state is `down`.
 * - A device that fell silent stays `down` until it is heard, although its reopened port has a `transmit`.
 */
export class LinkState {
  state: 'opening' | 'up' | 'down' | 'closed' = 'opening';
  since = new Date();
  /** The port, host or program at the other end. */
  place?: string;
  failure?: LinkFailure;
  transmit?: Transmit;
  readonly drops = new DropCount();
  /** What the log last said of the drops, and when. */
  private dropsLogged = { at: -Infinity, bytes: 0, damaged: 0 };
  private warnings = { since: -Infinity, count: 0 };

  constructor(
    readonly name: string,
    private readonly logbook: Logbook,
    private readonly failureChanged: () => void,
  ) {}

  get isConnected(): boolean {
    return this.transmit !== undefined;
  }

  /** Takes a new connection, a loss or a failed attempt. `isLogged` says that a `start` reports the failure itself. */
  change(outcome: Transmit | LinkFailure, isLogged = false): void {
    if (!(outcome instanceof LinkFailure)) {
      this.transmit = outcome;
      if (this.failure?.details.kind !== 'silent') this.heard();
    } else if (outcome.details.kind === 'finished') this.close();
    else {
      const isNews = this.failure?.message !== outcome.message;
      this.transmit = undefined;
      this.enter('down', outcome);
      if (isNews && !isLogged) this.warn(`not connected: ${outcome.withRemedy}`);
    }
  }

  heard(): void {
    if (this.failure) this.warn('connected again');
    this.enter('up');
  }

  close(): void {
    this.transmit = undefined;
    this.enter('closed');
  }

  warn(message: string): void {
    if (performance.now() - this.warnings.since > PERIOD_MS) this.reportUnsaid();
    if (++this.warnings.count <= LINES_PER_PERIOD) this.log(message);
  }

  /** Logs the first noise and the first damage at once, and then the totals once a period. */
  dropped(drop: Drop): void {
    const { at, damaged } = this.dropsLogged;
    this.drops.add(drop);
    if (performance.now() - at > PERIOD_MS || (damaged === 0 && this.drops.damaged > 0)) this.reportDrops();
  }

  /** Counts the warnings that were left out, and starts a new period. */
  reportUnsaid(): void {
    const unsaid = this.warnings.count - LINES_PER_PERIOD;
    this.warnings = { since: performance.now(), count: 0 };
    if (unsaid > 0) this.log(`${unsaid} more messages were left out`);
    this.reportDrops();
  }

  private reportDrops(): void {
    const { bytes, damaged } = this.drops;
    if (bytes === this.dropsLogged.bytes) return;
    this.dropsLogged = { at: performance.now(), bytes, damaged };
    this.log(this.drops.toString());
  }

  private log(message: string): void {
    this.logbook.report({ severity: 'warning', message: `${this.name}: ${message}` });
  }

  private enter(state: 'up' | 'down' | 'closed', failure?: LinkFailure): void {
    const isNews = this.failure?.message !== failure?.message;
    this.failure = failure;
    if (isNews) this.failureChanged();
    if (this.state === state) return;
    this.state = state;
    this.since = new Date();
    if (state === 'down') this.logbook.audit.record({ event: 'link-down', link: this.name, cause: failure!.message });
    else this.logbook.audit.record({ event: `link-${state}`, link: this.name });
  }
}

/** The applications and keypads that a station has tried to open. */
export class LinkStates {
  readonly byName = new Map<string, LinkState>();

  constructor(
    private readonly logbook: Logbook,
    private readonly banner: Banner,
  ) {}

  of(name: string): LinkState {
    if (!this.byName.has(name)) this.byName.set(name, new LinkState(name, this.logbook, () => this.showFailures()));
    return this.byName.get(name)!;
  }

  private showFailures(): void {
    const failed = [...this.byName.values()].filter(({ failure }) => failure);
    const messages = failed.map(({ name, failure }) => `${name} is not connected: ${failure!.message}`);
    this.banner.set('links', messages);
  }
}
