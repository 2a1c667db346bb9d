import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Template } from '../../main/tags/template';
import { bench, compiled } from '../support/bench';

const TIMEOUT = 1000;
const QUIET = TIMEOUT / 2;
const NAMES = ['A', 'B', 'C'];

/** Each piece of a reply comes at its own time, all before the quiet time is over. The last ones may be lost. */
const fate = fc.record({
  delays: fc.array(fc.oneof(fc.nat(60), fc.nat(TIMEOUT + QUIET - 1), fc.constantFrom(999, 1000, 1001, 1499)), {
    minLength: 1,
    maxLength: 4,
  }),
  lostPieces: fc.oneof({ weight: 3, arbitrary: fc.constant(0) }, fc.integer({ min: 1, max: 4 })),
});

const trial = fc.record({
  periods: fc.tuple(...NAMES.map(() => fc.constantFrom(50, 700, 1000, 4000))),
  fates: fc.array(fate, { minLength: 20, maxLength: 40 }),
  // The program is in a `wait` for much of the time, or never.
  waits: fc.boolean(),
});

function programFor({ periods, waits }) {
  const tags = NAMES.map(
    (name, index) => `tag integer ${name} from Meter query "${name}?\\n" every ${periods[index]} milliseconds`,
  );
  return ['application Meter', ...tags, waits ? 'response to interval 1 wait 900 milliseconds' : ''].join('\n');
}

function cut(text, count) {
  const size = Math.ceil(text.length / count);
  return Array.from({ length: count }, (_, index) => text.slice(index * size, (index + 1) * size));
}

/** Plays the meter, whose every reply differs. Gives the replies that came whole and in time, and the readings. */
function play(given) {
  const { replay, panel } = bench(compiled(programFor(given)));
  const readings = [];
  for (const name of NAMES)
    panel.tag(name).subscribe(({ tag, isReading }) => isReading && readings.push(`${name} ${tag.value}`));
  const timely = [];
  const pieces = new Map();
  let asked = 0;
  for (let now = 0; asked <= given.fates.length; now++) {
    const sent = replay.links.sentTo('Meter');
    for (; asked < sent.length / 3; asked++) {
      const { delays = [], lostPieces } = given.fates[asked] ?? {};
      const value = 100_000 + 1111 * asked;
      const times = delays.toSorted((a, b) => a - b);
      for (const [index, piece] of cut(`${value}\r\n`, times.length).entries()) {
        const at = now + times[index];
        if (index < times.length - lostPieces) pieces.set(at, [...(pieces.get(at) ?? []), piece]);
      }
      if (lostPieces === 0 && times.at(-1) < TIMEOUT) timely.push(`${sent[3 * asked]} ${value}`);
    }
    const due = pieces.get(now);
    pieces.delete(now);
    for (const piece of due ?? []) panel.receive('Meter', piece);
    // A reply lets the next query out within the same millisecond.
    if (due) now--;
    if (due) replay.settle();
    else replay.wait(1);
  }
  return { timely, readings };
}

test('under delayed, lost and split replies a tag gets each timely reply to its query, and no other', () => {
  let count = 0;
  fc.assert(
    fc.property(trial, (given) => {
      const { timely, readings } = play(given);
      expect(readings).toEqual(timely);
      count += readings.length;
    }),
    { seed: 91, numRuns: 200 },
  );
  expect(count).toBeGreaterThan(1000);
});

const TOKENS = { a: 'a', ',': ',', ' ': '[ \\t]+', '*': '.*?', '**': '\\*' };

test('a template takes what a backtracking search would', () => {
  const tokens = fc.array(fc.constantFrom(...Object.keys(TOKENS)), { maxLength: 3 });
  const line = fc.string({ unit: fc.constantFrom(...'a, \t*'), maxLength: 8 });
  fc.assert(
    fc.property(tokens, tokens, line, (before, after, padded) => {
      const text = [...before, '{}', ...after].join('').trim();
      const pattern = text.replace(/\{\}|\*\*|./g, (token) => TOKENS[token] ?? '(.*?)');
      expect(new Template(text).valueIn(padded.trim())).toBe(new RegExp(`^${pattern}$`).exec(padded.trim())?.[1]);
    }),
    { seed: 91, numRuns: 5000 },
  );
});

test('a template of many stars refuses a long line at once', () => {
  const started = performance.now();
  expect(new Template(`${'*a'.repeat(20)}{}b`).valueIn('a'.repeat(20_000))).toBeUndefined();
  expect(performance.now() - started).toBeLessThan(2000);
});
