/** What a window shows for as long as it is open: a station, or why there is none, and the viewer's own screens. */
import { resolve } from 'node:path';
import type { Failure } from '../project/failure';
import type { RunOptions } from '../project/options';
import { exampleStateFolder, readSettings, type Settings } from '../project/settings';
import { stateLayout } from '../project/state-layout';
import { AlreadyRunning } from '../records/lock';
import { PanelLog } from '../records/logs/panel-log';
import { DoubleTaps, type OperatorAction } from '../runtime/input/double-taps';
import type { Input, Patch, Screen } from '../scene/contract';

import type { Size } from '../scene/objects/region';
import type { Station } from '../station/station';
import { Supervisor } from '../station/supervisor';
import { ignore } from '../system/waiting';
import { ErrorDrawer, ErrorScreen } from './errors';
import { Inspector } from './inspector/inspector';
import { Launcher } from './launcher';
import { Overlay } from './overlay/overlay';
import type { PagedScreen } from './overlay/paged-screen';
import type { Action } from './overlay/parts';
import { Service } from './service/service';

/** A kiosk may only be waiting for a disk to be mounted, or for somebody to copy a mended file. */
const RETRY_MS = 10_000;
const PLAIN_RUN = {
  display: 'window',
  links: [],
  overrides: [],
  logTraffic: false,
  debug: false,
  silent: false,
} as const;

export interface ViewerEvents {
  changed(): void;
  /** Something else is about to be shown, with these settings if they could be read. */
  began(settings: Settings | undefined): void;
  exited(code: number): void;
  /** The operator has asked to leave. */
  quit(): void;
  /** The size of a screen that has no program behind it. */
  room(): Pick<Screen, 'width' | 'height'>;
}

function settingsIfSound(options: RunOptions): Settings | undefined {
  try {
    return readSettings(options);
  } catch {
    return undefined;
  }
}

export class Viewer {
  private readonly overlay: Overlay;
  private readonly service: Service;
  /** For the viewer's own screens. The panel is one target here, and guards its objects itself. */
  private readonly doubleTaps = new DoubleTaps((action) => this.overlay.targetOf(action) ?? [this.station]);
  private supervisor?: Supervisor;
  private launcher?: Launcher;
  private inspector?: Inspector;
  /** The screen that is shown in place of a station. */
  private standIn?: PagedScreen;
  private reloadErrors?: ErrorDrawer;
  private owesScreen = true;
  private retry?: NodeJS.Timeout;
  private display?: Size;

  constructor(private readonly events: ViewerEvents) {
    this.overlay = new Overlay({
      changed: () => events.changed(),
      covered: () => queueMicrotask(() => this.station?.devices.input({ kind: 'blur' })),
    });
    this.service = new Service(this.overlay, { restart: () => this.restart(), quit: () => events.quit() });
  }

  get station(): Station | undefined {
    return this.supervisor?.station;
  }

  /** Throws `Failure` as `Supervisor.start` does. */
  run(options: RunOptions): void {
    this.supervise(options).start();
  }

  /** Shows the launcher. */
  offer(examplesFolder: string): void {
    this.launcher = new Launcher(examplesFolder, {
      chosen: (program, isExample) => {
        if (this.station) return;
        this.supervise({ ...PLAIN_RUN, program, state: isExample ? exampleStateFolder(program) : undefined });
        this.restart();
      },
      quit: () => this.events.quit(),
    });
    this.showLauncher();
  }

  /** Keys first get their meaning from the station file, as a scan or a remapped key, and come back to `route`. */
  input(input: Input): void {
    if (this.station && (input.kind === 'key' || input.kind === 'blur')) this.station.devices.input(input);
    else this.route(input);
  }

  takePatch(): Patch | undefined {
    if (this.station) return this.overlay.over(this.station.takePatch());
    const blank = this.owesScreen ? { screen: { ...this.events.room(), title: 'ESL Panel' } } : undefined;
    this.owesScreen = false;
    return this.overlay.over(blank);
  }

