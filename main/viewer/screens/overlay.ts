/** The viewer's own screens, laid over whatever the program shows. The program knows nothing of them. */
import type { OperatorAction, Target } from '../../runtime/input/double-taps';
import type { Input, Patch, Screen, Shape } from '../../scene/contract';
import { SCREEN_LAYER, TOP } from '../../scene/layer';
import { Painter } from '../../scene/painter';

/** A scene counts its layers upward from 1. */
const LAYER = { id: -1, parent: SCREEN_LAYER, priority: 4 * TOP, stamp: 0 };

export interface Sheet {
  /** A modal sheet hides those under it, and nothing gets past it. */
  readonly isModal: boolean;
  /** In pixels of the panel's grid. It is asked again after `Overlay.redraw`, and after any input that it takes. */
  draw(screen: Screen): readonly Shape[];
  /** Whether it keeps this event from the sheets under it and from the program. */
  takes(input: Input): boolean;
  /** The id of the button that a press would work, or "" for any other press that the sheet would take. */
  buttonFor?(action: OperatorAction): string | undefined;
}

export interface OverlayEvents {
  changed(): void;
  /** The program will not hear the release of whatever is held now. */
  covered(): void;
}

export class Overlay {
  /** Whether the operator last used keys, and so needs to see the focus. */
  usesKeys = false;
  private readonly sheets: Sheet[] = [];
  private readonly painter = new Painter();
  private screen?: Screen;
  private shapes?: readonly Shape[];

  constructor(private readonly events: OverlayEvents) {
    this.painter.addOverlay(() => {
      const shapes = this.draw();
      return shapes.length > 0 ? { ...LAYER, shapes } : undefined;
    });
  }

  get isModal(): boolean {
    return this.sheets.some(({ isModal }) => isModal);
  }

  isShown(sheet: Sheet): boolean {
    return this.sheets.includes(sheet);
  }

  /** Puts it on top. */
  show(sheet: Sheet): void {
    if (this.isShown(sheet)) return;
    if (sheet.isModal && !this.isModal) this.events.covered();
    this.sheets.push(sheet);
    this.redraw();
  }

  hide(sheet: Sheet): void {
    if (!this.isShown(sheet)) return;
    this.sheets.splice(this.sheets.indexOf(sheet), 1);
    this.redraw();
  }

  redraw(): void {
    this.shapes = undefined;
    this.events.changed();
  }

  takes(input: Input): boolean {
    if (input.kind === 'blur') {
      for (const sheet of [...this.sheets]) sheet.takes(input);
      if (this.isModal) this.redraw();
      return false;
    }
    if (input.kind !== 'wheel') this.usesKeys = input.kind === 'key';
    // A keypad can be quicker than the screen, and a sheet learns where its buttons are as it draws.
    this.draw();
    const isTaken = this.reachable()
      .reverse()
      .some((sheet) => sheet.takes(input) || sheet.isModal);
    if (isTaken) this.redraw();
    return isTaken;
  }

  /** Nothing if the press would go to the program. */
  targetOf(action: OperatorAction): Target | undefined {
    this.draw();
    return this.reachable()
      .map((sheet) => [sheet, sheet.buttonFor?.(action)])
      .findLast(([, button]) => button !== undefined);
  }

  /** Adds the sheets' changes to the program's. */
  over(patch: Patch | undefined): Patch | undefined {
    if (patch?.screen) {
      this.screen = patch.screen;
      this.shapes = undefined;
      this.painter.forget();
    }
    const { layers, removedLayers } = this.painter.takeChanges(false);
    if (layers) return { ...patch, layers: [...(patch?.layers ?? []), ...layers] };
    return removedLayers ? { ...patch, removedLayers: [...(patch?.removedLayers ?? []), ...removedLayers] } : patch;
  }

  private draw(): readonly Shape[] {
    const { screen } = this;
    return screen ? (this.shapes ??= this.reachable().flatMap((sheet) => sheet.draw(screen))) : [];
  }

  /** From the bottom up. */
  private reachable(): Sheet[] {
    const topModal = this.sheets.findLastIndex(({ isModal }) => isModal);
    return this.sheets.slice(Math.max(0, topModal));
  }
}
