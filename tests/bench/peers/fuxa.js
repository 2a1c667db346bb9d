// FUXA, installed on first use outside the project, and bound to loopback.
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { electronRuntime } from '../../../scripts/electron-runtime.mjs';
import { freePort } from '../../fleet/mosquitto.js';

const HOME = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'esl-panel/fuxa-1.3.4');
const FUXA = join(HOME, 'node_modules/@frangoteam/fuxa');

export function installFuxa() {
  const run = (cwd, command, words) => execFileSync(command, words.split(' '), { cwd, stdio: 'pipe' });
  fs.mkdirSync(HOME, { recursive: true });
  if (!fs.existsSync(join(HOME, 'node_modules/modbus-serial')))
    run(HOME, 'npm', 'install --prefix . --ignore-scripts --no-audit @frangoteam/fuxa@1.3.4 modbus-serial@8.0.19');
  const sqlite = join(HOME, 'node_modules/sqlite3');
  if (!fs.existsSync(join(sqlite, 'build/Release/node_sqlite3.node')))
    run(sqlite, '../.bin/node-gyp', `rebuild --nodedir=${dirname(dirname(process.execPath))} --sqlite=/usr`);
}

function project({ port, tags, shown, width, height }) {
  const daq = { enabled: true, changed: true, interval: 60 };
  const tag = (at) => ({
    id: `t${at}`,
    name: `T${at}`,
    type: 'UInt16',
    memaddress: '400000',
    address: String(at + 1),
    daq,
  });
  const numbered = (count, make) =>
    Object.fromEntries(Array.from({ length: count }, (_, at) => make(at)).map((each) => [each.id, each]));
  const value = (at) => ({
    id: `VAL_${at}`,
    type: 'svg-ext-value',
    name: '',
    property: { variableId: `t${at}`, events: [], actions: [], ranges: [] },
  });
  const text = (at) =>
    `<g id="VAL_${at}" type="svg-ext-value"><text id="VAT_${at}" x="${20 + (at % 10) * (width / 10)}" y="${80 + Math.floor(at / 10) * (height / 5)}" font-size="40" font-family="sans-serif">-</text></g>`;
  const texts = Array.from({ length: shown }, (_, at) => text(at)).join('');
  const view = {
    id: 'view',
    name: 'Values',
    type: 'svg',
    profile: { width, height, bkcolor: '#ffffffff' },
    items: numbered(shown, value),
    variables: {},
    svgcontent: `<svg width="${width}" height="${height}" xmlns="http://www.w3.org/2000/svg"><g>${texts}</g></svg>`,
  };
  // Its own pause between requests would be 10 ms.
  const property = { address: `127.0.0.1:${port}`, slaveid: '1', connectionOption: 'TcpPort', delay: 1 };
  return {
    version: '1.00',
    server: { id: '0', name: 'FUXA Server', type: 'FuxaServer', property: {} },
    devices: {
      plant: {
        id: 'plant',
        name: 'Plant',
        type: 'ModbusTCP',
        enabled: true,
        polling: 200,
        property,
        tags: numbered(tags, tag),
      },
    },
    hmi: { views: [view], layout: { start: 'view', showdev: false, navigation: { mode: 'void' }, header: {} } },
  };
}

/** Gives its processes. */
export async function startFuxa(rig, work) {
  const [folder, uiPort] = [join(rig.folder, 'fuxa'), await freePort()];
  fs.mkdirSync(join(folder, '_appdata'), { recursive: true });
  const own = JSON.stringify({ uiHost: '127.0.0.1', uiPort, logApiLevel: 'none' });
  const settings = `${fs.readFileSync(join(FUXA, 'settings.default.js'))}\n;Object.assign(module.exports, ${own});`;
  fs.writeFileSync(join(folder, '_appdata/settings.js'), settings);
  const server = rig.start(process.execPath, [join(FUXA, 'main.js'), '--userDir', folder]);
  server.stdout.resume();
  const url = `http://127.0.0.1:${uiPort}`;
  const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(project(work)) };
  while (!(await fetch(`${url}/api/settings`).catch(() => undefined))?.ok) await delay(200);
  await delay(2000);
  const { ok, status } = await fetch(`${url}/api/project`, post);
  if (!ok) throw new Error(`FUXA refused the project with status ${status}.`);
  await delay(5000);
  const words = [
    fileURLToPath(new URL('browser.cjs', import.meta.url)),
    ...(process.getuid() === 0 ? ['--no-sandbox'] : []),
  ];
  return [server, rig.start(electronRuntime(), words, { PAGE_URL: `${url}/home` })];
}
