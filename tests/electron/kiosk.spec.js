import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { BLUE, GREEN, RED } from './support/easel.js';
import { expect, pixelsOf, program } from './support/panel.js';
import { test, xdotool } from './support/processes.js';

/** For 4711. */
const PIN =
  '[service]\npin = "scrypt:4096216ac81f7f7482944b2f73aa6536:259ebebf396646d65b0df8d1bcbb75e89fcd4f808855e976c7e85db56a30057d"\n';

function written(name, text) {
  writeFileSync(test.info().outputPath(name), text);
  return test.info().outputPath(name);
}

test('no key or gesture zooms, selects, opens or closes anything, and the display is kept awake', async ({
  launch,
  bareDisplay,
}) => {
  const DISPLAY = await bareDisplay('800x600');
  const panel = await launch(program('lamp'), { display: 'kiosk', env: { DISPLAY } });
  await panel.app.evaluate(() => globalThis.heard.contents.on('context-menu', () => (globalThis.sawMenu = true)));
  // A window that has just been shown may not have the keyboard yet.
  await expect
    .poll(() => xdotool(DISPLAY, 'mousemove', 40, 500, 'click', 1, 'key', 'Return') + panel.log)
    .toContain('typed');
  xdotool(DISPLAY, 'mousemove', 30, 500, 'click', '--repeat', 3, 1, 'click', 3);
  const keys = 'F11 F12 F5 ctrl+shift+i ctrl+r ctrl+w ctrl+q ctrl+n ctrl+a ctrl+plus ctrl+minus alt+Left alt+F4 alt';
  xdotool(DISPLAY, 'key', ...keys.split(' '), 'x', 'Return');
  await expect.poll(() => panel.log).toMatch(/typed .*x\n/);
  await panel.touchscreen.send('Input.synthesizeTapGesture', {
    x: 30,
    y: 500,
    duration: 1200,
    gestureSourceType: 'touch',
  });
  await panel.touchscreen.send('Input.synthesizePinchGesture', {
    x: 400,
    y: 500,
    scaleFactor: 2,
    gestureSourceType: 'touch',
  });
  // This is what a window manager makes of Alt+F4.
  await panel.inWindow('close');

  const seen = await panel.app.evaluate(({ BrowserWindow, powerSaveBlocker }) => {
    const { contents, screens } = globalThis.heard;
    const windows = BrowserWindow.getAllWindows().map((window) => window.getSize());
    const [tools, zoom, awake] = [contents.isDevToolsOpened(), contents.getZoomFactor(), powerSaveBlocker.isStarted(0)];
    return { windows, screens, tools, zoom, awake, menu: Boolean(globalThis.sawMenu) };
  });
  expect(seen).toEqual({ windows: [[800, 600]], screens: 1, tools: false, zoom: 1, awake: true, menu: false });
  expect(await panel.page.evaluate(() => [visualViewport.scale, String(getSelection())])).toEqual([1, '']);
});

/** A mark in the upper left corner of a wide grid. */
const MARKED = `screen size 400 200
blue graphical region Main size 400 200 at position 0 0
red key Mark at position 0 150 in Main solid box 50 50
response to Mark make Mark green`;

test('the picture turns as the station file says, touches follow it, and a restart takes up a change', async ({
  launch,
  bareDisplay,
}) => {
  const DISPLAY = await bareDisplay('400x800');
  const [file, settings] = [
    written('turned.eal', MARKED),
    (rotation) => written('turned.toml', `${PIN}[display]\npointer = false\nrotation = ${rotation}`),
  ];
  settings(90);
  const panel = await launch(file, { display: 'kiosk', env: { DISPLAY } });
  const { keyboard, mouse } = panel.page;
  for (const [rotation, x, y] of [
    [90, 350, 50],
    [270, 50, 750],
    [180, 375, 475],
  ]) {
    if (rotation !== 90) {
      const screens = await panel.app.evaluate(() => globalThis.heard.screens);
      settings(rotation);
      await keyboard.press('Control+Alt+s');
      await keyboard.type('4711\n');
      await panel.find('Restart');
      for (const key of [...Array(4).fill('Tab'), 'Enter', 'Tab', 'Enter']) await keyboard.press(key);
      await panel.screenAfter(screens);
    }
    await expect.poll(async () => (await pixelsOf(panel)).at(x, y)).toBe(RED);
    expect((await pixelsOf(panel)).at(200, 400)).toBe(BLUE);
    await mouse.click(x, y);
    await expect.poll(async () => (await pixelsOf(panel)).at(x, y)).toBe(GREEN);
    await expect(panel.page.locator('canvas')).toHaveCSS('cursor', 'none');
  }
});

