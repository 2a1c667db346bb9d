import { describe, expect, it } from 'vitest';
import { DIRECTIONS } from '../../main/scene/focus/navigation';
import { centreOf } from '../../main/scene/geometry';
import { objectAt } from '../../main/scene/hit-test';
import { THEMES } from '../../main/scene/theme';
import { drawingFaults, isInside, overlapsAmong, shapesOf } from './geometry';
import { Operator, SIZES } from './operator';
import { randomPanel } from './random-pages';
import { boolean, button, card, column, number, row, specimen, SPECIMEN_NAMES, widget } from './specimens';

const FINGER = 40;
const seeds = (count) => Array.from({ length: count }, (_, index) => index + 1);
const tabsOf = ({ pages }) => [...pages.children.get('the tabs').children.values()].filter((tab) => tab.isShown);
const widgetsOf = ({ pages }) => [...pages.page.children.values()];

function layoutFaults(on) {
  const { pages, scene } = on;
  const { page } = pages;
  const whole = { ...page.area, y: page.area.y - page.scroll.y, height: page.area.height + page.overflow };
  const faults = [...overlapsAmong(widgetsOf(on)), ...overlapsAmong(tabsOf(on))];
  for (const each of widgetsOf(on)) if (!isInside(each.area, whole)) faults.push(`${each.name} leaves the page`);
  const parts = [pages.banner, pages.children.get('the user')].filter((part) => part.isShown);
  faults.push(...drawingFaults('the frame', [pages, ...parts].flatMap(shapesOf), scene.desktop.senseport()));
  for (const each of [...widgetsOf(on), ...tabsOf(on)]) {
    each.arrive('arrow');
    faults.push(...drawingFaults(`${each.kind} ${each.name}`, shapesOf(each), each.area));
    if (!each.work) continue;
    if (Math.min(each.area.width, each.area.height) < FINGER) faults.push(`${each.name} is too small to touch`);
    if (objectAt(scene.desktop, centreOf(each.senseport())) !== each) faults.push(`${each.name} is covered`);
  }
  return faults;
}

/** Tries every arrow from every widget that the ring comes to. Gives the names of those that it never does. */
function missedByArrows(on) {
  const { focus } = on.scene;
  on.press('ArrowDown');
  const reached = new Set(focus.object ? [focus.object] : []);
  for (const from of reached) {
    for (const direction of DIRECTIONS) {
      focus.give(from, 'arrow');
      for (let presses = 0; presses < 12 && focus.object === from; presses++) on.press(direction);
      reached.add(focus.object);
    }
  }
  const wanted = [...widgetsOf(on), ...tabsOf(on)].filter((each) => each.work ?? on.pages.page.overflow > 0);
  return wanted.filter((each) => !reached.has(each)).map(({ name }) => name);
}

describe('random pages at random sizes', () => {
  const faultsOf = (count, check) =>
    seeds(count).flatMap((seed) => {
      const { pages, ...options } = randomPanel(seed);
      return check(new Operator(pages, options), seed).map((fault) => `seed ${seed}: ${fault}`);
    });

  it('have nothing that overlaps, is cut or cannot be touched', () => {
    expect(faultsOf(400, layoutFaults)).toEqual([]);
  });

  it('have no widget that the arrows cannot reach', () => {
    expect(faultsOf(100, missedByArrows)).toEqual([]);
  });

  it('look after a change of size as they would have from the start', () => {
    const differences = (on, seed) => {
      const { pages, frame } = randomPanel(seed);
      const size = SIZES[seed % SIZES.length];
      const fresh = new Operator(pages, { frame, size });
      on.draw();
      on.scene.resize(size);
      for (const each of [on, fresh]) each.draw();
      return JSON.stringify(on.display.shapes()) === JSON.stringify(fresh.display.shapes()) ? [] : ['differs'];
    };
    expect(faultsOf(40, differences)).toEqual([]);
  });
});

