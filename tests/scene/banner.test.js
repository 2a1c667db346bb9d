import { expect, test } from 'vitest';
import { bench, MAIN } from '../support/bench';

const PANEL = `${MAIN}key Stop at 0 260 solid box 400 40\nresponse to Stop send "stop\\n" to errorlog`;

test('the banner lies in a strip of its own below the grid, and gives the room back', () => {
  const panel = bench(PANEL);
  panel.draw();
  panel.panel.showStatus(['Scale is not connected', 'Oven is not connected']);
  const { strip, layers } = panel.draw();
  expect(layers).toHaveLength(1);
  expect(layers[0].shapes[0]).toMatchObject({ y: 300, height: strip });
  for (const { baseline } of layers[0].shapes.slice(1)) expect(baseline - 300).toBeLessThan(strip);
  expect(panel.steps('touch 10 290').takeLog()).toEqual(['stop']);

  panel.panel.resend();
  expect(panel.draw()).toMatchObject({ screen: { height: 300 }, strip });
  panel.panel.showStatus([]);
  expect(panel.draw().strip).toBe(0);
});
