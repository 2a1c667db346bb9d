import { Container } from 'pixi.js';
import type { LayerUpdate, Rect, Shape } from '../main/scene/contract';
import { type Area, intersection, isSameArea, NOWHERE, overlap, snap, union } from './area';
import type { Damage } from './damage';
import { MarkList } from './mark-list';
import { marksOf, type Pictures } from './marks';
import type { Mark } from './marks/mark';
import type { Rasters } from './rasters';

/** One layer of the scene. Updates come in grid pixels, and become marks when the layer is laid out. */
export class Layer {
  readonly container = new Container();
  readonly children = new Set<Layer>();
  parent?: Layer;
  priority = 0;
  stamp = 0;
  clip?: Rect;

  private readonly shapes: Shape[] = [];
  private readonly marks: MarkList;
  /** For each shape that is laid out, how many marks there are up to its end. */
  private readonly ends: number[] = [];
  /** The part of the screen that the marks were cut to. */
  private visible = NOWHERE;

  constructor(rasters: Rasters, damage: Damage) {
    this.marks = new MarkList(rasters, damage);
    this.container.addChild(this.marks.container);
  }

  /** The area that the layer and its descendants cover. */
  get extent(): Area {
    return [...this.children].reduce((extent, child) => union(extent, child.extent), this.marks.extent);
  }

  get depth(): number {
    return this.parent ? this.parent.depth + 1 : 0;
  }

  shows(picture: number): boolean {
    return this.shapes.some((shape) => shape.kind === 'image' && shape.picture === picture);
  }

  update({ priority, stamp, clip, keep, shapes }: LayerUpdate): void {
    Object.assign(this, { priority, stamp, clip });
    this.shapes.splice(keep);
    this.ends.splice(keep);
    for (const shape of shapes) this.shapes.push(shape);
  }

  moveTo(parent: Layer | undefined): void {
    this.parent?.children.delete(this);
    this.container.removeFromParent();
    this.parent = parent;
    parent?.children.add(this);
    parent?.container.addChild(this.container);
  }

  /** Puts the children in order, above the layer's own marks. */
  restack(): void {
    const stack = [...this.children].sort((a, b) => a.priority - b.priority || a.stamp - b.stamp);
    stack.forEach((child, at) => (child.container.zIndex = at + 1));
  }

  /** Makes the next layout start from the first shape. */
  invalidate(): void {
    this.ends.length = 0;
  }

  /** Makes marks of the shapes that have none yet. The parent must have been laid out. */
  layOut(scale: number, pictures: Pictures): void {
    const own = this.clip && snap(this.clip, scale);
    const inherited = this.parent?.visible ?? own ?? NOWHERE;
    const visible = own ? intersection(inherited, own) : inherited;
    const recut = !isSameArea(visible, this.visible);
    this.visible = visible;
    if (recut) this.invalidate();

    const start = this.ends.at(-1) ?? 0;
    const fresh: Mark[] = [];
    for (const shape of this.shapes.slice(this.ends.length)) {
      fresh.push(...marksOf(shape, scale, visible, pictures));
      this.ends.push(start + fresh.length);
    }
    this.marks.replace(start, fresh, visible);
    if (recut) for (const child of this.children) child.layOut(scale, pictures);
  }

  /** Hides the marks outside the area, and tells whether any is left. */
  cull(area: Area): boolean {
    let shows = false;
    if (overlap(this.visible, area)) {
      shows = this.marks.cull(area);
      for (const child of this.children) if (child.cull(area)) shows = true;
    }
    return (this.container.visible = shows);
  }

  destroy(): void {
    for (const child of this.children) child.moveTo(undefined);
    this.moveTo(undefined);
    this.marks.replace(0, [], NOWHERE);
    this.container.destroy({ children: true });
  }
}
