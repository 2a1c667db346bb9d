import { EXIT } from '../project/failure';
import { loadProgram } from '../project/files/programs';
import { readSettings, type SettingsOptions } from '../project/settings';
import { stateDiagram } from '../tools/graph/mermaid';

export function graphProgram(options: SettingsOptions): number {
  process.stdout.write(stateDiagram(loadProgram(options.program, readSettings(options).source).program));
  return EXIT.done;
}
