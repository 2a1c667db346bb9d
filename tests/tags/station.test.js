import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { stateLayout } from '../../main/project/state-layout';
import { prepare } from '../../main/station/preparation';
import { Pty } from '../links/far-ends.js';
import { programLines, run, runOptions } from '../links/running.js';
import { esl } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { folderWith } from '../support/folders.js';

const METER = `application Meter
tag float A from Meter query "A?\\n" every 1 hour
tag float B from Meter query "B?\\n" every 1 hour
response to change of A send "A " A " " quality of A "\\n" to errorlog
response to change of B send "B " B " " quality of B "\\n" to errorlog
response to line from Meter send "line " input to errorlog
response to line from keyboard
    send input to Meter
    send "sent\\n" to errorlog
`;

async function meterPanel(settings, options, program = METER) {
  const pty = await new Pty().plug();
  const station = `[applications.Meter]\nlink = "${pty.path}"\n${settings}`;
  const panel = run({ 'panel.eal': program, 'panel.toml': station }, options);
  const hears = (text) => eventually(() => expect(pty.heard).toBe(text));
  await hears('A?\n');
  return { pty, panel, hears };
}

test("queries keep the link's timeout and request mark, and a recording replays them alike", async () => {
  const steps = join(folderWith(), 'run.steps');
  const { pty, panel, hears } = await meterPanel('reply_timeout_ms = 400\nrequest_mark = "?"', { record: steps });
  await panel.logs('A 0.00 bad');
  // The link's own pacing would hold this back until the quiet time is over.
  panel.type('go\n');
  await hears('A?\ngo\nB?\n').catch(() => hears('A?\nB?\ngo\n'));
  await pty.unplug();
  await panel.logs('B 0.00 bad');
  pty.heard = '';
  pty.onLine = (line) => pty.say(line === 'A?' ? '1\n' : '2\n');
  await pty.plug();
  await panel.logs('A 1.00 good\nB 2.00 good');
  await panel.station.close();
  expect(readFileSync(steps, 'utf8')).toContain('pacing Meter 400 "?"');
  expect(programLines(esl(panel.folder, ['replay', 'panel.eal', steps]).stdout)).toEqual(panel.lines());
});

test('on a link with queries, sends are not paced a second time', async () => {
  const { pty, panel, hears } = await meterPanel('reply_timeout_ms = 60000');
  pty.say('1\n');
  await hears('A?\nB?\n');
  pty.say('2\n');
  await panel.logs('B 2.00 good');
  panel.type('one\ntwo\n');
  await hears('A?\nB?\none\ntwo\n');
});

test("a send that waits for a query leaves when the panel closes, and only it is in the operator's audit trail", async () => {
  const { pty, panel, hears } = await meterPanel('reply_timeout_ms = 60000');
  panel.type('stop\n');
  await panel.logs('sent');
  expect(pty.heard).toBe('A?\n');
  await panel.station.close();
  await hears('A?\nstop\n');
  const { audit, automatic } = stateLayout(join(panel.folder, 'state'));
  const sentIn = (path) => readFileSync(path, 'utf8').match(/(?<="text":)"[^"]*"/g);
  expect(sentIn(audit)).toEqual(['"stop\\n"']);
  expect(sentIn(automatic)).toEqual(['"A?\\n"']);
});

test('a reload keeps the tags, and the reply to a query that was open', async () => {
  const { pty, panel, hears } = await meterPanel('reply_timeout_ms = 60000');
  pty.say('1\n');
  await hears('A?\nB?\n');
  const start = 'response to start send "again " A " " quality of A "\\n" to errorlog';
  writeFileSync(join(panel.folder, 'panel.eal'), METER.replace('float A', 'float A is 9') + start);
  panel.station.reload(prepare(runOptions(panel.folder)));
  await panel.logs('again');
  pty.say('2\n');
  await hears('A?\nB?\nA?\n');
  await panel.reaches(['A 1.00 good', 'again 1.00 good', 'B 2.00 good']);
});

test('the first query follows what the program sends after its start statement', async () => {
  const pty = await new Pty().plug();
  const start = `response to start start remote Meter "${pty.path}" send "REMOTE\\n" to Meter`;
  run({ 'panel.eal': METER + start });
  await eventually(() => expect(pty.heard).toBe('REMOTE\nA?\n'));
});

test('a simulator feeds tags and takes their settings, through tags of its own', async () => {
  const panel = run({
    'panel.eal': `application Oven  tag float Target from Oven
      response to start set Target to 80.5
      response to change of Target send Target "\\n" to errorlog`,
    'oven.eal': 'application Panel  tag float Target from Panel  response to change of Target set Target to Target',
    'panel.toml': '[applications.Oven]\nlink = "sim:oven.eal"',
  });
  await panel.reaches(['80.50']);
});
