import { EXIT } from '../project/failure';
import { includeReader, loadProgram } from '../project/files/programs';
import { readSettings, type SettingsOptions } from '../project/settings';
import { textTemplate } from '../tools/texts';

export function printTexts(options: SettingsOptions): number {
  const { source } = readSettings(options);
  const { program } = loadProgram(options.program, source);
  process.stdout.write(textTemplate(program, includeReader(options.program, source)));
  return EXIT.done;
}
