import { describe, expect, it } from 'vitest';
import { centreOf, overlap } from '../../main/scene/geometry';
import { shapesOf } from './geometry';
import { Operator, SIZES } from './operator';
import { boolean, button, number, row, widget } from './specimens';

const HEAT = number('Heat', 21.5, '°C', -40, 120);

function panel(more = {}, size) {
  const items = [
    row(widget('readout', 'Heat', HEAT), widget('entry', 'Target', HEAT, { label: 'Target', ...more })),
    row(widget('toggle', 'Fan', boolean('Fan', false), more), button('Drain', more), button('Stop')),
  ];
  const frame = { clock: { time: '14:05' }, user: { name: '' } };
  return new Operator(
    [
      { name: 'Main', items },
      { name: 'Upkeep', items: [widget('note', 'Hint', { text: 'Grease it' })] },
    ],
    { frame, size },
  );
}

describe('a value', () => {
  it.each([
    [{ quality: 'unknown' }, '---', 'No reading yet'],
    [{ quality: 'stale' }, '---', 'Stale reading'],
    [{ quality: 'bad', cause: 'no answer' }, '---', 'Bad: no answer'],
    [{ value: 130, text: '130.0' }, '130.0 °C', 'Above range'],
    [{ pending: '80.0' }, '21.5 °C', 'Pending: 80.0 °C'],
    [{ unconfirmed: '80.0' }, '21.5 °C', 'Not confirmed: 80.0 °C'],
    [{ failure: 'the link is down', quality: 'stale' }, '---', 'Not set: the link is down · Stale reading'],
  ])('that is %j says so in words', (changes, text, status) => {
    const on = panel(changes);
    expect(on.find('Target').text).toBe(text);
    expect(on.texts).toContain(status);
  });

  it.each(['readout', 'bar', 'dial', 'entry'])('of a %s is not drawn once it is stale', (kind) => {
    const on = new Operator([{ name: 'Main', items: [widget(kind, 'Heat', HEAT)] }]);
    const live = shapesOf(on.find('Heat'));
    on.find('Heat').show({ quality: 'stale' });
    const other = new Operator([
      { name: 'Main', items: [widget(kind, 'Heat', HEAT, { quality: 'stale', value: 99, text: '99.0' })] },
    ]);
    expect(live.map(({ text }) => text)).toContain('21.5');
    expect(shapesOf(on.find('Heat'))).toEqual(shapesOf(other.find('Heat')));
  });

  it('keeps its size and its decimal point in place all through its range', () => {
    const heat = panel().find('Heat');
    const places = [-40, -1.1, 0, 8.8, 111.1, 120].map((value) => {
      heat.show({ value, text: value.toFixed(1) });
      const { x, width, size, baseline } = shapesOf(heat).at(-1);
      return [Math.round(x + width), size, baseline].join();
    });
    expect(new Set(places).size).toBe(1);
  });

  it('does not jump about in a dial as it wavers around 10', () => {
    const dial = new Operator([{ name: 'Main', items: [widget('dial', 'Heat', HEAT)] }]).find('Heat');
    const ends = [10, 9.9, 10.1, 9.8].map((value) => {
      dial.show({ value, text: value.toFixed(1) });
      const { x, width } = shapesOf(dial).at(-1);
      return Math.round(x + width);
    });
    expect(new Set(ends).size).toBe(1);
  });

  it('has the limits of its alarms in words too', () => {
    const limits = [100, -20].map((value) => ({ value, side: value > 0 ? 'above' : 'below' }));
    const on = new Operator([{ name: 'Main', items: [widget('dial', 'Heat', HEAT, { limits })] }]);
    expect(on.texts).toContain('Limits −20 / 100 °C');
  });
});

it('the ring around a widget has no colour of an alarm', () => {
  const on = panel().press('ArrowDown', 'ArrowDown');
  on.draw();
  const rings = on.display.shapes().filter(({ kind, thickness }) => kind === 'box' && thickness >= 3);
  expect(rings.at(-1).stroke).toBe(on.scene.theme.text);
});

