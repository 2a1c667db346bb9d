/** The keys that say how a point's bytes stand for its value, whatever the protocol. */
import * as z from 'zod';
import { type PointFormat, type PointType, sizeOf } from '../../adapters/point-format';
import { expecting, list, named, oneOf, wholeNumber } from './fields';

export const order = oneOf('high-first', 'low-first');

const finite = z.custom<number>(Number.isFinite, expecting('a number'));
const factor = z.custom<number>((value) => Number.isFinite(value) && value !== 0, expecting('a number other than 0'));

/** To be spread into a point's table, which `checkFormat` then refines. The result is a `PointFormat` but for `type`. */
export function formatFields(types: readonly PointType[]) {
  return {
    type: oneOf(...types).optional(),
    byte_order: order.optional(),
    word_order: order.optional(),
    length: wholeNumber(1, 246).optional(),
    bit: wholeNumber(0, 63).optional(),
    bits: wholeNumber(1, 53).optional(),
    scale: factor.optional(),
    offset: finite.optional(),
    invalid: list(finite).optional(),
  };
}

function* conflictsIn(format: PointFormat): Iterable<string> {
  const { type, length, bit, bits, scale, offset, invalid } = format;
  const isNumber = type !== 'string' && (bit === undefined || bits !== undefined);
  if (type === 'string' && length === undefined) yield 'is a string, so it needs a length';
  if (type !== 'string' && length !== undefined) yield 'is not a string, so it takes no length';
  if (!isNumber && (scale ?? offset ?? invalid) !== undefined) {
    yield 'is not a number, so it takes no scale, offset or invalid';
  }
  if (bit === undefined) {
    if (bits !== undefined) yield 'needs bit, the lowest of its bits';
  } else if (!type.includes('int')) yield `is a ${type}, so it takes no bit`;
  else if (bit + (bits ?? 1) > sizeOf(format) * 8) yield `has bits beyond the ${sizeOf(format) * 8} of its ${type}`;
}

/** For `superRefine`: refuses keys that contradict each other. */
export function checkFormat(defaultType: PointType) {
  return (given: Partial<PointFormat>, context: z.RefinementCtx): void => {
    for (const conflict of conflictsIn({ ...given, type: given.type ?? defaultType })) context.addIssue(conflict);
  };
}

/** A table of points, whose names can stand in a `NAME VALUE` line. */
export function namedPoints<Point extends z.ZodType>(point: Point) {
  return named(point).refine(
    (points) => Object.keys(points).every((name) => /^[!-~]+$/.test(name) && name !== 'error'),
    'needs names that are single words of ASCII, other than "error"',
  );
}
