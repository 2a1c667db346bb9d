import { locationOf, type Span } from '../language/source';
import { Fault } from '../language/values';
import { SceneError } from '../scene/error';
import type { Host, Notice } from './host';

/** A runtime error that abandons the whole response, and not just one statement. */
export class Runaway extends Fault {}

/** However often an error has been counted, it is shown again after this long. */
const REMINDER = 3_600_000;
const MOST_KINDS_AT_ONE_PLACE = 5;
const LONGEST_MESSAGE = 500;

interface Tally {
  notice: Notice;
  count: number;
  shownCount: number;
  shownAt: number;
}

/** Reports runtime errors. One that repeats is shown the 1st, 10th, 100th... time. */
export class Errors {
  private readonly places = new Map<string, Map<string, Tally>>();

  constructor(private readonly host: Host) {}

  caught(thrown: unknown, at: Span | undefined): void {
    const isExpected = thrown instanceof Fault || thrown instanceof SceneError;
    this.report('error', isExpected ? thrown.message : `ESL Panel itself failed here: ${String(thrown)}`, at);
  }

  report(severity: Notice['severity'], text: string, at?: Span): void {
    const message = text.length > LONGEST_MESSAGE ? `${text.slice(0, LONGEST_MESSAGE)}...` : text;
    const tally = this.tallyFor({ severity, message, at });
    tally.count++;
    const isRound = /^10*$/.test(String(tally.count));
    if (isRound || this.host.clock.now() - tally.shownAt >= REMINDER) this.show(tally);
  }

  /** Shows the final count of each error that has repeated since it was last shown. */
  flush(): void {
    for (const kinds of this.places.values()) {
      for (const tally of kinds.values()) if (tally.count > tally.shownCount) this.show(tally);
    }
  }

  private tallyFor(notice: Notice): Tally {
    const { at, message } = notice;
    // Errors that differ only in a number are the same error.
    const kind = message.replace(/-?\d[\d,]*/g, '0');
    const place = at ? locationOf(at) : kind;
    const kinds = this.places.get(place) ?? new Map<string, Tally>();
    const key = kinds.has(kind) || kinds.size < MOST_KINDS_AT_ONE_PLACE ? kind : '';
    const tally = kinds.get(key) ?? { notice, count: 0, shownCount: 0, shownAt: 0 };
    this.places.set(place, kinds.set(key, tally));
    tally.notice = notice;
    return tally;
  }

  private show(tally: Tally): void {
    const { notice, count } = tally;
    tally.shownCount = count;
    tally.shownAt = this.host.clock.now();
    this.host.report(count === 1 ? notice : { ...notice, message: `${notice.message} (${count} times so far)` });
  }
}
