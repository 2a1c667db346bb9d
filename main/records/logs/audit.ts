/** The audit trail, in JSON Lines. docs/stored-state.md describes the format. */
import { syncSoon } from '../../project/files/syncing';
import type { WriteStatusListener } from '../sink';
import { RotatingFile } from './rotating-file';

const VERSION = 1;
const LONGEST_TEXT = 2048;
const REPEATS_MS = 60_000;

export type ServiceAction = 'opened' | 'closed' | 'wrong-pin' | 'restart' | 'quit';

export type AuditEvent =
  | { readonly event: 'started'; readonly program: string; readonly release: string }
  | { readonly event: 'stopped'; readonly status?: number }
  | { readonly event: 'selected'; readonly object: string; readonly answered: boolean }
  | { readonly event: 'link-up' | 'link-closed'; readonly link: string }
  | { readonly event: 'link-down'; readonly link: string; readonly cause: string }
  | { readonly event: 'service'; readonly action: ServiceAction };

interface Sent {
  readonly link: string;
  readonly text: string;
  readonly failure?: string;
}

function lineOf(fields: object): string {
  return JSON.stringify({ version: VERSION, time: new Date().toISOString(), ...fields });
}

export class AuditTrail {
  private readonly file: RotatingFile;
  /** The last send to each link, and how often it has been repeated since. Polling would crowd out all else. */
  private readonly latest = new Map<string, { readonly sent: Sent; repeats: number }>();
  private repeatsTimer?: NodeJS.Timeout;

  constructor(
    private readonly path: string,
    totalBytes: number,
    trouble: WriteStatusListener,
  ) {
    this.file = new RotatingFile(path, totalBytes, trouble, (count) => lineOf({ event: 'lost', count }));
  }

  record(event: AuditEvent): void {
    this.writeRepeats();
    this.latest.clear();
    this.file.write(lineOf(event));
    syncSoon(this.path);
  }

  sent(sent: Sent): void {
    const before = this.latest.get(sent.link);
    if (before?.sent.text === sent.text && before.sent.failure === sent.failure) {
      before.repeats++;
      this.repeatsTimer ??= setTimeout(() => this.writeRepeats(), REPEATS_MS).unref();
      return;
    }
    if (before && before.repeats > 0) this.writeSent('sent-again', before.sent, before.repeats);
    this.latest.set(sent.link, { sent, repeats: 0 });
    this.writeSent('sent', sent);
  }

  close(): void {
    this.writeRepeats();
    this.file.close();
  }

  private writeRepeats(): void {
    clearTimeout(this.repeatsTimer);
    this.repeatsTimer = undefined;
    for (const each of this.latest.values()) {
      if (each.repeats > 0) this.writeSent('sent-again', each.sent, each.repeats);
      each.repeats = 0;
    }
  }

  private writeSent(event: string, { link, text, failure }: Sent, count?: number): void {
    const length = text.length > LONGEST_TEXT ? text.length : undefined;
    this.file.write(lineOf({ event, link, text: text.slice(0, LONGEST_TEXT), length, failure, count }));
  }
}
