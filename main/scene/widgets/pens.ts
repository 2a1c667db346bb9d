/** The lines of a trend. Each has a mark of its own besides its colour, and none is red or amber. */
import { isLight } from '../colours';
import type { Rect, Rgb, Shape } from '../contract';
import type { Point } from '../geometry';
import type { Theme } from '../theme';
import type { Range } from './view';

/** What a value did in one stretch of time. */
export interface PenColumn extends Range {
  /** Absent if it was not good at the end. */
  readonly last?: number;
  readonly hasGap: boolean;
}

export interface Pen {
  readonly label: string;
  readonly unit: string;
  readonly decimals: number;
  readonly isBoolean: boolean;
  /** The present value, formatted. */
  readonly text: string;
  readonly columns: readonly (PenColumn | undefined)[];
}

const INKS = {
  light: [0x1557d6, 0x0a7d5c, 0x8a3fc4, 0x3d4a5c, 0x0b7a99, 0xa8327d, 0x62700f],
  dark: [0x6aa9ff, 0x3fd0a0, 0xc79bff, 0xc3cedc, 0x55d0ee, 0xf590cb, 0xb9cc55],
};

/** In a square from -1 to 1. The first pen's mark is a disc. */
const MARKS = [
  undefined,
  [-0.85, -0.85, 0.85, -0.85, 0.85, 0.85, -0.85, 0.85],
  [0, -1.1, 1.1, 0.9, -1.1, 0.9],
  [0, -1.2, 1.2, 0, 0, 1.2, -1.2, 0],
  [0, 1.1, 1.1, -0.9, -1.1, -0.9],
];

export function penInk(theme: Theme, pen: number): Rgb {
  const inks = INKS[isLight(theme.card) ? 'light' : 'dark'];
  return inks[pen % inks.length]!;
}

export function penMark(theme: Theme, pen: number, { x, y }: Point, radius: number): Shape {
  const fill = penInk(theme, pen);
  const contour = MARKS[pen % MARKS.length]?.map((value, index) => (index % 2 ? y : x) + value * radius);
  if (contour) return { kind: 'path', contours: [contour], closed: true, fill };
  const area: Rect = { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius };
  return { kind: 'ellipse', ...area, fill };
}

/** One contour for each unbroken stretch. It touches the lowest and the highest value of every column. */
export function penContours(
  columns: Pen['columns'],
  xOf: (column: number) => number,
  yOf: (value: number) => number,
): number[][] {
  const contours: number[][] = [];
  let contour: number[] | undefined;
  const add = (x: number, value: number): void => {
    const y = Math.round(yOf(value) * 4) / 4;
    if (!contour) contours.push((contour = []));
    // A level stretch needs only its ends.
    if (contour.at(-1) === y && contour.at(-3) === y) contour.length -= 2;
    if (contour.at(-1) !== y || contour.at(-2) !== x) contour.push(x, y);
  };
  columns.forEach((column, index) => {
    if (!column || column.hasGap) contour = undefined;
    if (!column) return;
    const { low, high, last } = column;
    const [start, end] = [xOf(index), xOf(index + 1)];
    const ends = last === low ? [high, low] : [low, high];
    for (const value of [...ends, last ?? ends[1]!]) add(start, value);
    // A reading that stands alone between two gaps must still show.
    const isLast = !columns[index + 1] || columns[index + 1]!.hasGap || last === undefined;
    if (isLast) add(Math.max(end, start + 1), last ?? ends[1]!);
    if (last === undefined) contour = undefined;
  });
  return contours;
}
