import type { OperatorAction, Target } from '../../runtime/input/double-taps';
import type { Input, KeyInput, Shape } from '../../scene/contract';
import { contains, grow } from '../../scene/geometry';
import type { Size } from '../../scene/objects/region';
import type { Overlay } from './overlay';
import { PagedScreen } from './paged-screen';
import { zoomToFit } from './placement';

/** A drawer is read from near by, so it takes the dense style of a small display: its shorter side is at most this. */
export const DRAWER_BREADTH = 396;

/** A window magnifies its grid, so a drawer keeps about the same share of any. */
export const drawerZoom = (grid: Size): number =>
  Math.max(zoomToFit(grid, 750, 450), Math.min(0.8, zoomToFit(grid, 600, 340)));

/** A screen for the panel's author. The rest of the panel stays in sight, and keeps the keys until Shift+F12. */
export abstract class Drawer extends PagedScreen {
  override readonly isModal = false;
  protected abstract readonly edgeColour: 'accent' | 'danger';
  private hasKeys = false;
  /** The finger that came down on the drawer. */
  private finger?: number;

  constructor(protected readonly overlay: Overlay) {
    super();
  }

  override get edge(): Shape[] {
    const { area, zoom } = this.placement;
    return [{ kind: 'box', ...grow(area, 2 * zoom), fill: this.own.scene.theme[this.edgeColour] }];
  }

  override showRing(isShown: boolean): void {
    super.showRing(isShown && this.hasKeys);
  }

  override takes(input: Input): boolean {
    if (input.kind === 'key') return this.takesKey(input);
    if (input.kind === 'wheel') return contains(this.placement.area, input) && super.takes(input);
    if (input.kind === 'pointer' && input.phase === 'down') {
      this.holdKeys(false);
      if (contains(this.placement.area, input)) this.finger = input.id;
    }
    if (input.kind === 'pointer' && input.id !== this.finger) return false;
    if (input.kind === 'blur' || input.phase === 'up' || input.phase === 'cancel') this.finger = undefined;
    return super.takes(input);
  }

  override targetOf(action: OperatorAction): Target | undefined {
    const isTaken = action.kind === 'pointer' ? contains(this.placement.area, action) : this.hasKeys;
    return isTaken ? super.targetOf(action) : undefined;
  }

  protected override cancel(): void {
    this.holdKeys(false);
  }

  protected hide(): void {
    this.holdKeys(false);
    this.overlay.hide(this);
  }

  private takesKey(input: KeyInput): boolean {
    if (input.key !== 'F12' || !input.shift) return this.hasKeys && super.takes(input);
    if (input.phase === 'down') this.holdKeys(!this.hasKeys);
    return true;
  }

  private holdKeys(hasKeys: boolean): void {
    if (hasKeys === this.hasKeys) return;
    this.hasKeys = hasKeys;
    this.showRing(hasKeys);
    if (hasKeys) this.overlay.events.covered();
    this.overlay.redraw();
  }
}
