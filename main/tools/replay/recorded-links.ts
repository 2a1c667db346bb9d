import type { Refusal } from '../../common/refusal';
import { Fault } from '../../language/values';
import type { StartRequest } from '../../runtime/host';
import { VirtualLinks } from './virtual-links';

/** The links of a recording. Nothing is presumed: each does just what the steps say that it did. */
export class RecordedLinks extends VirtualLinks {
  private readonly connected = new Set<string>();
  private readonly sends = new Map<string, number>();
  private readonly rejections = new Map<string, string>();
  private starting?: { readonly application: string; readonly done: (refusal?: Refusal) => void };

  override start(application: string, _request: StartRequest, done: (refusal?: Refusal) => void): void {
    this.starting = { application, done };
  }

  override send(application: string, text: string): Refusal | undefined {
    const count = (this.sends.get(application) ?? 0) + 1;
    this.sends.set(application, count);
    if (!this.isConnected(application)) return 'its link is down';
    return this.rejections.get(`${application} ${count}`) ?? super.send(application, text);
  }

  override stop(application: string): void {
    this.connected.delete(application);
  }

  override stopAll(): void {
    this.connected.clear();
  }

  override isConnected(application: string): boolean {
    return this.connected.has(application);
  }

  override setConnected(application: string, connected: boolean): boolean {
    this.declare([application]);
    if (connected) this.connected.add(application);
    else this.connected.delete(application);
    return true;
  }

  /** Ends the `start` in which the program is waiting. */
  answerStart(application: string, failure?: string): void {
    const { starting } = this;
    if (starting?.application !== application) {
      throw new Fault(`the program is not starting ${application} here; has it changed since it was recorded?`);
    }
    this.starting = undefined;
    this.setConnected(application, failure === undefined || this.isConnected(application));
    starting.done(failure);
  }

  /** Sends are counted from 1 for each application. */
  rejectSend(application: string, count: number, reason: string): void {
    this.rejections.set(`${application} ${count}`, reason);
  }
}
