import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { readSettings } from '../../main/project/settings';
import { list, named, table } from '../../main/project/settings/fields';
import { folderWith } from '../support/folders';

const settingsOf = (text) => readSettings({ program: join(folderWith({ 'panel.toml': text }), 'panel.eal') });
const portWith = (lines) => settingsOf(`[ports.a]\n${lines}`).station.ports.a;

describe('a spelling with one meaning is taken', () => {
  test.each([
    ['baud = "9600"', { baud: 9600 }],
    ['Baud = " 9600 "', { baud: 9600 }],
    ['DATA-BITS = "7"\nstopBits = 2\n"Settle ms" = 5', { dataBits: 7, stopBits: 2, settleMs: 5 }],
    ['parity = "None"\nflow = "XON/XOFF"', { parity: 'none', flow: 'xon-xoff' }],
    ['xon_char = "0x11"', { xonChar: 17 }],
    ['dtr = "True"\nrts = "off"', { dtr: true, rts: false }],
    ['dtr = 0', { dtr: false }],
    ['encoding = "UTF8"', { encoding: 'utf-8' }],
    ['encoding = "Windows-1251"', { encoding: 'windows-1251' }],
    ['Modbus.Points.Flow = { Holding = "3", scale = "0,1" }', { modbus: { points: { Flow: { scale: 0.1 } } } }],
    ['send_end = "1"\nsend_start = "On"', { sendEnd: '1', sendStart: 'On' }],
  ])('%j', (lines, expected) => expect(portWith(lines)).toMatchObject(expected));

  test('two spellings of a table are parts of one, and the names in it keep their case', () => {
    const { applications } = settingsOf('[Applications.Scale]\nbaud = 1\n[applications.scale]\nbaud = 2').station;
    expect(applications).toEqual({ Scale: { baud: 1 }, scale: { baud: 2 } });
  });

  test('a table takes them whatever its settings are made of', () => {
    const schema = table({ low_limit: z.number(), on: z.boolean(), steps: list(z.number()), by: named(z.number()) });
    const given = { LowLimit: '-1.5e3', ON: 'yes', Steps: ['1'], by: { A: '2' } };
    expect(schema.parse(given)).toEqual({ lowLimit: -1500, on: true, steps: [1], by: { A: 2 } });
  });

  test('one folder needs no list, and may have backslashes between single quotes', () => {
    const { folders } = settingsOf("[program]\nfolders = 'data\\x64\\tables'");
    expect(folders.allowed).toEqual([join(folders.base, 'data', 'x64', 'tables')]);
  });
});

describe('a spelling with two meanings is refused', () => {
  test.each([
    ['baud = 1\nBaud = 2', 'ports.a sets baud twice, as "baud" and as "Baud"'],
    ['usb.serial = "a"\nUSB.serial = "b"', 'ports.a sets usb twice'],
    ['settle_ms = "1.000"', 'not "1.000"'],
    ['settle_ms = "1,000"', 'not "1,000"'],
    ['settle_ms = "010"', 'not "010"'],
    ['settle_ms = ""', 'not ""'],
    ['usb.vendor = 0x0403', 'must be four hexadecimal digits in quotes'],
    ['encoding = "UTF-16"', 'must give the byte order'],
    ['encoding = "hex"', 'must be the name of an encoding'],
    ['[ports.A]', 'ports has both "a" and "A"'],
    ['[tokens]\nline = "a"\nLine = "b"', 'tokens has both "line" and "Line"'],
    ['dtr = True', 'true and false are in lower case'],
  ])('%j', (lines, message) => expect(() => portWith(lines)).toThrow(message));
});

describe('a Windows path between double quotes gets a message about the backslash', () => {
  const names = ['tables', 'new', 'reports', 'bin', 'files', 'esl', 'x64', 'x86', 'xml', 'users', 'Users', 'data', ''];
  test.each(names)('inc\\%s', (name) => {
    for (const key of ['include_path', 'folders', 'may_run'])
      expect(() => settingsOf(`[program]\n${key} = ["inc\\${name}", "b"]`)).toThrow('a backslash starts an escape');
    for (const lines of [`link = "sim:inc\\${name}"`, `run = ["inc\\${name}"]`, `[tokens]\nA = "inc\\${name}"`])
      expect(() => portWith(lines)).toThrow('a backslash starts an escape');
  });

  test('so does a file among the arguments of a program', () => {
    expect(() => portWith('run = ["python", "tools\\reader.py"]')).toThrow('ports.a.run has a backslash');
  });

  test('escapes that are meant stay', () => {
    const port = portWith('run = ["caf\\u00e9\\\\x", "echo a\\nb"]\nsend_start = "\\x02"\nsend_end = "a\\tb"');
    expect(port).toEqual({ run: ['café\\x', 'echo a\nb'], sendStart: '\x02', sendEnd: 'a\tb' });
  });
});
