import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { inProject } from '../support/command';
import { eventually } from '../support/eventually';
import { editorWith } from './editor';

const SHARED = `# How many <b>tubs</b> were filled.
integer Count is 3
key Go at 0 0 box 9 9
structure Tub is float Weight string Lot end structure
`;
const PANEL = `include "parts/shared.inc"
include "panel.inc"
application Scale
structure Tub Tubs[3]
action Report is
    send Count Trim(Tubs[1].Lot) to Scale
response to Go
    begin guarded Wait
        response to line from Scale leave block Wait
        response to timeout 2
            action Report
            leave block
    end Wait
`;
const FILES = {
  'panel.eal': PANEL,
  'parts/shared.inc': SHARED,
  'other/other.eal': 'include "../parts/shared.inc"\nresponse to Go copy 0 to Count\n',
  'apart.eal': 'integer Count\nresponse to start copy 1 to Count\n',
};

const caretIn = (text, word, before = '') => text.replace(before + word, `${before}${word[0]}|${word.slice(1)}`);

test('diagnostics follow the typing, with their code and the related place', async () => {
  const editor = await editorWith(FILES);
  await editor.type('panel.eal', `${PANEL}response to Go copy Cuont to Count`);
  const range = { start: { line: 13, character: 20 }, end: { line: 13, character: 25 } };
  await eventually(() => expect(editor.diagnostics['panel.eal']).toMatchObject([{ severity: 1, range }]));
  await editor.type('panel.eal', `${PANEL}response to Go`);
  const relatedInformation = [{ location: { range: { start: { line: 6 } } } }];
  await eventually(() =>
    expect(editor.diagnostics['panel.eal']).toMatchObject([{ severity: 2, code: 'never-taken', relatedInformation }]),
  );
  await editor.type('panel.eal', PANEL);
  await eventually(() => expect(editor.diagnostics['panel.eal']).toEqual([]));
});

test('an unsaved include counts in each program that has it, until it is closed', async () => {
  const editor = await editorWith(FILES);
  await editor.type('parts/shared.inc', SHARED.replace('Count', 'Total'));
  await eventually(() => {
    for (const name of ['panel.eal', 'other/other.eal']) expect(editor.diagnostics[name][0].message).toMatch(/Count/);
  });
  await editor.close('parts/shared.inc');
  await eventually(() => expect(Object.values(editor.diagnostics).flat()).toEqual([]));
});

test('a change on disk, a broken station file and a document with no file are all coped with', async () => {
  const editor = await editorWith({ ...FILES, 'panel.toml': '[programme]' });
  await editor.type('panel.eal');
  await editor.type('untitled:1', 'response to');
  await eventually(() => expect(editor.diagnostics['panel.eal'][0].message).toContain('programme'));
  await eventually(() => expect(editor.diagnostics['untitled:1']).toHaveLength(1));
  writeFileSync(editor.path('parts/shared.inc'), 'integer');
  await editor.connection.sendNotification('workspace/didChangeWatchedFiles', { changes: [] });
  await eventually(() => expect(editor.diagnostics['panel.eal'].map(({ severity }) => severity)).toContain(1));
});

test('definitions, references and hovers cross includes', async () => {
  const editor = await editorWith(FILES);
  await editor.type('panel.eal', caretIn(PANEL, 'Count'));
  expect(await editor.places('definition')).toEqual(['parts/shared.inc:2:9']);
  expect(await editor.places('references', { context: { includeDeclaration: false } })).toEqual([
    'other/other.eal:2:26',
    'panel.eal:6:10',
  ]);
  expect((await editor.ask('hover')).contents.value).toBe(
    '```esl\ninteger Count is 3\n```\n\nvariable\n\nHow many \\<b\\>tubs\\</b\\> were filled.',
  );
  for (const [word, place] of [
    ['Lot', 'parts/shared.inc:4:38'],
    ['Wait\n        response to timeout', 'panel.eal:8:19'],
    ['parts', 'parts/shared.inc:1:1'],
  ]) {
    await editor.type('panel.eal', caretIn(PANEL, word));
    expect(await editor.places('definition')).toEqual([place]);
  }
  await editor.type('panel.eal', caretIn(PANEL, 'Trim'));
  expect((await editor.ask('hover')).contents.value).toMatch(/function Trim\(string: \w+\) returns string/);
});

const tree = (symbols) => symbols.map(({ name, children }) => (children?.length ? { [name]: tree(children) } : name));

