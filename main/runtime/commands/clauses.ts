/** The clauses of an object's definition. */
import type { definitionClauses } from '../../language/signatures/clauses';
import { WHITE } from '../../scene/colours';
import type { FrameOptions } from '../../scene/frame/frame';
import type { Axis } from '../../scene/frame/scrolling';
import { FramedRegion } from '../../scene/objects/framed-region';
import { ImageRegion } from '../../scene/objects/image-region';
import { Region } from '../../scene/objects/region';
import { TextualRegion } from '../../scene/objects/textual-region';
import { option } from './controls';
import type { Draft } from './draft';
import { capable, type Clauses, having, needless } from './implementations';
import { setActionBar, setPopupMenu } from './menus';
import { setColour, setParameter } from './objects';
import { loadImage } from './region-files';

const region = ({ object }: Draft): Region => having('size', Region, object);
const frame = ({ object }: Draft): FrameOptions => having('frame', FramedRegion, object).frameOptions;

function scrollBar(axis: Axis): (draft: Draft, step: number | undefined) => void {
  return (draft, step) => {
    if (draft.object.options) option(axis === 'x' ? 'horizontalScrollBar' : 'verticalScrollBar')(draft);
    else frame(draft).scrollBars = { ...frame(draft).scrollBars, [axis]: { step } };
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
  needs: ({ object }, role) => (object.roles = [role]),
  size({ object }, width, height) {
    if (object.defineSize) object.defineSize({ width, height });
    else capable('size', 'resize', object).resize({ width, height });
  },
  sizeInCells: (draft, width, height) => region(draft).resizeWindow({ width, height }),

  font({ object }, font) {
    if (object.options) object.options.font = font;
    else having('font', TextualRegion, object).font = font;
    object.displaced();
  },

  position({ object }, x, y) {
    const cursor = object.parent!.drawing?.cursor;
    object.moveTo(x ?? cursor?.x ?? 0, y ?? cursor?.y ?? 0);
  },

  window(draft, width, height, x = 0, y = 0) {
    region(draft).resizeWindow({ width, height });
    region(draft).moveWindowTo({ x, y });
  },

  noScale(draft) {
    region(draft).noScale = true;
    draft.object.displaced();
  },

  border(draft, colour, resizes) {
    // A spin button has a border unless it is told otherwise.
    if (draft.object.isControl) return;
    setColour(draft.object, 'border', colour ?? String(WHITE));
    if (resizes) frame(draft).resizes = true;
  },

  title: (draft, title) => (frame(draft).title = title),
  actionBar: ({ object, machine }, bar) => setActionBar(machine.scene, object, bar),
  popupMenu: ({ object, machine }, name) => setPopupMenu(machine.scene, object, name),
  systemMenu: (draft) => (frame(draft).closes = true),
  minimizeButton: (draft) => (frame(draft).minimizes = true),
  maximizeButton: (draft) => (frame(draft).maximizes = true),
  horizontalScrollBar: scrollBar('x'),
  verticalScrollBar: scrollBar('y'),
  // The compiler has said that these are not supported, and the region works without them.
  icon: needless,
  pointer: needless,
  statusArea: needless,

  shrinking: ({ object }, manner) =>
    (having('image', ImageRegion, object).shrinking = manner as ImageRegion['shrinking']),
  file: ({ object, machine }, name, map) => loadImage(machine, object, name, map, false),
};
