import { describe, expect, test } from 'vitest';
import { findExtensions } from '../../main/language/extensions';
import { sourceFile } from '../../main/language/source';
import { esl } from '../support/command';
import { folderWith } from '../support/folders';
import { inResponse, messagesFor } from './support';

const SUFFIX = ' is not part of classic ESL';
const OBJECTS = 'key K at position 0 0 box 9 9 image region Picture size 9 9 at position 0 0 ';

/** What each use is called. The program must be a sound one. */
function usesIn(text) {
  expect(messagesFor(text).filter((message) => message.includes('error'))).toEqual([]);
  return findExtensions(sourceFile('panel.eal', text), () => undefined).map(({ message }) =>
    message.replace(SUFFIX, ''),
  );
}

describe('a statement is reported', () => {
  test.each([
    ['repeat 3 times end repeat', '"repeat"'],
    ['make row 1 of K red', "a colour for a table's row or cell"],
    ['repeat while B end repeat repeat until B end repeat', '"repeat"', '"repeat"'],
    ['repeat with A = 1 to 2 end repeat repeat forever end repeat', '"repeat"', '"repeat"'],
    ['begin response to start leave block end\nrepeat\nend repeat', '"repeat"'],
    ['while B loop next repeat exit repeat end loop', '"next repeat"', '"exit repeat"'],
    ['tell K to Run(1)', '"tell"'],
    ['copy ask K for Rate to S', '"ask"'],
    ['copy property Rate of K to property Size of K', '"property"', '"property"'],
    ['copy the result to S', '"the result"'],
    ['exit handler exit script', '"exit handler"', '"exit script"'],
    ['exit all exit to top exit to SenseTalk', '"exit all"', '"exit to top"', '"exit to SenseTalk"'],
    ['wait 20 milliseconds', '"milliseconds"'],
    ['copy (Scale is connected) to B', '"is connected"'],
    ['copy "\\x02" to S copy "\\\\\\x0D" to S', 'the escape \\x', 'the escape \\x'],
    ['make K color "#20A0ff" make K color 16777471', ...Array(2).fill('a colour given as red, green and blue')],
    ['copy "#102030" to S make K color S', 'a colour given as red, green and blue'],
    ['change K to box 9 9 radius 2 thickness 3', 'a box with "radius"', '"thickness"'],
    ['change K to draw 1 1 thickness 2 circle radius 4 thickness 2', '"thickness"', '"thickness"'],
    ['change K to font "sans" "Go"', 'the face "sans" or "mono"'],
    ['read file "logo.PNG" into Picture', 'a PNG or SVG image'],
    ['copy "logo.svg" to S read file S into Picture', 'a PNG or SVG image'],
  ])('%s', (statements, ...uses) => {
    expect(usesIn(OBJECTS + inResponse(statements))).toEqual(uses);
  });
});

describe('a definition is reported', () => {
  test.each([
    ['script program is end script', '"script"'],
    ['script A helped by B is end script script B is end script', '"script"', '"script"'],
    ['action Run is exit Run', '"exit Run"'],
    ['subroutine Run() is exit Run', '"exit Run"'],
    ['action Say is send me target message name to errorlog', '"me"', '"target"', '"message name"'],
    ['response to K pass message and continue pass the message', '"pass message and continue"', '"pass the message"'],
    ['action A is begin response to K in me end', '"me"'],
    ['response to K on button1 up', '"on button1 up"'],
    [
      'application Scale response to connect from Scale response to disconnect from Scale',
      '"connect from Scale"',
      '"disconnect from Scale"',
    ],
    ['response to interval 50 milliseconds response to timeout 50 milliseconds', '"milliseconds"', '"milliseconds"'],
    ['retained integer A retained global string B', '"retained"', '"retained"'],
    ['include "panel.inc"', '"panel.inc"'],
    [
      'include "PANEL.INC" action A is send Trim(Hex(1, 2)) to errorlog',
      '"panel.inc"',
      'Trim, from panel.inc,',
      'Hex, from panel.inc,',
    ],
    ['function Trim(string: S) returns string library "panel"', 'the library "panel"'],
    ['font F is facename "mono" 12 point', 'the face "sans" or "mono"'],
    ['string constant Face is "sans" font F is facename Face 12 point', 'the face "sans" or "mono"'],
    ['image region Logo size 9 9 at position 0 0 file "logo.svg"', 'a PNG or SVG image'],
    ['imagemap Night is 7 "#000000", 8 7', 'a colour given as red, green and blue'],
    [
      'string Inks[2] is "red", "#FF0000" Ink action A is copy Inks[2] to Ink make K color Inks[1]',
      'a colour given as red, green and blue',
    ],
    [
      'string constant Bad is "#FF0000" string Ink action A is copy Bad to Ink make K color Ink',
      'a colour given as red, green and blue',
    ],
  ])('%s', (definitions, ...uses) => {
    expect(usesIn(OBJECTS + definitions)).toEqual(uses);
  });
});

