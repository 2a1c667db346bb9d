import { expect, test } from 'vitest';
import { compileText } from '../language/support';
import { RecentHappenings } from '../../main/viewer/inspector/recent-happenings';
import { Explanation } from '../../main/tools/replay/explain';
import { Replay } from '../../main/tools/replay/replay';
import { parseSteps, playSteps } from '../../main/tools/replay/steps';
import { esl } from '../support/command';
import { pathsWith } from '../support/folders';

const KEYS = 'application Scale key A at 0 0 box 9 9 key B at 20 0 box 9 9 ';

/** What is told of the last step. */
function lastAccount(text, steps) {
  let told = [];
  const explanation = new Explanation((line) => (told = line.startsWith(' ') ? [...told, line.trim()] : []));
  const { program, diagnostics } = compileText(KEYS + text);
  expect(diagnostics).toEqual([]);
  const replay = new Replay({ program }, { log() {}, report() {}, observer: explanation.explainer });
  playSteps(replay, parseSteps(steps, 'steps'), explanation.announce);
  explanation.explainer.catchUp();
  return told.join('\n').replaceAll('panel.eal:', '');
}

test('--explain writes each step and its outcome to standard error, and leaves the log alone', () => {
  const folder = pathsWith({
    'panel.eal': `${KEYS}
      response to start send "up\\n" to errorlog
      response to A begin guarded Wait
        response to line "OK" from Scale leave block
      end Wait
      response to B`,
    'try.steps': 'select A\nselect B\nreceive Scale "OK\\n"\n',
  });
  expect(esl(folder(), ['replay', 'panel.eal', 'try.steps', '--explain'])).toMatchObject({
    status: 0,
    stdout: 'up\n',
    stderr: `the start
  ran the response to start (panel.eal:2)
try.steps:1: select A
  A: taken by the response to A (panel.eal:3)
  entered the guarded block Wait (panel.eal:3)
try.steps:2: select B
  B: not taken: the guarded block Wait (panel.eal:3) shuts out the response to B (panel.eal:6)
try.steps:3: receive Scale "OK\\n"
  "OK\\n" from Scale: taken by the response to line "OK" from Scale (panel.eal:4)
  left the guarded block Wait (panel.eal:3)
`,
  });
});

const GUARDED = 'response to start begin guarded end';
const DIALOG = `
  action bar Bar is button Save text "Save" disabled button Undo text "Undo" end action bar
  enabled region Window size 90 90 at 50 50 in desktop action bar Bar
  invisible dialog box Box size 90 90 at 0 0  check box Agree size 40 10 at 0 0 in Box
  response to start make A visible`;
const LINES = 'response to line "OK" from Scale';

test.each([
  ['', 'select A', 'A: not taken: the program has no response to it'],
  ['', 'touch 300 300', 'a touch: not taken: there is no object there'],
  ['response to start disable A', 'touch 5 5', 'a touch: not taken: A is disabled'],
  ['response to start disable A', 'select A', 'A: not taken: A is disabled'],
  ['response to start make A invisible', 'select A', 'A: not taken: A is invisible'],
  ['response to start close touchscreen', 'select A', 'A: not taken: the program has closed this pointing device'],
  ['response to start make point disposition drop', 'select A', 'A: kept until "make point disposition normal"'],
  [
    'response to B begin Menu\nresponse to key end Menu',
    'select A',
    'A: not taken: the response to key (2) is in the block Menu (1), which is not active',
  ],
  ['response to start close touchscreen', 'touch 5 5', expect.stringContaining('closed this pointing device')],
  [`${DIALOG} make Box visible`, 'select A', 'A: not taken: Box is modal'],
  [`${DIALOG} make Box visible response to Agree`, 'select Agree', 'Agree: taken by the response to Agree (5)'],
  [DIALOG, 'select Agree', 'Agree: not taken: Box is invisible'],
  [
    `${DIALOG} response to item Save in Window`,
    'choose Save',
    'Save: taken by the response to item Save in Window (5)',
  ],
  [
    `${DIALOG} begin guarded end response to item Save`,
    'choose Save',
    'Save: not taken: the guarded block (5) shuts out the response to item Save (5)',
  ],
  [DIALOG, 'choose Undo', 'Undo: not taken: it is disabled, or its menu is out of reach'],
  ['', 'receive Scale "1\\n"', '"1\\n" from Scale: discarded: no active block listens to Scale'],
  [LINES, 'receive Scale "1\\n"', '"1\\n" from Scale: discarded: no response matches it'],
  [LINES, 'receive Scale "OK"', '"OK" from Scale: waiting for more text'],
  [LINES, 'receive Scale "OK\\r"', expect.stringContaining('"\\r" alone ends no line')],
  [
    GUARDED,
    'receive Scale "1\\n"',
    '"1\\n" from Scale: held until the guarded block (1) ends, as none of its responses matches',
  ],
  [GUARDED, 'hangup Scale', 'disconnect from Scale: held until the guarded block (1) ends'],
  ['', 'hangup Scale', 'disconnect from Scale: not taken: no active block has a response to it'],
  ['response to start make string disposition Scale drop', 'receive Scale "1"', expect.stringContaining('dropped')],
  ['response to start make string disposition Scale hold', 'receive Scale "1"', expect.stringContaining('kept until')],
  ['response to A on button1 up wait 0', 'hold A\nrelease', 'A: taken by the response to A, on button1 up (1)'],
  [
    'response to A pass message\nresponse to key',
    'select A',
    'A: taken by the response to A (1)\nA: taken by the response to key (2)',
  ],
  [
    'response to interval 1\nresponse to A begin\nresponse to termination end',
    'select A\nwait 1s',
    `an outer response leaves the block (2), so what follows its end never runs
ran the response to termination (3)
time: taken by the response to interval 1 (1)`,
  ],
  [
    'interrupt response to interval 1\nresponse to A begin end',
    'select A\nwait 1s',
    'time: taken by the response to interval 1 (1)',
  ],
])('%j, after %j', (text, steps, account) => {
  expect(lastAccount(text, steps)).toEqual(account);
});

test("the inspector's history folds polling, and keeps what the operator did", () => {
  const history = new RecentHappenings();
  history.add({ text: 'touch' });
  for (let count = 0; count < 1000; count++) {
    history.add({ text: 'poll', series: 'timer' });
    history.add({ text: 'half', series: 'half', source: 'Scale', isPending: true });
    history.add({ text: `reading ${count}`, series: 'line', source: 'Scale' });
  }
  history.add({ text: 'touch' });
  history.add({ text: 'poll', series: 'timer' });
  expect(history.entries.map(({ text, count }) => `${count} ${text}`)).toEqual([
    '1 touch',
    '1000 poll',
    '1000 reading 999',
    '1 touch',
    '1 poll',
  ]);
  for (let count = 0; count < 1000; count++) history.add({ text: 'touch' });
  expect(history.entries).toHaveLength(200);
});
