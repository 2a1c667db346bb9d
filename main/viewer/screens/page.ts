import type { OperatorAction } from '../../runtime/input/double-taps';
import type { Input, KeyInput, PointerInput, Rect, Screen, Shape } from '../../scene/contract';
import { contains, type Point } from '../../scene/geometry';
import type { Overlay, Sheet } from './overlay';
import { LOOK, SheetPen, type TouchTarget } from './pen';

const ARROWS = new Map([
  ['ArrowLeft', ['x', -1]],
  ['ArrowRight', ['x', 1]],
  ['ArrowUp', ['y', -1]],
  ['ArrowDown', ['y', 1]],
] as [string, ['x' | 'y', number]][]);

function extent(area: Rect, axis: 'x' | 'y'): [start: number, end: number] {
  return [area[axis], area[axis] + (axis === 'x' ? area.width : area.height)];
}

/** The nearest target wholly in the given direction. A target in line beats one to the side. */
function neighbour(
  from: TouchTarget,
  targets: readonly TouchTarget[],
  axis: 'x' | 'y',
  sign: number,
): TouchTarget | undefined {
  const across = axis === 'x' ? 'y' : 'x';
  const [start, end] = extent(from.area, axis);
  const [left, right] = extent(from.area, across);
  const ranked = targets.flatMap((target) => {
    const [itsStart, itsEnd] = extent(target.area, axis);
    const [itsLeft, itsRight] = extent(target.area, across);
    const ahead = sign > 0 ? itsStart - end : start - itsEnd;
    const aside = Math.max(0, itsLeft - right, left - itsRight);
    return ahead < 0 ? [] : [{ target, cost: ahead + 4 * aside + Math.abs(itsLeft - left) / 100 }];
  });
  return ranked.sort((a, b) => a.cost - b.cost)[0]?.target;
}

/** A whole screen with buttons, worked by touch alone or by arrows and Enter alone. */
export abstract class Page implements Sheet {
  readonly isModal = true;
  /** The button that Enter would press. */
  protected focus?: string;
  usedAt = performance.now();
  private targets: readonly TouchTarget[] = [];
  /** A button acts when it is let go, so that the release and the repeats do not reach the next screen. */
  private press?: { readonly id: string; readonly by: number | string };

  constructor(protected readonly overlay: Overlay) {}

  draw(screen: Screen): readonly Shape[] {
    const paint = (): SheetPen => {
      const pen = new SheetPen(screen, {
        pressed: this.press?.id,
        ringed: this.overlay.usesKeys ? this.focus : undefined,
      });
      pen.box({ x: 0, y: 0, width: pen.width, height: pen.height }, { fill: LOOK.surface });
      this.paint(pen);
      this.targets = pen.targets;
      return pen;
    };
    const { shapes, targets } = paint();
    if (targets.length === 0 || targets.some(({ id }) => id === this.focus)) return shapes;
    this.focus = targets[0]!.id;
    return paint().shapes;
  }

  takes(input: Input): boolean {
    if (input.kind === 'blur') this.press = undefined;
    else this.usedAt = performance.now();
    if (input.kind === 'pointer') this.pointer(input);
    else if (input.kind === 'key') this.key(input);
    return true;
  }

  buttonFor(action: OperatorAction): string {
    return (action.kind === 'pointer' ? this.targetAt(action)?.id : this.focus) ?? '';
  }

  protected abstract paint(pen: SheetPen): void;

  /** Called for Escape. */
  protected cancel?(): void;

  protected key({ key, phase, shift }: KeyInput): void {
    const { targets } = this;
    const index = targets.findIndex(({ id }) => id === this.focus);
    const arrow = ARROWS.get(key);
    const focused = targets[index];
    if (key === 'Enter' || key === 'Escape') {
      if (phase === 'down') this.press = { id: key === 'Enter' ? (focused?.id ?? '') : '', by: key };
      if (phase === 'up' && this.press?.by === key) this.letGo();
    } else if (phase !== 'up' && focused) {
      if (arrow) this.focus = (neighbour(focused, targets, ...arrow) ?? focused).id;
      if (key === 'Tab') this.focus = targets.at((index + (shift ? -1 : 1)) % targets.length)!.id;
    }
  }

  private targetAt(point: Point): TouchTarget | undefined {
    return this.targets.find(({ area }) => contains(area, point));
  }

  private pointer({ phase, id: finger, x, y }: PointerInput): void {
    const under = this.targetAt({ x, y });
    if (phase === 'down') this.press = under && { id: under.id, by: finger };
    else if (this.press?.by !== finger) return;
    else if (phase === 'cancel' || under?.id !== this.press.id) this.press = undefined;
    else if (phase === 'up') this.letGo();
  }

  private letGo(): void {
    const { id, by } = this.press!;
    this.press = undefined;
    if (by === 'Escape') this.cancel?.();
    else this.targets.find((target) => target.id === id)?.act();
  }
}