const OUTLINE = [
  'Scale',
  'Tubs',
  'Report',
  { 'response to Go': [{ Wait: ['response to line from Scale', 'response to timeout 2'] }] },
];

test('the outline nests blocks and their responses', async () => {
  const editor = await editorWith(FILES);
  await editor.type('panel.eal');
  const symbols = await editor.ask('documentSymbol');
  expect(tree(symbols)).toEqual(OUTLINE);
  expect(symbols[3].range).toEqual({ start: { line: 6, character: 0 }, end: { line: 12, character: 12 } });
});

test('a rename reaches every program that shares the name, and no namesake', async () => {
  const editor = await editorWith(FILES);
  await editor.type('panel.eal', caretIn(PANEL, 'Count'));
  const { changes } = await editor.ask('rename', { newName: 'Total' });
  const renamed = Object.entries(changes).map(([uri, edits]) => {
    const name = editor.nameOf(uri);
    return [name, TextDocument.applyEdits(TextDocument.create(uri, 'esl', 0, FILES[name]), edits)];
  });
  const expected = ['panel.eal', 'parts/shared.inc', 'other/other.eal'];
  expect(Object.fromEntries(renamed)).toEqual(
    Object.fromEntries(expected.map((name) => [name, FILES[name].replace('Count', 'Total')])),
  );
});

test('a rename that would break the program is refused, and one that may is warned of', async () => {
  const editor = await editorWith(FILES);
  await editor.type('panel.eal', caretIn(PANEL, 'Count'));
  await expect(editor.ask('rename', { newName: 'total' })).rejects.toThrow('is not a name');
  await expect(editor.ask('rename', { newName: 'Report' })).rejects.toThrow('action routine "Report" already has');
  await editor.type('panel.eal', caretIn(PANEL, 'Trim'));
  await expect(editor.ask('prepareRename')).rejects.toThrow('belongs to a library');
  await editor.type('panel.eal', caretIn(PANEL, 'Scale'));
  await editor.ask('rename', { newName: 'Balance' });
  expect(editor.messages).toEqual(['Station files and cases still call the application "Scale".']);
});

test('completion offers what the grammar allows, and names of the right kind', async () => {
  const editor = await editorWith(FILES);
  const offered = async (ending) => {
    await editor.type('panel.eal', `${PANEL}${ending}|`);
    return (await editor.ask('completion')).map(({ label }) => label).sort();
  };
  expect(await offered('response ')).toEqual(['to']);
  expect(await offered('response to line from ')).toEqual(['Scale', 'keyboard']);
  expect(await offered('send "T" to Sc')).toEqual(['Scale', 'errorlog']);
  expect(await offered('copy Tubs[Count].')).toEqual(['Lot', 'Weight']);
  expect(await offered('action ')).toContain('Report');
  expect(await offered('exit ')).toContain('handler');
  expect(await offered('# send ')).toEqual([]);
  expect(await offered('send "to ')).toEqual([]);
  const triggers = await offered('response to ');
  expect(triggers).toEqual(expect.arrayContaining(['Go', 'timeout', 'line']));
  expect(triggers).not.toContain('Count');
  const local = 'subroutine Show(integer: Width) is\n  copy ';
  expect(await offered(local)).toEqual(expect.arrayContaining(['Width', 'Count', 'Trim', 'input']));
  expect(await offered(`${local}1 to Width\nresponse to start copy `)).not.toContain('Width');
  const ambiguous = 'add to Go insert "a" "b" "c"\n'.repeat(200);
  expect(await offered(`${ambiguous}leave `)).toEqual(['block', 'loop']);
  expect(await offered('copy to to\nleave ')).toEqual(['block', 'loop']);
});

const DIALOG = `action bar Bar is pulldown File text "File" choice Save text "Save" end pulldown end action bar
primary dialog region Main size 90 90 at 0 0 action bar Bar
push button Save size 9 9 at 0 0 in Main
table Lots size 9 9 at 0 0 in Main insert float column Price
response to item Save from Bar in Main
    disable item Save
    disable Save
    send cell column Price of row 1 of Lots to errorlog
`;

