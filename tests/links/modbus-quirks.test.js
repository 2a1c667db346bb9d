import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { findReply } from '../../main/adapters/modbus/replies';
import { eventually } from '../support/eventually.js';
import { modbus, readings, Units, values, withCrc } from './modbus-units.js';
import { runEcho } from './running.js';

const FRAMINGS = ['rtu', 'tcp'];
const points = (entries) => `[applications.Device.modbus.points]\n${entries.join('\n')}`;
const row = (count, keys = 'holding') => Array.from({ length: count }, (_, at) => `P${at} = { ${keys} = ${at} }`);
const LEVEL = points(['Level = { holding = 0 }']);
const gaps = (requests) => requests.slice(1).map(({ time }, index) => time - requests[index].time);

describe.each(FRAMINGS)('a unit that is off, on %s', (framing) => {
  const LINE = points([
    'Live = { holding = 0 }',
    ...[10, 20, 30, 40].map((address) => `Dead${address} = { holding = ${address}, unit = 2 }`),
  ]);
  const unit2 = (answer) => (request) => (request.unit === 2 ? answer : undefined);

  test('has all its points in error after one miss, is probed ever less often, and is read again when it returns', async () => {
    const units = await Units.plug(framing, { quirk: unit2('silence'), memory: { 40: 7 } });
    const panel = await units.run(`timeout_ms = 150\n${LINE}`);
    const probes = () => units.requests.filter(({ unit }) => unit === 2);
    await panel.logs('error Dead40 no answer within 150 ms');
    expect(probes().length).toBeLessThanOrEqual(2);
    await eventually(() => probes().length >= 5);
    units.quirk = () => undefined;
    expect(gaps(probes()).map((gap, index) => gap > 150 * 2 ** index + 140)).toEqual([true, true, true, true]);
    const [, , , from, to] = probes().map((probe) => units.requests.indexOf(probe));
    expect(to - from).toBeGreaterThan(8);
    await panel.logs('got Dead40 7');
    expect(panel.lines()).not.toContain('down');
  });

  test('holds up no write to another unit with its own writes', async () => {
    const units = await Units.plug(framing, { quirk: unit2('silence') });
    const panel = await units.run(`timeout_ms = 400\n${LINE}`);
    await panel.logs('error Dead40');
    panel.type('Dead10 1\nDead20 1\nDead30 1\nLive 5\n');
    await panel.logs('got Live 5');
    expect(units.writes.findIndex(({ unit }) => unit === 1)).toBeLessThanOrEqual(1);
  });

  test('gets no write that has waited long', async () => {
    const units = await Units.plug(framing, { quirk: unit2('silence') });
    const panel = await units.run(`timeout_ms = 100\n${LINE}`);
    panel.type('Dead10 1\n'.repeat(20));
    await panel.logs('got error Dead10 it was not sent, as unit 2 is not answering');
    expect(units.writes.length).toBeLessThan(10);
  });

  test.each([10, 11])('is off although a gateway answers for it with exception %i', async (exception) => {
    const units = await Units.plug(framing);
    const panel = await units.run(`timeout_ms = 200\n${LEVEL}`);
    units.quirk = () => exception;
    await panel.logs('down\n');
    expect(panel.log()).toMatch(new RegExp(`unit 1 at .* is not answering \\(Modbus exception ${exception}: Gateway`));
  });
});

