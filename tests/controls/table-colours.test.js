import { expect, test } from 'vitest';
import { bench } from '../support/bench.js';

const PROGRAM = `
application Plant
screen size 400 300
primary dialog region Board size 400 300 at 0 0
table Lots size 180 80 at 5 5
    insert string column Code  insert string column Verdict
    insert row values "A-1", "pass"  insert row values "A-2", "fail"
response to char "c" from Plant
    make row 2 of Lots color "#202020"
    make column Verdict of row 2 of Lots color "#FFE000"
response to char "m" from Plant
    change column Verdict of Lots position to 1
    add to Lots insert string column Note at beginning
    remove row 1 from Lots
    send textual row 1 of Lots "\\n" to errorlog
response to char "n" from Plant  make row 1 of Lots no color
`;

/** The ground that a cell's text stands on, and its ink. */
function lookOf(panel, text) {
  const shapes = panel.seen.shapes();
  const index = shapes.findIndex((shape) => shape.text === text);
  return [shapes[index - 1].fill, shapes[index].fill];
}

test('a row and a cell keep their colours, with ink that can be read, when rows and columns move', () => {
  const panel = bench(PROGRAM);
  for (const key of 'cm') {
    panel.steps(`receive Plant "${key}"`);
    expect(lookOf(panel, 'A-2')).toEqual([0x202020, 0xffffff]);
    expect(lookOf(panel, 'fail')).toEqual([0xffe000, 0]);
  }
  expect(panel.takeLog()).toEqual(['\tfail\tA-2']);
  expect(lookOf(panel.steps('receive Plant "n"'), 'fail')[0]).not.toBe(0xffe000);
});
