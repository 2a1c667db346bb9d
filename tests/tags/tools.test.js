import { expect, test } from 'vitest';
import { stateDiagram } from '../../main/tools/graph/mermaid';
import { Viewed } from '../station/viewed';
import { compiled } from '../support/bench';
import { esl } from '../support/command';
import { folderWith } from '../support/folders';
import { editorWith } from '../tools/editor';
import { warningsFor } from '../tools/support';

const POINTS = `.modbus.points]
Heat = { input = 0 }
Model = { input = 1, poll_ms = 0 }
`;

const TAGS = `application Oven Scale
tag float Heat from Oven
tag float Model from Oven
tag float Top from Oven as "Haet"
tag float Net from Scale
tag float Gross from Scale stale after 1
tag float Tare from Scale query "T?" every 1
tag float Own
`;

test.each([
  ['its own table', `[applications.Oven]\nlink = "com1"\n[applications.Oven${POINTS}`, ''],
  [
    "its port's table",
    `[ports.COM1]\nlink = "/dev/null"\n[ports.COM1${POINTS}`,
    'response to start start remote Oven "com1"',
  ],
])('esl check finds a tag with no point in %s, and tags that nothing ages', (_, station, start) => {
  const { status, stdout } = esl(folderWith({ 'panel.eal': TAGS + start, 'panel.toml': station }), [
    'check',
    '--json',
    'panel.eal',
  ]);
  expect(status).toBe(2);
  expect(JSON.parse(stdout)).toMatchObject([
    { line: 3, code: 'never-stale' },
    { line: 4, severity: 'error', message: 'the station file gives Oven no point "Haet"; did you mean "Heat"?' },
    { line: 5, code: 'never-stale' },
  ]);
});

test('SLEEPMAX decides which wait is too long', () => {
  const program = { 'panel.eal': 'response to start wait 2 minutes', 'long.ini': 'SLEEPMAX=120\n' };
  expect(esl(folderWith(program), ['check', 'panel.eal']).stderr).toContain('at most 60 seconds');
  expect(esl(folderWith(program), ['check', '-f', 'long.ini', 'panel.eal'])).toMatchObject({ status: 0, stderr: '' });
});

test('a second response to one change is never taken, and a tag that ages is a way out of a guarded block', () => {
  const codes = (text) => warningsFor(`application P ${text}`).map(({ code }) => code);
  expect(codes('tag float A tag float B response to change of A response to change of B')).toEqual([]);
  expect(codes('tag float A response to change of A response to change of A')).toEqual(['never-taken']);
  const waiting = 'response to start begin guarded response to change of A leave block end';
  expect(codes(`tag float A from P stale after 1 ${waiting}`)).toEqual([]);
  expect(codes(`tag float A from P ${waiting}`)).toEqual(['never-stale', 'no-timeout']);
});

test('esl graph shows a change as a way out of its own block, and not of an inner one', () => {
  const { program } = compiled(`tag float A tag float B  response to change of A
    response to start begin Wait response to change of B leave block end Wait`);
  expect(stateDiagram(program)).toContain(': change of B');
  expect(stateDiagram(program)).not.toContain('change of A');
});

test('--explain tells what each line fed, and why a tag is not good', () => {
  const folder = folderWith({
    'panel.eal': `application Meter
tag float Volts from Meter query "V?\\n" every 1 command "V {}\\n"
response to change of Volts
response to line from keyboard set Volts to 3`,
    'try.steps': 'receive keyboard "\\n"\nreceive Meter "x\\n"\nwait 2s\nreceive Meter "1\\n"\n',
  });
  expect(esl(folder, ['replay', 'panel.eal', 'try.steps', '--explain']).stderr).toBe(`the start
  "V?\\n" to Meter: sent as a query
try.steps:1: receive keyboard "\\n"
  "\\n" from keyboard: taken by the response to line from keyboard (panel.eal:4)
  "V 3\\n" to Meter: held until the open query ends
try.steps:2: receive Meter "x\\n"
  "x\\n" from Meter: Volts is bad ("x" is not a number)
  change of Volts: taken by the response to change of Volts (panel.eal:3)
try.steps:3: wait 2s
  "V?\\n" to Meter: sent as a query
  Volts is bad (no reply within 1 second)
try.steps:4: receive Meter "1\\n"
  "1\\n" from Meter: dropped, as it may be the late reply to a query
`);
});

test("the inspector shows a tag's value, quality and age", async () => {
  const panel = new Viewed({ 'panel.eal': 'tag float Goal is 2.5 stale after 1 second  tag float Heat' }).run();
  panel.press('F12');
  await panel.shows('Variables');
  panel.touch('Variables');
  await panel.shows(/Goal\s2.5\sstale,\s\d+\ss\sold/);
  expect(panel.text).toMatch(/Heat\s0\sunknown/);
});

test('the language server completes, describes and finds tags', async () => {
  const editor = await editorWith({});
  const head = 'application Oven\ninteger Plain\ntag float Heat from Oven unit "K" stale after 1\n';
  const offered = async (ending) => {
    await editor.type('panel.eal', `${head}${ending}|`);
    return (await editor.ask('completion')).map(({ label }) => label).sort();
  };
  expect(await offered('response to change of ')).toEqual(['Heat']);
  expect(await offered('response to start set ')).toEqual(['Heat', 'language', 'low', 'pointer']);
  expect(await offered('tag float Top from ')).toEqual(['Oven']);
  expect(await offered('tag float Top stale after 1 ')).toEqual(expect.arrayContaining(['minutes', 'range']));
  await editor.type('panel.eal', `${head}response to change of Heat\nset He|at to (Heat + 1)`);
  expect(JSON.stringify(await editor.ask('hover'))).toContain('tag float Heat from Oven unit');
  expect(await editor.places('definition')).toEqual(['panel.eal:3:11']);
});
