/** The tags of one application: feeds them from its lines and readings, and sends their queries. */
import type { Refusal } from '../common/refusal';
import { DAMAGE_MARK } from '../common/text';
import { grouped } from '../language/limits';
import { trim } from '../language/numbers';
import { Exchange, timeoutOf } from './exchange';
import type { Command, TagHost } from './host';
import { LineIndex } from './line-index';
import { Queries } from './queries';
import type { Reading } from './readings';
import type { TagStates } from './states';
import type { Tag } from './tag';
import type { Timers } from './timers';
import { quoted, readPoint, readText } from './values';

/** In characters. */
const LONGEST_LINE = 1_000_000;
const MOST_HELD = 65_536;

const DAMAGED = { cause: 'the reading was damaged on its way' };

export interface DeviceParts {
  readonly host: TagHost;
  readonly states: TagStates;
  readonly timers: Timers;
}

export class Device {
  private readonly host: TagHost;
  private readonly states: TagStates;
  private readonly index: LineIndex;
  private readonly queries: Queries;
  private exchange: Exchange;

  /** `before` is the same application in the program before. */
  constructor(
    readonly application: string,
    readonly tags: readonly Tag[],
    { host, states, timers }: DeviceParts,
    before?: Device,
  ) {
    const hasQuery = ({ definition }: Tag): boolean => definition.source!.query !== undefined;
    this.host = host;
    this.states = states;
    this.exchange = before?.exchange ?? new Exchange();
    this.index = new LineIndex(tags.filter((tag) => !hasQuery(tag)));
    this.queries = new Queries(tags.filter(hasQuery), timers, {
      now: () => host.now(),
      timeoutMs: () => timeoutOf(host.pacing(application)),
      starved: ({ text }) => this.failQuery(text, `${application} is too busy to be asked`),
    });
  }

  get nextDue(): number {
    return this.exchange.nextDue;
  }

  get hasQueries(): boolean {
    return this.queries.byText.size > 0;
  }

  /** A program without queries last sent at `time`. Its replies must not be taken for those to this one's queries. */
  inheritRequest(time: number): void {
    if (this.hasQueries) this.exchange.awaitReplies(time, this.host.now(), this.host.pacing(this.application));
  }

  /** Starts the queries if the link has come up. */
  begin(): void {
    if (!this.queries.areStopped || !this.host.isConnected(this.application)) return;
    this.queries.start();
    this.proceed();
  }

  /** `piece` holds no line feed, except as its last character. */
  hear(piece: string, time: number): void {
    const { exchange, host, application } = this;
    const text = exchange.partial + piece;
    const isComplete = piece.endsWith('\n');
    exchange.heard(time);
    exchange.partial = '';
    if (exchange.isDamaged) exchange.isDamaged = !isComplete;
    else if (text.length > LONGEST_LINE) {
      exchange.isDamaged = !isComplete;
      host.warn(
        `more than ${grouped(LONGEST_LINE)} characters from ${application} came with no line end, so they are dropped`,
      );
    } else if (isComplete) this.takeLine(text, time);
    // A later program without tags may have `char` responses.
    else if (this.tags.length === 0 && exchange.isFree) host.pass(application, text);
    else exchange.partial = text;
  }

  /** Gives the readings of the points that have no tag. */
  take(readings: readonly Reading[], time: number): Reading[] {
    const { states, application } = this;
    const fed: Tag[] = [];
    const others = readings.filter((reading) => {
      const tags = this.index.tagsOfPoint(reading.point);
      for (const tag of tags) {
        if (reading.kind === 'value')
          states.read(tag, readPoint(tag.definition.type, reading.value), time, reading.step);
        else if (reading.kind === 'error') states.fail(tag, reading.cause);
        else if (reading.failure !== undefined) states.giveUp(tag, reading.failure);
        if (reading.kind !== 'written') fed.push(tag);
      }
      return tags.length === 0;
    });
    if (fed.length > 0) this.host.note({ kind: 'fed', application, tags: fed });
    return others;
  }

  send(command: Command): Refusal | undefined {
    const { text, shown, isUrgent } = command;
    const { exchange, host, application } = this;
    if (!exchange.isOpen || !host.isConnected(application)) return this.transmit(command);
    if (!isUrgent && exchange.heldSize + text.length > MOST_HELD)
      return `more than ${MOST_HELD} characters would be waiting for the reply to a query`;
    if (text === '') return undefined;
    exchange.held.push(command);
    exchange.heldSize += text.length;
    if (isUrgent) exchange.hurry(host.now());
    host.note({ kind: 'held', application, text: shown });
    return undefined;
  }

