import { describe, expect, test } from 'vitest';
import { bench } from '../support/bench';

/** The control is X. `refresh` runs for a line from the oven, and Show logs `shown` whether or not X has the focus. */
function form(control, refresh, { shown = 'text of X', more = '' } = {}) {
  return bench(`application Oven
    primary dialog region Form size 320 240 at 0 0
    ${control.replace('@', 'X size 200 80 at 10 100 in Form')}
    entry field Other size 60 20 at 230 100 in Form
    push button Show size 60 20 at 10 10 in Form
    cancel push button Back size 60 20 at 100 10 in Form
    invisible modeless dialog box Note size 60 30 at 250 200
    push button Fine size 50 20 at 0 0 in Note
    invisible dialog box Alarm size 60 30 at 250 200
    push button Seen size 50 20 at 0 0 in Alarm
    response to Seen make Alarm invisible
    response to line from Oven ${refresh}
    response to Show send ${shown} "\\n" to errorlog
    response to Back send ${shown} "\\n" to errorlog
    ${more}`);
}
const LINE = 'receive Oven "\\n"';
const SET = 'change X text to "20"';
const NUMBER = 'entry field @ validation is numberonly';
const LINES = 'insert "20" insert "30"';

describe.each([
  ['entry field @', SET, '20'],
  ['entry field @ text "1"', 'clear X', ''],
  [NUMBER, `disable X ${SET} enable X`, '20'],
  ['multiline entry field @', SET, '20'],
  [`combination box @ ${LINES}`, 'select line 2 in X', '30'],
  [`dropdown combination box @ ${LINES}`, 'clear X add to X insert "20"', ''],
  ['spin button @ range is 0 99', SET, '20'],
  ['alphanumeric spin button @ insert "a"', 'clear X add to X insert "20"', '20'],
])('"%s", refreshed by "%s"', (control, refresh, refreshed) => {
  const typed = () => form(control, refresh).steps('press control+a', 'type "7"', LINE, 'type "5"');

  test('keeps what is being typed', () => {
    expect(typed().steps('select Show').takeLog()).toEqual(['75']);
  });

  test('shows the refresh when the edit is cancelled', () => {
    expect(typed().steps('press escape').takeLog()).toEqual([refreshed]);
  });

  test('takes a refresh that comes after the edit', () => {
    expect(typed().steps('select Other', LINE, 'select Show').takeLog()).toEqual([refreshed]);
  });
});

describe('an edit in a field', () => {
  test('is kept from an interval and from a lost link', () => {
    const panel = form(NUMBER, '', { more: `response to interval 1 ${SET} response to disconnect from Oven ${SET}` });
    panel.steps('type "7"', 'wait 1500ms', 'type "5"', 'hangup Oven', 'type "0"', 'select Show');
    expect(panel.takeLog()).toEqual(['750']);
  });

  test('gives way to a timeout', () => {
    const panel = form(NUMBER, '', { more: `response to timeout 5 ${SET}` });
    expect(panel.steps('type "7"', 'wait 6s', 'select Show').takeLog()).toEqual(['20']);
  });

  test("gives way to the operator's own key", () => {
    const more = `push button Preset size 60 20 at 200 10 in Form text "~P" response to Preset ${SET}`;
    expect(form(NUMBER, '', { more }).steps('type "7"', 'press alt+p', 'select Show').takeLog()).toEqual(['20']);
  });

  test.each(['activate Other', 'make Note visible'])('keeps the focus in spite of "%s"', (refresh) => {
    expect(form(NUMBER, refresh).steps('type "7"', LINE, 'type "5"', 'select Show').takeLog()).toEqual(['75']);
  });

  test('goes on after a modal box', () => {
    const panel = form(NUMBER, `make Alarm visible ${SET}`);
    expect(panel.steps('type "7"', LINE, 'select Seen', 'type "5"', 'select Show').takeLog()).toEqual(['75']);
  });

  test.each(['disable X', 'make X readonly'])('is cancelled by "%s"', (lock) => {
    expect(form(NUMBER, `${SET} ${lock}`).steps('type "7"', LINE, 'select Show').takeLog()).toEqual(['20']);
  });

  test('that has not begun keeps its selection', () => {
    const panel = form('entry field @ text "old"', 'change X text to "new"');
    expect(panel.steps(LINE, 'type "7"', 'select Show').takeLog()).toEqual(['7']);
  });

  test('that begins with the digit that was there is an edit too', () => {
    expect(form(`${NUMBER} text "7"`, SET).steps('type "7"', LINE, 'type "5"', 'select Show').takeLog()).toEqual([
      '75',
    ]);
  });
});

