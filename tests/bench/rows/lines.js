import assert from 'node:assert/strict';
import { ReadlineParser } from '@serialport/parser-readline';
import { compare } from '../support/compare.js';
import { loadCore, startPanel } from '../support/core.js';
import { seeded } from '../../support/random.js';
import { perSecond } from '../support/timing.js';

const LINES = 100_000;

/** For each response: its match clauses, and how a line that it takes begins. */
const RESPONSES = [
  ...['S S', 'S D', 'S +', 'S -', 'T S', 'Z A', 'TAC A', 'I4 A', 'ES', 'ET', 'EL', 'K C'].map((start) => [
    `col 1 "${start}"`,
    start,
  ]),
  ['col 4 "GS"', 'ST,GS,'],
  ['col 4 "NT"', 'ST,NT,'],
  ['col 1 "CH" "mV"', 'CH2 mV'],
  ['col 1 "CH" "mA"', 'CH3 mA'],
  ['"OVERLOAD"', '! OVERLOAD'],
  ['"ALARM"', '! HIGH ALARM'],
  ['"READY"', '* READY'],
  ['col 1 number', '+0042'],
];

/** The same tests, as one would write them by hand. */
function responseTo(line) {
  if (line.startsWith('S S')) return 0;
  if (line.startsWith('S D')) return 1;
  if (line.startsWith('S +')) return 2;
  if (line.startsWith('S -')) return 3;
  if (line.startsWith('T S')) return 4;
  if (line.startsWith('Z A')) return 5;
  if (line.startsWith('TAC A')) return 6;
  if (line.startsWith('I4 A')) return 7;
  if (line.startsWith('ES')) return 8;
  if (line.startsWith('ET')) return 9;
  if (line.startsWith('EL')) return 10;
  if (line.startsWith('K C')) return 11;
  if (line.startsWith('GS', 3)) return 12;
  if (line.startsWith('NT', 3)) return 13;
  if (line.startsWith('CH') && line.includes('mV')) return 14;
  if (line.startsWith('CH') && line.includes('mA')) return 15;
  if (line.includes('OVERLOAD')) return 16;
  if (line.includes('ALARM')) return 17;
  if (line.includes('READY')) return 18;
  return /^ *[+-]? *\d/.test(line) ? 19 : -1;
}

const random = seeded(2);
const starts = [...RESPONSES.map(([, start]) => start), 'unasked', '?'];
const line = () => `${random.pick(starts)} ${(random.below(1e6) / 100).toFixed(2).padStart(10)} g\r\n`;
const bytes = Buffer.from(Array.from({ length: LINES }, line).join(''));

function panelSide(reads) {
  const core = loadCore();
  const clock = new core.RealTime();
  const { panel, report } = startPanel(
    `
application Meter
integer I Counts[${RESPONSES.length}]
${RESPONSES.map(([clauses], index) => `response to line ${clauses} from Meter copy (Counts[${index + 1}] + 1) to Counts[${index + 1}]`).join('\n')}
response to char from keyboard for I = 1 to ${RESPONSES.length} loop send Counts[I] "," to errorlog end loop`,
    { clock },
  );
  const idle = () => undefined;
  const driver = new core.Driver(
    { run: () => panel.run(), ran: idle, waiting: idle, exited: assert.fail, crashed: assert.fail },
    clock,
  );
  return perSecond('lines', LINES, async () => {
    await new Promise((resolve) => {
      let next = 0;
      const read = async () => reads[next++] ?? new Promise(() => driver.post(resolve));
      const adapter = async () => ({ read, close: async () => undefined });
      const events = {
        opened: idle,
        changed: idle,
        warn: assert.fail,
        receive: (text) => panel.receive('Meter', text),
      };
      core.connect({ adapter, policy: { outputLimit: 1 }, framing: { encoding: 'latin1' } }, driver, events);
    });
    return report();
  });
}

function parserSide(reads) {
  const counts = RESPONSES.map(() => 0);
  return perSecond('lines', LINES, async () => {
    const parser = new ReadlineParser().on('data', (text) => {
      const index = responseTo(text);
      if (index >= 0) counts[index]++;
    });
    // Once the stream flows, each write is parsed and answered at once.
    await new Promise(setImmediate);
    for (const read of reads) parser.write(read);
    await new Promise((resolve) => parser.end().on('end', resolve));
    return `${counts.join()},`;
  });
}

for (const size of [64, 4096]) {
  const reads = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  );
  await compare({
    title: `Instrument lines against 20 responses, in reads of ${size} bytes`,
    sides: { 'ESL Panel': panelSide(reads), 'parser-readline': parserSide(reads) },
    ratios: [{ of: 'ESL Panel', to: 'parser-readline', atLeast: 0.5 }],
  });
}
