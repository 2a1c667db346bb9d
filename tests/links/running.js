// Runs a real station in this process, on files in a scratch folder.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { openStation } from '../../main/station/station';
import { Display } from '../support/display.js';
import { eventually } from '../support/eventually.js';
import { folderWith } from '../support/folders.js';

export function runOptions(folder, options) {
  const defaults = { display: 'window', links: [], overrides: [], logTraffic: false, debug: false, silent: false };
  const paths = { program: 'panel.eal', state: 'state', errorlog: 'panel.log' };
  for (const [name, path] of Object.entries(paths)) defaults[name] = join(folder, path);
  return { ...defaults, ...options };
}

/** Reports all that happens to the application `Device`, and passes typed lines on to it. */
export const ECHO = `
application Device
response to line from Device send "got " input to errorlog
response to connect from Device send "up\\n" to errorlog
response to disconnect from Device send "down\\n" to errorlog
response to line from keyboard
    send input to Device
    send "sent " errorlevel "\\n" to errorlog
`;

export const READY = 'response to start send "ready\\n" to errorlog\n';

export function run(files, options = {}) {
  const folder = folderWith(files);
  const { errorlog } = (options = runOptions(folder, options));
  const display = new Display();
  let exited;
  const station = openStation(options, { changed: () => panel.onChange?.(), exited: (code) => exited(code) });
  onTestFinished(() => station.close());
  const panel = {
    folder,
    station,
    exited: new Promise((resolve) => (exited = resolve)),
    log: () => (existsSync(errorlog) ? readFileSync(errorlog, 'utf8') : ''),
    /** What the program itself has logged. */
    lines: () => programLines(panel.log()),
    logs: (text) => eventually(() => expect(panel.log()).toContain(text)),
    reaches: (lines) => eventually(() => expect(panel.lines()).toEqual(lines)),
    key(key, phase, extra) {
      for (const each of phase ? [phase] : ['down', 'up'])
        station.devices.input({ kind: 'key', phase: each, key, ...extra });
    },
    type(text) {
      for (const character of text) panel.key(character === '\n' ? 'Enter' : character);
    },
    screenText: () => display.apply(station.takePatch()).texts().join('\n'),
  };
  return panel;
}

export function programLines(log) {
  return log.split('\n').filter((line) => line !== '' && !/(^|: )(error|warning): /.test(line));
}

/** The echo program, bound to a far end, and running. */
export async function runEcho(far, settings = '', options = {}) {
  const station = `[applications.Device]\nlink = "${far.target}"\nretry_ms = 20\n${settings}`;
  const panel = run({ 'panel.eal': ECHO + READY, 'panel.toml': station }, options);
  await panel.logs('ready\n');
  if (far.server) await far.accepted();
  return panel;
}

/** Descriptors, and whatever else would keep the process alive. */
export function openHandles() {
  const resources = process.getActiveResourcesInfo().filter((kind) => /Wrap|Process/.test(kind) && !/Req/.test(kind));
  return readdirSync('/dev/fd').length + resources.length;
}
