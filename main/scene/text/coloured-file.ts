/** A coloured file has two bytes for each character: the character, and its background and foreground as nibbles. */
import { type Colour, rgbOf } from '../colours';
import { type Ink, inksOf, type Run } from './runs';

/** The colour that each nibble stands for. */
const COLOURS: readonly Colour[] = [8, 4, 2, 6, 1, 5, 3, 7, 18, 19, 22, 23, 20, 21, 24, 25];
const INKS: readonly Ink[] = COLOURS.flatMap((background) => COLOURS.map((foreground) => ({ foreground, background })));

function nearestNibble(colour: Colour): number {
  const distance = (other: Colour): number =>
    [0, 8, 16].reduce(
      (sum, shift) => sum + (((rgbOf(colour) >> shift) & 255) - ((rgbOf(other) >> shift) & 255)) ** 2,
      0,
    );
  return COLOURS.includes(colour)
    ? COLOURS.indexOf(colour)
    : COLOURS.indexOf(COLOURS.reduce((a, b) => (distance(b) < distance(a) ? b : a)));
}

export function decodeColoured(bytes: Uint8Array): Run {
  const pairs = Array.from({ length: bytes.length >> 1 }, (_, index) => index * 2);
  return {
    text: pairs.map((at) => String.fromCharCode(bytes[at]!)).join(''),
    inks: pairs.map((at) => INKS[bytes[at + 1]!]!),
  };
}

/** The text must be Latin-1. `plain` is the ink of the characters that have none. */
export function encodeColoured(run: Run, plain: Required<Ink>): Uint8Array {
  const bytes = new Uint8Array(run.text.length * 2);
  inksOf(run).forEach((ink, index) => {
    const { foreground, background } = { ...plain, ...ink };
    const code = run.text.charCodeAt(index);
    bytes.set([code, (nearestNibble(background) << 4) | nearestNibble(foreground)], index * 2);
  });
  return bytes;
}
