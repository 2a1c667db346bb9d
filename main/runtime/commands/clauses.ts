/** What an object's definition says about it. */
import type { definitionClauses } from '../../language/signatures/clauses';
import { WHITE } from '../../scene/colours';
import { Control } from '../../scene/controls/control';
import type { FrameOptions } from '../../scene/frame/frame';
import type { Axis } from '../../scene/frame/scrolling';
import { FramedRegion } from '../../scene/objects/framed-region';
import { ImageRegion } from '../../scene/objects/image-region';
import { Region } from '../../scene/objects/region';
import { TextualRegion } from '../../scene/objects/textual-region';
import { option } from './controls';
import { having, needless, type Clauses } from './implementations';
import { setActionBar, setPopupMenu } from './menus';
import { setColour, setParameter } from './objects';
import { loadImage } from './region-files';
import type { Sheet } from './sheet';

const region = ({ object }: Sheet): Region => having('size', Region, object);
const frame = ({ object }: Sheet): FrameOptions => having('frame', FramedRegion, object).frameOptions;

function scrollBar(axis: Axis): (sheet: Sheet, step: number | undefined) => void {
  return (sheet, step) => {
    if (sheet.object instanceof Control) option(axis === 'x' ? 'horizontalScrollBar' : 'verticalScrollBar')(sheet);
    else frame(sheet).scrollBars = { ...frame(sheet).scrollBars, [axis]: { step } };
  };
}

export const definitions: Clauses<typeof definitionClauses> = {
  enabled: ({ object }, enabled) => object.setEnabled(enabled),
  visible: ({ object }, visible) => object.setVisible(visible),
  colour: ({ object }, colour) => setColour(object, object.leadingColour, colour),
  foreground: ({ object }, colour) => setColour(object, 'foreground', colour),
  coloured: ({ object }) => (having('coloured characters', TextualRegion, object).coloured = true),
  priority: ({ object }, priority) => (object.priority = priority),
  parameter: ({ object }, parameter) => setParameter(object, parameter),
  helpId: ({ object }, helpId) => (object.helpId = helpId),
  size: (sheet, width, height) =>
    sheet.object instanceof Control
      ? sheet.object.resize({ width, height })
      : region(sheet).defineSize({ width, height }),
  sizeInCells: (sheet, width, height) => region(sheet).resizeWindow({ width, height }),

  font({ object }, font) {
    if (object instanceof Control) object.options.font = font;
    else having('font', TextualRegion, object).font = font;
    object.displaced();
  },

  position({ object }, x, y) {
    const cursor = object.parent!.drawing?.cursor;
    object.moveTo(x ?? cursor?.x ?? 0, y ?? cursor?.y ?? 0);
  },

  window(sheet, width, height, x = 0, y = 0) {
    region(sheet).resizeWindow({ width, height });
    region(sheet).moveWindowTo({ x, y });
  },

  noScale(sheet) {
    region(sheet).noScale = true;
    sheet.object.displaced();
  },

  border(sheet, colour, resizes) {
    // A spin button has a border unless it is told otherwise.
    if (sheet.object instanceof Control) return;
    setColour(sheet.object, 'border', colour ?? String(WHITE));
    if (resizes) frame(sheet).resizes = true;
  },

  title: (sheet, title) => (frame(sheet).title = title),
  actionBar: ({ object, machine }, bar) => setActionBar(machine.scene, object, bar),
  popupMenu: ({ object, machine }, name) => setPopupMenu(machine.scene, object, name),
  systemMenu: (sheet) => (frame(sheet).closes = true),
  minimizeButton: (sheet) => (frame(sheet).minimizes = true),
  maximizeButton: (sheet) => (frame(sheet).maximizes = true),
  horizontalScrollBar: scrollBar('x'),
  verticalScrollBar: scrollBar('y'),
  // The compiler has said that these are not supported, and the region works without them.
  icon: needless,
  pointer: needless,
  statusArea: needless,

  shrinking: ({ object }, manner) =>
    (having('image', ImageRegion, object).shrinking = manner as ImageRegion['shrinking']),
  file: ({ object, machine }, name, map) => loadImage(machine, having('image', ImageRegion, object), name, map, false),
};
