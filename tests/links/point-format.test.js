import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { decodePoint, encodePoint } from '../../main/adapters/point-format';
import { pointsOf } from '../../main/project/settings/modbus';
import { readStationFile } from '../../main/project/settings/station-file';
import { textOfValue } from '../../main/tags/readings';
import { folderWith } from '../support/folders.js';

const LOW = 'low-first';
const decode = (format, hex) => decodePoint('P', format, Buffer.from(hex, 'hex'));

describe('a point', () => {
  test.each([
    [{ type: 'int8' }, '80', '-128'],
    [{ type: 'uint16', byteOrder: LOW }, '3412', '4660'],
    [{ type: 'int24', byteOrder: LOW }, 'feffff', '-2'],
    [{ type: 'float32' }, '4048f5c3', '3.14'],
    [{ type: 'float32', wordOrder: LOW }, 'f5c34048', '3.14'],
    [{ type: 'float32', byteOrder: LOW }, '4840c3f5', '3.14'],
    [{ type: 'float32', byteOrder: LOW, wordOrder: LOW }, 'c3f54840', '3.14'],
    [{ type: 'float32' }, '4b7fffff', '16777215'],
    [{ type: 'float32' }, '3f800001', '1.0000001'],
    [{ type: 'float32' }, '7f7fffff', '340282350000000000000000000000000000000'],
    [{ type: 'float64' }, '3fd3333333333334', '0.30000000000000004'],
    [{ type: 'float64' }, 'be8421f5f40d8376', '-0.00000015'],
    [{ type: 'uint64' }, '001fffffffffffff', '9007199254740991'],
    [{ type: 'int64', wordOrder: LOW }, 'fffeffffffffffff', '-2'],
    [{ type: 'int16', scale: 0.1 }, '0003', '0.3'],
    [{ type: 'uint16', scale: 0.1, offset: -273.15 }, '0aab', '-0.05'],
    [{ type: 'uint16', bit: 15 }, '8000', '1'],
    [{ type: 'int32', bit: 14, bits: 4 }, '00038000', '-2'],
    [{ type: 'string', length: 6 }, '436166e90000', 'Café'],
    [{ type: 'string', length: 4, byteOrder: LOW, wordOrder: LOW }, '42410043', 'ABC'],
  ])('of %j reads %s as %s, and writes it back', (format, hex, text) => {
    expect(textOfValue(decode(format, hex).value)).toBe(text);
    expect(encodePoint(format, text).toString('hex')).toBe(hex);
  });

  test.each([
    [{ type: 'float32' }, '7fc00000', 'NaN'],
    [{ type: 'float64' }, 'fff0000000000000', 'infinite'],
    [{ type: 'float64', scale: 10 }, '7fefffffffffffff', 'too large'],
    [{ type: 'uint64' }, '0020000000000001', '9007199254740993 has too many digits'],
    [{ type: 'uint64', scale: 0.1 }, '001fffffffffffff', 'too many digits'],
    [{ type: 'int16', scale: 0.1, invalid: [-32768] }, '8000', 'no value for it (-32768)'],
    [{ type: 'string', length: 4 }, '410a4220', 'control character'],
    [{ type: 'uint32' }, '0001', 'too few bytes'],
  ])('of %j has no value for %s', (format, hex, cause) => {
    expect(decode(format, hex)).toEqual({ kind: 'error', point: 'P', cause: expect.stringContaining(cause) });
  });

  test.each([
    ['0.29', 3],
    ['0.15', 2],
    ['0.14', 1],
    ['-0.25', -3],
    ['-0.04', 0],
  ])('in steps of 0.1 writes %s as %i', (text, steps) => {
    expect(encodePoint({ type: 'int16', scale: 0.1 }, text).readInt16BE()).toBe(steps);
  });

  test.each([
    [{ type: 'uint16' }, '65535.5', 'does not fit in its uint16'],
    [{ type: 'uint16' }, '-1', 'does not fit'],
    [{ type: 'uint16' }, '', 'not a number'],
    [{ type: 'int16' }, '1e999', 'does not fit'],
    [{ type: 'float32' }, '1e39', 'does not fit'],
    [{ type: 'float32' }, 'nan', 'not a number'],
    [{ type: 'uint64' }, '9007199254740993', 'too many digits'],
    [{ type: 'uint16', bit: 0, bits: 3 }, '8', 'does not fit in its 3 bits'],
    [{ type: 'string', length: 2 }, 'abc', 'longer than its 2'],
    [{ type: 'string', length: 2 }, 'Ω', 'cannot hold "Ω"'],
  ])('of %j refuses to write "%s"', (format, text, cause) => {
    expect(() => encodePoint(format, text)).toThrow(cause);
  });

  test('gives back any float32 that is written to within half of its step', () => {
    for (let asked = 1e-9; asked < 1e20; asked *= 1.0137) {
      const { value, step } = decodePoint('P', { type: 'float32' }, encodePoint({ type: 'float32' }, String(asked)));
      expect(Math.abs(value - asked)).toBeLessThanOrEqual(step / 2);
    }
  });
});

describe('the station file', () => {
  function pointsIn(point, device = '') {
    const text = `[applications.A]\n${device}\nmodbus.points.P = { ${point} }`;
    return pointsOf(readStationFile(join(folderWith({ 'a.toml': text }), 'a.toml')).applications.A.modbus);
  }

  test.each([
    [10001, 'discrete', 0],
    [30017, 'input', 16],
    [40001, 'holding', 0],
    [465536, 'holding', 65535],
  ])('takes address = %i as %s %i', (number, table, address) => {
    expect(pointsIn(`address = ${number}`)).toMatchObject([{ table, address }]);
  });

  test.each([
    ['address = 17', 'a number such as 10001'],
    ['address = 40000', 'a number such as 10001'],
    ['address = 465537', 'a number such as 10001'],
    ['holding = 65535, type = "float64"', 'runs past the last register'],
    ['address = 10001, offset = 1', 'is a single bit'],
    ['holding = 0, bit = 16', 'beyond the 16 of its uint16'],
    ['holding = 0, bits = 2', 'needs bit'],
    ['holding = 0, bit = 1, scale = 2', 'is not a number'],
    ['holding = 0, type = "float32", bit = 1', 'takes no bit'],
    ['holding = 0, type = "string"', 'needs a length'],
    ['holding = 0, type = "string", length = 3', 'needs an even length'],
    ['holding = 0, length = 2', 'takes no length'],
  ])('refuses %s', (point, message) => {
    expect(() => pointsIn(point)).toThrow(message);
  });

  test('refuses unit 0 on RTU, and takes it on TCP', () => {
    const point = 'holding = 0, unit = 0';
    expect(() => pointsIn(point, 'link = "/dev/ttyS0"')).toThrow('unit 0 is a broadcast');
    expect(() => pointsIn(point, 'link = "tcp:192.0.2.1:502"\nmodbus.framing = "rtu"')).toThrow('broadcast');
    expect(pointsIn(point, 'link = "tcp:192.0.2.1:502"')).toMatchObject([{ unit: 0 }]);
  });
});