  /** Sends what waits for the open query. On a link that is lost each send is refused, and so is recorded as failed. */
  flush(): void {
    const { exchange, application } = this;
    exchange.heldSize = 0;
    if (exchange.held.length === 0) return;
    // Of several settings of one tag, the last is the pending one.
    const outcomes = new Map<string | undefined, Refusal | undefined>();
    for (const command of exchange.held.splice(0)) {
      const refusal = this.transmit(command);
      outcomes.set(command.setting, refusal);
      if (refusal !== undefined) this.host.warn(`${quoted(command.shown)} was not sent to ${application}: ${refusal}`);
    }
    for (const tag of this.tags) {
      const refusal = outcomes.get(tag.definition.name);
      if (refusal !== undefined) this.states.giveUp(tag, `it was not sent: ${refusal}`);
    }
  }

  lose(cause: string): void {
    this.flush();
    this.queries.stop();
    this.exchange = new Exchange();
    for (const tag of this.tags) {
      this.states.giveUp(tag, cause);
      this.states.lapse(tag, 'bad', cause);
    }
  }

  /** Input was dropped before the tags could read it. */
  overrun(isWithinLine: boolean): void {
    const { host, application } = this;
    this.exchange.loseTrack(host.now(), host.pacing(application), isWithinLine);
    for (const tag of this.tags) this.states.lapse(tag, 'bad', 'readings were dropped while the program was busy');
    this.proceed();
  }

  /** Does what was due at `time`. */
  advance(time: number): void {
    const unanswered = this.nextDue <= time && this.exchange.expire(time, this.host.now());
    if (unanswered) this.failQuery(unanswered.query, unanswered.cause);
    this.proceed();
  }

  private takeLine(text: string, time: number): void {
    const { host, states, application } = this;
    const line = trim(text);
    const claim = this.exchange.claim(time);
    const tags = claim.kind === 'reply' ? this.takeReply(claim.query, line, time) : this.feed(line, time);
    if (tags.length > 0) host.note({ kind: 'fed', application, text, tags });
    else if (claim.kind === 'other') host.pass(application, text);
    else host.note({ kind: 'late', application, text });
    states.publish();
    this.proceed();
  }

  private takeReply(query: string, line: string, time: number): Tag[] {
    return (this.queries.byText.get(query)?.readers ?? []).map(({ tag, template }) => {
      const text = template.valueIn(line);
      const outcome =
        text === undefined ? { cause: `unexpected reply ${quoted(line)}` } : readText(tag.definition.type, text);
      this.states.read(tag, line.includes(DAMAGE_MARK) ? DAMAGED : outcome, time);
      return tag;
    });
  }

  private feed(line: string, time: number): Tag[] {
    const isDamaged = line.includes(DAMAGE_MARK);
    return this.index.feedsIn(isDamaged ? trim(line.replaceAll(DAMAGE_MARK, '')) : line).map((feed) => {
      const { tag } = feed;
      if (isDamaged) this.states.read(tag, DAMAGED, time);
      else if ('error' in feed) this.states.fail(tag, feed.error);
      else this.states.read(tag, readText(tag.definition.type, feed.text), time);
      return tag;
    });
  }

  private failQuery(query: string, cause: string): void {
    for (const { tag } of this.queries.byText.get(query)?.readers ?? []) this.states.lapse(tag, 'bad', cause);
  }

  private transmit(command: Command): Refusal | undefined {
    const { exchange, host, application } = this;
    const refusal = command.transmit();
    if (refusal === undefined && (this.hasQueries || exchange.isOpen))
      exchange.commandSent(command.text, host.now(), host.pacing(application));
    return refusal;
  }

  /** Sends what may leave now: the program's own text first, and else the next query. */
  private proceed(): void {
    const { exchange, host, application } = this;
    if (!exchange.isOpen) this.flush();
    while (this.hasQueries && exchange.isFree && host.isConnected(application)) {
      const text = this.queries.takeNext()?.text;
      if (text === undefined) return;
      const refusal = host.sendQuery(application, text);
      if (refusal !== undefined) this.failQuery(text, `the query was not sent: ${refusal}`);
      else {
        exchange.querySent(text, host.now(), host.pacing(application));
        host.note({ kind: 'query', application, text });
      }
    }
  }
}
