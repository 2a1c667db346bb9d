// A long program of randomly chosen definitions and statements, so that the parser keeps meeting new shapes.
import { seeded } from '../../support/random.js';

const HEAD = `include "panel.inc"
screen size 800 600
application Scale Meter
primary graphical region Panel size 800 600 at position 0 0
font Large is facename "sans" 24 point bold`;

/** One part of a plant. Its names end in its number. */
function section(n, { below, pick }) {
  const any = (...makers) => pick(makers)();
  const several = (most, make) => Array.from({ length: 1 + below(most) }, make).flat();
  const indented = (lines) => lines.map((line) => `    ${line}`);
  const counter = () => `${pick(['Count', 'Limit', 'Step'])}${n}`;
  const colour = () => pick(['red', 'green', 'blue', 'white', 'color 12', 'color "#204060"']);
  const object = () => pick([`Start${n}`, `Stop${n}`, `Face${n}`, `Stop${n} in Face${n}`]);
  const words = () =>
    `"${several(4, () => pick(['pump', 'valve', 'is', 'open', 'batch', 'weight', '\\n'])).join(' ')}"`;
  const sum = (depth) => several(3, () => number(depth)).join(` ${pick(['+', '-', '*', '/'])} `);
  const number = (depth = 2) =>
    any(
      counter,
      counter,
      () => String(1 + below(400)),
      () => (depth > 0 ? `(${sum(depth - 1)})` : '2'),
      () => pick([`Table${n}[${counter()}]`, `Last${n}.Lot`, `length of Note${n}`, `xsize of Face${n}`]),
    );
  const pair = () => `${number(1)} ${number(1)}`;
  const text = () => several(3, () => any(words, words, number, () => pick([`Note${n}`, 'time', 'input']))).join(' ');
  const test = () =>
    any(
      () => `${sum(1)} ${pick(['<', '>=', '=', '!='])} ${number(1)}`,
      () => pick([`Note${n} = ${words()}`, `not Busy${n}`, `${object()} is visible`, `Auto${n} is checked`]),
    );
  const condition = () => `(${several(2, test).join(pick([' and ', ' or ']))})`;
  const figure = () =>
    any(
      () => `${pick(['', 'solid '])}${colour()} box ${pair()}${pick(['', ' radius 4'])}`,
      () => `move ${pick(['', 'to ', 'by '])}${pair()}`,
      () => `draw ${several(3, pair).join(', ')}`,
      () => `circle radius ${number()}`,
      () => `${colour()} font Large center ${words()}`,
    );
  const simple = () =>
    any(
      () => `copy ${number()} to ${counter()}`,
      () => `copy (${sum(1)}) to ${pick([`Table${n}[${number(0)}]`, `Last${n}.Net`, `Level${n}`])}`,
      () => `${pick(['copy', 'append'])} ${text()} to Note${n}`,
      () => `copy FormatNumber(Level${n} * 2.5, 8, ${below(4)}) to Note${n}`,
      () => `send ${text()} to ${pick(['Scale', 'Meter', 'errorlog'])}`,
      () => `make ${object()} ${pick(['visible', 'invisible', colour()])}`,
      () => `${pick(['enable', 'disable', 'clear'])} ${object()}`,
      () => `${pick([`change ${object()} to`, `add to ${object()}`])} ${several(3, figure).join('  ')}`,
      () => `change ${object()} position ${pick(['to', 'by'])} ${number(0)} ${number(0)}`,
      () => `add to Log${n} insert ${text()}`,
      () => `extract from input ${several(3, () => pick(['skip word', `take number ${counter()}`])).join(' ')}`,
      () => pick([`${pick(['check', 'uncheck'])} Auto${n}`, `copy text of Code${n} to Note${n}`]),
      () => pick([`add to Lots${n} insert ${words()}`, `change Code${n} text to ${text()}`]),
      () => pick([`action Refresh${n}`, `call Clamp${n}(${counter()}, Limit${n})`, 'wait 20 milliseconds']),
      () => pick([`tell Start${n} to Run(${number()})`, `copy ask Start${n} for Speed to ${counter()}`]),
    );
  const body = (depth) => indented(several(4, () => (depth > 0 && below(3) === 0 ? compound(depth - 1) : simple())));
  const trigger = () =>
    any(
      object,
      () => pick([`Keys${n}`, `Accept${n}`, `Lots${n}`]),
      () => `line ${pick(['', 'col 1 ', 'col 2 thru 40 '])}${words()} from ${pick(['Scale', 'Meter'])}`,
      () => `${pick(['interval', 'timeout'])} ${1 + below(60)}`,
    );
  const response = (depth) => [`response to ${trigger()}`, ...body(depth)];
  const compound = (depth) =>
    any(
      () => [`if ${condition()} then`, ...body(depth), ...(below(2) ? ['else', ...body(depth)] : []), 'end if'],
      () => [`while ${condition()} loop`, ...body(depth), 'end loop'],
      () => [`for ${counter()} = 1 to ${number()} loop`, ...body(depth), 'end loop'],
      () => [`repeat ${number()} times`, ...body(depth), 'end repeat'],
      () => [`switch Note${n} is`, `case char ${words()} is`, ...body(depth), 'default is', ...body(0), 'end switch'],
      () => ['begin guarded', ...indented([...several(2, () => response(depth)), '    leave block']), 'end'],
    );
  return [
    `# Section ${n}: ${words()}`,
    `integer Count${n} Step${n} is ${below(9)} Limit${n} is 100 Table${n}[${1 + below(20)}]`,
    `float Level${n}  boolean Busy${n}  string Note${n} is ${words()}`,
    `structure Reading${n} is float Net Gross integer Lot end structure  structure Reading${n} Last${n}`,
    `graphical region Face${n} size 200 120 at position ${below(600)} ${below(480)} ${colour()} border`,
    `key Start${n} at position 10 10 in Face${n} solid green box 80 40  move 40 20  black center "Start"`,
    `key Stop${n} at position 100 10 in Face${n} parameter is "S" solid red box 80 40 radius 6`,
    `textual region Log${n} size 180 50 at position 10 60 in Face${n}`,
    `invisible dialog box Form${n} size 160 120 at position 20 20 title bar ${words()}`,
    `entry field Code${n} size 80 12 at position 10 100 in Form${n} text size ${1 + below(30)} columns`,
    `list box Lots${n} size 80 50 at position 10 45 in Form${n} ${several(3, () => `insert ${words()}`).join(' ')}`,
    `${pick(['', 'checked '])}check box Auto${n} size 60 10 at position 10 30 in Form${n} text ${words()}`,
    `default push button Accept${n} size 40 14 at position 10 10 in Form${n} text "OK"`,
    `class Keys${n} is Start${n} Stop${n}`,
    `subroutine Clamp${n}(integer: Value, integer: Most) is`,
    '    if (Value > Most) then copy Most to Value end if',
    `action Refresh${n} is`,
    ...body(1),
    `script Start${n} is`,
    ...indented(['on Run(integer: Rate)', ...body(1), '    pass message', 'end Run']),
    `    function Speed returns integer return ${number()} end Speed`,
    'end script',
    ...several(5, () => response(2)),
    '',
  ];
}

/** Whole sections, up to at least that many lines. */
export function variedProgram(count) {
  const random = seeded(3);
  const lines = HEAD.split('\n');
  for (let n = 1; lines.length < count; n++) lines.push(...section(n, random));
  return lines.join('\n');
}
