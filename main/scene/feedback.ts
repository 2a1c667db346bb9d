/** The panel's own overlays: a pressed object, a highlight, the focus ring, a refusal and a status banner. */
import { type Colour, isLight, rgbOf } from './colours';
import type { Rect, Shape } from './contract';
import type { RefusedEntry } from './focus/edits';
import { clamp, grow, intersect } from './geometry';
import { type Layer, SCREEN_LAYER, TOP } from './layer';
import type { Desktop } from './objects/desktop';
import type { SceneObject } from './objects/object';
import type { Painter } from './painter';
import { type Font, measure, shorten, textShapes } from './text/fonts';

/** An object that takes more of the screen than this gets an outline when pressed, as a tint would flash. */
const LARGEST_TINTED_SHARE = 0.25;
const MOST_STATUS_LINES = 3;

/** A tint with the outline of the object's face, where one figure is that face. */
function pressedShape(object: SceneObject, area: Rect, screen: Rect): Shape {
  if (area.width * area.height > LARGEST_TINTED_SHARE * screen.width * screen.height) {
    return { kind: 'box', ...area, stroke: 0x808080, thickness: 3, opacity: 0.7 };
  }
  const face = object
    .layers()[0]
    ?.shapes.slice(0, 8)
    .filter((shape) => shape.kind === 'box' || shape.kind === 'ellipse')
    .findLast(({ width, height }) => width >= area.width - 2 && height >= area.height - 2);
  const fill = isLight(face?.fill ?? 0) ? 0x000000 : 0xffffff;
  return { ...(face ?? { kind: 'box', ...area }), stroke: undefined, fill, opacity: 0.3 };
}

/** Yellow between two dark lines shows on any background. It keeps inside the clip, or an edge would hide it. */
function ringShapes(object: SceneObject, area: Rect): Shape[] {
  const width = Math.round(3 * object.stage.touchScale);
  const outer = intersect(grow(area, width + 2), object.placement.outerClip) ?? area;
  return [
    { kind: 'box', ...outer, radius: 8, stroke: 0x111a26, thickness: width + 2 },
    { kind: 'box', ...grow(outer, -1), radius: 7, stroke: 0xffc53d, thickness: width },
  ];
}

/** A note against the control's upper or lower edge, on the side away from the on-screen keys. */
function refusalShapes({ control, reason }: RefusedEntry, screen: Rect): Shape[] {
  const field = control.typingArea ?? control.senseport() ?? screen;
  const keys = control.stage.focus.openKeys?.area;
  const font: Font = { family: 'sans', height: Math.round(14 * control.stage.touchScale), bold: true };
  const margin = font.height / 2;
  const text = shorten(font, reason, screen.width - 2 * margin);
  const width = measure(font, text) + 2 * margin;
  const height = font.height + 2 * margin;
  const above = field.y - height - 2;
  const below = field.y + field.height + 2;
  const isAbove = above >= 0 && (!keys || keys.y > field.y);
  const hasRoom = isAbove || ((!keys || keys.y < field.y) && below + height <= screen.height);
  // Where the keys take the only free side, the note stands beside the control.
  const x = clamp(hasRoom ? field.x : field.x + field.width + 2, 0, screen.width - width);
  const y = clamp(isAbove ? above : hasRoom ? below : field.y, 0, screen.height - height);
  return [
    { kind: 'box', x, y, width, height, radius: 5, fill: 0xb3261e },
    ...textShapes(font, text, x + margin, y + margin, 0xffffff),
  ];
}

interface Banner {
  readonly height: number;
  readonly shapes: readonly Shape[];
}

/** The banner lies below the grid, so it hides nothing, and no object's place changes when it comes or goes. */
function bannerOf(messages: readonly string[], { width, height }: Rect): Banner {
  const font: Font = { family: 'sans', height: Math.max(12, Math.round(height / 36)), bold: true };
  const margin = font.height / 3;
  const pitch = font.height * 1.3;
  const lines =
    messages.length > MOST_STATUS_LINES
      ? [...messages.slice(0, MOST_STATUS_LINES - 1), `and ${messages.length - MOST_STATUS_LINES + 1} more`]
      : messages;
  const strip = Math.ceil(lines.length * pitch + margin);
  const shapes: Shape[] = [
    { kind: 'box', x: 0, y: height, width, height: strip, fill: 0xffc53d },
    ...lines.flatMap((line, index) =>
      textShapes(
        font,
        shorten(font, line.replace(/\p{Cc}/gu, ' '), width - 4 * margin),
        2 * margin,
        height + margin + index * pitch,
        0x1a1300,
      ),
    ),
  ];
  return { height: strip, shapes };
}

export class Feedback {
  pressed?: SceneObject;
  highlighted?: { readonly object: SceneObject; readonly colour: Colour };
  private status: readonly string[] = [];

  constructor(
    private readonly desktop: Desktop,
    painter: Painter,
  ) {
    const [pressedId, highlightId, statusId] = [desktop.stage.next(), desktop.stage.next(), desktop.stage.next()];
    painter.addOverlay(() =>
      this.over(this.pressed, pressedId, (object, area) => pressedShape(object, area, desktop.senseport())),
    );
    painter.addOverlay(() =>
      this.over(this.highlighted?.object, highlightId, (_, area) => ({
        kind: 'box',
        ...area,
        stroke: rgbOf(this.highlighted!.colour),
        thickness: 2,
      })),
    );
    const ringId = desktop.stage.next();
    painter.addOverlay(() => {
      const { ringShown, object, popups } = desktop.stage.focus;
      const area = ringShown && popups.length === 0 && object?.isShown ? object.senseport() : undefined;
      const parent = object?.parent?.innerLayerId ?? SCREEN_LAYER;
      const shapes = area && (object!.ringShapes?.() ?? ringShapes(object!, area));
      return shapes && { id: ringId, parent, priority: TOP - 1, stamp: ringId, shapes };
    });
    const refusalId = desktop.stage.next();
    painter.addOverlay(() => {
      const { refusal } = desktop.stage.focus.edits;
      const shapes = refusal?.control.isReachable ? refusalShapes(refusal, desktop.senseport()) : undefined;
      return shapes && { id: refusalId, parent: SCREEN_LAYER, priority: TOP + 4, stamp: 0, shapes };
    });
    painter.addOverlay(() => {
      const shapes = this.banner?.shapes;
      return shapes && { id: statusId, parent: SCREEN_LAYER, priority: 2 * TOP, stamp: 0, shapes };
    });
  }

  /** Laid out when asked for, as an action bar can still make the grid taller. */
  get banner(): Banner | undefined {
    return this.status.length > 0 ? bannerOf(this.status, this.desktop.senseport()) : undefined;
  }

  showStatus(messages: readonly string[]): void {
    this.status = messages;
  }

  /** A layer inside the object's own, so that whatever covers the object covers this too. */
  private over(
    object: SceneObject | undefined,
    id: number,
    draw: (object: SceneObject, area: Rect) => Shape,
  ): Layer | undefined {
    const area = object?.isShown ? object.senseport() : undefined;
    return area && { id, parent: object!.layerId, priority: TOP, stamp: id, shapes: [draw(object!, area)] };
  }
}
