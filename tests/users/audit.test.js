import { appendFileSync, cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { stateLayout } from '../../main/project/state-layout';
import { AuditTrail } from '../../main/records/logs/audit';
import { verify } from '../../main/records/logs/audit-reading';
import { esl, inProject } from '../support/command.js';
import { pathsWith } from '../support/folders.js';

function station() {
  const at = pathsWith({ 'panel.eal': '', 'state/logs/panel.log': '' });
  const paths = stateLayout(at('state'));
  return {
    at,
    path: paths.audit,
    write(count, bytes = 1e6, object = 'Pump') {
      const trail = new AuditTrail(paths, bytes, () => (cause) => expect(cause).toBeUndefined());
      trail.user = () => 'Lab';
      for (let n = 0; n < count; n++) trail.record({ event: 'selected', object, answered: true });
      trail.close();
    },
    edit(change, path = paths.audit) {
      const lines = readFileSync(path, 'utf8').trimEnd().split('\n');
      change(lines);
      writeFileSync(path, `${lines.join('\n')}\n`);
    },
    audit: (...words) => esl(at(), ['audit', 'panel.eal', '--state', 'state', ...words]),
  };
}

const OLD_LINE = '{"version":1,"time":"2026-01-01T00:00:00.000Z","event":"stopped"}';

describe.each([
  ['altered', (lines, at) => (lines[at] = lines[at].replace('Pump', 'Fan'))],
  ['cut', (lines, at) => (lines[at] = lines[at].slice(0, 40))],
  ['removed', (lines, at) => lines.splice(at, 1)],
  ['repeated', (lines, at) => lines.splice(at, 0, lines[at])],
  ['moved', (lines, at) => lines.splice((at + 2) % 5, 0, ...lines.splice(at, 1))],
  ['put after one of version 1', (lines, at) => lines.splice(at, 0, OLD_LINE)],
  ['put after a line of junk', (lines, at) => lines.splice(at, 0, 'junk')],
])('a line that is %s', (_, change) => {
  test.each([0, 2, 4])('is found at place %i, after a restart too', (at) => {
    const { write, edit, path } = station();
    write(5);
    edit((lines) => change(lines, at));
    expect(verify(path).faults).not.toEqual([]);
    write(1);
    expect(verify(path).faults).not.toEqual([]);
  });
});

test('the chain goes on through restarts, rotation and a line that a power cut left unfinished', () => {
  const { write, path, at, edit } = station();
  for (let run = 0; run < 20; run++) write(7, 5000);
  appendFileSync(path, '{"version":2,"ti');
  expect(verify(path)).toMatchObject({ faults: [], torn: 1 });
  write(2, 5000);
  expect(verify(path)).toMatchObject({ faults: [], torn: 1, last: { n: 142 } });
  edit((lines) => lines.shift(), at('state/logs/audit.4.jsonl'));
  rmSync(at('state/logs/audit.2.jsonl'));
  expect(verify(path).faults).toMatchObject(
    [/^audit.4.jsonl:1: .* missing/, /^audit.1.jsonl:1: .* missing/].map((each) => expect.stringMatching(each)),
  );
});

test('esl audit prints a period as text or CSV, and says what verifying cannot prove', () => {
  const { write, audit, edit } = station();
  write(1, 1e6, '\x1b[2J=1');
  expect(audit().stdout).toMatch(/^\S+Z {2}Lab {2}selected {2}object="\\u001b\[2J=1" answered=true\n$/);
  expect(audit('--csv').stdout).toMatch(/^time,user,event,detail\r\n\S+,Lab,selected,"object=""/);
  expect(audit('--to', '2020-01-01')).toMatchObject({ status: 0, stdout: '' });
  expect(audit('--verify')).toMatchObject({ status: 0, stdout: expect.stringContaining('can make a new chain') });
  edit((lines) => (lines[0] = lines[0].replace('Lab', 'Day')));
  expect(audit('--verify')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('audit.jsonl:1: this line was altered'),
  });
});

test.each([1, 2])('a trail of version %i is read whole, and goes on', (version) => {
  const { write, audit, path } = station();
  cpSync(inProject(`tests/samples/audit-${version}.jsonl`), path);
  const count = readFileSync(path, 'utf8').split('\n').length;
  write(1);
  expect(audit()).toMatchObject({ stderr: '' });
  expect(audit().stdout.trimEnd().split('\n')).toHaveLength(count);
  expect(audit('--verify').status).toBe(0);
});
