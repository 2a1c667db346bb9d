import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { AuditTrail } from '../../main/records/logs/audit';
import { run } from '../links/running.js';
import { folderWith } from '../support/folders.js';

const entriesIn = (path) =>
  readFileSync(path, 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

const POLL = `copy (Count + 1) to Count
  send "READ " Count " ${'.'.repeat(1000)}\\n" to Device
  if (Count = 150) then exit end if`;

test.each([
  ['an interval', `response to interval 10 milliseconds if Runs then ${POLL} end if`, ''],
  ["the device's replies", `response to line from Device ${POLL}`, ''],
  ['a loop that an operator started', '', `while Runs loop wait 1 milliseconds ${POLL} end loop`],
])('polling by %s pushes nothing that an operator did out of the audit trail', async (_, poller, loop) => {
  const panel = run({
    'panel.eal': `application Device integer Count boolean Runs
      response to start send "ready\\n" to errorlog
      response to line from keyboard send input to Device copy true to Runs ${loop}
      ${poller}`,
    'device.eal': 'application Panel\nresponse to line from Panel send "OK\\n" to Panel',
    'panel.toml': '[logs]\naudit_kb = 100\n[applications.Device]\nlink = "sim:device.eal"',
  });
  await panel.logs('ready');
  panel.type('START\n');
  await panel.exited;
  const logs = join(panel.folder, 'state', 'logs');
  const trail = readdirSync(logs).filter((name) => /^audit(\.\d)?\.jsonl$/.test(name));
  expect(trail.flatMap((name) => entriesIn(join(logs, name)).map(({ text }) => text))).toContain('START\n');
  expect(entriesIn(join(logs, 'audit.automatic.jsonl')).findLast(({ text }) => text).text).toMatch(/^READ 150 /);
});

/** Gives the lines of both trails, without their times. */
function trailsAfter(work) {
  const folder = folderWith({ 'a.jsonl': '', 'b.jsonl': '' });
  const paths = { audit: join(folder, 'a.jsonl'), automatic: join(folder, 'b.jsonl') };
  const trail = new AuditTrail(paths, 1e6, () => () => undefined);
  work(trail);
  trail.close();
  const brief = ({ event, text, failure, count }) => [event, text, failure, count].filter(Boolean).join(' ');
  return Object.values(paths).map((path) => (readFileSync(path).length > 0 ? entriesIn(path).map(brief) : []));
}

test('polls that take turns are counted, not listed', () => {
  const [main, automatic] = trailsAfter((trail) => {
    for (const text of 'AB'.repeat(300)) trail.sent({ link: 'Oven', text }, 'poll');
  });
  expect([main, automatic]).toEqual([[], ['sent A', 'sent B', 'sent-again A 299', 'sent-again B 299']]);
});

test("what follows from an operator's action stands beside it, but a link that keeps failing does not", () => {
  const [main, automatic] = trailsAfter((trail) => {
    trail.record({ event: 'selected', object: 'Dose', answered: true });
    trail.sent({ link: 'Pump', text: 'STOP' }, 'reaction');
    for (let count = 0; count < 100; count++) trail.record({ event: 'link-up', link: 'Pump' });
  });
  expect([main.slice(0, 3), main.length, automatic.length]).toEqual([['selected', 'sent STOP', 'link-up'], 17, 85]);
});

test.each(['operator', 'poll'])('a failed send is never counted as a repeat of a good one: %s', (origin) => {
  const trails = trailsAfter((trail) => {
    for (const failure of [undefined, 'no room', 'no room']) trail.sent({ link: 'Pump', text: 'GO', failure }, origin);
  });
  expect(trails.flat()).toEqual(['sent GO', 'sent GO no room', 'sent-again GO no room 1']);
});
