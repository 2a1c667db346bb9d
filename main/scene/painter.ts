import type { LayerUpdate, Patch } from './contract';
import { type Layer, SCREEN_LAYER } from './layer';
import { withLock } from './lock-badge';
import type { SceneObject } from './objects/object';

/** Something shown over the objects that no program draws, such as the look of a pressed key. */
export type Overlay = () => Layer | undefined;

interface Sent {
  readonly layer: Layer;
  /** How many shapes it had, as its array may have grown since. */
  readonly count: number;
}

type Changes = {
  -readonly [Part in 'pictures' | 'layers' | 'removedLayers' | 'removedPictures']-?: NonNullable<Patch[Part]>[number][];
};

/** Compares plain data. A member that is `undefined` counts as absent. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const [left, right] = [a as Record<string, unknown>, b as Record<string, unknown>];
  for (const key in left) if (!isSame(left[key], right[key])) return false;
  for (const key in right) if (!(key in left) && right[key] !== undefined) return false;
  return true;
}

function shapesKept({ shapes }: Layer, sent: Sent | undefined): number {
  if (!sent) return 0;
  if (sent.layer.shapes === shapes) return sent.count;
  let keep = 0;
  while (keep < sent.count && isSame(sent.layer.shapes[keep], shapes[keep])) keep++;
  return keep;
}

/** Remembers what the renderer has, and works out what it lacks. */
export class Painter {
  private readonly dirty = new Set<SceneObject>();
  private readonly overlays = new Set<Overlay>();
  private readonly owned = new Map<SceneObject | Overlay, readonly number[]>();
  private readonly sent = new Map<number, Sent>();

  repaint(object: SceneObject): void {
    // With no renderer nobody takes the changes, so an object that comes and goes must leave nothing behind.
    if (object.deleted && !this.owned.has(object)) this.dirty.delete(object);
    else this.dirty.add(object);
  }

  addOverlay(overlay: Overlay): void {
    this.overlays.add(overlay);
  }

  /** Takes the renderer to be empty. The caller then has every object repainted. */
  forget(): void {
    this.dirty.clear();
    this.owned.clear();
    this.sent.clear();
  }

  /** Gives only the parts that are not empty. Without `objects`, only the overlays are brought up to date. */
  takeChanges(objects: boolean): Partial<Changes> {
    const changes: Changes = { pictures: [], layers: [], removedLayers: [], removedPictures: [] };
    if (objects) for (const object of this.dirty) this.paint(object, changes);
    for (const overlay of this.overlays) {
      const layer = overlay();
      const canShow = layer && (layer.parent === SCREEN_LAYER || this.sent.has(layer.parent));
      this.replace(overlay, canShow ? [layer] : [], changes);
    }
    return Object.fromEntries(Object.entries(changes).filter(([, list]) => list.length > 0));
  }

  private paint(object: SceneObject, changes: Changes): void {
    if (!this.dirty.delete(object)) return;
    if (object.parent) this.paint(object.parent, changes);
    this.replace(object, object.isShown ? withLock(object, object.layers()) : [], changes);
  }

  private replace(owner: SceneObject | Overlay, layers: readonly Layer[], changes: Changes): void {
    const ids = layers.map(({ id }) => id);
    for (const id of this.owned.get(owner) ?? []) {
      if (ids.includes(id)) continue;
      const { picture } = this.sent.get(id)!.layer;
      if (picture) changes.removedPictures.push(picture.id);
      changes.removedLayers.push(id);
      this.sent.delete(id);
    }
    for (const layer of layers) this.update(layer, changes);
    if (ids.length > 0) this.owned.set(owner, ids);
    else this.owned.delete(owner);
  }

  private update(layer: Layer, changes: Changes): void {
    const { id, parent, priority, stamp, clip, shapes, picture } = layer;
    const sent = this.sent.get(id);
    const before = sent?.layer;
    this.sent.set(id, { layer, count: shapes.length });
    if (picture?.id !== before?.picture?.id) {
      if (picture) changes.pictures.push(picture);
      if (before?.picture) changes.removedPictures.push(before.picture.id);
    }
    const keep = shapesKept(layer, sent);
    const isInPlace =
      before?.parent === parent && before.priority === priority && before.stamp === stamp && isSame(before.clip, clip);
    if (isInPlace && keep === sent!.count && keep === shapes.length) return;
    const update: LayerUpdate = { id, parent, priority, stamp, clip, keep, shapes: shapes.slice(keep) };
    changes.layers.push(update);
  }
}
