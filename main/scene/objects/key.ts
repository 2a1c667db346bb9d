import type { Rect } from '../contract';
import { Drawing } from '../drawing/drawing';
import { unite } from '../geometry';
import type { Layer } from '../layer';
import { SceneObject } from './object';

export class Key extends SceneObject {
  readonly kind = 'key';
  override readonly canBeParent = this.stage.fullscreen;
  override readonly drawing = new Drawing(this.stage);

  layers(): Layer[] {
    return [{ ...this.stacking(), shapes: this.drawing.shapes(this.placement.mapping, this.foreground) }];
  }

  senseport(): Rect | undefined {
    const { mapping, clip } = this.placement;
    let area = this.drawing.area(mapping, clip);
    for (const child of this.children.values()) if (child.visible) area = unite(area, child.senseport());
    return area;
  }
}
