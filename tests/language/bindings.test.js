import { expect, test } from 'vitest';
import { LIMITS } from '../../main/language/limits';
import { NameIndex } from '../../main/language/name-index';
import { sourceFile } from '../../main/language/source';

/** Each entity of this name, as its kind, the lines that declare it and the lines that use it. */
function bindingsOf(name, text) {
  const lines = (spans) => spans.map(({ line }) => line);
  return new NameIndex(sourceFile('panel.eal', text), () => undefined).entities
    .filter((entity) => entity.name === name)
    .map(({ kind, definitions, references }) => [kind, lines(definitions), lines(references)]);
}

test('a parameter is told from the variable that it hides', () => {
  const text = 'integer Count\nsubroutine Clear(integer: Count) is\ncopy 0 to Count\nresponse to start copy 1 to COUNT';
  expect(bindingsOf('Count', text)).toEqual([
    ['variable', [1], [4]],
    ['parameter', [2], [3]],
  ]);
});

test('a name that fits two others in another letter case is bound to neither', () => {
  const text = 'integer Speed SPEED\nresponse to start\ncopy (SpEEd + + to\n';
  expect([...bindingsOf('Speed', text), ...bindingsOf('SPEED', text)]).toEqual([
    ['variable', [1], []],
    ['variable', [1], []],
  ]);
});

test('a column is told from a string variable of the same name', () => {
  const text = `string Lot
    primary dialog region Main size 90 90 at 0 0
    table Lots size 9 9 at 0 0 in Main insert string column Lot
    response to start copy "A" to Lot`;
  expect(bindingsOf('Lot', text)).toEqual([
    ['variable', [1], [4]],
    ['column', [3], []],
  ]);
});

test('an object that takes its name from a field is not named after the structure', () => {
  const text = `structure Tub is string Lot end structure structure Tub Next
    response to start add key Next.Lot at 0 0 box 9 9`;
  expect(bindingsOf('Next', text)).toEqual([['variable', [1], [2]]]);
});

test.each([
  ['in a statement that the checker refuses', 'copy Tubs[1].Lot to Missing'],
  ['on a line that does not parse', 'copy (Tubs[1].Lot + + to'],
])('a field is bound %s', (_, line) => {
  const text = `structure Tub is string Lot end structure structure Tub Tubs[3] string Lot\nresponse to start\n${line}\n`;
  expect(bindingsOf('Lot', text)).toEqual([
    ['field', [1], [3]],
    ['variable', [1], []],
  ]);
});

test('names are bound beyond the most errors that are reported', () => {
  const errors = 'copy 1 to Missing\n'.repeat(LIMITS.diagnostics);
  const text = `response to start\n${errors}action Wait is while (true) loop Poll\nleave loop Poll end loop Poll`;
  const line = LIMITS.diagnostics + 2;
  expect(bindingsOf('Poll', text)).toEqual([['loop', [line], [line + 1, line + 1]]]);
});
