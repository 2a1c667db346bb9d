import fc from 'fast-check';
import {
  BLACK,
  BLUE,
  box,
  CONTEXTS,
  GREEN,
  layer,
  path,
  rect,
  RED,
  SCREEN,
  sharedEasel,
  text,
  WHITE,
} from './support/easel.js';
import { expect, resize, test } from './support/panel.js';
import { channelsOf } from './support/pixels.js';

const inked = (color) => color !== BLACK;
const square = (x, y, side) => [x, y, x + side, y, x + side, y + side, x, y + side];

for (const [context, switches] of Object.entries(CONTEXTS)) {
  test.describe(`on a ${context} canvas`, () => {
    const easel = sharedEasel(switches);

    test('that is the kind of canvas in use', async () => {
      const has = (kind) => document.querySelector('canvas').getContext(kind) !== null;
      expect(await easel.panel.page.evaluate(has, context)).toBe(true);
    });

    test('a box fills its rectangle, with its stroke inside', async () => {
      const pixels = await easel.draw([box(rect(10, 20, 50, 30), { fill: RED, stroke: GREEN, thickness: 2 })]);
      expect(pixels.boundsOf(GREEN)).toEqual(rect(10, 20, 50, 30));
      expect(pixels.boundsOf(RED)).toEqual(rect(12, 22, 46, 26));
      expect(new Set(pixels.within())).toEqual(new Set([BLACK, RED, GREEN]));
    });

    test('curves are smoothed, and their straight sides stay sharp', async () => {
      const pixels = await easel.draw([
        box(rect(10, 10, 100, 60), { radius: 20, fill: RED, stroke: GREEN }),
        { kind: 'ellipse', ...rect(150, 10, 100, 60), fill: BLUE },
      ]);
      expect(pixels.within(rect(60, 9, 1, 3))).toEqual([BLACK, GREEN, RED]);
      expect([pixels.at(11, 11), pixels.at(155, 15), pixels.at(200, 40)]).toEqual([BLACK, BLACK, BLUE]);
      expect(pixels.boundsOf((color) => color > 0 && color <= BLUE)).toEqual(rect(150, 10, 100, 60));
      expect(new Set(pixels.within(rect(150, 10, 100, 60))).size).toBeGreaterThan(10);
    });

    test('a fill is even-odd in holes, overlaps and self-crossings', async () => {
      const star = [250, 10, 280, 100, 200, 45, 300, 45, 220, 100];
      const contours = [square(10, 10, 60), square(30, 30, 20), square(100, 10, 40), square(120, 30, 40), star];
      const pixels = await easel.draw([path(contours, { fill: RED })]);
      const at = (...points) => points.map(([x, y]) => pixels.at(x, y));
      expect(at([15, 15], [105, 15], [155, 65], [250, 30])).toEqual([RED, RED, RED, RED]);
      expect(at([40, 40], [130, 40], [250, 60])).toEqual([BLACK, BLACK, BLACK]);
    });

    test('a line covers the pixels at both its ends, and a lone point is a dot', async () => {
      const pixels = await easel.draw([
        path([[10.5, 20.5, 30.5, 20.5]], { stroke: RED }),
        path([[50.5, 50.5]], { stroke: GREEN }),
        path([[100, 100, 200, 200]], { stroke: BLUE, thickness: 4 }),
      ]);
      expect(pixels.boundsOf(RED)).toEqual(rect(10, 20, 21, 1));
      expect(pixels.boundsOf(GREEN)).toEqual(rect(50, 50, 1, 1));
      expect([pixels.at(150, 150), pixels.at(160, 150)]).toEqual([BLUE, BLACK]);
    });

    test('opacity blends with what lies below', async () => {
      const area = rect(0, 0, 20, 20);
      const pixels = await easel.draw([box(area, { fill: RED }), box(area, { fill: BLUE, opacity: 0.5 })]);
      const [red, , blue] = channelsOf(pixels.at(10, 10));
      expect(Math.max(Math.abs(red - 128), Math.abs(blue - 128))).toBeLessThan(3);
    });

    test('text stands on its baseline and is stretched to its width', async () => {
      for (const [family, width] of [
        ['mono', 100],
        ['sans', 250],
      ]) {
        const ink = (await easel.draw([text('HHHHH', 20, 100, { size: 40, family, width })])).boundsOf(inked);
        expect(ink.y + ink.height).toBe(100);
        // Roboto's capitals are 0.71 of the em.
        expect(Math.abs(ink.height - 0.71 * 40)).toBeLessThan(1.5);
        expect(ink.x - 20).toBeLessThan(width / 25);
        expect(Math.abs(20 + width - ink.x - ink.width)).toBeLessThan(width / 25);
      }
    });

    test('bitmaps are hard or smooth, and an SVG is drawn at the size it is shown', async () => {
      const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><path d="M0 0h1v1H0z" fill="lime"/></svg>`;
      const pictures = [
        { id: 1, picture: { width: 2, height: 1, pixels: [255, 0, 0, 255, 0, 0, 255, 255] } },
        { id: 2, picture: { width: 2, height: 2, svg } },
      ];
      const image = (picture, area, smooth) => ({ kind: 'image', picture, ...area, smooth });
      const [hard, soft] = [rect(0, 0, 100, 10), rect(0, 20, 100, 10)];
      const shapes = [image(1, hard, false), image(1, soft, true), image(2, rect(0, 40, 200, 100), true)];
      const pixels = await easel.draw(shapes, { pictures });
      expect(new Set(pixels.within(hard))).toEqual(new Set([RED, BLUE]));
      expect(new Set(pixels.within(soft)).size).toBeGreaterThan(10);
      expect(pixels.boundsOf(GREEN)).toEqual(rect(0, 40, 100, 50));
    });

    test('a damaged picture is reported, and the rest is drawn', async () => {
      const pictures = [{ id: 1, picture: { width: 3, height: 4, svg: '<svg' } }];
      const area = rect(0, 0, 9, 9);
      const pixels = await easel.draw([box(area, { fill: RED }), { kind: 'image', picture: 1, ...area }], { pictures });
      expect(pixels.at(5, 5)).toBe(RED);
      await expect.poll(() => easel.panel.log).toContain('a picture of 3 by 4 pixels is damaged');
    });

    test('a clip cuts off descendants, and they follow when it moves', async () => {
      const disc = { kind: 'ellipse', ...rect(-500, -500, 1500, 1500), fill: RED };
      const inner = layer(2, [disc], { parent: 1, clip: rect(50, 0, 200, 200) });
      const first = await easel.show({ screen: SCREEN, layers: [layer(1, [], { clip: rect(0, 10, 80, 30) }), inner] });
      expect(first.boundsOf(inked)).toEqual(rect(50, 10, 30, 30));
      const moved = await easel.show({ layers: [layer(1, [], { clip: rect(200, 100, 99, 20) })] });
      expect(moved.boundsOf(inked)).toEqual(rect(200, 100, 50, 20));
    });

    test('siblings stack by priority and then by stamp, over their parent', async () => {
      const plate = (id, fill, rest) => layer(id, [box(rect(0, 0, 9, 9), { fill })], { parent: 1, ...rest });
      const top = async (patch) => (await easel.show(patch)).at(4, 4);
      const layers = [plate(1, WHITE, { parent: 0 }), plate(2, RED, { priority: 1 }), plate(3, GREEN), plate(4, BLUE)];
      expect(await top({ screen: SCREEN, layers })).toBe(RED);
      expect(await top({ removedLayers: [2] })).toBe(BLUE);
      expect(await top({ layers: [layer(3, [], { parent: 1, keep: 1, stamp: 9 })] })).toBe(GREEN);
      expect(await top({ removedLayers: [3, 4] })).toBe(WHITE);
    });

    test('any run of patches ends in the same pixels as the whole scene sent afresh', async () => {
      await resize(easel.panel, 437, 333);
      for (const steps of fc.sample(fc.array(step, { minLength: 25, maxLength: 25 }), { seed: 1, numRuns: 4 })) {
        const scene = new Map();
        await easel.send({ screen: SCREEN }, ...steps.map((next) => takeStep(scene, next)));
        const patched = await easel.show({});
        const afresh = await easel.show({ screen: SCREEN, layers: [...scene.values()].sort((a, b) => a.id - b.id) });
        expect(afresh.boundsOf(inked)).toBeDefined();
        // Marks on the overflow texture are blended in another order of rounding, and smoothed a little differently.
        expect(patched.differences(afresh, 64)).toBeLessThan(20);
      }
    });
  });
}

const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
const area = fc.record({ x: whole(-20, 300), y: whole(-20, 220), width: whole(1, 150), height: whole(1, 150) });
const color = fc.constantFrom(WHITE, RED, GREEN, BLUE);
const shape = fc.tuple(whole(0, 4), area, color, color).map(([kind, place, fill, stroke]) => {
  const { x, y, width, height } = place;
  return [
    box(place, { fill, stroke }),
    box(place, { fill, opacity: 0.5 }),
    { kind: 'ellipse', ...place, fill },
    path([[x, y, x + width, y + height]], { stroke }),
    text(`Line ${width % 3}`, x, y, { fill }),
  ][kind];
});
const step = fc.record({
  id: whole(1, 5),
  action: fc.constantFrom('remove', 'replace', 'append', 'append', 'trim', 'crowd'),
  parent: whole(0, 3),
  priority: whole(0, 1),
  clip: fc.constantFrom(undefined, undefined, rect(20, 20, 250, 180), rect(100, 60, 90, 90)),
  shapes: fc.array(shape, { maxLength: 4 }),
});
const CROWD = Array.from({ length: 520 }, (_, n) =>
  box(rect(6 * (n % 40), 6 * Math.floor(n / 40), 3, 3), { fill: RED }),
);

/** Changes the scene, and gives the patch for that. A parent has a lower id than its children. */
function takeStep(scene, { id, action, parent, priority, clip, shapes }) {
  if (action === 'remove') {
    const going = [id];
    for (const gone of going) going.push(...[...scene.keys()].filter((other) => scene.get(other).parent === gone));
    return { removedLayers: going.filter((gone) => scene.delete(gone)) };
  }
  const old = scene.get(id);
  const present = old?.shapes ?? [];
  const keep = { replace: 0, trim: Math.max(0, present.length - 2) }[action] ?? present.length;
  const added = action === 'crowd' ? [...CROWD, ...shapes] : shapes;
  const place = { parent: parent < id && scene.has(parent) ? parent : 0, priority, clip };
  const update = { ...(old && parent === 0 ? old : layer(id, [], place)), keep, shapes: added };
  scene.set(id, { ...update, keep: 0, shapes: [...present.slice(0, keep), ...added] });
  return { layers: [update] };
}
