import { expect } from 'vitest';
import { compile } from '../../main/language/compile';
import { headline } from '../../main/language/diagnostics';
import { sourceFile } from '../../main/language/source';
import { analyse } from '../../main/tools/analysis';
import { NameIndex } from '../../main/language/name-index';
import { readerOf } from '../language/support';

/** All that `esl check` would say of a program that must compile. */
export function warningsFor(text, includes = {}) {
  const read = readerOf(includes);
  const file = sourceFile('panel.eal', text);
  const found = analyse(compile(file, read), new NameIndex(file, read));
  expect(found.filter(({ severity }) => severity === 'error').map(headline)).toEqual([]);
  return found;
}
