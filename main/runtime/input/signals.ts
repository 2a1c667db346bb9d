import type { Colour } from '../../scene/colours';
import type { SceneObject } from '../../scene/objects/object';
import type { Machine } from '../machine';

/** In milliseconds. Even the briefest tap shows for long enough to be seen. */
const LEAST_PRESSED = 90;
const HIGHLIGHT = 100;
const [BEEP, BOOP] = [40, 90];

/** Tells the operator, by sight and sound, what became of a touch. */
export class Signals {
  highlightColour?: Colour;
  private pressedAt = 0;
  private pressedUntil = Infinity;
  private highlightUntil = Infinity;

  constructor(private readonly machine: Machine) {}

  pressed(object: SceneObject | undefined): void {
    this.machine.scene.feedback.pressed = object;
    this.pressedAt = this.machine.host.clock.now();
    this.pressedUntil = Infinity;
  }

  released(): void {
    if (this.machine.scene.feedback.pressed) this.pressedUntil = this.pressedAt + LEAST_PRESSED;
  }

  /** Without an object, no response took the selection. */
  selected(object: SceneObject | undefined): void {
    const { scene, settings, host } = this.machine;
    const hertz = object ? settings.beep : settings.boop;
    if (hertz > 0) scene.tone = { hertz, milliseconds: object ? BEEP : BOOP };
    if (!object || this.highlightColour === undefined) return;
    scene.feedback.highlighted = { object, colour: this.highlightColour };
    this.highlightUntil = host.clock.now() + HIGHLIGHT;
  }

  /** Ends the signals whose time is up, and gives the time at which the next will end. */
  expire(time?: number): number {
    if (this.pressedUntil === Infinity && this.highlightUntil === Infinity) return Infinity;
    const { feedback } = this.machine.scene;
    const now = time ?? this.machine.host.clock.now();
    if (now >= this.pressedUntil) {
      feedback.pressed = undefined;
      this.pressedUntil = Infinity;
    }
    if (now >= this.highlightUntil) {
      feedback.highlighted = undefined;
      this.highlightUntil = Infinity;
    }
    return Math.min(this.pressedUntil, this.highlightUntil);
  }
}
