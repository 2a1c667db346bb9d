/** Alarms: as they are written, and as the checked program holds them. */
import type { Condition } from './conditions';
import type { Variable } from './program';
import type { Span } from './source';
import type * as syntax from './syntax';

/** From the least urgent to the most. */
export const PRIORITIES = ['low', 'medium', 'high'] as const;
export type Priority = (typeof PRIORITIES)[number];

export interface WrittenAlarmClause {
  readonly word: 'until' | 'unless' | 'for' | 'priority';
  readonly condition?: syntax.Expression;
  readonly duration?: syntax.Duration;
  readonly priority?: Priority;
  readonly at: Span;
}

/** A comparison in `when`, which gauges mark on their scales. */
export interface AlarmLimit {
  readonly tag: string;
  /** The side of the bound on which the alarm is raised. */
  readonly side: 'above' | 'below';
  readonly bound: number | Variable;
}

export interface AlarmDefinition {
  readonly name: string;
  readonly at: Span;
  readonly message: string;
  readonly priority: Priority;
  readonly when: Condition;
  readonly until?: Condition;
  readonly unless?: Condition;
  /** The `for` time. */
  readonly delayMs: number;
  readonly limits: readonly AlarmLimit[];
}
