// What every adapter must do. Each kind is given a partner that echoes what it gets, and hangs up at "bye".
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { LinkFailure } from '../../main/adapters/adapter';
import { keyboardAdapter } from '../../main/adapters/keyboard';
import { Wedge } from '../../main/adapters/keys/wedge';
import { Errorlog } from '../../main/records/logs/errorlog';
import { routeOf } from '../../main/station/links/routes';
import { loadSimulator, simulatorAdapter } from '../../main/station/links/simulator';
import { wire } from '../../main/station/links/wiring';
import { readSettings } from '../../main/project/settings';
import { PointLines } from '../../main/tags/readings';
import { eventually } from '../support/eventually.js';
import { folderWith } from '../support/folders.js';
import { Pty, TcpServer } from './far-ends.js';
import { ModbusServer } from './modbus-server.js';
import { openHandles } from './running.js';

/** The adapter that a station makes of a table. */
function adapterFor(table, files = {}) {
  const folder = folderWith({ 'panel.toml': `[applications.Device]\n${table}`, ...files });
  const settings = readSettings({ program: join(folder, 'panel.eal') });
  const logbook = new Errorlog(false);
  const simulator = (path, encoding) =>
    simulatorAdapter({ path, load: () => loadSimulator(path, settings), encoding, settings, logbook });
  return wire(routeOf('Device', undefined, settings), 'text', {
    log() {},
    opening() {},
    passed() {},
    warn() {},
    simulator,
  }).adapter;
}

/** A kind gives its adapter, and ways to make the partner say some text, hang up, and be absent. */
const echoed = (channel, text) => channel.write(Buffer.from(text, 'latin1'));
const sayBye = (channel) => echoed(channel, '\nbye\n');

async function echoingFarEnd(far, settings) {
  await far.plug();
  far.onBytes = (bytes) => far.say(bytes.toString('latin1'));
  const adapter = adapterFor(`link = "${far.target}"\n${settings}`);
  return { adapter, provoke: echoed, hangUp: () => far.unplug(), remove: () => far.unplug() };
}

async function modbusDevice(framing) {
  const server = await new ModbusServer(framing).plug();
  const points = 'modbus = { poll_ms = 20, timeout_ms = 2000, points = { Level = { holding = 30 } } }';
  const adapter = adapterFor(`link = "${server.target}"\nsettle_ms = 0\n${points}`);
  return { adapter, provoke: echoed, hangUp: () => server.unplug(), remove: () => server.unplug() };
}

const ECHO_SCRIPT = `#!/usr/bin/env node
process.stdin.on('data', (bytes) => (bytes.includes('bye') ? process.exit() : process.stdout.write(bytes)));`;

const ECHO_SIMULATOR = `application Panel
response to line "bye" from Panel exit
response to line from Panel send input to Panel`;

const KINDS = {
  'a serial port': () => echoingFarEnd(new Pty(), 'parity = "none"\nflow = "none"\nsettle_ms = 0'),
  'a TCP connection': () => echoingFarEnd(new TcpServer(), ''),
  'a link that paces its requests': () => echoingFarEnd(new TcpServer(), 'reply_timeout_ms = 10000'),
  'a local program': () => ({
    adapter: adapterFor('run = ["echo.js"]', { 'echo.js': ECHO_SCRIPT }),
    provoke: echoed,
    hangUp: sayBye,
    absent: adapterFor('run = ["./missing"]'),
  }),
  'a simulator': () => ({
    adapter: adapterFor('link = "sim:echo.eal"\nencoding = "latin1"', { 'echo.eal': ECHO_SIMULATOR }),
    provoke: echoed,
    hangUp: sayBye,
    absent: adapterFor('link = "sim:missing.eal"'),
  }),
  'Modbus RTU': () => modbusDevice('rtu'),
  'Modbus TCP': () => modbusDevice('tcp'),
  'standard input': () => {
    let cat;
    onTestFinished(() => cat.kill());
    const adapter = () =>
      keyboardAdapter(
        (cat = spawn('cat', { stdio: ['pipe', 'pipe', 'ignore'] })).stdout.once('close', () => cat.kill()),
      )();
    return { adapter, provoke: (_, text) => cat.stdin.write(text, 'latin1'), hangUp: () => cat.stdin.end() };
  },
  'a keyboard wedge': () => {
    const wedge = new Wedge({ prefix: '', suffix: '\n', gapMs: 1000, shortest: 1 }, () => {});
    const press = (key) => wedge.input({ kind: 'key', phase: 'down', key: key === '\n' ? 'Enter' : key });
    return { adapter: wedge.adapter, provoke: (_, text) => [...text].forEach(press) };
  },
};

const kindsExcept = (pattern) => Object.keys(KINDS).filter((name) => !pattern.test(name));

async function open({ adapter }) {
  const channel = await adapter(new AbortController().signal);
  onTestFinished(() => channel.close('discard'));
  return channel;
}

async function readUntil(channel, end) {
  let text = '';
  while (!text.includes(end)) {
    const input = await channel.read();
    text += Buffer.isBuffer(input) ? input.toString('latin1') : new PointLines().linesOf('Device', input);
  }
  return text;
}

/** The failure that ends reading. */
const endOf = (channel) => readUntil(channel, 'what never comes').catch((thrown) => thrown);

describe.each(Object.keys(KINDS))('%s', (name) => {
  test('delivers in order, ends a waiting read when closed, opens again and leaks nothing', async () => {
    const kind = await KINDS[name]();
    let handles;
    for (const round of [1, 2, 3]) {
      const channel = await open(kind);
      await kind.provoke(channel, `Level ${round}1\n`);
      expect(await readUntil(channel, `Level ${round}1\n`)).toMatch(/^(Level \d+\n)+$/);
      await kind.provoke(channel, `Level ${round}2\n`);
      expect(await readUntil(channel, `Level ${round}2\n`)).toMatch(/^(Level \d+\n)+$/);
      const end = endOf(channel);
      await channel.close(round === 2 ? 'discard' : 'flush');
      await channel.close('discard');
      expect(await end).toBeInstanceOf(LinkFailure);
      handles ??= openHandles();
    }
    await eventually(() => expect(openHandles()).toBeLessThanOrEqual(handles));
  });
});

test.each(kindsExcept(/wedge/))('%s reports a partner that hangs up, in plain words', async (name) => {
  const kind = await KINDS[name]();
  const channel = await open(kind);
  const end = endOf(channel);
  await kind.hangUp(channel);
  expect(await end).toBeInstanceOf(LinkFailure);
  expect((await end).message).toMatch(/unplugged|closed the connection|has ended|^lost /);
});

test.each(kindsExcept(/wedge|input/))('%s names a partner that is not there', async (name) => {
  const kind = await KINDS[name]();
  await kind.remove?.();
  const opening = (kind.absent ?? kind.adapter)(new AbortController().signal);
  await expect(opening).rejects.toThrow(/tty is missing|127.0.0.1:\d+ refused|missing(.eal)?: .*no such file/);
});

test.each(kindsExcept(/wedge|Modbus|paces/))('%s carries all 256 byte values, in bulk', async (name) => {
  const kind = await KINDS[name]();
  const channel = await open(kind);
  const text = `${String.fromCharCode(...Array(256).keys()).repeat(400)}THE END\n`;
  const [echo] = await Promise.all([readUntil(channel, 'THE END\n'), kind.provoke(channel, text)]);
  expect(echo === text).toBe(true);
});
