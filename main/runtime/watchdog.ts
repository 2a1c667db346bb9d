import type { Task } from './executor';
import type { Machine } from './machine';

/** For how many milliseconds a response may keep everything else waiting before it counts as stuck. */
const PATIENCE = 2000;

export const NOT_RESPONDING = 'The panel is not responding. What it shows may be out of date.';

/**
 * Notices a response that keeps all others from running, tells the operator, and abandons it if need be.
 *
 * Computing is timed in real time, which a replay cannot repeat. So such a response is abandoned only at one of the
 * executor's checkpoints, whose number a recording holds. A loop that waits is timed by the program's own clock.
 */
export class Watchdog {
  isStuck = false;
  private computingSince?: number;
  /** The task that is pausing in a loop with no count, and since when. */
  private looping?: { readonly task: Task; readonly since: number };

  constructor(private readonly machine: Machine) {}

  /** Whether something is waiting that a stuck response must not hold up. Every such thing belongs in this list. */
  private get isUrgentWaiting(): boolean {
    return this.machine.releases.isWaiting || this.machine.alarms.responses.isWaiting;
  }

  /** The program is giving the event loop a turn, and has more to do. */
  busy(): void {
    const { executor, host } = this.machine;
    const { checkpoints, halts } = executor;
    const now = host.clock.stopwatch();
    const elapsed = now - (this.computingSince ??= now);
    if (halts.delete(checkpoints) && executor.task) {
      // The step that abandons it follows those that reached the panel meanwhile.
      if (host.isRecorded) executor.pause(Infinity);
      else {
        host.abandoned?.(checkpoints);
        this.abandon();
      }
      return;
    }
    if (elapsed >= PATIENCE) {
      this.warn();
      this.machine.tags.sendHeld();
    }
    if (!host.isRecorded && executor.task && this.isOverdue(elapsed)) halts.add(checkpoints + 1);
  }

  /** The running task is about to pause at a `wait` or a `start`. Gives false if it has been abandoned instead. */
  allowsPause(): boolean {
    const { executor, dispatcher, host } = this.machine;
    const task = executor.task!;
    if (executor.loops().every(({ isCounted }) => isCounted)) return true;
    const now = host.clock.now();
    if (this.looping?.task !== task) this.looping = { task, since: now };
    const elapsed = now - this.looping.since;
    // A loop that only paces a display or a simulation holds nothing up.
    if (elapsed >= PATIENCE && dispatcher.hasStimuli) this.warn();
    if (!this.isOverdue(elapsed)) return true;
    this.abandon();
    return false;
  }

  /** The running task waits for a time, a link or the operator. */
  paused(): void {
    const { executor } = this.machine;
    if (this.looping?.task === executor.task && !executor.paused?.isQuestion) this.computingSince = undefined;
    else this.idle();
  }

  /** The program is ready for the next stimulus. */
  idle(): void {
    const { executor, host } = this.machine;
    if (this.computingSince === undefined && !this.looping) return;
    this.computingSince = this.looping = undefined;
    if (!host.isRecorded) executor.halts.clear();
    this.show(false);
  }

  /** Ends the running response. What is urgent goes next, as the stimuli ahead of it may get stuck in their turn. */
  abandon(): void {
    const { executor, releases } = this.machine;
    const cause = this.isUrgentWaiting ? 'an urgent one is waiting' : 'it has run for longer than watchdog_ms';
    executor.reportWhere('error', `this response is abandoned, as ${cause}`);
    executor.paused = undefined;
    executor.finish();
    this.idle();
    if (!executor.task) releases.answerEarly();
  }

  private isOverdue(elapsed: number): boolean {
    const { watchdogMs } = this.machine.settings;
    return (watchdogMs > 0 && elapsed >= watchdogMs) || (elapsed >= PATIENCE && this.isUrgentWaiting);
  }

  private warn(): void {
    const { executor } = this.machine;
    if (this.isStuck) return;
    const complaint = `no input is being answered: a response has been running for ${PATIENCE / 1000} seconds`;
    if (executor.task) executor.reportWhere('warning', complaint);
    this.show(true);
  }

  private show(isStuck: boolean): void {
    if (isStuck === this.isStuck) return;
    this.isStuck = isStuck;
    this.machine.showStatus();
  }
}
