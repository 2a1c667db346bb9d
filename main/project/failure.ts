export const EXIT = { done: 0, failed: 1, refused: 2 } as const;

/** Ends a command. The message is all that the user sees, and so must name the cause. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly status: number = EXIT.failed,
  ) {
    super(message);
  }
}
