/** A font, in pixels of the panel's grid. Every classic face is drawn with one of the two bundled families. */
export interface Font {
  readonly family: 'sans' | 'mono';
  readonly height: number;
  /** The width of a digit. Absent where the family keeps its own proportions. */
  readonly width?: number;
  readonly capitals?: boolean;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strikeout?: boolean;
}

export const DEFAULT_FONT: Font = { family: 'mono', width: 8, height: 12 };

/** Each face with the cell that it has when it is named without a size. */
export const FACES: ReadonlyMap<string, Font> = new Map<string, Font>([
  ['esl mono', DEFAULT_FONT],
  ['esl caps', { ...DEFAULT_FONT, capitals: true }],
  ['medium', DEFAULT_FONT],
  ['large', { family: 'mono', width: 16, height: 24 }],
  ['Courier', { family: 'mono', width: 8, height: 13 }],
  ['system', { family: 'sans', width: 7, height: 16 }],
  ['Helv', { family: 'sans', width: 7, height: 16 }],
  ['Tms Rmn', { family: 'sans', width: 6, height: 16 }],
  ['Roman', { family: 'sans', width: 12, height: 32 }],
  ['Script', { family: 'sans', width: 11, height: 37, italic: true }],
  ['Modern', { family: 'sans', width: 11, height: 32 }],
  ['sans', { family: 'sans', height: 16 }],
  ['mono', { family: 'mono', width: 10, height: 16 }],
]);

/** The faces that keep their share of the screen: their cells above are for a grid of 640 by 480. */
const RESOLUTION_DEPENDENT_FACES: ReadonlySet<string> = new Set(['medium', 'large']);

export const FONT_SIZE = { called: "a font's size", least: 1, most: 1000 };
const MONO_PROPORTION = 0.6;

interface Grid {
  readonly width: number;
  readonly height: number;
}

/** The default font as the configuration file gives it. */
export interface FontSetting {
  readonly face?: string;
  readonly width?: number;
  readonly height?: number;
}

export function faceOn(grid: Grid, name: string): Font | undefined {
  const font = FACES.get(name);
  if (!font || !RESOLUTION_DEPENDENT_FACES.has(name)) return font;
  const scaled = (cell: number, share: number): number => Math.max(1, Math.round(cell * share));
  return { ...font, width: scaled(font.width!, grid.width / 640), height: scaled(font.height, grid.height / 480) };
}

/** Without a width, the font gets its family's own proportions. */
export function resized(font: Font, height: number, width?: number): Font {
  const natural = font.family === 'mono' ? Math.max(1, Math.round(height * MONO_PROPORTION)) : undefined;
  return { ...font, height, width: width ?? natural };
}

/** The manual's own example writes the face as `Esl Mono`, so its letter case does not count here. */
export function configuredFont(grid: Grid, { face = '', width, height }: FontSetting): Font {
  const name = [...FACES.keys()].find((known) => known.toLowerCase() === face.toLowerCase());
  const font = faceOn(grid, name ?? '') ?? DEFAULT_FONT;
  return (height ?? width) === undefined ? font : resized(font, height ?? font.height, width);
}
