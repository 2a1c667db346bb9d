/** The `modbus` table of a device. docs/reference/modbus.md describes every key. */
import * as z from 'zod';
import { isBit, NO_BROADCAST, type Point, registersOf, type Span } from '../../adapters/modbus/points';
import { POINT_TYPES } from '../../adapters/point-format';
import { countGiven, expecting, flag, milliseconds, oneOf, table, wholeNumber } from './fields';
import { checkFormat, formatFields, namedPoints, order } from './point-fields';
import { parseTarget } from './targets';

type Place = Pick<Span, 'table' | 'address'>;

const TABLES = ['coil', 'discrete', 'input', 'holding'] as const;
const FORMAT_KEYS = ['type', 'byteOrder', 'wordOrder', 'length', 'bit', 'bits', 'scale', 'offset', 'invalid'] as const;
const ADDRESSES = 65_536;
/** The first digit of a number such as 40001. A coil's is 0, so its number could not be told from an address. */
const TABLE_DIGITS: Readonly<Record<string, Span['table']>> = { 1: 'discrete', 3: 'input', 4: 'holding' };

/** Many manuals count from 1, after a digit for the table: 40001 and 400001 are both the first holding register. */
function placeNumbered(number: unknown): Place | undefined {
  const [, digit = '', count] = (typeof number === 'number' && /^(\d)(\d{4,5})$/.exec(String(number))) || [];
  const table = TABLE_DIGITS[digit];
  const address = Number(count) - 1;
  return table && address >= 0 && address < ADDRESSES ? { table, address } : undefined;
}

const unit = wholeNumber(0, 255);
const address = wholeNumber(0, ADDRESSES - 1).optional();
const NUMBERED =
  'a number such as 10001, 30001, 40001 or 400001; for one that counts from 0, use coil, discrete, input or holding';

const pointKeys = table({
  coil: address,
  discrete: address,
  input: address,
  holding: address,
  address: z.custom<number>(placeNumbered, expecting(NUMBERED)).optional(),
  ...formatFields(POINT_TYPES.filter((type) => !/int(8|24)/.test(type))),
  poll_ms: milliseconds().optional(),
  unit: unit.optional(),
});

function placeOf(given: z.output<typeof pointKeys>): Omit<Span, 'unit'> {
  const table = TABLES.find((each) => given[each] !== undefined) ?? 'holding';
  const place = placeNumbered(given.address) ?? { table, address: given[table] ?? 0 };
  return { ...place, count: isBit(place) ? 1 : registersOf({ type: given.type ?? 'uint16', length: given.length }) };
}

const point = pointKeys
  .refine(
    (given) => countGiven(given, [...TABLES, 'address']) === 1,
    'needs exactly one of coil, discrete, input, holding and address',
  )
  .refine(
    (given) => !isBit(placeOf(given)) || countGiven(given, FORMAT_KEYS) === 0,
    'is a single bit, so it takes no type, order, scale or other key of a register',
  )
  .refine((given) => placeOf(given).address + placeOf(given).count <= ADDRESSES, 'runs past the last register, 65535')
  .refine(({ length = 0 }) => length % 2 === 0, 'needs an even length, as each register holds two characters')
  .superRefine(checkFormat('uint16'));

export const modbus = table({
  framing: oneOf('rtu', 'tcp').optional(),
  unit: unit.default(1),
  byte_order: order.default('high-first'),
  word_order: order.default('high-first'),
  poll_ms: milliseconds().default(500),
  timeout_ms: milliseconds(10).default(1000),
  pause_ms: wholeNumber(0, 10_000).default(0),
  // This keeps a reply short enough for small devices.
  longest_read: wholeNumber(1, 125).default(60),
  longest_gap: wholeNumber(0, 123).default(0),
  write_multiple: flag.default(false),
  points: namedPoints(point).refine(
    (points) => Object.keys(points).length > 0,
    'must name at least one coil or register',
  ),
});

export type ModbusTable = z.output<typeof modbus>;

export function pointsOf(device: ModbusTable): Point[] {
  return Object.entries(device.points).map(([name, given]) => {
    const { unit = device.unit, pollMs = device.pollMs, type = 'uint16', length, bit, bits, scale, offset } = given;
    const { byteOrder = device.byteOrder, wordOrder = device.wordOrder, invalid } = given;
    const format = { type, byteOrder, wordOrder, length, bit, bits, scale, offset, invalid };
    return { name, unit, pollMs, ...placeOf(given), ...format };
  });
}

/** For a device's `superRefine`. A device whose port is chosen later is judged when its link is opened. */
export function checkUnits(
  { modbus: device, link, usb }: { readonly modbus?: ModbusTable; readonly link?: string; readonly usb?: unknown },
  context: z.RefinementCtx,
): void {
  const isSerial = usb !== undefined || (link !== undefined && parseTarget(link, '.')?.kind === 'serial');
  const isRtu = device?.framing === undefined ? isSerial : device.framing === 'rtu';
  if (device && isRtu && pointsOf(device).some((each) => each.unit === 0)) {
    context.addIssue(`needs another Modbus unit: ${NO_BROADCAST}`);
  }
}
