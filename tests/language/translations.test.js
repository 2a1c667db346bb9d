import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readPo } from '../../main/project/languages/po-file';
import { CAUSES, WORDS } from '../../main/scene/widgets/words';
import { benchIn } from '../support/bench.js';
import { esl, inProject } from '../support/command.js';
import { folderWith } from '../support/folders.js';

const blanks = (text) => text?.split('{}').length;

test.each(['de', 'fr', 'es'])("the product's own words are whole in %s, and marked as a model's", (code) => {
  const text = readFileSync(inProject(`assets/languages/${code}.po`), 'utf8');
  const translated = readPo(code, text);
  expect([...Object.values(WORDS), ...CAUSES].filter((each) => blanks(translated.get(each)) !== blanks(each))).toEqual(
    [],
  );
  expect(text).toMatch(/model-translated/i);
});

test('a damaged file is named with its line', () => {
  const folder = folderWith({ 'panel.eal': '', 'de.po': 'msgid "A"\nmsgstr "B"\n\nmsgid "C"\nmsgstring "D"\n' });
  expect(esl(folder, ['check', 'panel.eal']).stderr).toMatch(/de\.po:5/);
});

test('xsrefresh redraws classic captions, and the program still reads its own', () => {
  const panel = benchIn(
    folderWith({ 'de.po': 'msgid "Go"\nmsgstr "Los"\n' }),
    `screen size 400 300
    dialog region Form size 400 300 at 0 0
    push button Start size 100 40 at 10 10 in Form text "Go"
    response to Start  set language to "de"  use "xsrefresh"  send text of Start "\\n" to errorlog`,
  );
  expect(panel.steps('select Start').seen.texts()).toContain('Los');
  expect(panel.takeLog()).toEqual(['Go']);
});
