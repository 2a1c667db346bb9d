import type { KeyInput } from '../../scene/contract';

/** What the key at each place types, without Shift and with it. */
const PLACES = new Map<string, readonly [plain: string, shifted: string]>([
  ...Array.from('abcdefghijklmnopqrstuvwxyz', (letter) => {
    const capital = letter.toUpperCase();
    return [`Key${capital}`, [letter, capital]] as const;
  }),
  ...Array.from(')!@#$%^&*(', (sign, digit) => [`Digit${digit}`, [String(digit), sign]] as const),
  ['Backquote', ['`', '~']],
  ['Minus', ['-', '_']],
  ['Equal', ['=', '+']],
  ['BracketLeft', ['[', '{']],
  ['BracketRight', [']', '}']],
  ['Backslash', ['\\', '|']],
  ['Semicolon', [';', ':']],
  ['Quote', ["'", '"']],
  ['Comma', [',', '<']],
  ['Period', ['.', '>']],
  ['Slash', ['/', '?']],
  ['NumpadDecimal', ['.', '.']],
  // The system reports these as `Dead` too, while it waits for the rest of a character.
  ['Space', [' ', ' ']],
  ['Enter', ['Enter', 'Enter']],
  ['Tab', ['Tab', 'Tab']],
]);

/** The keystroke as a system with a US layout would have reported it. */
export function asOnUsKeyboard(input: KeyInput): KeyInput {
  return { ...input, key: PLACES.get(input.code ?? '')?.[input.shift ? 1 : 0] ?? input.key };
}
