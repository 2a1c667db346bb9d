/** The `modbus` table of a device. docs/modbus.md describes every key. */
import type * as z from 'zod';
import type { Point } from '../../adapters/modbus/points';
import { POINT_TYPES } from '../../adapters/point-format';
import { countGiven, milliseconds, oneOf, table, wholeNumber } from './fields';
import { checkFormat, formatFields, namedPoints, order } from './point-fields';

const unit = wholeNumber(0, 255);
const address = wholeNumber(0, 65535).optional();

const point = table({
  coil: address,
  discrete: address,
  input: address,
  holding: address,
  ...formatFields(POINT_TYPES.filter((type) => !/int(8|24)/.test(type))),
  poll_ms: milliseconds().optional(),
  unit: unit.optional(),
})
  .refine(
    (given) => countGiven(given, ['coil', 'discrete', 'input', 'holding']) === 1,
    'needs exactly one of coil, discrete, input and holding',
  )
  .refine(
    (given) => countGiven(given, ['coil', 'discrete']) === 0 || countGiven(given, ['type', 'wordOrder', 'scale']) === 0,
    'is a single bit, so it takes no type, word_order or scale',
  )
  .superRefine(checkFormat('uint16'));

export const modbus = table({
  framing: oneOf('rtu', 'tcp').optional(),
  unit: unit.default(1),
  byte_order: order.default('high-first'),
  word_order: order.default('high-first'),
  poll_ms: milliseconds().default(500),
  timeout_ms: milliseconds(10).default(1000),
  points: namedPoints(point).refine(
    (points) => Object.keys(points).length > 0,
    'must name at least one coil or register',
  ),
});

export type ModbusTable = z.output<typeof modbus>;

export function pointsOf(device: ModbusTable): Point[] {
  return Object.entries(device.points).map(([name, given]) => {
    const table = (['coil', 'discrete', 'input'] as const).find((each) => given[each] !== undefined) ?? 'holding';
    const { unit = device.unit, pollMs = device.pollMs, type = 'uint16' } = given;
    const { byteOrder = device.byteOrder, wordOrder = device.wordOrder } = given;
    return { ...given, name, unit, table, address: given[table]!, type, byteOrder, wordOrder, pollMs };
  });
}
