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
  /** The tags that have a change waiting. One that is held has the block that was innermost then. */
  private readonly waiting = new Map<Tag, ActiveBlock | undefined>();

  constructor(private readonly machine: Machine) {}

  /** The next change to offer. Those that a guarded block held come back in their old places. */
  get next(): Arrival | undefined {
    while (this.held.at(-1)?.guard.left) this.release(this.held.length - 1);
    return this.queue.first;
  }

  add(tag: Tag, { order, time }: Arrival, origin: Origin): void {
    const heldUnder = this.waiting.get(tag);
    // A block that has begun since may answer it.
    if (heldUnder && heldUnder !== this.machine.blocks.top)
      this.release(this.held.findIndex(({ change }) => change.tag === tag));
    if (this.waiting.has(tag)) return;
    this.waiting.set(tag, undefined);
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
    if (guard) {
      this.held.push({ change, guard });
      this.waiting.set(change.tag, blocks.top);
    } else this.waiting.delete(change.tag);
    host.observer?.unanswered?.({ kind: 'change', tag: name });
  }

  private release(index: number): void {
    const { change } = this.held.splice(index, 1)[0]!;
    this.waiting.set(change.tag, undefined);
    this.queue.push(change);
  }
}
