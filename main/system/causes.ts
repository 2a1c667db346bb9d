import { getSystemErrorMap } from 'node:util';

/** Why something failed, in plain words: without the code, call and path that Node puts around a system error. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno } = error as NodeJS.ErrnoException;
  return (typeof errno === 'number' && getSystemErrorMap().get(errno)?.[1]) || error.message;
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** The result of `work`, or `undefined` if it throws. Only for work whose cause of failure would help nobody. */
export function orUndefined<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
