export function withArticle(noun: string): string {
  return `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;
}

/** A part of a string that does not keep the whole alive, as the engine's own slices do. */
export function detached(part: string): string {
  return ` ${part}`.slice(1);
}

/** Marks a line from a device as damaged on its way. Unicode keeps this code for a program's internal use. */
export const DAMAGE_MARK = '\uFFFF';
