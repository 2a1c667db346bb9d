// A menu of three levels, and an operator's walk through it.
import { startPanel } from './core.js';
import { seeded } from '../../support/random.js';
import { perSecond } from './timing.js';

const KEYS = ['Setup', 'Home', 'Units', 'Limits', 'Back', 'Up', 'Down', 'Next'];
const SELECTIONS = 50_000;

const random = seeded(1);
/** It ends at home. */
export const WALK = [...Array.from({ length: SELECTIONS - 1 }, () => random.pick([...KEYS, 'Up', 'Down'])), 'Home'];

/** Each innermost block has `responses` responses. The spare ones come first, where a search would meet them. */
function program(responses) {
  const spare = Array.from({ length: responses - 4 }, (_, index) => `Spare${index}`);
  const page = (name, variable) => `
    response to ${name}
        begin
            ${spare.map((key) => `response to ${key} copy 0 to ${variable}`).join('\n')}
            response to start copy (Entries + 1) to Entries
            response to Up copy (${variable} + 3) to ${variable}
            response to Down copy (${variable} - 1) to ${variable}
            response to Back leave block
        end`;
  return `
${[...KEYS, ...spare].map((key, index) => `key ${key} at position ${index % 600} 0 box 20 20`).join('\n')}
integer Entries Unit Limit Page
response to Setup
    begin
        response to start copy (Entries + 1) to Entries
        ${page('Units', 'Unit')}
        ${page('Limits', 'Limit')}
        response to Next copy (Page + 1) to Page
        response to Back leave block
    end
response to Home
response to char from keyboard send Entries " " Unit " " Limit " " Page to errorlog
`;
}

/** A side that takes the walk: each selection is a press and a release, answered before the next. */
export function walkingThePanel(responses) {
  const { panel, answer, report } = startPanel(program(responses));
  return perSecond('selections', WALK.length, () => {
    for (const key of WALK) {
      answer(() => {
        panel.hold(key);
        panel.release();
      });
    }
    return report();
  });
}
