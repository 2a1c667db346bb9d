// Mistakes of somebody who is used to Python, C or Structured Text. Each message must say what to write.
import { expect, test } from 'vitest';
import { messagesFor } from './support.js';

const inResponse = (statements) => `integer X\nsubroutine Foo(integer: N) is exit\nresponse to start ${statements}`;

test.each([
  ['action Go is\n  integer N\n  copy 1 to N', 'move it to the top level'],
  ['structure S is boolean B end structure', 'an integer that holds 1 or 0'],
  [inResponse('X := 5;'), 'copy ... to X'],
  [inResponse('X += 1'), 'copy (X + ...) to X'],
  [inResponse('X++'), 'copy (X + 1) to X'],
  [inResponse('Foo(1)'), 'call Foo(...)'],
  [inResponse('\n  copy 1 to X\n  Foo(1)'), 'call Foo(...)'],
  [inResponse('if (X > 1) { exit }'), '"then" to "end if"'],
  [inResponse('if (X > 1) then exit end_if'), '"end if"'],
  [inResponse('while (X < 3) do exit end while'), '"end loop"'],
  [inResponse('for X in range(3) loop exit end loop'), 'for X = 1 to 3 loop'],
  [inResponse('sleep 1'), 'wait 1'],
  ['def Foo(x):\n  return x', 'subroutine Name'],
  ['subroutine Foo(integer X) is exit', '"integer: X"'],
  ['function F(integer: X) returns integer is return X', '"end function"'],
  ['integer X is 0x1F', 'in decimal'],
  ['response to interval 5 sec exit', '"seconds"'],
  ['tag Level', 'tag float Level'],
  ['tag float Level unit %', 'unit "%"'],
  ['tag float Level range 0..100', 'range 0 thru 100'],
  ['tag float Level range 0 to 100', 'range 0 thru 100'],
  ['tag float L\nalarm High when (L > 1)', 'needs its message'],
  ['tag float L\nalarm High "x" when L > 1', 'when (Level > 90)'],
  ['tag float L\npage Main gauge L end page', '"dial"'],
  ['float L\npage Main readout L end page', 'put "tag" before'],
  ['page Main button "Go" end page', 'button Start "Go"'],
])('%j is answered with %j', (source, advice) => {
  expect(messagesFor(source)[0]).toContain(advice);
});
