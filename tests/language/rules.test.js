import { describe, expect, test } from 'vitest';
import { compileText, inResponse, messagesFor } from './support';

const POINT = 'structure Point is integer X Y[2] end structure structure Point P\n';

function refuses(text, message) {
  expect(messagesFor(text)).toEqual([expect.stringMatching(/^\d+: error: /)]);
  expect(messagesFor(text)[0]).toContain(message);
  expect(compileText(text).program).toBeUndefined();
}

describe('a statement is refused', () => {
  test.each([
    ['copy 2147483648 to A', 'an integer must lie between -2147483648 and 2147483647'],
    ['copy "true" to B', 'a string does not convert to one'],
    ['copy (S + S) to S', 'to join strings, write them one after the other'],
    ['copy (F mod 2) to A', '"mod" needs two integers, not a float and an integer'],
    ['copy ("5" = 5) to B', '"=" needs two values of one type'],
    ['copy (B and 1) to B', '"and" needs two booleans'],
    ['copy not A to B', '"not" needs a boolean'],
    ['copy -S to A', '"-" needs a number'],
    ['copy Table to A', '"Table" is an array; pick an element, as in Table[1]'],
    ['copy Table[1, 2] to A', '"Table" takes one subscript, not 2'],
    ['copy A[1] to A', '"A" is not an array'],
    ['copy A.X to A', '"A" is an integer, so it has no fields'],
    ['copy P.Z to A', 'structure Point has no field "Z"'],
    ['copy P to A', '"P" is a structure; name one of its fields'],
    ['copy 1 to P', 'only a structure can be copied to a structure'],
    ['copy 1 to Scale', '"Scale" is an application, but a variable is needed here'],
    ['copy Late to A\ninteger Late', '"Late" is used before its definition on line 5'],
    ['append "x" to A', 'a string variable is needed here, but "A" is an integer'],
    ['resize array A to 2', '"resize array" needs the name of an array'],
    ['resize array P.Y to 2', 'an array inside a structure cannot be resized'],
    ['for F = 1 to 2 loop end loop', 'an integer variable is needed here'],
    ['while A loop end loop', 'a boolean is needed here'],
    ['while B loop Rows leave loop Row end loop', 'no enclosing loop is named "Row"; did you mean "Rows"?'],
    ['while B loop Rows end loop Columns', 'this ends the loop "Rows", not "Columns"'],
    ['switch S is case char col 255 "a" is default is end switch', 'a column must be from 1 to 254, not 255'],
    ['switch S is case char input is default is end switch', 'must be known before the program runs'],
    ['action A', 'an integer cannot name an action routine'],
    ['send "a" to Scales', 'the application "Scales" is not defined; did you mean "Scale"?'],
    ['use "dircopy" S S', 'use "dircopy" is not supported here'],
  ])('%j', (statements, message) => refuses(POINT + inResponse(statements), message));
});

describe('a definition is refused', () => {
  test.each([
    ['integer A string A', '"A" is also the name of the variable on line 1'],
    ['integer constant Limit', 'the constant "Limit" needs "is" and its value'],
    ['integer A is (1 / 0)', 'division by zero'],
    ['string Started is time', 'must be known before the program runs'],
    ['integer A[0]', 'an array cannot run from 1 to 0'],
    ['structure T is boolean Flag end structure', 'a structure cannot have a boolean field'],
    ['structure T is integer X float X end structure', 'structure T already has a field "X"'],
    ['structure Missing Value', 'the structure type "Missing" is not defined'],
    [`${POINT}structure Point Q is 1`, 'a structure cannot have initial values'],
    ['precision 2 precision 3', 'the program already has a precision, on line 1'],
    ['precision 17', 'the precision must be from 0 to 16'],
    ['key K at position 0 0 box 9 9\nscreen size 800 600', '"screen size" must come before the first object'],
    ['record R is filler 3 end record', 'a record needs a field that is not filler'],
    ['boolean B record R is B 1 end record', 'a record cannot hold a boolean'],
    ['string S record R is S 0 end record', 'a width cannot be 0'],
    ['string S record R is S 30000 S 30000 S 30000 end record', 'a record may be at most 65,536 columns wide'],
    ['string S record R is S 1 record R end record', '"R" is used before its definition'],
    ['integer A subroutine Go() is integer A', '"A" is also the name of the variable on line 1'],
    ['subroutine Go() is integer constant A is 1', 'a constant cannot be defined inside a subroutine'],
    ['subroutine Go(integer: N)\nsubroutine Go(float: N) is', 'differ from those declared on line 1'],
    ['subroutine Go() is begin end', 'a block in a subroutine must be guarded'],
    ['subroutine Go(record: R) is', 'only a library routine can take a record'],
    ['action Go is\naction Go is', '"Go" is also the name of the action routine on line 1'],
  ])('%j', refuses);
});

