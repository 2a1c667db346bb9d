// `npm run soak -- [MINUTES]`: a panel under load, in real Electron. It fails if the panel does not hold up.
import { writeFileSync } from 'node:fs';
import { loadavg } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { Mosquitto } from '../../fleet/mosquitto.js';
import { quantile, sum } from '../support/statistics.js';
import { familyOf, ownMegabytesOf } from '../window/processes.js';
import { Rig } from '../window/rig.js';
import { BYTES_A_SECOND, Instrument } from './instrument.js';
import { KEY, LAMP, SCREEN, soakProgram } from './program.js';

const LINKS = Array.from({ length: 8 }, (_, at) => `Link${at}`);
const [SEND_MS, TOUCH_MS, SAMPLE_MS, REPORT_MS] = [10, 500, 2000, 60_000];
/** A pty holds a sender back. A real port cannot, and Linux keeps this much for it. */
const PORT_BUFFER = 65_536;
/** 99 touches in 100 must be drawn promptly, and all before patience runs out. */
const [PROMPT_MS, PATIENCE_MS] = [1000, 10_000];
/** From the second quarter of the run to the last. The first is the warm-up. */
const MOST_GROWTH = 0.03;
const LEAST_MINUTES_FOR_MEMORY = 3;

const minutes = Number(process.argv[2] ?? 20);
if (!(minutes >= 0.5) || process.argv.length > 3) {
  console.error('Usage: npm run soak -- [MINUTES], at least 0.5. The default is 20.');
  process.exit(2);
}

const whole = (value) => Math.round(value).toLocaleString('en');

/** Gives the milliseconds until the condition held, or until patience ran out. */
async function timeUntil(condition) {
  const begun = performance.now();
  while (!condition() && performance.now() - begun < PATIENCE_MS) await delay(2);
  return performance.now() - begun;
}

function touch(screen) {
  const isRed = () => screen.pixel(...LAMP).red > 0x80;
  const wasRed = isRed();
  screen.do('click 1');
  return timeUntil(() => isRed() !== wasRed);
}

function reportProgress(seconds, panel) {
  const parts = familyOf(panel.pid).map(ownMegabytesOf);
  console.log(
    `minute ${whole(seconds / 60)}: ${whole(sum(parts))} MB (${parts.map(whole).join(' + ')}), load ${loadavg()[0]}`,
  );
}

async function soak(rig) {
  const { screen } = rig;
  const ptys = await Promise.all(LINKS.map((name) => rig.pty(name)));
  const broker = await Mosquitto.in(rig.folder);
  process.on('exit', () => broker.close());
  const published = await broker.listen('esl/soak/journals/Waves');
  writeFileSync(join(rig.folder, 'panel.toml'), `[fleet]\nbroker = "${broker.url}"\nstation = "soak"`);
  const panel = rig.startPanel(soakProgram(LINKS), Object.fromEntries(LINKS.map((name, at) => [name, ptys[at]])));
  screen.waitFor(LAMP, ({ red, green }) => red > 0x80 && green === 0);
  screen.do(`mousemove ${KEY.join(' ')}`);

  const instruments = ptys.map((pty, at) => new Instrument(pty, at));
  const [answers, memory] = [[], []];
  const begun = performance.now();
  const seconds = () => (performance.now() - begun) / 1000;
  const isRunning = () => panel.exitCode === null && panel.signalCode === null;
  const every = async (pause, work) => {
    while (seconds() + pause / 1000 < 60 * minutes && isRunning()) {
      await delay(pause);
      await work();
    }
  };
  await Promise.all([
    every(SEND_MS, () => instruments.forEach((instrument) => instrument.sendUntil(seconds()))),
    every(TOUCH_MS, async () => answers.push(await touch(screen))),
    every(SAMPLE_MS, () => memory.push(sum(familyOf(panel.pid).map(ownMegabytesOf)))),
    every(REPORT_MS, () => reportProgress(seconds(), panel)),
  ]);
  for (const instrument of instruments) instrument.finishLine();
  await timeUntil(() => instruments.every(({ isAnswered }) => isAnswered));
  return { published, instruments, answers, memory, log: panel.log, ranOn: isRunning() };
}

function check(holds, finding) {
  console.log(`${holds ? 'ok    ' : 'FAILED'} ${finding}`);
  if (!holds) process.exitCode = 1;
}

const { published, instruments, answers, memory, log, ranOn } = await Rig.use(SCREEN, soak);
check(
  ranOn && log === '',
  `the panel ${ranOn ? 'ran to the end' : 'ended'}, and reported ${log ? `:\n${log}` : 'nothing'}`,
);

const faults = instruments.flatMap(({ fault, isAnswered }) => fault ?? (isAnswered ? [] : 'the last never came back'));
const lines = sum(instruments.map((instrument) => instrument.lines));
check(faults.length === 0, `${whole(lines)} lines on ${LINKS.length} links: ${faults[0] ?? 'all came back as sent'}`);

const waves = published.map(({ values }) => Math.floor(values.Born / 100));
check(
  waves.length > 0 && waves.every((wave, at) => wave === at),
  `${whole(waves.length)} alarms each wrote a journal's row, which came through the broker in order`,
);

const behind = Math.max(...instruments.map(({ mostBehind }) => mostBehind));
check(
  behind <= PORT_BUFFER,
  `a link was at most ${whole(behind)} bytes (${whole((1000 * behind) / BYTES_A_SECOND)} ms) behind`,
);

const [median, nearlyAll, longest] = [0.5, 0.99, 1].map((share) => quantile(answers, share));
check(
  nearlyAll <= PROMPT_MS && longest < PATIENCE_MS,
  `${whole(answers.length)} touches drawn in ms: median ${whole(median)}, 99th percentile ${whole(nearlyAll)}, longest ${whole(longest)}`,
);

const quarters = [0, 1, 2, 3].map((at) =>
  quantile(memory.slice((at * memory.length) / 4, ((at + 1) * memory.length) / 4), 0.5),
);
const growth = quarters[3] / quarters[1] - 1;
const sizes = `median MB in each quarter: ${quarters.map(whole).join(', ')}`;
if (minutes < LEAST_MINUTES_FOR_MEMORY) console.log(`       ${sizes} (too short a run to judge)`);
else check(growth <= MOST_GROWTH, `${sizes} (${(100 * growth).toFixed(1)}% after warm-up)`);
process.exit();