describe('polling', () => {
  test('goes on for the other points of a unit that ignores one address, even the first', async () => {
    const units = await Units.plug('rtu', { quirk: ({ address }) => (address === 0 ? 'silence' : undefined) });
    const panel = await units.run(`timeout_ms = 150\n${points(['Mute = { holding = 0 }', 'Level = { holding = 5 }'])}`);
    const asked = () => units.requests.filter(({ address }) => address === 0).length;
    await eventually(() => asked() >= 3);
    units.memory[5] = 9;
    await panel.logs('got Level 9');
    await eventually(() => asked() >= 5);
    expect(readings(panel).at(-1)).toBe('Level 9');
    expect(readings(panel).filter((line) => line.startsWith('error Level'))).toHaveLength(1);
  });

  test.each([6, 4, 2])('takes one request again after exception %i has passed', async (exception) => {
    const units = await Units.plug('tcp');
    const panel = await units.run(points(row(28)));
    const faults = [exception];
    units.quirk = () => faults.pop();
    await units.asked(12);
    expect(units.requests.slice(-4).map(({ count }) => count)).toEqual([28, 28, 28, 28]);
    if (exception === 6) expect(units.requests.filter(({ count }) => count !== 28)).toEqual([]);
    expect(readings(panel).at(-1)).toBe('P27 0');
  });

  test('reads around one bad address in a few requests', async () => {
    const quirk = ({ address, count }) => (address <= 13 && address + count > 13 ? 2 : undefined);
    const units = await Units.plug('tcp', { quirk });
    const panel = await units.run(points(row(28)));
    await units.asked(60);
    expect(values(panel)).toHaveLength(27);
    expect(readings(panel).filter((line) => line.startsWith('error'))).toEqual([
      expect.stringMatching(/P13 .*exception 2/),
    ]);
    expect(new Set(units.requests.map(({ address, count }) => `${address}+${count}`)).size).toBeLessThan(12);
  });

  test('keeps to longest_read', async () => {
    const units = await Units.plug('tcp');
    await units.run(`longest_read = 8\n${points(row(20))}`);
    await units.asked(3);
    expect(new Set(units.requests.map(({ count }) => count))).toEqual(new Set([8, 4]));
  });

  test('unpacks each of many coils', async () => {
    const panel = await (await Units.plug('rtu', { memory: { 7: 1, 8: 1, 19: 1 } })).run(points(row(20, 'coil')));
    await panel.logs('got P19');
    expect(values(panel).filter((line) => line.endsWith(' 1'))).toEqual(['P7 1', 'P8 1', 'P19 1']);
  });

  test.each(FRAMINGS)('on %s leaves pause_ms to a meter that is deaf after each reply', async (framing) => {
    const units = await Units.plug(framing);
    units.quirk = () => (gaps(units.requests).at(-1) < 40 ? 'silence' : undefined);
    const panel = await units.run(`pause_ms = 50\n${points(['A = { holding = 0 }', 'B = { holding = 5 }'])}`);
    await units.asked(6);
    expect(readings(panel)).toEqual(['A 0', 'B 0']);
  });

  test('allows for the time of 60 registers at 1200 baud', async () => {
    const units = await Units.plug('rtu', { memory: { 59: 4 } });
    units.transmit = (frame) => frame.forEach((byte, at) => setTimeout(() => units.say([byte]), (at * 11_000) / 1200));
    const panel = await runEcho(units.far, `baud = 1200\n${modbus(points(row(60)), 60_000)}`);
    await eventually(() => expect(readings(panel).at(-1)).toBe('P59 4'), 3000);
  });

  test('gets a turn among endless writes', async () => {
    const units = await Units.plug('tcp');
    units.transmit = (frame) => setTimeout(() => units.say(frame), 5);
    const panel = await units.run(LEVEL);
    panel.type('Level 1\n'.repeat(40));
    await eventually(() => units.writes.length === 40);
    const [from, to] = [0, 39].map((index) => units.requests.indexOf(units.writes[index]));
    expect(to - from).toBeGreaterThan(41);
    expect(to - from).toBeLessThan(55);
  });
});

