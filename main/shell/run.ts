import { powerSaveBlocker } from 'electron';
import { EXIT } from '../project/failure';
import { Viewer } from '../viewer/viewer';
import type { Job } from './job';
import type { Lifetime } from './lifetime';
import { PAGE_URL } from './lockdown';
import { onWarning } from './log';
import { Presenter } from './presenter';
import { type DisplaySettings, PanelWindow } from './window';

/** The service that restarts a panel whenever it ends sets this, to know when it was asked to leave. */
const QUIT_VARIABLE = 'ESL_QUIT_STATUS';

/** Runs a station, or the launcher, and shows it. The window comes last, so that a refused run never opens one. */
export function runPanel(job: Exclude<Job, { kind: 'screenshot' }>, lifetime: Lifetime): void {
  const kiosk = job.kind === 'run' && job.options.display === 'kiosk';
  let display: DisplaySettings = { rotation: 0, pointer: true };
  let shown: { readonly window: PanelWindow; readonly presenter: Presenter } | undefined = undefined;
  const viewer = new Viewer({
    changed: () => shown?.presenter.changed(),
    began(settings) {
      display = settings?.station.display ?? display;
      shown?.window.begin(display, job.kind === 'launcher');
      shown?.presenter.goTo(PAGE_URL + shown.window.pageQuery);
    },
    exited: (code) => lifetime.end(code),
    quit: () => lifetime.end(Number(process.env[QUIT_VARIABLE]) || EXIT.done),
    room: () => shown!.window.room,
  });
  onWarning((message) => viewer.station?.logbook.note('warning', `warning: ${message}\n`));
  lifetime.onFault = (report) => viewer.station?.logbook.note('error', report);
  lifetime.tidyUp = () => {
    shown?.presenter.stop();
    return viewer.close();
  };
  if (job.kind === 'run') viewer.run(job.options);
  else viewer.offer(job.examples);
  if (lifetime.isEnding()) return;

  if (kiosk) powerSaveBlocker.start('prevent-display-sleep');
  const window = new PanelWindow(kiosk, display, () => {
    if (viewer.station) return;
    viewer.resend();
    shown?.presenter.changed();
  });
  const presenter = new Presenter(window.native.webContents, PAGE_URL + window.pageQuery, viewer, {
    screen: (screen) => window.suit(screen),
    drawn: () => window.show(),
  });
  shown = { window, presenter };
}
