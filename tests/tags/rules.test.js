import { expect, test } from 'vitest';
import { compile } from '../../main/language/compile';
import { findExtensions } from '../../main/language/extensions';
import { sourceFile } from '../../main/language/source';

const HEAD = `application Oven
integer Plain constant Soon is "2" integer constant Long is 2
tag integer Heat from Oven
tag string Lot from Oven
tag float Volts from Oven matching "V={}"
`;

const errorsIn = (text, longestWait) =>
  compile(sourceFile('panel.eal', HEAD + text), undefined, undefined, longestWait).diagnostics.map(
    ({ at, message }) => `${at.line}: ${message}`,
  );

test.each([
  ['tag float T from Plain', 'but an application is needed'],
  ['tag float Heat', 'is also the name of the variable'],
  ['retained tag float T from Oven', 'cannot be retained'],
  ['tag float T unit "a" unit "b"', 'already has "unit"'],
  ['tag float T matching "{}"', 'needs "from"'],
  ['tag float T query "?" every 1', 'needs "from"'],
  ['tag float T from Oven matching "T"', 'exactly one "{}"'],
  ['tag float T from Oven matching "{} {}"', 'exactly one "{}"'],
  ['tag float T from Oven matching "a\\n{}"', 'for one line'],
  ['tag float T from Oven query "" every 1', 'cannot be empty'],
  ['tag float T from Oven query "?" every 0', 'from 10 milliseconds to 366 days'],
  ['tag float T from Oven as "a\\nb"', 'control character'],
  ['tag float T range 5 thru 1', 'cannot run from 5 down to 1'],
  ['tag float T decimals 17', 'from 0 to 16'],
  ['tag float T logged deadband -1', 'cannot be negative'],
  ['tag string T range 1 thru 2', 'is for numbers'],
  ['tag boolean T is 1', 'a boolean is needed'],
  ['response to start copy 1 to Heat', '"set Heat to ..."'],
  ['response to start append "a" to Lot', '"set Lot to ..."'],
  ['response to start extract from "1" take number Heat', '"set Heat to ..."'],
  ['response to start for Heat = 1 to 2 loop end loop', '"set Heat to ..."'],
  ['response to start set Volts to 1', 'needs a "command"'],
  ['response to start set Lot by 1', 'needs a number'],
  ['response to start set Plain to 1', 'is a variable, but a tag is needed'],
  ['response to start make Plain bad', 'but a tag is needed'],
  ['response to start copy quality of Plain to Plain', 'but a tag is needed'],
  ['response to start if (1 is good) then end if', 'the name of a tag is needed'],
  ['response to change of Plain', 'but a tag is needed'],
  ['application Late response to char from Late tag float T from Late', 'read in whole lines'],
  ['response to start wait 2 minutes', 'at most 60 seconds (SLEEPMAX)'],
  ['response to start wait (Long * 1) hours', 'at most 60 seconds (SLEEPMAX)'],
  ['response to interval 10 hours', 'to 32767 seconds'],
])('%s is refused', (text, message) => {
  expect(errorsIn(text)).toEqual([expect.stringContaining(message)]);
  expect(errorsIn(text)[0]).toMatch(/^6: /);
});

test('a wait in minutes may last as long as SLEEPMAX allows, and one in seconds is never refused', () => {
  expect(errorsIn('response to start wait 1 minute wait 999 seconds wait 999')).toEqual([]);
  expect(errorsIn('response to start wait 2 minutes', 120)).toEqual([]);
});

test('the checked program keeps every clause', () => {
  const text = `application Oven
    tag float T is 1 from Oven as "T1" matching "T={}" query "T?" every 2 minutes command "T {}" stale after 0.5
      range -4 thru 9 decimals 1 unit "K" label "Top" logged deadband 0.5
    tag boolean B logged`;
  expect(compile(sourceFile('panel.eal', text)).program.tags).toMatchObject([
    {
      initial: 1,
      source: { point: 'T1', template: 'T={}', query: { text: 'T?', periodMs: 120_000 }, command: 'T {}' },
      staleAfterMs: 500,
      range: { low: -4, high: 9 },
      decimals: 1,
      unit: 'K',
      label: 'Top',
      logged: { deadband: 0.5 },
    },
    { label: 'B', source: undefined, logged: { deadband: 0 } },
  ]);
});

test('--classic names each use', () => {
  const text = `tag integer T
    response to change of T
      set T to 1
      make T bad
      send quality of T (T is good) to errorlog
      wait 1 second`;
  const found = findExtensions(sourceFile('panel.eal', text), () => undefined);
  expect(found.map(({ at, message }) => `${at.line} ${message.replace(' is not part of classic ESL', '')}`)).toEqual([
    '1 "tag"',
    '2 "change of T"',
    '3 "set"',
    '4 "make T bad"',
    '5 "quality of T"',
    '5 "is good"',
    '6 "second"',
  ]);
});
