import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { LinkFailure } from '../../main/adapters/adapter';
import { Link } from '../../main/adapters/link';
import { withDeadlines } from '../../main/adapters/deadlines';
import { eventually } from '../support/eventually.js';
import { Pty, TcpServer } from './far-ends.js';
import { ECHO, openHandles, READY, run, runEcho } from './running.js';

const FAR_ENDS = [
  ['a serial port', Pty],
  ['TCP', TcpServer],
];

/** Numbers its commands, and marks each with the connection for which it was meant. */
const CHATTER = `
application Device
integer Era is 0
integer Count is 0
action Command is
    copy (Count + 1) to Count
    send Era " " Count "\\n" to Device
response to interval 10 milliseconds action Command
response to line from Device
    send input to errorlog
    action Command
response to disconnect from Device action Command
response to connect from Device copy (Era + 1) to Era
`;

describe.each(FAR_ENDS)('over %s', (_, FarEnd) => {
  test('100 unplugs under traffic give no duplicate or spliced line, no stale command and no leak', async () => {
    const far = await new FarEnd().plug();
    const settings = `[applications.Device]\nlink = "${far.target}"\nretry_ms = 2\nsettle_ms = 0`;
    const panel = run({ 'panel.eal': CHATTER, 'panel.toml': settings });
    const commands = [];
    let [readings, heard, handles] = [0, 0, 0];
    for (let era = 0; era <= 100; era++) {
      let rest = '';
      heard = 0;
      // Every unplugging cuts a reading in two.
      far.onLine = (line) => {
        commands.push([era, ...line.split(' ').map(Number)]);
        far.say(`${rest}<${++readings}`);
        rest = ` ${readings}>\n`;
        heard++;
      };
      await eventually(() => heard >= 5);
      if (era === 1) handles = openHandles();
      if (era === 100) break;
      await far.unplug();
      await far.plug();
    }
    await eventually(() => expect(openHandles()).toBeLessThanOrEqual(handles));
    await panel.station.close();
    const numbers = panel.lines().map((line) => Number(/^<(\d+) \1>$/.exec(line)?.[1]));
    const rises = (list) => list.every((number, index) => number > (list[index - 1] ?? 0));
    expect(numbers.length).toBeGreaterThan(100);
    expect(rises(numbers)).toBe(true);
    expect(rises(commands.map(([, , count]) => count))).toBe(true);
    expect(commands.filter(([era, meantFor]) => era !== meantFor)).toEqual([]);
    expect(panel.log().match(/warning: Device/g).length).toBeLessThan(15);
  });

  test('a send while the link is down fails at once and is never transmitted', async () => {
    const far = await new FarEnd().plug();
    const panel = await runEcho(far);
    await far.unplug();
    await panel.logs('down\n');
    expect(panel.screenText()).toContain('Device is not connected');
    panel.type('stale\n');
    await panel.logs('sent 1');
    await far.plug();
    await panel.logs('\nup\n');
    panel.type('fresh\n');
    await eventually(() => expect(far.heard).toBe('fresh\n'));
  });

  test('a device that falls silent is reopened, and shown as down until it speaks', async () => {
    const far = await new FarEnd().plug();
    const panel = await runEcho(far, 'silence_ms = 150\nsettle_ms = 0');
    await eventually(() => expect(panel.lines().slice(0, 5)).toEqual(['ready', 'down', 'up', 'down', 'up']));
    expect(panel.log().match(/sent nothing for 150 ms/g)).toHaveLength(1);
    expect(panel.screenText()).toContain('has sent nothing');
    await eventually(() => (far.say('alive\n'), panel.log().includes('connected again')));
  });

  /** Sends as fast as it can, for ever. */
  const FLOOD = `${ECHO}${READY}string Block is "${'x'.repeat(250)}"\ninteger I
response to interval 10 milliseconds for I = 1 to 1000 loop send Block Block Block Block "\\n" to Device end loop`;

  test('output for a stuck device is bounded and counted, and quitting does not hang', async () => {
    const far = await new FarEnd().plug();
    far.onConnect = () => far.stall();
    if (far.input) far.stall();
    const panel = run({ 'panel.eal': FLOOD }, { links: [['Device', far.target]] });
    await panel.logs('would be waiting for the device (1000 times so far)');
    const began = performance.now();
    await panel.station.close();
    expect(performance.now() - began).toBeLessThan(3500);
    expect(panel.log().match(/would be waiting/g).length).toBeLessThan(9);
  });

  test('a device that takes no output is reopened', async () => {
    const far = await new FarEnd().plug();
    far.onConnect = () => far.stall();
    if (far.input) far.stall();
    const panel = run({
      'panel.eal': FLOOD,
      'panel.toml': `[applications.Device]\nlink = "${far.target}"\nsend_timeout_ms = 200`,
    });
    await panel.logs('has taken no output for 200 ms');
    await panel.logs('\nup\n');
  });

  test('what a program sends just before it exits is transmitted', async () => {
    const far = await new FarEnd().plug();
    const program = 'application Device\nresponse to start\n send "goodbye\\n" to Device\n exit 7';
    expect(await run({ 'panel.eal': program }, { links: [['Device', far.target]] }).exited).toBe(7);
    await eventually(() => expect(far.heard).toBe('goodbye\n'));
  });

  test('a device that ends its lines with CR alone is read, and -apio shows its bytes', async () => {
    const far = await new FarEnd().plug();
    const panel = await runEcho(far, 'receive_end = "\\r"\nsend_end = "\\r"', { logTraffic: true });
    far.onBytes = () => far.say('21\xb0C\r');
    panel.type('T?\n');
    await panel.logs('got 21°C\n');
    expect(panel.log()).toContain('Device > "T?\\r"\nDevice < "21\\xB0C\\r"\n');
  });
});

