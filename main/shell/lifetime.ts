import { Socket } from 'node:net';
import { app } from 'electron';
import { EXIT } from '../project/failure';
import { Lifetime } from '../station/lifetime';
import { LIFELINE_VARIABLE, takeVariable } from './job';

/** A signal to a whole process group also ends Chromium's helpers, and it would abort before the panel has closed. */
export function outliveHelpers(): void {
  app.commandLine.appendSwitch('disable-gpu-process-crash-limit');
}

/** Adds Electron's reasons to end: a closed window, and a closed lifeline. */
export function shellLifetime(): Lifetime {
  const lifetime = new Lifetime((code) => app.exit(code), outliveHelpers);
  const finish = () => lifetime.end(EXIT.done);
  app.on('window-all-closed', finish);
  // Once it is ready, Electron takes the signals itself and turns them into this event.
  app.on('before-quit', (event) => {
    event.preventDefault();
    finish();
  });
  const descriptor = takeVariable(LIFELINE_VARIABLE);
  if (descriptor) {
    const lifeline = new Socket({ fd: Number(descriptor), allowHalfOpen: true });
    lifeline.on('end', finish).on('error', finish).resume();
    Object.defineProperty(process, 'stderr', { value: lifeline });
  }
  return lifetime;
}
