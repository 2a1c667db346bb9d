// The stations and the overview share one process, and so one clock. Each station's last tag is timed.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Mosquitto } from '../../fleet/mosquitto.js';
import { compare } from '../support/compare.js';
import { loadCore } from '../support/core.js';
import { quantile } from '../support/statistics.js';

const [STATIONS, TAGS, PERIOD_SECONDS, ROUND_SECONDS] = [50, 100, 2, 10];
const lines = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('\n');

const folder = mkdtempSync(join(tmpdir(), 'esl-fleet-'));
const broker = await Mosquitto.in(folder);
process.on('exit', () => {
  broker.child.kill();
  rmSync(folder, { recursive: true });
});

function open(name, program, stationFile) {
  const at = (ending) => join(folder, name + ending);
  writeFileSync(at('.eal'), program);
  writeFileSync(at('.toml'), stationFile);
  const options = {
    program: at('.eal'),
    state: at(''),
    errorlog: at('.log'),
    display: 'window',
    links: [],
    overrides: [],
  };
  return loadCore().openStation(options, { exited: assert.fail });
}

const stations = [];
for (let station = 0; station < STATIONS; station++) {
  const program = `integer N ${lines(TAGS, (tag) => `tag integer T${tag}`)}
    response to interval ${PERIOD_SECONDS} copy (N + 1) to N ${lines(TAGS, (tag) => `copy N to T${tag}`)}`;
  stations.push(open(`s${station}`, program, `[fleet]\nbroker = "${broker.url}"\nstation = "s${station}"`));
  await sleep((1000 * PERIOD_SECONDS) / STATIONS);
}

const overview = lines(
  STATIONS,
  (station) => `application S${station}
    ${lines(TAGS, (tag) => `tag integer S${station}T${tag} from S${station} as "T${tag}"`)}`,
);
const table = (station) => `[applications.S${station}]\nlink = "${broker.url}"\nmqtt = { station = "s${station}" }`;
stations.push(open('overview', overview, lines(STATIONS, table)));
const delays = [];
for (let station = 0; station < STATIONS; station++) {
  const source = stations[station].panel.tag(`T${TAGS - 1}`);
  const copy = stations.at(-1).panel.tag(`S${station}T${TAGS - 1}`);
  const changedAt = [];
  source.subscribe(() => (changedAt[source.value] ??= performance.now()));
  copy.subscribe(({ isChange }) => isChange && delays.push(performance.now() - changedAt[copy.value]));
}

async function watch() {
  delays.length = 0;
  await sleep(1000 * ROUND_SECONDS);
  const seen = [...delays];
  const figures = {
    'milliseconds from a change to the overview, median': quantile(seen, 0.5),
    'the same, 99th percentile': quantile(seen, 0.99),
    'changes a second': (seen.length * TAGS) / ROUND_SECONDS,
  };
  return { result: seen.length > 0, figures };
}

await compare({
  title: `${STATIONS} stations of ${TAGS} tags feed one overview`,
  sides: { 'ESL Panel': watch },
  rounds: 5,
  warmUps: 2,
});
await Promise.all(stations.map((station) => station.close()));
await broker.close();
