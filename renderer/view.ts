import { Container } from 'pixi.js';
import type { Patch, Screen } from '../main/scene/contract';
import { shifted } from './area';
import { LayerTree } from './layer-tree';
import type { Pictures } from './marks';
import type { Surface } from './surface';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Where the panel lies on the canvas, in device pixels. */
interface Fit extends Size {
  readonly scale: number;
  readonly left: number;
  readonly top: number;
}

export interface GridPoint {
  readonly x: number;
  readonly y: number;
  /** False on the black bars around the panel. */
  readonly inside: boolean;
}

/** The panel moves and shrinks only as far as the banner's strip needs. */
function letterbox(screen: Screen, strip: number, { width, height }: Size): Fit {
  const scale = Math.min(width / screen.width, height / (screen.height + strip));
  const margin = (room: number, length: number) => Math.floor((room - Math.round(length * scale)) / 2);
  const top = Math.min(margin(height, screen.height), height - Math.round((screen.height + strip) * scale));
  return { width, height, scale, left: margin(width, screen.width), top };
}

/** Shows the tree as large as the canvas allows, and draws only after a change. */
export class View {
  private readonly tree = new LayerTree();
  private readonly frame = new Container({ children: [this.tree.container] });
  /** The canvas's measured size. Until that is known, the canvas takes the size of the grid. */
  private size?: Size;
  private fit?: Fit;

  constructor(
    private readonly surface: Surface,
    private readonly canvas: HTMLCanvasElement,
  ) {}

  show(patch: Patch, pictures: Pictures): void {
    this.tree.apply(patch, pictures);
    if (patch.screen || patch.strip !== undefined) this.fit = undefined;
    this.draw();
  }

  resize(size: Size): void {
    if (size.width === 0 || size.height === 0) return;
    this.size = size;
    this.fit = undefined;
    this.draw();
  }

  /** Converts a point from CSS pixels of the canvas. */
  toGrid(pageX: number, pageY: number): GridPoint | undefined {
    const { fit, tree } = this;
    if (!fit || !tree.screen) return undefined;
    const ratio = fit.width / parseFloat(getComputedStyle(this.canvas).width);
    const x = (pageX * ratio - fit.left) / fit.scale;
    const y = (pageY * ratio - fit.top) / fit.scale;
    return { x, y, inside: x >= 0 && y >= 0 && x < tree.screen.width && y < tree.screen.height + tree.strip };
  }

  private draw(): void {
    const { tree, surface } = this;
    if (!tree.screen) return;
    const refitted = !this.fit;
    const room = this.size ?? { width: tree.screen.width, height: tree.screen.height + tree.strip };
    const { scale, left, top, width, height } = (this.fit ??= letterbox(tree.screen, tree.strip, room));
    tree.layOut(scale);
    const damaged = tree.damage.take();
    if (refitted) {
      surface.resize(width, height);
      tree.container.position.set(left, top);
    }
    const wholeCanvas = { left: -left, top: -top, right: width - left, bottom: height - top };
    for (const area of refitted ? [wholeCanvas] : damaged) {
      tree.cull(area);
      surface.draw(this.frame, shifted(area, left, top));
    }
  }
}
