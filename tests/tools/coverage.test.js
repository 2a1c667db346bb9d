import { expect, test } from 'vitest';
import { esl } from '../support/command';
import { pathsWith } from '../support/folders';

const caseOf = (program, steps) => `--- program ${program}\n--- steps\n${steps}\n--- log\n`;

test('coverage joins the cases of a program, and follows includes, clauses and changes of program', () => {
  const folder = pathsWith({
    'panel.eal': `key A at 0 0 box 9 9 key B at 20 0 box 9 9 key C at 40 0 box 9 9
      include "jog.inc"
      response to A begin
        response to timeout 1 change to program "next"
        response to termination
      end`,
    'jog.inc': 'response to B on button1 down wait 0 on button1 up wait 0  response to C on button1 up wait 0',
    'next.eal': 'response to start\nresponse to interval 60',
    'a.case': caseOf('panel.eal', 'select A\nwait 2s'),
    'more/b.case': caseOf('../panel.eal', 'hold B'),
  });
  const { status, stdout } = esl(folder(), ['test', '--coverage']);
  expect(stdout).toBe(`jog.inc:1: no case took response to C, on button1 up
next.eal:2: no case took response to interval 60
panel.eal:5: no case took response to termination
5 of 8 responses taken
2 passed, 0 failed
`);
  expect(status).toBe(0);
});

test('a program inside a case is reported by the lines of the case', () => {
  const folder = pathsWith({ 'a.case': '# Idle.\n--- program\nresponse to start\nresponse to timeout 5\n--- log\n' });
  expect(esl(folder(), ['test', '--coverage']).stdout).toContain(
    'a.case:4: no case took response to timeout 5\n1 of 2',
  );
});
