/** `esl doctor`: what a new installation trips on, each with its cure. It sends nothing to any device. */
import { spawnSync } from 'node:child_process';
import { accessSync, constants, readdirSync, readFileSync, statfsSync } from 'node:fs';
import { connect } from 'node:net';
import { dirname, join } from 'node:path';
import { LinkFailure } from '../adapters/adapter';
import { openFailure } from '../adapters/serial/failures';
import { choosePort, listSerialPorts } from '../adapters/serial/inventory';
import { printable } from '../language/escapes';
import { EXIT } from '../project/failure';
import { statusOf } from '../project/files/disk';
import { loadProgram } from '../project/files/programs';
import { readSettings, type Settings, type SettingsOptions, userDataFolder } from '../project/settings';
import { stateLayout } from '../project/state-layout';
import { type Endpoint, isBound, keypadRoute, routeOf } from '../station/links/routes';
import { causeOf, orUndefined } from '../system/causes';
import { electronExecutable, hasDisplay, sandboxCure } from './electron';
import { print } from './output';

/** Gives what was found, or throws what is wrong and its cure. */
type Check = readonly [subject: string, check: () => Promise<string> | string];

const LEAST_FREE_MB = 200;
const CONNECT_MS = 3000;
/** A clock that shows less than this has never been set. */
const EARLIEST_YEAR = 2026;

const IS_LINUX = process.platform === 'linux';
const outputOf = (command: string, ...words: string[]): string | undefined => {
  const { status, stdout } = spawnSync(command, words, { encoding: 'utf8', timeout: 5000 });
  return status === 0 ? stdout : undefined;
};

function fail(cause: string, remedy: string): never {
  throw new LinkFailure(cause, { remedy });
}

function electron(): string {
  const executable = electronExecutable(true);
  if (!IS_LINUX) return executable;
  const missing = outputOf('ldd', executable)?.match(/\S+(?= => not found)/g);
  if (missing)
    fail(
      `it lacks ${missing.join(', ')}`,
      'sudo apt-get install libgtk-3-0 libnss3 libasound2 libgbm1 libxss1 libxtst6',
    );
  if (process.getuid?.() === 0)
    return `${executable}, without its sandbox, as this is root; check again as the panel's account`;
  const helper = statusOf(join(dirname(executable), 'chrome-sandbox'));
  const hasHelper = helper?.uid === 0 && (helper.mode & 0o4000) !== 0;
  if (!hasHelper && outputOf('unshare', '--map-root-user', 'true') === undefined)
    fail('its sandbox cannot start for this account', sandboxCure(executable));
  return `${executable}, with its sandbox`;
}

function display(): string {
  const { DISPLAY = '', WAYLAND_DISPLAY = '' } = process.env;
  if (!hasDisplay())
    fail('there is none', 'run this in the graphical session, or set DISPLAY=:0; a panel with --headless needs none');
  if (!IS_LINUX) return 'there is one';
  if (!DISPLAY) return `Wayland (${WAYLAND_DISPLAY}), on which [display] number has no effect without XWayland`;
  const [, number] = /^:(\d+)/.exec(DISPLAY) ?? [];
  if (number && !statusOf(`/tmp/.X11-unix/X${number}`))
    fail(`no X server runs on ${DISPLAY}`, 'start one, or correct DISPLAY');
  return `X11 (${DISPLAY})`;
}

function portTakers(): string {
  const processes = orUndefined(() => readdirSync('/proc')) ?? [];
  const names = new Set(processes.map((pid) => orUndefined(() => readFileSync(`/proc/${pid}/comm`, 'utf8').trim())));
  const found = ['ModemManager', 'brltty'].filter(
    (name) => names.has(name) || statusOf(`/usr/sbin/${name}`) || statusOf(`/bin/${name}`),
  );
  if (found.length === 0) return 'neither is here';
  return fail(
    `${found.join(' and ')} may take new USB serial ports`,
    `sudo apt-get remove ${found.join(' ').toLowerCase()}`,
  );
}

function stateFolder(folder: string): string {
  let existing = folder;
  while (!statusOf(existing) && dirname(existing) !== existing) existing = dirname(existing);
  if (!statusOf(existing)?.isDirectory()) fail(`${existing} is a file`, 'name another folder with --state');
  const { log, audit, history } = stateLayout(folder);
  for (const path of [existing, log, audit, history].filter((each) => statusOf(each)))
    if (!orUndefined(() => (accessSync(path, constants.W_OK), true)))
      fail(`${path} cannot be written`, `sudo install -d ${folder} && sudo chown -R $USER ${folder}`);
  const { bavail, bsize } = statfsSync(existing);
  const free = Math.floor((bavail * bsize) / 2 ** 20);
  if (free < LEAST_FREE_MB)
    fail(`only ${free} MB are free`, 'make room, or lower [history] max_mb and [logs] audit_kb');
  return `${folder}, with ${free} MB free`;
}

