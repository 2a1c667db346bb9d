// What the serial library leaves undone: parity, the control lines, and a port that another program reads too.
import { execFileSync, spawn } from 'node:child_process';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { DAMAGED_BYTE } from '../../main/adapters/damage';
import { withDefaults } from '../../main/adapters/serial/characteristics';
import { ParityMarks } from '../../main/adapters/serial/parity';
import { eventually } from '../support/eventually.js';
import { Pty } from './far-ends.js';
import { ECHO, READY, run, runEcho } from './running.js';

const stty = ({ path }, ...words) => execFileSync('stty', ['-F', path, ...words], { encoding: 'utf8' });

describe('parity', () => {
  test('is checked and marked by the driver, and a sound FF stays one byte', async () => {
    const pty = await new Pty().plug();
    const panel = await runEcho(pty, 'parity = "even"\ndata_bits = 8');
    expect(stty(pty, '-a').split(/\s+/)).toEqual(expect.arrayContaining(['inpck', 'parmrk', '-ignpar']));
    pty.say('1\xff2\n');
    await panel.reaches(['ready', 'got 1ÿ2']);
  });

  test('marks are read alike wherever a chunk ends', () => {
    const bytes = Buffer.from('1\xff\x0025\xff\xff\xff\x00\xff9', 'latin1');
    for (let cut = 0; cut <= bytes.length; cut++) {
      const marks = new ParityMarks();
      const pieces = [bytes.subarray(0, cut), bytes.subarray(cut)].flatMap((chunk) => marks.split(chunk));
      expect(pieces.map((piece) => (piece === DAMAGED_BYTE ? '?' : piece.toString('latin1'))).join('')).toBe('1?5ÿ?9');
    }
  });

  test.each(['', 'echo = true', 'reply_timeout_ms = 5000'])(
    'a damaged character makes its tag bad, reaches no response, and is counted. %s',
    async (setting) => {
      const pty = await new Pty().plug();
      const tag = `tag integer Net from Device matching "N {}" stale after 1 minute
        response to change of Net send "Net " Net " " quality of Net "\\n" to errorlog\n`;
      const station = `[applications.Device]\nlink = "${pty.path}"\n${setting}`;
      const panel = run({ 'panel.eal': ECHO + tag + READY, 'panel.toml': station });
      await panel.logs('ready');
      // A pty has no parity bit, so the far end writes the driver's mark itself.
      stty(pty, '-parmrk');
      pty.say('N 125\nN 1\xff\x0035\nG 1\xff\x0035\nG 7\n');
      await panel.reaches(['ready', 'Net 125 good', 'Net 125 bad', 'got G 7']);
      expect(panel.log()).toContain('a character failed its parity check');
    },
  );
});

test.each([
  ['dtr = true', '-hupcl'],
  ['', 'hupcl'],
])('after "%s", a closed port has %s', async (setting, flag) => {
  const pty = await new Pty().plug();
  stty(pty, 'hupcl');
  await (await runEcho(pty, setting)).station.close();
  expect(stty(pty, '-a').split(/\s+/)).toContain(flag);
});

test.each([
  ['none', [[{ dtr: true, rts: true }]]],
  ['rts-cts', []],
])('on Windows, with flow = %s, the control lines are set to %j', async (flow, calls) => {
  const port = { set: vi.fn(async () => {}), flush: async () => {}, close: async () => {} };
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  vi.resetModules();
  vi.doMock('../../main/adapters/serial/library', () => ({ serialBinding: () => ({ open: () => port }) }));
  const { serialAdapter } = await import('../../main/adapters/serial/port').finally(() => platform.mockRestore());
  vi.doUnmock('../../main/adapters/serial/library');
  const channel = await serialAdapter(() => 'COM3', withDefaults({ flow }))();
  await channel.close('discard');
  expect(port.set.mock.calls).toEqual(calls);
});

test('another program that has the port open is named in the log', async () => {
  const pty = await new Pty().plug();
  const reader = spawn('sh', ['-c', 'exec 3< "$0"; echo open; exec cat <&3', pty.path]);
  onTestFinished(() => reader.kill());
  await new Promise((resolve) => reader.stdout.once('data', resolve));
  const panel = await runEcho(pty);
  await eventually(() => expect(panel.log()).toContain(`is also open in cat (process ${reader.pid})`));
});