  /** Tells the size of the display, which pages fill. */
  fit(display: Size): void {
    if (display.width === this.display?.width && display.height === this.display.height) return;
    this.display = display;
    this.station?.fit(display);
  }

  resend(): void {
    this.owesScreen = true;
    this.station?.resend();
  }

  async close(): Promise<void> {
    clearTimeout(this.retry);
    this.service.serve(undefined);
    this.inspector?.hide();
    await this.supervisor?.close();
  }

  /** The viewer's own screens have first call on all that the operator does. */
  private route(action: OperatorAction): void {
    const { overlay } = this;
    if (this.doubleTaps.isStray(action, performance.now())) return;
    const opens = (input: Input): boolean => this.service.isAskedFor(input) || this.inspector?.toggles(input) === true;
    const isTaken =
      action.kind === 'hold' ? overlay.isModal : action.kind !== 'release' && overlay.takes(action, opens);
    if (!isTaken) this.station?.input(action);
  }

  private restart(): void {
    void this.supervisor?.restart();
  }

  private supervise(options: RunOptions): Supervisor {
    const { overlay, service } = this;
    if (options.display === 'window') this.inspector ??= new Inspector(overlay, () => this.station);
    return (this.supervisor = new Supervisor(options, {
      changed: () => this.events.changed(),
      exited: (code) => this.events.exited(code),
      operated: (action) => this.route(action),
      takesPin: () => overlay.isModal,
      observer: this.inspector?.explainer,
      opened: (station) => {
        const { settings } = station.prepared;
        if (this.display) station.fit(this.display);
        this.replaceStandIn(undefined, settings);
        service.serve({ options, settings, station });
      },
      restarting: () => {
        clearTimeout(this.retry);
        if (this.station) service.serve(undefined);
      },
      refused: (failure) => this.refuse(options, failure),
      notReloaded: (message) => {
        if (this.reloadErrors) overlay.hide(this.reloadErrors);
        this.reloadErrors = message === undefined ? undefined : new ErrorDrawer(overlay, message);
        if (this.reloadErrors) overlay.show(this.reloadErrors);
      },
    }));
  }

  private refuse(options: RunOptions, failure: Failure): void {
    const isKiosk = options.display === 'kiosk';
    const retry = (): void => {
      if (this.service.isOpen) this.retry?.refresh();
      else this.restart();
    };
    if (isKiosk) this.retry = setTimeout(retry, RETRY_MS);
    const settings = settingsIfSound(options);
    if (!(this.standIn instanceof ErrorScreen && this.standIn.message === failure.message)) {
      // With its settings unread, a kiosk may have a PIN.
      const mayQuit = !isKiosk || (settings !== undefined && settings.station.service.pin === undefined);
      const leave: Action = this.launcher
        ? { label: 'Back', act: () => this.showLauncher() }
        : { label: 'Quit', act: () => this.events.exited(failure.status) };
      const again: Action = { label: 'Try again', tone: 'accent', act: () => this.restart() };
      this.replaceStandIn(
        new ErrorScreen(resolve(options.program), failure.message, mayQuit ? [leave, again] : [again]),
        settings,
      );
      logRefusal(failure, settings);
    }
    this.service.serve({ options, settings });
  }

  private showLauncher(): void {
    this.service.serve(undefined);
    this.replaceStandIn(this.launcher, undefined);
  }

  private replaceStandIn(screen: PagedScreen | undefined, settings: Settings | undefined): void {
    if (this.standIn) this.overlay.hide(this.standIn);
    this.standIn = screen;
    if (settings) this.overlay.theme = settings.panel.theme;
    this.events.began(settings);
    this.resend();
    if (screen) this.overlay.show(screen);
    this.overlay.redraw();
  }
}

function logRefusal(failure: Failure, settings: Settings | undefined): void {
  const text = `${failure.message.trimEnd()}\n`;
  process.stderr.write(text);
  // The log of a panel that is running is that panel's alone.
  if (!settings || failure instanceof AlreadyRunning) return;
  const log = new PanelLog(stateLayout(settings.folders.state).log, 1024 * settings.station.logs.logKb, ignore);
  log.write(text);
  log.close();
}
