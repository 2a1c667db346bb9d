/** The graphical drawing statements. */
import type { figures } from '../../language/signatures/drawing';
import { Fault } from '../../language/values';
import type { How } from '../../scene/drawing/pen';
import { TextualRegion } from '../../scene/objects/textual-region';
import type { Clauses } from './implementations';
import { moveCursor } from './text-regions';

export const graphical: Clauses<typeof figures> = {
  move(sheet, how, x, y) {
    if (sheet.object instanceof TextualRegion) moveCursor(sheet.object, how, x, y);
    else sheet.pen.move(how as How, { x, y });
  },

  line(sheet, colour, how, pairs, thickness) {
    sheet.pen.line({ colour: sheet.colour(colour), thickness }, how as How, pairs);
  },

  box(sheet, colour, solid, width, height, radius, thickness) {
    sheet.pen.box({ colour: sheet.colour(colour), solid, thickness }, width, height, radius);
  },

  circle(sheet, colour, solid, radius, thickness) {
    sheet.pen.ellipse({ colour: sheet.colour(colour), solid, thickness }, radius, radius);
  },

  ellipse(sheet, colour, solid, major, minor, thickness) {
    sheet.pen.ellipse({ colour: sheet.colour(colour), solid, thickness }, major, minor);
  },

  wedge: (sheet, colour, radius, from, to) => sheet.pen.wedge({ colour: sheet.colour(colour) }, radius, from, to),
  polygon: (sheet, colour, pairs) => sheet.pen.polygon({ colour: sheet.colour(colour) }, pairs),

  text(sheet, colour, font, centred, text) {
    sheet.pen.text(sheet.colour(colour), font ?? sheet.machine.program.defaultFont, centred, text);
  },

  arc({ pen }, drawn, unit, [first = 0, second = 0], clockwise, centreHow, x, y) {
    const reach = unit === 'degrees' ? first : { how: unit as How, end: { x: first, y: second } };
    pen.arc({ reach, clockwise, centreHow: centreHow as How, centre: { x, y } }, drawn);
  },

  boundary: ({ pen }) => pen.beginBoundary(),

  endShape(sheet, colour, solid, border, thickness) {
    sheet.pen.endShape({ colour: sheet.colour(colour), solid, border: sheet.colour(border), thickness });
  },

  // It only sets the pen up. The pattern's own statements are then run as a call.
  pattern(sheet, _name, colour, scaleHow, numerator = 1, denominator = 1, rotateHow?, degrees = 0) {
    if (numerator < 1 || denominator < 1) throw new Fault(`a scale cannot be ${numerator}:${denominator}`);
    sheet.pen.refer(
      sheet.colour(colour),
      { how: scaleHow as How | undefined, amount: numerator / denominator },
      { how: rotateHow as How | undefined, amount: degrees },
    );
  },
};
