import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { benchIn } from '../support/bench';
import { folderWith } from '../support/folders';

/** Reads `in.csv` into a table of a string and one other column, runs `then`, and gives the table's cells. */
function reading(content, { delimiter = 'csv', type = 'float', then = '', more = '', files } = {}) {
  const folder = folderWith({ 'in.csv': content, ...files });
  const bench = benchIn(
    folder,
    `primary dialog region Form size 320 240 at 0 0
    table T size 300 200 at 10 30 in Form column delimiter is ${delimiter} ${more}
        insert string column Name insert ${type} column Amount
    response to start
        read file "in.csv" into T
        send ioerror "\\n" to errorlog
        ${then}`,
  );
  const cells = bench.panel.byName.find('T').state.rows.map((row) => row.cells);
  const saved = (name = 'out.csv') => readFileSync(join(folder, name), 'utf8');
  return { cells, values: cells.map((row) => row[1]), notices: bench.notices, log: bench.takeLog(), saved, folder };
}

const SAVE = 'write destructive T to file "out.csv"';

describe("a table reads a spreadsheet's file", () => {
  test.each([
    ['csv', 'a,1.5E-05\nb,-2e3\nc, +.5 \nd,\u22124', [0.000015, -2000, 0.5, -4]],
    ['";"', 'a;12,5\nb;1,5E-05\nc;1.234,5\nd;1\u00A0234,5\ne;1,234', [12.5, 0.000015, 1234.5, 1234.5, 1.234]],
    ['csv', 'a,"12,5"\nb,"0,125"', [12.5, 0.125]],
    ['csv', 'a,"1,234.5"\nb,"1,234"\nc,"1,234,567"', [1234.5, 1234, 1234567]],
    ['tab', "a\t1'234.5\rb\t1.234\r", [1234.5, 1.234]],
    ['csv', 'sep=;\r\na;1,5\r\n', [1.5]],
    ['csv', 'a;12,5\nb;3\n', [12.5, 3]],
    ['tab', 'a,1.5\nb,2\n', [1.5, 2]],
    ['";"', '\uFEFF\uFEFFa\t1,5\r\n\x1a', [1.5]],
  ])('with the delimiter %s: %j', (delimiter, content, values) => {
    expect(reading(content, { delimiter })).toMatchObject({ values, notices: [], log: ['false'] });
  });

  test.each([';', '\t', '||'])('with quotes around the delimiter %j, and with a stray quote', (mark) => {
    const content = `"a${mark}""b""\r\nc"${mark}1\r\n5" pipe${mark}2\r\n`;
    expect(reading(content, { delimiter: JSON.stringify(mark) }).cells).toEqual([
      [`a${mark}"b"\r\nc`, 1],
      ['5" pipe', 2],
    ]);
  });

  test.each([
    ['float', '"1,234"', '"1,234" may mean 1234 or 1.234'],
    ['float', '12 g', '"12 g" is not a number'],
    ['float', '#DIV/0!', '"#DIV/0!" is not a number'],
    ['float', '1.2.3', '"1.2.3" is not a number'],
    ['integer', '1.000', '"1.000" may mean 1 or 1000'],
    ['integer', '2.5', '"2.5" is not a whole number'],
    ['integer', '3000000000', '"3000000000" is not a whole number'],
    ['boolean', 'WAHR', '"WAHR" is neither true nor false'],
  ])(
    'and names the line of a %s cell that holds %s, which has no value and is saved unchanged',
    (type, text, cause) => {
      const then = `${SAVE} send cell 2, 2 of T "\\n" to errorlog`;
      const { notices, log, saved } = reading(`"two\nlines",1\nb,${text}\nc,0\n`, { type, then });
      expect(notices).toEqual([
        expect.stringContaining(`in "in.csv", line 3, column 2: ${cause}`),
        expect.stringContaining('column 2 of row 2 of T has no value'),
      ]);
      expect(log[0]).toBe('true');
      expect(saved()).toContain(`\r\nb,${text}\r\nc,`);
    },
  );

  test('and does not take 1.234 for a fraction among decimal commas', () => {
    expect(reading('a;1.234\nb;2,5\n', { delimiter: '";"' }).notices).toEqual([expect.stringContaining('line 1')]);
  });

  test('without its blank lines, and in the order that its heading gives', () => {
    expect(reading('AMOUNT, name\n\n1,a\n  \n,\n').cells).toEqual([
      [' name', 'AMOUNT'],
      ['a', 1],
      [null, null],
    ]);
  });

  test('with a heading, which only draws a warning', () => {
    const { cells, notices, log } = reading('Name,Amount\na,1\n');
    expect([cells[0], log]).toEqual([['Name', 'Amount'], ['false']]);
    expect(notices).toEqual([expect.stringContaining('this heading is a row of T')]);
  });

  test.each([
    ['a,1\n"torn, te\r\nb,2\n', 'line 2: a quote is opened and not closed'],
    ['a,1\n"torn, te\r\n"b, c",2\n', 'line 2: a quote is opened and not closed'],
    ['Salt;12,5\n', 'line 1: the columns may be parted by "," or by ";"'],
  ])('but none of %j', (content, cause) => {
    expect(reading(content)).toMatchObject({ cells: [], notices: [expect.stringContaining(cause)], log: ['true'] });
  });

  test('but none of one with too many rows, of which it reads no more than fit', () => {
    const more = Array.from({ length: 254 }, () => 'insert string column').join(' ');
    // The open quote would be reported, if the reading came so far.
    const { cells, notices } = reading(`${'a,1\n'.repeat(8000)}"`, { more });
    expect([cells, notices]).toEqual([[], ['a table may have at most 2000000 cells']]);
  });
});

