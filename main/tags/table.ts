/** The tags of one running program. It has no clock of its own: its host hands it input, and calls `advance`. */
import { addUnder } from '../common/lists';
import type { Refusal } from '../common/refusal';
import { canBeSet } from '../language/tags';
import type { Value } from '../language/values';
import { Device } from './device';
import type { Command, CommandMaker, TagHost } from './host';
import type { Reading } from './readings';
import { TagStates } from './states';
import type { Tag } from './tag';
import { Timers } from './timers';
import { checkNumber, checkSetting, commandFor, decimalSum, type Outcome } from './values';

export class TagTable {
  private readonly timers = new Timers();
  private readonly states: TagStates;
  private readonly devices = new Map<string, Device>();
  /** When text was last sent to each application that has no queries. */
  private readonly unpaced: Map<string, number>;

  /** `before` holds the tags of the program before, whose states and open queries these take over. */
  constructor(
    readonly tags: ReadonlyMap<string, Tag>,
    private readonly host: TagHost,
    before?: TagTable,
  ) {
    const states = (this.states = new TagStates(host, this.timers));
    const byApplication = new Map([...(before?.devices.keys() ?? [])].map((name): [string, Tag[]] => [name, []]));
    for (const [name, tag] of tags) {
      const namesake = before?.tags.get(name);
      if (namesake) tag.succeed(namesake);
      if (tag.definition.source) addUnder(byApplication, tag.definition.source.application, tag);
    }
    const parts = { host, states, timers: this.timers };
    for (const [name, own] of byApplication)
      this.devices.set(name, new Device(name, own, parts, before?.devices.get(name)));
    this.unpaced = before?.unpaced ?? new Map<string, number>();
    for (const [name, time] of this.unpaced) this.devices.get(name)?.inheritRequest(time);
    for (const tag of tags.values()) states.start(tag);
  }

  get nextDue(): number {
    let due = this.timers.nextDue;
    for (const device of this.devices.values()) due = Math.min(due, device.nextDue);
    return due;
  }

  /** The applications whose input must pass through here. */
  get applications(): Iterable<string> {
    return this.devices.keys();
  }

  reads(application: string): boolean {
    return this.devices.has(application);
  }

  tagsFrom(application: string): readonly Tag[] {
    return this.devices.get(application)?.tags ?? [];
  }

  hasQueries(application: string): boolean {
    return this.devices.get(application)?.hasQueries ?? false;
  }

  /** Starts the queries of the links that have come up. */
  begin(): void {
    for (const device of this.devices.values()) device.begin();
    this.states.publish();
  }

  /** Does what is due at `nextDue`. */
  advance(): void {
    const time = this.nextDue;
    this.timers.runUntil(time);
    for (const device of this.devices.values()) device.advance(time);
    this.states.publish();
  }

  /** `piece` holds no line feed, except as its last character. */
  hear(application: string, piece: string, time: number): void {
    this.devices.get(application)!.hear(piece, time);
    this.states.publish();
  }

  /** Gives the readings of the points that have no tag. */
  take(application: string, readings: readonly Reading[], time: number): Reading[] {
    const others = this.devices.get(application)!.take(readings, time);
    this.states.publish();
    return others;
  }

  lose(application: string, cause: string): void {
    this.devices.get(application)?.lose(cause);
    this.states.publish();
  }

  overrun(application: string, isWithinLine: boolean): void {
    this.devices.get(application)!.overrun(isWithinLine);
    this.states.publish();
  }

  /** Sends at once, or as soon as no query is open. */
  send(application: string, command: Command): Refusal | undefined {
    const device = this.devices.get(application);
    if (!device?.hasQueries) this.unpaced.set(application, this.host.now());
    return device ? device.send(command) : command.transmit();
  }

  /** Sends what waits for a query, on one link or on all. */
  flush(application?: string): void {
    for (const [name, device] of this.devices) if (name === (application ?? name)) device.flush();
    this.states.publish();
  }

  /** The link took the text of the tag's latest `set`, and has then failed to deliver it. */
  undelivered(name: string, cause: string): void {
    const tag = this.tags.get(name);
    if (tag) this.states.giveUp(tag, cause);
    this.states.publish();
  }

  /** Stores into one of the program's own tags. */
  assign(tag: Tag, value: Value): void {
    const outcome = typeof value === 'number' ? checkNumber(tag.definition.type, value) : { value };
    this.states.read(tag, outcome, this.host.now());
    this.states.publish();
  }

  makeBad(tag: Tag): void {
    this.states.read(tag, { cause: 'the program has marked it bad' }, this.host.now());
    this.states.publish();
  }

  /** `set`, for the program and for the operator. `value` has the tag's type. Gives the value set, or why none was. */
  set(tag: Tag, how: 'to' | 'by', value: Value, makeCommand: CommandMaker): Outcome {
    const outcome = this.attemptSet(tag, how, value, makeCommand);
    this.states.publish();
    return outcome;
  }

  private attemptSet(tag: Tag, how: 'to' | 'by', value: Value, makeCommand: CommandMaker): Outcome {
    const { definition } = tag;
    const { source } = definition;
    if (!canBeSet(definition)) return { cause: 'it can only be read' };
    if (how === 'by' && tag.quality !== 'good') return { cause: `its present value is not known: ${tag.cause!}` };
    const present = (tag.pending ?? tag).value;
    const wanted = how === 'to' ? value : decimalSum(present as number, value as number);
    const outcome = checkSetting(definition, wanted);
    if (outcome.cause !== undefined) return outcome;
    if (!source) {
      this.states.read(tag, outcome, this.host.now());
      return outcome;
    }
    const command = makeCommand(source.application, commandFor(definition, source, outcome.value));
    const refusal = this.send(source.application, command);
    if (refusal !== undefined) return { cause: `cannot send to ${source.application}: ${refusal}` };
    this.states.ask(tag, outcome.value);
    return outcome;
  }
}
