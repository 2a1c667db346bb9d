/** The clauses of an object's definition. */
import { CONTROLS } from '../kinds';
import { clause } from './signature';

const FRAMED = ['graphical region', 'image region', 'textual region', 'dialog region'];
const WINDOWS = [...FRAMED, 'dialog box'];
const SCROLLED = [...FRAMED, 'multiline entry field', 'list box', 'table'];
const IMAGE = ['image region'];
const TEXTUAL = ['textual region'];

export const definitionClauses = {
  enabled: clause('"enabled" or "disabled"', ['boolean']),
  visible: clause('"visible" or "invisible"', ['boolean']),
  colour: clause('a colour', ['string'], [...WINDOWS, ...CONTROLS, 'key']),
  coloured: clause('"colored"', [], TEXTUAL),
  font: clause('"font"', ['font'], [...TEXTUAL, ...CONTROLS]),
  size: clause('"size"', ['integer', 'integer'], [...WINDOWS, ...CONTROLS, 'sense region']),
  sizeInCells: clause('"window size" before "at"', ['integer', 'integer'], TEXTUAL),
  position: clause('"at"', ['integer?', 'integer?']),
  window: clause(
    '"window size" after its position',
    ['integer', 'integer', 'integer?', 'integer?'],
    ['graphical region', 'image region', 'sense region'],
  ),
  foreground: clause('"foreground"', ['string'], [...FRAMED, ...CONTROLS]),
  noScale: clause('"no scale"', [], ['graphical region', 'image region']),
  priority: clause('"priority is"', ['integer'], [...FRAMED, 'key', 'sense region']),
  parameter: clause('"parameter is"', ['string']),
  helpId: clause('"helpid is"', ['string']),
  needs: clause('"needs"', ['role']),

  // The second operand says whether it is a `size border`.
  border: clause('a border', ['string?', 'boolean'], [...WINDOWS, 'spin button']),
  title: clause('a title bar', ['string'], WINDOWS),
  systemMenu: clause('a system menu', [], WINDOWS),
  horizontalScrollBar: clause('a horizontal scroll bar', ['integer?'], SCROLLED),
  verticalScrollBar: clause('a vertical scroll bar', ['integer?'], SCROLLED),
  minimizeButton: clause('a minimize button', [], FRAMED),
  maximizeButton: clause('a maximize button', [], FRAMED),
  actionBar: clause('an action bar', ['label'], FRAMED),
  popupMenu: clause('a popup menu', ['label'], FRAMED),
  icon: { ...clause('an icon', ['string'], FRAMED), unsupported: "an icon file for a region's minimize button" },
  pointer: { ...clause('a pointer', ['string'], FRAMED), unsupported: 'a pointer file' },
  statusArea: { ...clause('a keyboard status area', [], FRAMED), unsupported: 'the keyboard status area' },

  shrinking: clause('"sample" or "preserve"', ['string'], IMAGE),
  file: clause('"file"', ['string', 'image map?'], IMAGE),
};
