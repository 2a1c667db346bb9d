// The recipes of docs/reference/frames.md in a real station, against ptys that play the devices.
import { describe, expect, test } from 'vitest';
import { eventually } from '../support/eventually.js';
import { Pty } from './far-ends.js';
import { MH_Z19, pms5003, recipe, wire } from './recipes.js';
import { run } from './running.js';

/** A program that logs each change of the float tags `names`, and each other line, and sends what is typed. */
function watching(application, names) {
  const tags = names.map(
    (name) => `tag float ${name} from ${application} stale after 1 minute
      response to change of ${name} send "${name} " ${name} " " quality of ${name} "\\n" to errorlog`,
  );
  return `application ${application}\n${tags.join('\n')}
    response to line from ${application} send "line " input to errorlog
    response to line from keyboard send input to ${application}`;
}

async function device(title, names, { edit = (text) => text, onBytes } = {}) {
  const pty = await new Pty().plug();
  pty.onBytes = (bytes) => onBytes?.(bytes.toString('latin1'), pty);
  const station = edit(recipe(title, pty).station);
  const [, application] = /^\[applications\.(\w+)\]/.exec(station);
  const panel = run({ 'panel.eal': watching(application, names), 'panel.toml': station });
  await eventually(() => panel.station.links()[0]?.isConnected);
  return { pty, panel, hears: (hex) => eventually(() => expect(pty.heard).toContain(wire(hex))) };
}

describe('a PMS5003', () => {
  test('is found again after noise and a damaged frame, which the log and the link count', async () => {
    const { pty, panel } = await device('PMS5003', ['Fine']);
    pty.say(`\x00\x42\x13${pms5003(12, 34)}${pms5003(12, 34).replace('\x0c', '\x0d')}${pms5003(14, 34)}`);
    await panel.logs('Fine 14.00 good');
    expect(panel.lines().filter((line) => line.startsWith('Fine'))).toEqual([
      'Fine 12.00 good',
      'Fine 12.00 bad',
      'Fine 14.00 good',
    ]);
    expect(panel.station.links()[0].drops).toMatchObject({ bytes: 35, damaged: 1 });
    await panel.station.close();
    expect(panel.log()).toContain('Dust: 35 bytes dropped, 1 error; the last: a frame had a wrong checksum');
  });

  test('takes a command and answers it in hexadecimal, and a line that is no frame is refused', async () => {
    const { pty, panel, hears } = await device('PMS5003', ['Fine', 'Coarse']);
    panel.type('sleep\nE4 00 00\n');
    await hears('42 4D E4 00 00 01 73');
    expect(pty.heard).toHaveLength(7);
    expect(panel.log()).toContain('a frame is sent as hexadecimal bytes');
    pty.say(wire('42 4D 00 04 E4 00 01 77'));
    await panel.reaches(['line E4 00']);
  });
});

describe('an MH-Z19', () => {
  const quickly = (station) =>
    station.replace('poll_ms = 5000', 'poll_ms = 50').replace('length = 9', 'length = 9\ntimeout_ms = 400');

  test('is asked, is bad while it is silent, and is written between two requests', async () => {
    let isOn = true;
    const onBytes = (text, pty) => isOn && text.includes(MH_Z19.request) && pty.say(MH_Z19.reply);
    const { panel, hears } = await device('MH-Z19', ['Co2'], { edit: quickly, onBytes });
    await panel.logs('Co2 608.00 good');
    isOn = false;
    await panel.logs('Co2 608.00 bad');
    panel.type('Span 2000\n');
    await hears('FF 01 99 00 00 00 07 D0 8F');
    isOn = true;
    await eventually(() => expect(panel.lines().at(-1)).toBe('Co2 608.00 good'));
  });

  test('gives no value from an echo of its request, and the log names the cure', async () => {
    const anyFrame = (station) => quickly(station).replace('match = "FF 86", ', '');
    const { panel } = await device('MH-Z19', ['Co2'], { edit: anyFrame, onBytes: (text, pty) => pty.say(text) });
    await panel.reaches(['Co2 0.00 bad']);
    expect(panel.log()).toContain('set echo = true');
  });
});

test('an SDS011 gives its low bytes first, and is sent frames of another length', async () => {
  const { pty, panel, hears } = await device('SDS011', ['Fine', 'Coarse']);
  pty.say(wire('AA C0 D4 04 3A 0A A1 60 1D AB'));
  await panel.reaches(['Fine 123.60 good', 'Coarse 261.80 good']);
  panel.type(`B4 04 ${'00 '.repeat(12)}FF FF\n`);
  await hears(`AA B4 04 ${'00 '.repeat(12)}FF FF 02 AB`);
});

test('a UBX receiver gives each point from its own kind of frame, and no position without a fix', async () => {
  const ubx = (id, size, fill) => {
    const frame = Buffer.from([0xb5, 0x62, 1, id, size, 0, ...Array(size + 2).fill(0)]);
    fill(frame.subarray(6));
    for (const byte of frame.subarray(2, -2)) frame[size + 7] += frame[size + 6] += byte;
    return frame.toString('latin1');
  };
  const position = (hasFix) =>
    ubx(7, 92, (payload) => {
      payload[21] = Number(hasFix);
      payload[23] = 9;
      payload.writeInt32LE(-335_000_000, 28);
    });
  const { pty, panel } = await device('UBX', ['Satellites', 'Latitude', 'Dilution']);
  pty.say(position(false) + ubx(4, 18, (payload) => payload.writeUInt16LE(125, 6)) + position(true));
  await panel.reaches(['Satellites 9.00 good', 'Latitude 0.00 bad', 'Dilution 1.25 good', 'Latitude -33.50 good']);
});

test('NMEA sentences lose their checksum on the way in and gain one on the way out, and a wrong one is counted', async () => {
  const { pty, panel } = await device('NMEA', []);
  pty.say('$GPTXT,1*53\r\n$GPTXT,2*53\r\n$GPTXT,3\r\n$GPTXT,1*52\r\n');
  panel.type('$PMTK220,1000\n');
  await panel.reaches(['line $GPTXT,1']);
  await eventually(() => expect(pty.heard).toBe('$PMTK220,1000*1F\r\n'));
  expect(panel.station.links()[0].drops.damaged).toBe(3);
});

test.each([
  ['stuffing = "slip"', 'C0 01 DB DC C0', 'C0 DB DD 02 C0'],
  ['stuffing = "cobs"', '03 01 C0 00', '03 DB 02 00'],
  ['gap_ms = 30', '01 C0', 'DB 02'],
])('with %s a frame is a line of hexadecimal in either direction', async (setting, received, sent) => {
  const edit = (station) => `${station.split('\n\n')[0]}\n[applications.Dust.frames]\n${setting}`;
  const { pty, panel, hears } = await device('PMS5003', [], { edit });
  panel.type('DB 02\n');
  await hears(sent);
  pty.say(wire(received));
  await panel.reaches(['line 01 C0']);
});
