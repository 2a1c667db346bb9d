/** Joins the tags to a running program: when they may read their input, and what the program hears of them. */
import type { Refusal } from '../common/refusal';
import { Fault, type Value } from '../language/values';
import type { TagHost } from '../tags/host';
import type { Reading } from '../tags/readings';
import { TagTable } from '../tags/table';
import type { Tag, TagUpdate } from '../tags/tag';
import type { Outcome } from '../tags/values';
import { TagChanges } from './dispatch/tag-changes';
import { type TagDelivery, TagInbox, type TagInput } from './dispatch/tag-inbox';
import type { Arrival } from './dispatch/text-stream';
import type { Machine } from './machine';
import { madeFrom } from './secrets/marked';
import { commandOf, type Sender } from './sending';
import type { Cell } from './storage';
import { SettingAudit } from './users/setting-audit';

/** Each piece but the last ends its line. */
const piecesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

export class LiveTags {
  /** Whether the program is paused in a `start`. It may yet have to prepare an instrument for the first query. */
  isStarting = false;
  private table: TagTable;
  /** The tags of the panel before a reload, until this one's program starts. */
  private inherited?: TagTable;
  private changes: TagChanges;
  private readonly settings: SettingAudit;
  private readonly inbox = new TagInbox(() => this.machine.errors);
  /** The place among the stimuli of the input or the moment that the tags are dealing with. */
  private occasion?: Arrival;

  private readonly host: TagHost = {
    now: () => this.machine.host.clock.now(),
    // A link that is back already must first be known to have been lost, or an old query would seem to be open on it.
    isConnected: (name) => this.machine.host.links.isConnected(name) && !this.inbox.holdsLossOf(name),
    pacing: (name) => this.machine.host.links.pacing?.(name) ?? {},
    sendQuery: (name, text) => this.machine.host.links.send(name, text, false, { masked: text, origin: 'poll' }),
    pass: (name, text) => this.machine.dispatcher.addText(name, text, this.occasion!),
    updated: (update) => this.updated(update),
    note: (note) => this.machine.host.observer?.tagged?.(note),
    warn: (message) => this.machine.errors.report('warning', message),
  };

  constructor(private readonly machine: Machine) {
    this.table = new TagTable(new Map(), this.host);
    this.changes = new TagChanges(machine);
    this.settings = new SettingAudit(machine);
  }

  /** The place of the next change or input that is waiting. */
  get next(): Arrival | undefined {
    const change = this.changes.next;
    const input = this.inbox.first;
    return !input || (change && change.order <= input.order) ? change : input;
  }

  get nextDue(): number {
    return Math.min(this.table.nextDue, this.machine.alarms.nextDue);
  }

  /** `name` must be that of one of the running program's tags. */
  named(name: string): Tag {
    return this.machine.variables.tags.get(name)!;
  }

  hasQueries(application: string): boolean {
    return this.table.hasQueries(application);
  }

  /** Takes over from the panel that a reload has ended. */
  succeed(before: LiveTags): void {
    this.inherited = before.inherited ?? before.table;
  }

  /** Comes once a program's variables have their initial and retained values, before its response to start. */
  start(): void {
    const { variables, host, retention } = this.machine;
    const before = this.table;
    const table = (this.table = new TagTable(variables.tags, this.host, this.inherited ?? before));
    this.inherited = undefined;
    for (const cell of variables.tagCells) {
      const { tag } = cell;
      cell.store = (value) => this.assign(tag, value);
      if (this.isRetained(tag) && tag.time !== undefined) retention.note(tag.definition.name);
    }
    for (const application of table.applications) {
      const tags = table.tagsFrom(application);
      if (before.tagsFrom(application).length === 0 && tags.length > 0) this.reclaimText(application);
      // A reload stops the links that the new version would not open.
      if (!host.links.isConnected(application) && tags.some(({ quality }) => quality === 'good'))
        table.lose(application, `${application} is not connected`);
    }
    this.changes = new TagChanges(this.machine);
  }

  /** The program is ending. What it has sent leaves now, even if a query is open. */
  end(isReload: boolean): void {
    this.isStarting = false;
    this.table.flush();
    // The next panel has an inbox of its own.
    while (isReload && this.inbox.first) this.takeInput();
  }

  /** Sends what waits for a query, as a stuck response keeps the reply from being read. */
  sendHeld(): void {
    this.table.flush();
  }

  /** Takes an application's input, if it has tags. Gives whether it did. */
  accept(input: TagInput): boolean {
    if (!this.table.reads(input.application)) return false;
    const { dispatcher } = this.machine;
    if (input.kind !== 'text') this.inbox.add({ ...input, ...dispatcher.arrival() });
    else for (const text of piecesOf(input.text)) this.inbox.add({ ...input, text, ...dispatcher.arrival() });
    // No command may outlive a loss, and the link may be back before the tags hear of it.
    if (input.kind === 'loss') this.table.flush(input.application);
    return true;
  }

