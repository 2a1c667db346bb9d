import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { headline } from '../../main/language/diagnostics';
import { esl, inProject } from '../support/command';
import { folderWith } from '../support/folders';
import { warningsFor } from './support';

const SHADOWED = { 'panel.eal': 'key Go at 0 0\nresponse to key\nresponse to Go\n' };

test('a warning has its code, its reason and the related line, and fails only --strict', () => {
  const folder = folderWith(SHADOWED);
  const { status, stderr } = esl(folder, ['check', 'panel.eal']);
  expect(status).toBe(0);
  expect(stderr).toMatch(/^panel.eal:3:1: warning: the response to Go is never taken: .* \[never-taken\]$/m);
  expect(stderr).toContain('panel.eal:2:1: note: the response to key is taken instead\n    response to key\n');
  expect(esl(folder, ['check', '--strict', 'panel.eal']).status).toBe(1);
});

test('--json has the code and the related place', () => {
  const { stdout } = esl(folderWith(SHADOWED), ['check', '--json', 'panel.eal']);
  expect(JSON.parse(stdout)).toMatchObject([{ line: 3, code: 'never-taken', related: { file: 'panel.eal', line: 2 } }]);
});

test('the examples draw no warning', () => {
  const folder = inProject('assets/examples');
  const programs = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.eal'));
  expect(esl(folder, ['check', '--strict', ...programs])).toMatchObject({ stderr: '', status: 0 });
});

test('the programs in the manual hold no trap', () => {
  const pages = readdirSync(inProject('docs'), { recursive: true }).filter((name) => name.endsWith('.md'));
  const traps = pages.flatMap((page) =>
    [...readFileSync(inProject(`docs/${page}`), 'utf8').matchAll(/^ *```esl\n([^]*?)^ *```/gm)]
      .flatMap(([, text]) => warningsFor(text))
      // Some are there only to show how a name is declared.
      .filter(({ code }) => code !== 'unused-name')
      .map((warning) => `${page}: ${headline(warning)}`),
  );
  expect(traps).toEqual([]);
});
