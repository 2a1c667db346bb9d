/** Finds the traps in a program that compiles. Where only a run could tell, it says nothing. */
import { type Compilation, inReadingOrder } from '../../language/compile';
import { type Diagnostic, Diagnostics } from '../../language/diagnostics';
import { ProgramIndex } from '../../language/program-index';
import type { NameIndex } from '../names/name-index';
import { warnOfBlockTraps } from './block-traps';
import { warnOfUnusableItems } from './items';
import { warnOfUnhandledMessages } from './messages';
import { warnOfResponsesNeverTaken } from './never-taken';
import { Objects } from './objects';
import { warnOfUnselectableObjects } from './unselectable';
import { warnOfUnusedNames } from './unused';

/** The compiler's diagnostics together with those of the analysis. */
export function analyse({ program, diagnostics: compiled }: Compilation, names: NameIndex): readonly Diagnostic[] {
  if (!program) return compiled;
  const diagnostics = new Diagnostics();
  const programIndex = new ProgramIndex(program);
  const objects = new Objects(programIndex);
  warnOfBlockTraps(programIndex, diagnostics);
  warnOfResponsesNeverTaken(programIndex, objects, diagnostics);
  warnOfUnselectableObjects(programIndex, objects, diagnostics);
  warnOfUnusableItems(programIndex, diagnostics);
  warnOfUnhandledMessages(programIndex, objects, diagnostics);
  warnOfUnusedNames(programIndex, names, diagnostics);
  return inReadingOrder([...compiled, ...diagnostics.list]);
}
