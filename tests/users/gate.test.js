// A random operator, who never logs in, tries every route to what is guarded.
import { expect, test } from 'vitest';
import { bench } from '../support/bench.js';
import { seeded } from '../support/random.js';

const PAGES = `
application Plant
role Operator Engineer
tag float Limit from Plant range 0 thru 100 needs Engineer
tag boolean Pump from Plant needs Engineer
tag boolean Fan from Plant
page Main
    row entry Limit toggle Pump confirm "Sure?" end row
    row button Drain "Drain" needs Engineer button Light "Light" end row
    region Cell size 200 100
end page
page Upkeep needs Engineer toggle Fan button Flush "Flush" end page
key Vent at 0 0 in Cell needs Engineer solid box 200 100
class Guarded is Drain Flush Vent
response to Guarded send "guarded\\n" to Plant
response to Light send "open\\n" to errorlog
`;

const CLASSIC = `
application Plant
role Operator Engineer
screen size 1024 600
primary region Main size 1024 600 at 0 0
tag float Limit from Plant range 0 thru 100 needs Engineer
tag boolean Pump from Plant needs Engineer
entry Limit size 300 200 at 0 400 in Main
toggle Pump size 300 200 at 0 200 in Main
key Light at 0 0 in Main solid box 300 200
key Vent at 300 0 in Main needs Engineer solid box 200 600
dialog region Form size 300 300 at 500 0 in Main
default push button Drain size 100 60 at 10 10 in Form needs Engineer text "~Drain"
check box Flush size 100 60 at 10 100 in Form needs Engineer text "~Flush"
class Guarded is Drain Flush Vent
response to Guarded send "guarded\\n" to Plant
response to Light send "open\\n" to errorlog
`;

const KEYS = [...'ArrowUp ArrowDown ArrowLeft ArrowRight Tab Enter Enter Escape d f 1 5 F10'.split(' '), ' '];

function work(panel, random, count) {
  const input = (event) => panel.panel.loginTakes(event) || panel.input(event);
  for (let done = 0; done < count; done++) {
    const kind = random.below(10);
    if (kind === 0) panel.steps('receive Plant "Limit 5\\nPump 0\\nFan 0\\n"', 'wait 1s');
    else if (kind < 6) {
      const point = { kind: 'pointer', id: 0, device: 'touchscreen', x: random.below(1024), y: random.below(600) };
      for (const phase of ['down', 'up']) input({ ...point, phase });
    } else {
      const key = { kind: 'key', key: random.pick(KEYS), alt: random.below(5) === 0 };
      for (const phase of ['down', 'up']) input({ ...key, phase });
    }
  }
  return panel.replay.links.sentTo('Plant');
}

test.each([
  ['pages', PAGES],
  ['classic objects', CLASSIC],
])(
  'nothing guarded is reached on %s, though the same operator gets there with the role',
  (_, program) => {
    let [asEngineer, opened] = ['', 0];
    for (let seed = 1; seed <= 30; seed++) {
      for (const first of [[], ['login "Low" Operator']]) {
        const panel = bench(program).steps(...first);
        expect(work(panel, seeded(seed), 300), `seed ${seed}`).toBe('');
        opened += panel.takeLog().length;
      }
      // Whatever an engineer left open must be of no use afterwards.
      const panel = bench(program).steps('login "High" Engineer');
      const sent = work(panel, seeded(seed), 150);
      expect(work(panel.steps('logout'), seeded(seed + 100), 100), `seed ${seed}`).toBe(sent);
      asEngineer += sent;
    }
    expect(opened).toBeGreaterThan(0);
    for (const word of ['guarded', 'Limit', 'Pump']) expect(asEngineer).toContain(word);
  },
  60_000,
);