  /** Comes before the program closes the link to an application, or every link. */
  stop(application?: string): void {
    const stopped = [...this.table.applications].filter((name) => name === (application ?? name));
    this.inbox.revise((waiting) => waiting.filter((each) => !stopped.includes(each.application)));
    this.during(this.machine.dispatcher.arrival(), () => {
      for (const name of stopped) this.table.lose(name, `${name} was stopped`);
    });
  }

  /** For the `send` statement. */
  send(application: string, text: string): Refusal | undefined {
    const { machine } = this;
    return this.table.send(
      application,
      commandOf(machine, 'statement', application, text, machine.secrets.operand(text)),
    );
  }

  /** `set`, for the program and for the operator. It leaves `errorlevel` alone. */
  set(tag: Tag, how: 'to' | 'by', value: Value, sender: Sender): Outcome {
    const { machine } = this;
    const password = sender === 'statement' ? machine.secrets.operand(String(value)) : undefined;
    if (password) machine.secrets.store(this.cellOf(tag), password.text, password);
    const set = (): Outcome =>
      this.table.set(tag, how, value, (application, text) =>
        commandOf(machine, sender, application, text, password && madeFrom([password], text)),
      );
    return machine.origin === 'operator' ? this.settings.audit(tag, how, value, set) : set();
  }

  makeBad(tag: Tag): void {
    this.table.makeBad(tag);
  }

  /** Starts the queries of links that have come up. Comes whenever the program waits. */
  begin(): void {
    if (!this.isStarting) this.table.begin();
  }

  /** Offers the change, or reads the input, that is `next`. */
  takeNext(): void {
    if (this.next === this.inbox.first) this.takeInput();
    else this.changes.offer();
  }

  /** Does what is due at `nextDue`. Alarms keep time here, so that none is raised past a reading that is waiting. */
  advance(): void {
    const { alarms, dispatcher } = this.machine;
    if (alarms.nextDue < this.table.nextDue) alarms.advance();
    else this.during(dispatcher.arrival(), () => this.table.advance());
  }

  /** Brings the tags up to the present while a response waits. Gives when to do so again. */
  catchUp(): number {
    const now = this.machine.host.clock.now();
    for (;;) {
      this.begin();
      this.machine.conditions.judge();
      const input = this.inbox.first;
      if (this.nextDue <= (input?.time ?? now)) this.advance();
      else if (input) this.takeInput();
      else return this.nextDue;
    }
  }

  private cellOf({ definition }: Tag): Cell {
    return this.machine.variables.cells[definition.slot]!;
  }

  private isRetained({ definition }: Tag): boolean {
    return this.machine.program.variables[definition.slot]?.retained === true;
  }

  private assign(tag: Tag, value: Value): void {
    const { name, source } = tag.definition;
    if (source) throw new Fault(`"${name}" changes only when ${source.application} reports it; use "set"`);
    this.table.assign(tag, value);
  }

  private updated({ tag, isChange }: TagUpdate): void {
    const { program, retention, dispatcher, secrets, origin } = this.machine;
    const { name, source } = tag.definition;
    this.settings.follow(tag);
    if (!isChange) return;
    const echo = source && secrets.isInUse && secrets.echoes.find(source.application, String(tag.value));
    if (echo) secrets.store(this.cellOf(tag), echo.text, echo);
    if (this.isRetained(tag)) retention.note(tag.definition.name);
    if (!program.watchedTags.has(name)) return;
    if (this.occasion) this.changes.add(tag, this.occasion, 'reaction');
    else this.changes.add(tag, dispatcher.arrival(), origin);
  }

  private during(occasion: Arrival, work: () => void): void {
    this.occasion = occasion;
    try {
      work();
    } finally {
      this.occasion = undefined;
    }
  }

  private takeInput(): void {
    const { table } = this;
    const input = this.inbox.take();
    const { application, time } = input;
    this.during(input, () => {
      if (input.kind === 'text') table.hear(application, input.text, time);
      else if (input.kind === 'readings') this.takeReadings(application, input.readings, time);
      else if (input.kind === 'gap') table.overrun(application, input.isWithinLine);
      else {
        table.lose(application, `${application} is not connected`);
        this.machine.dispatcher.endText(application, input);
      }
    });
  }

  /** The points that have no tag are shown as lines, which a template may still fit. */
  private takeReadings(application: string, readings: readonly Reading[], time: number): void {
    const others = this.table.take(application, readings, time);
    const lines = this.machine.dispatcher.pointLines.linesOf(application, others);
    for (const line of piecesOf(lines)) this.table.hear(application, line, time);
  }

  /** Takes back text that came before the application had tags, so that half a line is never read as a whole one. */
  private reclaimText(application: string): void {
    const reclaimed = this.machine.dispatcher
      .stream(application)
      .takeAll()
      .flatMap(({ text, order, time }): TagDelivery[] =>
        text === ''
          ? [{ kind: 'loss', application, order, time }]
          : piecesOf(text).map((piece) => ({ kind: 'text', application, text: piece, order, time })),
      );
    this.inbox.revise((waiting) => [...reclaimed, ...waiting]);
  }
}