describe('a reply', () => {
  test.each([
    ['a zero byte', [0]],
    ['noise that starts as a reply does', [0xff, 1, 3, 0xf0]],
    ["another unit's late reply", withCrc([2, 3, 2, 0, 9])],
  ])('is found after %s', async (_, noise) => {
    const units = await Units.plug('rtu', { memory: { 0: 235 } });
    units.transmit = (frame) => units.say([...noise, ...frame, 0]);
    const panel = await runEcho(units.far, modbus(LEVEL));
    await units.asked(4);
    expect(readings(panel)).toEqual(['Level 235']);
  });

  test('is not mistaken for a frame that its own data holds, however it is split', () => {
    const request = withCrc([1, 3, 0, 0, 0, 3]);
    const reply = withCrc([1, 3, 6, ...withCrc([1, 0x83, 2]), 0]);
    for (const length of reply.keys()) expect(findReply(reply.subarray(0, length), request, true)).toBeUndefined();
    expect(findReply(reply, request, true).frame).toEqual(reply);
  });

  describe.each(FRAMINGS)('on %s', (framing) => {
    test.each([
      ['too small a byte count', [3, 2, 0, 7]],
      ['an odd byte count', [3, 3, 0, 7, 0]],
      ['a byte count that is not its length', [3, 2, 0, 7, 0, 7]],
      ['too large a byte count', [3, 6, 0, 7, 0, 7, 0, 7]],
    ])('with %s is a bad reply, and the link stays up', async (_, reply) => {
      const units = await Units.plug(framing);
      const panel = await units.run(`timeout_ms = 150\n${points(['Total = { holding = 0, type = "uint32" }'])}`);
      units.quirk = () => reply;
      await units.asked(5);
      expect(readings(panel)).toEqual(['Total 0', 'error Total a bad reply, which does not fit its request']);
      expect(panel.lines()).not.toContain('down');
    });

    test.each([
      ['value', [6, 0, 0, 0, 4]],
      ['address', [6, 0, 1, 0, 5]],
    ])('that repeats another %s does not confirm a write', async (_, reply) => {
      const units = await Units.plug(framing, { quirk: ({ code }) => (code === 6 ? reply : undefined) });
      const panel = await units.run(LEVEL);
      panel.type('Level 5\n');
      await panel.logs('got error Level a bad reply');
    });
  });

  test('that holds NaN is an error of that point alone', async () => {
    const units = await Units.plug('tcp', { memory: { 0: 0x7fc0, 2: 3 } });
    const panel = await units.run(points(['Heat = { holding = 0, type = "float32" }', 'Level = { holding = 2 }']));
    await panel.logs('got Level');
    expect(readings(panel)).toEqual(['error Heat the device has no value for it (NaN)', 'Level 3']);
  });
});

describe('a write', () => {
  const OUTPUTS = points(['Level = { holding = 0, scale = 0.1 }', 'Pump = { coil = 1 }']);

  test('falls back to functions 16 and 15, and remembers', async () => {
    const units = await Units.plug('rtu', { quirk: ({ code }) => (code === 5 || code === 6 ? 1 : undefined) });
    const panel = await units.run(OUTPUTS);
    panel.type('Level 1\nLevel 2\nPump 0\nPump 1\n');
    await panel.logs('got Pump 1');
    expect(units.writes.map(({ code }) => code)).toEqual([6, 16, 16, 5, 15, 15]);
    expect(units.memory).toEqual({ 0: 20, 1: 1 });
    expect(panel.log()).not.toContain('error');
  });

  test('uses them at once with write_multiple', async () => {
    const units = await Units.plug('tcp');
    const panel = await units.run(`write_multiple = true\n${OUTPUTS}`);
    panel.type('Level 1\nPump 1\n');
    await panel.logs('got Pump 1');
    expect(units.writes.map(({ code }) => code)).toEqual([16, 15]);
  });

  test('is rounded to the nearest step, and its point is told again at once even if unchanged', async () => {
    const units = await Units.plug('tcp', { memory: { 0: 3 } });
    const panel = await units.run(OUTPUTS, { pollMs: 60_000 });
    await panel.logs('got Pump');
    panel.type('Level 0.29\n');
    await eventually(() => expect(readings(panel)).toEqual(['Level 0.3', 'Pump 0', 'Level 0.3']), 5000);
  });

  test("to a bit keeps the register's other bits as they are now, and not as they were polled", async () => {
    const units = await Units.plug('rtu');
    const panel = await units.run(points(['Fan = { holding = 0, bit = 2 }']), { pollMs: 60_000 });
    units.memory[0] = 0x8001;
    panel.type('Fan on\n');
    await panel.logs('got Fan 1');
    expect(units.memory[0]).toBe(0x8005);
  });

  test('to unit 0 is never broadcast, even if the station file could not know the port', async () => {
    const units = await Units.plug('rtu');
    const settings = modbus(`unit = 0\n${points(['Level = { holding = 0, poll_ms = 0 }'])}`);
    const panel = await runEcho({ target: 'tcp:127.0.0.1:1' }, settings, { links: [['Device', units.far.target]] });
    panel.type('Level 1\n');
    await panel.logs('sent 1');
    await delay(50);
    expect(panel.log()).toContain('unit 0 is a broadcast');
    expect(units.far.heard).toBe('');
  });
});
