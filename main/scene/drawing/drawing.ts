import type { Colour } from '../colours';
import type { Rect, Shape } from '../contract';
import { SCENE_LIMITS, SceneError } from '../error';
import { type Bounds, enclose, intersect, type Mapping, type Point, unite } from '../geometry';
import type { Language } from '../language';
import { areaOf, boundsOf, type Figure, shapesOf, weightOf } from './figures';

const ORIGIN: Point = { x: 0, y: 0 };

export interface SavedDrawing {
  readonly figures: readonly Figure[];
  readonly cursor: Point;
  readonly textOffset: Point;
}

/** The display list of a key or a graphical region. Adding figures does not redo the work for the earlier ones. */
export class Drawing {
  /** The graphics cursor. */
  cursor = ORIGIN;
  /** From the graphics cursor to the text cursor, in pixels. */
  textOffset = ORIGIN;
  private figures: Figure[] = [];
  private weight = 0;
  private measured?: { readonly mapping: Mapping; done: number; bounds?: Bounds };
  private covered?: { readonly mapping: Mapping; done: number; area?: Rect };
  private painted?: { readonly mapping: Mapping; readonly foreground: Colour; done: number; readonly shapes: Shape[] };

  /** `totals` is shared by all the drawings of a scene. */
  constructor(private readonly stage: { readonly totals: { figures: number }; readonly captions: Language }) {}

  add(figure: Figure): void {
    const weight = weightOf(figure);
    if (this.stage.totals.figures + weight > SCENE_LIMITS.figures) {
      throw new SceneError(
        `the objects hold ${SCENE_LIMITS.figures} figures already; use "change" or "clear" to replace old ones`,
      );
    }
    this.stage.totals.figures += weight;
    this.weight += weight;
    this.figures.push(figure);
  }

  /** Moves both cursors. */
  moveTo(point: Point): void {
    this.cursor = point;
    this.textOffset = ORIGIN;
  }

  clear(): void {
    this.stage.totals.figures -= this.weight;
    this.weight = 0;
    this.figures = [];
    this.measured = this.covered = this.painted = undefined;
    this.moveTo(ORIGIN);
  }

  bounds(mapping: Mapping): Bounds | undefined {
    if (this.measured?.mapping !== mapping) this.measured = { mapping, done: 0 };
    const { measured, figures } = this;
    while (measured.done < figures.length)
      measured.bounds = enclose(measured.bounds, boundsOf(this.shown(figures[measured.done++]!), mapping));
    return measured.bounds;
  }

  /** The rectangle around the figures' visible parts. The clip must not change unless the mapping does. */
  area(mapping: Mapping, clip: Rect | undefined): Rect | undefined {
    if (this.covered?.mapping !== mapping) this.covered = { mapping, done: 0 };
    const { covered, figures } = this;
    while (covered.done < figures.length)
      covered.area = unite(covered.area, intersect(areaOf(this.shown(figures[covered.done++]!), mapping), clip));
    return covered.area;
  }

  /** While figures are only added, the result is one array that grows. */
  shapes(mapping: Mapping, foreground: Colour): readonly Shape[] {
    if (this.painted?.mapping !== mapping || this.painted.foreground !== foreground) {
      this.painted = { mapping, foreground, done: 0, shapes: [] };
    }
    const { painted, figures } = this;
    while (painted.done < figures.length) {
      for (const shape of shapesOf(this.shown(figures[painted.done++]!), mapping, foreground))
        painted.shapes.push(shape);
    }
    return painted.shapes;
  }

  private shown(figure: Figure): Figure {
    const { captions } = this.stage;
    if (figure.kind !== 'text' || captions.isPlain) return figure;
    return { ...figure, lines: figure.lines.map((line) => ({ ...line, text: captions.say(line.text) })) };
  }

  save(): SavedDrawing {
    return { figures: [...this.figures], cursor: this.cursor, textOffset: this.textOffset };
  }

  restore({ figures, cursor, textOffset }: SavedDrawing): void {
    for (const figure of figures) this.add(figure);
    this.cursor = cursor;
    this.textOffset = textOffset;
  }
}
