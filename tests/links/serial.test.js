import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'smol-toml';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Link } from '../../main/adapters/link';
import { parseCharacteristics, withDefaults } from '../../main/adapters/serial/characteristics';
import { openFailure } from '../../main/adapters/serial/failures';
import { choosePort, listLinuxPorts } from '../../main/adapters/serial/inventory';
import { serialBinding } from '../../main/adapters/serial/library';
import { serialAdapter } from '../../main/adapters/serial/port';
import { describePorts } from '../../main/cli/ports';
import { stationSchema } from '../../main/project/settings/schema';
import { eventually } from '../support/eventually.js';
import { folderWith } from '../support/folders.js';
import { Pty } from './far-ends.js';
import { ECHO, READY, run, runEcho } from './running.js';

const terminalSettings = ({ path }) => execFileSync('stty', ['-F', path, '-a'], { encoding: 'utf8' });
const starting = (port, characteristics) =>
  `${ECHO}response to start\n start remote Device "${port}" "${characteristics}"\n send "start " errorlevel "\\n" to errorlog\n`;

describe('the classic characteristics', () => {
  test.each([
    ['', { baud: 9600, dataBits: 7, parity: 'even', stopBits: 1, flow: 'xon-xoff', xonChar: 17, xoffChar: 19 }],
    ['2400 NOPAR stopbits 2', { baud: 2400, dataBits: 8, parity: 'none', stopBits: 2 }],
    ['databits 7 nopar -tandem', { dataBits: 7, flow: 'none' }],
    ['1200 nopar 300 oddpar', { baud: 300, dataBits: 7, parity: 'odd' }],
    ['xonchar \\^A xoffchar \x0b', { xonChar: 1, xoffChar: 11 }],
  ])('%j', (text, expected) => {
    expect(withDefaults(parseCharacteristics(text))).toMatchObject(expected);
  });

  test.each([
    ['9600 nopra', '"nopra" is not a characteristic'],
    ['databits 9', 'databits must be followed by 7 or 8, not "9"'],
    ['xonchar', 'xonchar must be followed by one character'],
  ])('%j is refused', (text, message) => {
    expect(() => parseCharacteristics(text)).toThrow(message);
  });

  test('they reach the port, and the next opening undoes them', async () => {
    const pty = await new Pty().plug();
    const first = run({ 'panel.eal': starting(pty.path, '2400 markpar stopbits 2 xonchar \\^A xoffchar \\^B') });
    await first.reaches(['start 0']);
    for (const word of ['speed 2400', ' parodd', ' cmspar', ' cstopb', ' ixon', 'start = ^A', 'stop = ^B']) {
      expect(terminalSettings(pty)).toContain(word);
    }
    await first.station.close();
    await runEcho(pty, 'flow = "rts-cts"\nbaud = 115200');
    for (const word of ['speed 115200', '-cmspar', '-cstopb', '-ixon', ' crtscts', 'start = ^Q']) {
      expect(terminalSettings(pty)).toContain(word);
    }
  });

  test('7E1, DTR and RTS, which a pty cannot show, are asked of the driver', async () => {
    const binding = await serialBinding();
    const [open, asked] = [binding.open.bind(binding), []];
    const spy = vi.spyOn(binding, 'open').mockImplementation(async (options) => {
      const port = await open(options);
      asked.push(options, vi.spyOn(port, 'set').mock.calls);
      return port;
    });
    onTestFinished(() => spy.mockRestore());
    await runEcho(await new Pty().plug(), 'dtr = true\nrts = false');
    expect(asked).toMatchObject([{ dataBits: 7, parity: 'even', hupcl: false }, [[{ dtr: true, rts: false }]]]);
  });
});

