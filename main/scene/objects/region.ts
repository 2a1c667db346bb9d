import type { Rect } from '../contract';
import { between, type Bounds, intersect, type Mapping, type Point, rectOf } from '../geometry';
import type { Layer } from '../layer';
import type { ContentWindow } from './capabilities';
import { type Placement, type Saved, SceneObject } from './object';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** An unbounded world, of which a window is stretched over a viewport in the parent. */
export abstract class Region extends SceneObject {
  override enabled = !this.stage.fullscreen;
  windowPosition: Point = { x: 0, y: 0 };
  /** Whether a window unit is a pixel, so that the window's size follows the viewport. */
  noScale = false;
  private givenSize: Size = { width: 0, height: 0 };
  private givenWindowSize: Size = this.givenSize;

  /** The viewport's, in the parent's units. */
  override get size(): Size {
    return this.givenSize;
  }

  /** From the units of its size and position to the screen. */
  get outerMapping(): Mapping {
    return this.parent!.placement.mapping;
  }

  get viewport(): Rect {
    return rectOf(this.outerMapping, this.ownBounds());
  }

  get windowSize(): Size {
    if (!this.noScale) return this.givenWindowSize;
    const { zoom = 1 } = this.outerMapping;
    return { width: this.viewport.width / zoom, height: this.viewport.height / zoom };
  }

  override get window(): ContentWindow {
    return { position: this.windowPosition, size: this.windowSize, moveTo: (position) => this.moveWindowTo(position) };
  }

  /** The window starts as large as the viewport. */
  override defineSize(size: Size): void {
    this.resize(size);
    this.givenWindowSize = size;
  }

  override resize(size: Size): void {
    this.refuseNegative('size', size);
    this.givenSize = size;
    this.reshaped();
  }

  resizeWindow(size: Size): void {
    this.refuseNegative('window size', size);
    this.givenWindowSize = size;
    this.reshaped();
  }

  moveWindowTo(position: Point): void {
    this.windowPosition = position;
    this.reshaped();
  }

  senseport(): Rect | undefined {
    return this.placement.clip;
  }

  override save(): Saved {
    const { givenSize, windowPosition, givenWindowSize, noScale } = this;
    return { ...super.save(), size: givenSize, windowPosition, givenWindowSize, noScale };
  }

  override restore({ size, ...attributes }: Saved): void {
    super.restore({ ...attributes, givenSize: size });
  }

  protected override footprint(): Bounds {
    return this.ownBounds();
  }

  protected ownBounds(): Bounds {
    return between(this.x, this.y, this.x + this.size.width, this.y + this.size.height);
  }

  protected override place(): Placement {
    const { viewport, windowPosition, windowSize } = this;
    const isEmpty = !(viewport.width > 0 && viewport.height > 0 && windowSize.width > 0 && windowSize.height > 0);
    const [scaleX, scaleY] = isEmpty
      ? [0, 0]
      : [viewport.width / windowSize.width, viewport.height / windowSize.height];
    const origin = {
      x: viewport.x - windowPosition.x * scaleX,
      y: viewport.y + viewport.height + windowPosition.y * scaleY,
    };
    const outerClip = isEmpty ? undefined : this.parent!.placement.clip;
    return {
      mapping: { ...origin, scaleX, scaleY, zoom: this.outerMapping.zoom },
      outerClip,
      clip: intersect(viewport, outerClip),
    };
  }

  protected reshaped(): void {
    this.displaced();
    this.modified();
  }
}

/** An unseen area that can be touched. */
export class SenseRegion extends Region {
  readonly kind = 'sense region';

  layers(): Layer[] {
    return [{ ...this.stacking(), shapes: [] }];
  }

  override colourOf(): never {
    throw this.lacks('colours');
  }

  override setColour(): never {
    throw this.lacks('colours');
  }
}
