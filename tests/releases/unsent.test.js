import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { TcpServer } from '../links/far-ends.js';
import { run, runEcho } from '../links/running.js';
import { eventually } from '../support/eventually.js';
import { jogging } from './jog.js';

/** Closes the station, and gives the audited sends. */
async function audited(panel) {
  await panel.station.close();
  const logs = join(panel.folder, 'state', 'logs');
  return readdirSync(logs)
    .filter((name) => name.endsWith('.jsonl'))
    .flatMap((name) => readFileSync(join(logs, name), 'utf8').split('\n').filter(Boolean))
    .map((line) => JSON.parse(line))
    .filter(({ event }) => event === 'sent')
    .map(({ text, failure }) => (failure === undefined ? text : `${text}: ${failure}`));
}

const isTold = (panel, cause) =>
  eventually(() => expect(panel.screenText()).toContain(`did not get through: ${cause}`));

describe("behind an unanswered request, a release's output", () => {
  test('leaves, however long it has waited', async () => {
    const { panel, drive } = await jogging('', { settings: 'reply_timeout_ms = 300' });
    panel.station.input({ kind: 'release' });
    await eventually(() => expect(drive.heard).toBe('RUN\nSTOP\n'));
    expect(await audited(panel)).toEqual(['RUN\n', 'STOP\n']);
  });

  test.each(['exit', 'stop Drive'])('leaves at "%s"', async (statement) => {
    const drive = await new TcpServer().plug();
    const program = `application Drive  key Jog at 0 0 box 9 9
      response to Jog  on button1 down send "RUN\\nA?\\n" to Drive  on button1 up send "STOP\\n" to Drive
      response to char from keyboard ${statement}`;
    const settings = `[applications.Drive]\nlink = "${drive.target}"\nreply_timeout_ms = 60000`;
    const panel = run({ 'panel.eal': program, 'panel.toml': settings });
    panel.station.input({ kind: 'hold', path: 'Jog' });
    panel.type('x');
    await eventually(() => expect(drive.heard).toBe('RUN\nA?\nSTOP\n'));
  });
});

describe('what never left is audited with its cause, and the operator is told', () => {
  test('when a request has waited too long', async () => {
    const far = await new TcpServer().plug();
    const panel = await runEcho(far, 'reply_timeout_ms = 300');
    panel.type('RUN\nHALT\n');
    await isTold(panel, 'a request waited too long');
    expect(await audited(panel)).toEqual(['RUN\n', 'HALT\n: a request waited too long to be sent']);
    expect(far.heard).toBe('RUN\n');
  });

  test('when the link is lost with output waiting', async () => {
    const far = await new TcpServer().plug();
    const panel = await runEcho(far, 'reply_timeout_ms = 60000');
    panel.type('RUN\nHALT\n');
    await panel.reaches(['ready', 'sent 0', 'sent 0']);
    await eventually(() => far.heard === 'RUN\n');
    await far.unplug();
    await isTold(panel, 'the link was lost');
    expect(await audited(panel)).toEqual(['RUN\n', 'HALT\n: the link was lost before it could leave']);
  });

  test('when the station closes on half a request', async () => {
    const far = await new TcpServer().plug();
    const panel = run({
      'panel.eal': 'application Device response to start send "A" to Device send "\\nB" to Device exit',
      'panel.toml': `[applications.Device]\nlink = "${far.target}"\nreply_timeout_ms = 100`,
    });
    await panel.exited;
    expect(await audited(panel)).toEqual(['A', '\nB: the link was closed before it could leave']);
    expect(panel.log()).toContain('Device: a command did not get through');
  });

  test('when a local program has closed its input', async () => {
    const panel = run({
      'panel.eal': 'application Tool response to line from Tool send "HALT\\n" to Tool',
      'panel.toml': '[applications.Tool]\nrun = ["sh", "-c", "exec <&-; echo deaf; exec sleep 30"]',
    });
    await isTold(panel, 'sh has closed its input');
    expect(await audited(panel)).toEqual(['HALT\n: sh has closed its input']);
  });

  test('when a release finds its link down, even once the link is back', async () => {
    const { panel, drive } = await jogging();
    await drive.unplug();
    await panel.logs('not connected');
    panel.station.input({ kind: 'release' });
    await panel.logs('cannot send to Drive');
    await drive.plug();
    await panel.logs('connected again');
    await isTold(panel, 'the link is down');
  });
});

test('a command decided before the program heard of a loss never reaches the device after its return', async () => {
  const far = await new TcpServer().plug();
  const panel = await runEcho(far);
  // The key is handed over first, but only once the device has gone and come back.
  let resume;
  panel.station.driver.pauseFor(new Promise((resolve) => (resume = resolve)));
  panel.type('OLD\n');
  await far.unplug();
  await far.plug();
  await far.accepted();
  await delay(50);
  resume();
  await panel.reaches(['ready', 'sent 1', 'down', 'up']);
  panel.type('NEW\n');
  await eventually(() => expect(far.heard).toBe('NEW\n'));
});
