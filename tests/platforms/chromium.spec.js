// Debian's Chromium stands in for the page of a current Electron, with a stub for the preload script.
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { chromium, expect, test } from '@playwright/test';
import { Pixels } from '../electron/support/pixels.js';
import { inProject } from './support.js';

const POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'";
const PROGRAMS = [
  ...['climate-chamber', 'process-mimic', 'recipes', 'weigh-station'].map(
    (name) => `assets/examples/${name}/${name}.eal`,
  ),
  'tests/electron/programs/controls.eal',
];
/** Given as the Electron, it hands back the patch that it was to draw. */
const PATCH_TAKER = `#!${process.execPath}
const { patchFile, pngFile } = JSON.parse(process.env.ESL_SHELL_JOB);
require('fs').copyFileSync(patchFile, pngFile);`;

function screenshot(program, env) {
  const [file, steps] = ['screen', 'steps'].map((name) => test.info().outputPath(name));
  fs.writeFileSync(steps, 'wait 1s');
  const words = [inProject('dist/esl.js'), 'replay', inProject(program), steps, '--screenshot', file];
  execFileSync(process.execPath, words, { env: { ...process.env, ...env }, stdio: 'pipe' });
  return fs.readFileSync(file);
}

function stubBridge(text) {
  const bytes = (base64) => Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const patch = JSON.parse(text, (key, value) =>
    key === 'pixels' && typeof value === 'string' ? bytes(value) : value,
  );
  let draw;
  globalThis.heard = [];
  globalThis.bridge = {
    onPatch: (listener) => (draw = listener),
    send(channel, message) {
      globalThis.heard.push([channel, message?.kind ?? message].join(' ').trim());
      if (channel === 'ready') setTimeout(() => draw(patch));
    },
  };
}

for (const program of PROGRAMS) {
  test(`${program} is drawn as in Electron, with and without WebGL, and takes input`, async () => {
    const taker = test.info().outputPath('taker.cjs');
    fs.writeFileSync(taker, PATCH_TAKER, { mode: 0o755 });
    const [patch, expected] = [
      screenshot(program, { ESL_ELECTRON: taker }).toString(),
      new Pixels(screenshot(program)),
    ];
    for (const args of [['--disable-3d-apis'], ['--use-angle=swiftshader', '--enable-unsafe-swiftshader']]) {
      const browser = await chromium.launch({ executablePath: '/usr/bin/chromium', args });
      const page = await browser.newPage();
      await page.route('**', (route) => {
        const path = inProject(`dist/renderer${new URL(route.request().url()).pathname}`);
        return fs.existsSync(path)
          ? route.fulfill({ path, headers: { 'content-security-policy': POLICY } })
          : route.abort();
      });
      await page.addInitScript(stubBridge, patch);
      await page.goto('http://127.0.0.1/index.html?actual-size');
      const heard = () => page.evaluate(() => globalThis.heard);
      await expect.poll(heard).toEqual(['ready', 'drawn']);
      const url = await page.evaluate(() => document.querySelector('canvas').toDataURL());
      const drawn = new Pixels(Buffer.from(url.split(',')[1], 'base64'));
      expect([drawn.width, drawn.height]).toEqual([expected.width, expected.height]);
      expect(drawn.differences(expected, 64) / (drawn.width * drawn.height)).toBeLessThan(0.01);
      await page.mouse.click(20, 20);
      await page.keyboard.press('Enter');
      await expect.poll(heard).toEqual(expect.arrayContaining(['input pointer', 'input key']));
      await browser.close();
    }
  });
}
