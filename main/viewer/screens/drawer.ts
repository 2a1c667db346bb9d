import type { OperatorAction } from '../../runtime/input/double-taps';
import type { Input, PointerInput, Rect, Screen, Shape } from '../../scene/contract';
import { contains } from '../../scene/geometry';
import { linesOf, paintLine, type Rows } from './list-page';
import type { Overlay, Sheet } from './overlay';
import { type Button, columnsOf, LOOK, SheetPen, sans, type TouchTarget } from './pen';

export const INSET = 10;
export const PITCH = 19;
export const BAR_HEIGHT = 32;

/** A sheet for the panel's author. The rest of the panel stays in sight and can be worked. */
export abstract class Drawer implements Sheet {
  readonly isModal = false;
  /** How far the list is scrolled, in lines. */
  protected scrolled = 0;
  private drawn?: { readonly area: Rect; readonly unit: number; readonly targets: readonly TouchTarget[] };
  private press?: { readonly id: number; readonly target?: string; y: number };

  constructor(protected readonly overlay: Overlay) {}

  draw(screen: Screen): readonly Shape[] {
    const pen = new SheetPen(screen, { pressed: this.press?.target });
    this.drawn = { area: pen.onGrid(this.paint(pen)), unit: pen.unit, targets: pen.targets };
    return pen.shapes;
  }

  takes(input: Input): boolean {
    if (input.kind === 'blur') this.press = undefined;
    if (!this.drawn || input.kind === 'blur' || input.kind === 'key') return false;
    if (input.kind === 'pointer') return this.pointer(input);
    if (!contains(this.drawn.area, input)) return false;
    this.scrolled += input.down / this.drawn.unit / PITCH;
    return true;
  }

  buttonFor(action: OperatorAction): string | undefined {
    if (action.kind !== 'pointer' || !contains(this.drawn?.area, action)) return undefined;
    return this.drawn!.targets.find(({ area }) => contains(area, action))?.id ?? '';
  }

  /** Gives the area that the drawer covers. */
  protected abstract paint(pen: SheetPen): Rect;

  protected bar(pen: SheetPen, buttons: readonly Button[], area: Omit<Rect, 'height'>): void {
    const areas = columnsOf({ ...area, height: BAR_HEIGHT }, buttons.length);
    buttons.forEach((button, index) => pen.button(button, areas[index]!, sans(14, true)));
  }

  protected list(pen: SheetPen, rows: Rows, area: Rect): void {
    const fitting = Math.floor(area.height / PITCH);
    this.scrolled = Math.max(0, this.scrolled);
    // Rows far below the view are not broken into lines.
    const lines = rows.slice(0, this.scrolled + fitting + 1).flatMap((row) => linesOf(row, area.width));
    this.scrolled = Math.min(this.scrolled, Math.max(0, lines.length - fitting));
    const first = Math.round(this.scrolled);
    const shown = lines.slice(first, first + fitting);
    shown.forEach((cells, index) => paintLine(pen, cells, area.x, area.y + index * PITCH, PITCH));
    const count = Math.max(lines.length, rows.length);
    if (count <= fitting) return;
    const y = area.y + (area.height * first) / count;
    const height = Math.max(8, (area.height * fitting) / count);
    pen.box({ x: area.x + area.width + 3, y, width: 4, height }, { fill: LOOK.faint }, 2);
  }

  private pointer(input: PointerInput): boolean {
    const { area, unit, targets } = this.drawn!;
    const { phase, id, y } = input;
    const under = targets.find((target) => contains(target.area, input));
    if (phase === 'down') this.press = contains(area, input) ? { id, target: under?.id, y } : undefined;
    const { press } = this;
    if (press?.id !== id) return false;
    if (press.target === undefined) this.scrolled += (press.y - y) / unit / PITCH;
    press.y = y;
    if (phase === 'up' || phase === 'cancel') this.press = undefined;
    if (phase === 'up' && under?.id === press.target) under?.act();
    return true;
  }
}
