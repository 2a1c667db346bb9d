import { LIMITS } from '../language/limits';
import type { Statement } from '../language/program';
import { Fault } from '../language/values';
import { type Frame, newFrame } from './code/code';
import type { ResponseTable } from './dispatch/response-table';
import { Runaway } from './errors';
import type { Executor, Task } from './executor';
import type { Clock } from './host';
import { describeChain } from './messages/chain';
import type { Cell } from './storage';

export interface ActiveBlock {
  readonly table: ResponseTable;
  /** Absent for the program itself, as is `parked`. */
  readonly outer?: ActiveBlock;
  /** The task that reached the block's `begin`. */
  readonly parked?: Task;
  /** For the limit on nesting, so suspended blocks count too. */
  readonly depth: number;
  /** When each of its intervals is next due. */
  readonly due: number[];
  left: boolean;
}

/** A response that is to be taken. */
export interface Taking extends Pick<Task, 'passOn' | 'isRelease'> {
  readonly block: ActiveBlock;
  readonly body: readonly Statement[];
  readonly interrupts: boolean;
  /** Hears when the response gets control, which is after any terminations. */
  readonly begun?: (task: Task) => void;
}

const NO_CELLS: readonly Cell[] = [];

/** The next block that a search asks. It stops at a guarded one. */
export function outward(block: ActiveBlock): ActiveBlock | undefined {
  return block.table.manner === 'guarded' ? undefined : block.outer;
}

/**
 * The chain of active blocks, and how taking a response changes it. These always hold:
 * - `outer` leads from `top` to the program. Every other block holds the one task that is parked at its `begin`.
 * - While a task runs, `top` is its owner. Blocks that the task interrupted hang from `suspended`, until it ends.
 * - A block that is `left` never waits again. Its parked task goes on after `leave`, and is otherwise dropped.
 * - The agenda is empty before another stimulus is taken.
 */
export class Blocks {
  top!: ActiveBlock;
  /** When the timeout in force began to count. */
  idleSince = 0;
  /** Runs before another stimulus is taken: terminations, and then the response that caused them. */
  private agenda: (() => void)[] = [];

  constructor(
    private readonly executor: Executor,
    private readonly clock: Clock,
  ) {}

  /** Drops every block, and makes a program's own responses the outermost one. `prepare` runs before its start. */
  startProgram(table: ResponseTable, definitions: readonly Statement[], prepare: () => void): void {
    for (let block = this.top as ActiveBlock | undefined; block; block = block.outer) this.close(block);
    const program = (this.top = this.activate(table));
    this.run(program, definitions, { unwaiting: 'the definition of an object' });
    this.agenda = [
      prepare,
      () => {
        if (table.start) this.run(program, table.start);
      },
    ];
  }

  /** Starts the next item of the agenda, if there is one. */
  advance(): boolean {
    if (this.agenda.length === 0) return false;
    this.agenda.shift()!();
    return true;
  }

  dropAgenda(): void {
    this.agenda = [];
  }

  /** Parks the running task at a block. */
  enter(table: ResponseTable): void {
    const task = this.executor.task!;
    if (task.unwaiting) throw new Fault(`${task.unwaiting} cannot wait in a block`);
    if ((task.suspended ?? task.owner).depth >= LIMITS.callDepth) {
      throw new Runaway(
        `more than ${LIMITS.callDepth} blocks are waiting inside one another, so this response is abandoned${describeChain(task)}`,
      );
    }
    this.top = this.activate(table, task);
    this.executor.task = undefined;
    if (table.start) this.run(this.top, table.start, { isRelease: task.isRelease });
  }

  /** Leaves the running response's block and `further` around it. Gives the frame that goes on after the last. */
  leave(further: number): Frame {
    const task = this.executor.task!;
    if (task.owner.left) throw new Fault('the block has been left already');
    this.dropSuspended(task);
    let block = task.owner;
    for (let count = 0; count < further; count++, block = block.outer!) this.close(block);
    block.left = true;
    this.top = block.outer!;
    this.idleSince = this.clock.now();
    return (this.executor.task = block.parked!).frame;
  }

