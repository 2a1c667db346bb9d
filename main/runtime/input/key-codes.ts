/** The characters that each key sends to a program. */
import type { KeyInput } from '../../scene/contract';

const CONTROL_B = '\x02';
const CONTROL_C = '\x03';
const CONTROL_F = '\x06';
const ESCAPE = '\x1b';

const NAMED_KEYS: ReadonlyMap<string, string> = new Map([
  ['Enter', '\n'],
  ['Backspace', '\b'],
  ['Tab', '\t'],
  ['Escape', ESCAPE + ESCAPE],
  ['ArrowUp', `${ESCAPE}u`],
  ['ArrowDown', `${ESCAPE}d`],
  ['ArrowLeft', `${ESCAPE}l`],
  ['ArrowRight', `${ESCAPE}r`],
  // F1 to F10 end in their last digit; F11 and F12 go on in letters.
  ...Array.from('1234567890ab', (mark, index) => [`F${index + 1}`, CONTROL_F + mark] as const),
]);

function withControl(key: string): string | undefined {
  const capital = key.toUpperCase();
  if (!/^[@-_]$/.test(capital)) return undefined;
  const control = String.fromCharCode(capital.charCodeAt(0) & 31);
  // These characters start the codes of other keys, so they are sent with a prefix themselves.
  if (capital >= 'B' && capital <= 'F') return CONTROL_F + control;
  return capital === '@' ? `${CONTROL_C}@` : capital === '[' ? ESCAPE + ESCAPE : control;
}

export function codeOf({ key, shift, control = false, alt = false }: KeyInput): string | undefined {
  // With both Control and Alt, a key types a third-level character, as AltGr gives.
  if (control === alt && /^.$/su.test(key)) return key;
  if (alt) return undefined;
  if (key === 'Tab' && shift) return `${CONTROL_B}T`;
  return NAMED_KEYS.get(key) ?? (control ? withControl(key) : undefined);
}
