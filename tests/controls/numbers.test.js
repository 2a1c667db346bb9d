import { describe, expect, test } from 'vitest';
import { bench } from '../support/bench';

function form(control, shown = 'text of X') {
  return bench(`primary region Main size 640 480 at 0 0
    dialog region Form size 250 240 at 0 0 in Main
    ${control.replace('@', 'X size 200 40 at 10 180 in Form')}
    default push button Apply size 60 20 at 10 10 in Form
    key Outside at 560 20 solid box 60 60
    response to start activate X
    response to Apply send ${shown} "\\n" to errorlog
    response to Outside send ${shown} "\\n" to errorlog`);
}
const WHOLE = 'entry field @ validation is numberonly';
const FLOAT = 'entry field @ validation is floatonly';
const SPIN = 'spin button @ range is -999 999';
const onPad = (keys) => ['on-screen-keys on', 'touch 220 400', ...[...keys, 'Done'].map((key) => `strike "${key}"`)];

describe.each([
  [WHOLE, '1,5', 'Enter a whole number.'],
  [WHOLE, '1e3', 'Enter a whole number.'],
  [WHOLE, '1 5', 'Enter a whole number.'],
  [WHOLE, '5-', 'Enter a whole number.'],
  [WHOLE, '−5', 'Enter a whole number.'],
  [FLOAT, '1.2.5', 'Enter a number.'],
  [FLOAT, '1.5E-3', 'Enter a number.'],
  ['entry field @ text size 3 validation is numberonly', '1234', 'Enter at most 3 characters.'],
  ['entry field @ text size 2 validation is range 0 500', '123', 'Enter at most 2 characters.'],
  ['entry field @ validation is mask "DD.D"', '1.5', 'Enter it as 00.0.'],
  ['entry field @ validation is mask "DDD"', '-15', 'Enter it as 000.'],
  ['entry field @ validation is mmddyy', '1/1/2024', 'Enter it as MM/DD/YY.'],
  [SPIN, '1.5', 'Enter a whole number.'],
  [SPIN, '1-5', 'Enter a whole number.'],
])('"%s" given %s', (control, text, complaint) => {
  test.each([
    ['typing', [`type "${text}"`]],
    ['the step enter', [`enter X "${text}"`]],
    ['the pad', onPad(text).slice(0, -1)],
  ])('refuses it from %s, says why, and sends nothing', (_, steps) => {
    const panel = form(control).steps(...steps);
    expect(panel.seen.texts()).toContain(complaint);
    expect(panel.steps('select Apply').takeLog()).toEqual([]);
  });
});

test.each([
  [WHOLE, ' +15 ', '15'],
  [WHOLE, '1,\\b5', '15'],
  [FLOAT, '1,5', '1.5'],
  ['entry field @ validation is mask "DD.D"', '12,5', '12.5'],
  ['entry field @ validation is mask "DD.D"', '1x\\b25', '12.5'],
  ['entry field @ validation is ddmmyyyy "."', '01/02/2024', '01.02.2024'],
  [SPIN, '+15', '15'],
])('"%s" takes "%s" as %s', (control, text, wanted) => {
  const panel = form(control).steps(`type "${text}"`);
  expect(panel.seen.texts().filter((shown) => /Enter|fit/.test(shown))).toEqual([]);
  expect(panel.steps('press enter').takeLog()).toEqual([wanted]);
});

test('a key outside the dialog reads what was typed, and no other number', () => {
  expect(form(WHOLE).steps('type "1e3"', 'select Outside').takeLog()).toEqual(['1e3']);
});

test.each([
  ['1.5', 'Outside'],
  ['\\b', 'Apply'],
])('a spin button that is left with "%s" in it keeps its value', (text, key) => {
  expect(form(SPIN).steps('type "40\\n"', `type "${text}"`, `select ${key}`).takeLog()).toEqual(['40', '40']);
});

test("a recording's asterisks do not stop a replay at a numeric password", () => {
  expect(form(`password ${WHOLE}`).steps('type "****\\n"').takeLog()).toEqual(['']);
});

test('a character that is dropped from a text is told of', () => {
  expect(form('entry field @ text size 2').steps('type "abc"').seen.texts()).toContain('That character does not fit.');
});

test.each([
  ['1,5', 'Enter a whole number.'],
  ['1234', 'Enter at most 3 characters.'],
])('a cell refuses %s and says so', (text, complaint) => {
  const panel = form('table @ insert integer column Count text size 3 insert row values 9', 'cell Count, 1 of X');
  expect(panel.steps(`type "${text}\\n"`).seen.texts()).toContain(`${complaint} The cell keeps its value.`);
  expect(panel.steps('select Apply').takeLog()).toEqual(['9']);
});

describe('a number is replaced', () => {
  test.each([`${FLOAT} text "23.0"`, 'entry field @ text "23.0"', 'dropdown combination box @ text "23"', SPIN])(
    'in "%s", however often it is touched',
    (control) => {
      const panel = form(control).steps('on-screen-keys on', 'touch 220 430', 'touch 220 430');
      expect(panel.steps('strike "5"', 'strike "0"', 'strike "Done"', 'select Apply').takeLog()).toEqual(['50']);
    },
  );

  test('when Enter opens the pad a second time', () => {
    const keyed = (digit) => ['press enter', `strike "${digit}"`, 'strike "Done"'];
    const panel = form(WHOLE).steps('on-screen-keys on', 'press up', ...keyed(4), ...keyed(5));
    expect(panel.steps('select Apply').takeLog()).toEqual(['5']);
  });
});
