import { contains, grow, overlap } from '../../main/scene/geometry';

export const isInside = (inner, outer) =>
  contains(grow(outer, 1), inner) && contains(grow(outer, 1), { x: inner.x + inner.width, y: inner.y + inner.height });

/** The rectangle that a shape inks. For text that is from its baseline to the top of its capitals. */
export function inkOf(shape) {
  if (shape.kind === 'text')
    return { x: shape.x, y: shape.baseline - shape.size * 0.72, width: shape.width, height: shape.size * 0.72 };
  if (shape.kind !== 'path') return shape;
  const along = (axis) => shape.contours.flat().filter((_, index) => index % 2 === axis);
  const [x, y] = [0, 1].map((axis) => Math.min(...along(axis)));
  return { x, y, width: Math.max(...along(0)) - x, height: Math.max(...along(1)) - y };
}

const pairsOf = (all) => all.flatMap((one, index) => all.slice(index + 1).map((other) => [one, other]));

export const overlapsAmong = (things) =>
  pairsOf(things)
    .filter(([one, other]) => overlap(grow(one.area, -0.1), other.area))
    .map(([one, other]) => `${one.name} overlaps ${other.name}`);

/** What is wrong with shapes that should be whole, apart and inside an area. */
export function drawingFaults(name, shapes, area) {
  const texts = shapes.filter(({ kind }) => kind === 'text');
  return [
    ...shapes.filter((shape) => !isInside(inkOf(shape), area)).map(({ kind, text = kind }) => `"${text}" sticks out`),
    ...texts.filter(({ text }) => text.endsWith('…')).map(({ text }) => `"${text}" is cut`),
    ...texts.filter(({ size }) => size < 8).map(({ text }) => `"${text}" is tiny`),
    ...overlapsAmong(texts.map((shape) => ({ name: `"${shape.text}"`, area: inkOf(shape) }))),
  ].map((fault) => `${name}: ${fault}`);
}

export const shapesOf = (object) => object.layers().flatMap(({ shapes }) => shapes);