function clock(folder: string): string {
  const now = new Date();
  const cure = 'sudo timedatectl set-ntp true; without a network, fit a clock with a battery';
  if (now.getFullYear() < EARLIEST_YEAR || (statusOf(stateLayout(folder).audit)?.mtimeMs ?? 0) > now.getTime() + 60_000)
    fail(`it shows ${now.toISOString()}, which is in the past`, cure);
  if (IS_LINUX && outputOf('timedatectl', 'show', '--property=NTPSynchronized')?.includes('=no'))
    fail('no time server keeps it right', cure);
  return `${now.toISOString()}, in the zone ${Intl.DateTimeFormat().resolvedOptions().timeZone}`;
}

async function port(path: string): Promise<string> {
  try {
    // Opening a port would pulse its DTR, which resets some devices.
    if (process.platform !== 'win32') accessSync(path, constants.R_OK | constants.W_OK);
  } catch (thrown) {
    throw await openFailure(path, new Error((thrown as Error).message));
  }
  return `${path} may be opened`;
}

function listening(host: string, number: number): Promise<string> {
  return new Promise((resolve, reject) => {
    const end = (cause?: string): void => {
      socket.destroy();
      if (cause === undefined) resolve(`${host}:${number} takes a connection`);
      else
        reject(
          new LinkFailure(`${host}:${number}: ${cause}`, { remedy: 'check the address, the cable, and that it is on' }),
        );
    };
    const socket = connect({ host, port: number, timeout: CONNECT_MS }, () => end());
    socket.on('timeout', () => end('no answer')).on('error', (thrown) => end(causeOf(thrown)));
  });
}

async function link(endpoint: Endpoint): Promise<string> {
  if (endpoint.kind === 'serial') return port(endpoint.path);
  if (endpoint.kind === 'usb') return port(choosePort(endpoint.identity, await listSerialPorts()));
  if (endpoint.kind === 'tcp') return listening(endpoint.host, endpoint.port);
  if (endpoint.kind === 'mqtt') {
    const url = new URL(endpoint.url);
    return listening(
      url.hostname.replace(/^\[|\]$/g, ''),
      Number(url.port) || (url.protocol === 'mqtts:' ? 8883 : 1883),
    );
  }
  if (endpoint.kind === 'sim' && !statusOf(endpoint.program))
    fail(`there is no ${endpoint.program}`, 'correct its link');
  return endpoint.kind === 'sim' ? 'a simulator' : 'not checked';
}

function linkChecks(program: string, settings: Settings): Check[] {
  const { applications, startable } = loadProgram(program, settings.source).program;
  const { keypads, ports, fleet } = settings.station;
  const ofApplication = (name: string): Promise<string> | string => {
    if (isBound(name, settings)) return link(routeOf(name, undefined, settings).endpoint);
    return startable.has(name)
      ? 'the program starts it'
      : fail('it has no device', `give [applications.${name}] a link in the station file`);
  };
  const tables = Object.entries({ ...ports, ...keypads }).filter(([, table]) => table.link ?? table.usb);
  return [
    ...applications.map((name): Check => [name, () => ofApplication(name)]),
    ...tables.map(([name, table]): Check => [name, () => link(keypadRoute(table, settings).endpoint)]),
    ...(fleet ? [['Fleet', () => link({ kind: 'mqtt', url: fleet.broker })] as const] : []),
  ];
}

export async function doctor(program: string | undefined, options: Omit<SettingsOptions, 'program'>): Promise<number> {
  const settings = program === undefined ? undefined : readSettings({ ...options, program });
  const state = settings?.folders.state ?? options.state ?? join(userDataFolder(), 'esl-panel');
  const checks: Check[] = [
    ['Electron', electron],
    ['Display', display],
    ['State folder', () => stateFolder(state)],
    ['Clock', () => clock(state)],
    ...(IS_LINUX ? [['ModemManager, brltty', portTakers] as const] : []),
    ...(settings
      ? linkChecks(program!, settings)
      : (await listSerialPorts()).map(({ path }): Check => ['Port', () => port(path)])),
  ];
  let status: number = EXIT.done;
  for (const [subject, check] of checks) {
    try {
      await print(`ok    ${subject}: ${printable(await check())}\n`);
    } catch (thrown) {
      const { message, details } = LinkFailure.from(thrown);
      const lines = [...`${subject}: ${message}`.split('\n'), ...(details.remedy ? [`Cure: ${details.remedy}`] : [])];
      await print(`FAIL  ${lines.map(printable).join('\n      ')}\n`);
      status = EXIT.failed;
    }
  }
  return status;
}
