import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Replay } from '../../main/tools/replay/replay';
import { TcpServer } from '../links/far-ends.js';
import { run } from '../links/running.js';
import { Bench, compiled } from '../support/bench.js';
import { esl } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { folderWith } from '../support/folders.js';

const FORM = `include "panel.inc"
application Device
string Kept Other Words[3]
integer Number
structure Login is string User string Word end structure
structure Login One Two
primary dialog region Form size 320 240 at 0 0
password entry field Pin size 100 20 at 0 200 in Form
entry field Level size 100 20 at 0 160 in Form text "0"
push button Later size 100 20 at 0 100 in Form
subroutine Say(string: Text) is send Text "\\n" to errorlog
function Framed(string: Text) returns string is return "0<" Text ">" end function
subroutine Fetch(string: Text) is copy text of Pin to Text
`;

describe('the password 0 is masked, and no other zero is,', () => {
  /** The masked log and the notices, after the password and then a press of Later. */
  function masks(atOnce, later = 'copy 1 to Number') {
    const loaded = compiled(`${FORM}response to Pin ${atOnce}\nresponse to Later ${later}`);
    const bench = new Bench((output) => new Replay(loaded, { ...output, log: (_, masked) => output.log(masked) }));
    bench.steps('enter Pin "0"', 'select Later');
    return [...bench.takeLog(), ...bench.notices];
  }
  const say = (parts) => `send ${parts} "\\n" to errorlog`;

  test.each([
    ['in one statement', say('"SET 10.5 " Number " " text of Pin " " text of Level'), 'SET 10.5 0 **** 0'],
    ['in a variable', `copy "0 " text of Pin to Kept append " 0" to Kept ${say('Kept')}`, '0 **** 0'],
    ['appended', `copy "0" to Kept append text of Pin to Kept call Say(Kept)`, '0****'],
    ['as a number', `copy text of Pin to Number ${say('Number " " 0')}`, '**** 0'],
    ['in an array', `call Fetch(Words[2]) copy Words[2] "0" to Words[2] call Say(Words[2])`, '****0'],
    ['in a structure', `copy text of Pin to One.Word copy One to Two ${say('Two.Word " 0"')}`, '**** 0'],
    ["through the program's function", say('Framed(text of Pin) " 0"'), '0<****> 0'],
    ['as an argument that is no variable', 'call Say(text of Pin)', '****'],
    ['through a function', `copy " 10," text of Pin " " to Kept ${say('Trim(Kept)')}`, '10,****'],
    [
      'extracted',
      `copy "10 " text of Pin to Kept extract from Kept take word Other take word Kept ${say('Other Kept')}`,
      '10****',
    ],
    ['in another field', `change Level text to "0-" text of Pin ${say('text of Level')}`, '0-****'],
  ])('%s', (_, statements, line) => expect(masks(statements)).toEqual([line]));

  test('in a message and its result', () => {
    const script = 'script Form is on Quote(string: Word) return "0:" Word end Quote end script';
    expect(masks(`tell Form to Quote(text of Pin) ${say('the result')}\n${script}`)).toEqual(['0:****']);
  });

  test('in a later response, until its variable is given another value', () => {
    expect(masks('copy text of Pin to Kept', 'call Say(Kept) copy text of Level to Kept call Say(Kept)')).toEqual([
      '****',
      '0',
    ]);
  });

  test('in a trace and in an error', () => {
    const lines = masks('turn trace on copy "10:" text of Pin to Kept copy "0" to Other action Kept');
    expect(lines.slice(1, 4)).toEqual([
      "Copying '10:****' to Kept",
      "Copying '0' to Other",
      'there is no action routine "10:****"',
    ]);
  });
});

describe('a password that is sent and echoed', () => {
  async function loggingIn(password, login) {
    const far = await new TcpServer().plug();
    const record = join(folderWith(), 'run.steps');
    const program = `${FORM}response to start send "ready\\n" to errorlog
      response to Pin ${login}
      response to line from Device
        send "got " input to errorlog
        if (input = "go\\n") then send "SET 10.5\\n" to Device end if`;
    const panel = run({ 'panel.eal': program }, { links: [['Device', far.target]], record, logTraffic: true });
    await panel.logs('ready');
    await far.accepted();
    panel.type(`${password}\n`);
    await eventually(() => far.heard.endsWith('\n'));
    async function written() {
      await panel.station.close();
      const logs = ['panel.log', 'audit.jsonl'].map((name) => join(panel.folder, 'state', 'logs', name));
      return [...logs, record].map((path) => readFileSync(path, 'utf8'));
    }
    return { far, panel, record, written };
  }

  test.each(['0', '10.5', 'SET', 'e'])('leaves other traffic as it was, though it is %j', async (password) => {
    const { far, panel, written } = await loggingIn(
      password,
      'send "PASS " to Device send text of Pin "\\n" to Device',
    );
    far.say(`${far.heard}go\n`);
    await eventually(() => far.heard.endsWith('SET 10.5\n') && far.heard.includes('\nSET'));
    far.say('SET 10.5\nlevel 0\n');
    await panel.logs('got level 0');
    const [log, trail, recording] = await written();
    for (const line of ['> "PASS ****\\n"', 'got PASS ****', '> "SET 10.5\\n"', 'got SET 10.5'])
      expect(log).toContain(line);
    expect(trail.match(/(?<="text":").*?(?=")/g)).toEqual(['PASS ', '****\\n', 'SET 10.5\\n']);
    expect(recording.match(/(?<=^receive Device ").*(?="$)/gm).join('')).toBe('PASS ****\\ngo\\nSET 10.5\\nlevel 0\\n');
  });

  test('a character at a time is masked in a recording, which replays', async () => {
    const { far, panel, record, written } = await loggingIn('qzjx', 'send text of Pin "\\n" to Device');
    for (const character of 'no qzjx\n') {
      const heard = panel.station.logbook.traffic.totalsOf('Device').received;
      far.say(character);
      while (panel.station.logbook.traffic.totalsOf('Device').received === heard) await new Promise(setImmediate);
    }
    await panel.logs('got no ****');
    const [, , recording] = await written();
    expect(recording.match(/(?<=^receive Device ").*(?="$)/gm).join('')).toBe('no ****\\n');
    expect(esl(panel.folder, ['replay', 'panel.eal', record]).stdout).toBe('ready\ngot no ****\n');
  });
});
