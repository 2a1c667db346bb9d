import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inProject } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { Units } from './modbus-units.js';
import { run } from './running.js';

const MANUAL = readFileSync(inProject('docs/reference/modbus.md'), 'utf8');
const firstBlock = (language) => new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'su').exec(MANUAL)[1];

const HEATER = 0;
const SETPOINT = 1;
/** The high words of the float32 numbers 180, 300 and NaN. */
const [WARM, HOT, BROKEN] = [0x4334, 0x4396, 0x7fc0];

async function oven() {
  const units = await Units.plug('rtu', { memory: { [HEATER]: 1, [SETPOINT]: 1800, 16: WARM } });
  const station = firstBlock('toml').replace('/dev/ttyUSB0', units.far.target);
  const panel = run({ 'panel.eal': firstBlock('esl'), 'panel.toml': station });
  const told = (tag) => panel.lines().filter((line) => line.startsWith(tag));
  const shows = (line) => eventually(() => expect(told(line.split(' ')[0]).at(-1)).toBe(line));
  await shows('Temperature 180.00 good');
  await shows('Setpoint 180.00 good');
  return { units, panel, told, shows };
}

test("the manual's oven switches its heater off when it is too hot", async () => {
  const { units, shows } = await oven();
  units.memory[16] = HOT;
  await shows('Temperature 300.00 good');
  await eventually(() => units.memory[HEATER] === 0);
});

test('a broken sensor makes its tag bad, and no other', async () => {
  const { units, told, shows } = await oven();
  units.memory[16] = BROKEN;
  await shows('Temperature 180.00 bad');
  await eventually(() => units.memory[HEATER] === 0);
  units.memory[16] = WARM;
  await shows('Temperature 180.00 good');
  expect(told('Setpoint')).toEqual(['Setpoint 180.00 good']);
});

test('a steady value stays good, and goes stale and then bad when the oven falls silent', async () => {
  const { units, told, shows } = await oven();
  await units.asked(24);
  expect(told('Temperature')).toHaveLength(1);
  units.quirk = () => 'silence';
  await shows('Setpoint 180.00 bad');
  units.quirk = () => undefined;
  await shows('Temperature 180.00 good');
  expect(told('Temperature').map((line) => line.split(' ')[2])).toEqual(['good', 'stale', 'bad', 'good']);
});

test('quick steps add to the pending value, and a refused write ends it', async () => {
  const { units, panel, told, shows } = await oven();
  const written = () => units.writes.filter(({ code }) => code === 6).map(({ count }) => count);
  panel.type('+\n+\n');
  await shows('Setpoint 190.00 good');

  units.quirk = ({ code }) => (code === 6 ? 3 : undefined);
  panel.type('+\n');
  await panel.logs('Modbus exception 3');
  await units.asked(2);
  units.quirk = () => undefined;
  expect(told('Setpoint').at(-1)).toBe('Setpoint 190.00 good');
  panel.type('+\n');
  await shows('Setpoint 195.00 good');
  expect(written()).toEqual([1850, 1900, 1950, 1950]);
});
