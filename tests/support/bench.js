import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from '../../main/language/compile';
import { headline } from '../../main/language/diagnostics';
import { sourceFile } from '../../main/language/source';
import { compileFile } from '../../main/project/files/programs';
import { readSettings } from '../../main/project/settings';
import { openReplay } from '../../main/tools/replay/files';
import { Replay } from '../../main/tools/replay/replay';
import { parseSteps } from '../../main/tools/replay/steps';
import { Display } from './display';

export const MAIN = 'screen size 400 300\nprimary region Main size 400 300 at 0 0\n';

function accepted(compiled) {
  if (!compiled.program) throw new Error(compiled.diagnostics.map(headline).join('\n'));
  return compiled;
}

export const compiled = (source) => accepted(compile(sourceFile('panel.eal', source), () => undefined));

/** A panel in virtual time, with a display. Points are on the program's grid, whose Y grows upward. */
export class Bench {
  display = new Display();
  notices = [];
  #log = '';

  /** `open` makes the replay from the functions that take its output. */
  constructor(open) {
    this.replay = open({ log: (text) => (this.#log += text), report: ({ message }) => this.notices.push(message) });
    this.replay.launch();
    this.panel = this.replay.panel;
  }

  /** The lines logged since the last call. */
  takeLog() {
    const lines = this.#log.split('\n').slice(0, -1);
    this.#log = '';
    return lines;
  }

  /** Brings the display up to date, and gives the patch that did so. */
  draw() {
    const patch = this.panel.takePatch();
    this.display.apply(patch);
    return patch;
  }

  get seen() {
    this.draw();
    return this.display;
  }

  steps(...lines) {
    for (const { perform } of parseSteps(lines.join('\n'), 'steps')) {
      perform(this.replay);
      this.replay.settle();
    }
    return this;
  }

  receive(source, text) {
    this.panel.receive(source, text);
    this.replay.settle();
  }

  input(input) {
    this.panel.input(input);
    this.replay.settle();
    return this;
  }

  finger(phase, x = 0, y = 0, more = {}) {
    const point = this.panel.screenPoint({ x, y });
    return this.input({ kind: 'pointer', phase, id: 0, device: 'touchscreen', ...point, ...more });
  }

  drag(from, to) {
    return this.finger('down', ...from)
      .finger('move', ...to)
      .finger('up', ...to);
  }
}

/** For a program that uses no files. */
export function bench(program, settings) {
  const loaded = typeof program === 'string' ? compiled(program) : program;
  return new Bench((output) => new Replay(loaded, output, settings));
}

/** Runs a program of the folder, which is first written if its source is given. */
export function benchIn(folder, source, name = 'panel.eal') {
  const program = join(folder, name);
  if (source !== undefined) writeFileSync(program, source);
  const settings = readSettings({ program, state: join(folder, 'state') });
  return new Bench((output) => openReplay(accepted(compileFile(program, settings.source)), settings, output));
}
