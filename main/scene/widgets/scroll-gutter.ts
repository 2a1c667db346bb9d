import type { Rect, Rgb, Shape } from '../contract';
import { ScrollBar } from '../frame/scroll-bar';
import type { Scroller } from '../frame/scrolling';
import { mix, type Theme } from '../theme';
import { cut } from './areas';
import type { Style } from './style';

export const gutterWidth = ({ finger }: Style): number => Math.round(finger * 0.5);

/** The scroll bar along the right side of a page or a list. */
export function gutterOf(area: Rect, style: Style, scroller: () => Scroller): ScrollBar {
  return new ScrollBar('y', cut(area, 'right', gutterWidth(style))[0], scroller);
}

/** The bar has no track of its own, and its thumb is slim. */
export function gutterShapes(bar: ScrollBar, theme: Theme, behind: Rgb): Shape[] {
  const [, ...parts] = bar.shapes({ ...theme, text: theme.muted, disabled: mix(behind, theme.disabled, 0.5) }, false);
  return parts.map((part) =>
    part.kind === 'box' ? { ...part, x: part.x + part.width / 4, width: part.width / 2, radius: part.width / 4 } : part,
  );
}