test('each handler is reported, with the statements that only a handler can hold', () => {
  const script = `script Tool is
    on Run exit on exit Run pass Run without helping return end Run
    function Rate returns integer exit function return 1 end Rate
    getProp Size returns integer exit getProp end Size
    setProp Size(integer: N) exit setProp end Size
    on undeliveredMessage pass original message to Tool end undeliveredMessage
  end script`;
  expect(usesIn(script).join(' ').replaceAll('"', '')).toBe(
    'script on exit on exit Run pass return function exit function return getProp exit getProp setProp exit setProp ' +
      'on pass',
  );
});

describe('what only looks like an extension is not reported', () => {
  test.each([
    'integer Code response to K exit Code',
    'integer Code action Quit is exit Code exit 2 exit',
    'response to K on activate exit on close',
    'response to K exit function SQRT(float: X) returns float library "mathlib"',
    'response to K change K to circle radius 4 wedge radius 4 from 0 degrees to 90 degrees',
    'response to K send "repeat tell me" "\\\\x41" "\\^\\x41" to errorlog # repeat',
    'string Order is "#123456" Ink is "red" response to K send "#ABCDEF" to errorlog make K color Ink',
    'string Mode is "mono" font Big is facename "Helv" 12 point response to K change K to font Big Mode',
    'integer Large is 20000000 response to K write Picture to file "screen.png" make K color 3',
    'include "mathlib.inc" function Trim(string: S) returns string library "mine" action A is send Trim("") to errorlog',
  ])('%s', (text) => {
    expect(usesIn(OBJECTS + text)).toEqual([]);
  });
});

test('"esl check --classic" refuses each use with its place, also in an include; without the flag they pass', () => {
  const folder = folderWith({
    'panel.eal': 'include "more.inc"\nresponse to start\n  repeat Runs times end repeat\n',
    'more.inc': '\nretained integer Runs\n',
    'old.eal': 'response to start send "hello" to errorlog\n',
  });
  const { status, stderr } = esl(folder, ['check', '--classic', 'panel.eal']);
  expect(status).toBe(2);
  expect(stderr).toContain(`more.inc:2:1: error: "retained"${SUFFIX}`);
  expect(stderr).toContain(`panel.eal:3:3: error: "repeat"${SUFFIX}`);
  expect(esl(folder, ['check', 'panel.eal'])).toMatchObject({ status: 0 });
  expect(esl(folder, ['check', '--classic', 'old.eal'])).toMatchObject({ status: 0, stderr: '' });
});

test('own functions, and arguments that are no variables, are additions', () => {
  const program = `integer constant Most is 3  integer List[3]
    function Twice(integer: N) returns integer is return (2 * N) end function
    subroutine Take(integer: N) is exit
    response to start call Take(List[Most - 1]) call Take(Most) call Take(1) call Take(List[1] + 1)`;
  expect(usesIn(program)).toEqual([
    "a function of the program's own",
    '"return"',
    ...Array(3).fill('an argument that is no variable'),
  ]);
});
