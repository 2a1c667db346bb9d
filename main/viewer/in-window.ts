import type { RunOptions } from '../project/options';
import { Watcher } from '../station/watch/watcher';
import { ErrorDrawer } from './screens/error-drawer';
import type { Viewer } from './viewer';

export function watchInWindow(options: RunOptions, viewer: Viewer): Watcher {
  const { overlay } = viewer;
  let errors: ErrorDrawer | undefined;
  return new Watcher(options, {
    station: () => viewer.station,
    restart: () => void viewer.restart(),
    showErrors(message) {
      if (errors) overlay.hide(errors);
      errors = message === undefined ? undefined : new ErrorDrawer(overlay, message);
      if (errors) overlay.show(errors);
    },
  });
}
