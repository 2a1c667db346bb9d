import { clamp, type Point } from '../geometry';
import type { Gesture } from '../gesture';
import type { SceneObject } from '../objects/object';

export type Axis = 'x' | 'y';
export const AXES: readonly Axis[] = ['x', 'y'];

/** Scrolling along one axis. Positions are in the contents' own units, and grow rightward or downward. */
export interface Scroller {
  readonly position: number;
  readonly least: number;
  readonly most: number;
  /** How much is in view, and how far an arrow moves. */
  readonly page: number;
  readonly step: number;
  readonly pixelsPerUnit: number;
  readonly moveTo: (position: number) => void;
}

/** Gives an object's present scroller for an axis, if it has one. */
export type Scrollers = (axis: Axis) => Scroller | undefined;

export function canScroll(scrollers: Scrollers): boolean {
  return AXES.map(scrollers).some((scroller) => scroller && scroller.most > scroller.least);
}

export function scrollTo(scroller: Scroller | undefined, wanted: number): void {
  if (!scroller) return;
  const position = clamp(Math.round(wanted), scroller.least, scroller.most);
  if (position !== scroller.position) scroller.moveTo(position);
}

/** The contents follow the finger. */
export function dragContents(scrollers: Scrollers, from: Point): Gesture {
  const start = { x: scrollers('x')?.position ?? 0, y: scrollers('y')?.position ?? 0 };
  return {
    move(point) {
      for (const axis of AXES) {
        const scroller = scrollers(axis);
        if (scroller) scrollTo(scroller, start[axis] - (point[axis] - from[axis]) / scroller.pixelsPerUnit);
      }
    },
  };
}

/** Scrolls by so many pixels, and by at least one unit. */
export function turnWheel(scrollers: Scrollers, pixels: Point): void {
  for (const axis of AXES) {
    const scroller = pixels[axis] === 0 ? undefined : scrollers(axis);
    if (!scroller) continue;
    const units = Math.max(1, Math.abs(pixels[axis]) / scroller.pixelsPerUnit);
    scrollTo(scroller, scroller.position + Math.sign(pixels[axis]) * units);
  }
}

/** Scrolls the regions around an object as little as brings it into view. */
export function reveal(object: SceneObject): void {
  for (let region = object.parent; region; region = region.parent) {
    for (const axis of AXES) {
      const scroller = region.scroller?.(axis);
      const area = object.wholeArea;
      const view = region.placement.clip;
      if (!scroller || !area || !view) continue;
      const length = axis === 'x' ? 'width' : 'height';
      const before = area[axis] - view[axis];
      const beyond = area[axis] + area[length] - view[axis] - view[length];
      const units = Math.min(before, Math.max(0, beyond)) / scroller.pixelsPerUnit;
      scrollTo(scroller, scroller.position + Math.sign(units) * Math.ceil(Math.abs(units)));
    }
  }
}
