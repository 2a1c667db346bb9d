import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { compileFile } from '../../main/project/files/programs';
import { bench } from '../support/bench';

const compiled = (name) =>
  compileFile(fileURLToPath(new URL(`../../assets/examples/process-mimic/${name}`, import.meta.url)));

test.each(['process-mimic.eal', 'plant.eal'])('%s compiles without a warning', (name) => {
  expect(compiled(name).diagnostics).toEqual([]);
});

test("the mimic's event list follows its end unless it is scrolled back, and does not grow for ever", () => {
  const panel = bench(compiled('process-mimic.eal'));
  const cycle = (times) => panel.receive('Plant', 'P1 STOPPED\nP1 RUNNING\n'.repeat(times));
  const listed = () =>
    panel.seen
      .texts()
      .filter((text) => text.includes('pump: '))
      .map((text) => text.replace(/^[\d: ]+/, ''));
  const log = () => panel.panel.machine.scene.directory.find('Events');

  panel.receive('Plant', 'P2 RUNNING\n');
  cycle(300);
  panel.receive('Plant', 'P2 STOPPED\n');
  expect(listed().at(-1)).toBe('P2 Syrup pump: Stopped');

  panel.drag([700, 120], [700, 102]);
  const before = listed();
  expect(before.at(-1)).toBe('P1 Water pump: Running');
  cycle(3);
  expect(listed()).toEqual(before);
  expect(log().buffer.bottom).toBe(500);
  expect(panel.notices).toEqual([]);
});
