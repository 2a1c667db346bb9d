import { Drawing } from '../drawing/drawing';
import type { Layer } from '../layer';
import { FramedRegion } from './framed-region';

export class GraphicalRegion extends FramedRegion {
  readonly kind = 'graphical region';
  override readonly canBeParent = true;
  override readonly drawing = new Drawing(this.stage);

  protected contents(): Pick<Layer, 'shapes'> {
    return { shapes: this.drawing.shapes(this.placement.mapping, this.foreground) };
  }
}
