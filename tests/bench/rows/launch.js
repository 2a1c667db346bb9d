import { setTimeout as delay } from 'node:timers/promises';
import { compare } from '../support/compare.js';
import { barePage, panel, waitForGrid } from '../window/contenders.js';
import { CELLS_WRITTEN_OUT, cellsIn, SCREEN } from '../window/grid.js';
import { megabytesOfAll } from '../window/processes.js';
import { Rig } from '../window/rig.js';

const SETTLE_MS = 3000;

const launching = (start) => () =>
  Rig.use(SCREEN, async (rig) => {
    const pty = await rig.pty('meter');
    const begun = performance.now();
    const { pid } = start(rig, pty);
    waitForGrid(rig);
    const elapsed = performance.now() - begun;
    await delay(SETTLE_MS);
    const figures = { 'ms to the first frame': elapsed, 'MB in all processes': megabytesOfAll(pid) };
    return { result: cellsIn(rig.screen.picture()), figures };
  });

await compare({
  title: 'Launch with 2,000 objects',
  sides: {
    'ESL Panel': launching(panel()),
    'written out': launching(panel(CELLS_WRITTEN_OUT)),
    'bare page': launching(barePage('stage')),
  },
  ratios: ['ESL Panel', 'written out'].flatMap((of) => [
    { of, to: 'bare page', figure: 'ms to the first frame', atMost: of === 'ESL Panel' ? 1.25 : 1.5 },
    { of, to: 'bare page', figure: 'MB in all processes', atMost: 1.3 },
  ]),
  rounds: 9,
  warmUps: 1,
});