describe('one request at a time', () => {
  test('a reply that missed its timeout is not taken for the next request’s', async () => {
    const far = await new TcpServer().plug();
    const panel = await runEcho(far, 'reply_timeout_ms = 600\nrequest_mark = "?"');
    far.onLine = (line) => line === 'AMPS?' && far.say('2 A\n');
    panel.type('RANGE 10\nVOLTS?\n');
    await eventually(() => far.heard === 'RANGE 10\nVOLTS?\n');
    far.say('23');
    await panel.logs('a request had no reply within 600 ms');
    far.say('0 V\n');
    panel.type('AMPS?\n');
    await panel.logs('got 2 A');
    expect(panel.lines().filter((line) => line.startsWith('got'))).toEqual(['got 2 A']);
  });

  test('a request waits for the reply to the one before', async () => {
    const far = await new TcpServer().plug();
    const panel = await runEcho(far, 'reply_timeout_ms = 20000');
    panel.type('A\nB\n');
    await panel.reaches(['ready', 'sent 0', 'sent 0']);
    await delay(50);
    await eventually(() => expect(far.heard).toBe('A\n'));
    far.say('1\n');
    await eventually(() => expect(far.heard).toBe('A\nB\n'));
  });
});

describe('deadlines', () => {
  test('attempts back off to a ceiling, and never stop', async () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const times = [];
    const refuse = () => Promise.reject(new LinkFailure('no'));
    const link = new Link(refuse, { retryMs: 2000, outputLimit: 1 }, { down: () => times.push(Date.now()) });
    await vi.advanceTimersByTimeAsync(3_600_000);
    await link.close();
    const pauses = times.slice(1).map((time, index) => time - times[index]);
    expect(pauses.slice(0, 7)).toEqual([100, 200, 400, 800, 1600, 2000, 2000]);
    expect(pauses.length).toBeGreaterThan(1790);
  });

  test('an opening that hangs is given up, and closed if it ever succeeds', async () => {
    const channel = { close: vi.fn(async () => {}) };
    const slow = withDeadlines(() => delay(200, channel), { name: 'meter', openTimeoutMs: 20 });
    await expect(slow(new AbortController().signal)).rejects.toThrow('meter did not answer within 20 ms');
    await eventually(() => expect(channel.close).toHaveBeenCalled());
  });
});
