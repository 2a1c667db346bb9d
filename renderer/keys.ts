import type { KeyInput } from '../main/scene/contract';

type Report = (input: KeyInput) => void;

/** A dead key, a key that an input method has taken, or a digit of an Alt code. */
function isPartOfCharacter({ key, code, isComposing, altKey, ctrlKey }: KeyboardEvent): boolean {
  return isComposing || key === 'Dead' || key === 'Process' || (altKey && !ctrlKey && /^Numpad\d$/.test(code));
}

function watchKeystrokes(report: Report): void {
  const onKey = (event: KeyboardEvent, phase: KeyInput['phase']) => {
    // A release keeps its name, or it could not let go of what its key holds.
    const isPart = phase !== 'up' && isPartOfCharacter(event);
    // Alt+F4 is left to the system, to close a window that is no kiosk. Windows ends an Alt code at Alt's release.
    const isSystems = isPart || (event.altKey && event.key === 'F4') || (phase === 'up' && event.key === 'Alt');
    if (!isSystems) event.preventDefault();
    if (event.metaKey && phase !== 'up') return;
    // Windows reports AltGr, which only picks a character, as Control with Alt.
    const chord = !event.getModifierState('AltGraph');
    const { code, shiftKey: shift } = event;
    const key = isPart ? 'Dead' : event.key;
    report({ kind: 'key', phase, key, code, shift, control: chord && event.ctrlKey, alt: chord && event.altKey });
  };
  addEventListener('keydown', (event) => onKey(event, event.repeat ? 'repeat' : 'down'));
  addEventListener('keyup', (event) => onKey(event, 'up'));
}

/** Plain keystrokes never reach the text box, so whatever it gets has been composed. */
function watchCompositions(report: Report): void {
  const box = document.querySelector('textarea')!;
  const takeText = () => {
    const text = box.value.normalize().replace(/\p{Cc}/gu, '');
    box.value = '';
    box.dataset.composing = 'false';
    for (const key of text) for (const phase of ['down', 'up'] as const) report({ kind: 'key', phase, key });
  };
  box.addEventListener('compositionstart', () => (box.dataset.composing = 'true'));
  box.addEventListener('compositionend', takeText);
  box.addEventListener('input', (event) => event.isComposing || takeText());
  // A press on the canvas would take the focus from the box, and the middle button would paste into it.
  for (const name of ['mousedown', 'paste']) addEventListener(name, (event) => event.preventDefault());
  box.addEventListener('blur', () => box.focus());
  box.focus();
}

export function watchKeys(report: Report): void {
  watchKeystrokes(report);
  watchCompositions(report);
}
