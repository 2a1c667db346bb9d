import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { DoubleTaps } from '../../main/runtime/input/double-taps';
import { Pty } from '../links/far-ends.js';
import { READY, run } from '../links/running.js';
import { bench } from '../support/bench';
import { eventually } from '../support/eventually.js';
import { folderWith } from '../support/folders.js';
import { Viewed } from './viewed.js';

const UNCOVERS = `screen size 800 480
key Done at 0 0 solid box 800 480
invisible key Zero at 0 0 solid box 800 480
response to Done  make Done invisible  make Zero visible  send "done\\n" to errorlog
response to Zero  send "zero\\n" to errorlog
response to char "." from keyboard  send "end\\n" to errorlog
${READY}`;

const ASKS_TWICE = `include "message.inc"
string Reply
key Purge at 10 10 solid box 100 60
response to Purge
    copy ReplyToMessage("Purge", "Sure?", MessageYesNo, 1, MessageQuery) to Reply
    send "first " Reply "\\n" to errorlog
    copy ReplyToMessage("Purge", "Sure?", MessageYesNo, 1, MessageQuery) to Reply
    send "second " Reply "\\n" to errorlog
${READY}`;

const finger = (phase, x = 100, y = 100) => ({ kind: 'pointer', phase, id: 1, device: 'touchscreen', x, y });
const key = (phase, name = 'Enter') => ({ kind: 'key', phase, key: name });

describe('a press on another object', () => {
  /** Each press has a target of its own. Gives whether the last action is dropped. */
  function isDropped(...timed) {
    const taps = new DoubleTaps(() => [Symbol()]);
    return timed.map(([time, action]) => taps.isStray(action, time)).at(-1);
  }
  const tap = [
    [0, finger('down')],
    [100, finger('up')],
  ];

  test('is dropped within 300 ms of the lift and within 40 pixels', () => {
    expect(isDropped(...tap, [400, finger('down', 140)])).toBe(true);
    expect(isDropped(...tap, [401, finger('down')])).toBe(false);
    expect(isDropped(...tap, [150, finger('down', 141)])).toBe(false);
  });

  test('gets through when the operator insists', () => {
    expect(isDropped(...tap, [250, finger('down')], [300, finger('up')], [450, finger('down')])).toBe(false);
  });

  test('by Enter takes its repeats with it, but never its release', () => {
    const twice = [key('down'), key('up'), key('down')].map((action) => [0, action]);
    expect(isDropped(...twice, [900, key('repeat')])).toBe(true);
    expect(isDropped(...twice, [900, key('up')])).toBe(false);
  });

  test('by Enter is deliberate after an arrow', () => {
    expect(isDropped([0, key('down')], [0, key('up')], [0, key('down', 'ArrowLeft')], [0, key('down')])).toBe(false);
  });
});

describe('in a running station', () => {
  test.each([
    ['touch', [], finger],
    ['Enter', [key('down', 'ArrowLeft'), key('up', 'ArrowLeft')], key],
  ])('a second %s misses what the first uncovered, and a replay agrees', async (_, before, press) => {
    const record = join(folderWith(), 'run.steps');
    const panel = run({ 'panel.eal': UNCOVERS }, { record });
    const tap = () => ['down', 'up'].forEach((phase) => panel.station.input(press(phase)));
    await panel.logs('ready');
    for (const input of before) panel.station.input(input);
    tap();
    tap();
    await delay(350);
    tap();
    panel.type('.');
    await panel.reaches(['ready', 'done', 'zero', 'end']);
    await panel.station.close();
    const steps = readFileSync(record, 'utf8').match(/^(input|wait) .*/gm);
    expect(
      bench(UNCOVERS)
        .steps(...steps)
        .takeLog(),
    ).toEqual(panel.lines());
  });

  test.each([
    ['Enter', '#'],
    ['a soft key', 'Y'],
  ])('%s of a serial keypad, pressed twice, answers one message box', async (_, code) => {
    const pty = await new Pty().plug();
    const settings = `[keypads.Front]\nlink = "${pty.path}"\ndebounce_ms = 0\nsettle_ms = 0\nkeys = [
      { code = "P", select = "Purge" }, { code = "#", key = "enter" }, { code = "?", select = "Nothing" },
      { code = "Y", select = "Yes" }, { code = "N", select = "No" }]`;
    const panel = run({ 'panel.eal': ASKS_TWICE, 'panel.toml': settings });
    await eventually(() => (pty.say('?'), panel.log().includes('Nothing')));
    pty.say(`P${code}${code}N`);
    await panel.reaches(['ready', 'first yes', 'second no']);
  });

  test('a double tap on Close does not reach the panel under the service screen', async () => {
    const panel = new Viewed({ 'panel.eal': UNCOVERS }).run();
    await panel.logs('ready');
    panel.chord();
    const { x, baseline } = panel.shapes.findLast(({ text }) => text === 'Close');
    for (const phase of ['down', 'up', 'down', 'up']) panel.finger(phase, x, baseline);
    panel.press('.');
    await panel.logs('end');
    expect(panel.read('panel.log')).not.toContain('done');
  });
});

describe('in steps', () => {
  test('touches, presses and recorded events are deliberate, however quick', () => {
    const recorded = ['down', 'up'].map((phase) => `input ${JSON.stringify(finger(phase))}`);
    for (const steps of [['touch 50 50'], ['press left', 'press enter'], recorded])
      expect(
        bench(UNCOVERS)
          .steps(...steps, ...steps)
          .takeLog(),
      ).toEqual(['ready', 'done', 'zero']);
  });

  test('double-touch reaches no uncovered key', () => {
    expect(bench(UNCOVERS).steps('double-touch 50 50').takeLog()).toEqual(['ready', 'done']);
  });

  test('double-touch presses a key that stays twice, even one that is drawn anew', () => {
    const panel = bench(`key More at 0 0 solid box 99 99
      response to key  delete More  add key More at 0 0 solid box 99 99  send "more\\n" to errorlog`);
    expect(panel.steps('double-touch 50 50').takeLog()).toEqual(['more', 'more']);
  });
});
