/** Moves, resizes and presses a frame by touch. The program hears of each change afterwards, in an `on` clause. */
import type { Rect } from '../contract';
import { clamp, contains, type Point } from '../geometry';
import type { Gesture } from '../gesture';
import type { FramedRegion } from '../objects/framed-region';
import type { Frame, FrameButton } from './frame';

/** In pixels: a region's smallest size, and the length of its title bar that must stay within reach. */
const SMALLEST = 40;
/** How far along a side its corners reach. */
const CORNER = 32;

const STATES = { maximize: 'maximized', minimize: 'minimized', restore: 'restored' } as const;

function press(region: FramedRegion, does: FrameButton): void {
  if (does === 'close') {
    region.close();
    return;
  }
  const { size, windowState } = region;
  region.setWindowState(STATES[does]);
  const delta = { x: region.size.width - size.width, y: region.size.height - size.height };
  region.stage.events.raise(region, does, windowState === 'minimized' && does === 'restore' ? { x: 0, y: 0 } : delta);
}

/** How far a finger has gone, in the units of a region's parent. */
function travelled(region: FramedRegion, from: Point, to: Point): Point {
  const { scaleX, scaleY } = region.outerMapping;
  return { x: Math.round((to.x - from.x) / scaleX), y: Math.round((from.y - to.y) / scaleY) };
}

function moving(region: FramedRegion, bar: Rect, from: Point): Gesture {
  const start = { x: region.x, y: region.y };
  const room = region.placement.outerClip ?? bar;
  return {
    move(point) {
      const left = from.x + room.x;
      const x = clamp(point.x, left + SMALLEST - bar.x - bar.width, left + room.width - SMALLEST - bar.x);
      const y = clamp(point.y, from.y + room.y - bar.y, from.y + room.y + room.height - bar.y - bar.height);
      const by = travelled(region, from, { x, y });
      region.moveTo(start.x + by.x, start.y + by.y);
    },
    end() {
      const delta = { x: region.x - start.x, y: region.y - start.y };
      if (delta.x || delta.y) region.stage.events.raise(region, 'move', delta);
    },
  };
}

function resizing(region: FramedRegion, { x, y, width, height }: Rect, from: Point): Gesture {
  const start = { x: region.x, y: region.y, ...region.size };
  const side = (offset: number, length: number): number => (offset < CORNER ? -1 : offset > length - CORNER ? 1 : 0);
  const right = side(from.x - x, width);
  const top = -side(from.y - y, height);
  const least = travelled(region, { x: 0, y: SMALLEST }, { x: SMALLEST, y: 0 });
  const room = region.placement.outerClip ?? { x, y, width, height };
  return {
    move(point) {
      const to = { x: clamp(point.x, room.x, room.x + room.width), y: clamp(point.y, room.y, room.y + room.height) };
      const by = travelled(region, from, to);
      const size = {
        width: Math.max(least.x, start.width + right * by.x),
        height: Math.max(least.y, start.height + top * by.y),
      };
      region.resize(size);
      region.moveTo(
        start.x + (right < 0 ? start.width - size.width : 0),
        start.y + (top < 0 ? start.height - size.height : 0),
      );
    },
    end() {
      const delta = { x: region.size.width - start.width, y: region.size.height - start.height };
      if (delta.x || delta.y) region.stage.events.raise(region, 'resize', delta);
    },
  };
}

/** Shows a part as held for as long as the gesture lasts. */
function holding(region: FramedRegion, part: string, gesture: Gesture): Gesture {
  region.showHeld(part);
  return {
    ...gesture,
    end(point) {
      region.showHeld(undefined);
      gesture.end?.(point);
    },
  };
}

/** The gesture for a finger that lands on a frame, or `undefined` if it lands on the viewport or a plain border. */
export function grabFrame(region: FramedRegion, frame: Frame, point: Point): Gesture | undefined {
  if (region.windowState !== 'minimized' && contains(region.viewport, point)) return undefined;
  for (const { axis, bar } of frame.scrollBars) {
    const gesture = bar.grab(point);
    if (gesture) return holding(region, axis, gesture);
  }
  const button = frame.buttons.find(({ area }) => contains(area, point));
  // A button acts when the finger lifts on it, so that a slip can still be taken back.
  if (button)
    return holding(region, button.does, {
      end: (lifted) => lifted && contains(button.area, lifted) && press(region, button.does),
    });
  const isFixed = region.primary || region.windowState === 'maximized';
  if (contains(frame.titleBar, point)) return isFixed ? {} : moving(region, frame.titleBar!, point);
  if (contains(frame.inner, point)) return {};
  if (!region.frameOptions.resizes) return undefined;
  return isFixed || region.windowState === 'minimized' ? {} : resizing(region, frame.outer, point);
}
