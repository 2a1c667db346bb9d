import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadProgram, programStore } from '../../main/project/files/programs';
import { esl } from '../support/command';
import { pathsWith } from '../support/folders';

const SAMPLES = new URL('../samples/saved-programs/', import.meta.url);
const SNAPSHOT = { variables: { Title: 'Grüße\0\uD800' } };

function saved() {
  const path = pathsWith({
    'panel.eal': 'include "lib/outer.inc" include "panel.inc"',
    'lib/outer.inc': 'include "inner.inc"',
    'lib/inner.inc': 'string Title',
  });
  const store = programStore({}, { base: path(), state: path('state'), allowed: [] });
  const { program } = loadProgram(path('panel.eal'));
  store.save('kept.web', program, SNAPSHOT);
  return { path, store, program, text: readFileSync(path('kept.web'), 'utf8') };
}

describe('a saved program', () => {
  test('opens, and can be saved again, after its sources have gone', () => {
    const { path, store } = saved();
    for (const name of ['panel.eal', 'lib']) rmSync(path(name), { recursive: true });
    const first = loadProgram(path('kept.web'));
    store.save('again.web', first.program, first.snapshot);
    const { program, snapshot } = store.load('AGAIN', first.program);
    expect(program.variables.map(({ name }) => name)).toEqual(['Title']);
    expect(snapshot).toEqual(SNAPSHOT);
    expect(readdirSync(path())).toEqual(['again.web', 'kept.web']);
  });

  test('wins over the source of its name, as a program from another compiler does not', () => {
    const { path, store, program } = saved();
    writeFileSync(path('kept.eal'), '');
    writeFileSync(path('panel.web'), '\x01\x02 compiled');
    expect(store.load('kept', program).snapshot).toEqual(SNAPSHOT);
    expect(store.load('kept.eal', program).snapshot).toBeUndefined();
    expect(store.load('panel.web', program).program.file.name).toMatch(/panel\.eal$/);
  });

  test.each([
    ['cut short', (text) => text.slice(0, -40), 'this saved program is damaged or incomplete'],
    ['altered', (text) => text.replace('Grüße', 'Gruesse'), 'this saved program is damaged or incomplete'],
    ['from a later release', (text) => text.replace('"version":1', '"version":99'), 'saved by a newer ESL Panel'],
  ])('is refused, and left as it is, when %s', (_, spoil, message) => {
    const { path, store, program, text } = saved();
    writeFileSync(path('kept.web'), spoil(text));
    expect(() => loadProgram(path('kept.web'))).toThrow(message);
    expect(() => store.load('kept', program)).toThrow(message);
    expect(readFileSync(path('kept.web'), 'utf8')).toBe(spoil(text));
  });
});

// Each sample was written by the release that introduced its format. Add to them, and never change one.
test.each(readdirSync(SAMPLES))('the sample %s opens with its variables, objects and classes', (name) => {
  const path = pathsWith({ [name]: readFileSync(new URL(name, SAMPLES)), steps: 'select Added\n' });
  expect(esl(path(), ['replay', name, 'steps'])).toEqual({
    status: 0,
    stdout: 'Wägung 3 12.50 kg 7 true\nLamp Added 200 false 2\ntouched Added: late\n',
    stderr: '',
  });
});
