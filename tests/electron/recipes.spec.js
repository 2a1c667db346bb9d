import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { SerialPort } from 'serialport';
import { DELIBERATE_MS } from '../../scripts/panel-driver.mjs';
import { expect } from './support/panel.js';
import { test } from './support/processes.js';

const EXAMPLE = fileURLToPath(new URL('../../assets/examples/recipes/recipes.eal', import.meta.url));
const ORDER = 'RUN 75.50 60 true 95 0 5 0 0\r\n';

/** Lets an operator enter a recipe, and checks what the doser at the far end of a serial line is told. */
async function dose(launch, ptys, operate) {
  const port = new SerialPort({ path: ptys.far, baudRate: 9600 });
  let heard = '';
  port.on('data', (bytes) => (heard += bytes).endsWith('\n') && port.write('OK\r\n'));
  const panel = await launch(EXAMPLE, { links: [['Doser', ptys.near]] });
  await panel.find('Hand soap');
  await operate(panel);
  await panel.find('Dosing Gel');
  port.close();
  expect(heard).toBe(ORDER);
  expect(panel.log).not.toContain('error');
}

test('a recipe is entered and run by touch alone', async ({ launch, ptys }) => {
  await dose(launch, ptys, async (panel) => {
    const touch = async (...texts) => {
      for (const text of texts) await panel.touchText(text);
    };
    /** Opens the on-screen keys at a place, once the last ones have gone. */
    const openKeys = async (x, y, taps = 1) => {
      await expect.poll(async () => (await panel.texts()).map(({ text }) => text)).not.toContain('Done');
      for (let tap = 0; tap < taps; tap++) await panel.touch(x, y);
      await panel.find('Done');
    };
    await touch('Descaler', 'New');
    await openKeys(380, 82);
    await panel.touch(36, 409); // Shift
    await touch('G', 'e', 'l', 'Done');
    await openKeys(580, 82);
    await touch('7', '5', '5', 'Done');
    await panel.find('Enter a value from 0.5 to 500.');
    await touch('OK');
    await openKeys(580, 82);
    await touch('Clear', '7', '5', '.', '5', 'Done');
    await openKeys(720, 82);
    await touch('6', '0', 'Done');
    await openKeys(570, 175, 2);
    await touch('9', '5', 'Done');
    await openKeys(570, 245, 2);
    await touch('5', 'Done');
    await panel.find('Total 100 %');
    await touch('Stir while dosing', 'Run…', 'Yes');
  });
});

test('a recipe is entered and run by arrows and Enter alone', async ({ launch, ptys }) => {
  const KEYS = { u: 'ArrowUp', d: 'ArrowDown', l: 'ArrowLeft', r: 'ArrowRight', '!': 'Enter' };
  await dose(launch, ptys, async (panel) => {
    let last;
    const press = async (moves, shown) => {
      for (const move of moves.replaceAll(' ', '')) {
        if (move === '!' && last === '!') await delay(DELIBERATE_MS);
        await panel.page.keyboard.press(KEYS[(last = move)]);
      }
      if (shown) await panel.find(shown);
    };
    await press('ddd d !', 'Total 0 %'); // down the list, to New
    await press('! dd lllll ! u rrrr ! u ll ! d rrrrrr ! dd r !', 'Gel');
    await press('r ! ul ! dr ! dd r ! uul ! dd rr !', '75.5');
    await press('r ! r ! dd l ! rr !', '60');
    await press('d r ! ur ! dl ! dd rr !', 'Total 95 %');
    await press('dd ! ! dd rr !', 'Total 100 %');
    await press('ddd ! d r !', 'Yes');
    await press('l !');
  });
});
