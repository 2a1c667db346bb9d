import { describe, expect, test } from 'vitest';
import { bench } from '../support/bench.js';

/** Gives the value that `clauses` leave in `F`, and the warnings, after the line has come twice. */
function extracted(clauses, line) {
  const panel = bench(`application Meter float F
    response to line from Meter  extract from input ${clauses}  send F "\\n" to errorlog`);
  panel.receive('Meter', `${line}\r\n`.repeat(2));
  return [panel.takeLog()[0], ...panel.notices];
}

describe('extract keeps its classic results', () => {
  test.each([
    ['take float F', '+1.2345E+01', '1.23', /exponent.*ParseNumber/],
    ['take number F', '5e3', '5.00', /exponent.*ParseNumber/],
    ['skip word take word F', 'V +1.2345E+01', '1.23', /exponent.*ParseNumber/],
    ['take float F', '-  1.250', '1.25', /minus sign.*ParseNumber/],
    ['take word F', '-  1.250', '0.00', /minus sign.*ParseNumber/],
    ['skip word take float F', 'W\0 7.5', '0.00', /zero byte.*Field/],
  ])('and "%s" on %j warns once', (clauses, line, value, warning) => {
    expect(extracted(clauses, line)).toEqual([value, expect.stringMatching(warning)]);
  });

  test.each([
    ['take float F', 'T=-1.25 EUR', '-1.25'],
    ['skip by "-" take float F', 'A - 1.25', '1.25'],
    ['take float F', '1.25 g\0junk', '1.25'],
    ['take float F', '1.25\0\0', '1.25'],
  ])('and "%s" on %j is silent', (clauses, line, value) => {
    expect(extracted(clauses, line)).toEqual([value]);
  });
});
