import { expect, test } from 'vitest';
import { Pty, TcpServer } from '../links/far-ends.js';
import { ModbusServer } from '../links/modbus-server.js';
import { run } from '../links/running.js';
import { inProject } from '../support/command.js';
import { eventually } from '../support/eventually.js';

const program = inProject('assets/examples/bench/bench.eal');
const shows = (panel, text) => eventually(() => expect(panel.screenText().split('\n')).toContain(text));

test('the bench reads its three simulators', async () => {
  const panel = run({}, { program });
  await panel.logs('LOT-7731-B 24.059 V PASS\n');
  await shows(panel, '40');
  panel.key('+', undefined, { code: 'NumpadAdd' });
  await shows(panel, '45');
});

test('the same program and station file read a meter on TCP, a scanner on a pty and pymodbus', async () => {
  const devices = [new TcpServer(), new Pty(), new ModbusServer('rtu')];
  const [meter, scanner, chamber] = await Promise.all(devices.map((device) => device.plug()));
  meter.onLine = (line) => line === 'MEAS:VOLT:DC?' && meter.say('+2.51000000E+01\r\n');
  const links = Object.entries({ Meter: meter.target, Scanner: scanner.target, Chamber: chamber.target });
  const panel = run({}, { program, links });
  await shows(panel, '23.5');
  scanner.say('\x02A-1\x03\r');
  await panel.logs('A-1 25.100 V FAIL\n');
  await shows(panel, '24');
  panel.key('+', undefined, { code: 'NumpadAdd' });
  await shows(panel, '29');
});
