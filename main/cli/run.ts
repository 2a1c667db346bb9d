/** `esl run` where there is no window. */
import { EXIT, Failure } from '../project/failure';
import type { RunOptions } from '../project/options';
import { Lifetime } from '../station/lifetime';
import { prepare } from '../station/preparation';
import { Supervisor } from '../station/supervisor';

/** Ends the process with the program. Throws `Failure` if the run is refused, or if it wants a window. */
export function runWithoutDisplay(options: RunOptions): void {
  if (options.display !== 'headless') {
    process.stderr.write(prepare(options).warnings.join(''));
    throw new Failure('There is no display to open a window on. Set DISPLAY, or run the program with --headless.');
  }
  const supervisor = new Supervisor(options, { exited: (code) => lifetime.end(code) });
  supervisor.start();
  const lifetime = new Lifetime((code) => process.exit(code));
  lifetime.tidyUp = () => supervisor.close();
  lifetime.onFault = (report) => supervisor.station?.logbook.note('error', report);
  // This comes when nothing can ever happen again: no input is left, no device is open and no timer is set.
  process.on('beforeExit', () => lifetime.end(EXIT.done));
}
