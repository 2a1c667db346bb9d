import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { seeded } from '../../support/random.js';
import { installFuxa, startFuxa } from '../peers/fuxa.js';
import { compare } from '../support/compare.js';
import { quantile, sum } from '../support/statistics.js';
import { megabytesOfAll, processorMsOfAll } from '../window/processes.js';
import { Rig } from '../window/rig.js';

const WORK = { tags: 1000, shown: 50, width: 1280, height: 800 };
const [CHANGES, PROBES] = [100, [1111, 8888]];
const lines = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('\n');

function startPanel(rig, { port, tags, shown }) {
  const points = lines(tags, (at) => `T${at} = { holding = ${at} }`);
  const station = `[applications.Plant]\nlink = "tcp:127.0.0.1:${port}"\n[applications.Plant.modbus]\npoll_ms = 200`;
  writeFileSync(join(rig.folder, 'panel.toml'), `${station}\n[applications.Plant.modbus.points]\n${points}`);
  // A page would scroll sooner than show so many.
  const readout = (at) => `readout T${at} size 124 150 at ${128 * (at % 10)} ${640 - 160 * Math.floor(at / 10)}`;
  const program = `screen size 1280 800 application Plant
    ${lines(tags, (at) => `tag integer T${at} from Plant logged`)}
    ${lines(shown, readout)}`;
  return [rig.startPanel(program, {})];
}

/** A pixel that tells the probe's two values apart, found while nothing else changes. */
async function probePixel({ screen }, tell) {
  const isDark = ({ green }) => green < 0x60;
  for (let attempt = 0; attempt < 10; attempt++) {
    const pictures = [];
    for (const value of [...PROBES, ...PROBES]) {
      tell(`probe ${value}`);
      await delay(1500);
      pictures.push(screen.picture());
    }
    for (let y = 0; y < WORK.height; y++)
      for (let x = 0; x < WORK.width / 4; x++)
        if (pictures.every((picture, at) => isDark(picture.pixel(x, y)) === (at % 2 === 1)))
          return { place: [x, y], isDark };
  }
  throw new Error('The probe was never drawn.');
}

function samplesStoredIn(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((name) =>
    /history\.sqlite$|daq-data.*\.db$/.test(name),
  );
  const count = (name) => `SELECT count(*) FROM ${name.endsWith('.db') ? 'data' : 'samples'}`;
  return sum(
    files.map((name) => Number(execFileSync('sqlite3', ['-cmd', '.timeout 60000', join(folder, name), count(name)]))),
  );
}

const measuring = (start) => () =>
  Rig.use(WORK, async (rig) => {
    const plant = rig.start(process.execPath, [
      fileURLToPath(new URL('../peers/plant.js', import.meta.url)),
      WORK.tags,
    ]);
    const tell = (line) => plant.stdin.write(`${line}\n`);
    const pids = (await start(rig, { ...WORK, port: Number(await once(plant.stdout, 'data')) })).map(({ pid }) => pid);
    const { place, isDark } = await probePixel(rig, tell);
    tell('run');
    await delay(10_000);
    const stored = samplesStoredIn(rig.folder);
    const [began, used, random, times] = [performance.now(), sum(pids.map(processorMsOfAll)), seeded(1), []];
    for (let change = 0; change < CHANGES; change++) {
      await delay(50 + random.below(200));
      const changed = performance.now();
      tell(`probe ${PROBES[change % 2]}`);
      rig.screen.waitFor(place, (pixel) => isDark(pixel) === (change % 2 === 1));
      times.push(performance.now() - changed);
    }
    const figures = {
      'processor ms a second': (1000 * (sum(pids.map(processorMsOfAll)) - used)) / (performance.now() - began),
      'ms from change to pixel, median': quantile(times, 0.5),
      'ms, 99th percentile': quantile(times, 0.99),
      MB: sum(pids.map(megabytesOfAll)),
      'samples stored a second': (1000 * (samplesStoredIn(rig.folder) - stored)) / (performance.now() - began),
    };
    return { result: times.length, figures };
  });

installFuxa();
const ratio = (figure, atMost) => ({ of: 'ESL Panel', to: 'FUXA', figure, atMost });
await compare({
  title: '1,000 Modbus TCP tags that change 5 times a second, 50 on the screen, all stored',
  sides: { 'ESL Panel': measuring(startPanel), FUXA: measuring(startFuxa) },
  ratios: [ratio('processor ms a second', 0.5), ratio('ms, 99th percentile', 0.5), ratio('MB', 1)],
  rounds: 3,
  warmUps: 0,
});
