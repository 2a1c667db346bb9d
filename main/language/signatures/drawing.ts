import { figure, type Operand } from './signature';

const GRAPHICAL = ['key', 'graphical region'];

const graphical = <const Takes extends readonly Operand[]>(written: string, takes: Takes) =>
  figure(written, takes, GRAPHICAL);

// A figure's operands start with its own colour and whether it is solid, and end with its thickness.
export const figures = {
  move: figure('"move"', ['string', 'integer', 'integer'], [...GRAPHICAL, 'textual region']),
  line: graphical('"draw"', ['string?', 'string', 'integers', 'integer?']),
  box: graphical('"box"', ['string?', 'boolean', 'integer', 'integer', 'integer?', 'integer?']),
  circle: graphical('"circle"', ['string?', 'boolean', 'integer', 'integer?']),
  ellipse: graphical('"ellipse"', ['string?', 'boolean', 'integer', 'integer', 'integer?']),
  wedge: graphical('"wedge"', ['string?', 'integer', 'integer', 'integer']),
  polygon: graphical('"polygon"', ['string?', 'integers']),
  text: graphical('text to show; write "insert" or "overwrite" for a textual region', [
    'string?',
    'font?',
    'boolean',
    'string',
  ]),
  /** Whether the arc is drawn; "degrees", "by" or "to" with its numbers; whether it is clockwise; its centre. */
  arc: graphical('an arc', ['boolean', 'string', 'integers', 'boolean', 'string', 'integer', 'integer']),
  // A shape is a `boundary` before the clauses of each of its boundaries, and `endShape` after the last.
  boundary: graphical('"shape"', []),
  endShape: graphical('"shape"', ['string?', 'boolean', 'string?', 'integer?']),
  /** The name and the colour; then how it is scaled and by what fraction; then how it is rotated and how far. */
  pattern: graphical('"pattern"', ['pattern', 'string?', 'string?', 'integer?', 'integer?', 'string?', 'integer?']),
};
