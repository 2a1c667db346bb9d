import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TcpServer } from '../links/far-ends.js';
import { modbus, Units } from '../links/modbus-units.js';
import { run } from '../links/running.js';
import { eventually } from '../support/eventually.js';
import { folderWith } from '../support/folders.js';

/** Gives the screen and every record of a run in which the password could not be sent. */
async function refused(far, settings, password, sends) {
  const record = join(folderWith(), 'run.steps');
  const program = `application Device
    primary dialog region Form size 320 240 at 0 0
    password entry field Pin size 100 20 at 0 200 in Form
    response to start send "ready\\n" to errorlog
    response to line from Device send "got " input to errorlog
    response to Pin ${sends}`;
  const station = `[applications.Device]\nlink = "${far.target}"\n${settings}`;
  const panel = run({ 'panel.eal': program, 'panel.toml': station }, { record, logTraffic: true });
  await panel.logs('ready');
  panel.type(`${password}\n`);
  await eventually(() => panel.screenText().includes('did not get through'));
  const screen = panel.screenText();
  await panel.station.close();
  const logs = join(panel.folder, 'state', 'logs');
  const files = [record, ...readdirSync(logs).map((name) => join(logs, name))];
  return [screen, panel.log(), ...files.map((path) => readFileSync(path, 'utf8'))].join('\n');
}

const WHOLE = 'send "Code " text of Pin "\\n" to Device';

test.each([
  ['is no number', 'qzjx', WHOLE, 'is not a number'],
  ['is too large', '97531864', WHOLE, 'does not fit'],
  ['is sent in pieces', 'qzjx', 'send "Code " to Device send text of Pin "\\n" to Device', 'is not a number'],
  ["stands for the point's name", 'qzjx', 'send text of Pin "\\n" to Device', 'there is no such point'],
])('the cause of a failed Modbus write does not quote a password that %s', async (_, password, sends, cause) => {
  const { far } = await Units.plug('tcp');
  const points = modbus('[applications.Device.modbus.points]\nCode = { holding = 0 }');
  const written = await refused(far, points, password, sends);
  expect(written).toContain(cause);
  expect(written).not.toContain(password);
});

test("a password's character that the link's encoding lacks is not named", async () => {
  const written = await refused(await new TcpServer().plug(), 'encoding = "ascii"', 'qzЖx', WHOLE);
  expect(written).toContain('has no "****"');
  expect(written).not.toContain('Ж');
});
