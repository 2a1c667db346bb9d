import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { esl, inProject, startEsl } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { folderWith } from '../support/folders.js';
import { Pty } from './far-ends.js';
import { MH_Z19, pms5003, recipe } from './recipes.js';

function monitor(files, args) {
  const running = startEsl(folderWith(files), ['monitor', ...args]);
  let output = '';
  running.child.stdout.on('data', (text) => (output += text));
  const lines = () =>
    output
      .replace(/^\d\d:\d\d:\d\d\.\d{3} /gm, '')
      .split('\n')
      .slice(0, -1);
  return { ...running, lines, shows: (line) => eventually(() => expect(lines()).toContain(line)) };
}

describe('on a pipe', () => {
  test('a port is opened with the settings given, gets what is typed, and cannot drive the terminal', async () => {
    const pty = await new Pty().plug();
    pty.onLine = () => pty.say('S S 12.5 g\r\n\x1b[2J\x9b0m\n');
    const { child, status, lines, shows } = monitor({}, [pty.path, 'baud=4800', 'parity=none', 'send_end=\\r\\n']);
    child.stdin.end('\\x02\\\n\\q\nSI\n');
    await shows('< "\\e[2J\\x9B0m\\n"');
    child.kill('SIGINT');
    expect(await status).toBe(0);
    expect(pty.heard).toBe('\x02SI\r\n');
    expect(lines()).toEqual([
      `# connected to ${pty.path} at 4800 8N1 with xon-xoff`,
      '! not sent: \\q is not an escape; write \\\\ for a backslash',
      '> "\\x02SI\\r\\n"',
      '< "S S 12.5 g\\r\\n"',
      '< "\\e[2J\\x9B0m\\n"',
    ]);
  });

  test('an application of the station file in this folder shows its bytes, points and drops in order', async () => {
    const pty = await new Pty().plug();
    pty.onBytes = () => pty.say(`??${MH_Z19.reply}`);
    const files = { 'air.toml': recipe('MH-Z19', pty).station, 'Cargo.toml': '[package]\nname = "Air"' };
    const { child, status, lines, shows } = monitor(files, ['Air']);
    await shows('= Co2 608');
    child.kill('SIGTERM');
    await status;
    expect(lines().slice(1)).toEqual([
      '> FF 01 86 00 00 00 00 00 79',
      '< 3F 3F FF 86 02 60 47 00 00 00 D1',
      '! dropped 2 bytes',
      '= Co2 608',
      '# 2 bytes dropped between frames',
    ]);
  });

  test('a missing port is named once, refuses what is typed, and is opened when it comes', async () => {
    const pty = new Pty();
    const { child, lines, shows } = monitor({ 'a.toml': `ports.com2 = { link = "${pty.path}", retry_ms = 5 }` }, [
      'COM2',
      '--hex',
    ]);
    child.stdin.write('old\n');
    await shows('! not sent: the link is down');
    await pty.plug();
    await shows(`# connected to ${pty.path} at 9600 7E1 with xon-xoff`);
    pty.say('A\n');
    await shows('< 41 0A');
    expect(lines().filter((line) => line.includes('is missing'))).toHaveLength(1);
    expect(pty.heard).toBe('');
  });

  test('it ends with a simulator', () => {
    const folder = folderWith({
      'echo.eal': 'application Panel\nresponse to line from Panel send "re " input to Panel exit',
    });
    expect(esl(folder, ['monitor', 'sim:echo.eal'], 'hi\n')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('< "re hi\\n"'),
    });
  });

  test.each([
    [['Scael'], 'is neither a port nor an application'],
    [['Scale'], 'it is not bound to a device; add link=PORT'],
    [['Scale', '9600'], 'write a setting as KEY=VALUE'],
    [['Scale', 'parity=sometimes'], 'parity must be one of'],
    [['Twice'], 'a.toml and b.toml each have Twice; choose one with --station'],
    [['Broken'], 'c.toml:2'],
  ])('%j is refused', (args, message) => {
    const folder = folderWith({
      'a.toml': '[applications.Scale]\n[applications.Twice]',
      'b.toml': '[applications.Twice]',
      'c.toml': '[applications.Broken]\nbaud = ',
    });
    expect(esl(folder, ['monitor', ...args])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});

test('in a terminal it has a table of points and a prompt, and Ctrl-C ends it', async () => {
  const pty = await new Pty().plug();
  const folder = folderWith({ 'dust.toml': recipe('PMS5003', pty).station });
  writeFileSync(join(folder, 'start'), `exec '${process.execPath}' '${inProject('dist/esl.js')}' monitor Dust`);
  const env = { ...process.env, TERM: 'xterm', NO_COLOR: '1' };
  const terminal = spawn('socat', ['stdio', 'exec:sh start,pty,setsid,ctty'], { cwd: folder, env });
  onTestFinished(() => terminal.kill());
  let screen = '';
  terminal.stdout.on('data', (text) => (screen += text));
  const shows = (pattern) => eventually(() => expect(screen).toMatch(pattern));
  await shows(/connected to[^]*Fine +--- +\r\nCoarse +--- +\r\nsend> /);
  pty.say(pms5003(12, 34));
  await shows(/Fine +12 +\r\nCoarse +34 /);
  pty.say(pms5003(12, 34).replace('\x0c', '\x0d'));
  await shows(/Fine +--- +a frame had a wrong checksum/);
  terminal.stdin.write('E4 00 00\r');
  await shows(/> 42 4D E4 00 00 01 73/);
  terminal.stdin.write('\x03');
  await once(terminal, 'close');
  // The foot is drawn again in place, and so the monitor's own escapes must reach the terminal.
  expect(screen).toContain('\x1b[3A');
  expect(screen).toMatch(/# 32 bytes dropped, 1 error/);
});
