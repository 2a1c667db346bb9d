import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TcpServer } from '../links/far-ends.js';
import { eventually } from '../support/eventually.js';
import { folderWith } from '../support/folders.js';
import { Viewed } from './viewed.js';

const LOGIN = `screen size 800 480
application Device
dialog box Login size 200 60 at 100 160
password entry field Secret size 120 20 at 10 30 in Login
push button Enter size 50 20 at 140 30 in Login  text "Log in"
response to start send "ready\\n" to errorlog
response to Enter
    send "PASS " text of Secret "\\n" to Device
    send "trying " text of Secret "\\n" to errorlog
response to line from Device send "got " input to errorlog
`;

test('a password from the on-screen keys that is sent on, logged and echoed in pieces is written nowhere', async () => {
  const far = await new TcpServer().plug();
  const record = join(folderWith(), 'run.steps');
  const settings = `[display]\non_screen_keys = true\n[applications.Device]\nlink = "${far.target}"\nencoding = "utf-8"`;
  const panel = new Viewed({ 'panel.eal': LOGIN, 'panel.toml': settings }).run({ logTraffic: true, record });
  const places = [];
  async function touch(label) {
    const find = () => panel.display.shapes().findLast(({ text }) => text === label);
    await eventually(() => find() !== undefined);
    const [x, y] = [find().x + find().width / 2, find().baseline];
    for (const phase of ['down', 'up']) panel.finger(phase, x, y);
    places.push(`"x":${x},"y":${y}`);
  }
  await panel.logs('ready');
  for (const phase of ['down', 'up']) panel.finger(phase, 300, 80);
  for (const label of 'zqx') await touch(label);
  panel.press('ä');
  await touch('Log in');
  await eventually(() => far.heard === 'PASS zqx\xc3\xa4\n');

  const { logbook } = panel.viewer.station;
  for (const piece of ['z', 'qx\xc3', '\xa4?\n']) {
    logbook.passed({ link: 'Device', direction: 'received', encoding: 'utf-8', bytes: Buffer.from(piece, 'latin1') });
  }
  far.say(far.heard);
  await panel.logs('got PASS ****');
  panel.chord();
  panel.touch('Traffic');
  expect(panel.text.match(/".*"/g)).toEqual(['"PASS ****\\n"', '"****?\\n"', '"PASS ****\\n"']);
  await panel.viewer.close();

  const files = ['panel.log', 'state/logs/panel.log', 'state/logs/audit.jsonl', record];
  const written = files.map((name) => panel.read(name));
  for (const text of written) {
    expect(text).toContain('PASS ****');
    for (const trace of ['zqx', 'ä', '\\xC3', ...places.slice(0, 3)]) expect(text).not.toContain(trace);
  }
  expect([...written[2].matchAll(/"object":"(.*?)"/g)].map(([, object]) => object).at(-1)).toBe('Login/Enter');
});
