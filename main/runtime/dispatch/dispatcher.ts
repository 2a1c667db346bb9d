import { detached } from '../../common/text';
import { KEYBOARD } from '../../language/program';
import { PointLines, type Reading } from '../../tags/readings';
import { type ActiveBlock, outward } from '../blocks';
import { Deque } from '../deque';
import type { Origin } from '../host';
import { BLANK_INQUIRY, textInquiry } from '../inquiry';
import type { Machine } from '../machine';
import { type Search, taking } from './answers';
import type { TextEntry } from './response-table';
import { type Arrival, TextStream } from './text-stream';
import { earliestTimer, fireTimer } from './timers';

/** Any stimulus but text and timers. */
export interface Stimulus extends Arrival {
  readonly origin: Origin;
  /** Takes its response, if one fits. */
  readonly take: (stimulus: Stimulus) => void;
}

const MOST_WAITING = 1000;

/** Keeps stimuli in their order of arrival, and offers each to the active blocks. */
export class Dispatcher {
  readonly pointLines = new PointLines();
  /** Whether the latest stimulus is the operator's or a timeout. No other kind may disturb an edit. */
  isPrompted = false;
  private order = 0;
  private readonly streams: TextStream[] = [];
  private events = new Deque<Stimulus>();
  /** Changes of links that a guarded block passed over. */
  private readonly held: { readonly stimulus: Stimulus; readonly guard: ActiveBlock }[] = [];

  constructor(private readonly machine: Machine) {}

  /** Whether so many stimuli are waiting that a further touch could only be answered absurdly late. */
  get isFull(): boolean {
    return this.events.size >= MOST_WAITING;
  }

  /** Whether any stimulus but a timer is waiting to be offered. */
  get hasStimuli(): boolean {
    return (
      this.events.size > 0 || this.machine.tags.next !== undefined || this.streams.some((stream) => stream.hasWaiting)
    );
  }

  stream(source: string): TextStream {
    for (const stream of this.streams) if (stream.source === source) return stream;
    this.streams.push(new TextStream(source, this.machine.errors, this.machine.host.observer));
    return this.streams.at(-1)!;
  }

  /** By default a stimulus is the operator's, unless a statement has just raised it. */
  post(take: Stimulus['take'], origin?: Origin): void {
    const { executor, host } = this.machine;
    const isRaised = executor.task !== undefined && !executor.paused && !executor.yielded;
    origin ??= isRaised ? this.machine.origin : 'operator';
    this.events.push({ order: ++this.order, time: host.clock.now(), origin, take });
  }

  /** Offers stimuli again that were set aside. They keep their places, and so come before newer ones. */
  restore(stimuli: readonly Stimulus[]): void {
    const all = [...stimuli];
    while (this.events.size > 0) all.push(this.events.shift()!);
    this.events = new Deque();
    for (const stimulus of all.sort((a, b) => a.order - b.order)) this.events.push(stimulus);
  }

  /** A place after every stimulus so far. */
  arrival(): Arrival {
    return { order: ++this.order, time: this.machine.host.clock.now() };
  }

  receive(source: string, text: string): void {
    if (text !== '' && !this.machine.tags.accept({ kind: 'text', application: source, text }))
      this.addText(source, text, this.arrival());
  }

  readings(application: string, readings: readonly Reading[]): void {
    if (!this.machine.tags.accept({ kind: 'readings', application, readings }))
      this.receive(application, this.pointLines.linesOf(application, readings));
  }

  /** Takes text that feeds no tag. */
  addText(source: string, text: string, { order, time }: Arrival): void {
    const stream = this.stream(source);
    if (stream.disposition !== 'normal') {
      const fate = stream.disposition === 'drop' ? 'dropped' : 'saved';
      this.machine.host.observer?.unanswered?.({ kind: 'text', source, text, fate });
      this.noteText(source, time);
    }
    if (stream.disposition !== 'drop') stream.add({ text, order, time });
  }

  /** Marks the loss of a link in its text. */
  endText(application: string, { order, time }: Arrival): void {
    this.pointLines.forget(application);
    this.stream(application).add({ text: '', order, time });
  }

