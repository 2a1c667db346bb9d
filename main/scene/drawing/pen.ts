import type { Colour } from '../colours';
import { SceneError } from '../error';
import { between, type Bounds, enclose, type Point } from '../geometry';
import type { Font } from '../text/fonts';
import type { Drawing } from './drawing';
import type { Figure, Look } from './figures';
import { layOutText } from './lettering';
import { angleOf, arcPoints, normalised, onEllipse } from './outlines';

/** Whether coordinates count from the cursor or from the object's origin. */
export type CoordinateMode = 'by' | 'to';

export interface Arc {
  /** The arc's angle in degrees, or the point toward which the arc turns. */
  readonly reach: number | { readonly how: CoordinateMode; readonly end: Point };
  readonly clockwise: boolean;
  readonly centreHow: CoordinateMode;
  readonly centre: Point;
}

/** The scale, rotation and colour that the enclosing pattern references give a figure. */
export interface PatternSetting {
  readonly scale: number;
  readonly rotation: number;
  readonly colour?: Colour;
  /** Where the innermost reference stands. */
  readonly reference: Point;
  /** The same point before the outer references scaled and turned it. */
  readonly pivot: Point;
  /** The setting that returns when the innermost reference ends. */
  readonly outer?: PatternSetting;
}

/** A reference's own prefix, which adds to those of the enclosing references, or with `to` replaces them. */
export interface Prefix {
  readonly how?: CoordinateMode;
  readonly amount: number;
}

const ORIGIN: Point = { x: 0, y: 0 };
const PLAIN: PatternSetting = { scale: 1, rotation: 0, reference: ORIGIN, pivot: ORIGIN };

/** Scales and turns `point` about `pivot`, and then shifts the result as if `pivot` were moved to `onto`. */
function transformed(point: Point, pivot: Point, onto: Point, scale: number, rotation: number): Point {
  const [dx, dy] = [point.x - pivot.x, point.y - pivot.y];
  if (scale === 1 && rotation === 0) return { x: onto.x + dx, y: onto.y + dy };
  const radius = Math.hypot(dx, dy) * scale;
  const turned = onEllipse(ORIGIN, radius, radius, angleOf(point, pivot) + rotation);
  return { x: onto.x + turned.x, y: onto.y + turned.y };
}

const rounded = ({ x, y }: Point): Point => ({ x: Math.round(x) || 0, y: Math.round(y) || 0 });

/** Carries out graphical statements on one drawing. */
export class Pen {
  setting = PLAIN;
  /** The boundaries of the shape being traced, and where it began. */
  private shape?: { readonly start: Point; readonly contours: number[][] };
  /** The cursor before rounding. A pattern goes on from there, so that its roundings do not add up. */
  private unrounded?: Point;

  constructor(private readonly drawing: Drawing) {}

  get cursor(): Point {
    return this.drawing.cursor;
  }

  /** Sets the pen up for a pattern's statements. */
  refer(colour: Colour | undefined, scale: Prefix, rotation: Prefix): void {
    const { setting: outer, position: reference } = this;
    const replaces = scale.how === 'to' || rotation.how === 'to';
    this.unrounded = reference;
    this.setting = {
      scale: (scale.how === 'to' ? 1 : outer.scale) * scale.amount,
      rotation: (rotation.how === 'to' ? 0 : outer.rotation) + rotation.amount,
      colour: colour ?? outer.colour,
      reference,
      pivot: replaces
        ? reference
        : transformed(reference, outer.reference, outer.pivot, 1 / outer.scale, -outer.rotation),
      outer,
    };
  }

  move(how: CoordinateMode, point: Point): void {
    this.goTo(this.locate(how, point));
  }

  line(look: Look, how: CoordinateMode, pairs: readonly number[]): void {
    const { points, end } = this.trace(how, pairs);
    if (this.shape) this.extendBoundary(points);
    else this.add({ ...look, kind: 'path', contours: [points], closed: false });
    this.goTo(end);
  }

  polygon(look: Look, pairs: readonly number[]): void {
    this.add({ ...look, solid: true, kind: 'path', contours: [this.trace('by', pairs).points], closed: true });
  }

  box(look: Look, width: number, height: number, radius?: number): void {
    if (radius !== undefined && radius < 0) throw new SceneError(`a radius cannot be ${radius}`);
    // A box stays upright: rotated, it becomes the rectangle around its corners.
    let bounds: Bounds | undefined;
    for (const corner of [ORIGIN, { x: width, y: 0 }, { x: 0, y: height }, { x: width, y: height }]) {
      const { x, y } = rounded(this.locate('by', corner));
      bounds = enclose(bounds, between(x, y, x, y));
    }
    this.add({ ...look, kind: 'box', bounds: bounds!, radius: radius && this.length(radius) });
  }

