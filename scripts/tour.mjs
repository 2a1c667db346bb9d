// Works the climate chamber as an operator would, and saves a screenshot at each stop.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PanelDriver } from './panel-driver.mjs';

const [example, folder] = process.argv.slice(2);

/** At each stop: the keys to touch, and the texts to wait for. */
const STOPS = [
  { name: 'overview', touch: [], see: [/^\d\d\.\d$/, 'On'] },
  { name: 'history', touch: ['History'], see: ['Export'] },
  { name: 'alarms', touch: ['Alarms'], see: ['Shelved'] },
];

let panel;
try {
  mkdirSync(folder, { recursive: true });
  panel = await PanelDriver.launch(example, { display: 'kiosk' });
  for (const [index, { name, touch, see }] of STOPS.entries()) {
    for (const label of touch) await panel.touchText(label);
    for (const text of see) await panel.find(text);
    const file = join(folder, `${index + 1}-${name}.png`);
    writeFileSync(file, await panel.screenshot());
    console.log(`Saved ${file}`);
  }
} catch (error) {
  console.error(`The tour failed: ${error.message}`);
  process.exitCode = 1;
} finally {
  await panel?.close();
}
