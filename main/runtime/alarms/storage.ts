/** Keeps the states of alarms among the retained values, where a recording finds them too. */
import { type Alarm, LONGEST_SHELF_MS } from '../../tags/alarm';
import { localTime } from '../libraries/dates';
import type { Machine } from '../machine';

/** A stored format. Times are local, in milliseconds, as a replay knows no zone. */
interface StoredAlarm {
  readonly raised: boolean;
  readonly acknowledged: boolean;
  readonly raisedAt?: number;
  readonly shelvedUntil?: number;
}

const TYPE = 'alarm';
/** No variable can have such a name. */
const keyOf = ({ definition }: Alarm): string => `alarm:${definition.name}`;
const timeOrNothing = (time: unknown): number | undefined => (Number.isFinite(time) ? (time as number) : undefined);

export class AlarmStorage {
  /** It serves a run that has no retained values, too. */
  private known = new Map<string, Partial<StoredAlarm>>();

  constructor(private readonly machine: Machine) {}

  succeed(before: AlarmStorage): void {
    this.known = before.known;
  }

  /** In local time. */
  timesOf(alarm: Alarm): Pick<StoredAlarm, 'raisedAt' | 'shelvedUntil'> {
    const { raisedAt, shelvedUntil } = this.known.get(keyOf(alarm)) ?? {};
    return { raisedAt: timeOrNothing(raisedAt), shelvedUntil: timeOrNothing(shelvedUntil) };
  }

  /** Gives a new alarm the state that its namesake was left in. */
  recall(alarm: Alarm): Alarm {
    const { retained, clock } = this.machine.host;
    const key = keyOf(alarm);
    const stored = this.known.get(key) ?? (retained?.recall(key, TYPE)?.value as Partial<StoredAlarm> | undefined);
    if (!stored) return alarm;
    this.known.set(key, stored);
    alarm.isRaised = alarm.isRecalled = stored.raised === true;
    alarm.isAcknowledged = stored.acknowledged !== false;
    const { shelvedUntil } = this.timesOf(alarm);
    if (shelvedUntil === undefined) return alarm;
    const left = shelvedUntil - localTime(clock).getTime();
    // More than a shelf can have means that the calendar was set back, and then it is safer to end it.
    alarm.shelvedUntil = clock.now() + (left > LONGEST_SHELF_MS ? 0 : left);
    return alarm;
  }

  keep(alarm: Alarm, isRaising: boolean): void {
    const { retained, clock } = this.machine.host;
    const local = localTime(clock).getTime();
    const raisedAt = isRaising ? local : this.timesOf(alarm).raisedAt;
    const value: StoredAlarm = {
      raised: alarm.isRaised,
      acknowledged: alarm.isAcknowledged,
      ...(raisedAt !== undefined && { raisedAt }),
      ...(alarm.shelvedUntil !== undefined && { shelvedUntil: Math.floor(local + alarm.shelvedUntil - clock.now()) }),
    };
    this.known.set(keyOf(alarm), value);
    retained?.keep({ [keyOf(alarm)]: { type: TYPE, value } });
  }
}