  ellipse(look: Look, horizontal: number, vertical: number): void {
    const isTurned = Math.round(normalised(this.setting.rotation) / 90) % 2 === 1;
    const radiusX = this.length(isTurned ? vertical : horizontal);
    const radiusY = this.length(isTurned ? horizontal : vertical);
    const { x, y } = this.cursor;
    if (this.shape) this.extendBoundary(arcPoints(this.cursor, radiusX, radiusY, 0, 360));
    else this.add({ ...look, kind: 'ellipse', bounds: between(x - radiusX, y - radiusY, x + radiusX, y + radiusY) });
  }

  wedge(look: Look, radius: number, from: number, to: number): void {
    const sweep = normalised(to - from);
    if (sweep === 0) {
      this.ellipse({ ...look, solid: true }, radius, radius);
      return;
    }
    const { x, y } = this.cursor;
    const scaled = this.length(radius);
    const rim = arcPoints(this.cursor, scaled, scaled, normalised(from + this.setting.rotation), sweep);
    this.add({ ...look, solid: true, kind: 'path', contours: [[x, y, ...rim]], closed: true });
  }

  /** Moves along an arc, which becomes part of the boundary being traced if `drawn`. */
  arc({ reach, clockwise, centreHow, centre: written }: Arc, drawn: boolean): void {
    const centre = this.locate(centreHow, written);
    const { position } = this;
    const radius = Math.hypot(position.x - centre.x, position.y - centre.y);
    const from = angleOf(position, centre);
    const direction = clockwise ? -1 : 1;
    const degrees =
      typeof reach === 'number'
        ? reach
        : normalised(direction * (angleOf(this.locate(reach.how, reach.end), centre) - from)) || 360;
    const end = rounded(onEllipse(centre, radius, radius, from + direction * degrees));
    if (drawn)
      this.extendBoundary([...arcPoints(centre, radius, radius, from, direction * degrees).slice(0, -2), end.x, end.y]);
    this.goTo(end);
  }

  text(colour: Colour | undefined, font: Font, centred: boolean, text: string): void {
    const { lines, end } = layOutText(text, font, centred, this.drawing.textOffset);
    if (lines.length > 0) this.add({ colour, kind: 'text', anchor: this.cursor, font, lines });
    this.drawing.textOffset = end;
  }

  /** Starts a shape's first boundary, or its next. */
  beginBoundary(): void {
    this.shape ??= { start: this.position, contours: [] };
    this.shape.contours.push([]);
    this.goTo(this.shape.start);
  }

  endShape(look: Look): void {
    const { start, contours } = this.shape!;
    this.shape = undefined;
    this.goTo(start);
    this.add({ ...look, kind: 'path', contours: contours.filter((contour) => contour.length > 0), closed: true });
  }

  private get position(): Point {
    return (this.setting.outer && this.unrounded) ?? this.cursor;
  }

  private goTo(point: Point): void {
    this.unrounded = point;
    this.drawing.moveTo(rounded(point));
  }

  private extendBoundary(points: readonly number[]): void {
    const contour = this.shape!.contours.at(-1)!;
    for (const value of points.slice(contour.length > 0 ? 2 : 0)) contour.push(value);
  }

  private add(figure: Figure): void {
    if (figure.thickness !== undefined && figure.thickness < 1)
      throw new SceneError(`a thickness cannot be ${figure.thickness}`);
    const colour = figure.colour ?? this.setting.colour;
    this.drawing.add(colour === figure.colour ? figure : { ...figure, colour });
    this.drawing.moveTo(this.cursor);
  }

  /** The cursor and the points after it. */
  private trace(how: CoordinateMode, pairs: readonly number[]): { points: number[]; end: Point } {
    let end = this.position;
    const points = [this.cursor.x, this.cursor.y];
    for (let index = 0; index < pairs.length; index += 2) {
      end = this.locate(how, { x: pairs[index]!, y: pairs[index + 1]! }, end);
      const { x, y } = rounded(end);
      points.push(x, y);
    }
    return { points, end };
  }

  private length(written: number): number {
    return Math.round(Math.abs(written) * this.setting.scale);
  }

  private locate(how: CoordinateMode, point: Point, from = this.position): Point {
    const { scale, rotation, reference, pivot } = this.setting;
    return how === 'by'
      ? transformed(point, ORIGIN, from, scale, rotation)
      : transformed(point, pivot, reference, scale, rotation);
  }
}
