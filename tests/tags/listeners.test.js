import { expect, test } from 'vitest';
import { bench } from '../support/bench';

/** A panel, and a line for each update of the named tags. */
function following(program, ...names) {
  const running = bench(program);
  const told = [];
  for (const name of names) {
    running.panel.tag(name).subscribe(({ tag, isReading, isChange }) => {
      const { value, quality, cause, pending, unconfirmed } = tag;
      const words = [name, value, quality, cause && `(${cause})`, isReading && 'read', isChange && 'changed'];
      words.push(
        pending && `pending ${pending.value}`,
        unconfirmed && `never ${unconfirmed.value}: ${unconfirmed.cause}`,
      );
      told.push(words.filter((word) => word || word === 0).join(' '));
    });
  }
  const readings = (...given) => {
    running.panel.readings('Oven', given);
    running.replay.settle();
    return told.splice(0);
  };
  return { running, told, readings, after: (...steps) => running.steps(...steps) && told.splice(0) };
}

const OVEN = 'application Oven tag float Heat from Oven range 0 thru 99 unit "K" stale after 1 minute\n';

test('a listener hears of each reading and each cause, under a guarded block too', () => {
  const { after } = following(`${OVEN}response to start begin guarded end`, 'Heat');
  expect(after('receive Oven "Heat 1\\nHeat 1\\n"')).toEqual(['Heat 1 good read changed', 'Heat 1 good read']);
  expect(after('wait 60s')).toEqual(['Heat 1 stale (no reading for 1 minute) changed']);
  expect(after('receive Oven "Heat ---\\n"')).toEqual(['Heat 1 bad ("---" is not a number) changed']);
  expect(after('receive Oven "error Heat open \\ecircuit\\n"')).toEqual(['Heat 1 bad (open \\ecircuit)']);
  expect(after('hangup Oven', 'reconnect Oven')).toEqual(['Heat 1 bad (Oven is not connected)']);
});

test('a listener sees every tag of one line with its new value', () => {
  const running = bench('application P tag integer A from P matching "{} *" tag integer B from P matching "* {}"');
  const seen = [];
  const stop = running.panel.tag('A').subscribe(({ tag }) => seen.push([tag.value, running.panel.tag('B').value]));
  running.receive('P', '1 2\n');
  stop();
  running.receive('P', '3 4\n');
  expect(seen).toEqual([[1, 2]]);
});

test('a value is pending until it is reported, and is then known never to have been', () => {
  const { after } = following(`${OVEN}response to line from keyboard set Heat to input`, 'Heat');
  const set = (value) => `receive keyboard "${value}\\n"`;
  expect(after(set(5), 'receive Oven "Heat 4\\nHeat 5\\n"')).toEqual([
    'Heat 0 unknown (no reading yet) pending 5',
    'Heat 4 good read changed pending 5',
    'Heat 5 good read changed',
  ]);
  expect(after(set(100), set(6), 'wait 5s', 'receive Oven "Heat 6\\n"')).toEqual([
    'Heat 5 good pending 6',
    'Heat 5 good never 6: not confirmed within 5 seconds',
    'Heat 6 good read changed',
  ]);
  expect(after(set(7), 'hangup Oven').at(-1)).toMatch(/^Heat 6 bad .* never 7: Oven is not connected$/);
});

test("typed readings feed a point's tag at every poll, and only the other points become lines", () => {
  const program = `${OVEN}response to line from Oven send input to errorlog
    response to line from keyboard set Heat to input`;
  const { running, after, readings } = following(program, 'Heat');
  const heat = (value) => ({ kind: 'value', point: 'Heat', value, step: 0.5 });
  expect(readings(heat(1), { kind: 'value', point: 'Fan', value: true })).toEqual(['Heat 1 good read changed']);
  expect(readings(heat(1))).toEqual(['Heat 1 good read']);
  after('receive keyboard "2.25\\n"');
  expect(readings({ kind: 'written', point: 'Heat' }, heat(2.5))).toEqual(['Heat 2.5 good read changed']);
  after('receive keyboard "9\\n"');
  expect(readings({ kind: 'written', point: 'Heat', failure: 'refused' })).toEqual(['Heat 2.5 good never 9: refused']);
  expect(readings({ kind: 'error', point: 'Heat', cause: 'no answer' })[0]).toMatch(/^Heat 2.5 bad \(no answer\)/);
  expect(running.takeLog()).toEqual(['Fan 1']);
});

