import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { parseCase } from '../../main/tools/cases/case-file';
import { findCases } from '../../main/tools/cases/find-cases';
import { runCase } from '../../main/tools/cases/run-case';

const root = fileURLToPath(new URL('../..', import.meta.url));
const files = findCases([`${root}tests/cases`, `${root}assets/examples`]);

test.each(files.map((file) => [relative(root, file), file]))('%s', (_, file) => {
  const { faults, notices, unexpectedErrors } = runCase(file);
  expect(faults.join('\n'), notices).toBe('');
  expect(unexpectedErrors, 'list these under "--- notices"').toEqual([]);
  expect(notices).not.toContain('ESL Panel itself failed');
  const expected = parseCase(readFileSync(file, 'utf8'), file);
  if (!expected.error) return;
  const [firstError] = /error: .*/.exec(notices);
  const parts = expected.notices?.text.split('\n').filter(Boolean) ?? [];
  const isChecked = parts.some((part) => firstError.includes(part.replace(/^.*?(?=error: )/, '').trim()));
  expect(isChecked, `give the message under "--- notices": ${firstError}`).toBe(true);
});
