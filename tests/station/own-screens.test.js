import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { READY } from '../links/running.js';
import { inProject } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { Viewed } from './viewed.js';

const WRONG = `integer Count\nresponse to start\n    copy "${'x'.repeat(90)}" to Cuont\n`;
const PIN = `[service]\npin = "scrypt:${'0'.repeat(32)}:${'0'.repeat(64)}"`;

test.each([
  [800, 480],
  [600, 1024],
])('on %i by %i a kiosk shows why its program is refused, with the caret under the place', (width, height) => {
  const panel = new Viewed({ 'panel.eal': WRONG }, { width, height }).run({ display: 'kiosk' });
  expect(panel.text.replaceAll('\n', ' ')).toMatch(/panel\.eal:3:\d+: error: .*did you mean "Count"/);
  const [source, caret] = panel.shapes.filter(({ family }) => family === 'mono');
  expect(source.text.indexOf('Cuont')).toBe(caret.text.indexOf('^'));
  for (const { x = 0, width: own = 0 } of panel.shapes) expect(x + own).toBeLessThanOrEqual(width + 0.01);
  expect(panel.told).toContain('"Cuont"');
  expect(panel.read('state/logs/panel.log')).toContain('"Cuont"');
  panel.touch('Quit');
  expect(panel.ending).toBe(2);
});

test('it tries again by itself, telling each refusal once, and with a PIN offers no way out', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  const panel = new Viewed({ 'panel.eal': WRONG, 'panel.toml': PIN }).run({ display: 'kiosk' });
  await vi.advanceTimersByTimeAsync(19_000);
  panel.finger('down', 9, 9);
  await vi.advanceTimersByTimeAsync(6000);
  expect(panel.text, 'a long press outlasts an attempt').toContain('Enter the PIN');
  panel.touch('Cancel');
  expect(panel.told.match(/error:/g)).toHaveLength(1);
  expect(panel.text).not.toContain('Quit');
  writeFileSync(join(panel.folder, 'panel.eal'), READY);
  await vi.advanceTimersByTimeAsync(10_000);
  vi.useRealTimers();
  await panel.logs('ready');
  expect(panel.text).toBe('');
});

test('a long list of errors scrolls by touch, keys and wheel', () => {
  const program = `response to start\n${Array.from({ length: 12 }, (_, n) => ` copy 1 to Name${n}\n`).join('')}`;
  const panel = new Viewed({ 'panel.eal': program }).run({ display: 'kiosk' });
  const first = () => Number(/panel\.eal:(\d+)/.exec(panel.text)[1]);
  const seen = [first()];
  panel.finger('down', 400, 400);
  for (const y of [380, 200]) panel.finger('move', 400, y);
  panel.finger('up', 400, 200);
  seen.push(first());
  panel.press('PageDown');
  seen.push(first());
  panel.viewer.input({ kind: 'wheel', x: 9, y: 9, right: 0, down: -4000 });
  expect([...seen, first()]).toEqual([2, 5, 9, 2]);
});

test('the launcher starts an example with Enter', async () => {
  const panel = new Viewed();
  panel.viewer.offer(inProject('assets/examples'));
  expect(panel.text).toContain('Weigh station\nA check-weighing panel');
  panel.press('ArrowUp');
  for (let count = 0; count < 9 && panel.ringed !== 'Weigh station'; count++) panel.press('ArrowDown');
  panel.press('Enter');
  await eventually(() => panel.viewer.station?.links()[0]?.state === 'up');
  expect(panel.text).toBe('');
});

test('its chooser walks through folders, and comes back from a program that is refused', async () => {
  const panel = new Viewed({ 'line 2/wrong.eal': WRONG, 'line 2/right.eal': READY, 'line 2/notes.txt': 'x' });
  mkdirSync(join(panel.folder, 'empty'));
  vi.stubEnv('HOME', panel.folder);
  onTestFinished(() => vi.unstubAllEnvs());
  panel.viewer.offer(inProject('assets/examples'));
  panel.touch('Open a program', 'empty');
  expect(panel.text).toContain('no programs or folders');
  panel.touch('Folder above', 'line 2');
  expect(panel.text).not.toContain('notes');
  await panel.touchSlowly('wrong.eal');
  await panel.shows('cannot start');
  await panel.touchSlowly('Back', 'right.eal');
  await eventually(() => panel.told.endsWith('ready\n'));
});
