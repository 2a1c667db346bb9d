import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { routeOf } from '../../main/station/links/routes';
import { readSettings } from '../../main/project/settings';
import { folderWith } from '../support/folders';

function settingsOf(files, options) {
  const folder = folderWith(files);
  return { folder, ...readSettings({ program: join(folder, 'panel.eal'), ...options }) };
}

function refusalOf(files, options) {
  try {
    settingsOf(files, options);
  } catch (failure) {
    expect(failure.status).toBe(2);
    return failure.message;
  }
}

describe('a fault in the station file is refused by name, with what is allowed', () => {
  test.each([
    ['[aplications.Scale]', /the station file has no setting "aplications" \(.*\); did you mean "applications"/],
    ['[applications.Scale]\nbuad = 1', /applications.Scale has no setting "buad" \(.*parity.*did you mean "baud"/],
    ['[ports.com1]\nparity = "E"', 'ports.com1.parity must be one of "none", "even", "odd", "mark", "space", not "E"'],
    ['[ports.com1]\nbaud = "fast"', 'baud must be a whole number from 1 to 20000000, not "fast"'],
    ['[ports.com1]\nlink = "tcp:meter"', '"mqtt://HOST:PORT" or "sim:PROGRAM", not "tcp:meter"'],
    ['[ports.com1]\nusb = { vendor = 403 }', 'usb.vendor must be four hexadecimal digits in quotes'],
    ['[ports.com1]\nlink = "a"\nrun = ["b"]', 'may have only one of link, usb, run and wedge'],
    ['[ports.com1.modbus.points]\nA = { coil = 1, input = 2 }', 'points.A needs exactly one of coil'],
    ['[ports.com1.modbus]', 'points must name at least one'],
    ['[keypads.K]\nlink = "a"', 'keypads.K.keys is missing'],
    ['[keypads.K]\nlink = "a"\nkeys = [{ code = 300, key = "up" }]', 'keys[1].code must be text in quotes, a byte'],
    ['[keyboard]\nkeys = [{ code = "a", key = "north" }]', 'must be one of "up", "down"'],
    ['[keyboard]\nkeys = [{ code = "a", key = "up" }, { code = "a", text = "b" }]', 'gives one code to two keys'],
    ['[tokens]\nA = “b”', 'U+201C'],
    ['[tokens]\nA\u00a0= "b"', 'U+00A0'],
    ['sounds = true', 'sounds must be a table, not true'],
    ['[sounds]\nenabled = yes', /panel.toml:2:11: error: /],
  ])('%j', (text, message) => {
    expect(refusalOf({ 'panel.toml': text })).toMatch(message);
  });

  test('all faults are listed at once', () => {
    expect(refusalOf({ 'panel.toml': '[ports.a]\nbaud = 0\ndtr = 2\nx = 1\ny = 2' }).split('\n')).toHaveLength(4);
  });
});

test('a bad --link or number in the configuration file is refused', () => {
  expect(refusalOf({}, { links: [['Scale', 'tcp:host:99999']] })).toContain('--link Scale must be');
  expect(refusalOf({ 'EslConfig.ini': 'SLEEPMAX=long' })).toContain('SLEEPMAX must be a whole number, not "long"');
  expect(() => settingsOf({}, { station: 'nowhere.toml' })).toThrow('cannot read nowhere.toml');
});

test('both files are found in any letter case, and their paths are their own', () => {
  const { folder, source, folders, panel } = settingsOf({
    'PANEL.TOML': '\ufeff[program]\r\nencoding = "cp850"\r\ninclude_path = ["a"]\r\nfolders = ["../data"]\r\n\x1a',
    'ESLCONFIG.INI': 'IncPath=b;%Esl_Path%\\c\nSLEEPMAX=5\nBEEPFREQ=880',
  });
  expect(source).toEqual({
    encoding: 'cp850',
    longestWait: 5,
    includePath: ['a', 'b', 'c'].map((name) => join(folder, name)),
  });
  expect(folders).toMatchObject({ base: folder, allowed: [join(folder, '../data')] });
  expect(panel).toMatchObject({ longestWait: 5, beep: 880, boop: 250 });
});

test('-nb and the station file each silence the panel', () => {
  expect(settingsOf({}, { silent: true }).panel).toMatchObject({ beep: 0, boop: 0 });
  expect(settingsOf({ 'panel.toml': '[sounds]\nenabled = false' }).panel).toMatchObject({ beep: 0, boop: 0 });
});

test('two programs of one name do not share their state', () => {
  expect(settingsOf({}).folders.state).not.toBe(settingsOf({}).folders.state);
});

describe('the route of an application', () => {
  const endpoint = (files, target, options = '', links = []) =>
    routeOf('Scale', { place: 'remote', target, options }, settingsOf(files, { links })).endpoint;

  test('later settings win: REMOTE, the statement, the port, the application, --link', () => {
    const files = {
      'EslConfig.ini': 'REMOTE=300 oddpar stopbits 2 -tandem',
      'panel.toml': '[ports.com2]\nlink = "/dev/a"\nbaud = 4800\ndtr = true\n[applications.Scale]\ndtr = false',
    };
    const characteristics = { baud: 4800, parity: 'none', dataBits: 8, stopBits: 2, flow: 'none', dtr: false };
    expect(endpoint(files, 'COM2', '1200 nopar')).toMatchObject({ path: '/dev/a', characteristics });
    expect(endpoint(files, 'com2', 'nopar', [['Scale', '/dev/b']])).toMatchObject({ path: '/dev/b', characteristics });
  });

  test('a token stands for a port, and the station file’s wins', () => {
    const files = { 'EslConfig.ini': 'Line=com3' };
    expect(endpoint(files, 'line')).toMatchObject({ path: '/dev/ttyS2' });
    files['panel.toml'] = '[tokens]\nLINE = "tcp:[::1]:4001"';
    expect(endpoint(files, 'line')).toEqual({ kind: 'tcp', host: '::1', port: 4001 });
  });

  test('with REMOTEDLL=SOCKET the strings are a host and a port', () => {
    const files = { 'EslConfig.ini': 'REMOTEDLL=SOCKET\nREMOTE=tcp 23' };
    expect(endpoint(files, 'meter', '5025')).toEqual({ kind: 'tcp', host: 'meter', port: 5025 });
    expect(() => endpoint(files, 'meter', 'nopar')).toThrow('a socket needs a host and a TCP port');
  });

  test('a program cannot start a simulator of its own choosing', () => {
    expect(() => endpoint({}, 'sim:../other.eal')).toThrow('neither a serial port nor');
  });
});

test.each(['station-file', 'links', 'keypads', 'modbus'])(
  'every example in docs/reference/%s.md is accepted',
  (page) => {
    const text = readFileSync(new URL(`../../docs/reference/${page}.md`, import.meta.url), 'utf8');
    const examples = [...text.matchAll(/```toml\n(.*?)```/gs)].map(([, example]) => example);
    expect(examples.length).toBeGreaterThan(0);
    for (const example of examples) expect(refusalOf({ 'panel.toml': example })).toBeUndefined();
  },
);
