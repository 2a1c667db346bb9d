/** The viewer's own screens, laid over whatever the program shows. The program knows nothing of them. */
import type { OperatorAction, Target } from '../../runtime/input/double-taps';
import type { Input, LayerUpdate, Patch } from '../../scene/contract';
import { SCREEN_LAYER, TOP } from '../../scene/layer';
import type { Size } from '../../scene/objects/region';
import { type Theme, THEMES } from '../../scene/theme';
import type { PagedScreen } from './paged-screen';
import { rectOnGrid, shapeOnGrid } from './placement';

export interface OverlayEvents {
  changed(): void;
  /** The program will not hear the release of whatever is held now. */
  covered(): void;
}

/** The renderer's id for each layer of a screen's scene. `SCREEN_LAYER` stands for the one that holds them all. */
type LayerIds = Map<number, number>;

export class Overlay {
  /** Holds from the next patch that starts afresh. */
  theme: Theme = THEMES.light;
  /** The panel's, once it has been drawn. */
  grid?: Size;
  /** From the bottom up, each with its layer's stamp. */
  private readonly screens = new Map<PagedScreen, number>();
  private readonly drawn = new Map<PagedScreen, LayerIds>();
  /** A program's scene counts its layers upward from 1, and these count downward. */
  private lastId = 0;
  private isStale = false;
  /** Whether the operator last used keys, and so needs to see the focus. */
  private usesKeys = false;
  /** A key whose press closed a screen must not go on repeating into the program. */
  private takenKey?: string;

  constructor(readonly events: OverlayEvents) {}

  get isModal(): boolean {
    return [...this.screens.keys()].some(({ isModal }) => isModal);
  }

  /** Puts it on top. */
  show(screen: PagedScreen): void {
    if (this.screens.has(screen)) return;
    if (screen.isModal && !this.isModal) this.events.covered();
    this.screens.set(screen, Math.max(0, ...this.screens.values()) + 1);
    this.refit(screen);
  }

  hide(screen: PagedScreen): void {
    this.screens.delete(screen);
    this.redraw();
  }

  /** Gives a screen its place anew. */
  refit(screen: PagedScreen): void {
    if (this.grid) this.fit(screen, this.grid);
    this.redraw();
  }

  redraw(): void {
    this.isStale = true;
    this.events.changed();
  }

  /** `first` may take the event before any screen does. */
  takes(input: Input, first: (input: Input) => boolean): boolean {
    if (input.kind === 'blur') {
      this.takenKey = undefined;
      first(input);
      for (const screen of this.grid ? this.screens.keys() : []) screen.takes(input);
      if (this.screens.size > 0) this.redraw();
      return false;
    }
    if (input.kind !== 'wheel') this.usesKeys = input.kind === 'key';
    const isTaken =
      first(input) ||
      this.reachable()
        .reverse()
        .some((screen) => screen.takes(input));
    // A keypad can be quicker than the display, and its next key must find what this one has led to.
    if (isTaken) for (const screen of this.reachable()) screen.update();
    if (isTaken) this.events.changed();
    if (input.kind !== 'key') return isTaken || this.isModal;
    if (input.phase === 'down') this.takenKey = isTaken ? input.key : undefined;
    return isTaken || this.isModal || (input.phase === 'repeat' && input.key === this.takenKey);
  }

  /** Nothing if the press would go to the program. */
  targetOf(action: OperatorAction): Target | undefined {
    return this.reachable()
      .map((screen) => screen.targetOf(action))
      .findLast((target) => target !== undefined);
  }

  /** Adds the screens' changes to the program's. */
  over(patch: Patch | undefined): Patch | undefined {
    if (patch?.screen) {
      this.grid = patch.screen;
      this.drawn.clear();
      for (const screen of this.screens.keys()) this.fit(screen, this.grid);
    }
    if (this.screens.size + this.drawn.size === 0) return patch;
    const layers = [...(patch?.layers ?? [])];
    const removedLayers = [...(patch?.removedLayers ?? [])];
    const reachable = this.reachable();
    for (const screen of this.drawn.keys()) if (!reachable.includes(screen)) this.erase(screen, removedLayers);
    for (const screen of reachable) this.draw(screen, layers, removedLayers);
    this.isStale = false;
    return layers.length + removedLayers.length > 0 ? { ...patch, layers, removedLayers } : patch;
  }

  private fit(screen: PagedScreen, grid: Size): void {
    screen.fit(grid, this.theme, this.usesKeys);
    screen.update();
  }

  private erase(screen: PagedScreen, removed: number[]): void {
    removed.push(...(this.drawn.get(screen)?.values() ?? []));
    this.drawn.delete(screen);
  }

  private draw(screen: PagedScreen, layers: LayerUpdate[], removed: number[]): void {
    if (this.isStale) screen.update();
    const changes = screen.takePatch(!this.drawn.has(screen));
    if (!changes) return;
    const { placement, edge: shapes } = screen;
    if (changes.screen) {
      this.erase(screen, removed);
      const id = --this.lastId;
      this.drawn.set(screen, new Map([[SCREEN_LAYER, id]]));
      layers.push({ id, parent: SCREEN_LAYER, priority: 4 * TOP, stamp: this.screens.get(screen)!, keep: 0, shapes });
    }
    const ids = this.drawn.get(screen)!;
    for (const layer of changes.layers ?? []) {
      if (!ids.has(layer.id)) ids.set(layer.id, --this.lastId);
      layers.push({
        ...layer,
        id: ids.get(layer.id)!,
        parent: ids.get(layer.parent)!,
        clip: layer.clip && rectOnGrid(layer.clip, placement),
        shapes: layer.shapes.map((shape) => shapeOnGrid(shape, placement)),
      });
    }
    for (const id of changes.removedLayers ?? []) {
      removed.push(ids.get(id)!);
      ids.delete(id);
    }
  }

  /** None has a place until the panel has been drawn. */
  private reachable(): PagedScreen[] {
    const screens = [...this.screens.keys()];
    const topModal = screens.findLastIndex(({ isModal }) => isModal);
    return this.grid ? screens.slice(Math.max(0, topModal)) : [];
  }
}
