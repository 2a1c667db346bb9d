/** Electron's main process. It does one job, and then ends. */
import { join } from 'node:path';
import { app, type Event } from 'electron';
import { EXIT } from '../project/failure';
import type { Lifetime } from '../station/lifetime';
import type { Job } from './job';
import { outliveHelpers, shellLifetime } from './lifetime';
import { lockDownApp } from './lockdown';
import { runPanel } from './run';
import { takeScreenshot } from './screenshot';

/** Must be called before the app is ready. */
export function prepareApp(): void {
  app.setName('ESL Panel');
  app.setPath('userData', join(app.getPath('appData'), 'esl-panel', 'chromium'));
  // Otherwise Chromium withholds WebGL from a page that has lost its context a few times.
  app.disableDomainBlockingFor3DAPIs();
  lockDownApp();
}

async function doJob(job: Job, lifetime: Lifetime): Promise<void> {
  await app.whenReady();
  if (lifetime.isEnding) return;
  if (job.kind === 'screenshot') {
    await takeScreenshot(job.patchFile, job.pngFile);
    lifetime.end(EXIT.done);
  } else runPanel(job, lifetime);
}

export function startJob(job: Job): void {
  const lifetime = shellLifetime();
  doJob(job, lifetime).catch((error: unknown) => lifetime.fail(error));
}

/** Until what it gives is called, a command gets the signals that Electron takes for itself once it is ready. */
export function passSignalsOn(): () => void {
  const pass = (event: Event): void => {
    outliveHelpers();
    if (process.emit('SIGTERM')) event.preventDefault();
  };
  app.on('before-quit', pass);
  return () => app.off('before-quit', pass);
}
