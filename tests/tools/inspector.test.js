import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Viewed } from '../station/viewed';

async function inspecting(program) {
  const panel = new Viewed({ 'panel.eal': program }).run();
  panel.press('F12');
  await panel.shows('Variables');
  return panel;
}

test('a poll that waits in a block does not push out what came before', async () => {
  const panel = await inspecting(`response to interval 10 milliseconds
    begin guarded Poll response to timeout 10 milliseconds leave block end Poll`);
  await panel.shows(/entered the guarded block Poll[^]{0,20},\s\d\d\stimes/);
  expect(panel.text.match(/entered/g)).toHaveLength(1);
});

test('arrays and structures are shown, and a long list scrolls by wheel and by finger', async () => {
  const many = Array.from({ length: 60 }, (_, index) => `V${index}`).join(' ');
  const panel = await inspecting(`structure Tub is float Weight string Lot end structure
    structure Tub Last  integer Counts[2] is 4, 5  integer Long[99] ${many}`);
  panel.touch('Variables');
  await panel.shows('Last\n{Weight 0, Lot ""}\nCounts\n[4, 5]');
  expect(panel.text.replaceAll('\n', '')).toMatch(/of ?99]/);
  expect(panel.text).not.toContain('V59');
  panel.viewer.input({ kind: 'wheel', x: 600, y: 200, right: 0, down: 5000 });
  expect(panel.text).toContain('V59');
  for (const [phase, y] of [
    ['down', 100],
    ['move', 400],
    ['up', 400],
  ])
    panel.finger(phase, 600, y);
  expect(panel.text).not.toContain('V59');
});

test('a password is masked in variables', async () => {
  const panel = await inspecting(`string Typed
    primary dialog region Main size 200 100 at 0 0
    password entry field Secret size 90 12 at 0 0 in Main
    default push button OK size 40 12 at 0 20 in Main
    response to start send "up\\n" to errorlog
    response to OK copy text of Secret to Typed`);
  await panel.logs('up');
  for (const key of [...'hunter', 'Enter']) panel.press(key);
  panel.touch('Variables');
  await panel.shows('Typed\n"****"');
});

test('a key that is held during a reload is released to the program that took its press', async () => {
  const jog = (name) => `screen size 800 480  key Jog at 0 0 solid box 200 480
    response to start send "${name} starts\\n" to errorlog
    response to Jog on button1 down send "run\\n" to errorlog on button1 up send "${name} stops\\n" to errorlog`;
  const panel = new Viewed({ 'panel.eal': jog('old') }).run({ watch: true });
  await panel.logs('old starts');
  panel.finger('down', 100, 300);
  await panel.logs('run');
  writeFileSync(join(panel.folder, 'panel.eal'), jog('new'));
  await panel.logs('old stops\nnew starts');
});
