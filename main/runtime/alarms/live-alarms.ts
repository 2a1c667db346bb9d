/** Joins the alarms to a running program. Their states outlast it, by name. */
import type { AlarmDefinition } from '../../language/alarms';
import { Alarm, type AlarmHappening, type AlarmListener } from '../../tags/alarm';
import type { Tag } from '../../tags/tag';
import { Timers } from '../../tags/timers';
import type { Machine } from '../machine';
import { AlarmResponses } from './responses';
import { AlarmStorage } from './storage';

export class LiveAlarms {
  /** The running program's, by name. */
  current = new Map<string, Alarm>();
  /** Changes with anything that the banner or a list shows. */
  version = 0;
  /** Counts the events that have gone into the history. */
  eventCount = 0;
  isSilenced = false;
  readonly responses: AlarmResponses;
  readonly storage: AlarmStorage;
  /** The tags for want of which each alarm was last undecided. */
  private unread = new Map<Alarm, readonly Tag[]>();
  private timers = new Timers();
  private readonly timed = new Map<Alarm, number>();
  /** Set while an operator's action is being carried out. */
  private isByOperator = false;

  private readonly listener: AlarmListener = {
    happened: (alarm, happening) => this.happened(alarm, happening),
    holds: ({ definition }) => this.responses.add(definition.name),
  };

  constructor(private readonly machine: Machine) {
    this.responses = new AlarmResponses(machine);
    this.storage = new AlarmStorage(machine);
  }

  get nextDue(): number {
    return this.timers.nextDue;
  }

  /** Takes over from the panel that a reload has ended. */
  succeed(before: LiveAlarms): void {
    this.current = before.current;
    this.isSilenced = before.isSilenced;
    this.storage.succeed(before.storage);
    this.responses.succeed(before.responses);
  }

  /** Comes once a program's tags have started. */
  start(): void {
    const before = this.current;
    this.current = new Map();
    this.unread = new Map();
    this.timers = new Timers();
    this.timed.clear();
    for (const definition of this.machine.program.alarms) {
      const alarm = before.get(definition.name) ?? this.storage.recall(new Alarm(definition, this.listener));
      alarm.definition = definition;
      alarm.listener = this.listener;
      this.current.set(definition.name, alarm);
      this.watch(alarm, definition);
    }
    this.responses.start();
    this.version++;
  }

  /** Does what is due at `nextDue`. */
  advance(): void {
    this.timers.runUntil(this.nextDue);
  }

  unreadBy(alarm: Alarm): readonly Tag[] {
    return this.unread.get(alarm) ?? [];
  }

  /** Without a name, all of them. */
  acknowledge(name: string | undefined, isByOperator: boolean): void {
    const alarms = name === undefined ? [...this.current.values()] : [this.current.get(name)!];
    for (const alarm of alarms) this.work(alarm, () => alarm.acknowledge(), isByOperator);
  }

  shelve(name: string, milliseconds: number): void {
    const alarm = this.current.get(name)!;
    this.work(alarm, (now) => alarm.shelve(now, milliseconds), true);
  }

  unshelve(name: string): void {
    const alarm = this.current.get(name)!;
    this.work(alarm, () => alarm.unshelve(), true);
  }

  silence(): void {
    this.isSilenced = true;
    this.version++;
    this.machine.host.acted?.({ event: 'silenced' });
  }

  private watch(alarm: Alarm, definition: AlarmDefinition): void {
    const judge = (): void => {
      const unread = [...when!.unread, ...(until?.unread ?? [])];
      if (unread.length > 0) this.unread.set(alarm, unread);
      if (alarm.isBlind) this.version++;
      const verdicts = { when: when!.verdict, until: until ? until.verdict : true, unless: unless?.verdict };
      this.work(alarm, (now) => alarm.judge(now, verdicts));
    };
    const [when, until, unless] = [definition.when, definition.until, definition.unless].map(
      (condition) => condition && this.machine.conditions.watch(condition, judge),
    );
  }

  private work(alarm: Alarm, change: (now: number) => void, isByOperator = false): void {
    const { clock } = this.machine.host;
    const wasBlind = alarm.isBlind;
    this.isByOperator = isByOperator;
    change(clock.now());
    if (alarm.isBlind !== wasBlind) this.version++;
    const due = alarm.nextDue;
    // An earlier timer that is no longer wanted sets the next one, so a restless reading heaps none up.
    if (due >= (this.timed.get(alarm) ?? Infinity)) return;
    this.timed.set(alarm, due);
    this.timers.at(due, this.machine.program.alarms.indexOf(alarm.definition), () => {
      if (this.timed.get(alarm) !== due) return;
      this.timed.delete(alarm);
      this.work(alarm, (now) => alarm.advance(now));
    });
  }

  private happened(alarm: Alarm, event: AlarmHappening): void {
    const { host, history, session } = this.machine;
    const { name, message, priority } = alarm.definition;
    this.version++;
    this.eventCount++;
    if (alarm.state === 'active') this.isSilenced = false;
    this.storage.keep(alarm, event === 'raised');
    history.storeAlarmEvent({ alarm: name, event, user: this.isByOperator ? session.user : '', message, priority });
    if (event === 'raised') host.observer?.raised?.(alarm.definition);
    if (!this.isByOperator || event === 'raised' || event === 'cleared') return;
    const seconds = event === 'shelved' ? Math.round((alarm.shelvedUntil! - host.clock.now()) / 1000) : undefined;
    host.acted?.({ event, alarm: name, seconds });
  }
}