describe('a call is refused', () => {
  const routines =
    'include "mathlib.inc" include "fileio.inc" subroutine Ghost() subroutine Take(integer: N) is exit\n';

  test.each([
    ['call Take()', '"Take" takes 1 argument, not 0'],
    ['call Take(Table)', 'a whole array cannot be passed to a subroutine'],
    ['call Ghost()', 'the subroutine "Ghost" is declared but never defined'],
    ['action Take', '"Take" is a subroutine; run it with "call Take(...)"'],
    ['call LN(F)', '"LN" is a function; use its value'],
    ['copy LN(1, 2) to F', '"LN" takes 1 argument, not 2'],
    ['call WriteRecord(A, 1)', 'this argument must be a record'],
  ])('%j', (statements, message) => refuses(routines + inResponse(statements), message));
});

describe('a program runs in spite of a warning', () => {
  test.each([
    ['integer A[2] is 1', '"A" has 2 elements but 1 initial values; the rest take the default'],
    ['string Path is "c:\\data"', '"\\d" is not an escape, so the backslash is dropped'],
    ['action Reset is\nresponse to start action Rest', 'no action routine is named "Rest"; did you mean "Reset"?'],
    ['integer Count response to start copy 1 to COUNT', '"COUNT" is taken to mean "Count"'],
  ])('%j', (text, message) => {
    expect(messagesFor(text)).toEqual([expect.stringContaining(`warning: ${message}`)]);
    expect(compileText(text).program).toBeDefined();
  });
});

describe('what needs Windows or OS/2 gets one diagnostic that names it', () => {
  test.each([
    ['subroutine A() library "user32" subroutine B() library "user32"', 'warning: the DLL "user32"'],
    ['subroutine EcsInit(string: Session) library "esl3270"', 'warning: 3270 and 5250 terminal emulation'],
    ['stimulus Events "events.dll" response to stimulus Events 1 *', 'warning: the stimulus DLL "events.dll"'],
    ['help library "panel.hlp"', 'warning: a help library'],
    ['structure T is string Name using asciiz 20 end structure', "warning: a field's storage format for DLLs"],
    ['response to key on drag drag "a" type "b" using "c.ico" on dragover allow drop', 'warning: drag and drop'],
    [`include "ESLDDE.INC" ${inResponse('call DDEInitiate(A) call DDETerminate(A)')}`, 'error: DDE'],
    ['module BGraph', 'error: the business graphics module'],
  ])('%j', (text, feature) => {
    const messages = messagesFor(text);
    expect(messages).toEqual([expect.stringContaining(feature)]);
    expect(messages[0]).toMatch(/ is not supported here$/);
  });
});

test('a built-in include may be included twice, and a file of the same name replaces it', () => {
  expect(messagesFor('include "fileio.inc" include "FILEIO.INC"')).toEqual([]);
  const { program } = compileText('include "fileio.inc"', { 'fileio.inc': 'integer Mine' });
  expect(program.variables.map(({ name }) => name)).toEqual(['Mine']);
});
