/** Runs `response to alarm`, before any other stimulus and whatever block or message box is waiting. */
import type { ActiveBlock } from '../blocks';
import { Deque } from '../deque';
import type { Task } from '../executor';
import { BLANK_INQUIRY } from '../inquiry';
import type { Machine } from '../machine';

/** Beyond these, raisings that chatter under a long `wait` run once, and boxes stop heaping up. */
const MOST_WAITING = 1000;
const MOST_INTERRUPTED = 64;

const depthOf = (task: Task | undefined): number => (task ? depthOf(task.resumes) + 1 : 0);

export class AlarmResponses {
  /** The names of the alarms, in the order of their raisings. */
  private queue = new Deque<string>();
  private counts = new Map<string, number>();
  /** Absent from a program's end until the next one's alarms have started. */
  private program?: ActiveBlock;

  constructor(private readonly machine: Machine) {}

  get isWaiting(): boolean {
    return this.program !== undefined && this.queue.size > 0;
  }

  succeed(before: AlarmResponses): void {
    this.queue = before.queue;
    this.counts = before.counts;
  }

  start(): void {
    this.program = this.machine.blocks.top;
  }

  end(): void {
    this.program = undefined;
  }

  add(name: string): void {
    const count = this.counts.get(name) ?? 0;
    if (!this.program?.table.alarms.has(name) || count >= MOST_WAITING) return;
    this.counts.set(name, count + 1);
    this.queue.push(name);
  }

  /** Comes when no response is running, or the running one waits. Gives whether one has been given control. */
  takeNext(): boolean {
    const { machine, program: block } = this;
    const { executor, blocks } = machine;
    const { task } = executor;
    if (!this.isWaiting || (task && !executor.paused?.isQuestion) || depthOf(task) >= MOST_INTERRUPTED) return false;
    const name = this.queue.shift()!;
    this.counts.set(name, this.counts.get(name)! - 1);
    // The program may have changed since the raising.
    const body = block!.table.alarms.get(name)?.[0]?.response.body;
    if (!body) return this.takeNext();
    if (task) {
      const { inquiry, errorlevel, ioerror, found, marker } = machine;
      executor.setAside(() => Object.assign(machine, { inquiry, errorlevel, ioerror, found, marker }));
    }
    machine.inquiry = BLANK_INQUIRY;
    machine.origin = 'reaction';
    machine.dispatcher.isPrompted = false;
    blocks.take({ block: block!, body, interrupts: true }, task);
    return true;
  }
}
