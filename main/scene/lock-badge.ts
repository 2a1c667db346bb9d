/** The lock on a classic object that the operator may not work. Widgets draw their own. */
import { type Layer, TOP } from './layer';
import type { SceneObject } from './objects/object';
import { inset } from './widgets/areas';
import { signShapes } from './widgets/signs';

const layerIds = new WeakMap<SceneObject, number>();

export function withLock(object: SceneObject, layers: Layer[]): Layer[] {
  const area = object.roles && !object.showsOwnLock && layers[0] && object.isLocked ? object.senseport() : undefined;
  if (!area) return layers;
  const { stage } = object;
  const side = Math.min(20 * stage.touchScale, area.width, area.height);
  const corner = { x: area.x + area.width - side, y: area.y, width: side, height: side };
  if (!layerIds.has(object)) layerIds.set(object, stage.next());
  const shapes = [
    { kind: 'box', ...corner, radius: side / 4, fill: stage.theme.text } as const,
    ...signShapes('lock', inset(corner, side / 5), stage.theme.card),
  ];
  return [...layers, { id: layerIds.get(object)!, parent: object.layerId, priority: TOP, stamp: 0, shapes }];
}
