import { expect, test } from 'vitest';
import { bench } from '../support/bench';

const keys = (meanwhile = '') => `include "message.inc" string Reply application Pump
  key Start at 20 20 solid box 100 60
  key Purge at 140 20 solid box 100 60
  key Abort at 260 20 solid box 100 60
  key Help at 380 20 solid box 100 60
  response to Start
      send "start\\n" to errorlog
      begin guarded
          response to line from Pump ${meanwhile} leave block
          response to Abort leave block
          response to Help send "help\\n" to errorlog
      end
  response to Purge send "purge\\n" to errorlog
  response to Help send "help\\n" to errorlog`;
const BUTTONS = `application Pump
  primary dialog region Form size 300 100 at 0 0
  push button Start size 60 20 at 10 10 in Form
  push button Purge size 60 20 at 100 10 in Form
  push button Help size 60 20 at 200 10 in Form
  response to Start  disable Start  send "start\\n" to errorlog
  response to line from Pump  enable Start
  response to Purge send "purge\\n" to errorlog
  response to Help send "help\\n" to errorlog`;
const REPLY = 'receive Pump "OK\\n"';
const ASK = 'copy ReplyToMessage("Pump", "Done", MessageYesNo, 1, MessageQuery) to Reply';

test.each([
  ['after a guarded block', keys(), ['press left', 'press enter', REPLY]],
  ['after Enter on the key that it went to', keys(), ['press left', 'press enter', 'press enter']],
  ['after a message box', keys(ASK), ['press left', 'press enter', REPLY, 'press right', 'press enter']],
  ['to a button that is enabled again', BUTTONS, ['press up', 'press enter', REPLY]],
  ['to such a button without the ring', BUTTONS, ['press enter', REPLY]],
])('the focus returns %s', (_, program, steps) => {
  expect(
    bench(program)
      .steps(...steps, 'press enter')
      .takeLog(),
  ).toEqual(['start', 'start']);
});

test.each([
  ['among keys', keys(), ['press left', 'press enter', 'press right']],
  ['in a dialog', BUTTONS, ['press enter', 'press tab']],
])('the focus stays where the operator has moved it %s', (_, program, steps) => {
  expect(
    bench(program)
      .steps(...steps, REPLY, 'press enter')
      .takeLog(),
  ).toEqual(['start', 'help']);
});
