// Runs all that a window shows, in this process, and works it by the texts on its screen.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { expect, onTestFinished, vi } from 'vitest';
import { Viewer } from '../../main/viewer/viewer';
import { runOptions } from '../links/running.js';
import { Display } from '../support/display.js';
import { eventually } from '../support/eventually.js';
import { folderWith } from '../support/folders.js';

export class Viewed {
  display = new Display();
  /** What it has written to standard error. */
  told = '';
  /** `quit`, or an exit code. */
  ending;

  constructor(files = {}, room = { width: 800, height: 480 }) {
    this.folder = folderWith(files);
    this.viewer = new Viewer({
      changed: () => queueMicrotask(() => this.#draw()),
      began() {},
      exited: (code) => (this.ending = code),
      quit: () => (this.ending = 'quit'),
      room: () => room,
    });
    const stderr = vi.spyOn(process.stderr, 'write').mockImplementation((text) => Boolean((this.told += text)));
    onTestFinished(() => this.viewer.close().finally(() => stderr.mockRestore()));
  }

  run(options) {
    this.viewer.run(runOptions(this.folder, options));
    return this;
  }

  read(name) {
    return readFileSync(resolve(this.folder, name), 'utf8');
  }

  logs(text) {
    return eventually(() => expect(this.read('panel.log')).toContain(text));
  }

  /** The shapes of the station's own screens, whose layers have ids below 0. */
  get shapes() {
    this.#draw();
    const own = new Display();
    own.layers = new Map([...this.display.layers].filter(([id]) => id < 0));
    return own.shapes();
  }

  get text() {
    return this.shapes.flatMap(({ text }) => text ?? []).join('\n');
  }

  shows(wanted) {
    return eventually(() => expect(this.text).toMatch(wanted));
  }

  /** The text that the focus ring is around. */
  get ringed() {
    const ring = this.shapes.findLast(({ stroke, fill }) => stroke !== undefined && fill === undefined);
    const isInside = ({ x, baseline: y }) =>
      x > ring.x && x < ring.x + ring.width && y > ring.y && y < ring.y + ring.height;
    return ring && this.shapes.findLast(isInside)?.text;
  }

  finger(phase, x, y) {
    this.viewer.input({ kind: 'pointer', phase, id: 1, device: 'touchscreen', x, y });
  }

  touch(...labels) {
    for (const label of labels) {
      const shape = this.shapes.findLast(({ text }) => text === label);
      expect(shape, `"${label}" in\n${this.text}`).toBeDefined();
      for (const phase of ['down', 'up']) this.finger(phase, shape.x + shape.width / 2, shape.baseline);
    }
  }

  /** With a pause before each, so that none is the second half of a double tap. */
  async touchSlowly(...labels) {
    for (const label of labels) {
      await delay(320);
      this.touch(label);
    }
  }

  press(key, extra) {
    for (const phase of ['down', 'up']) this.viewer.input({ kind: 'key', phase, key, ...extra });
  }

  chord() {
    this.press('s', { code: 'KeyS', control: true, alt: true });
  }

  #draw() {
    this.display.apply(this.viewer.takePatch());
  }
}
