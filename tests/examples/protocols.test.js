import { describe, expect, test } from 'vitest';
import { benchIn } from '../support/bench.js';
import { inProject } from '../support/command.js';

const open = (folder, name) => benchIn(inProject(`assets/${folder}`), undefined, name);
const shown = (panel) => panel.seen.texts().map((text) => text.trim());

describe('the weigh station', () => {
  const weighing = (...replies) => {
    const panel = open('examples/weigh-station', 'weigh-station.eal');
    for (const reply of ['S S 12.00 g', ...replies]) panel.receive('Scale', `${reply}\r\n`);
    return panel;
  };

  test.each([
    ['S S     500.00 mg', '0.50'],
    ['S S      0.250 kg', '250.00'],
    ['S S      -1.25 g', '-1.25'],
    ['S S          1 lb', '453.59'],
  ])('reads %s as %s g', (reply, grams) => {
    expect(shown(weighing(reply))).toEqual(expect.arrayContaining([grams, 'STABLE']));
  });

  test.each(['S S  Error 10b', 'S S 5.0 tlh', 'S S 5.0', 'S S', 'S S 1.2.3 g', 'S S 12:07.5 lb:oz', 'S +'])(
    'shows no weight for %s',
    (reply) => {
      const texts = shown(weighing(reply));
      expect(texts).toContain('----');
      expect(texts).not.toContain('STABLE');
    },
  );

  test.each(['select Tare', 'hangup Scale'])('leaves no old weight standing after "%s"', (step) => {
    expect(shown(weighing().steps(step))).not.toContain('12.00');
  });

  test('shows a tare that is confirmed late, and none that it cannot read', () => {
    const panel = weighing().steps('select Tare', 'wait 6s', 'receive Scale "T S 500 mg\\r\\n"');
    expect(shown(panel).join()).toContain('Tare 0.50 g');
    panel.steps('select Tare', 'receive Scale "T S  Error 10b\\r\\n"');
    expect(shown(panel).join()).not.toMatch(/Gross|Net|Tare set/);
  });
});

describe('the recipes', () => {
  const edited = () => open('examples/recipes', 'recipes.eal').steps('enter NameField "Foam"');

  test.each(['pick Recipes 2', 'select New'])('ask before "%s" discards an edit', (step) => {
    const panel = edited().steps(step);
    expect(shown(panel)).toContain('Discard your changes?');
    expect(shown(panel.steps('select No'))).toContain('Foam');
    expect(shown(panel.steps(step, 'select Yes'))).not.toContain('Foam');
  });

  test('do not ask once the edit is saved', () => {
    expect(shown(edited().steps('select Save', 'pick Recipes 2'))).toContain('400.00');
  });

  test('say at once that an order was not sent', () => {
    expect(shown(edited().steps('hangup Doser', 'select Run', 'select Yes'))).toContain('The order was not sent');
  });
});

describe('the bench', () => {
  const bench = () => open('examples/bench', 'bench.eal');

  test.each(['+9.90000000E+37', '-113,Undefined header'])('gives no verdict on the reply %s', (reply) => {
    const panel = bench().steps('receive Scanner "A-1\\n"', `receive Meter "${reply}\\r\\n"`);
    expect(shown(panel).join()).toContain('NO READING');
    expect(panel.takeLog()).toEqual([]);
  });

  test('forgets a point that is in error, and never switches on a heater whose state is unknown', () => {
    const panel = bench().steps('receive Chamber "Temperature 31.5\\nerror Temperature no answer\\n"', 'select Heater');
    expect(shown(panel)).not.toContain('31.5');
    expect(panel.replay.links.sentTo('Chamber')).toBe('');
  });

  test('lists each result', () => {
    const panel = bench().steps('receive Scanner "A-1\\n"', 'receive Meter "24.01\\r\\n"', 'select Records');
    expect(shown(panel)).toEqual(expect.arrayContaining(['A-1', 'PASS', '24.010']));
  });
});

test('the starter shows no temperature for a reply that holds none', () => {
  const panel = open('starter', 'panel.eal').steps('receive Oven "TEMP ERR\\n"');
  expect(shown(panel)).toContain('Bad: "ERR" is not a number');
});
