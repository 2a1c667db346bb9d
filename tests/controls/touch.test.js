import { describe, expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../main/runtime/host';
import { bench } from '../support/bench';

// A dialog unit is two of the grid's.
const FORM = 'application Dev integer N\nprimary dialog region Form size 320 240 at 0 0\n';
const WITH_KEYS = { ...DEFAULT_SETTINGS, onScreenKeys: true };
const SAY = (what) => `send ${what} "\\n" to errorlog`;

describe.each([
  ['list box', '', 'insert "Line " N', 'Line 3'],
  ['table', 'insert integer column Count', 'insert row values (N * 1000)', '3000'],
])('a %s of 100,000 rows', (kind, columns, insertion, third) => {
  const open = () =>
    bench(`${FORM}${kind} Rows size 100 60 at 10 100 in Form ${columns}
      response to start for N = 1 to 100000 loop add to Rows ${insertion} end loop
      response to Rows ${SAY('"selected"')}
      response to line from Dev ${SAY('window yposition of Rows')} add to Rows ${insertion}`);

  test('is dragged without a selection, and sends only the rows in view', () => {
    const panel = open();
    expect(panel.seen.texts().length).toBeLessThan(15);
    panel.drag([100, 220], [100, 270]).receive('Dev', '\n');
    expect(panel.takeLog()).toEqual(['3']);
    expect(panel.draw().layers.flatMap(({ shapes }) => shapes).length).toBeLessThan(40);
    expect(panel.seen.texts()).toContain(third);
  });

  test('is selected by a tap, but not by a touch that is cancelled', () => {
    const panel = open().finger('down', 100, 250).finger('cancel');
    expect(panel.takeLog()).toEqual([]);
    expect(panel.finger('down', 100, 250).finger('up', 100, 250).takeLog()).toEqual(['selected']);
  });
});

describe('a slider', () => {
  const open = () =>
    bench(`${FORM}horizontal slider Flow size 114 14 at 0 0 in Form
    response to Flow ${SAY('text of Flow')}  response to line from Dev ${SAY('"at " text of Flow')}`);

  test('responds once, at the end of a drag', () => {
    const panel = open().finger('down', 14, 14).finger('move', 64, 14).finger('move', 114, 99);
    expect(panel.takeLog()).toEqual([]);
    expect(panel.finger('up', 114, 99).takeLog()).toEqual(['50']);
  });

  test('goes back if the touch is cancelled', () => {
    const panel = open().finger('down', 114, 14).finger('cancel');
    panel.receive('Dev', '\n');
    expect(panel.takeLog()).toEqual(['at 0']);
  });

  test('takes one step at a right click', () => {
    expect(open().finger('down', 200, 14, { device: 'mouse', secondary: true }).takeLog()).toEqual(['1']);
  });
});

test('a spin button repeats while its arrow is held', () => {
  const panel = bench(
    `${FORM}spin button Count size 60 20 at 0 0 in Form range is 0 99  response to Count ${SAY('text of Count')}`,
  );
  panel.finger('down', 110, 20).steps('wait 500ms').finger('up', 110, 20).steps('wait 1s');
  expect(panel.takeLog()).toEqual(['1', '2', '3']);
});

test("a table's column is resized by dragging the edge of its heading", () => {
  const panel =
    bench(`${FORM}table Stock size 200 100 at 0 0 in Form row headings hide insert string column Part width is 50
    response to Stock on column resize ${SAY('xdelta " " width of column Part of Stock')}`);
  expect(panel.drag([102, 185], [142, 185]).takeLog()).toEqual(['20 70']);
});

describe('a button that is held to run', () => {
  const open = () =>
    bench(`${FORM}push button Jog size 40 20 at 0 0 in Form  push button Other size 40 20 at 100 0 in Form
      invisible dialog box Alarm size 50 50 at 100 100
      response to Jog on button1 down ${SAY('"run"')} on button1 up ${SAY('"halt"')}
      response to Other ${SAY('"other"')}
      response to line "hide" from Dev make Jog invisible
      response to line "disable" from Dev disable Form
      response to line "lock" from Dev make Alarm visible`).finger('down', 40, 20);

  test.each([
    ['the finger slides off', (panel) => panel.finger('move', 200, 200)],
    ['the touch is cancelled', (panel) => panel.finger('cancel')],
    ['the window loses the focus', (panel) => panel.input({ kind: 'blur' })],
    ...['hide', 'disable', 'lock'].map((what) => [
      `the program says ${what}`,
      (panel) => panel.receive('Dev', `${what}\n`),
    ]),
  ])('stops once when %s', (_, end) => {
    const panel = open();
    end(panel);
    expect(panel.takeLog()).toEqual(['run', 'halt']);
    expect(panel.finger('up', 40, 20).takeLog()).toEqual([]);
  });

  test('is disturbed by neither a second finger nor a key', () => {
    const panel = open()
      .finger('down', 240, 20, { id: 1 })
      .finger('up', 240, 20, { id: 1 })
      .steps('press tab', 'press enter');
    expect(panel.takeLog()).toEqual(['run']);
    expect(panel.finger('up', 40, 20).takeLog()).toEqual(['halt']);
  });

  test('is not pressed by a palm', () => {
    const panel = open().finger('up', 40, 20);
    panel.takeLog();
    expect(panel.finger('down', 40, 20, { contact: 200 }).finger('up', 40, 20).takeLog()).toEqual([]);
  });
});

test('what is being typed survives updates, and a box that comes and goes', () => {
  const panel = bench(
    `${FORM}entry field Lot size 100 14 at 10 200 in Form  static text Clock size 50 14 at 200 200 in Form
    invisible dialog box Alarm size 50 50 at 100 100  push button Seen size 40 20 at 0 0 in Alarm
    response to interval 100 milliseconds copy (N + 1) to N change Clock text to N
    response to line from Dev make Alarm visible
    response to Seen make Alarm invisible
    response to Lot ${SAY('text of Lot')}`,
    WITH_KEYS,
  );
  panel.steps('select Lot', 'strike "a"', 'wait 1s', 'strike "c"', 'strike "Left"', 'receive Dev "\\n"', 'select Seen');
  expect(panel.steps('type "b"', 'press enter').takeLog()).toEqual(['abc']);
});

test('an edit in a table, and an open list, follow what the program inserts', () => {
  const panel = bench(`${FORM}table Stock size 200 100 at 0 0 in Form insert string column Part insert row values "old"
    dropdown list Crew size 60 60 at 0 150 in Form insert "Red"
    response to line from Dev add to Stock insert row at beginning values "new"  add to Crew insert "Blue"
    response to Stock on validation ${SAY('textual row 1 of Stock " " textual row 2 of Stock')}`);
  expect(panel.steps('type "ty"', 'receive Dev "\\n"', 'type "ped\\n"').takeLog()).toEqual(['new typed']);
  panel.steps('select Crew').draw();
  expect(panel.steps('receive Dev "\\n"').seen.texts().slice(-3)).toEqual(['Red', 'Blue', 'Blue']);
});

describe.each([
  ['letters', '', 'q'],
  ['a number pad', 'validation is numberonly', 'Clear'],
])('on-screen keys with %s', (_, clause, sign) => {
  test.each([0, 50, 110, 170, 226])('do not cover a field at height %i, and stay on the screen', (y) => {
    const panel = bench(`${FORM}entry field Lot size 60 14 at 255 ${y} in Form ${clause}`, WITH_KEYS);
    const before = panel.seen.shapes().length;
    const boxes = panel
      .steps('select Lot')
      .seen.shapes()
      .slice(before)
      .filter(({ kind, width }) => kind === 'box' && width > 2);
    const [top, bottom] = [480 - 2 * (y + 14), 480 - 2 * y];
    expect(panel.seen.texts()).toContain(sign);
    expect(boxes.length).toBeGreaterThan(15);
    expect(boxes.filter((box) => box.y < bottom && box.y + box.height > top)).toEqual([]);
    expect(
      boxes.filter((box) => box.x < 0 || box.y < 0 || box.x + box.width > 640 || box.y + box.height > 480),
    ).toEqual([]);
  });
});

test('a password is shown as asterisks, and given to the program as it is', () => {
  const panel = bench(
    `${FORM}password entry field Pin size 60 14 at 0 0 in Form  response to Pin ${SAY('text of Pin')}`,
  );
  expect(panel.panel.takesSecret).toBe(true);
  expect(panel.steps('type "s3cret\\n"').takeLog()).toEqual(['s3cret']);
  expect(panel.seen.texts()).toEqual(['******']);
});

test.each([
  ['#,##0.00', 1234.5, '1,234.50'],
  ['000', 7, '007'],
  ['???.0', 2.25, '  2.3'],
  ['+0', 3, '+3'],
  ['(0.0)', -3, '(3.0)'],
  ['$*x####', 12, '$xx12'],
  ['0 \\"kg\\"', 5, '5 kg'],
])('the format %s shows %d as "%s"', (format, number, shown) => {
  const panel = bench(`${FORM}table Stock size 200 100 at 0 0 in Form row headings hide column headings hide
    insert float column Mass format is "${format}" insert row values ${number}`);
  expect(panel.seen.texts().join('')).toBe(shown);
});
