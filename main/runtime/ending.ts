import type { Task } from './executor';
import type { Machine } from './machine';

/** What one release may use up while its program ends: real milliseconds, and waits that are skipped. */
const LONGEST_RELEASE_MS = 500;
const MOST_SKIPPED_WAITS = 100;

/** What follows the end of a program. */
export type Sequel =
  | { readonly kind: 'exit'; readonly code: number }
  /** `change to program`: open files and links stay as they are. */
  | { readonly kind: 'change'; readonly start: () => void }
  /** The host has another panel, which takes the links over. */
  | { readonly kind: 'reload' };

/** The one routine that ends a program, whatever the reason. Its releases run first, and it waits for nothing. */
export class Ending {
  /** Set from the decision to end until the routine has run. */
  sequel?: Sequel;
  exitCode?: number;

  constructor(private readonly machine: Machine) {}

  /** For a statement: its response stops here, and `Panel.run` calls `finish`. */
  request(sequel: Sequel): void {
    // The first decision stands, except that a release may still exit.
    if (!this.sequel || (sequel.kind === 'exit' && this.sequel.kind !== 'exit')) this.sequel = sequel;
    this.dropTask();
  }

  finish(sequel: Sequel): void {
    const { executor, blocks, pointer, releases, retention } = this.machine;
    if (this.exitCode !== undefined) return;
    this.sequel ??= sequel;
    // The stored values must be those that some response left, and not those of one that is cut off half way.
    const isTorn = executor.task !== undefined && !executor.task.isRelease && retention.isStale;
    try {
      blocks.dropAgenda();
      if (!executor.task?.isRelease) this.dropTask();
      pointer.release();
      do this.runRelease();
      while (releases.answerEarly());
      if (!isTorn) retention.commit();
    } finally {
      releases.clear();
      this.proceed(this.sequel);
    }
  }

  private proceed(sequel: Sequel): void {
    const { host, libraries, errors, tags } = this.machine;
    this.sequel = undefined;
    tags.end(sequel.kind === 'reload');
    this.machine.alarms.responses.end();
    if (sequel.kind === 'change') {
      sequel.start();
      return;
    }
    if (sequel.kind === 'exit') {
      this.exitCode = sequel.code;
      this.machine.history.end();
      host.links.stopAll();
    }
    libraries.close();
    errors.flush();
  }

  /** Runs the task that has control to its end. A release passes over each `wait` and `start`. */
  private runRelease(): void {
    const { executor, host } = this.machine;
    const deadline = host.clock.stopwatch() + LONGEST_RELEASE_MS;
    let skipped = 0;
    while (executor.task) {
      const { task, paused } = executor;
      if (task.resumes && !task.resumes.isRelease) task.resumes = undefined;
      if (paused && !task.isRelease) this.dropTask();
      else if (paused?.isQuestion) this.giveUp('waits at a message box');
      else if (paused && ++skipped > MOST_SKIPPED_WAITS) this.giveUp('keeps waiting');
      else if (executor.yielded && host.clock.stopwatch() > deadline) this.giveUp('keeps running');
      else {
        executor.paused = undefined;
        executor.beginSlice();
        executor.run();
      }
    }
    executor.yielded = false;
  }

  private giveUp(cause: string): void {
    const complaint = `the program is ending, so a release that ${cause} is abandoned`;
    this.machine.executor.reportWhere('error', complaint);
    this.dropTask();
  }

  /** Ends the running task, and those that it interrupted as far as a release. */
  private dropTask(): void {
    const { executor } = this.machine;
    for (let task: Task | undefined = executor.task; task; task = executor.task) {
      executor.paused = undefined;
      executor.finish();
      if (executor.task?.isRelease) return;
    }
  }
}