const BUSY = `application Oven integer N tag integer Heat from Oven tag integer Door from Oven
  response to change of Door send "door " quality of Door "\\n" to errorlog
  response to line from keyboard
    for N = 1 to 3000000 loop end loop
    send Heat "\\n" to errorlog`;

function whileBusy(text) {
  const running = bench(BUSY);
  running.receive('Oven', 'Heat 1\nDoor 1\n');
  running.panel.receive('keyboard', '\n');
  expect(running.panel.run().state).toBe('busy');
  running.receive('Oven', text);
  return running;
}

test('no reading changes a tag under a running response', () => {
  const running = whileBusy('Heat 2\n');
  expect(running.takeLog()).toEqual(['door good', '1']);
  expect(running.panel.tag('Heat').value).toBe(2);
});

test('when a flood overruns a busy program, a tag whose reading was dropped is bad', () => {
  const running = whileBusy(`Door 0\n${'Heat 2\n'.repeat(120_000)}`);
  expect(running.takeLog()).toEqual(['door good', '1', 'door bad']);
  expect(running.panel.tag('Heat')).toMatchObject({ value: 2, quality: 'good' });
  expect(running.notices).toEqual([expect.stringContaining('the oldest are dropped')]);
});

test('the end of a line that was too long is not read as a line', () => {
  const running = bench('application P tag integer A from P matching "{}"');
  running.receive('P', '1'.repeat(1_000_001));
  running.receive('P', '2\n');
  expect(running.panel.tag('A').quality).toBe('unknown');
  running.receive('P', '3\n');
  expect(running.panel.tag('A').value).toBe(3);
});

test('however the text is split, the program sees the same', () => {
  const program = `${OVEN}response to change of Heat send "heat " Heat "\\n" to errorlog
    response to line from Oven send Heat " " input to errorlog`;
  const text = 'Heat 1\nnext\nHeat 22\nHeat 3\nlast\n';
  for (let size = 1; size <= text.length; size++) {
    const running = bench(program);
    for (let at = 0; at < text.length; at += size) running.receive('Oven', text.slice(at, at + size));
    expect(running.takeLog()).toEqual(['heat 1.00', '1.00 next', 'heat 22.00', 'heat 3.00', '3.00 last']);
  }
});

/** The processor's microseconds for one line, in the best of three runs of 20,000. */
function costOfLine(count, clause, lineOf) {
  const names = Array.from({ length: count }, (_, index) => `T${index}`);
  const definitions = names.map(
    (name) => `tag float ${name} from P ${clause(name)} stale after 1 response to change of ${name} copy (N + 1) to N`,
  );
  const running = bench(`application P integer N ${definitions.join('\n')}`);
  const costs = [0, 1, 2].map(() => {
    const before = process.cpuUsage();
    for (let line = 0; line < 20_000; line++) {
      running.receive('P', lineOf(names[line % count], line));
      if (line % 5 === 0) running.replay.wait(1);
    }
    return process.cpuUsage(before).user / 20_000;
  });
  expect(running.panel.tag(names.at(-1))).toMatchObject({ value: 19_999, quality: 'good' });
  return Math.min(...costs);
}

test.each([
  ['names', () => '', (name, value) => `${name} ${value}\n`],
  ['templates', (name) => `matching "${name}={} V"`, (name, value) => `${name}=${value} V\n`],
])('a line costs about as much among 1,000 tags as among 10, by %s', (_, clause, lineOf) => {
  const [few, many] = [10, 1000].map((count) => costOfLine(count, clause, lineOf));
  expect(many).toBeLessThan(5 * few);
});
