import type { Task } from '../executor';
import type { Inquiry } from '../inquiry';
import type { Machine } from '../machine';
import type { Answer } from './answers';
import { partFor, RELEASE } from './response-table';

/** A press that a response has taken. */
export interface TakenPress {
  readonly inquiry: Inquiry;
  /** The response that took it, and those that it was passed to. Each is removed when its release runs. */
  readonly answers: Answer[];
  /** The latest task to answer the press. Absent while `termination` responses are still ahead of it. */
  task?: Task;
}

interface Debt {
  hasEnded: boolean;
  /** The applications that have been sent something since the press, and so may be running. */
  readonly commanded: Set<string>;
}

const hasRelease = ({ entry }: Answer): boolean => entry.response.clauses.has(RELEASE);

/** The `on button1 up` responses that the program owes. Each runs once, whatever blocks have come and gone since. */
export class Releases {
  /** In the order of the presses. */
  private readonly owed = new Map<TakenPress, Debt>();
  /** The inquiries of tasks that a release has interrupted. */
  private readonly inquiries = new WeakMap<Task, Inquiry>();

  constructor(private readonly machine: Machine) {}

  /** Whether a press has ended and its `on button1 up` has yet to run. */
  get isWaiting(): boolean {
    return [...this.owed].some(([press, { hasEnded }]) => hasEnded && press.task && press.answers.some(hasRelease));
  }

  taken(press: TakenPress, hasEnded: boolean): void {
    if (this.machine.program.events.has(RELEASE)) this.owed.set(press, { hasEnded, commanded: new Set() });
  }

  ended(press: TakenPress): void {
    const debt = this.owed.get(press);
    if (debt) debt.hasEnded = true;
  }

  sent(application: string): void {
    if (this.owed.size > 0) for (const { commanded } of this.owed.values()) commanded.add(application);
  }

  /** Takes the press's next release, interrupting the running task if there is one. Gives whether there was one. */
  answer(press: TakenPress): boolean {
    const { machine } = this;
    const index = this.owed.has(press) ? press.answers.findIndex(hasRelease) : -1;
    const answer = press.answers.splice(0, index + 1).at(-1);
    if (press.answers.some(hasRelease) && answer) machine.dispatcher.post(() => this.answer(press));
    else this.owed.delete(press);
    if (!answer) return false;
    const interrupted = machine.executor.task;
    if (interrupted) this.inquiries.set(interrupted, machine.inquiry);
    else machine.dispatcher.isPrompted = true;
    machine.inquiry = press.inquiry;
    const body = partFor(answer.entry.response, RELEASE)!;
    machine.blocks.take({ block: answer.block, body, interrupts: true, isRelease: true }, interrupted);
    return true;
  }

  /**
   * Takes a release out of its turn, and gives whether there was one. A task that is interrupted must ask again when
   * it goes on, until there is none.
   */
  answerEarly(): boolean {
    return this.answerFirst((_, { hasEnded }) => hasEnded);
  }

  /** The same, before the link to an application, or to every one, is closed. It also lets go of a held key. */
  answerBeforeStop(application?: string): boolean {
    const { executor, host, pointer } = this.machine;
    const isClosing = (name: string): boolean => (application ?? name) === name && host.links.isConnected(name);
    return this.answerFirst((press, debt) => {
      // The press's own response may be restarting the link, with its command still to come.
      if (press.task === executor.task || ![...debt.commanded].some(isClosing)) return false;
      if (!debt.hasEnded) pointer.release();
      return true;
    });
  }

  /** Forgets the presses whose own responses never began. */
  clear(): void {
    this.owed.clear();
  }

  private answerFirst(isWanted: (press: TakenPress, debt: Debt) => boolean): boolean {
    const { machine } = this;
    const { task } = machine.executor;
    if (task) {
      machine.inquiry = this.inquiries.get(task) ?? machine.inquiry;
      this.inquiries.delete(task);
    }
    return [...this.owed].some(([press, debt]) => press.task && isWanted(press, debt) && this.answer(press));
  }
}
