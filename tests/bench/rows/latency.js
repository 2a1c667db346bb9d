import { setTimeout as delay } from 'node:timers/promises';
import { compare } from '../support/compare.js';
import { seeded } from '../../support/random.js';
import { quantile } from '../support/statistics.js';
import { barePage, panel, waitForGrid } from '../window/contenders.js';
import { CELLS, cellsIn, colourOf, probeOf, SCREEN } from '../window/grid.js';
import { Rig } from '../window/rig.js';

const UPDATES = 200;
/** A rest of up to one more frame, so that updates fall at every point of a frame. */
const REST_MS = { least: 17, spread: 17 };
const SETTLE_MS = 500;

/** `cause` is to turn the cell to its other colour. */
function timeOf({ screen }, cell, cause) {
  const before = colourOf(screen.pixel(...probeOf(cell)));
  const begun = performance.now();
  cause();
  screen.waitFor(probeOf(cell), (pixel) => ![before, undefined].includes(colourOf(pixel)));
  return performance.now() - begun;
}

const UPDATES_BY = {
  async Touch(rig, _pty, cell) {
    const { screen } = rig;
    screen.do(`mousemove ${probeOf(cell).join(' ')}`);
    await delay(2 * REST_MS.least);
    return () => {
      const time = timeOf(rig, cell, () => screen.do('mousedown 1'));
      screen.do('mouseup 1');
      return time;
    };
  },
  'Serial byte': (rig, pty, cell) => () => timeOf(rig, cell, () => pty.toPanel.write(`${cell} ${cell % 150}\n`)),
};

/** Starts a contender, and gives a side for each kind of update. */
async function sidesOf(rig, start) {
  const pty = await rig.pty('meter');
  start(rig, pty);
  waitForGrid(rig);
  const random = seeded(1);
  let last = 0;
  // The panel takes a quick touch beside the last one for the second half of a double tap.
  const isBeside = (cell) => Math.hypot(...probeOf(cell).map((each, axis) => each - probeOf(last)[axis])) < 50;
  const nextCell = (cell = random.below(CELLS)) => (isBeside(cell) ? nextCell() : (last = cell));
  return (kind) => async () => {
    const times = [];
    while (times.length < UPDATES) {
      const update = await UPDATES_BY[kind](rig, pty, nextCell());
      await delay(REST_MS.least + random.below(REST_MS.spread));
      times.push(update());
    }
    await delay(SETTLE_MS);
    const figures = { 'ms, median': quantile(times, 0.5), 'ms, 99th percentile': quantile(times, 0.99) };
    return { result: cellsIn(rig.screen.picture()), figures };
  };
}

const contenders = { 'ESL Panel': panel(), 'bare page': barePage('stage'), 'bare, one cell': barePage('cell') };
const rigs = [];
try {
  const running = [];
  for (const [name, start] of Object.entries(contenders)) {
    rigs.push(await Rig.open(SCREEN));
    running.push([name, await sidesOf(rigs.at(-1), start)]);
  }
  for (const kind of Object.keys(UPDATES_BY)) {
    await compare({
      title: `${kind} to drawn frame among 2,000 objects, ${UPDATES} times`,
      sides: Object.fromEntries(running.map(([name, sideFor]) => [name, sideFor(kind)])),
      ratios: [
        { of: 'ESL Panel', to: 'bare page', figure: 'ms, 99th percentile', atMost: 1.25 },
        { of: 'ESL Panel', to: 'bare, one cell', figure: 'ms, 99th percentile', atMost: 1.15 },
      ],
      rounds: 5,
      warmUps: 0,
    });
  }
} finally {
  for (const rig of rigs) await rig.close();
}
