// Plays random steps to an alarm, beside a model that is written from the table in docs/reference/alarms.md.
import { expect, test } from 'vitest';
import { bench } from '../support/bench.js';
import { seeded } from '../support/random.js';

const PROGRAM = `
application Plant
tag integer Level from Plant
tag boolean Idle from Plant
alarm High "Level high" when (Level > 90) until (Level < 80) for 3 seconds unless (Idle)
page Main alarm list end page
response to alarm High send "raised\\n" to errorlog
response to line from keyboard send state of High "\\n" to errorlog
`;

class Model {
  state = 'normal';
  raisings = 0;
  now = 0;

  judge() {
    const { level, idle } = this;
    const holds = level > 90 && idle !== true;
    this.since = holds ? (this.since ?? this.now) : undefined;
    if (!this.isRaised && holds && this.now - this.since >= 3) {
      this.isRaised = true;
      this.raisings++;
      this.move({ normal: 'active', returned: 'active' });
    } else if (this.isRaised && (idle === true || level < 80)) {
      this.isRaised = false;
      this.move({ active: 'returned', acknowledged: 'normal' });
    }
    if (this.now >= this.shelvedUntil) {
      this.move({ shelved: this.isRaised ? 'active' : 'normal' });
      this.shelvedUntil = undefined;
    }
  }

  move(table) {
    this.state = table[this.state] ?? this.state;
  }
}

const MOVES = [
  ...[70, 85, 95, 95, 95].map((level) => (model) => ((model.level = level), `receive Plant "Level ${level}\\n"`)),
  ...[true, false, false].map((idle) => (model) => ((model.idle = idle), `receive Plant "Idle ${idle}\\n"`)),
  ...[1, 1, 2, 4].map((seconds) => (model) => {
    for (let second = 0; second < seconds; second++) model.judge(model.now++);
    return `wait ${seconds}s`;
  }),
  (model) => ((model.level = undefined), 'receive Plant "error Level broken\\n"'),
  (model) => ((model.idle = undefined), 'receive Plant "error Idle broken\\n"'),
  (model) => (model.move({ active: 'acknowledged', returned: 'normal' }), 'acknowledge High'),
  (model) => {
    if (model.state === 'normal' || model.state === 'shelved') return 'wait 0s';
    Object.assign(model, { state: 'shelved', shelvedUntil: model.now + 7 });
    return 'shelve High 7s';
  },
];

test('an alarm follows its table through 300 random runs', () => {
  const seen = new Set();
  for (let seed = 1; seed <= 300; seed++) {
    const [panel, model, random, steps] = [bench(PROGRAM), new Model(), seeded(seed), []];
    while (steps.length < 60) {
      const before = { ...model };
      steps.push(random.pick(MOVES)(model));
      model.judge();
      const raisings = Array(model.raisings - before.raisings).fill('raised');
      const log = panel.steps(steps.at(-1), 'type "?\\n"').takeLog();
      expect(log, `seed ${seed}: ${steps.join('; ')}`).toEqual([...raisings, model.state]);
      if (before.state !== model.state) seen.add(`${before.state} ${model.state}`);
    }
  }
  expect(seen.size).toBe(11);
}, 60_000);

test('a flood of 1,000 leaves the panel usable', () => {
  const alarms = Array.from({ length: 1000 }, (_, n) => `alarm A${n} "Fault ${n}" when (Level > 90)`).join('\n');
  const panel = bench(`application Plant tag integer Level from Plant\n${alarms}
    alarm Fire "Fire" when (Level > 90) priority high
    page Main button Stop "Stop" alarm list end page
    response to Stop send "stop " state of A999 "\\n" to errorlog`);
  panel.draw();
  const began = process.cpuUsage();
  panel.steps('receive Plant "Level 99\\n"', 'expect "Fire"', 'select Stop').draw();
  expect(panel.display.texts().length).toBeLessThan(100);
  panel.steps('acknowledge all', 'select Stop').draw();
  expect(panel.takeLog()).toEqual(['stop active', 'stop acknowledged']);
  expect(process.cpuUsage(began).user / 1000).toBeLessThan(2000);
});
