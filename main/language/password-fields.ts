import type { Program } from './program';

/** The programs in which the checker has found a password field. Only they need the code that follows passwords. */
export const programsWithPasswords = new WeakSet<Program>();