describe('a port that will not open', () => {
  test('a missing one is named once with a remedy, shown on the screen, and opened when it comes', async () => {
    const pty = new Pty();
    const panel = run({
      'panel.eal': starting('com1', ''),
      'panel.toml': `[ports.COM1]\nlink = "${pty.path}"\nretry_ms = 5`,
    });
    await panel.reaches(['start 1']);
    expect(panel.screenText()).toContain('Device is not connected');
    await pty.plug();
    await panel.reaches(['start 1', 'up']);
    expect(panel.log().match(/.*missing.*/g)).toEqual([expect.stringContaining(`${pty.path} is missing; plug it in`)]);
    expect(panel.screenText()).not.toContain('not connected');
  });

  test('a busy one is named, keeps its owner’s settings, and is taken when it is free', async () => {
    const pty = await new Pty().plug();
    const owner = await runEcho(pty, 'flow = "rts-cts"');
    const second = await runEcho(pty);
    expect(second.log()).toMatch(/tty is busy: it is in use by .*; close that/);
    expect(terminalSettings(pty)).toContain(' crtscts');
    await owner.station.close();
    await second.reaches(['ready', 'up']);
  });

  test('a forbidden one gets the command that cures it', async () => {
    const failure = await openFailure('/dev/ttyUSB9', new Error('Error: Permission denied, cannot open /dev/ttyUSB9'));
    expect(failure.withRemedy).toMatch(/permission to open \/dev\/ttyUSB9 is denied; .*usermod -aG dialout/);
  });

  test('a file that is no port is left untouched', async () => {
    const panel = run({ 'panel.eal': starting('panel.eal', '') });
    await panel.logs('panel.eal is not a serial port');
  });

  test('a bad characteristic from the configuration file fails the start', async () => {
    const panel = run({ 'panel.eal': starting('com1', '9600'), 'eslconfig.INI': 'REMOTE=fast' });
    await panel.reaches(['start 1']);
    expect(panel.log()).toMatch(/"fast" is not a characteristic.*nopar/);
  });
});

test('an adapter that is pulled without a word from its driver is noticed, with no write', async () => {
  const pty = await new Pty().plug();
  const panel = await runEcho(pty);
  rmSync(pty.path);
  await panel.reaches(['ready', 'down']);
});

test('input goes on while XOFF holds output up, and the output goes on after XON', async () => {
  const pty = await new Pty().plug();
  const panel = await runEcho(pty);
  pty.say('\x13one\n');
  await panel.logs('got one');
  panel.type('held\n');
  await panel.logs('sent 0');
  pty.say('two\n');
  await panel.logs('got two');
  expect(pty.heard).toBe('');
  pty.say('\x11');
  await eventually(() => expect(pty.heard).toBe('held\n'));
});

