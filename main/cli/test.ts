import { EXIT, Failure } from '../project/failure';
import { Coverage } from '../tools/cases/coverage';
import { findCases } from '../tools/cases/find-cases';
import { runCase } from '../tools/cases/run-case';

const indented = (text: string): string => text.trimEnd().replace(/^/gm, '    ');

export function testCases(paths: readonly string[], wantsCoverage = false): number {
  const files = findCases(paths.length > 0 ? paths : ['.']);
  if (files.length === 0) throw new Failure(`no .case file was found in ${paths.join(', ') || 'this folder'}`);
  const coverage = wantsCoverage ? new Coverage() : undefined;
  let failed = 0;
  for (const file of files) {
    const { faults, notices } = runCase(file, coverage);
    if (faults.length === 0) continue;
    failed++;
    const details = notices === '' ? faults : [...faults, `notices:\n${indented(notices)}`];
    process.stdout.write(`FAIL ${file}\n${indented(details.join('\n'))}\n\n`);
  }
  if (coverage) process.stdout.write(coverage.report());
  process.stdout.write(`${files.length - failed} passed, ${failed} failed\n`);
  return failed > 0 ? EXIT.failed : EXIT.done;
}
