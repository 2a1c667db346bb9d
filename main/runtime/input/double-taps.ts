import type { Input } from '../../scene/contract';
import type { Point } from '../../scene/geometry';

/** An event of the window's, or a keypad's key that holds an object by its name. */
export type OperatorAction = Input | { readonly kind: 'hold'; readonly path: string } | { readonly kind: 'release' };

/** Whatever tells the object that a press would work from every other. Targets are compared part by part. */
export type Target = readonly unknown[];

const WITHIN_MS = 300;
/** In grid pixels. */
const WITHIN_PIXELS = 40;

interface Tap {
  /** A finger, Enter, or the soft key of one object. */
  readonly by: string;
  readonly point?: Point;
  readonly target: Target;
  /** When the press began or, once it is over, ended. */
  time: number;
  isDown: boolean;
}

function tapOf(action: OperatorAction): Pick<Tap, 'by' | 'point'> | undefined {
  if (action.kind === 'hold') return { by: `soft key ${action.path}` };
  if (action.kind === 'pointer' && action.phase === 'down') return { by: 'finger', point: action };
  return action.kind === 'key' && action.phase === 'down' && action.key === 'Enter' ? { by: 'Enter' } : undefined;
}

function ends({ by }: Tap, action: OperatorAction): boolean {
  if (action.kind === 'pointer') return by === 'finger' && action.phase === 'up';
  if (action.kind === 'key') return by === 'Enter' && action.key === 'Enter' && action.phase === 'up';
  return action.kind === 'release' && by.startsWith('soft key');
}

const isNear = (a?: Point, b?: Point): boolean => !a || !b || Math.hypot(a.x - b.x, a.y - b.y) <= WITHIN_PIXELS;
const isSame = (a: Target, b: Target): boolean => a.length === b.length && a.every((part, index) => part === b[index]);

/**
 * Keeps the second half of a double tap from whatever the first half uncovered. A stray press is dropped before it is
 * recorded, so a replay needs no such rule. A stray starts no new period: insistent tapping on a Stop key gets through.
 */
export class DoubleTaps {
  private last?: Tap;
  private isEnterStray = false;

  constructor(private readonly targetOf: (action: OperatorAction) => Target) {}

  /** Takes every action, with the milliseconds at which the operator made it. A release is never stray. */
  isStray(action: OperatorAction, time: number): boolean {
    const { last } = this;
    const tap = tapOf(action);
    if (!tap) {
      if (action.kind === 'key' && action.key === 'Enter' && action.phase === 'repeat') return this.isEnterStray;
      if (action.kind === 'key' && action.phase === 'down' && last?.by === 'Enter') this.last = undefined;
      else if (last?.isDown && ends(last, action)) Object.assign(last, { time, isDown: false });
      return false;
    }
    const target = this.targetOf(action);
    const isSecond = last?.by === tap.by && time - last.time <= WITHIN_MS && isNear(last.point, tap.point);
    const isStray = isSecond && !isSame(last.target, target);
    if (tap.by === 'Enter') this.isEnterStray = isStray;
    if (!isStray) this.last = { ...tap, target, time, isDown: true };
    return isStray;
  }
}
