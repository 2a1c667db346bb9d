import { describe, expect, it } from 'vitest';
import { CLAUSES } from '../../main/language/signatures';
import { Control } from '../../main/scene/controls/control';
import { KINDS } from '../../main/scene/objects/kinds';
import { bench, compiled, MAIN } from '../support/bench';

/** A kind that the product lacks. A touch, Enter or Up counts one more, and a typed digit sets the count. */
class Counter extends Control {
  kind = 'counter';
  needsDialog = false;
  arrowsUsed = 'y';
  state = { count: 0 };

  get text() {
    return String(this.state.count);
  }

  /** As a widget will for a role, it greys itself for a reason of its own. */
  get isSelectable() {
    return super.isSelectable && this.state.count < 9;
  }

  press() {
    this.state.count++;
    this.repaint();
    return true;
  }

  key({ key }) {
    const isUsed = /^(\d|ArrowUp)$/.test(key);
    if (isUsed) this.retype(key === 'ArrowUp' ? this.state.count + 1 : key);
    return isUsed;
  }

  retype(text) {
    this.state.count = Number(text);
    this.respond();
  }

  look() {
    return { face: [this.well(this.area)] };
  }
}

KINDS.counter = Counter;
CLAUSES.size.only.push('counter');

const FIELD = `dialog region Form size 90 40 at 0 100
  entry field Limit size 60 14 at 2 2 in Form validation is numberonly range 1 5`;

/** The grammar has no word for a counter, so one takes the place of another object in the compiled program. */
function panel(more = '', definition = 'sense region Doses size 100 50 at 20 20') {
  const loaded = compiled(`${MAIN}
    key Stop at 200 20 box 100 50
    ${more}
    ${definition}
    response to Doses send "doses " text of Doses "\\n" to errorlog
    response to Stop send "stop\\n" to errorlog
    response to Main send "main\\n" to errorlog`);
  loaded.program.objects.find(({ name }) => name.value === 'Doses').objectKind = 'counter';
  return bench(loaded);
}

const tap = (on, x = 50, y = 40) => on.finger('down', x, y).finger('up', x, y);

describe('a new kind of object in a graphical region', () => {
  it('is worked by touch', () => {
    expect(tap(tap(panel())).takeLog()).toEqual(['doses 1', 'doses 2']);
  });

  it('is reached, worked and left by keypad', () => {
    const log = panel().steps('press right', 'press up', 'press enter', 'press right', 'press enter').takeLog();
    expect(log).toEqual(['doses 1', 'doses 2', 'stop']);
  });

  it('takes the keys that it wants once it has the focus, and leaves the others to the program', () => {
    const counter = panel('response to char from keyboard send "key " input "\\n" to errorlog');
    tap(counter.steps('type "7"')).steps('type "4"', 'type "x"');
    expect(counter.takeLog()).toEqual(['key 7', 'doses 1', 'doses 4', 'key x']);
  });

  it('is worked by the steps that it has the capabilities for', () => {
    expect(panel().steps('select Doses', 'enter Doses "5"').takeLog()).toEqual(['doses 1', 'doses 5']);
    expect(() => panel().steps('pick Doses 1')).toThrow('Doses is a counter, which has no lines to pick from');
  });

  it('takes the statements and inquiries that it has the capabilities for', () => {
    const counter = panel(`response to char "s" from keyboard
      change Doses size by 10 0
      send xsize of Doses " " type of Doses "\\n" to errorlog
      check Doses`);
    expect(counter.steps('type "s"').takeLog()).toEqual(['110 counter']);
    expect(counter.notices).toEqual(['Doses is a counter, which has no check mark']);
  });

  it.each([
    ['it greys itself', 'enter Doses "9"'],
    ['it is disabled', 'type "d"'],
    ['it is hidden', 'type "h"'],
    ['a modal box locks it out', 'type "m"'],
  ])('cannot be worked in any way once %s', (_, step) => {
    const counter = panel(`invisible dialog box Ask size 20 20 at 170 120
      response to char "d" from keyboard disable Doses
      response to char "h" from keyboard make Doses invisible
      response to char "m" from keyboard make Ask visible`);
    tap(counter).steps(step).takeLog();
    counter.steps('type "3"', 'press up', 'press up', 'press enter', 'select Doses', 'enter Doses "2"');
    expect(tap(counter).takeLog().join()).not.toContain('doses');
  });

  it('is not held back by a bad value in a dialog', () => {
    expect(tap(panel(FIELD).steps('enter Limit "7"')).takeLog()).toEqual(['doses 1']);
  });
});

it('a new kind of object can stand in a dialog too', () => {
  const counter = panel(FIELD, 'push button Doses size 60 14 at 2 20 in Form');
  expect(counter.steps('enter Limit "3"', 'press tab', 'press up').takeLog()).toEqual(['doses 1']);
});
