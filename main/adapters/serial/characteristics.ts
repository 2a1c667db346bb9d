/** How a serial port is set up, and the classic way of writing that: "2400 nopar stopbits 2". */
import { LinkFailure } from '../adapter';

export interface Characteristics {
  readonly baud: number;
  readonly dataBits: 5 | 6 | 7 | 8;
  readonly parity: 'none' | 'even' | 'odd' | 'mark' | 'space';
  readonly stopBits: 1 | 2;
  readonly flow: 'none' | 'xon-xoff' | 'rts-cts';
  readonly xonChar: number;
  readonly xoffChar: number;
  /** A line that is not given is left alone, and so stays raised. */
  readonly dtr?: boolean;
  readonly rts?: boolean;
}

export const XON = 0x11;
export const XOFF = 0x13;

const WORDS = new Map<string, Partial<Characteristics>>([
  ['nopar', { parity: 'none' }],
  ['evenpar', { parity: 'even' }],
  ['oddpar', { parity: 'odd' }],
  ['markpar', { parity: 'mark' }],
  ['spacepar', { parity: 'space' }],
  ['tandem', { flow: 'xon-xoff' }],
  ['-tandem', { flow: 'none' }],
]);

const ALLOWED = `a baud rate, ${[...WORDS.keys()].join(', ')}, databits N, stopbits N, xonchar C and xoffchar C`;

function refusal(item: string, value: string, allowed: string): LinkFailure {
  return new LinkFailure(`${item} must be followed by ${allowed}${value && `, not "${value}"`}`);
}

function count<const Allowed extends number>(item: string, value: string, ...allowed: Allowed[]): Allowed {
  const found = allowed.find((each) => String(each) === value);
  if (found === undefined) throw refusal(item, value, allowed.join(' or '));
  return found;
}

/** In a program `\^Q` has become the character itself; in a configuration file it is still spelled out. */
function character(item: string, value: string): number {
  const [, letter] = /^\\?\^([a-z[-_])$/i.exec(value) ?? [];
  const code = letter ? letter.charCodeAt(0) & 0x1f : value.length === 1 ? value.charCodeAt(0) : 0;
  if (code < 1 || code > 255) throw refusal(item, value, 'one character, such as \\^Q');
  return code;
}

/** Gives only the settings that the text names. Of two items that conflict, the later wins. Throws `LinkFailure`. */
export function parseCharacteristics(text: string): Partial<Characteristics> {
  const items = text.split(/[ \t]+/).filter(Boolean);
  const take = (): string => items.shift() ?? '';
  const meaning = (written: string): Partial<Characteristics> => {
    const item = written.toLowerCase();
    if (/^[1-9]\d{0,7}$/.test(item)) return { baud: Number(item) };
    if (item === 'databits') return { dataBits: count(item, take(), 7, 8) };
    if (item === 'stopbits') return { stopBits: count(item, take(), 1, 2) };
    if (item === 'xonchar') return { xonChar: character(item, take()) };
    if (item === 'xoffchar') return { xoffChar: character(item, take()) };
    const word = WORDS.get(item);
    if (word) return word;
    throw new LinkFailure(`"${written}" is not a characteristic of a serial port`, { remedy: `there are ${ALLOWED}` });
  };
  let given: Partial<Characteristics> = {};
  while (items.length > 0) given = { ...given, ...meaning(take()) };
  return given;
}

/** Fills in the classic defaults: 9600 baud, 7E1 or else 8N1, and XON/XOFF. */
export function withDefaults(given: Partial<Characteristics>): Characteristics {
  const { baud = 9600, parity = 'even', stopBits = 1, flow = 'xon-xoff', xonChar = XON, xoffChar = XOFF } = given;
  const { dataBits = parity === 'none' ? 8 : 7, dtr, rts } = given;
  return { baud, dataBits, parity, stopBits, flow, xonChar, xoffChar, dtr, rts };
}
