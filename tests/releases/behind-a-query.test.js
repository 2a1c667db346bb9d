import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { TcpServer } from '../links/far-ends.js';
import { run } from '../links/running.js';
import { eventually } from '../support/eventually.js';

/** The drive never answers the query, so all that `Jog` sends is held. `statement` runs when a letter is typed. */
async function jogged(statement = 'copy 0 to N') {
  const drive = await new TcpServer().plug();
  const panel = run({
    'panel.eal': `application Drive  integer N
      tag float Speed from Drive query "V?\\n" every 1
      key Jog at 0 0 box 9 9
      response to Jog
        on button1 down send "RUN\\n" to Drive
        on button1 up send "STOP\\n" to Drive send "released\\n" to errorlog
      response to char from keyboard ${statement}`,
    'next.eal': 'application Drive',
    'panel.toml': `[applications.Drive]\nlink = "${drive.target}"\nreply_timeout_ms = 60000`,
  });
  await eventually(() => drive.heard === 'V?\n');
  panel.station.input({ kind: 'hold', path: 'Jog' });
  return { panel, drive, isStopped: () => eventually(() => expect(drive.heard).toBe('V?\nRUN\nSTOP\n')) };
}

describe("a release's output that waits for a query leaves", () => {
  test.each(['exit', 'stop Drive', 'stop all', 'change to program "next"'])('at "%s"', async (statement) => {
    const { panel, isStopped } = await jogged(statement);
    panel.type('x');
    await isStopped();
  });

  test.each([
    ['a reload', (station) => station.reload(station.prepared)],
    ['a shutdown', (station) => station.close()],
  ])('at %s', async (_, end) => {
    const { panel, isStopped } = await jogged();
    await end(panel.station);
    await isStopped();
  });

  test('when a later response computes for ever', async () => {
    const { panel, isStopped } = await jogged('while true loop end loop');
    panel.station.input({ kind: 'release' });
    await panel.logs('released');
    panel.type('x');
    await isStopped();
  });
});

test('a command that waits for a query when the link is lost is audited as failed, and the operator is told', async () => {
  const { panel, drive } = await jogged('send "typed\\n" to errorlog');
  panel.type('x');
  await panel.logs('typed');
  await drive.unplug();
  await eventually(() => expect(panel.screenText()).toContain('A command to Drive did not get through'));
  const trail = readFileSync(join(panel.folder, 'state', 'logs', 'audit.jsonl'), 'utf8');
  expect(trail).toContain('"text":"RUN\\n","failure":"the link is down"');
});
