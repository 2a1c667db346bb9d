import { contains, type Point } from './geometry';
import type { SceneObject } from './objects/object';

export function isAbove(object: SceneObject, sibling: SceneObject): boolean {
  return (object.rank - sibling.rank || object.stamp - sibling.stamp) > 0;
}

/** The frontmost descendant at a point. A disabled key or sense region is passed over, so a label masks no button. */
export function objectAt(parent: SceneObject, point: Point): SceneObject | undefined {
  const { strip } = parent.stage;
  if (strip?.parent === parent && contains(strip.senseport(), point)) return objectAt(strip, point) ?? strip;
  if (!parent.showsChildren || !contains(parent.placement.clip, point)) return undefined;
  let front: SceneObject | undefined;
  let found: SceneObject | undefined;
  for (const child of parent.children.values()) {
    if (!child.visible || (front && !isAbove(child, front)) || !contains(child.senseport(), point)) continue;
    const hit = objectAt(child, point) ?? (child.enabled || child.isOpaque ? child : undefined);
    if (!hit) continue;
    front = child;
    found = hit;
  }
  return found;
}
