import { EXIT, Failure } from '../project/failure';
import { Coverage } from '../tools/cases/coverage';
import { findCases } from '../tools/cases/find-cases';
import { runCase } from '../tools/cases/run-case';

const indented = (text: string): string => text.trimEnd().replace(/^/gm, '    ');

export interface TestOptions {
  readonly coverage?: boolean;
  readonly strict?: boolean;
}

export function testCases(paths: readonly string[], options: TestOptions): number {
  const files = findCases(paths.length > 0 ? paths : ['.']);
  if (files.length === 0) throw new Failure(`no .case file was found in ${paths.join(', ') || 'this folder'}`);
  const coverage = options.coverage ? new Coverage() : undefined;
  let failed = 0;
  for (const file of files) {
    const { faults, notices, unexpectedErrors } = runCase(file, coverage);
    const unexpected = unexpectedErrors.map((error) => `unexpected runtime error: ${error}`);
    if (options.strict) faults.push(...unexpected);
    else for (const line of unexpected) process.stderr.write(`${file}: warning: ${line}\n`);
    if (faults.length === 0) continue;
    failed++;
    const details = notices === '' ? faults : [...faults, `notices:\n${indented(notices)}`];
    process.stdout.write(`FAIL ${file}\n${indented(details.join('\n'))}\n\n`);
  }
  if (coverage) process.stdout.write(coverage.report());
  process.stdout.write(`${files.length - failed} passed, ${failed} failed\n`);
  return failed > 0 ? EXIT.failed : EXIT.done;
}