describe('a table that is written', () => {
  test('keeps every digit, and leaves an empty cell empty', () => {
    const content = 'a,0.004\r\nb,-1.50\r\nc,1.5e-9\r\nd,\r\ne,inf\r\n';
    expect(reading(content, { then: SAVE }).saved()).toBe(content);
  });

  test.each(['=1+1', '+1', '-A1', '@SUM(A1)', ' =1', '007', '4006381333931', '12E3'])(
    'marks %j as text, and a negative number not',
    (text) => expect(reading(`${text},-1\n`, { then: SAVE }).saved()).toBe(`'${text},-1.00\r\n`),
  );

  test.each([
    ['csv', ''],
    ['tab', ''],
    ['";"', ''],
    ['"||"', 'row delimiter is "~"'],
  ])('reads back the same with the delimiter %s %s', (delimiter, more) => {
    const folder = folderWith();
    const bench = benchIn(
      folder,
      `primary dialog region Form size 320 240 at 0 0
      table T size 300 200 at 10 30 in Form column delimiter is ${delimiter} ${more}
          insert string column Name insert float column Amount
      response to line from keyboard ${SAVE} clear T read file "out.csv" into T`,
    );
    const rows = () => bench.panel.byName.find('T').state.rows;
    const text = fc.string({ unit: fc.constantFrom(...`a01é,;|~\t\r\n"'=-E. \x1a`), minLength: 1, maxLength: 6 });
    const number = fc.oneof(fc.double({ noNaN: true }), fc.constantFrom(1.234, 0.004)).map((value) => value + 0);
    const property = fc.property(fc.array(fc.tuple(text, number), { maxLength: 4 }), (cells) => {
      rows().splice(0, Infinity, ...cells.map((each) => ({ cells: [...each] })));
      bench.receive('keyboard', '\n');
      expect([rows().map((row) => row.cells), bench.notices]).toEqual([cells, []]);
    });
    fc.assert(property, { numRuns: 150, seed: 14 });
  });

  test('ends an unfinished row with its own row delimiter before it appends', () => {
    const options = { more: 'row delimiter is "~"', then: 'write append T to file "out.csv"' };
    expect(reading('b,2~', { ...options, files: { 'out.csv': 'a,1' } }).saved()).toBe('a,1~b,2.00~');
  });
});

test('text that is copied to a row is read as a cell of a file is, but may have a unit', () => {
  const copies = ['a;1.5E-05', 'b;12,5 kg', 'c;1,234'].map((text, index) => `copy "${text}" to row ${index + 1} of T`);
  const { values, notices } = reading(';\n;\n;\n', { delimiter: '";"', then: copies.join('\n') });
  expect([values, notices]).toEqual([[0.000015, 12.5, '1,234'], [expect.stringContaining('may mean 1234 or 1.234')]]);
});