test.each([
  [NUMBER, SET, 'text of X', ['type "75"'], '75'],
  ['horizontal slider @', SET, 'text of X', ['enter X "75"'], '75'],
  [`dropdown list @ ${LINES}`, 'select line 1 in X', 'text of X', ['pick X 2'], '30'],
  [`list box @ ${LINES}`, 'select line 1 in X', 'text of X', ['pick X 2'], '30'],
  ['check box @', 'uncheck X', '(X is checked)', ['select X'], 'true'],
])('a line that waited behind a busy program does not undo "%s"', (control, refresh, shown, steps, wanted) => {
  const panel = form(control, refresh, { shown, more: 'response to start wait 1' });
  expect(panel.steps(LINE, ...steps, 'select Show', 'wait 2s').takeLog()).toEqual([wanted]);
});

describe('a slider that is being dragged', () => {
  const dragged = () => form('horizontal slider @', SET).finger('down', 415, 280).steps(LINE);

  test('stays under the finger', () => {
    const panel = form('horizontal slider @', `${SET} send text of X "\\n" to errorlog`);
    expect(panel.finger('down', 415, 280).steps(LINE).takeLog()).toEqual(['100']);
  });

  test('shows the refresh if the touch is cancelled', () => {
    expect(dragged().finger('cancel').steps('select Show').takeLog()).toEqual(['20']);
  });

  test('responds when it is put back where it was, if the program has moved on', () => {
    const panel = form('horizontal slider @', SET, { more: 'response to X send text of X "\\n" to errorlog' });
    expect(panel.finger('down', 415, 280).steps(LINE).finger('up', 21, 280).takeLog()).toEqual(['0']);
  });
});

test('a spin button whose arrow is held counts on', () => {
  const panel = form('spin button @ range is 0 99', SET).finger('down', 410, 280);
  panel.steps(LINE, 'wait 400ms').finger('up', 410, 280);
  expect(panel.steps('select Show').takeLog()).toEqual(['2']);
});

describe('an open list', () => {
  const open = (refresh) => form(`dropdown list @ ${LINES}`, refresh).steps('press f4', 'press down', LINE);

  test.each(['remove line 1 from X', 'clear X add to X insert "10" insert "20" insert "30"'])(
    'gives the line that was pointed at, after "%s"',
    (refresh) => expect(open(refresh).steps('press enter', 'select Show').takeLog()).toEqual(['30']),
  );

  test('refuses a line that has gone', () => {
    const panel = open('clear X add to X insert "10" insert "40"').steps('press enter');
    expect(panel.seen.texts()).toContain('That line has just been removed.');
    expect(panel.steps('select Show').takeLog()).toEqual(['']);
  });
});

describe("an edit in a table's cell", () => {
  const ROWS = 'insert row values 1, "salt" insert row values 2, "sugar"';
  const table = (refresh) =>
    form(`table @ insert integer column Grams insert string column Part ${ROWS}`, refresh, {
      shown: 'cell Grams, 1 of X " " cell Grams, (bottom of X) of X',
    }).steps('press down');
  const typed = (refresh) => table(refresh).steps('type "7"', LINE, 'type "5\\n"');

  test.each([
    ['copy 20 to cell Grams, 2 of X', '1 75'],
    ['change X cursor to 1 1', '1 75'],
    [`clear X add to X ${ROWS}`, '1 75'],
    ['clear X add to X insert row values 2, "sugar" insert row values 1, "salt"', '75 1'],
    ['remove row 2 from X add to X insert row values 3, "sugar"', '1 75'],
  ])('stays with its row after "%s"', (refresh, wanted) => {
    expect(typed(refresh).steps('select Show').takeLog()).toEqual([wanted]);
  });

  test('goes into no other row when its own has gone', () => {
    const panel = typed('remove row 2 from X');
    expect(panel.seen.texts()).toContain('That row has just been removed.');
    expect(panel.steps('select Show').takeLog()).toEqual(['1 1']);
  });

  test('with nothing typed does not bring an old value back', () => {
    const panel = table('copy 20 to cell Grams, 2 of X').steps('press f2', LINE, 'press enter', 'select Show');
    expect(panel.takeLog()).toEqual(['1 20']);
  });
});
