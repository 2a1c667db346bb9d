import type { Rect, Shape } from '../contract';
import { intersect, type Point } from '../geometry';
import type { Layer } from '../layer';
import { type Placement, SceneObject } from '../objects/object';
import type { Widget } from './widget';

export const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

/** A part of the screen that places its own widgets: the frame, a page or the row of tabs. */
export abstract class Container extends SceneObject {
  override readonly isPanelsOwn = true;
  override readonly canBeParent = true;
  /** A touch between the widgets selects nothing, and is no mistake. */
  override readonly isControl = true;
  /** Whether a pad or a question of one of its widgets lays a shade over it. */
  readonly isShaded: boolean = false;
  area = NOWHERE;
  private readonly contentLayerId = this.stage.next();

  /** The shapes that do not scroll. */
  protected abstract backdrop(): readonly Shape[];
  /** A widget's needs have changed. */
  abstract layOut(): void;

  /** Programs name a widget without its containers. */
  override get path(): string {
    return '';
  }

  override get innerLayerId(): number {
    return this.contentLayerId;
  }

  /** Makes the ring go by the whole areas of the widgets, those out of view too. */
  override get followsChildren(): boolean {
    return true;
  }

  /** The part of the screen that a pad or a question may cover. */
  get promptRoom(): Rect | undefined {
    return this.parent instanceof Container ? this.parent.promptRoom : undefined;
  }

  /** How far the contents are scrolled. */
  get scroll(): Point {
    return { x: 0, y: 0 };
  }

  /** Whether the ring stops at every widget, so that arrows can bring each into view. */
  get stopsEverywhere(): boolean {
    return false;
  }

  /** Scrolls to a widget that the ring has come to. */
  bringIntoView?(widget: Widget): void;

  senseport(): Rect {
    return this.area;
  }

  layers(): Layer[] {
    const inner = { id: this.contentLayerId, parent: this.layerId, priority: 0, stamp: 0, clip: this.view };
    return [
      { ...this.stacking(), shapes: this.backdrop() },
      { ...inner, ...this.contents() },
    ];
  }

  /** The part in which the contents show. */
  protected get view(): Rect {
    return this.area;
  }

  protected contents(): Pick<Layer, 'shapes' | 'picture'> {
    return { shapes: [] };
  }

  protected override place(): Placement {
    const { mapping, clip } = this.parent!.placement;
    return { mapping, outerClip: clip, clip: intersect(this.view, clip) };
  }
}
