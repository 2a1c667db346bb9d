import { rgbOf } from '../colours';
import type { Rect, Shape } from '../contract';
import { SCENE_LIMITS, SceneError } from '../error';
import { between, intersect, type Point, rectOf } from '../geometry';
import { isAbove } from '../hit-test';
import { FramedRegion } from '../objects/framed-region';
import { GraphicalRegion } from '../objects/graphical-region';
import { ImageRegion } from '../objects/image-region';
import type { SceneObject } from '../objects/object';
import { TextualRegion } from '../objects/textual-region';
import { textRegionShapes } from '../text/view';
import type { Bitmap } from './image';
import { blankBitmap, paintBitmap, paintShapes } from './raster';

/** A shape as it lies in a bitmap whose corner is at `x`, `y` on the screen. */
function shifted(shape: Shape, { x, y }: Point): Shape {
  if (shape.kind === 'text') return { ...shape, x: shape.x - x, baseline: shape.baseline - y };
  if (shape.kind !== 'path') return { ...shape, x: shape.x - x, y: shape.y - y };
  return {
    ...shape,
    contours: shape.contours.map((contour) => contour.map((value, index) => value - (index % 2 ? y : x))),
  };
}

/** Paints an object's contents and its visible children on a bitmap of that area of the screen. */
function paintContents(bitmap: Bitmap, area: Rect, object: SceneObject): void {
  const { mapping } = object.placement;
  const place = (picture: Bitmap, at: Rect): void =>
    paintBitmap(bitmap, picture, { ...at, x: at.x - area.x, y: at.y - area.y });
  const shapes =
    object instanceof TextualRegion
      ? textRegionShapes(object, area)
      : object.drawing?.shapes(mapping, object.foreground);
  paintShapes(bitmap, shapes?.map((shape) => shifted(shape, area)) ?? []);
  const picture = object instanceof ImageRegion ? object.picture : undefined;
  if (picture && 'pixels' in picture) place(picture, rectOf(mapping, between(0, 0, picture.width, picture.height)));
  const children = [...object.children.values()].filter((child) => child.visible && child.showsChildren);
  for (const child of children.sort((a, b) => (isAbove(a, b) ? 1 : -1))) {
    if (child instanceof FramedRegion) {
      const part = intersect(child.viewport, area);
      if (part) place(drawn(child, part), part);
    } else paintContents(bitmap, area, child);
  }
}

function drawn(region: FramedRegion, area: Rect): Bitmap {
  const bitmap = blankBitmap(Math.round(area.width), Math.round(area.height), rgbOf(region.background));
  paintContents(bitmap, area, region);
  return bitmap;
}

/** The bitmap that `write` stores. A graphical region gives its whole viewport, even where that is hidden. */
export function bitmapOf(object: SceneObject): Bitmap {
  if (object instanceof GraphicalRegion) {
    const [width, height] = [Math.round(object.viewport.width), Math.round(object.viewport.height)];
    if (width * height >= 1 && width * height <= SCENE_LIMITS.picturePixels) return drawn(object, object.viewport);
    throw new SceneError(`${object.name} is ${width} by ${height} pixels, which makes no bitmap`);
  }
  if (!(object instanceof ImageRegion)) throw object.lacks('contents that can be written to a file');
  const { picture } = object;
  if (!picture) throw new SceneError(`${object.name} holds no image`);
  if ('svg' in picture)
    throw new SceneError(`${object.name} holds an SVG drawing, which cannot be written as a bitmap`);
  return picture;
}
