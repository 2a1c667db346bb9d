import type { Rect } from '../contract';
import { type Layer, SCREEN_LAYER } from '../layer';
import { type Placement, SceneObject, type Stage } from './object';
import type { Size } from './region';

export interface Grid {
  /** In pixels. */
  readonly width: number;
  readonly height: number;
  readonly pixelsPerUnit: number;
}

/** The screen, as the outermost parent. */
export class Desktop extends SceneObject {
  readonly kind = 'screen';
  override readonly canBeParent = true;
  /** The pixels that are shown above the grid. */
  headroom = 0;

  constructor(
    stage: Stage,
    public grid: Grid,
  ) {
    super(stage, 'desktop');
  }

  override get innerLayerId(): number {
    return SCREEN_LAYER;
  }

  override get size(): Size {
    const { width, height, pixelsPerUnit } = this.grid;
    return { width: width / pixelsPerUnit, height: height / pixelsPerUnit };
  }

  layers(): Layer[] {
    return [];
  }

  senseport(): Rect {
    return { x: 0, y: 0, width: this.grid.width, height: this.grid.height + this.headroom };
  }

  protected override place(): Placement {
    const { pixelsPerUnit } = this.grid;
    const clip = this.senseport();
    return { mapping: { x: 0, y: clip.height, scaleX: pixelsPerUnit, scaleY: pixelsPerUnit }, outerClip: clip, clip };
  }
}
