import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { KeyActions } from '../../main/adapters/keys/actions';
import { Keypad } from '../../main/adapters/keys/keypad';
import { eventually } from '../support/eventually.js';
import { Pty } from './far-ends.js';
import { READY, run } from './running.js';

const PANEL = `
screen size 640 480
application Scanner
primary graphical region Panel size 640 480 at position 0 0
key Tare at position 10 10 box 40 40
key Jog at position 70 10 box 40 40
response to Tare send "tare\\n" to errorlog
response to Jog
    on button1 down send "run\\n" to errorlog
    on button1 up send "halt\\n" to errorlog
response to char "\\eu" from keyboard send "arrow\\n" to errorlog
response to line from keyboard send "typed " input to errorlog
response to line from Scanner send "scan " input to errorlog
${READY}`;

describe('a serial keypad', () => {
  async function runKeypad() {
    const pty = await new Pty().plug();
    const settings = `[keypads.Front]\nlink = "${pty.path}"\ndebounce_ms = 0\nsettle_ms = 0\nkeys = [
      { code = "T", select = "Tare" },
      { code = 0x11, release = [0x91], select = "Jog" },
      { code = "\\u001b[A", key = "up" },
      { code = "0", text = "00" },
      { code = "#", key = "enter" },
      { code = "?", select = "Nothing" },
    ]`;
    const panel = run({ 'panel.eal': PANEL, 'panel.toml': settings });
    // Its port opens beside the program, so a key is pressed until it is heard.
    await eventually(() => (pty.say('?'), /warning: keypad: .*Nothing/.test(panel.log())));
    return [pty, panel];
  }

  test('its codes select objects, navigate and type', async () => {
    const [pty, panel] = await runKeypad();
    pty.say('T\xff\x1b[A0#\x11\x91');
    await panel.reaches(['ready', 'tare', 'arrow', 'typed 00', 'run', 'halt']);
  });

  test.each([
    ['keypad is unplugged', (pty) => pty.unplug()],
    ['panel is closed', (_, panel) => panel.station.close()],
  ])('a held key is let go when the %s', async (_, end) => {
    const [pty, panel] = await runKeypad();
    pty.say('\x11');
    await panel.reaches(['ready', 'run']);
    await end(pty, panel);
    await panel.reaches(['ready', 'run', 'halt']);
  });
});

describe('codes and contacts', () => {
  beforeEach(() => vi.useFakeTimers());
  afterEach(() => vi.useRealTimers());

  /** A number in the script is a pause. */
  function play(...script) {
    const events = [];
    const actions = new KeyActions({
      input: ({ key, phase }) => phase === 'down' && events.push(key),
      hold: (name) => events.push(`hold ${name}`),
      release: () => events.push('release'),
    });
    const keys = [
      { code: '\x1b', key: 'escape' },
      { code: '\x1bOP', key: 'f1' },
      { code: 'J', release: 'j', select: 'Jog' },
      { code: 'K', release: 'k', select: 'Back' },
      { code: '1', text: '1' },
    ];
    const keypad = new Keypad({ keys, debounceMs: 30 }, actions);
    for (const step of script) {
      if (typeof step === 'number') vi.advanceTimersByTime(step);
      else keypad.receive(Buffer.from(step, 'latin1'));
    }
    return events;
  }

  test.each([
    ['a sequence may come in pieces', ['\x1b', 20, 'O', 20, 'P'], ['F1']],
    ['a code that begins another counts after a pause', ['\x1b', 200], ['Escape']],
    ['a sequence that breaks off loses no key', ['\x1bO1'], ['Escape', '1']],
    ['a bouncing press counts once', ['1', 5, '1', 40, '1'], ['1', '1']],
    ['bounces at both ends give one hold', ['JjJjJ', 500, 'jJj', 500], ['hold Jog', 'release']],
    ['a release within the bounce is not lost', ['J', 5, 'j', 100], ['hold Jog', 'release']],
    ['a second key takes over the hold', ['J', 50, 'K', 50, 'j', 50], ['hold Jog', 'release', 'hold Back']],
  ])('%s', (_, script, events) => {
    expect(play(...script)).toEqual(events);
  });
});

test('keys of a USB keypad are mapped by place or by character, and others pass', async () => {
  const keys = '{ code = "NumpadAdd", select = "Jog" }, { code = "/", text = "kg" }';
  const panel = run({ 'panel.eal': PANEL, 'panel.toml': `[keyboard]\nkeys = [${keys}]` });
  for (const phase of ['down', 'repeat', 'repeat', 'up']) panel.key('+', phase, { code: 'NumpadAdd' });
  panel.type('+5/\n');
  panel.key('+', 'down', { code: 'NumpadAdd' });
  panel.station.devices.input({ kind: 'blur' });
  await panel.reaches(['ready', 'run', 'halt', 'typed +5kg', 'run', 'halt']);
});

describe('a keyboard-wedge scanner', () => {
  async function runWedge(settings) {
    const keyboard = '[keyboard]\nkeys = [{ code = "7", select = "Tare" }]';
    const panel = run({ 'panel.eal': PANEL, 'panel.toml': `[applications.Scanner.wedge]\n${settings}\n${keyboard}` });
    await panel.reaches(['ready']);
    return panel;
  }

  test('a burst is one line, and none of it acts as a key', async () => {
    const panel = await runWedge('');
    panel.key('Shift', 'down');
    panel.type('LOT');
    panel.key('Shift', 'up');
    panel.type('-7731\n\n4006381\n');
    await panel.reaches(['ready', 'scan LOT-7731', 'scan 4006381']);
  });

  test('with a US layout its keys are read by their place, dead ones too', async () => {
    const panel = await runWedge('layout = "us"');
    const french = { KeyA: 'q', Digit1: '&', Digit2: 'é', BracketLeft: 'Dead', KeyE: 'Dead' };
    for (const [code, key] of Object.entries(french)) panel.key(key, undefined, { code, shift: code === 'KeyA' });
    panel.type('ê\n');
    await panel.reaches(['ready', 'scan A12[e']);
  });

  test('an Alt code is one character of the scan', async () => {
    const panel = await runWedge('layout = "us"');
    panel.type('Caf');
    for (const digit of '0233') panel.key('Dead', undefined, { code: `Numpad${digit}`, alt: true });
    panel.type('é\n');
    await panel.reaches(['ready', 'scan Café']);
  });

  test('slow or short typing stays typing', async () => {
    const panel = await runWedge('gap_ms = 10');
    for (const count of [1, 2, 3, 4, 5]) {
      panel.type('7');
      await panel.reaches(['ready', ...Array(count).fill('tare')]);
    }
    panel.type('ok\n');
    await panel.logs('typed ok\n');
    expect(panel.log()).not.toContain('scan');
  });

  test('its prefix and suffix are stripped, and fast typing without them is no scan', async () => {
    const panel = await runWedge('prefix = "\\u0002"\nsuffix = "\\t"');
    panel.type('quick');
    panel.key('b', undefined, { control: true });
    panel.type('A7712');
    panel.key('Tab');
    panel.type('\n'.repeat(2));
    await panel.logs('typed quick\n');
    expect(panel.lines()).toContain('scan A7712');
  });

  test('with no suffix a scan ends at its pause', async () => {
    const panel = await runWedge('suffix = ""');
    panel.type('77777');
    await panel.reaches(['ready', 'scan 77777']);
  });
});
