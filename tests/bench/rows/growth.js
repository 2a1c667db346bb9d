// Work that must not grow much faster than its input.
import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createProtocolConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node.js';
import { compare } from '../support/compare.js';
import { loadCore, startPanel } from '../support/core.js';

const ESL = fileURLToPath(new URL('../../../dist/esl.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'esl-growth-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
const lines = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('\n');

const timed = (work) => async () => {
  const began = performance.now();
  const result = await work();
  return { result, figures: { milliseconds: performance.now() - began } };
};

async function growth(title, sides, atMost, rounds = 9) {
  const [of, to] = Object.keys(sides);
  await compare({ title, sides, ratios: [{ of, to, atMost }], rounds, warmUps: 2 });
}

/** The lines are for `reached` of the responses, spread evenly. */
function prefixed(count, reached) {
  const name = (index) => `PLANT.AREA.${String(index).padStart(4, '0')} `;
  const { panel, answer, report } = startPanel(`application Plant integer Taken
    ${lines(count, (index) => `response to line col 1 "${name(index)}" from Plant copy (Taken + 1) to Taken`)}
    response to char from keyboard send Taken to errorlog`);
  const text = `${lines(2000, (index) => `${name(((index * 7) % reached) * (count / reached))}21.5`)}\n`;
  return timed(() => {
    for (let time = 0; time < 25; time++) answer(() => panel.receive('Plant', text));
    return report();
  });
}
await growth(
  '50,000 lines against responses that share a prefix',
  { '2,000': prefixed(2000, 20), twenty: prefixed(20, 20), '2,000, all of them taken': prefixed(2000, 2000) },
  2,
);

function arrows(count) {
  const { panel, answer, report } = startPanel(`screen size 2000 2000 integer Shift
    ${lines(count, (index) => `key K${index} at ${20 * (index % 80)} ${20 * Math.floor(index / 80)} solid box 16 16`)}
    response to key send "taken" to errorlog
    response to char from keyboard copy (1 - Shift) to Shift change K1 position to (20 + Shift) 0 send "moved" to errorlog`);
  const press = () =>
    ['down', 'up'].forEach((phase) => answer(() => panel.input({ kind: 'key', phase, key: 'ArrowRight' })));
  return timed(() => Array.from({ length: 3 }, () => (press(), report())).join());
}
await growth(
  'Three arrow keys, each after a key has moved',
  { '5,000 keys': arrows(5000), '500 keys': arrows(500) },
  15,
);

function retained(elements) {
  const file = new (loadCore().RetainedFile)(join(folder, `state${elements}`), {
    warn: console.error,
    trouble: console.error,
  });
  const { report } = startPanel(
    `retained integer Count ${elements ? `List[${elements}]` : ''}
    response to char from keyboard copy (Count + 1) to Count send Count to errorlog`,
    { retained: file.values },
  );
  return timed(() => Array.from({ length: 20_000 }, () => report()).at(-1));
}
await growth(
  '20,000 changes of a retained scalar',
  { 'beside an array of 100,000': retained(100_000), alone: retained(0) },
  1.5,
);

function command(name, text, ...words) {
  writeFileSync(join(folder, name), text);
  return timed(() => spawnSync(process.execPath, [ESL, ...words, name], { cwd: folder, maxBuffer: 1e9 }).status === 0);
}

const blocks = (count) =>
  lines(count, (index) => `key K${index} at 0 0\nresponse to K${index} begin response to timeout 1 leave block end`);
await growth(
  'esl graph',
  {
    '4,000 blocks': command('large.eal', blocks(4000), 'graph'),
    '400 blocks': command('small.eal', blocks(400), 'graph'),
  },
  10,
  3,
);

for (let index = 0; index < 900; index++) writeFileSync(join(folder, `part${index}.inc`), '');
const including = (stem) =>
  command(
    `${stem}-all.eal`,
    lines(900, (index) => `include "${stem}${index}.inc"`),
    'check',
  );
await growth(
  '900 includes',
  { 'in another letter case': including('PART'), 'in their own': including('part') },
  1.5,
  3,
);

const PROGRAM = `integer Total\n${lines(1500, (index) => `action A${index} is\n  copy (Total + ${index}) to Total\n  if (Total > 9) then copy 0 to Total end if\n  send Total to errorlog`)}\n`;
const server = spawn(process.execPath, [ESL, 'lsp']);
const editor = createProtocolConnection(new StreamMessageReader(server.stdout), new StreamMessageWriter(server.stdin));
const uri = pathToFileURL(join(mkdtempSync(join(folder, 'open-')), 'edited.eal')).href;
const checked = () => new Promise((resolve) => editor.onNotification('textDocument/publishDiagnostics', resolve));
editor.listen();
await editor.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
await editor.sendNotification('textDocument/didOpen', {
  textDocument: { uri, languageId: 'esl', version: 0, text: PROGRAM },
});
await checked();
let version = 0;

async function completion() {
  const position = { line: 3000, character: 14 };
  const typed = PROGRAM.split('\n')
    .toSpliced(3000, 0, `  copy ${version % 10} to To`)
    .join('\n');
  const sample = await timed(async () => {
    await editor.sendNotification('textDocument/didChange', {
      textDocument: { uri, version: ++version },
      contentChanges: [{ text: typed }],
    });
    const items = await editor.sendRequest('textDocument/completion', { textDocument: { uri }, position });
    return items.some(({ label }) => label === 'Total');
  })();
  await checked();
  return sample;
}
await growth(
  '6,000 lines',
  { 'an edit and a completion': completion, 'a cold esl check': command('cold.eal', PROGRAM, 'check') },
  0.2,
  5,
);
server.kill();
