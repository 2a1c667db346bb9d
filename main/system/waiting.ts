/** Ways to wait. None races a long-lived promise, as each such race leaks until that promise settles. */

export const ignore = (): void => undefined;

/** Whether `work` settled in time. */
export function settlesWithin(milliseconds: number, work: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds, false);
    void work.catch(ignore).then(() => {
      clearTimeout(timer);
      resolve(true);
    });
  });
}

/** Ends early, without an error, if `signal` is aborted. */
export function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal.aborted) {
      resolve();
      return;
    }
    const end = (): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, milliseconds);
    signal.addEventListener('abort', end);
  });
}
