import { Socket } from 'node:net';
import { app } from 'electron';
import { EXIT, Failure } from '../project/failure';
import { LIFELINE_VARIABLE, takeVariable } from './job';

/** How long tidying up may take before the process ends regardless. */
const LONGEST_FAREWELL_MS = 5000;

/** A signal to a whole process group also ends Chromium's helpers, and it would abort before the panel has closed. */
export function outliveHelpers(): void {
  app.commandLine.appendSwitch('disable-gpu-process-crash-limit');
}

/** The one way out of the process, whatever the reason: a signal, a closed window, an `exit` or a fault. */
export class Lifetime {
  /** Runs once, before the process ends. */
  tidyUp?: () => Promise<void>;
  /** Hears what is written about a failure. */
  onFault?: (report: string) => void;
  private ending = false;

  constructor() {
    const finish = () => this.end(EXIT.done);
    for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(signal, finish);
    app.on('window-all-closed', finish);
    // Once it is ready, Electron takes those signals itself and turns them into this event.
    app.on('before-quit', (event) => {
      event.preventDefault();
      finish();
    });
    process.on('uncaughtException', (error) => this.fail(error));
    process.on('unhandledRejection', (error) => this.fail(error));

    const descriptor = takeVariable(LIFELINE_VARIABLE);
    if (descriptor) {
      const lifeline = new Socket({ fd: Number(descriptor), allowHalfOpen: true });
      lifeline.on('end', finish).on('error', finish).resume();
      Object.defineProperty(process, 'stderr', { value: lifeline });
    }
  }

  isEnding(): boolean {
    return this.ending;
  }

  fail(error: unknown): void {
    this.report(error);
    this.end(error instanceof Failure ? error.status : EXIT.failed);
  }

  end(code: number): void {
    if (this.ending) return;
    this.ending = true;
    outliveHelpers();
    setTimeout(() => app.exit(code), LONGEST_FAREWELL_MS);
    void Promise.resolve()
      .then(() => this.tidyUp?.())
      .catch((error: unknown) => this.report(error))
      .then(() => process.stderr.write('', () => app.exit(code)));
  }

  private report(error: unknown): void {
    const cause = error instanceof Error ? error.message : String(error);
    const report = error instanceof Failure ? `${cause.trimEnd()}\n` : `ESL Panel has a fault: ${cause}\n`;
    process.stderr.write(report);
    this.onFault?.(report);
  }
}
