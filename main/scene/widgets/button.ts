import type { Rect } from '../contract';
import type { Point } from '../geometry';
import type { Gesture } from '../gesture';
import { inset } from './areas';
import { drawFace } from './face';
import { sans, textHeight, textWidth, twoLineWidth } from './lettering';
import { SIGN_ROOM, type Sketch } from './sketch';
import type { Style } from './style';
import { type Needs, Widget } from './widget';

/** In ems. A longer caption takes more lines. */
const WIDEST_CAPTION = 14;

/** A button is selected as a push button is, so a program can answer its press and its release. */
export class Button extends Widget {
  readonly kind = 'button';
  override readonly isButton = true;

  override get text(): string {
    return this.view.label;
  }

  /** It stays above the shade that a pad or a question lays over its page, as it can still be worked. */
  override get rank(): number {
    return this.container ? 2 : super.rank;
  }

  override setText(label: string): void {
    this.show({ label });
  }

  needs({ label: size, padding, finger }: Style): Needs {
    const { label } = this.view;
    const font = sans(size, true);
    const sides = 2 * padding + size * SIGN_ROOM;
    const widthWith = (caption: number): number => Math.ceil(Math.min(caption, WIDEST_CAPTION * size) + sides);
    return {
      leastWidth: Math.max(finger * 1.5, widthWith(twoLineWidth(font, label))),
      bestWidth: Math.max(finger * 2.5, widthWith(textWidth(font, label)) + padding),
      heightAt: (width) => Math.max(finger + padding / 3, textHeight(font, label, width - sides) + padding),
      appetite: 0,
      mostHeight: finger * 2.6,
    };
  }

  override hold(point: Point): Gesture | undefined {
    return this.view.question !== undefined ? super.hold(point) : undefined;
  }

  override press(): boolean {
    return true;
  }

  protected override work(): void {
    this.afterAsking(this.view.label, () => this.respond());
  }

  protected draw(sketch: Sketch, area: Rect): void {
    const { label: size, padding } = sketch.style;
    const { label, tone = 'plain', isLocked } = this.view;
    const ink = drawFace(sketch, area, this.isSelectable ? tone : 'greyed', this.isPressed);
    const font = sans(size, true);
    sketch.text(label, inset(area, padding, padding / 2), {
      font,
      ink,
      align: 'center',
      sign: isLocked ? 'lock' : undefined,
    });
  }
}
