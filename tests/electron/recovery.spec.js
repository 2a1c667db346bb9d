import { CONTEXTS, GREEN, layer } from './support/easel.js';
import { expect, pixelsOf, program, test } from './support/panel.js';

const inPage = (panel, code) =>
  panel.app.evaluate((_electron, text) => void globalThis.heard.contents.executeJavaScript(text), code);

const MISHAPS = {
  'the graphics context was lost': (panel) =>
    inPage(
      panel,
      "document.querySelector('canvas').getContext('webgl2').getExtension('WEBGL_lose_context').loseContext()",
    ),
  'layer 900 came before its parent': (panel) =>
    panel.app.evaluate((_electron, patch) => globalThis.heard.contents.send('patch', patch), {
      layers: [layer(900, [], { parent: 901 })],
    }),
  'its process ended': (panel) =>
    panel.app.evaluate(() => process.kill(globalThis.heard.contents.getOSProcessId(), 'SIGKILL')),
};

test('after a lost context, a fault in drawing or a crash, the same screen is back', async ({ launch }) => {
  const panel = await launch(program('lamp'), { switches: CONTEXTS.webgl2 });
  await panel.touch(200, 150);
  await expect.poll(async () => (await pixelsOf(panel)).boundsOf(GREEN)).toBeDefined();

  for (const [reason, happen] of Object.entries(MISHAPS)) {
    await test.step(reason, async () => {
      const before = await pixelsOf(panel);
      const screens = await panel.app.evaluate(() => globalThis.heard.screens);
      await happen(panel);
      await panel.screenAfter(screens);
      expect(panel.log).toContain(`restarting the screen, because ${reason}`);
      expect((await pixelsOf(panel)).differences(before)).toBe(0);
    });
  }
  expect(panel.log).toMatch(/the screen's own code failed\n\s+at .*\(renderer\/layer-tree\.ts:\d+/);
});

test('a page that hangs is replaced', async ({ launch }) => {
  const panel = await launch(program('lamp'));
  await inPage(panel, "bridge.send('ready'); for (;;);");
  await expect.poll(() => panel.log, { timeout: 60_000 }).toContain('because it stopped answering');
  await panel.screenAfter(2);
  expect((await pixelsOf(panel)).boundsOf(0xff0000)).toBeDefined();
});

test('so is one that freezes on a still screen, where no patch would show it', async ({ launch }) => {
  const panel = await launch(program('lamp'));
  await panel.app.evaluate(() => process.kill(globalThis.heard.contents.getOSProcessId(), 'SIGSTOP'));
  await panel.screenAfter(1);
  expect(panel.log).toContain('because it stopped answering');
  expect((await pixelsOf(panel)).boundsOf(0xff0000)).toBeDefined();
});

test('a page that cannot draw at all says why', async ({ launch }) => {
  const panel = await launch(program('lamp'));
  await panel.page.addInitScript(() => {
    HTMLCanvasElement.prototype.getContext = () => {
      throw new Error('no graphics here');
    };
  });
  await panel.page.reload();
  await expect(panel.page.getByRole('alert')).toContainText('The panel cannot be drawn: no graphics here');
});
