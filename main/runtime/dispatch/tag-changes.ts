/** The stimuli for `response to change of`. At most one is waiting for each tag. */
import { Heap } from '../../common/heap';
import type { Tag } from '../../tags/tag';
import type { ActiveBlock } from '../blocks';
import type { Origin } from '../host';
import { BLANK_INQUIRY } from '../inquiry';
import type { Machine } from '../machine';
import { answerFrom } from './answers';
import type { Arrival } from './text-stream';

interface Change extends Arrival {
  readonly tag: Tag;
  readonly origin: Origin;
}

export class TagChanges {
  /** The changes that one line causes share its place, and come in the order of the tags. */
  private readonly queue = new Heap<Change>(
    (a, b) => a.order - b.order || a.tag.definition.slot - b.tag.definition.slot,
  );
  private readonly held: { readonly change: Change; readonly guard: ActiveBlock }[] = [];
  private readonly waiting = new Set<Tag>();

  constructor(private readonly machine: Machine) {}

  /** The next change to offer. Those that a guarded block held come back in their old places. */
  get next(): Arrival | undefined {
    while (this.held.at(-1)?.guard.left) this.queue.push(this.held.pop()!.change);
    return this.queue.first;
  }

  add(tag: Tag, { order, time }: Arrival, origin: Origin): void {
    if (this.waiting.has(tag)) return;
    this.waiting.add(tag);
    this.queue.push({ tag, order, time, origin });
  }

  offer(): void {
    const { blocks, host } = this.machine;
    const change = this.queue.shift()!;
    const { name } = change.tag.definition;
    const answer = answerFrom(blocks.top, 0, (table) => table.changes.get(name)?.[0]);
    if (answer) {
      this.waiting.delete(change.tag);
      this.machine.inquiry = BLANK_INQUIRY;
      this.machine.origin = change.origin;
      blocks.take({ block: answer.block, body: answer.entry.response.body!, interrupts: true });
      return;
    }
    let guard: ActiveBlock | undefined = blocks.top;
    while (guard && guard.table.manner !== 'guarded') guard = guard.outer;
    if (guard) this.held.push({ change, guard });
    else this.waiting.delete(change.tag);
    host.observer?.unanswered?.({ kind: 'change', tag: name });
  }
}
