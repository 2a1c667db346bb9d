// ESL_FUZZ_SECONDS=300 runs for that long with a fresh seed. ESL_FUZZ_SEED repeats a run.
import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatDiagnostic } from '../../main/language/diagnostics';
import { KEYWORDS } from '../../main/language/parse/vocabulary';
import { compileText } from './support';

const CASES = new URL('../cases/', import.meta.url);
const seconds = Number(process.env.ESL_FUZZ_SECONDS ?? 0);
const seed = Number(process.env.ESL_FUZZ_SEED ?? (seconds ? Date.now() : 1));

const textsIn = (folder, ending, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .sort()
    .flatMap((name) => [...readFileSync(new URL(name, folder), 'utf8').matchAll(pattern)].map(([, text]) => text));

/** The program of each case and each example of the manual, cut into words, strings, signs and line ends. */
const programs = [
  ...textsIn(CASES, '.case', /^--- program\n([^]*?)^--- /gm),
  ...textsIn(new URL('../../docs/', import.meta.url), '.md', /^```esl\n([^]*?)^```/gm),
].map((text) => text.match(/"(?:\\.|[^"\\\n])*"|[\w.]+|\n|\S/g) ?? []);

const ODDITIES = ['(', ')', '[', ']', ',', '.', ':', '-', '=', '"', '\\', '#', '""', '0', '-1', '2147483648', '1.'];
const word = fc.oneof(
  fc.constantFrom(...KEYWORDS.keys()),
  fc.constantFrom(...ODDITIES, 'Constructor', '"__proto__"', 'constructor'),
  fc.string({ unit: 'binary', maxLength: 3 }),
);

const isValue = (text = '') => /^[A-Z"\d]/.test(text);
const lineStart = (words, at) => words.lastIndexOf('\n', at) + 1;
const lineAt = (words, at) => words.slice(lineStart(words, at), words.indexOf('\n', lineStart(words, at)) + 1);

/** Most of these keep the syntax sound, so that the checker gets its share. */
const MUTATIONS = {
  insert: (words, at, { text }) => words.splice(at, 0, text),
  replace: (words, at, { text }) => words.splice(at, 1, text),
  remove: (words, at, { other }) => words.splice(at, 1 + (other % 3)),
  capitalise: (words, at) => words.splice(at, 1, words[at]?.toUpperCase()),
  cutShort: (words, at) => words.splice(at),
  dropLine: (words, at) => words.splice(lineStart(words, at), lineAt(words, at).length),
  moveLine: (words, at, { other }) => words.splice(lineStart(words, at), 0, ...lineAt(words, other % words.length)),
  borrowLine(words, at, { other }) {
    const donor = programs[other % programs.length];
    words.splice(lineStart(words, at), 0, ...lineAt(donor, other % donor.length));
  },
  swapValue(words, at, { other }) {
    const places = words.flatMap((text, index) => (isValue(text) ? index : []));
    words[places[at % places.length]] = words[places[other % places.length]];
  },
};

// Unlike `fc.nat`, this does not favour small numbers, which would mutate only the starts of programs.
const anywhere = fc.noBias(fc.nat(100_000));
const mutation = fc.record({
  kind: fc.constantFrom(...Object.keys(MUTATIONS), 'swapValue', 'swapValue', 'swapValue'),
  position: anywhere,
  other: anywhere,
  text: word,
});

const mutant = fc.tuple(anywhere, fc.array(mutation, { minLength: 1, maxLength: 3 })).map(([which, mutations]) => {
  const words = [...programs[which % programs.length]];
  for (const each of mutations) MUTATIONS[each.kind](words, each.position % (words.length || 1), each);
  return words.join(' ');
});

test('any mutation of a case gives a program, or errors in plain words', { timeout: seconds * 1000 + 60_000 }, () => {
  const tally = { accepted: 0, refused: 0 };
  const property = fc.property(mutant, (text) => {
    const { program, diagnostics } = compileText(text);
    tally[program ? 'accepted' : 'refused']++;
    expect(diagnostics.some(({ severity }) => severity === 'error')).toBe(!program);
    for (const diagnostic of diagnostics) {
      expect(formatDiagnostic(diagnostic)).toMatch(/^[\w.]+:[1-9]\d*:[1-9]\d*: (error|warning): .+\n.*\n\s+\^~*\n$/s);
      // Neither the parser's own names for tokens nor a gap in a template may show.
      expect(diagnostic.message).not.toMatch(
        /<EOF>|T__\d|\{'|FUNCTION_NAME|UNKNOWN_WORD|undefined|\[object|NaN|expected ""/,
      );
    }
  });
  fc.assert(
    property,
    seconds ? { seed, numRuns: Infinity, interruptAfterTimeLimit: seconds * 1000 } : { seed, numRuns: 2500 },
  );
  if (seconds) console.log(`seed ${seed}: ${tally.accepted} accepted, ${tally.refused} refused`);
  expect(Math.min(tally.accepted, tally.refused)).toBeGreaterThan(100);
});
