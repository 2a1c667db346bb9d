import type { KeyInput, Rect } from '../contract';
import { layersOf, type Look } from '../controls/control';
import { clamp, type Point } from '../geometry';
import type { Gesture } from '../gesture';
import { type Layer, TOP } from '../layer';
import { SceneObject, type Stage } from '../objects/object';

/** A popup is the panel's own, and lies over all the program's objects for a while: a menu, a list, or keys. */
export abstract class Popup extends SceneObject {
  /** The popup closes when its owner goes. */
  abstract readonly owner: SceneObject;
  /** On the screen. */
  abstract readonly area: Rect;
  override readonly isPanelsOwn = true;
  override readonly isPopup = true;
  private readonly spareIds = [this.stage.next(), this.stage.next()];

  constructor(stage: Stage) {
    super(stage, `popup ${stage.next()}`);
  }

  abstract override hold(point: Point): Gesture | undefined;
  abstract override key(input: KeyInput): boolean;
  protected abstract look(): Look;
  /** Whether a touch on an object beside the popup goes on to work that object, besides closing the popup. */
  yieldsTo?(object: SceneObject): boolean;

  override get rank(): number {
    return TOP + 3;
  }

  senseport(): Rect {
    return this.area;
  }

  layers(): Layer[] {
    return layersOf(this.look(), this.stacking(), this.spareIds);
  }

  close(): void {
    this.stage.focus.close(this);
  }

  /** Below an area or, if there is more room there, above it; and always on the screen. */
  protected beside(anchor: Rect, width: number, height: number): Rect {
    const screen = this.stage.desktop.senseport();
    const [below, above] = [screen.height - anchor.y - anchor.height, anchor.y];
    const isBelow = below >= height || below >= above;
    const fitted = { width: Math.min(width, screen.width), height: Math.min(height, isBelow ? below : above) };
    return {
      ...fitted,
      x: clamp(anchor.x, 0, screen.width - fitted.width),
      y: isBelow ? anchor.y + anchor.height : anchor.y - fitted.height,
    };
  }
}
