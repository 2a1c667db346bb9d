/** Tells what became of each stimulus, and which blocks came and went. The inspector and `--explain` both show it. */
import { describeTrigger } from '../../language/describe';
import { printable } from '../../language/escapes';
import type { Program, Response } from '../../language/program';
import { ProgramIndex } from '../../language/program-index';
import { shortName } from '../../language/source';
import type { TagNote } from '../../tags/host';
import type { ActiveBlock } from '../blocks';
import { PRESS } from '../dispatch/response-table';
import type { Observer, RunningState, Unanswered } from '../observer';
import { activeBlocks, Reasons } from './reasons';
import { describeNote } from './tag-words';
import { blockAt, brief, responseAt } from './words';

export interface Happening {
  readonly kind: 'taken' | 'unanswered' | 'block';
  readonly text: string;
  /** The same for those that keep coming by themselves, such as the readings that one response takes. */
  readonly series?: unknown;
  /** The source whose text this is. If it `isPending`, the next from that source will hold the same text. */
  readonly source?: string;
  readonly isPending?: boolean;
}

/** A region is made active, scrolled and so on by itself, and few programs care to hear of it. */
function isRoutine(stimulus: Unanswered): boolean {
  return stimulus.kind === 'selection' && (stimulus.object.isPanelsOwn || ![PRESS, 'close'].includes(stimulus.event));
}

export class Explainer implements Observer {
  state?: RunningState;
  private reasons?: Reasons;
  private readonly entered = new Set<ActiveBlock>();
  private readonly abandoned = new WeakSet<ActiveBlock>();
  /** Whether the latest stimulus was one of a series. A poll that waits in a block makes a series of that too. */
  private isInSeries = false;

  constructor(private readonly tell: (happening: Happening) => void) {}

  loaded(program: Program, state: RunningState): void {
    if (this.state) this.note({ kind: 'block', text: `now running ${shortName(program.file)}` });
    this.state = state;
    this.reasons = new Reasons(state, new ProgramIndex(program));
    this.entered.clear();
  }

  taken(response: Response, event?: string): void {
    const { trigger } = response;
    const { input, object, name } = this.state!.inquiry;
    const taker = responseAt(response, event);
    this.catchUp();
    if (trigger.kind === 'start' || trigger.kind === 'termination') this.noteEffect('taken', `ran ${taker}`);
    else if ('matches' in trigger) {
      const { source } = trigger;
      this.note({
        kind: 'taken',
        text: `${this.textFrom(source, input)}: taken by ${taker}`,
        series: response,
        source,
      });
    } else if ('milliseconds' in trigger)
      this.note({ kind: 'taken', text: `time: taken by ${taker}`, series: response });
    else if (trigger.kind === 'change' || trigger.kind === 'alarm')
      this.note({ kind: 'taken', text: `${describeTrigger(response)}: taken by ${taker}`, series: response });
    else {
      const subject = 'application' in trigger ? describeTrigger(response) : (object?.name ?? name);
      this.note({ kind: 'taken', text: `${subject}: taken by ${taker}` });
    }
  }

  unanswered(stimulus: Unanswered): void {
    if (isRoutine(stimulus)) return;
    this.catchUp();
    const why = this.reasons!.why(stimulus);
    const text = `${this.subjectOf(stimulus)}: ${why}`;
    const { source, fate } = stimulus.kind === 'text' ? stimulus : { source: undefined, fate: undefined };
    const series = stimulus.kind === 'change' ? text : source && source + why;
    this.note({ kind: 'unanswered', text, series, source, isPending: fate === 'wait' });
  }

  tagged(note: TagNote): void {
    const isWell = note.kind === 'fed' ? note.tags.every(({ quality }) => quality === 'good') : note.kind === 'query';
    const subject =
      'tag' in note ? note.tag.definition.name : note.kind === 'fed' ? note.tags[0]!.definition.name : note.application;
    this.catchUp();
    this.note({
      kind: isWell ? 'taken' : 'unanswered',
      text: describeNote(note, this.state!),
      series: note.kind === 'held' ? undefined : `${note.kind} ${subject} ${String(isWell)}`,
    });
  }

  /** Tells of the blocks that have come and gone since the last stimulus. */
  catchUp(): void {
    const chain = this.state ? activeBlocks(this.state).slice(0, -1) : [];
    const tellOf = ({ table }: ActiveBlock, verb: string, rest = ''): void =>
      this.noteEffect('block', `${verb} the ${blockAt(table.block)}${rest}`);
    const arrivals = chain.filter((block) => !this.entered.has(block) && !this.abandoned.has(block)).reverse();
    for (const block of [...this.entered].reverse())
      if (block.left && !chain.includes(block) && this.entered.delete(block)) tellOf(block, 'left');
    for (const block of arrivals) {
      this.entered.add(block);
      tellOf(block, 'entered');
    }
    // Until the outer response starts, the blocks that it leaves are still in the chain.
    for (const block of chain) {
      if (!block.left || !this.entered.delete(block)) continue;
      this.abandoned.add(block);
      tellOf(block, 'an outer response leaves', ', so what follows its end never runs');
    }
  }

  private subjectOf(stimulus: Unanswered): string {
    switch (stimulus.kind) {
      case 'text':
        return this.textFrom(stimulus.source, stimulus.text);
      case 'link':
        return stimulus.change.replace(' ', ' from ');
      case 'change':
        return `change of ${stimulus.tag}`;
      case 'item':
        return stimulus.name;
      case 'miss':
      case 'closed':
        return 'a touch';
      default:
        return stimulus.object.name + ('event' in stimulus && stimulus.event !== PRESS ? `, ${stimulus.event}` : '');
    }
  }

  private textFrom(source: string, text: string): string {
    return `${brief(this.state!.secrets.maskTraffic(source, text))} from ${source}`;
  }

  private noteEffect(kind: Happening['kind'], text: string): void {
    this.note({ kind, text, series: this.isInSeries ? text : undefined });
  }

  private note(happening: Happening): void {
    this.isInSeries = happening.series !== undefined;
    this.tell({ ...happening, text: printable(happening.text) });
  }
}
