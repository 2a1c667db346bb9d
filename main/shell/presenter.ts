import type { Pacer, Surface } from '../viewer/pacer';
import { PATCH_CHANNEL, PULSE_CHANNEL } from './channels';
import { openGateway } from './gateway';
import { PAGE_URL } from './lockdown';
import { warn, warnOfStack } from './log';
import type { PanelWindow } from './window';

export function surfaceOf(window: PanelWindow): Surface {
  const contents = window.native.webContents;
  return {
    warn,
    // A page that fails to load never says that it is ready, and the pacer replaces it.
    load: () => void contents.loadURL(PAGE_URL + window.pageQuery).catch(() => undefined),
    pulse: () => contents.send(PULSE_CHANNEL),
    draw(patch) {
      if (patch.screen) window.suit(patch.screen);
      contents.send(PATCH_CHANNEL, patch);
    },
    kill() {
      const pid = contents.getOSProcessId();
      try {
        // Electron's own way asks the process to crash, which one that is frozen cannot do.
        if (pid > 0) process.kill(pid, 'SIGKILL');
      } catch {
        // The process has gone by itself.
      }
    },
  };
}

/** Passes what the window's page reports to the pacer, and loads the page. */
export function present(window: PanelWindow, pacer: Pacer): void {
  const contents = window.native.webContents;
  openGateway(contents, {
    ready: () => pacer.ready(),
    drawn() {
      window.show();
      pacer.drawn();
    },
    alive: () => pacer.alive(),
    input: (input) => pacer.input(input),
    warning: warn,
    stack: warnOfStack,
    failed: (reason) => pacer.recover(reason),
  });
  contents.on('render-process-gone', (_event, { reason }) => pacer.recover(`its process ended (${reason})`));
  contents.on('destroyed', () => pacer.stop());
  pacer.load();
}
