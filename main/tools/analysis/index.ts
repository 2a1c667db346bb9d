/** Finds the traps in a program that compiles. A trap that only a run could confirm is not reported. */
import { type Compilation, inReadingOrder } from '../../language/compile';
import { type Diagnostic, Diagnostics } from '../../language/diagnostics';
import type { NameIndex } from '../../language/name-index';
import { ProgramIndex } from '../../language/program-index';
import type { StationFile } from '../../project/settings/schema';
import { warnOfBlockTraps } from './block-traps';
import { warnOfUnusableItems } from './items';
import { warnOfUnhandledMessages } from './messages';
import { warnOfResponsesNeverTaken } from './never-taken';
import { Objects } from './objects';
import { checkTags } from './tags';
import { warnOfUnselectableObjects } from './unselectable';
import { warnOfUnusedNames } from './unused';

/** The compiler's diagnostics together with those of the analysis. */
export function analyse(
  { program, diagnostics: compiled }: Compilation,
  names: NameIndex,
  station?: StationFile,
): readonly Diagnostic[] {
  if (!program) return compiled;
  const diagnostics = new Diagnostics();
  const programIndex = new ProgramIndex(program);
  const objects = new Objects(programIndex);
  warnOfBlockTraps(programIndex, diagnostics);
  warnOfResponsesNeverTaken(objects, diagnostics);
  warnOfUnselectableObjects(objects, diagnostics);
  warnOfUnusableItems(programIndex, diagnostics);
  warnOfUnhandledMessages(objects, diagnostics);
  checkTags(programIndex, station, diagnostics);
  warnOfUnusedNames(programIndex, names, diagnostics);
  return inReadingOrder([...compiled, ...diagnostics.list]);
}
