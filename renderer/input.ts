import type { Input, PointerInput } from '../main/scene/contract';
import { watchKeys } from './keys';
import { onCanvas } from './mounting';
import type { View } from './view';

const BUTTONS = { primary: 0, secondary: 2 };

type Report = (input: Input) => void;

function watchPointers(view: View, report: Report): void {
  /** The last report of each pointer that is down. */
  const held = new Map<number, PointerInput>();

  addEventListener('pointerdown', (event) => {
    const point = view.toGrid(...onCanvas(event.clientX, event.clientY));
    if (!point?.inside || !Object.values(BUTTONS).includes(event.button)) return;
    const touched = event.pointerType !== 'mouse';
    const contact = Math.max(event.width, event.height);
    const down: PointerInput = {
      kind: 'pointer',
      phase: 'down',
      id: event.pointerId,
      device: touched ? 'touchscreen' : 'mouse',
      x: point.x,
      y: point.y,
      ...(event.button === BUTTONS.secondary && { secondary: true }),
      // A screen that cannot measure the contact says 1.
      ...(touched && contact > 1 && { contact }),
    };
    held.set(down.id, down);
    report(down);
  });

  for (const phase of ['move', 'up', 'cancel'] as const) {
    addEventListener(`pointer${phase}`, (event) => {
      const last = held.get(event.pointerId);
      if (!last) return;
      // A cancelled pointer has no position of its own.
      const { x, y } = (phase !== 'cancel' && view.toGrid(...onCanvas(event.clientX, event.clientY))) || last;
      const next = { ...last, phase, x, y };
      if (phase === 'move') held.set(next.id, next);
      else held.delete(next.id);
      report(next);
    });
  }

  addEventListener('blur', () => {
    held.clear();
    report({ kind: 'blur' });
  });
}

function watchWheel(view: View, report: Report): void {
  const onWheel = (event: WheelEvent) => {
    event.preventDefault();
    const [x, y] = onCanvas(event.clientX, event.clientY);
    const from = view.toGrid(x, y);
    const to = view.toGrid(x + event.deltaX, y + event.deltaY);
    if (from?.inside && to) report({ kind: 'wheel', x: from.x, y: from.y, right: to.x - from.x, down: to.y - from.y });
  };
  addEventListener('wheel', onWheel, { passive: false });
}

/** Reports the browser's own events, since PixiJS passes on neither a cancelled touch nor a lost focus. */
export function watchInput(view: View, report: Report): void {
  watchPointers(view, report);
  watchWheel(view, report);
  watchKeys(report);
  for (const gesture of ['contextmenu', 'dragover', 'drop']) {
    addEventListener(gesture, (event) => event.preventDefault());
  }
}