  /** Unless the response interrupts, the blocks inside its own are left, as far as a resumable one. */
  take({ block: owner, body, interrupts, passOn, isRelease, begun }: Taking, resumes?: Task): void {
    let inner = this.top;
    if (!interrupts && inner !== owner) {
      for (; inner !== owner && inner.table.manner !== 'resumable'; inner = inner.outer!) this.close(inner, true);
      if (inner !== this.top) this.idleSince = this.clock.now();
    }
    const traits = { suspended: inner === owner ? undefined : inner, passOn, resumes, isRelease };
    const begin = (): void => {
      this.run(owner, body, traits);
      begun?.(this.executor.task!);
    };
    if (this.agenda.length === 0 || isRelease || resumes) begin();
    else this.agenda.push(begin);
  }

  /** Hands the running response's stimulus to the next that fits. With `continues`, that one only interrupts it. */
  pass(continues: boolean): void {
    const task = this.executor.task!;
    const next = task.passOn?.();
    task.passOn = undefined;
    if (!next) {
      if (!continues) this.executor.finish();
    } else if (continues) this.take({ ...next, interrupts: true }, task);
    else {
      this.executor.task = undefined;
      this.top = task.suspended ?? task.owner;
      // A response that only interrupts cannot leave the blocks of the one that it interrupts.
      this.take(task.resumes ? { ...next, interrupts: true } : next, task.resumes);
    }
  }

  finished({ suspended, owner, resumes }: Task): void {
    this.top = suspended ?? owner;
    this.executor.task = resumes;
    resumes?.regain?.();
  }

  /** The frames of the running task and of every parked one. */
  *frames(): Iterable<Frame> {
    const tasks = new Set([this.executor.task, this.top.parked]);
    for (const task of tasks) {
      if (task) tasks.add(task.owner.parked).add(task.suspended?.parked).add(task.resumes);
      for (let frame = task?.frame; frame; frame = frame.caller) yield frame;
    }
  }

  private run(owner: ActiveBlock, body: readonly Statement[], traits?: Omit<Task, 'frame' | 'owner'>): void {
    const frame = newFrame(owner.table.codeOf(body), owner.parked?.frame.cells ?? NO_CELLS);
    const { suspended, unwaiting, passOn, resumes, isRelease } = traits ?? {};
    this.top = owner;
    this.executor.task = { frame, owner, suspended, unwaiting, passOn, resumes, isRelease };
  }

  private activate(table: ResponseTable, parked?: Task): ActiveBlock {
    const now = (this.idleSince = this.clock.now());
    const depth = parked ? (parked.suspended ?? parked.owner).depth + 1 : 0;
    const due = table.intervals.map(({ milliseconds }) => now + milliseconds);
    return { table, outer: parked?.owner, parked, depth, due, left: false };
  }

  /** Ends a block for good, and with it the task parked there. */
  private close(block: ActiveBlock, implicitly = false): void {
    const { termination, manner } = block.table;
    block.left = true;
    if (implicitly && termination && manner === 'plain') {
      this.agenda.push(() => this.run(block, termination, { unwaiting: 'a response to termination' }));
    }
    if (block.parked) this.dropSuspended(block.parked, implicitly);
  }

  private dropSuspended({ suspended, owner, resumes }: Task, implicitly = false): void {
    if (resumes) this.dropSuspended(resumes, implicitly);
    // A release can run after its block was left. The interrupted blocks then hang from one further out.
    let base = owner;
    while (base.left && base.outer && !this.leadsTo(suspended, base)) base = base.outer;
    for (let block = suspended; block?.outer && block !== base; block = block.outer) this.close(block, implicitly);
  }

  private leadsTo(from: ActiveBlock | undefined, wanted: ActiveBlock): boolean {
    for (let block = from; block; block = block.outer) if (block === wanted) return true;
    return false;
  }
}
