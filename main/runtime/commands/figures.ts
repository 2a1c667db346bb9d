/** The graphical drawing statements. */
import type { figures } from '../../language/signatures/drawing';
import { Fault } from '../../language/values';
import type { CoordinateMode } from '../../scene/drawing/pen';
import type { Clauses } from './implementations';
import { moveCursor } from './text-regions';

export const graphical: Clauses<typeof figures> = {
  move(draft, how, x, y) {
    if (draft.object.drawing) draft.pen.move(how as CoordinateMode, { x, y });
    else moveCursor(draft.object, how, x, y);
  },

  line(draft, colour, how, pairs, thickness) {
    draft.pen.line({ colour: draft.colour(colour), thickness }, how as CoordinateMode, pairs);
  },

  box(draft, colour, solid, width, height, radius, thickness) {
    draft.pen.box({ colour: draft.colour(colour), solid, thickness }, width, height, radius);
  },

  circle(draft, colour, solid, radius, thickness) {
    draft.pen.ellipse({ colour: draft.colour(colour), solid, thickness }, radius, radius);
  },

  ellipse(draft, colour, solid, major, minor, thickness) {
    draft.pen.ellipse({ colour: draft.colour(colour), solid, thickness }, major, minor);
  },

  wedge: (draft, colour, radius, from, to) => draft.pen.wedge({ colour: draft.colour(colour) }, radius, from, to),
  polygon: (draft, colour, pairs) => draft.pen.polygon({ colour: draft.colour(colour) }, pairs),

  text(draft, colour, font, centred, text) {
    draft.pen.text(draft.colour(colour), font ?? draft.machine.program.defaultFont, centred, text);
  },

  arc({ pen }, drawn, unit, [first = 0, second = 0], clockwise, centreHow, x, y) {
    const reach = unit === 'degrees' ? first : { how: unit as CoordinateMode, end: { x: first, y: second } };
    pen.arc({ reach, clockwise, centreHow: centreHow as CoordinateMode, centre: { x, y } }, drawn);
  },

  boundary: ({ pen }) => pen.beginBoundary(),

  endShape(draft, colour, solid, border, thickness) {
    draft.pen.endShape({ colour: draft.colour(colour), solid, border: draft.colour(border), thickness });
  },

  // A reference only sets the pen up. The pattern's own statements are then run as a call.
  pattern(draft, _name, colour, scaleHow, numerator = 1, denominator = 1, rotateHow?, degrees = 0) {
    if (numerator < 1 || denominator < 1) throw new Fault(`a scale cannot be ${numerator}:${denominator}`);
    draft.pen.refer(
      draft.colour(colour),
      { how: scaleHow as CoordinateMode | undefined, amount: numerator / denominator },
      { how: rotateHow as CoordinateMode | undefined, amount: degrees },
    );
  },
};
