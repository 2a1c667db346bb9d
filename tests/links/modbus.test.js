import crc16 from 'modbus-serial/utils/crc16';
import { describe, expect, test } from 'vitest';
import { readGroupsOf } from '../../main/adapters/modbus/points';
import { eventually } from '../support/eventually.js';
import { Pty, TcpServer } from './far-ends.js';
import { ModbusServer } from './modbus-server.js';
import { modbus, readings } from './modbus-units.js';
import { runEcho } from './running.js';

const POINTS = `
[applications.Device.modbus.points]
Level = { input = 0, scale = 0.1 }
Cold = { holding = 1, type = "int16", scale = 0.1 }
Total = { holding = 2, type = "uint32" }
Offset = { holding = 4, type = "int32", word_order = "low-first" }
Ratio = { holding = 6, type = "float32" }
Leak = { holding = 8, type = "float64" }
FlowBytes = { holding = 12 }
Pump = { coil = 0 }
Door = { discrete = 1 }
Other = { input = 0, unit = 2 }
Count = { holding = 13, type = "uint64" }
Swapped = { holding = 17, type = "float32", byte_order = "low-first", word_order = "low-first" }
Model = { holding = 19, type = "string", length = 8 }
Ready = { holding = 23, bit = 15 }
Mode = { holding = 23, bit = 4, bits = 3 }
Celsius = { address = 40025, scale = 0.1, offset = -273.15 }
`;

const FIRST_READINGS = [
  'Celsius -0.05',
  'Cold -12.5',
  'Count 9007199254740991',
  'Door 1',
  'FlowBytes 4371',
  'Leak 0.00000015',
  'Level 23.5',
  'Mode 5',
  'Model TC 400',
  'Offset -70000',
  'Other 470',
  'Pump 1',
  'Ratio 3.14',
  'Ready 1',
  'Swapped 16777215',
  'Total 4000000000',
];

describe.each([
  ['rtu', ''],
  ['tcp', ''],
  ['rtu-over-tcp', 'framing = "rtu"'],
])('against pymodbus, %s', (framing, setting) => {
  test('every type is read and written, only changes are told, and a restart is survived', async () => {
    const server = await new ModbusServer(framing).plug();
    const panel = await runEcho({ target: server.target }, modbus(setting + POINTS));
    await eventually(() => expect(readings(panel).sort()).toEqual(FIRST_READINGS));

    const writes = ['Celsius 20.05', 'Cold -3.7', 'Count 4294967296', 'Leak 2.25', 'Mode 2', 'Model Oven 2'];
    writes.push('Offset -123456', 'Pump 0', 'Ratio -0.1', 'Swapped 1.5', 'Total 65536');
    panel.type(`${writes.join('\n')}\n`);
    await eventually(() => expect(readings(panel).slice(FIRST_READINGS.length).sort()).toEqual(writes));

    await server.unplug();
    await panel.logs('down\n');
    panel.type('Total 1\n');
    await server.plug();
    // A request may go out before the device is ready for it.
    const values = () => readings(panel).filter((line) => !line.startsWith('error'));
    await eventually(() =>
      expect(
        values()
          .slice(FIRST_READINGS.length + writes.length)
          .sort(),
      ).toEqual(FIRST_READINGS),
    );
  });
});

test('a bad write, a bad address or a dead unit is named, and the other points go on', async () => {
  const server = await new ModbusServer('tcp').plug();
  const more = 'Last = { holding = 39 }\nBeyond = { holding = 40 }\nGone = { input = 0, unit = 9, poll_ms = 60000 }';
  const panel = await runEcho({ target: server.target }, modbus(`timeout_ms = 500${POINTS}${more}`));
  panel.type('Cold 4000\nCold warm\nLevel 1\nPump 2\nPmup 1\n');
  for (const line of [
    'Last 0',
    'error Beyond Modbus exception 2: Illegal data address',
    'error Gone no answer within 500 ms',
    'error Cold 4000 does not fit in its int16',
    'error Cold "warm" is not a number',
    'error Level it can only be read',
    'error Pump "2" is none of 1, true, on, 0, false, off',
    'error Pmup there is no such point; there are Level, Cold',
  ]) {
    await panel.logs(`got ${line}`);
  }
  expect(new Set(readings(panel).filter((line) => line.startsWith('Cold')))).toEqual(new Set(['Cold -12.5']));
  expect(panel.lines()).not.toContain('down');
});

test('a device that stops answering is down, and polling resumes by itself', async () => {
  const server = await new ModbusServer('rtu').plug();
  const panel = await runEcho(server, modbus('timeout_ms = 100\npoints = { Level = { input = 0 } }'));
  await panel.logs('got Level 235');
  server.python.kill('SIGSTOP');
  await panel.logs('down\n');
  expect(panel.log()).toMatch(/Modbus unit 1 at .*tty is not answering/);
  server.python.kill('SIGCONT');
  await eventually(() => expect(panel.lines().slice(-2)).toEqual(['up', 'got Level 235']));
});

/** Answers a request for one register with that register's address. */
const REPLIES = {
  rtu(request) {
    const frame = Buffer.from([1, 3, 2, request[2], request[3], 0, 0]);
    frame.writeUInt16LE(crc16(frame.subarray(0, 5)), 5);
    return frame;
  },
  tcp: (request) => Buffer.from([request[0], request[1], 0, 0, 0, 5, 1, 3, 2, request[8], request[9]]),
};

test.each([
  ['rtu', Pty],
  ['tcp', TcpServer],
])('over %s a late, split or damaged reply is never taken for another point’s', async (framing, FarEnd) => {
  const far = await new FarEnd().plug();
  let requests = 0;
  far.onBytes = (request) => {
    const reply = REPLIES[framing](request).toString('latin1');
    if (++requests === 3) setTimeout(() => far.say(reply), 400);
    else if (requests === 6 && framing === 'rtu') far.say(`${reply.slice(0, 4)}\x63${reply.slice(5)}`);
    else [...reply].forEach((byte) => setTimeout(() => far.say(byte)));
  };
  const panel = await runEcho(far, modbus('timeout_ms = 300\npoints = { A = { holding = 10 }, B = { holding = 20 } }'));
  await eventually(() => requests > 24);
  expect(readings(panel)).toContain('error A no answer within 300 ms');
  expect(new Set(readings(panel).filter((line) => !line.startsWith('error')))).toEqual(new Set(['A 10', 'B 20']));
});

test('only neighbours with the same period share a request, and a point that is only written is never read', () => {
  const point = (address, more) => ({ unit: 1, table: 'holding', count: 1, pollMs: 100, address, ...more });
  const points = [
    point(3),
    point(0),
    point(1, { count: 2 }),
    point(4, { pollMs: 900 }),
    point(6),
    point(7, { pollMs: 0 }),
  ];
  const requests = (longestRead, longestGap) =>
    readGroupsOf(points, { longestRead, longestGap }).map(({ address, count }) => `${address}+${count}`);
  expect(requests(60, 0)).toEqual(['0+4', '4+1', '6+1']);
  expect(requests(60, 2)).toEqual(['0+7', '4+1']);
  expect(requests(1, 0)).toEqual(['0+1', '1+2', '3+1', '4+1', '6+1']);
});
