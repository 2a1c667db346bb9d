/** The product's own words on pages and widgets. `{}` stands for a value. */
export const WORDS = {
  on: 'On',
  off: 'Off',
  yes: 'Yes',
  no: 'No',
  done: 'Done',
  cancel: 'Cancel',
  close: 'Close',
  logIn: 'Log in',
  unknown: 'No reading yet',
  stale: 'Stale reading',
  bad: 'Bad reading',
  badBecause: 'Bad: {}',
  aboveRange: 'Above range',
  belowRange: 'Below range',
  pending: 'Pending: {}',
  unconfirmed: 'Not confirmed: {}',
  failed: 'Not set: {}',
  range: '{} to {}',
  limit: 'Limit {}',
  limits: 'Limits {}',
  outOfRange: 'Out of range: {}',
  numberWanted: 'Enter a number',
  wholeNumberWanted: 'Enter a whole number',
  linksUp: 'Links {}/{}',
} as const;

/** Stands for a value that is not good. */
export const NO_VALUE = '---';

export function fill(words: string, ...values: readonly (string | number)[]): string {
  let next = 0;
  return words.replaceAll('{}', () => String(values[next++]));
}