it.each(SIZES)('every specimen of the gallery is whole at $width by $height', (size) => {
  const faults = SPECIMEN_NAMES.flatMap((name) => {
    const on = specimen(name, size, THEMES.light);
    const [prompt] = on.scene.focus.popups;
    if (!prompt) return layoutFaults(on);
    const shapes = [prompt.layers()[0], ...[...prompt.children.values()].flatMap((key) => key.layers())];
    const solid = shapes.flatMap((layer) => layer.shapes).filter(({ opacity }) => !opacity);
    return drawingFaults(name, solid, on.pages.promptRoom);
  });
  expect(faults).toEqual([]);
});

describe('a page', () => {
  const readout = (name, weight) => ({ ...widget('readout', name, number(name, 1, 'V', 0, 10)), weight });
  const open = (items, size) => new Operator([{ name: 'Main', items }], { size });
  const areas = (on, ...names) => names.map((name) => on.find(name).area);

  it('shares a row and a column by weight', () => {
    const [a, b, c] = areas(open([row(readout('A', 2), readout('B')), readout('C', 3)], SIZES[2]), 'A', 'B', 'C');
    expect(a.width / b.width).toBeCloseTo(2, 1);
    expect(c.height / a.height).toBeCloseTo(3, 1);
  });

  it('gives buttons and notes only what they need', () => {
    const on = open([widget('note', 'Hint', { text: 'Short' }), readout('A'), button('Stop')]);
    const [hint, a, stop] = areas(on, 'Hint', 'A', 'Stop');
    expect([hint.height < 30, stop.height < 60, a.height > 280]).toEqual([true, true, true]);
  });

  it('keeps a row on its side, and stacks it on an upright display', () => {
    const items = [row(readout('A'), readout('B'), readout('C'))];
    const lines = (size) => new Set(areas(open(items, size), 'A', 'B', 'C').map(({ y }) => y)).size;
    expect(SIZES.map(lines)).toEqual([1, 1, 1, 3]);
  });

  it('moves nothing when a value, a state, a banner or a short note changes, or a widget is hidden', () => {
    const on = open([
      row(readout('A'), card('Pump', column(widget('toggle', 'B', boolean('B', true))))),
      widget('note', 'Hint', { text: 'Step 1' }),
    ]);
    const before = areas(on, 'A', 'B', 'Hint');
    on.find('A').show({ quality: 'bad', cause: 'a cause that goes on and on '.repeat(5) });
    on.find('Hint').show({ text: 'Step 12' });
    on.find('B').setVisible(false);
    on.pages.showFrame({ banner: [{ text: 'The disk is full', tone: 'warning' }] });
    expect(areas(on, 'A', 'B', 'Hint')).toEqual(before);
  });

  it('makes room for a note that has grown, and keeps it', () => {
    const on = open([readout('A'), widget('note', 'Hint', { text: 'Ready' })]);
    on.find('Hint').show({ text: 'Open the valve and wait. '.repeat(15) });
    const grown = on.find('Hint').area;
    expect(layoutFaults(on)).toEqual([]);
    on.find('Hint').show({ text: 'Ready' });
    expect(on.find('Hint').area).toEqual(grown);
  });

  describe('that cannot fit', () => {
    const long = () => open([button('Start'), ...seeds(8).map((index) => readout(`R${index}`))], SIZES[0]);

    it('follows a drag, which presses nothing', () => {
      const on = long();
      const from = centreOf(on.find('Start').area);
      expect(on.drag(from, { ...from, y: from.y - 50 }).pages.page.scroll.y).toBe(50);
      expect(on.takeEvents()).toEqual([]);
    });

    it('scrolls by taps on its bar, for a screen that takes drags badly', () => {
      const on = long().tap({ x: 470, y: 262 }, { x: 470, y: 262 }, { x: 470, y: 262 }, { x: 470, y: 262 });
      expect(isInside(on.find('R8').area, on.pages.page.area)).toBe(true);
    });

    it('shows the end of a very long note to the arrows', () => {
      const on = open([widget('note', 'Help', { text: 'Line\n'.repeat(40) })], SIZES[0]);
      const { page } = on.press(...seeds(8).map(() => 'ArrowDown')).pages;
      expect(page.scroll.y).toBeGreaterThan(page.overflow - 12);
    });
  });
});
