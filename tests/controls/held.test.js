import { describe, expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../main/runtime/host';
import { bench } from '../support/bench';

const FORM = 'application Dev\nprimary dialog region Form size 320 240 at 0 0\n';
const reporting = (name) => `response to ${name} send text of ${name} "\\n" to errorlog`;

function holdKey(panel, key) {
  for (const phase of ['down', ...Array(8).fill('repeat'), 'up']) panel.input({ kind: 'key', phase, key });
  return panel;
}

test('a finger that lands again, with its release lost, first lets go of what it held', () => {
  const panel = bench(`key Jog at 0 0 solid box 99 99  key Lamp at 200 0 solid box 99 99
    response to Jog  on button1 down send "run\\n" to errorlog  on button1 up send "stop\\n" to errorlog
    response to Lamp send "lamp\\n" to errorlog`);
  expect(panel.finger('down', 50, 50).finger('down', 250, 50).takeLog()).toEqual(['run', 'stop', 'lamp']);
});

describe('a key that is held', () => {
  const open = () =>
    bench(`${FORM}list box Crew size 80 60 at 0 150 in Form insert "Red\\nBlue"
      spin button Count size 80 20 at 0 100 in Form range is 0 3
      ${reporting('Crew')} ${reporting('Count')}`);

  test('stops at the end of a list', () => {
    expect(holdKey(open(), 'ArrowDown').takeLog()).toEqual(['Red', 'Blue']);
  });

  test('does not work the control that it comes to', () => {
    const panel = open().steps('press right', 'press down', 'press down');
    panel.takeLog();
    expect(holdKey(panel, 'ArrowDown').takeLog()).toEqual([]);
  });

  test('does not take a spin button round', () => {
    const panel = open().steps('press tab');
    expect(holdKey(panel, 'ArrowUp').takeLog()).toEqual(['1', '2', '3']);
    expect(panel.steps('press up').takeLog()).toEqual(['0']);
  });

  test('opens the on-screen keys, and strikes none of them', () => {
    const panel = bench(`${FORM}entry field Heat size 80 14 at 0 200 in Form text "20" validation is numberonly`, {
      ...DEFAULT_SETTINGS,
      onScreenKeys: true,
    });
    const texts = holdKey(panel.steps('press down'), 'Enter').seen.texts();
    expect(texts).toEqual(expect.arrayContaining(['20', 'Done']));
  });
});

describe("a finger on a spin button's arrow", () => {
  const open = () =>
    bench(`${FORM}spin button Count size 60 20 at 0 0 in Form range is 0 5 ${reporting('Count')}
      response to line "stop" from Dev disable Count
      response to line "go" from Dev enable Count`).finger('down', 110, 20);

  test.each([
    ['at the end of the range', () => undefined, '5'],
    ['when it slides off', (panel) => panel.finger('move', 300, 300), '1'],
    ['when the button is disabled', (panel) => panel.steps('receive Dev "stop\\n"', 'receive Dev "go\\n"'), '1'],
  ])('stops %s', (_, end, last) => {
    const panel = open();
    end(panel);
    const log = panel.steps('wait 2s').takeLog();
    expect([log.length, log.at(-1)]).toEqual([Number(last), last]);
  });
});

test('a slider ends where the finger lifts, whatever the program set meanwhile', () => {
  const panel = bench(`${FORM}horizontal slider Flow size 114 14 at 0 0 in Form ${reporting('Flow')}
    response to line from Dev change Flow text to 10`);
  expect(panel.finger('down', 114, 14).steps('receive Dev "\\n"').finger('up', 114, 14).takeLog()).toEqual(['50']);
});
