import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { Pty, TcpServer } from '../links/far-ends.js';
import { inProject } from '../support/command.js';
import { folderWith } from '../support/folders.js';

function doctor(folder, env, ...words) {
  const options = { cwd: folder, encoding: 'utf8', env: { ...process.env, ...env } };
  return spawnSync(process.execPath, [inProject('dist/esl.js'), 'doctor', 'panel.eal', ...words], options);
}

test('it tells what is sound, and the cure for what is not, and sends nothing', async () => {
  const [pty, open, closed] = await Promise.all(
    [new Pty(), new TcpServer(), new TcpServer()].map((each) => each.plug()),
  );
  await closed.unplug();
  const links = { Scale: pty.target, Meter: open.target, Oven: closed.target, Pump: 'no-such-port' };
  const folder = folderWith({
    'panel.eal': 'application Scale Meter Oven Pump Fan',
    'panel.toml': Object.entries(links)
      .map(([name, link]) => `[applications.${name}]\nlink = "${link}"\n`)
      .join(''),
  });
  const env = { ESL_ELECTRON: 'missing', DISPLAY: '', WAYLAND_DISPLAY: '' };
  const { status, stdout } = doctor(folder, env, '--state', 'panel.eal/state');
  expect(status).toBe(1);
  for (const finding of [
    /^FAIL {2}Electron: ESL_ELECTRON names "missing"/m,
    /^FAIL {2}Display: there is none\n +Cure: .*--headless/m,
    /^FAIL {2}State folder: .*panel.eal is a file\n +Cure: .*--state/m,
    /^\S+ +Clock: /m,
    /^\S+ +ModemManager, brltty: /m,
    /^ok {4}Scale: .* may be opened/m,
    /^ok {4}Meter: .* takes a connection/m,
    /^FAIL {2}Oven: .*\n +Cure: check the address/m,
    /^FAIL {2}Pump: .*no-such-port.*\n +Cure: /m,
    /^FAIL {2}Fan: it has no device\n +Cure: give \[applications.Fan\]/m,
  ])
    expect(stdout).toMatch(finding);
  expect([pty.heard, open.heard]).toEqual(['', '']);
  expect(doctor(folder, { ...env, DISPLAY: ':987' }, '--state', 'state').stdout).toMatch(
    /no X server runs on :987[^]*ok {4}State folder: .* MB free/,
  );
});
