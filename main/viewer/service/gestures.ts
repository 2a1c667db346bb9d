import type { StationFile } from '../../project/settings/schema';
import type { Input, KeyInput, PointerInput } from '../../scene/contract';
import type { Size } from '../../scene/objects/region';

const LONG_PRESS_MS = 3000;
/** Of the grid's shorter side. */
const CORNER_SHARE = 0.15;
/** For a keypad, which cannot make a chord. */
const ARROW_CODE = ['Up', 'Down', 'Up', 'Down', 'Left', 'Right', 'Left', 'Right'].map((way) => `Arrow${way}`);
const ARROW_CODE_MS = 8000;

/** Watches for the ways of asking for the service screen. Until one is complete, the program gets every event. */
export class Gestures {
  corner: StationFile['service']['corner'] = 'none';
  private held?: { readonly id: number; readonly timer: NodeJS.Timeout };
  private arrows: { readonly key: string; readonly time: number }[] = [];

  constructor(
    private readonly grid: () => Size | undefined,
    private readonly asked: () => void,
  ) {}

  takes(input: Input): boolean {
    if (input.kind === 'pointer') this.pointer(input);
    else if (input.kind === 'blur') this.letGo();
    if (input.kind !== 'key' || input.phase !== 'down' || !this.completesCode(input)) return false;
    this.asked();
    return true;
  }

  private completesCode({ key, code, control, alt }: KeyInput): boolean {
    if (control && alt && (code === 'KeyS' || key.toLowerCase() === 's')) return true;
    const time = performance.now();
    this.arrows = key.startsWith('Arrow') ? [...this.arrows, { key, time }].slice(-ARROW_CODE.length) : [];
    const isMatch = ARROW_CODE.every((arrow, index) => this.arrows[index]?.key === arrow);
    return isMatch && time - this.arrows[0]!.time < ARROW_CODE_MS;
  }

  private pointer({ phase, id, x, y }: PointerInput): void {
    if (phase === 'down' && !this.held && this.isInCorner(x, y)) {
      const timer = setTimeout(() => {
        this.letGo();
        this.asked();
      }, LONG_PRESS_MS).unref();
      this.held = { id, timer };
    } else if (this.held?.id === id && (phase !== 'move' || !this.isInCorner(x, y))) this.letGo();
  }

  private isInCorner(x: number, y: number): boolean {
    const grid = this.grid();
    if (!grid || this.corner === 'none') return false;
    const { width, height } = grid;
    const fromSide = this.corner.endsWith('left') ? x : width - x;
    const fromEdge = this.corner.startsWith('top') ? y : height - y;
    return Math.max(fromSide, fromEdge) < CORNER_SHARE * Math.min(width, height);
  }

  private letGo(): void {
    clearTimeout(this.held?.timer);
    this.held = undefined;
  }
}
