import { app, powerSaveBlocker } from 'electron';
import { EXIT } from '../project/failure';
import type { Lifetime } from '../station/lifetime';
import { Pacer } from '../viewer/pacer';
import { Viewer } from '../viewer/viewer';
import type { Job } from './job';
import { onWarning, warn } from './log';
import { present, surfaceOf } from './presenter';
import { type DisplaySettings, PanelWindow } from './window';

/** The service that restarts a panel whenever it ends sets this, to know when it was asked to leave. */
const QUIT_VARIABLE = 'ESL_QUIT_STATUS';

/** Runs a station, or the launcher, and shows it. The window comes last, so that a refused run never opens one. */
export function runPanel(job: Exclude<Job, { kind: 'screenshot' }>, lifetime: Lifetime): void {
  const kiosk = job.kind === 'run' && job.options.display === 'kiosk';
  let display: DisplaySettings = { rotation: 0, pointer: true };
  let shown: { readonly window: PanelWindow; readonly pacer: Pacer } | undefined = undefined;
  const viewer = new Viewer({
    changed: () => shown?.pacer.changed(),
    began(settings) {
      display = settings?.station.display ?? display;
      const query = shown?.window.pageQuery;
      shown?.window.begin(display, job.kind === 'launcher');
      if (shown?.window.pageQuery !== query) shown?.pacer.load();
      if (kiosk && shown) viewer.fit(shown.window.room);
    },
    exited: (code) => lifetime.end(code),
    quit: () => lifetime.end(Number(process.env[QUIT_VARIABLE]) || EXIT.done),
    room: () => shown!.window.room,
  });
  onWarning((message) => viewer.station?.logbook.note('warning', `warning: ${message}\n`));
  lifetime.onFault = (report) => viewer.station?.logbook.note('error', report);
  lifetime.tidyUp = () => {
    shown?.pacer.stop();
    return viewer.close();
  };
  if (job.kind === 'run') viewer.run(job.options);
  else viewer.offer(job.examples);
  if (lifetime.isEnding) return;

  if (kiosk) powerSaveBlocker.start('prevent-display-sleep');
  const window = new PanelWindow(kiosk, display, () => {
    viewer.fit(window.pagesRoom);
    if (viewer.station) return;
    viewer.resend();
    shown?.pacer.changed();
  });
  // Windows tells of a log-off or a shutdown only through a window.
  window.native.on('query-session-end', () => lifetime.end(EXIT.done)).on('session-end', () => lifetime.end(EXIT.done));
  if (app.commandLine.hasSwitch('no-sandbox') && process.getuid?.() !== 0)
    warn('Chromium\'s sandbox is off, as this was started with --no-sandbox; "esl doctor" says how to do without');
  if (kiosk) viewer.fit(window.room);
  shown = { window, pacer: new Pacer(viewer, surfaceOf(window)) };
  present(window, shown.pacer);
}