test('a kiosk follows its display to another size, and does without one that is missing', async ({
  launch,
  bareDisplay,
}) => {
  const DISPLAY = await bareDisplay('1024x768');
  const xrandr = (words) => execFileSync('xrandr', ['--display', DISPLAY, ...words.split(' ')]);
  const state = test.info().outputPath('state');
  const station = written('second.toml', '[display]\nnumber = 2');
  const panel = await launch(program('lamp'), { display: 'kiosk', station, state, env: { DISPLAY } });
  expect(readFileSync(`${state}/logs/panel.log`, 'utf8')).toContain('there is no display 2');
  xrandr('--newmode small 0 800 0 0 0 480 0 0 0');
  xrandr('--addmode screen small');
  for (const [mode, size] of [
    ['small', [800, 480]],
    ['1024x768', [1024, 768]],
  ]) {
    xrandr(`--output screen --mode ${mode}`);
    await expect.poll(() => panel.page.evaluate(() => [innerWidth, innerHeight])).toEqual(size);
  }
});

test('the kiosk goes to the display that the station file names, once that is there', async ({
  launch,
  bareDisplay,
}) => {
  const DISPLAY = await bareDisplay('1000x500');
  const panel = await launch(program('lamp'), {
    display: 'kiosk',
    station: written('second.toml', '[display]\nnumber = 2'),
    env: { DISPLAY },
  });
  // Xvfb has one output, so Electron is told of two.
  await panel.app.evaluate(({ screen }) => {
    const both = [
      { bounds: { x: 600, y: 0, width: 400, height: 300 } },
      { bounds: { x: 0, y: 0, width: 600, height: 500 } },
    ];
    screen.getAllDisplays = () => both;
    screen.emit('display-added');
  });
  await expect.poll(() => panel.inWindow('getPosition')).toEqual([600, 0]);
  expect(await panel.inWindow('getMinimumSize')).toEqual([400, 300]);
});

test('with no GPU a refused program is shown in a kiosk, and runs once it is mended', async ({ launch }) => {
  const file = written('wrong.eal', 'response to start\n    copy 1 to Nothing\n');
  const panel = await launch(file, { display: 'kiosk', switches: ['--disable-gpu', '--disable-software-rasterizer'] });
  await panel.find(/^wrong\.eal:2:15: error: .*"Nothing"/);
  expect((await pixelsOf(panel)).boundsOf(0xc21d1d), 'the error is drawn').toBeDefined();
  written('wrong.eal', MARKED);
  await panel.page.keyboard.press('Enter');
  await expect.poll(async () => (await pixelsOf(panel)).boundsOf(BLUE)).toBeDefined();
});

test('the command opens that screen too, and a second kiosk on the station is turned away', async ({ esl }) => {
  const refused = esl(['run', written('wrong.eal', 'response to start copy 1 to Nothing'), '--kiosk']);
  await expect.poll(() => refused.log).toContain('"Nothing"');
  expect(xdotool(process.env.DISPLAY, 'search', '--sync', '--onlyvisible', '--name', '^ESL Panel$')).toMatch(/\d/);
  refused.kill();
  expect(await refused.ended).toBe(0);

  const first = esl(['run', program('lamp'), '--headless']);
  await expect.poll(() => first.log).toContain('started');
  const second = esl(['run', program('lamp'), '--kiosk']);
  expect([await second.ended, second.log]).toEqual([1, expect.stringContaining('already running')]);
});
