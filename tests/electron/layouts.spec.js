import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { expect, program, test } from './support/panel.js';

/** The X server's numbers for the places of a US keyboard. */
const PLACES = { 1: 10, 2: 11, e: 26, '[': 34, enter: 36, a: 38, h: 43, shift: 50 };

async function launchWith(launch, testInfo, wedge = '') {
  mkdirSync(testInfo.outputDir, { recursive: true });
  copyFileSync(program('typing'), testInfo.outputPath('panel.eal'));
  writeFileSync(testInfo.outputPath('panel.toml'), `[applications.Scanner.wedge]\ngap_ms = 400\n${wedge}`);
  const panel = await launch(testInfo.outputPath('panel.eal'));
  await panel.find('Name');
  return panel;
}

test('the text of an input method arrives whole, after a touch too', async ({ launch }, testInfo) => {
  const panel = await launchWith(launch, testInfo);
  const session = await panel.page.context().newCDPSession(panel.page);
  await panel.page.mouse.click(5, 5);
  await session.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
  await session.send('Input.insertText', { text: '日本' });
  await panel.page.keyboard.insertText('é');
  await panel.page.keyboard.press('Enter');
  await expect.poll(() => panel.log).toContain('field 日本é\n');
});

test.describe('on a French system', () => {
  test.skip(process.platform !== 'linux', 'only an X server lets a test change the layout');

  /** Real key events, so that the system composes them. */
  async function strike(panel, ...keys) {
    const window = await panel.app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].getNativeWindowHandle().readUInt32LE(),
    );
    execFileSync('setxkbmap', ['fr']);
    execFileSync('xdotool', ['windowfocus', '--sync', String(window)]);
    await expect.poll(() => panel.page.evaluate(() => document.hasFocus())).toBe(true);
    // A number of one or two digits is a place to xdotool, and not a digit.
    execFileSync('xdotool', [
      'key',
      ...keys.map((key) =>
        key
          .split('+')
          .map((name) => PLACES[name])
          .join('+'),
      ),
    ]);
  }
  test.afterEach(() => execFileSync('setxkbmap', ['us']));

  test('a dead key and a letter make one character in a field', async ({ launch }, testInfo) => {
    const panel = await launchWith(launch, testInfo);
    await strike(panel, '[', 'e', 'enter');
    await expect.poll(() => panel.log).toContain('field ê\n');
  });

  test('they make one character in a scan', async ({ launch }, testInfo) => {
    const panel = await launchWith(launch, testInfo);
    await strike(panel, 'h', '[', 'e', 'h', 'e', 'enter');
    await expect.poll(() => panel.log).toContain('scan hêhe\n');
  });

  test('a US scanner is read by the places of its keys, and typing is not', async ({ launch }, testInfo) => {
    const panel = await launchWith(launch, testInfo, 'layout = "us"');
    await strike(panel, 'shift+h', 'shift+a', '1', '1', '2', '[', 'e', 'enter');
    await expect.poll(() => panel.log).toContain('scan HA112[e\n');
    await strike(panel, 'a', '[', 'e', 'enter');
    await expect.poll(() => panel.log).toContain('field qê\n');
  });
});
