/** The spacing and the type scale of pages, in pixels. */
import type { Size } from '../objects/region';

export interface Style {
  /** 1 on a display of 800 by 480. */
  readonly scale: number;
  /** Between widgets, and inside one. */
  readonly gap: number;
  readonly padding: number;
  readonly radius: number;
  /** The least side of a target. */
  readonly finger: number;
  /** The sizes of type. `figure` is the least for a value, which grows with its room. */
  readonly small: number;
  readonly label: number;
  readonly title: number;
  readonly figure: number;
}

type Sizes = Omit<Style, 'scale'>;

const ROOMY = { gap: 12, padding: 12, radius: 10, finger: 48, small: 14, label: 17, title: 20, figure: 32 };
const SNUG = { gap: 10, padding: 9, radius: 9, finger: 46, small: 13, label: 16, title: 18, figure: 28 };
const DENSE = { gap: 8, padding: 7, radius: 7, finger: 44, small: 12, label: 14, title: 16, figure: 26 };
const TIGHT = { gap: 6, padding: 5, radius: 6, finger: 40, small: 11, label: 13, title: 15, figure: 21 };

/** A display with a shorter side than this has no room to spare. */
const SMALL_DISPLAY = 400;

function scaled(sizes: Sizes, scale: number): Style {
  const entries = Object.entries(sizes).map(([name, size]) => [name, Math.round(size * scale)]);
  return { ...(Object.fromEntries(entries) as Sizes), scale };
}

/** The styles that suit a display, the roomiest first. A page takes the first with which it need not scroll. */
export function stylesFor({ width, height }: Size): [Style, Style, ...Style[]] {
  const short = Math.min(width, height);
  if (short < SMALL_DISPLAY) return [scaled(DENSE, 1), scaled(TIGHT, 1)];
  // Displays with more pixels are mostly larger too, so things grow less than in proportion.
  const scale = Math.max(1, Math.min(Math.max(width, height) / 800, short / 480) ** 0.75);
  return [
    scaled(ROOMY, scale),
    scaled(SNUG, scale),
    scaled(DENSE, scale),
    scaled(scale > 1.1 ? DENSE : TIGHT, Math.sqrt(scale)),
  ];
}

/** For a widget that a classic program gives a size: the largest style that suits that size and `fits` the widget. */
export function styleWithin({ width, height }: Size, fits: (style: Style) => boolean): Style {
  const most = Math.max(1.1, Math.min(width / 170, height / 90, 4) ** 0.6);
  const styles = [scaled(DENSE, most), scaled(DENSE, 1), scaled(TIGHT, 1), scaled(TIGHT, 0.85)];
  return styles.find(fits) ?? scaled(TIGHT, 0.75);
}
