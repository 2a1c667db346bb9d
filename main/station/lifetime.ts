import { EXIT, Failure } from '../project/failure';
import { traceOf } from '../system/stack-traces';
import { unblockStandardError } from '../system/streams';

/** How long tidying up may take before the process ends regardless. */
const LONGEST_FAREWELL_MS = 5000;
/** How long the reader of standard error then gets to take the last of it. */
const LAST_WORDS_MS = 1000;

/** The one way out of a panel's process, with a window or without: at a signal, an `exit` or a fault. */
export class Lifetime {
  /** Runs once, before the process ends. */
  tidyUp?: () => Promise<void>;
  /** Hears what is written about a failure. */
  onFault?: (report: string) => void;
  isEnding = false;

  constructor(
    private readonly exit: (code: number) => void,
    private readonly beforeTidying?: () => void,
  ) {
    unblockStandardError();
    for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP', 'SIGBREAK']) process.on(signal, () => this.end(EXIT.done));
    process.removeAllListeners('uncaughtException');
    process.on('uncaughtException', (error) => this.fail(error));
    process.on('unhandledRejection', (error) => this.fail(error));
  }

  fail(error: unknown): void {
    this.report(error);
    this.end(error instanceof Failure ? error.status : EXIT.failed);
  }

  end(code: number): void {
    if (this.isEnding) return;
    this.isEnding = true;
    this.beforeTidying?.();
    setTimeout(() => this.exit(code), LONGEST_FAREWELL_MS);
    void Promise.resolve()
      .then(() => this.tidyUp?.())
      .catch((error: unknown) => this.report(error))
      .then(() => {
        setTimeout(() => this.exit(code), LAST_WORDS_MS);
        process.stderr.write('', () => this.exit(code));
      });
  }

  private report(error: unknown): void {
    const cause = error instanceof Error ? error.message : String(error);
    const report =
      error instanceof Failure ? `${cause.trimEnd()}\n` : `ESL Panel itself failed: ${cause}\n${traceOf(error)}`;
    process.stderr.write(report);
    this.onFault?.(report);
  }
}
