import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../links/running.js';
import { esl } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { folderWith } from '../support/folders.js';
import { fleetTable, mosquitto } from './support.js';

function stationOn(url, keys) {
  const panel = run(
    { 'panel.eal': 'tag integer Count is 1', 'panel.toml': fleetTable(url, keys) },
    { logTraffic: true },
  );
  return { ...panel, isUp: () => eventually(() => expect(panel.station.links()[0].state).toBe('up')) };
}

test('a wrong password and a closed topic are told with their cures, and no log holds a password', async () => {
  const folder = folderWith({ right: 'sesame-street\n', wrong: 'sesame-road\n', acl: 'pattern readwrite esl/%u/#\n' });
  execFileSync('mosquitto_passwd', ['-b', '-c', join(folder, 'users'), 'line1', 'sesame-street']);
  execFileSync('mosquitto_passwd', ['-b', join(folder, 'users'), 'line2', 'sesame-street']);
  const { url } = await mosquitto('password_file users\nacl_file acl', folder);
  const as = (user, file) => stationOn(url, `username = "${user}"\npassword_file = "${join(folder, file)}"`);
  const panels = [as('line1', 'wrong'), as('line1', 'missing')];
  await panels[0].logs('refused the login; check username and password_file');
  await panels[1].logs('cannot read password_file');
  panels.push(as('line2', 'right'));
  await panels[2].logs("does not let this station write esl/line1/status; check the broker's access list");
  await panels[2].station.close();
  panels.push(as('line1', 'right'));
  await panels[3].isUp();
  for (const panel of panels) {
    await panel.station.close();
    const logs = ['panel.log', 'audit.jsonl'].map((name) =>
      readFileSync(join(panel.folder, 'state/logs', name), { flag: 'a+' }),
    );
    expect([panel.log(), ...logs].join()).not.toContain('sesame');
  }
});

test.each(['[fleet]\nstation = "a"\nbroker', '[applications.Plant]\nlink'])(
  'a password in %j is refused, and not repeated',
  (key) => {
    const folder = folderWith({
      'panel.eal': 'application Plant',
      'panel.toml': `${key} = "mqtt://me:sesame@127.0.0.1:1"`,
    });
    const { status, stderr } = esl(folder, ['check', 'panel.eal']);
    expect([status, stderr]).toEqual([2, expect.stringContaining('password_file')]);
    expect(stderr).not.toContain('sesame');
  },
);

test("TLS verifies the broker's certificate and shows the station's", async () => {
  const folder = folderWith({});
  const openssl = (words) => execFileSync('openssl', words.split(' '), { cwd: folder, stdio: 'pipe' });
  const make = (name, more = '') =>
    openssl(
      `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=${name} -keyout ${name}.key -out ${name}.crt${more}`,
    );

  for (const name of ['ca', 'stranger']) make(name);
  make('broker', ' -CA ca.crt -CAkey ca.key -addext subjectAltName=IP:127.0.0.1');
  make('line1', ' -CA ca.crt -CAkey ca.key');
  const lines =
    'allow_anonymous true\ncafile ca.crt\ncertfile broker.crt\nkeyfile broker.key\nrequire_certificate true';
  const { port, url } = await mosquitto(lines, folder);
  const files = (given) =>
    Object.entries(given)
      .map(([key, name]) => `${key} = "${join(folder, name)}"`)
      .join('\n');
  const own = { ca: 'ca.crt', cert: 'line1.crt', key: 'line1.key' };
  const secure = `mqtts://127.0.0.1:${port}`;
  for (const [address, given, cure] of [
    [secure, {}, 'not trusted; set ca to'],
    [secure, { ...own, ca: 'stranger.crt' }, 'not trusted; set ca to'],
    [`mqtts://localhost:${port}`, own, 'for another name'],
    [secure, { ca: 'ca.crt' }, 'cert and key'],
    [secure, { ...own, cert: 'stranger.crt', key: 'stranger.key' }, 'cert and key'],
    [secure, { ...own, key: 'stranger.key' }, 'the key must be that of cert'],
    [url, {}, 'mqtt:// or mqtts://'],
  ]) {
    const panel = stationOn(address, files(given));
    await panel.logs(cure);
    await panel.station.close();
  }
  await stationOn(secure, files(own)).isUp();
});