  linkChanged(application: string, connected: boolean): void {
    const stream = this.stream(application);
    const { generation } = stream;
    this.pointLines.forget(application);
    if (!connected && !this.machine.tags.accept({ kind: 'loss', application }))
      this.endText(application, this.arrival());
    if (this.isFull) return;
    this.post((stimulus) => {
      if (stream.generation === generation)
        this.offerLinkChange(`${connected ? 'connect' : 'disconnect'} ${application}`, stimulus);
    }, 'reaction');
  }

  /** Forgets all that has come from an application, or from every one. */
  forget(application?: string): void {
    this.pointLines.forget(application);
    for (const stream of this.streams)
      if (application ? stream.source === application : stream.source !== KEYBOARD) stream.clear();
  }

  /** Restarts the timeout. Under a guarded block only a stimulus that the block `listens` for does so. */
  noteActivity(time: number, listens: boolean): void {
    const { blocks } = this.machine;
    if (time <= blocks.idleSince) return;
    let block = blocks.top;
    while (block.outer && block.table.manner !== 'guarded') block = block.outer;
    if (listens || !block.outer) blocks.idleSince = time;
  }

  /** Offers the next stimulus. With none, gives the time at which a timer will be due. */
  offerNext(): number | undefined {
    const { blocks, host, secrets, tags } = this.machine;
    if (secrets.inHand.length > 0) secrets.inHand = [];
    while (this.held.length > 0 && this.held.at(-1)!.guard.left) this.restore([this.held.pop()!.stimulus]);
    this.isPrompted = false;
    let first: Arrival | undefined = this.events.first;
    let source: TextStream | undefined;
    for (const stream of this.streams) {
      const next = stream.next(blocks.top);
      if (!next || (first && first.order < next.order)) continue;
      first = next;
      source = stream;
    }
    tags.begin();
    const forTags = tags.next;
    if (forTags && (!first || forTags.order < first.order)) first = forTags;
    const timer = earliestTimer(blocks);
    const tagsDue = tags.nextDue;
    const due = Math.min(tagsDue, timer?.due ?? Infinity);
    const isDue = due < Infinity && due <= (first?.time ?? host.clock.now());
    if (isDue && due === tagsDue) tags.advance();
    else if (isDue && timer) {
      this.machine.inquiry = BLANK_INQUIRY;
      this.machine.origin = timer.interval === undefined ? 'reaction' : 'poll';
      this.isPrompted = timer.interval === undefined;
      fireTimer(timer, blocks, host.clock.now());
    } else if (!first) return due;
    else if (first === forTags) tags.takeNext();
    else if (source) this.offerText(source, first.time);
    else {
      const stimulus = this.events.shift()!;
      this.machine.origin = stimulus.origin;
      stimulus.take(stimulus);
    }
    return undefined;
  }

  private noteText(source: string, time: number): void {
    let block: ActiveBlock | undefined = this.machine.blocks.top;
    while (block && !block.table.text.has(source)) block = outward(block);
    this.noteActivity(time, block !== undefined);
  }

  private offerText(stream: TextStream, time: number): void {
    const { blocks, secrets } = this.machine;
    this.isPrompted = stream.source === KEYBOARD;
    this.noteText(stream.source, time);
    const found = stream.examine(blocks.top);
    if (!found) return;
    const { source } = stream;
    const input = detached(found.input);
    this.machine.origin = source === KEYBOARD ? 'operator' : 'reaction';
    if (secrets.isInUse) secrets.input = secrets.echoes.received(source, input);
    const fits = ({ isLine, endIn }: TextEntry): boolean => (!isLine || input.endsWith('\n')) && endIn(input) > 0;
    const search: Search = (table, from) => table.text.get(source)?.find((entry) => entry.index >= from && fits(entry));
    blocks.take(taking(this.machine, found.verdict, { inquiry: textInquiry(input), search }));
  }

  private offerLinkChange(key: string, stimulus: Stimulus): void {
    const { blocks } = this.machine;
    for (let block: ActiveBlock | undefined = blocks.top; block; block = outward(block)) {
      const entry = block.table.links.get(key)?.[0];
      if (entry) {
        this.machine.inquiry = BLANK_INQUIRY;
        blocks.take({ block, body: entry.response.body!, interrupts: true });
        return;
      }
      if (block.table.manner !== 'guarded') continue;
      if (this.held.push({ stimulus, guard: block }) > MOST_WAITING) this.held.shift();
    }
    this.machine.host.observer?.unanswered?.({ kind: 'link', change: key });
  }
}