test('an item is told from a control of the same name, and bars and columns are known', async () => {
  const editor = await editorWith({});
  await editor.type('panel.eal', caretIn(DIALOG, 'Save'));
  const context = { includeDeclaration: false };
  expect(await editor.places('references', { context })).toEqual(['panel.eal:5:18', 'panel.eal:6:18']);
  for (const [word, before, place] of [
    ['Save', 'disable ', 'panel.eal:3:13'],
    ['Bar', 'from ', 'panel.eal:1:12'],
    ['Price', 'cell column ', 'panel.eal:4:56'],
  ]) {
    await editor.type('panel.eal', caretIn(DIALOG, word, before));
    expect(await editor.places('definition')).toEqual([place]);
  }
  const outline = ['Bar', 'File', 'Save', 'Main', 'Save', 'Lots', 'response to item Save from Bar in Main'];
  expect(tree(await editor.ask('documentSymbol'))).toEqual(outline);
  for (const [ending, labels] of [
    ['response to item ', ['Save', 'File']],
    ['response to item Save from ', ['Bar']],
    ['push ', ['button']],
  ]) {
    await editor.type('panel.eal', `${DIALOG}${ending}|`);
    expect((await editor.ask('completion')).map(({ label }) => label)).toEqual(labels);
  }
});

test.each([
  ['a statement cut short', PANEL.replace('action Report\n', 'action Report\ncopy (Count +\n')],
  ['an open string', PANEL.replace('leave block\n', 'send "abc\n')],
  ['an if with no end', PANEL.replace('leave block\n', 'if (Count > 1) then\n')],
  ['half an include', `${PANEL}include "`],
])('navigation and the outline survive %s', async (_, text) => {
  const editor = await editorWith(FILES);
  await editor.type('panel.eal', caretIn(text, 'Report', '    action '));
  expect(await editor.places('definition')).toEqual(['panel.eal:5:8']);
  expect(tree(await editor.ask('documentSymbol'))).toEqual(OUTLINE);
});

test('every request is answered at each stage of typing a program', async () => {
  const text = readFileSync(inProject('assets/starter/panel.eal'), 'utf8');
  const editor = await editorWith({});
  const key = ({ line, character }) => line * 1000 + character;
  const expectWellFormed = ({ name, range, selectionRange, children = [] }) => {
    expect(name).not.toBe('');
    expect(key(selectionRange.start)).toBeGreaterThanOrEqual(key(range.start));
    expect(key(selectionRange.end)).toBeLessThanOrEqual(key(range.end));
    children.forEach(expectWellFormed);
  };
  for (let length = 0; length < text.length; length += 13) {
    await editor.type('panel.eal', `${text.slice(0, length)}|`);
    await Promise.all(['completion', 'hover', 'definition'].map((method) => editor.ask(method)));
    (await editor.ask('documentSymbol')).forEach(expectWellFormed);
  }
  expect(editor.messages).toEqual([]);
});

test('it ends when it is told to', async () => {
  const { connection, status } = await editorWith({});
  await connection.sendRequest('shutdown');
  await connection.sendNotification('exit');
  expect(await status).toBe(0);
});

test('a client gets nothing that it has not asked for, and no answer after shutdown', async () => {
  const editor = await editorWith({}, {});
  await editor.type('panel.eal', 'integer Count\nresponse to start copy 1 to Co|unt');
  expect(editor.server.capabilities.renameProvider).toBe(true);
  expect((await editor.ask('hover')).contents).toEqual({
    kind: 'plaintext',
    value: expect.stringMatching(/^integer[^`]*$/),
  });
  expect((await editor.ask('documentSymbol'))[0]).toMatchObject({ name: 'Count', location: { range: {} } });
  await editor.connection.sendRequest('shutdown');
  await expect(editor.ask('hover')).rejects.toMatchObject({ code: -32600 });
});

test('a completion while a line is being typed offers what a fresh reading does', async () => {
  const around = (line) =>
    `integer Total\nsubroutine Add(integer: Amount) is\n  integer Own\n  copy 1 to Own\n${line}\nresponse to start exit\n`;
  const [typing, fresh] = await Promise.all([editorWith({}), editorWith({})]);
  const offered = async (editor) => (await editor.ask('completion')).map(({ label }) => label).sort();
  await typing.type('panel.eal', around('|'));
  await typing.ask('hover');
  for (const line of ['  |', '  copy |', '  copy (Own + |', '  call |', '  if (Own > 1) then\n  send Own to |']) {
    for (const editor of [typing, fresh]) await editor.type('panel.eal', around(line));
    await fresh.ask('hover');
    expect(await offered(typing), line).toEqual(await offered(fresh));
  }
});
