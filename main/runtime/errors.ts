import { locationFrom, locationOf, type Span } from '../language/source';
import { Fault } from '../language/values';
import { SceneError } from '../scene/error';
import type { Host, Notice } from './host';
import type { Secrets } from './secrets/secrets';

/** A runtime error that abandons the whole response, and not just one statement. */
export class Runaway extends Fault {}

/** However often an error has been counted, it is shown again after this long. */
const REMINDER = 3_600_000;
const MOST_KINDS_AT_ONE_PLACE = 5;
const LONGEST_MESSAGE = 500;
const MOST_CALLERS = 6;

interface Tally {
  notice: Notice;
  callers: string;
  count: number;
  shownCount: number;
  shownAt: number;
}

/** Innermost first. A line that recurs is named once. */
function describeCallers(at: Span, calls: Iterable<Span>): string {
  const places = new Set<string>();
  for (const call of calls) if (places.add(locationFrom(at, call)).size > MOST_CALLERS) break;
  const shown = [...places].map((place, index) => (index < MOST_CALLERS ? `from ${place}` : 'and so on'));
  return shown.length === 0 ? '' : ` (called ${shown.join(', ')})`;
}

/** Reports runtime errors. One that repeats is shown the 1st, 10th, 100th... time. */
export class Errors {
  private readonly places = new Map<string, Map<string, Tally>>();

  constructor(
    private readonly host: Host,
    private readonly secrets: Secrets,
    private readonly callsTo: (at: Span) => Iterable<Span>,
  ) {}

  caught(thrown: unknown, at: Span | undefined): void {
    if (thrown instanceof Fault || thrown instanceof SceneError) this.report('error', thrown.message, at);
    else this.report('error', `ESL Panel itself failed here: ${String(thrown)}`, at, thrown);
  }

  report(severity: Notice['severity'], text: string, at?: Span, internalFault?: unknown): void {
    const safe = this.secrets.maskMessage(text);
    const message = safe.length > LONGEST_MESSAGE ? `${safe.slice(0, LONGEST_MESSAGE)}...` : safe;
    const tally = this.tallyFor({ severity, message, at, internalFault });
    tally.callers = at && severity === 'error' ? describeCallers(at, this.callsTo(at)) : '';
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
    const tally = kinds.get(key) ?? { notice, callers: '', count: 0, shownCount: 0, shownAt: 0 };
    this.places.set(place, kinds.set(key, tally));
    tally.notice = notice;
    return tally;
  }

  private show(tally: Tally): void {
    const { notice, callers, count } = tally;
    tally.shownCount = count;
    tally.shownAt = this.host.clock.now();
    const times = count === 1 ? '' : ` (${count} times so far)`;
    this.host.report({ ...notice, message: notice.message + times + callers });
  }
}