describe('choosing a USB port', () => {
  /** The part of sysfs that describes USB serial adapters. */
  function machine() {
    const [sys, dev] = [folderWith(), folderWith()];
    const plug = (name, socket, attributes, port = 0) => {
      const [device, tty] = [join(sys, 'devices/usb1', socket), join(sys, 'class/tty', name)];
      for (const folder of [join(device, `${socket}:1.0`, name), tty]) mkdirSync(folder, { recursive: true });
      for (const [key, value] of Object.entries(attributes)) writeFileSync(join(device, key), `${value}\n`);
      writeFileSync(join(device, `${socket}:1.0`, name, 'port_number'), `${port}\n`);
      symlinkSync(join(device, `${socket}:1.0`, name), join(tty, 'device'));
    };
    const pull = (name) => rmSync(join(sys, 'class/tty', name), { recursive: true });
    return { dev, plug, pull, list: () => listLinuxPorts(sys, dev) };
  }
  const FTDI = { idVendor: '0403', idProduct: '6001', serial: 'A50285BI', manufacturer: 'FTDI', product: 'FT232R' };
  const CLONE = { idVendor: '1a86', idProduct: '7523' };

  test('it is found again under its new name', async () => {
    const { dev, plug, pull, list } = machine();
    const [before, after] = await Promise.all(['ttyUSB0', 'ttyUSB1'].map((name) => new Pty(join(dev, name)).plug()));
    plug('ttyUSB0', '1-1', FTDI);
    const adapter = serialAdapter(async () => choosePort({ serial: 'a50285bi' }, await list()), withDefaults({}));
    const events = { up: (outbox) => outbox.send(Buffer.from('hello'), { settled() {} }), down() {}, data() {} };
    const link = new Link(adapter, { retryMs: 5, outputLimit: 100 }, events);
    onTestFinished(() => link.close());
    await eventually(() => before.heard === 'hello');
    pull('ttyUSB0');
    await before.unplug();
    plug('ttyUSB1', '1-4', FTDI);
    await eventually(() => expect(after.heard).toBe('hello'));
  });

  test.each([FTDI, CLONE])(
    'each port of a four-port adapter with one interface has its own identity',
    async (adapter) => {
      const { plug, pull, list } = machine();
      for (const port of [0, 1, 2, 3]) plug(`ttyUSB${port}`, '1-1', adapter, port);
      const ports = await list();
      const tables = Object.values(stationSchema.parse(parse(describePorts(ports))).ports);
      expect(tables.map(({ usb }) => choosePort(usb, ports))).toEqual(ports.map(({ path }) => path));
      pull('ttyUSB0');
      expect(choosePort(tables[2].usb, await list())).toBe(ports[2].path);
    },
  );

  test('two that match are refused, and each snippet of "esl ports" picks exactly its own', async () => {
    const { dev, plug, list } = machine();
    plug('ttyUSB0', '1-1', FTDI);
    plug('ttyUSB1', '1-2', CLONE);
    plug('ttyUSB2', '1-2.1', CLONE);
    const ports = await list();
    expect(() => choosePort({ vendor: '1A86' }, ports)).toThrow(/ttyUSB1 and .*ttyUSB2 each match/);
    expect(() => choosePort({ vendor: 'ffff' }, ports)).toThrow('no USB serial port matches { vendor = "ffff" }');
    expect(choosePort({ socket: '1-2' }, ports)).toBe(join(dev, 'ttyUSB1'));
    const tables = Object.values(stationSchema.parse(parse(describePorts(ports))).ports);
    expect(tables.map(({ usb }) => choosePort(usb, ports))).toEqual(ports.map(({ path }) => path));
    expect(describePorts(ports)).toContain('FTDI FT232R');
  });
});

describe('the settle time', () => {
  test('old readings and the first partial line are dropped, and nothing is sent meanwhile', async () => {
    const pty = await new Pty().plug();
    const program = `${ECHO}response to start send "hello\\n" to Device\n`;
    // Each chunk ends in the middle of a line, so the link is bound to come up in one.
    const stream = setInterval(() => pty.say(`.5 g\n${pty.heard ? 'new' : 'old'} 12`), 5);
    onTestFinished(() => clearInterval(stream));
    const began = performance.now();
    const panel = run({
      'panel.eal': program,
      'panel.toml': `[applications.Device]\nlink = "${pty.path}"\nsettle_ms = 400`,
    });
    await eventually(() => pty.heard === 'hello\n');
    expect(performance.now() - began).toBeGreaterThan(400);
    await panel.logs('got new');
    expect(panel.lines().filter((line) => !/^got (old|new) 12.5 g$/.test(line))).toEqual([]);
    expect(panel.lines().filter((line) => line.includes('old')).length).toBeLessThan(20);
  });

  test('noise at power-up does not cost the first reply', async () => {
    const pty = await new Pty().plug();
    const noise = setInterval(() => pty.say('\xff'), 5);
    setTimeout(() => clearInterval(noise), 300);
    pty.onLine = () => pty.say('answer\n');
    const panel = run({
      'panel.eal': ECHO + READY,
      'panel.toml': `[applications.Device]\nlink = "${pty.path}"\nsettle_ms = 800`,
    });
    panel.type('ask\n');
    await panel.logs('got answer\n');
  });
});
