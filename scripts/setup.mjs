// Gets a fresh clone ready to run a panel or, with --tests, to run every test; --bench adds what the benchmarks
// need. It needs nothing but Node.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { electronRuntime } from './electron-runtime.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const forBench = process.argv.includes('--bench');
const forTests = forBench || process.argv.includes('--tests');

const ask = (command, ...args) => spawnSync(command, args, { encoding: 'utf8' });
const hasCommand = (name) => ask('sh', '-c', 'command -v "$0"', name).status === 0;
const hasPythonModule = (name) => ask('/usr/bin/python3', '-c', `import ${name}`).status === 0;
// Where the libraries cannot be listed, Electron itself names the one that it misses.
const hasLibrary = (name) => ask('/sbin/ldconfig', '-p').stdout?.includes(name) ?? true;

/** Debian's packages, each with a check for what it provides. */
const FOR_ELECTRON = {
  'libgtk-3-0': () => hasLibrary('libgtk-3.so.0'),
  libnss3: () => hasLibrary('libnss3.so'),
  libasound2: () => hasLibrary('libasound.so.2'),
  libgbm1: () => hasLibrary('libgbm.so.1'),
  libxss1: () => hasLibrary('libXss.so.1'),
  libxtst6: () => hasLibrary('libXtst.so.6'),
};
const FOR_NO_DISPLAY = { xvfb: () => hasCommand('xvfb-run'), xauth: () => hasCommand('xauth') };
const FOR_TESTS = {
  socat: () => hasCommand('socat'),
  sqlite3: () => hasCommand('sqlite3'),
  mosquitto: () => existsSync('/usr/sbin/mosquitto'),
  'mosquitto-clients': () => hasCommand('mosquitto_sub'),
  openssl: () => hasCommand('openssl'),
  'x11-xserver-utils': () => hasCommand('xrandr'),
  xdotool: () => hasCommand('xdotool'),
  'python3-pymodbus': () => hasPythonModule('pymodbus'),
  'python3-serial': () => hasPythonModule('serial'),
  'python3-serial-asyncio': () => hasPythonModule('serial_asyncio'),
};
const FOR_PLATFORMS = {
  chromium: () => hasCommand('chromium'),
  wine: () => hasCommand('wine'),
  wine64: () => existsSync('/usr/lib/wine/wine64'),
};
const FOR_BENCH = {
  ...FOR_TESTS,
  'lua5.4': () => hasCommand('lua5.4'),
  'build-essential': () => hasCommand('g++') && hasCommand('make'),
  'libsqlite3-dev': () => existsSync('/usr/include/sqlite3.h'),
};

function run(command, args, options) {
  const line = [command, ...args].join(' ');
  console.log(`Running ${line}`);
  const { status } = spawnSync(command, args, { cwd: root, stdio: 'inherit', ...options });
  if (status !== 0) throw new Error(`"${line}" failed.`);
}

/** Newer releases of Debian and Ubuntu have put "t64" after the names of some libraries. */
function localName(name) {
  return name.startsWith('lib') && ask('apt-cache', 'show', `${name}t64`).stdout ? `${name}t64` : name;
}

function installSystemPackages() {
  const hasDisplay = process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  const needs = {
    ...FOR_ELECTRON,
    ...((forTests || !hasDisplay) && FOR_NO_DISPLAY),
    ...(forTests && FOR_TESTS),
    ...(forBench && FOR_BENCH),
    ...(process.argv.includes('--platforms') && FOR_PLATFORMS),
  };
  const missing = Object.keys(needs).filter((name) => !needs[name]());
  if (missing.length === 0) return;
  if (process.getuid() !== 0 || !hasCommand('apt-get')) {
    const command = `sudo apt-get update && sudo apt-get install ${missing.map(localName).join(' ')}`;
    throw new Error(`Some system packages are missing. On Debian or Ubuntu, install them with:\n\n  ${command}\n`);
  }
  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  run('apt-get', ['update', '-qq'], options);
  run('apt-get', ['install', '-qq', '--yes', '--no-install-recommends', ...missing.map(localName)], options);
}

function arePackagesCurrent() {
  const packagesOf = (file) => JSON.parse(readFileSync(join(root, file), 'utf8')).packages;
  const record = 'node_modules/.package-lock.json';
  if (!existsSync(join(root, record))) return false;
  const installed = packagesOf(record);
  return Object.entries(packagesOf('package-lock.json')).every(
    ([path, { version, optional }]) =>
      path === '' || (path in installed ? installed[path].version === version : optional),
  );
}

function installNpmPackages() {
  if (arePackagesCurrent()) return;
  if (lstatSync(join(root, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) {
    throw new Error('node_modules is out of date, and is a link to another folder. Run "npm ci" where it belongs.');
  }
  // On Windows npm is a batch file, which only a shell can start.
  run('npm', ['ci', '--include=dev', '--no-audit', '--no-fund', '--loglevel=error'], {
    shell: process.platform === 'win32',
  });
}

try {
  if (process.platform === 'linux') installSystemPackages();
  installNpmPackages();
  // The tests would otherwise spend their time limits on the download.
  if (forTests) electronRuntime();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
