import { describe, expect, test } from 'vitest';
import { withoutEcho } from '../../main/adapters/echo';
import { Mailbox } from '../../main/adapters/reading';
import { eventually } from '../support/eventually.js';
import { Pty, TcpServer } from './far-ends.js';
import { modbus, readings, Units } from './modbus-units.js';
import { runEcho } from './running.js';

const CURE = 'set echo = true';

describe.each(['rtu', 'tcp'])('Modbus %s on a line that echoes', (framing) => {
  const LEVEL = 'timeout_ms = 300\npoints = { Level = { holding = 0 } }';

  test('is read and written with echo = true', async () => {
    const units = await Units.plug(framing, { echoes: true, memory: { 0: 235 } });
    const panel = await units.run(LEVEL, { device: 'echo = true' });
    panel.type('Level 5\n');
    await eventually(() => expect(readings(panel)).toEqual(['Level 235', 'Level 5']));
  });

  test('does not take the echo of a write for its reply', async () => {
    const units = await Units.plug(framing, {
      echoes: true,
      quirk: ({ code }) => (code === 6 ? 'silence' : undefined),
    });
    const panel = await units.run(LEVEL, { device: 'echo = true' });
    panel.type('Level 5\n');
    await panel.logs('got error Level no answer');
  });

  test('without the setting gives no data, even where the request is a sound reply, and names the cure', async () => {
    const units = await Units.plug(framing, { echoes: true, quirk: () => 'silence' });
    const coils = Array.from({ length: 20 }, (_, at) => `C${at} = { coil = ${0x300 + at} }`);
    const panel = await runEcho(units.far, modbus(`points = { ${coils.join(', ')} }`));
    await panel.logs(CURE);
    await units.asked(2);
    expect(panel.lines()).toEqual(['ready']);
  });

  test('without the setting does not confirm a refused write to a device that is never read', async () => {
    const units = await Units.plug(framing, { echoes: true, quirk: () => 3 });
    const panel = await units.run('points = { Level = { holding = 0, poll_ms = 0 } }');
    panel.type('Level 5\n');
    await panel.logs(CURE);
    await panel.logs('got error Level');
  });
});

test('a Modbus device that is never read is written on a line without an echo', async () => {
  const units = await Units.plug('rtu');
  const panel = await units.run('points = { Level = { holding = 0, poll_ms = 0 } }');
  panel.type('Level 5\nLevel 6\nLevel 7\n');
  await eventually(() => units.memory[0] === 7);
  expect(panel.log()).not.toMatch(/error|warning/);
});

describe.each([Pty, TcpServer].map((FarEnd) => [FarEnd.name, FarEnd]))(
  'a text link on a %s that echoes',
  (_, FarEnd) => {
    async function meter(settings) {
      const far = await new FarEnd().plug();
      far.onBytes = (bytes) => far.say(bytes.toString('latin1'));
      far.onLine = (line) => far.say(`reply to ${line}\n`);
      return { far, panel: await runEcho(far, `settle_ms = 0\n${settings}`) };
    }

    test.each(['', 'reply_timeout_ms = 2000'])('gives only the replies with echo = true. %s', async (setting) => {
      const { panel } = await meter(`echo = true\n${setting}`);
      panel.type('VOLT?\nCURR?\n');
      await eventually(() => expect(readings(panel)).toEqual(['reply to VOLT?', 'reply to CURR?']));
    });

    test('is still found silent when only its echo comes', async () => {
      const { far, panel } = await meter('echo = true\nsilence_ms = 300');
      far.onLine = undefined;
      await eventually(() => {
        panel.type('VOLT?\n');
        return panel.log().includes('has sent nothing');
      });
    });

    test.each([
      ['', 1],
      ['echo = false', 0],
    ])('passes the echo on with "%s", and names the cure %i times', async (setting, count) => {
      const { panel } = await meter(setting);
      for (const command of ['VOLT?', 'CURR?']) {
        panel.type(`${command}\n`);
        await panel.logs(`got reply to ${command}`);
      }
      expect(readings(panel)).toContain('VOLT?');
      expect(panel.log().split(CURE).length - 1).toBe(count);
    });
  },
);

describe('removing an echo', () => {
  async function echoing(warn) {
    const input = new Mailbox();
    const adapter = async () => ({ read: input.read, write: async () => {} });
    const channel = await withoutEcho(adapter, { name: 'the port', isText: true, characterMs: 0, warn })();
    const line = {
      data: '',
      send: (text) => channel.write(Buffer.from(text)),
      say: (text) => input.push(Buffer.from(text)),
    };
    const listen = async () => {
      for (;;) line.data += await channel.read().then(String);
    };
    listen().catch(() => {});
    return Object.assign(line, { end: () => input.end(new Error('closed')) });
  }

  test.each([
    ['keeps a reply that repeats the command', ['T\n'], 'T\nT\n', 'T\n'],
    ['keeps what comes before it', ['SI\r\n'], 'S S 1 g\r\nSI\r\nS D 2 g\r\n', 'S S 1 g\r\nS D 2 g\r\n'],
    ['takes CR LF for CR', ['V?\r'], 'V?\r\n1.5\r\n', '1.5\r\n'],
    ['takes a line end that was sent in halves', ['V?\r', '\n'], 'V?\r\n1\n2\n', '1\n2\n'],
    ['goes on after one that was lost', ['A?\n', 'B?\n'], 'B?\n2\nA?\n', '2\nA?\n'],
  ])('%s, however the input is split', async (_, sent, input, data) => {
    for (const size of [1, 2, 3, 100]) {
      const line = await echoing();
      for (const text of sent) await line.send(text);
      for (let at = 0; at < input.length; at += size) {
        line.say(input.slice(at, at + size));
        await new Promise(setImmediate);
      }
      expect(line.data).toBe(data);
      line.end();
    }
  });

  test('gives up one that never comes, says so, and loses no input to it', async () => {
    const warnings = [];
    const line = await echoing((message) => warnings.push(message));
    await line.send('12\n');
    line.say('1');
    await eventually(() => line.data === '1');
    line.say('12\n');
    await eventually(() => expect(line.data).toBe('112\n'));
    expect(warnings).toEqual(['echo is set, but the port has not sent one']);
    line.end();
  });
});
