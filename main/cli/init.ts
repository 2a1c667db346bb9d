import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import heat from '../../assets/starter/heat.case?raw';
import oven from '../../assets/starter/oven.eal?raw';
import panel from '../../assets/starter/panel.eal?raw';
import station from '../../assets/starter/panel.toml?raw';
import { EXIT, Failure } from '../project/failure';
import { asFileFailure, statusOf } from '../project/files/disk';

const FILES = [
  { name: 'panel.eal', text: panel, purpose: 'the panel' },
  { name: 'oven.eal', text: oven, purpose: 'a simulated instrument' },
  { name: 'panel.toml', text: station, purpose: 'the station file, which says where the instrument is' },
  { name: 'heat.case', text: heat, purpose: 'a test' },
];

export function initPanel(folder: string): number {
  if (statusOf(folder)?.isDirectory() === false) throw new Failure(`${folder} is a file, not a folder`, EXIT.refused);
  const taken = FILES.filter(({ name }) => statusOf(join(folder, name), 'keep')).map(({ name }) => name);
  if (taken.length > 0)
    throw new Failure(`nothing was written: ${folder} already has ${taken.join(', ')}`, EXIT.refused);
  try {
    mkdirSync(folder, { recursive: true });
    for (const { name, text } of FILES) writeFileSync(join(folder, name), text, { flag: 'wx' });
  } catch (thrown) {
    throw new Failure(`cannot write to ${folder}: ${asFileFailure(thrown).message}`);
  }
  const listing = FILES.map(({ name, purpose }) => `  ${name.padEnd(12)}${purpose}\n`).join('');
  process.stdout.write(`Wrote to ${folder}:\n${listing}In that folder, try "esl run panel.eal" and "esl test".\n`);
  return EXIT.done;
}
