/** `esl run` where there is no window. */
import { EXIT, Failure } from '../project/failure';
import type { RunOptions } from '../project/options';
import { type Preparation, prepare } from '../station/preparation';
import { openStation } from '../station/station';
import { Watcher } from '../station/watch/watcher';

/** `beforeExit` comes when nothing can ever happen again: no input is left, no device is open and no timer is set. */
const ENDINGS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'beforeExit'] as const;

/** Standard input cannot be opened a second time, so neither can the station. */
const askForRestart = (): void =>
  void process.stderr.write('The settings have changed: start the run again to use them.\n');

function runHeadless(options: RunOptions, prepared: Preparation): Promise<number> {
  return new Promise((resolve) => {
    const exited = (code: number): void => {
      for (const ending of ENDINGS) process.off(ending, end);
      watcher?.close();
      resolve(code);
    };
    const end = (): void => void station.close().then(() => exited(EXIT.done));
    const station = openStation(options, { changed: () => undefined, exited }, prepared);
    const watcher = options.watch
      ? new Watcher(options, { station: () => station, restart: askForRestart })
      : undefined;
    for (const ending of ENDINGS) process.on(ending, end);
  });
}

/** Gives the program's exit code. Throws `Failure` if it or its settings are refused, or if it wants a window. */
export async function runWithoutDisplay(options: RunOptions): Promise<number> {
  const prepared = prepare(options);
  process.stderr.write(prepared.warnings.join(''));
  if (options.display === 'headless') return runHeadless(options, prepared);
  throw new Failure('There is no display to open a window on. Set DISPLAY, or run the program with --headless.');
}
