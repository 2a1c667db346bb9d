import type { Shape } from '../../main/scene/contract';
import { type Area, heightOf, intersection, isEmpty, isSameArea, widthOf } from '../area';
import { boxMarks } from './boxes';
import { isPainted, type Mark } from './mark';
import { pathMarks } from './paths';
import { type DecodedPicture, imageMarks } from './pictures';
import { textMarks } from './text';

export type Pictures = ReadonlyMap<number, DecodedPicture>;

function wholeMarks(shape: Shape, scale: number, pictures: Pictures): Mark[] {
  switch (shape.kind) {
    case 'box':
    case 'ellipse':
      return boxMarks(shape, scale);
    case 'path':
      return pathMarks(shape, scale);
    case 'text':
      return textMarks(shape, scale);
    case 'image':
      return imageMarks(shape, scale, pictures.get(shape.picture));
  }
}

/** Cutting marks here spares PixiJS all masks, and keeps every texture within the size of the screen. */
function crop(mark: Mark, clip: Area): Mark[] {
  const area = intersection(mark.area, clip);
  if (isEmpty(area)) return [];
  if (isSameArea(area, mark.area)) return [mark];
  if (!isPainted(mark)) return [{ ...mark, area }];
  const [x, y] = [area.left - mark.area.left, area.top - mark.area.top];
  const paint = (context: CanvasRenderingContext2D) => {
    context.translate(-x, -y);
    mark.paint(context);
  };
  return [{ ...mark, area, look: ['part', x, y, widthOf(area), heightOf(area), mark.look].join(), paint }];
}

/** The marks of a shape, cut to the clip. */
export function marksOf(shape: Shape, scale: number, clip: Area, pictures: Pictures): Mark[] {
  return isEmpty(clip) ? [] : wholeMarks(shape, scale, pictures).flatMap((mark) => crop(mark, clip));
}
