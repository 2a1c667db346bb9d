import { centreOf } from '../../main/scene/geometry';
import { OwnScreen } from '../../main/scene/pages/own-screen';
import { shownTextsIn } from '../../main/scene/pages/pages';
import { THEMES } from '../../main/scene/theme';
import { Display } from '../support/display';

export const SIZES = [
  { width: 480, height: 272 },
  { width: 800, height: 480 },
  { width: 1920, height: 1080 },
  { width: 600, height: 1024 },
];

/** Works pages in a scene of their own, by touches and keys. */
export class Operator {
  display = new Display();
  #events = [];

  constructor(descriptions, { size = SIZES[1], theme = THEMES.light, frame } = {}) {
    this.screen = new OwnScreen(size, theme, (event) => this.#events.push(event));
    this.scene = this.screen.scene;
    this.pages = this.screen.open(descriptions, frame);
  }

  /** The events since the last call, each as a line such as `set Target 80`. */
  takeEvents() {
    return this.#events
      .splice(0)
      .map(({ kind, widget, name = widget?.name, value, row }) => [kind, name, value ?? row].join(' ').trim());
  }

  /** The keys of an open pad or question come first. */
  find(name) {
    return (
      this.scene.focus.popups[0]?.children.get(name) ?? this.scene.directory.find(name) ?? this.pages.children.get(name)
    );
  }

  get texts() {
    return shownTextsIn(this.scene.desktop);
  }

  draw() {
    const patch = this.screen.takePatch();
    this.display.apply(patch);
    return patch;
  }

  finger(phase, point) {
    this.screen.input({ kind: 'pointer', phase, id: 0, device: 'touchscreen', x: point.x, y: point.y });
    return this;
  }

  tap(...names) {
    for (const name of names) {
      const point = typeof name === 'string' ? centreOf(this.find(name).senseport()) : name;
      this.finger('down', point).finger('up', point);
    }
    return this;
  }

  drag(from, to) {
    return this.finger('down', from).finger('move', to).finger('up', to);
  }

  press(...keys) {
    for (const key of keys) for (const phase of ['down', 'up']) this.screen.input({ kind: 'key', phase, key });
    return this;
  }
}
