/** Tells the operator which links are down, and the log why, without flooding it over months. */
import type { LinkFailure } from '../../adapters/adapter';
import type { Logbook } from '../../records/logs/logbook';
import type { Banner } from '../banner';

const LINES_PER_PERIOD = 10;
const PERIOD_MS = 600_000;

interface Allowance {
  readonly since: number;
  used: number;
}

export interface LinkReport {
  readonly name: string;
  /** The port, host or program at its other end. */
  place?: string;
  state: 'opening' | 'up' | 'down' | 'closed';
  since: Date;
  /** While it is down: the cause, and the remedy if there is one. */
  trouble?: string;
}

export class LinkStatus {
  readonly reports = new Map<string, LinkReport>();
  private readonly troubles = new Map<string, LinkFailure>();
  private readonly allowances = new Map<string, Allowance>();

  constructor(
    private readonly logbook: Logbook,
    private readonly banner: Banner,
  ) {}

  opening(name: string, place: string): void {
    this.reportOf(name).place = place;
  }

  /** `isLogged` says that the program's `start` has reported it already. */
  down(name: string, failure: LinkFailure, isLogged = false): void {
    const isFinished = failure.details.kind === 'finished';
    this.enter(name, isFinished ? 'closed' : 'down', isFinished ? undefined : failure);
    if (isFinished || this.troubles.get(name)?.message === failure.message) return;
    this.troubles.set(name, failure);
    if (!isLogged) this.warn(name, `not connected: ${failure.withRemedy}`);
    this.showAll();
  }

  /** A device that had fallen silent is not back just because its port has opened again. */
  up(name: string): void {
    if (this.troubles.get(name)?.details.kind === 'silent') return;
    this.enter(name, 'up');
    this.heard(name);
  }

  heard(name: string): void {
    if (!this.troubles.delete(name)) return;
    this.enter(name, 'up');
    this.warn(name, 'connected again');
    this.showAll();
  }

  forget(name: string): void {
    if (this.reports.has(name)) this.enter(name, 'closed');
    if (this.troubles.delete(name)) this.showAll();
  }

  warn(name: string, message: string): void {
    const now = performance.now();
    if (now - (this.allowances.get(name)?.since ?? now) > PERIOD_MS) this.settle(name);
    const allowance = this.allowances.get(name) ?? { since: now, used: 0 };
    this.allowances.set(name, allowance);
    if (++allowance.used <= LINES_PER_PERIOD)
      this.logbook.report({ severity: 'warning', message: `${name}: ${message}` });
  }

  close(): void {
    for (const name of this.allowances.keys()) this.settle(name);
  }

  private reportOf(name: string): LinkReport {
    const report = this.reports.get(name) ?? { name, state: 'opening', since: new Date() };
    this.reports.set(name, report);
    return report;
  }

  private enter(link: string, state: 'up' | 'down' | 'closed', failure?: LinkFailure): void {
    const report = this.reportOf(link);
    report.trouble = failure?.withRemedy;
    if (report.state === state) return;
    [report.state, report.since] = [state, new Date()];
    if (state === 'down') this.logbook.audit.record({ event: 'link-down', link, cause: failure!.message });
    else this.logbook.audit.record({ event: `link-${state}`, link });
  }

  private settle(name: string): void {
    const unsaid = (this.allowances.get(name)?.used ?? 0) - LINES_PER_PERIOD;
    this.allowances.delete(name);
    if (unsaid > 0)
      this.logbook.report({ severity: 'warning', message: `${name}: ${unsaid} more messages were left out` });
  }

  private showAll(): void {
    const messages = [...this.troubles].map(([name, { message }]) => `${name} is not connected: ${message}`);
    this.banner.set('links', messages);
  }
}
