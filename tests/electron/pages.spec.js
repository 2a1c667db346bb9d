import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { expect, resize } from './support/panel.js';
import { test } from './support/processes.js';

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const CHAMBER = fromRoot('assets/examples/climate-chamber/climate-chamber.eal');
const keep = async (panel, name) => writeFileSync(test.info().outputPath(`${name}.png`), await panel.screenshot());

async function touch(panel, ...texts) {
  for (const text of texts) await panel.touchText(text);
}

async function press(panel, ...keys) {
  for (const key of keys) await panel.page.keyboard.press(key, { delay: 20 });
}

test('an entry and a toggle reach an oven on a pty, by touch and by keys', async ({ launch, start }, testInfo) => {
  mkdirSync(testInfo.outputPath(), { recursive: true });
  const port = testInfo.outputPath('tty');
  const oven = start('socat', [`pty,raw,echo=0,link=${port}`, 'stdio']);
  const [values, commands] = [{ TEMP: '21.5', SET: '180', HEAT: '0' }, []];
  createInterface(oven.stdout).on('line', (line) => {
    const [name, value] = line.split(/[? ]/);
    if (value) commands.push(line);
    oven.stdin.write(`${name} ${(values[name] = value || values[name])}\n`);
  });
  await expect.poll(() => existsSync(port)).toBe(true);
  const panel = await launch(fromRoot('assets/starter/panel.eal'), { links: [['Oven', port]] });

  await touch(panel, '180', '9', '5', 'Done');
  await panel.find('95');
  await touch(panel, 'Off');
  await panel.find('On');
  await press(panel, 'ArrowUp', 'ArrowUp', 'ArrowRight', 'ArrowDown', 'Enter');
  await expect.poll(() => commands).toEqual(['SET 95', 'HEAT 1', 'HEAT 0']);
});

test('pages follow the size of their window', async ({ launch }) => {
  const panel = await launch(CHAMBER);
  const tabAt = async () => (await panel.find('Alarms')).baseline;
  const before = await tabAt();
  await resize(panel, 600, 700);
  await expect.poll(tabAt).toBeGreaterThan(before + 50);
  await keep(panel, 'upright');
});

test('the service screen adds the first account, which then logs in by touch', async ({ launch }) => {
  const panel = await launch(CHAMBER);
  await touch(panel, '60.0');
  await panel.find(/no accounts/);
  await press(panel, 'Escape', 'Control+Alt+s');
  await touch(panel, 'Users', 'Add an account');
  await panel.find('Name');
  await press(panel, ...'Lab', 'Enter');
  await touch(panel, 'Supervisor', 'PIN', ...'4719', 'Done');
  await panel.find('Once more');
  await touch(panel, ...'4719', 'Done');
  await panel.find('Lab');
  await keep(panel, 'users');
  await touch(panel, 'Add an account');
  await panel.find('Accounts cannot be changed here');
  await press(panel, 'Escape');
  await touch(panel, 'Audit');
  await panel.find(/^account action="added"/);
  await keep(panel, 'audit');

  await touch(panel, 'Close', '60.0');
  await panel.find('Lab');
  await keep(panel, 'login');
  await touch(panel, 'Lab', ...'4719');
  await keep(panel, 'pin');
  await touch(panel, 'Done');
  await expect.poll(async () => (await panel.texts()).map(({ text }) => text)).not.toContain('Log in');
  await touch(panel, '60.0', '7', '9', 'Done');
  await panel.find('79.0');
});
