/** The audit trail, in JSON Lines. docs/reference/users.md describes the format. */
import { syncSoon } from '../../project/files/syncing';
import type { Act, Origin } from '../../runtime/host';
import type { AccountChange } from '../accounts';
import type { WriteStatusListener } from '../sink';
import { Chain } from './chain';
import { RotatingFile } from './rotating-file';

const VERSION = 2;
const LONGEST_TEXT = 2048;
const REPEATS_MS = 60_000;
/** How many lines that no operator caused may follow an operator's in the main trail, as its likely consequences. */
const CONSEQUENCES = 16;
/** The automatic trail's size, beside the main one's. */
const AUTOMATIC_SHARE = 0.25;
/** How many different automatic sends are counted at a time. */
const MOST_COUNTED = 256;

export type ServiceAction = 'opened' | 'closed' | 'wrong-pin' | 'restart' | 'quit';

export type AuditEvent =
  | Act
  | ({ readonly event: 'account'; readonly user: string } & AccountChange)
  | { readonly event: 'login-failed'; readonly account: string; readonly cause: string }
  | { readonly event: 'started'; readonly program: string; readonly release: string }
  | { readonly event: 'stopped'; readonly status?: number }
  | { readonly event: 'selected'; readonly object: string; readonly answered: boolean }
  | { readonly event: 'link-up' | 'link-closed'; readonly link: string }
  | { readonly event: 'link-down'; readonly link: string; readonly cause: string }
  | {
      readonly event: 'command-refused';
      readonly user: string;
      readonly link: string;
      readonly tag: string;
      readonly cause: string;
    }
  | { readonly event: 'service'; readonly action: ServiceAction };

interface Sent {
  readonly link: string;
  readonly text: string;
  readonly failure?: string;
}

/** A send that has been written, and how often it has been repeated since. */
interface Repeats {
  readonly sent: Sent;
  readonly user: string;
  readonly write: (line: string) => void;
  count: number;
}

function lineOf(user: string, fields: object): string {
  return JSON.stringify({ version: VERSION, time: new Date().toISOString(), user, ...fields });
}

function sentLine(user: string, event: string, { link, text, failure }: Sent, count?: number): string {
  const length = text.length > LONGEST_TEXT ? text.length : undefined;
  return lineOf(user, { event, link, text: text.slice(0, LONGEST_TEXT), length, failure, count });
}

const keyOf = ({ link, text, failure }: Sent): string => JSON.stringify([link, text, failure]);

function writeCount(repeats: Repeats): void {
  if (repeats.count > 0) repeats.write(sentLine(repeats.user, 'sent-again', repeats.sent, repeats.count));
  repeats.count = 0;
}

/** Only operators make the main trail grow, so nothing that a panel does by itself can push their actions out. */
export class AuditTrail {
  /** Who is logged in. */
  user = (): string => '';
  private readonly main: RotatingFile;
  private readonly automatic: RotatingFile;
  private consequencesLeft = 0;
  /** The operator's last send, which a held key repeats. */
  private latest?: Repeats;
  private readonly polls = new Map<string, Repeats>();
  private readonly reactions = new Map<string, Repeats>();
  private repeatsTimer?: NodeJS.Timeout;

  constructor(
    private readonly paths: { readonly audit: string; readonly automatic: string },
    totalBytes: number,
    troubleWith: (what: string, path: string) => WriteStatusListener,
  ) {
    const open = (what: string, path: string, bytes: number): RotatingFile =>
      new RotatingFile(
        path,
        bytes,
        troubleWith(what, path),
        (count) => lineOf('', { event: 'lost', count }),
        new Chain(path),
      );
    this.main = open('The audit trail', paths.audit, totalBytes);
    this.automatic = open('The trail of polling', paths.automatic, totalBytes * AUTOMATIC_SHARE);
  }

  record(event: AuditEvent): void {
    if ('link' in event) {
      // A send that fails, and then works again, must not be counted with those before the failure.
      this.forget(this.polls, this.reactions);
      this.writeConsequence(lineOf(this.user(), event));
    } else this.writeAction(lineOf(this.user(), event));
  }

  sent(sent: Sent, origin: Origin): void {
    const key = keyOf(sent);
    const user = origin === 'poll' ? '' : this.user();
    const known = origin === 'poll' ? this.polls : this.reactions;
    const repeats = origin === 'operator' ? this.latest : known.get(key);
    if (repeats && keyOf(repeats.sent) === key) {
      repeats.count++;
      this.repeatsTimer ??= setTimeout(() => this.writeCounts(), REPEATS_MS).unref();
    } else if (origin === 'operator') {
      this.writeAction(sentLine(user, 'sent', sent));
      this.latest = { sent, user, write: this.writeMain, count: 0 };
    } else {
      if (known.size >= MOST_COUNTED) this.forget(known);
      if (origin === 'poll') this.writeAutomatic(sentLine(user, 'sent', sent));
      else this.writeConsequence(sentLine(user, 'sent', sent));
      known.set(key, { sent, user, write: this.writeAutomatic, count: 0 });
    }
  }

  close(): void {
    this.writeCounts();
    this.main.close();
    this.automatic.close();
  }

  private writeAction(line: string): void {
    this.endLatest();
    this.forget(this.reactions);
    this.consequencesLeft = CONSEQUENCES;
    this.writeMain(line);
  }

  private writeConsequence(line: string): void {
    this.endLatest();
    if (this.consequencesLeft-- > 0) this.writeMain(line);
    else this.writeAutomatic(line);
  }

  private readonly writeMain = (line: string): void => {
    this.main.write(line);
    syncSoon(this.paths.audit);
  };

  private readonly writeAutomatic = (line: string): void => this.automatic.write(line);

  private endLatest(): void {
    if (this.latest) writeCount(this.latest);
    this.latest = undefined;
  }

  private forget(...tables: Map<string, Repeats>[]): void {
    for (const table of tables) {
      table.forEach(writeCount);
      table.clear();
    }
  }

  private writeCounts(): void {
    clearTimeout(this.repeatsTimer);
    this.repeatsTimer = undefined;
    if (this.latest) writeCount(this.latest);
    this.forget(this.polls, this.reactions);
  }
}
