/** Draws the station's own screens, in units that make any grid at least 800 by 480, or 480 by 800. */
import type { Paint, Rect, Rgb, Screen, Shape } from '../../scene/contract';
import { grow } from '../../scene/geometry';
import { type Font, measure, shorten, textShapes } from '../../scene/text/fonts';
import { THEMES } from '../../scene/theme';

const LEAST = { long: 800, short: 480 };

/** Always dark, so that nobody takes one of these screens for a part of the panel. */
export const LOOK = { ...THEMES.dark, faint: 0xa9b8cc, good: 0x5fd68b, caution: 0xffc53d };
export const MARGIN = 16;
export const GAP = 10;
export const BUTTON_HEIGHT = 56;

export const sans = (height: number, bold = false): Font => ({ family: 'sans', height, bold });
export const mono = (height: number): Font => ({ family: 'mono', height });

export interface Button {
  /** Stays the same from one drawing to the next. The default is the label. */
  readonly id?: string;
  readonly label: string;
  readonly look?: 'plain' | 'main' | 'danger' | 'idle';
  readonly act: () => void;
}

export interface TouchTarget {
  readonly id: string;
  /** In pixels of the grid. */
  readonly area: Rect;
  readonly act: () => void;
}

const FACES = {
  plain: [LOOK.raised, LOOK.text],
  main: [LOOK.accent, LOOK.onAccent],
  danger: [LOOK.danger, LOOK.onAccent],
  idle: [LOOK.field, LOOK.disabled],
} as const;

const tidy = (text: string): string => text.replace(/[\p{Cc}\p{Cf}]/gu, ' ');

/** Breaks at blanks, and within a word only if it fills a line by itself. */
export function wrap(font: Font, text: string, room: number): string[] {
  const lines: string[] = [];
  let line = '';
  let used = 0;
  for (const character of tidy(text)) {
    const advance = measure(font, character);
    if (used + advance > room && line !== '' && character !== ' ') {
      const end = (font.family === 'sans' && line.lastIndexOf(' ') + 1) || line.length;
      lines.push(line.slice(0, end).trimEnd());
      line = line.slice(end);
      used = measure(font, line);
    }
    line += character;
    used += advance;
  }
  return [...lines, line.trimEnd()];
}

/** `count` areas side by side. */
export function columnsOf({ x, y, width, height }: Rect, count: number): Rect[] {
  const pitch = (width + GAP) / count;
  return Array.from({ length: count }, (_, index) => ({ x: x + index * pitch, y, width: pitch - GAP, height }));
}

export class SheetPen {
  readonly shapes: Shape[] = [];
  readonly targets: TouchTarget[] = [];
  readonly width: number;
  readonly height: number;
  /** Pixels of the grid to one of the pen's units. */
  readonly unit: number;

  constructor(
    { width, height }: Screen,
    private readonly state: { readonly pressed?: string; readonly ringed?: string },
  ) {
    this.unit = Math.min(Math.max(width, height) / LEAST.long, Math.min(width, height) / LEAST.short);
    this.width = width / this.unit;
    this.height = height / this.unit;
  }

  box(area: Rect, paint: Paint, radius = 0): void {
    const thickness = (paint.thickness ?? 1) * this.unit;
    this.shapes.push({ kind: 'box', ...this.onGrid(area), ...paint, thickness, radius: radius * this.unit });
  }

  polygon(points: readonly number[], fill: Rgb): void {
    this.shapes.push({ kind: 'path', contours: [points.map((length) => length * this.unit)], closed: true, fill });
  }

  /** One line, in the middle of the area's height, and cut short if it is too long. */
  text(text: string, area: Rect, font: Font, fill: Rgb, align: 'left' | 'centre' = 'left'): void {
    const shown = shorten(font, tidy(text), area.width + 0.5);
    const x = area.x + (align === 'left' ? 0 : (area.width - measure(font, shown)) / 2);
    const top = area.y + (area.height - font.height) / 2;
    const { unit } = this;
    this.shapes.push(...textShapes({ ...font, height: font.height * unit }, shown, x * unit, top * unit, fill));
  }

  button(button: Button, area: Rect, font = sans(20, true)): void {
    const ink = this.face(button, area);
    this.text(button.label, { ...area, x: area.x + 4, width: area.width - 8 }, font, ink, 'centre');
  }

  /** A blank button. Gives the colour for the caller's label or sign. */
  face({ label, id = label, look = 'plain', act }: Button, area: Rect): Rgb {
    const [fill, ink] = id === this.state.pressed ? [LOOK.pressed, LOOK.text] : FACES[look];
    this.box(area, { fill }, 10);
    if (id === this.state.ringed) {
      this.box(grow(area, 4), { stroke: LOOK.caution, thickness: 3 }, 14);
    }
    this.targets.push({ id, area: this.onGrid(area), act });
    return ink;
  }

  onGrid({ x, y, width, height }: Rect): Rect {
    const { unit } = this;
    return { x: x * unit, y: y * unit, width: width * unit, height: height * unit };
  }
}
