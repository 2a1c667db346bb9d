// Random programs with hold-to-run keys, and random things that happen to them.
import fc from 'fast-check';
import { expect } from 'vitest';

const KEYS = ['A', 'B'];
const WAIT = 'wait 30 milliseconds';
const BOX = 'copy ReplyToMessage("Note", "Read this", MessageOK, 1, MessageWarning) to Reply';
const CHANGE = 'change to program "panel"';
/** While its query is open, the keys' commands have to wait. */
const POLLED = 'tag float Speed from Drive query "V?\\n" every 20 milliseconds';
const block = (manner, more = '') => `begin ${manner} ${more} response to timeout 40 milliseconds leave block end`;

const STATEMENTS = [
  WAIT,
  BOX,
  CHANGE,
  `${WAIT} ${CHANGE}`,
  `${WAIT} ${BOX}`,
  block(''),
  block('guarded'),
  block('resumable'),
  block('', `response to termination ${WAIT}`),
  block('', `response to termination ${BOX}`),
  block('guarded', `response to start ${WAIT} ${CHANGE}`),
  'make A invisible',
  'disable B',
  'if (exists A) then delete A end if',
];

/** What typing each letter makes the program do. */
const COMMANDS = [...STATEMENTS, 'stop Drive start remote Drive "com1"', `${WAIT} exit`];
const letter = (index) => String.fromCharCode(97 + index);

const statement = fc.constantFrom('', ...STATEMENTS);
const key = fc.record({ down: statement, beforeStop: fc.constantFrom('', WAIT), afterStop: statement });

export const programs = fc.tuple(fc.tuple(key, key), fc.constantFrom('', POLLED)).map(
  ([keys, tag]) => `include "message.inc"
    screen size 400 300
    application Drive  string Reply
    ${tag}
    ${KEYS.map((name, index) => `key ${name} at ${index * 200} 0 solid box 200 300`).join('\n')}
    ${keys
      .map(
        ({ down, beforeStop, afterStop }, index) => `response to ${KEYS[index]}
          on button1 down send "RUN ${KEYS[index]}\\n" to Drive ${down}
          on button1 up ${beforeStop} send "STOP ${KEYS[index]}\\n" to Drive ${afterStop}`,
      )
      .join('\n')}
    ${COMMANDS.map((command, index) => `response to char "${letter(index)}" from keyboard ${command}`).join('\n')}`,
);

const finger = (phase, x) => ({ kind: 'pointer', phase, id: 1, device: 'touchscreen', x, y: 20 });
const strike = (name) => ['down', 'up'].map((phase) => ({ kind: 'key', phase, key: name }));
const typing = fc.nat(COMMANDS.length - 1).map((index) => ({ inputs: strike(letter(index)) }));
const choice = (weight, ...values) => ({ weight, arbitrary: fc.constantFrom(...values) });

export const happenings = fc.array(
  fc.oneof(
    choice(6, { inputs: [finger('down', 100)] }, { inputs: [finger('down', 300)] }),
    choice(2, { inputs: [finger('up', 100)] }, { inputs: [finger('cancel', 100)] }, { inputs: [{ kind: 'blur' }] }),
    choice(2, { inputs: strike('Enter') }),
    choice(4, { pause: 10 }, { pause: 50 }),
    choice(1, { reload: true }),
    { weight: 6, arbitrary: typing },
  ),
  { minLength: 3, maxLength: 25, size: 'max' },
);

/** Each key's commands take turns, and the last is a stop. Gives how many presses there were. */
export function expectEveryRunStopped(traffic) {
  const lines = traffic.split('\n');
  for (const name of KEYS) {
    const own = lines.filter((line) => line.endsWith(` ${name}`)).map((line) => line.split(' ')[0]);
    expect(`${own.join(' ')} `, `key ${name}`).toMatch(/^((RUN STOP )+| )$/);
  }
  return lines.filter((line) => line.startsWith('RUN')).length;
}
