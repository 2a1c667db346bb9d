import { LIMITS } from '../language/limits';
import { locationFrom, type Span } from '../language/source';
import type { ActiveBlock, Taking } from './blocks';
import { type Code, type Frame, newFrame } from './code/code';
import { type Errors, Runaway } from './errors';
import type { Clock, Notice } from './host';
import { describeChain } from './messages/chain';
import type { Cell } from './storage';

/** One response, from when it is taken until it ends or is abandoned. */
export interface Task {
  /** The frame of the innermost call. */
  frame: Frame;
  /** The block that the response stands in. */
  readonly owner: ActiveBlock;
  /** The innermost of the blocks that the response interrupted. They wait again when it ends. */
  readonly suspended?: ActiveBlock;
  /** For the error message: the kind of response, if it may not open a block. */
  readonly unwaiting?: string;
  /** Finds the next response for the stimulus. Absent if this response cannot pass, or has passed. */
  passOn?: () => Taking | undefined;
  /** The task that passed the stimulus here or was interrupted, and that goes on when this one ends. */
  resumes?: Task;
  /** Whether it is an `on button1 up`, which runs even while its program ends, and whose output is urgent. */
  readonly isRelease?: boolean;
  /** The button that ended its latest message box, in lower case. */
  reply?: string;
  /** Set while it is interrupted at a message box. Runs when it gets control back. */
  regain?: () => void;
}

/** How long code runs before the event loop gets a turn, in milliseconds. */
const SLICE = 5;
const JUMPS_BETWEEN_CHECKPOINTS = 64;

/** Runs the one task that has control. */
export class Executor {
  task?: Task;
  /** Set while the task waits for a time or for the host. No other response is taken meanwhile. */
  paused?: { readonly until: number; readonly isQuestion: boolean; isOver?: boolean };
  /** Whether the task was stopped because its slice was used up. */
  yielded = false;
  /** How often the executor has considered yielding. The count depends on the program's work alone, not on time. */
  checkpoints = 0;
  /** The checkpoints at which it yields, whatever the time. */
  readonly halts = new Set<number>();
  /** Absent until the slice is first asked about, as most are over sooner and reading the clock is slow. */
  private sliceEnd?: number;
  private jumps = JUMPS_BETWEEN_CHECKPOINTS;
  private current = 0;

  constructor(
    private readonly clock: Clock,
    private readonly errors: Errors,
    private readonly finished: (task: Task) => void,
  ) {}

  /** The statement being run. */
  get place(): Span | undefined {
    return this.task?.frame.code.origins[this.current]?.at;
  }

  /** The calls that led to the statement being run, innermost first. There are none for any other place. */
  *callsTo(at: Span): Generator<Span, undefined> {
    if (at !== this.place) return;
    // A caller is parked at the instruction after its call.
    for (let frame = this.task?.frame.caller; frame; frame = frame.caller)
      yield frame.code.origins[Math.max(0, frame.pc - 1)]!.at;
  }

  beginSlice(): void {
    this.sliceEnd = this.yielded ? this.clock.stopwatch() + SLICE : undefined;
    this.yielded = false;
  }

  isSliceOver(): boolean {
    const now = this.clock.stopwatch();
    return now >= (this.sliceEnd ??= now + SLICE);
  }

  /** Asked at each backward jump and each call. */
  mustYield(): boolean {
    if (--this.jumps > 0) return false;
    this.jumps = JUMPS_BETWEEN_CHECKPOINTS;
    return (this.yielded = this.halts.has(++this.checkpoints) || this.isSliceOver());
  }

  isRunning(frame: Frame): boolean {
    return this.task?.frame === frame && !this.paused;
  }

  /** Makes an interrupted task run its present instruction again when it goes on. */
  repeat(task: Task): void {
    task.frame.pc = this.current;
  }

  /** Gives what ends the pause early. A question is a pause for the operator's answer. */
  pause(until: number, isQuestion = false): () => void {
    const pause = { until, isQuestion, isOver: false };
    this.paused = pause;
    return () => {
      pause.isOver = true;
      if (this.paused === pause) this.paused = undefined;
    };
  }

  /** Lets another response interrupt the paused task. That pauses again afterwards, unless its pause has ended. */
  setAside(restore: () => void): void {
    const task = this.task!;
    const paused = this.paused!;
    this.paused = undefined;
    task.regain = () => {
      task.regain = undefined;
      restore();
      if (!paused.isOver) this.paused = paused;
    };
  }

  call(code: Code, cells: readonly Cell[], subject?: unknown): void {
    const task = this.task!;
    if (task.frame.depth >= LIMITS.callDepth) {
      throw new Runaway(
        `calls are nested more than ${LIMITS.callDepth} deep, so this response is abandoned${describeChain(task)}`,
      );
    }
    task.frame = newFrame(code, cells, task.frame, subject);
    this.mustYield();
  }

  returnFrom({ caller }: Frame): void {
    if (caller) this.task!.frame = caller;
    else this.finish();
  }

  /** Ends the task, however deep in calls it is. */
  finish(): void {
    const task = this.task!;
    this.task = undefined;
    this.finished(task);
  }

  /** Runs until no task has control, the task pauses, or the slice is used up. */
  run(): void {
    while (this.task && !this.paused && !this.yielded) {
      const { frame } = this.task;
      const { instructions } = frame.code;
      try {
        for (let pc = frame.pc; pc >= 0;) pc = instructions[(this.current = pc)]!(frame);
      } catch (thrown) {
        const { at, recovery } = frame.code.origins[this.current]!;
        this.errors.caught(thrown, at);
        if (thrown instanceof Runaway) this.finish();
        else frame.pc = recovery.pc;
        // An error costs far more than a jump.
        this.yielded = this.isSliceOver();
      }
    }
  }

  /** The loops around an instruction of the task, by default the running one, and around its calls. Outermost first. */
  loops(instruction = this.current): Code['loops'] {
    const loops: Code['loops'] = [];
    for (let frame = this.task?.frame; frame; frame = frame.caller) {
      const pc = frame === this.task?.frame ? instruction : frame.pc - 1;
      loops.unshift(...frame.code.loops.filter(({ start, end }) => pc >= start && pc < end.pc));
    }
    return loops;
  }

  /** Names the outermost loop that the task is in, or else the line that it has reached. */
  reportWhere(severity: Notice['severity'], complaint: string): void {
    const { frame: innermost } = this.task!;
    const { origins } = innermost.code;
    const reached = (origins[Math.min(innermost.pc, origins.length - 2)] ?? origins[0]!).at;
    const loop = this.loops(innermost.pc)[0]?.at;
    const detail = !loop
      ? ''
      : loop.line === reached.line
        ? ', in this loop'
        : `, in this loop (now on ${locationFrom(loop, reached)})`;
    this.errors.report(severity, complaint + detail, loop ?? reached);
  }
}
