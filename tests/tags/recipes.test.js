// The recipes are taken from the manual as they stand there, and run on real ptys.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Pty } from '../links/far-ends.js';
import { ModbusServer } from '../links/modbus-server.js';
import { pms5003 } from '../links/recipes.js';
import { run } from '../links/running.js';
import { esl, inProject } from '../support/command.js';
import { eventually } from '../support/eventually.js';

function runRecipe(heading, port) {
  const section = readFileSync(inProject('docs/reference/tags.md'), 'utf8').split(`### ${heading}\n`)[1];
  const [program, station] = ['esl', 'toml'].map((kind) => section.split(`\`\`\`${kind}\n`)[1].split('```')[0]);
  expect(program).not.toContain('response to line');
  const panel = run({ 'panel.eal': program, 'panel.toml': station.replace('/dev/ttyUSB0', port) });
  expect(esl(panel.folder, ['check', '--strict', 'panel.eal'])).toMatchObject({ status: 0, stderr: '' });
  return Object.assign(panel, {
    isConnected: () => eventually(() => panel.station.links()[0]?.isConnected),
    says: (line) => eventually(() => expect(panel.lines().at(-1)).toBe(line)),
  });
}

test('the MT-SICS scale gives a stable weight in grams, or none', async () => {
  const pty = await new Pty().plug();
  let reply = 'S D      99.10 g';
  pty.onLine = (line) => pty.say(line === 'SI\r' ? `${reply}\r\n` : 'ES\r\n');
  const panel = runRecipe('A scale that speaks MT-SICS', pty.path);
  await eventually(() => pty.heard.startsWith('SI\r\nSI\r\n'));
  expect(panel.lines()).toEqual([]);
  for (const wrong of ['S S     500.00 mg', 'S +', 'S S  Error 10b']) {
    reply = 'S S    -100.25 g';
    await panel.says('stable -100.25 g');
    reply = wrong;
    await panel.says('no weight');
  }
  expect(new Set(panel.lines())).toEqual(new Set(['stable -100.25 g', 'no weight']));
});

test('the SCPI meter is set, and each of its two queries feeds its own tag', async () => {
  const pty = await new Pty().plug();
  const replies = { 'MEAS:CURR?': '+2.50000E-01\n' };
  pty.onLine = (line) => {
    if (line.startsWith('VOLT ')) replies['MEAS:VOLT?'] = `${Number(line.slice(5)).toExponential(5)}\n`;
    else pty.say(replies[line] ?? '');
  };
  const panel = runRecipe('A meter that speaks SCPI', pty.path);
  await panel.reaches(['Volts 12.00 good', 'Amps 0.25 good']);
  delete replies['MEAS:VOLT?'];
  replies['MEAS:CURR?'] = '+5.00000E-01\n';
  await panel.says('Amps 0.50 good');
  await panel.logs('Volts 12.00 bad');
  expect(pty.heard).toMatch(/^VOLT 12.00\nMEAS:VOLT\?\nMEAS:CURR\?\n/);
});

test('the NMEA receiver gives a height only from a sound sentence that has one', async () => {
  const pty = await new Pty().plug();
  const panel = runRecipe('A receiver that speaks NMEA', pty.path);
  const sentence = (body) => {
    const sum = Buffer.from(body).reduce((total, byte) => total ^ byte);
    return `$${body}*${sum.toString(16).toUpperCase().padStart(2, '0')}\r\n`;
  };
  const fix = sentence('GNGGA,101500.00,5130.000,N,00007.000,W,1,09,0.8,45.7,M,47.0,M,,');
  await panel.isConnected();
  pty.say(sentence('GNGGA,,,,,,0,00,99.99,,,,,,') + sentence('GNVTG,,T,,M,0.1,N,0.2,K,A'));
  pty.say(fix + fix.replace('45.7', '95.7'));
  await panel.reaches(['0.00 m bad, 0 satellites', '45.70 m good, 9 satellites', '45.70 m bad, 9 satellites']);
});

test('the sensor gives the frames whose checksum holds, and turns stale when they stop', async () => {
  const pty = await new Pty().plug();
  const panel = runRecipe('A sensor with a length and a checksum', pty.path);
  await panel.isConnected();
  pty.say(pms5003(12, 34));
  await panel.says('Fine 12 good');
  pty.say(pms5003(12, 34).replace('\x0c', '\x0d') + pms5003(14, 34));
  await panel.says('Fine 14 stale');
  expect(panel.log()).not.toContain('Fine 13');
});

test('the Modbus unit is read and set, and its tags are bad once it is unplugged', async () => {
  const server = await new ModbusServer('rtu').plug();
  const panel = runRecipe('A Modbus unit', server.target);
  await panel.logs('Heat 23.50 good');
  await panel.logs('Target 180.00 good');
  await server.unplug();
  await panel.logs('Heat 23.50 bad');
  await panel.logs('Target 180.00 bad');
});
