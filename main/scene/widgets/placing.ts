/** Finds a place for a pad or a question, where it hides no button that the operator may need. */
import type { Rect } from '../contract';
import { centreOf, intersect } from '../geometry';
import type { SceneObject } from '../objects/object';
import type { Size } from '../objects/region';
import { Container } from './container';

/** The places tried along each axis, less one. */
const STEPS = 16;
/** What hiding a whole button costs, and the widget itself, against moving across the whole screen. */
const BUTTON_COST = 100;
const OWNER_COST = 2;

/** Buttons, tabs, the banner, and a program's keys and regions. */
export const actsThroughPrompts = (object: SceneObject): boolean => object.isButton === true || !object.isControl;

export function roomAround(owner: SceneObject): Rect {
  for (let { parent } = owner; parent; parent = parent.parent)
    if (parent instanceof Container && parent.promptRoom) return parent.promptRoom;
  return owner.stage.desktop.senseport();
}

function* buttonsIn(parent: SceneObject): Generator<SceneObject> {
  for (const child of parent.children.values()) {
    if (!child.isShown || child.isPopup) continue;
    // A greyed button counts too, as it may be needed a moment later.
    if (child.isButton ?? (!child.isControl && !child.isOpaque && child.stage.events.answers(child))) yield child;
    yield* buttonsIn(child);
  }
}

function hiddenShare(area: Rect | undefined, cover: Rect): number {
  const hidden = intersect(area, cover);
  return hidden ? (hidden.width * hidden.height) / (area!.width * area!.height || 1) : 0;
}

/** As near the middle as that allows, and off the widget itself, so that a second tap on that answers nothing. */
export function placePrompt(owner: SceneObject, size: Size, room: Rect): Rect {
  const width = Math.min(Math.ceil(size.width), room.width);
  const height = Math.min(Math.ceil(size.height), room.height);
  const others = [...buttonsIn(owner.stage.desktop)].filter((button) => button !== owner);
  const buttons = others.map((button) => ({ area: button.senseport(), cost: button.kind === 'tab' ? 1 : BUTTON_COST }));
  const middle = centreOf(room);
  const costOf = (place: Rect): number =>
    buttons.reduce((sum, { area, cost }) => sum + cost * hiddenShare(area, place) ** 2, 0) +
    OWNER_COST * hiddenShare(owner.senseport(), place) +
    Math.hypot((centreOf(place).x - middle.x) / room.width, (centreOf(place).y - middle.y) / room.height);
  const places = Array.from({ length: (STEPS + 1) ** 2 }, (_, index) => ({
    x: Math.round(room.x + ((room.width - width) * (index % (STEPS + 1))) / STEPS),
    y: Math.round(room.y + ((room.height - height) * Math.floor(index / (STEPS + 1))) / STEPS),
    width,
    height,
  }));
  const costs = places.map(costOf);
  return places[costs.indexOf(Math.min(...costs))]!;
}
