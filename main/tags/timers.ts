import { Heap } from '../common/heap';

interface Timer {
  readonly due: number;
  readonly rank: number;
  readonly action: () => void;
}

/** Actions for later. None can be cancelled, so each finds out for itself whether it is still wanted. */
export class Timers {
  private readonly heap = new Heap<Timer>((a, b) => a.due - b.due || a.rank - b.rank);

  get nextDue(): number {
    return this.heap.first?.due ?? Infinity;
  }

  /** Of actions that are due together, that of the lowest `rank` runs first. */
  at(due: number, rank: number, action: () => void): void {
    this.heap.push({ due, rank, action });
  }

  runUntil(time: number): void {
    while (this.nextDue <= time) this.heap.shift()!.action();
  }
}