describe('a patch', () => {
  const texts = ({ layers }) => layers.map(({ shapes }) => shapes.map(({ text }) => text));

  it('holds only the figures that changed, or the clock, and otherwise nothing', () => {
    const on = panel();
    on.draw();
    on.find('Heat').show({ value: 22, text: '22.0' });
    expect(texts(on.draw())).toEqual([['22.0']]);
    on.pages.showFrame({ clock: { time: '14:06' } });
    expect(texts(on.draw())).toEqual([['14:06']]);
    on.find('Heat').show({ value: 22, text: '22.0' });
    on.find('Hint').show({ text: 'On a page that is hidden' });
    on.pages.showFrame({ clock: { time: '14:06' } });
    expect(on.draw()).toBeUndefined();
  });

  it('leaves nothing behind of a pad or of another page', () => {
    const on = panel();
    on.draw();
    const before = on.display.shapes();
    for (const name of ['Target', 'Cancel', 'Upkeep', 'Main']) on.tap(name).draw();
    expect(on.display.shapes()).toHaveLength(before.length);
  });
});

describe('an entry', () => {
  it('shows its limits, and replaces its value with what is typed', () => {
    const on = panel().tap('Target');
    expect(on.find('Target').prompt.shownTexts).toEqual(['Target', '-40 to 120 °C', '°C', '21.5']);
    expect(on.tap('Minus', '5', '.', '2', '6', 'Done').takeEvents()).toEqual(['set Target -5.3']);
    expect(on.find('Target').prompt).toBeUndefined();
  });

  it.each([
    ['300', {}, 'Out of range: -40 to 120 °C'],
    ['120.05', {}, 'Out of range: -40 to 120 °C'],
    ['1.2.5', {}, 'Enter a number'],
    ['1e1', {}, 'Enter a number'],
    ['-', {}, 'Enter a number'],
    ['12.5', { type: 'integer', decimals: undefined }, 'Enter a whole number'],
  ])('refuses %s visibly, and starts afresh', (typed, view, refusal) => {
    const on = panel(view)
      .tap('Target')
      .press(...typed, 'Enter');
    expect(on.texts).toContain(refusal);
    expect(on.press('7', 'Enter').takeEvents()).toEqual(['set Target 7']);
  });

  it('sends nothing at Cancel or Escape, or once it is greyed', () => {
    const on = panel().tap('Target', '1', 'Cancel', 'Target').press('2', 'Escape').tap('Target', '3');
    const done = centreOf(on.find('Done').senseport());
    on.find('Target').show({ isGreyed: true });
    expect(on.tap(done, 'Target').takeEvents().join()).not.toContain('Target');
  });

  it('gets letters for a string', () => {
    const on = panel({ type: 'string', range: undefined }).tap(
      'Target',
      'Shift',
      'a',
      'b',
      'Space',
      'Signs',
      '4',
      'Slash',
      'Done',
    );
    expect(on.takeEvents()).toEqual(['set Target Ab 4/']);
  });

  it('never shows a PIN', () => {
    const on = panel({ type: 'pin', text: '', range: undefined }).tap('Target', '0', '4', '2');
    expect(on.texts.join()).not.toContain('042');
    expect(on.tap('Done').takeEvents()).toEqual(['set Target 042']);
  });

  it('is worked by arrows and Enter alone', () => {
    const on = panel().press('ArrowDown', 'ArrowDown', 'Enter', 'Enter', 'ArrowUp', 'Enter');
    on.press('ArrowRight', 'ArrowRight', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter');
    expect(on.takeEvents()).toEqual(['set Target 58']);
  });
});

describe('a toggle', () => {
  it('asks for the opposite of a good value, and does not move by itself', () => {
    const on = panel().tap('Fan', 'Fan');
    expect(on.takeEvents()).toEqual(['set Fan true', 'set Fan true']);
    expect(on.find('Fan').text).toBe('Off');
    on.find('Fan').show({ quality: 'stale' });
    expect(on.tap('Fan').takeEvents()).toEqual([]);
  });
});

describe('a question', () => {
  const asking = (size) => panel({ question: 'Sure?' }, size);

  it('acts only at Yes', () => {
    const on = asking().tap('Drain', 'No', 'Fan', 'Yes', 'Target', '9', 'Done');
    expect(on.texts).toEqual(expect.arrayContaining(['Sure?', 'Target: 21.5 °C → 9.0 °C']));
    expect(
      on
        .tap('Yes', 'Drain', 'Yes')
        .takeEvents()
        .filter((event) => !event.startsWith('asked')),
    ).toEqual(['set Fan true', 'set Target 9', 'pressed Drain']);
  });

  it('takes a second Enter for No', () => {
    expect(asking().tap('Drain').press('Enter').takeEvents()).toEqual(['asked Drain']);
  });

  it.each([[{ value: true }], [{ quality: 'bad' }], [{ isGreyed: true }], [{ isLocked: true }]])(
    'lapses at %j',
    (changes) => {
      const on = asking().tap('Fan');
      on.find('Fan').show(changes);
      on.draw();
      expect(on.texts).not.toContain('Sure?');
    },
  );

  it.each(SIZES)('or a pad leaves Stop in view and at work, at $width by $height', (size) => {
    for (const name of ['Fan', 'Target']) {
      const on = asking(size).tap(name);
      expect(overlap(on.find(name).prompt.area, { ...centreOf(on.find('Stop').area), width: 1, height: 1 })).toBe(
        false,
      );
      expect(on.tap('Stop').takeEvents().at(-1)).toBe('pressed Stop');
      expect(on.find(name).prompt).toBeUndefined();
    }
  });
});

// A button is pressed through the runtime, whose gate tests/users/gate.test.js tries.
it('a locked widget or tab only says that it is locked', () => {
  const on = panel({ isLocked: true });
  on.pages.tabOf('Upkeep').show({ isLocked: true });
  const events = on.tap('Target', 'Fan', 'Upkeep').takeEvents();
  expect(events).toEqual(['locked Target', 'locked Fan', 'locked Upkeep']);
  expect(on.pages.current).toBe('Main');
});

describe('the frame', () => {
  it('shows the page of a tab, and no other', () => {
    const on = panel();
    expect(on.texts).not.toContain('Grease it');
    expect(on.tap('Upkeep', 'the user').takeEvents()).toEqual(['page Upkeep', 'user']);
    expect(on.texts).toContain('Grease it');
    expect(on.texts).not.toContain('Heat');
  });

  it('brings far tabs into view by taps on its arrow', () => {
    const on = new Operator(
      Array.from({ length: 14 }, (_, index) => ({ name: `Page${index}`, items: [] })),
      { size: SIZES[0] },
    );
    for (let taps = 0; taps < 4; taps++) on.tap({ x: 470, y: 250 });
    expect(on.tap('Page13').pages.current).toBe('Page13');
  });

  it('shows all the messages at a touch on the banner', () => {
    const on = panel();
    on.pages.showFrame({
      banner: ['The disk is full', 'Fan is down', 'Oven is down'].map((text) => ({ text, tone: 'warning' })),
    });
    on.draw();
    expect(on.display.texts()).toContain('The disk is full');
    on.tap(centreOf(on.pages.banner.area)).draw();
    expect(on.display.texts()).toContain('Oven is down');
  });
});

describe('a list', () => {
  const rowsOf = (length) => ({ length, at: (index) => ({ key: `${index}`, cells: [`Row ${index}`] }) });
  const listing = (list) =>
    new Operator([{ name: 'Main', items: [{ kind: 'list', name: 'Log', list }, button('Close')] }]);
  const shown = (on) => on.find('Log').shownTexts;

  it('asks only for rows near its view, however many there are', () => {
    const asked = new Set();
    listing({ rows: { length: 1e7, at: (index) => asked.add(index) && { cells: ['x'] } } })
      .press('ArrowDown', 'End')
      .draw();
    expect(asked.size).toBeLessThan(40);
  });

  it('scrolls by a drag, which chooses nothing, and chooses at a tap', () => {
    const on = listing({ rows: rowsOf(100), selects: true }).drag({ x: 200, y: 300 }, { x: 200, y: 156 });
    expect(shown(on)[0]).toBe('Row 3');
    expect(on.tap({ x: 200, y: 90 }).takeEvents()).toEqual(['chosen Log 3']);
  });

  it('is worked and left by arrows and Enter', () => {
    const on = listing({ rows: rowsOf(2), selects: true });
    on.press('ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter', 'ArrowDown', 'Enter');
    expect(on.takeEvents()).toEqual(['pointed Log 0', 'pointed Log 1', 'chosen Log 1', 'pressed Close']);
  });

  it('keeps the selection on its row as others come, and drops it with the row', () => {
    const rows = (...keys) => keys.map((key) => ({ key, cells: [key] }));
    const list = listing({ rows: rows('a', 'b'), selects: true }).find('Log');
    list.select(1);
    list.showList({ rows: rows('new', 'a', 'b') });
    expect(list.selected).toBe(2);
    list.showList({ rows: rows('new', 'a', 'c') });
    expect(list.selected).toBeUndefined();
  });

  it('follows its end until the operator scrolls away', () => {
    const on = listing({ rows: rowsOf(50), followsEnd: true });
    on.find('Log').showList({ rows: rowsOf(60) });
    expect(shown(on).at(-1)).toBe('Row 59');
    on.press('ArrowDown', 'ArrowUp')
      .find('Log')
      .showList({ rows: rowsOf(70) });
    expect(shown(on).at(-1)).toBe('Row 58');
  });
});
