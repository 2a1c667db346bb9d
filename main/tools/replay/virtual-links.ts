import type { Refusal } from '../../common/refusal';
import type { Links, StartRequest } from '../../runtime/host';
import type { Pacing } from '../../tags/host';

interface VirtualLink {
  /** A link counts as open before the program's first `start`, which therefore succeeds. */
  state: 'presumed' | 'started' | 'stopped';
  connected: boolean;
  sent: string;
}

/** Applications with nothing behind them. They note what they are sent. */
export class VirtualLinks implements Links {
  readonly pacings = new Map<string, Pacing>();
  private readonly links = new Map<string, VirtualLink>();

  start(application: string, _request: StartRequest, done: (refusal?: Refusal) => void): void {
    const link = this.link(application);
    const wasStarted = link.state === 'started';
    link.state = 'started';
    done(wasStarted ? 'it is started already' : link.connected ? undefined : 'its link is down');
  }

  send(application: string, text: string): Refusal | undefined {
    const link = this.link(application);
    if (link.state === 'stopped') return 'it is not started';
    if (!link.connected) return 'its link is down';
    link.sent += text;
    return undefined;
  }

  stop(application: string): void {
    this.link(application).state = 'stopped';
  }

  stopAll(): void {
    for (const application of this.links.keys()) this.stop(application);
  }

  isConnected(application: string): boolean {
    const { state, connected } = this.link(application);
    return state !== 'stopped' && connected;
  }

  pacing(application: string): Pacing | undefined {
    return this.pacings.get(application);
  }

  /** A replay launches nothing. */
  invoke(): undefined {
    return undefined;
  }

  /** Gives whether the program should hear of it. */
  setConnected(application: string, connected: boolean): boolean {
    const before = this.isConnected(application);
    this.link(application).connected = connected;
    return this.isConnected(application) !== before;
  }

  knows(application: string): boolean {
    return this.links.has(application);
  }

  sentTo(application: string): string {
    return this.link(application).sent;
  }

  declare(applications: readonly string[]): void {
    for (const application of applications) this.link(application);
  }

  private link(application: string): VirtualLink {
    const link = this.links.get(application) ?? { state: 'presumed', connected: true, sent: '' };
    this.links.set(application, link);
    return link;
  }
}
