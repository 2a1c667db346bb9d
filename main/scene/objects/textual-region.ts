import type { Colour } from '../colours';
import { SceneError } from '../error';
import type { Axis } from '../frame/scrolling';
import { type Bounds, clamp, floor, type Point } from '../geometry';
import type { Layer } from '../layer';
import { TextBuffer } from '../text/buffer';
import { colour } from '../text/editing';
import { cellWidth, type Font, zoomed } from '../text/fonts';
import { type Ink, inksOf, type Run } from '../text/runs';
import { type Cell, rowsOf, type Span } from '../text/spans';
import { textRegionShapes } from '../text/view';
import { FramedRegion } from './framed-region';
import type { ColourPart, Saved } from './object';
import type { Size } from './region';

const HOME: Cell = { column: 0, line: 0 };
/** The host's default colours. */
const UNUSABLE_WHEN_COLOURED = [26, 27];

/** Lines of text. Its window is in columns and lines, which count from 1 and downward. */
export class TextualRegion extends FramedRegion {
  readonly kind = 'textual region';
  readonly buffer = new TextBuffer(this.stage.totals);
  override windowPosition: Point = { x: 1, y: 1 };
  font: Font = this.stage.fixedFont;
  /** Whether single characters can have colours. */
  coloured = false;
  cursorCell = HOME;
  cursorShown = false;
  emphasis?: Span;
  /** Present if the region was last sized in columns and lines, so that the viewport follows them. */
  private cells?: Size;

  override get cursor(): Point {
    return { x: this.cursorCell.column + 1, y: this.cursorCell.line + 1 };
  }

  get shownFont(): Font {
    return zoomed(this.font, this.outerMapping.zoom);
  }

  get firstCell(): Cell {
    return { column: this.windowPosition.x - 1, line: this.windowPosition.y - 1 };
  }

  /** In the parent's units. */
  get cellSize(): Size {
    const { scaleX, scaleY } = this.parent!.placement.mapping;
    return { width: cellWidth(this.shownFont) / (scaleX || 1), height: this.shownFont.height / (scaleY || 1) };
  }

  /** Sized in cells, it has half a cell of margin all round. */
  override get size(): Size {
    const { cells, cellSize } = this;
    return cells
      ? { width: (cells.width + 1) * cellSize.width, height: (cells.height + 1) * cellSize.height }
      : super.size;
  }

  override get windowSize(): Size {
    const { size, cellSize } = this;
    return this.cells ?? { width: floor(size.width / cellSize.width), height: floor(size.height / cellSize.height) };
  }

  /** Where the upper left cell of the window starts on the screen. */
  get textOrigin(): Point {
    const { viewport, windowSize, shownFont: font } = this;
    return {
      x: viewport.x + Math.floor((viewport.width - windowSize.width * cellWidth(font)) / 2),
      y: viewport.y + Math.floor((viewport.height - windowSize.height * font.height) / 2),
    };
  }

  override resize(size: Size): void {
    super.resize(size);
    this.cells = undefined;
  }

  override resizeWindow(size: Size): void {
    super.resizeWindow(size);
    this.cells = size;
  }

  override moveWindowTo({ x, y }: Point): void {
    super.moveWindowTo({ x: Math.max(1, x), y: Math.max(1, y) });
  }

  override extent(): Bounds {
    return { left: 1, top: 1, right: this.buffer.right, bottom: this.buffer.bottom };
  }

  override get middle(): Point {
    return { x: this.buffer.right / 2, y: this.buffer.bottom / 2 };
  }

  override coordinatesAt({ x, y }: Point): Point {
    const { textOrigin, windowPosition, windowSize, shownFont: font } = this;
    return {
      x: windowPosition.x + clamp(floor((x - textOrigin.x) / cellWidth(font)), 0, windowSize.width - 1),
      y: windowPosition.y + clamp(floor((y - textOrigin.y) / font.height), 0, windowSize.height - 1),
    };
  }

  /** A new colour for the region is that of all its characters, those coloured singly too. */
  override setColour(part: ColourPart, given: Colour): void {
    if (part !== 'border' && this.coloured) this.refuseUnusable(given);
    super.setColour(part, given);
    if (part === 'border' || !this.coloured) return;
    const other = part === 'foreground' ? 'background' : 'foreground';
    const strip = ({ text, inks }: Run): Run =>
      inks?.some((ink) => ink?.[other])
        ? { text, inks: inks.map((ink) => (ink?.[other] ? { [other]: ink[other] } : null)) }
        : { text };
    this.buffer.all().forEach((run, index) => {
      if (run.inks?.some((ink) => ink?.[part])) this.buffer.splice(index, 1, [strip(run)]);
    });
  }

  colourSpan(span: Span, ink: Ink): void {
    if (!this.coloured)
      throw new SceneError(`${this.name} is not defined as "colored", so its characters have no colours of their own`);
    for (const given of [ink.foreground, ink.background]) this.refuseUnusable(given);
    colour(this.buffer, span, ink);
  }

  inkAt({ column, line }: Cell): Required<Ink> {
    return { foreground: this.foreground, background: this.background, ...this.buffer.line(line).inks?.[column] };
  }

  /** A span's rows as another region should get them: from a coloured region, with every colour spelled out. */
  copyOf(span: Span, keepsColours: boolean): Run[] {
    const plain = { foreground: this.foreground, background: this.background };
    return rowsOf(this.buffer, span).map((row) =>
      this.coloured && keepsColours
        ? { text: row.text, inks: inksOf(row).map((ink) => (ink ? { ...plain, ...ink } : plain)) }
        : { text: row.text },
    );
  }

  override clear(): void {
    this.buffer.splice(0, this.buffer.length, []);
    this.cursorCell = HOME;
    this.emphasis = undefined;
    this.moveWindowTo({ x: 1, y: 1 });
  }

  override save(): Saved {
    const { font, coloured, cursorCell, cursorShown, emphasis, cells } = this;
    return { ...super.save(), font, coloured, cursorCell, cursorShown, emphasis, cells, lines: [...this.buffer.all()] };
  }

  override restore({ lines, ...attributes }: Saved): void {
    super.restore(attributes);
    this.buffer.splice(0, 0, lines as Run[]);
  }

  protected contents(): Pick<Layer, 'shapes'> {
    const { clip } = this.placement;
    return { shapes: clip ? textRegionShapes(this, clip) : [] };
  }

  protected override scrollRange(axis: Axis): ReturnType<FramedRegion['scrollRange']> {
    const { windowSize, buffer, shownFont: font } = this;
    const [page, length, pixelsPerUnit] =
      axis === 'x'
        ? [windowSize.width, buffer.right, cellWidth(font)]
        : [windowSize.height, buffer.bottom, font.height];
    return { least: 1, most: Math.max(1, length - page + 1), page, step: 1, sign: 1, pixelsPerUnit };
  }

  private refuseUnusable(given: Colour | undefined): void {
    if (UNUSABLE_WHEN_COLOURED.includes(given ?? 0))
      throw new SceneError(`a colored textual region cannot use colour ${given!}`);
  }
}
