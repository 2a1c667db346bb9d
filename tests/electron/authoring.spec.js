// The inspector, and reloading in a window.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from './support/panel.js';

function oven(testInfo) {
  cpSync(fileURLToPath(new URL('../samples/oven', import.meta.url)), testInfo.outputPath(), { recursive: true });
  const edit = (name, from, to) =>
    writeFileSync(testInfo.outputPath(name), readFileSync(testInfo.outputPath(name), 'utf8').replace(from, to));
  return { program: testInfo.outputPath('panel.eal'), edit };
}

/** Wrapped lines are joined again. */
const shown = async (panel) => (await panel.texts()).map(({ text }) => text).join(' ');
const keep = async (panel, testInfo, name) => writeFileSync(testInfo.outputPath(name), await panel.screenshot());

test('F12 shows blocks, stimuli, variables and traffic, beside a panel that can still be worked', async ({
  launch,
}, testInfo) => {
  const { program, edit } = oven(testInfo);
  edit('oven.eal', 'send "OK\\n"', 'send "BUSY\\n"');
  edit('panel.eal', 'timeout 2', 'timeout 600');
  edit('panel.toml', 'silence_ms = 5000', '');
  const panel = await launch(program);
  await panel.find('21.5 °C');
  await panel.page.keyboard.press('F12');
  await panel.find('In the program');
  await panel.touchText('Heat');
  await panel.find('In guarded block AwaitReply (panel.eal:16)');
  await panel.touchText('Move');
  await panel.touchText('Off');
  await expect
    .poll(() => shown(panel))
    .toMatch(/Off: not taken: the guarded block .* shuts out .* "BUSY\\n" from Oven: held .* Heat: taken by/);
  await keep(panel, testInfo, 'stimuli.png');

  await panel.touchText('Variables');
  await expect.poll(() => shown(panel)).toMatch(/Degrees 21.5 Setting "ON"/);
  await keep(panel, testInfo, 'variables.png');
  await panel.touchText('Traffic');
  await expect.poll(() => shown(panel)).toContain('Oven > "HEAT ON\\n" 48 45 41 54 20 4F 4E 0A');
  await keep(panel, testInfo, 'traffic.png');
  await panel.page.keyboard.press('F12');
  await expect.poll(() => shown(panel)).not.toContain('Traffic');
});

test('a kiosk has no inspector', async ({ launch }, testInfo) => {
  const panel = await launch(oven(testInfo).program, { display: 'kiosk' });
  await panel.page.keyboard.press('F12');
  await panel.touchText('Heat');
  await panel.find('Heater ON');
  expect(await shown(panel)).not.toContain('Stimuli');
});

test('a broken save shows its errors over the last good screen, until it is mended', async ({ launch }, testInfo) => {
  const { program, edit } = oven(testInfo);
  const panel = await launch(program, { watch: true });
  await panel.touchText('Heat');
  await panel.find('Heater ON');
  edit('panel.eal', 'take word Degrees', 'take word Degress');
  await panel.find(/^panel.eal:34:\d+: error: .*Degress/);
  expect(await shown(panel)).toContain('Heater ON');
  await keep(panel, testInfo, 'broken-save.png');
  edit('panel.eal', 'Degress', 'Degrees');
  edit('look.inc', '"Oven"', '"Kiln"');
  await panel.find('Kiln');
  expect(await shown(panel)).not.toMatch(/error|Heater ON/);
  edit('panel.toml', 'sim:oven.eal', testInfo.outputPath('no-such-port'));
  await panel.find('--.- °C');
  await expect.poll(() => panel.log).toContain('no-such-port');
});

test('a program that is broken from the start is watched too', async ({ launch }, testInfo) => {
  const { program, edit } = oven(testInfo);
  edit('look.inc', 'screen size', 'screen sise');
  const panel = await launch(program, { watch: true });
  await panel.find(/^look.inc:2:\d+: error/);
  edit('look.inc', 'sise', 'size');
  await panel.find('21.5 °C');
});
