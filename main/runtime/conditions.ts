/** Keeps the verdicts of one program's conditions current. A condition is judged only if what it reads has changed. */
import type { Condition } from '../language/conditions';
import type { Variable } from '../language/program';
import type { Tag } from '../tags/tag';
import { type Judge, judgeOf, type Verdict } from './code/verdicts';
import type { Machine } from './machine';
import type { WatchedCell } from './watched-cell';

export type { Verdict };

export interface WatchedCondition {
  /** Undecided until it is first judged, and while judging it is a runtime error. */
  readonly verdict: Verdict;
  /** The tags for want of which it is undecided. */
  readonly unread: readonly Tag[];
  cancel(): void;
}

interface Entry extends WatchedCondition {
  verdict: Verdict;
  unread: Tag[];
  isNew: boolean;
  hasFailed: boolean;
  readonly condition: Condition;
  readonly judge: Judge;
  readonly listener: (verdict: Verdict) => void;
}

/** A listener may change what a condition reads, such as an alarm's state. Those that feed on each other stop here. */
const MOST_PASSES = 8;

const areSame = (a: readonly Tag[], b: readonly Tag[]): boolean =>
  a.length === b.length && a.every((tag, index) => tag === b[index]);

export class Conditions {
  private readonly readers = new Map<Variable, Set<Entry>>();
  private readonly restless = new Set<Entry>();
  private readonly outdated = new Set<Entry>();

  constructor(private readonly machine: Machine) {}

  /**
   * The listener hears of the first verdict, and of each change to it or to `unread`. It is never called under a
   * running response, and all the conditions have their new verdicts by then.
   */
  watch(condition: Condition, listener: (verdict: Verdict) => void): WatchedCondition {
    const sets = condition.reads.map((variable) => this.readersOf(variable));
    sets.push(this.outdated, ...(condition.isRestless ? [this.restless] : []));
    const entry: Entry = {
      verdict: undefined,
      unread: [],
      isNew: true,
      hasFailed: false,
      condition,
      judge: judgeOf(condition.expression, this.machine.linker.emitter()),
      listener,
      cancel: () => sets.forEach((set) => set.delete(entry)),
    };
    for (const set of sets) set.add(entry);
    return entry;
  }

  /** Comes whenever no response is running, or the running one waits. */
  judge(): void {
    const { outdated, restless } = this;
    for (let pass = 0; pass < MOST_PASSES && outdated.size + restless.size > 0; pass++) {
      for (const entry of restless) outdated.add(entry);
      const changed = [...outdated].filter((entry) => this.revise(entry));
      outdated.clear();
      if (changed.length === 0) return;
      for (const { listener, verdict } of changed) listener(verdict);
    }
  }

  private readersOf(variable: Variable): Set<Entry> {
    const known = this.readers.get(variable);
    if (known) return known;
    const readers = new Set<Entry>();
    const changed = (): void => readers.forEach((entry) => this.outdated.add(entry));
    const { tags, cells } = this.machine.variables;
    if (variable.tag) tags.get(variable.name)!.subscribe(({ isChange }) => isChange && changed());
    else (cells[variable.slot] as WatchedCell).changed = changed;
    this.readers.set(variable, readers);
    return readers;
  }

  /** Gives whether the listener must hear of it. */
  private revise(entry: Entry): boolean {
    const unread: Tag[] = [];
    let verdict: Verdict;
    try {
      verdict = entry.judge(unread);
      entry.hasFailed = false;
    } catch (thrown) {
      if (!entry.hasFailed) this.machine.errors.caught(thrown, entry.condition.at);
      entry.hasFailed = true;
    }
    if (!entry.isNew && verdict === entry.verdict && areSame(unread, entry.unread)) return false;
    entry.verdict = verdict;
    entry.unread = unread;
    entry.isNew = false;
    return true;
  }
}
