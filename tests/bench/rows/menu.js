import { createActor, createMachine } from 'xstate';
import { compare } from '../support/compare.js';
import { WALK, walkingThePanel } from '../support/menu.js';
import { perSecond } from '../support/timing.js';

// Plain actions on plain counters, which XState runs faster than `assign` on its context.
const counts = { entries: 0, unit: 0, limit: 0, page: 0 };
const adding = (amount, counter) => () => (counts[counter] += amount);
const page = (counter) => ({
  entry: adding(1, 'entries'),
  on: { Up: { actions: adding(3, counter) }, Down: { actions: adding(-1, counter) }, Back: 'choosing' },
});
const machine = createMachine({
  initial: 'home',
  on: { Setup: '.setup', Home: '.home' },
  states: {
    home: {},
    setup: {
      entry: adding(1, 'entries'),
      initial: 'choosing',
      on: {
        Units: '.units',
        Limits: '.limits',
        Next: { target: '.choosing', actions: adding(1, 'page') },
        Back: 'home',
      },
      states: { choosing: {}, units: page('unit'), limits: page('limit') },
    },
  },
});
const actor = createActor(machine).start();
const events = WALK.map((type) => ({ type }));

await compare({
  title: 'Selections through a three-level menu',
  sides: {
    'ESL Panel': walkingThePanel(10),
    XState: perSecond('selections', events.length, () => {
      for (const event of events) actor.send(event);
      return Object.values(counts).join(' ');
    }),
  },
  ratios: [{ of: 'ESL Panel', to: 'XState', atLeast: 2 }],
});
