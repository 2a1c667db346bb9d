import { mkdirSync, writeFileSync } from 'node:fs';
import { RED } from './support/easel.js';
import { expect, pixelsOf, test } from './support/panel.js';

const BANNER = 0xffc53d;
const PANEL = `screen size 400 300
application Scale
red key Stop at 0 0 solid box 400 300
response to Stop send "stop " ycoord "\\n" to errorlog
`;

test('the banner of a lost link hides no part of a key that fills the screen', async ({ launch }, testInfo) => {
  mkdirSync(testInfo.outputDir, { recursive: true });
  writeFileSync(testInfo.outputPath('panel.eal'), PANEL);
  const panel = await launch(testInfo.outputPath('panel.eal'), { links: [['Scale', testInfo.outputPath('no-port')]] });
  await panel.find(/Scale is not connected/);
  const pixels = await pixelsOf(panel);
  const key = pixels.boundsOf(RED);
  expect(key.height / key.width).toBeCloseTo(300 / 400, 2);
  expect(pixels.boundsOf(BANNER).y).toBeGreaterThanOrEqual(key.y + key.height);

  await panel.page.mouse.click(key.x + key.width / 2, key.y + 1);
  await expect.poll(() => panel.log).toContain('stop 299\n');
});
