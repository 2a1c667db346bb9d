/** What a window shows for as long as it is open: a station, or why there is none, and the station's own screens. */
import { resolve } from 'node:path';
import { Failure } from '../project/failure';
import type { RunOptions } from '../project/options';
import { exampleStateFolder, readSettings, type Settings } from '../project/settings';
import { stateLayout } from '../project/state-layout';
import { AlreadyRunning } from '../records/lock';
import { PanelLog } from '../records/logs/panel-log';
import type { Input, Patch, Screen } from '../scene/contract';
import { prepare } from '../station/preparation';
import { openStation, type Station } from '../station/station';
import type { Watcher } from '../station/watch/watcher';
import { watchInWindow } from './in-window';
import { Inspector } from './inspector/inspector';
import { ErrorScreen } from './screens/error-screen';
import { Launcher } from './screens/launcher';
import { Overlay, type Sheet } from './screens/overlay';
import type { Button } from './screens/pen';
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
  readonly overlay: Overlay;
  station?: Station;
  private readonly service: Service;
  private options?: RunOptions;
  private launcher?: Launcher;
  private inspector?: Inspector;
  private watcher?: Watcher;
  /** What is shown in place of a station. */
  private standIn?: Sheet;
  private owesScreen = true;
  private retry?: NodeJS.Timeout;
  private isChanging = false;
  private isClosed = false;

  constructor(private readonly events: ViewerEvents) {
    this.overlay = new Overlay({
      changed: () => events.changed(),
      covered: () => queueMicrotask(() => this.station?.input({ kind: 'blur' })),
    });
    this.service = new Service(this.overlay, { restart: () => void this.restart(), quit: () => events.quit() });
  }

  /** Throws `Failure` if the run is refused, unless it is watched, or a kiosk's: nobody is at a terminal there. */
  run(options: RunOptions): void {
    this.options = options;
    try {
      this.open(options);
    } catch (thrown) {
      if ((options.display !== 'kiosk' && !options.watch) || thrown instanceof AlreadyRunning) throw thrown;
      this.refuse(options, thrown);
    }
    if (options.watch) this.watcher = watchInWindow(options, this);
  }

  /** Shows the launcher. */
  offer(examplesFolder: string): void {
    this.launcher = new Launcher(this.overlay, examplesFolder, {
      chosen: (program, isExample) => {
        this.options = { ...PLAIN_RUN, program, state: isExample ? exampleStateFolder(program) : undefined };
        void this.restart();
      },
      quit: () => this.events.quit(),
    });
    this.showLauncher();
  }

  /** Closes the station, and reads the program and its settings again. */
  async restart(): Promise<void> {
    const { options } = this;
    if (!options || this.isChanging) return;
    this.isChanging = true;
    clearTimeout(this.retry);
    if (this.station) this.service.serve(undefined);
    await this.station?.close();
    [this.station, this.isChanging] = [undefined, false];
    try {
      if (!this.isClosed) this.open(options);
    } catch (thrown) {
      this.refuse(options, thrown);
    }
  }

  input(input: Input): void {
    if (this.station) this.station.input(input);
    else this.overlay.takes(input);
  }

  takePatch(): Patch | undefined {
    if (this.station) return this.overlay.over(this.station.takePatch());
    const blank = this.owesScreen ? { screen: { ...this.events.room(), title: 'ESL Panel' } } : undefined;
    this.owesScreen = false;
    return this.overlay.over(blank);
  }

  resend(): void {
    this.owesScreen = true;
    this.station?.resend();
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.watcher?.close();
    clearTimeout(this.retry);
    this.service.serve(undefined);
    await this.station?.close();
  }

  private open(options: RunOptions): void {
    const prepared = prepare(options);
    const { settings, warnings } = prepared;
    const events = { changed: () => this.events.changed(), exited: (code: number) => this.events.exited(code) };
    if (options.display === 'window')
      this.overlay.show((this.inspector ??= new Inspector(this.overlay, () => this.station)));
    const observer = this.inspector?.explainer;
    const station = (this.station = openStation(options, { ...events, cover: this.overlay, observer }, prepared));
    process.stderr.write(warnings.join(''));
    this.replaceStandIn(undefined, settings);
    this.service.serve({ options, settings, station });
  }

  private refuse(options: RunOptions, thrown: unknown): void {
    if (!(thrown instanceof Failure)) throw thrown;
    const isKiosk = options.display === 'kiosk';
    const retry = (): void => {
      if (this.service.isOpen) this.retry?.refresh();
      else void this.restart();
    };
    if (isKiosk) this.retry = setTimeout(retry, RETRY_MS);
    const settings = settingsIfSound(options);
    if (!(this.standIn instanceof ErrorScreen && this.standIn.message === thrown.message)) {
      const heading = { title: 'The panel cannot start', note: resolve(options.program) };
      // With its settings unread, a kiosk may have a PIN.
      const mayQuit = !isKiosk || (settings !== undefined && settings.station.service.pin === undefined);
      const leave: Button = this.launcher
        ? { label: 'Back', act: () => this.showLauncher() }
        : { label: 'Quit', act: () => this.events.exited(thrown.status) };
      const again: Button = { label: 'Try again', look: 'main', act: () => void this.restart() };
      this.replaceStandIn(
        new ErrorScreen(this.overlay, heading, thrown.message, mayQuit ? [leave, again] : [again]),
        settings,
      );
      logRefusal(thrown, settings);
    }
    this.service.serve({ options, settings });
  }

  private showLauncher(): void {
    this.service.serve(undefined);
    this.replaceStandIn(this.launcher, undefined);
  }

  private replaceStandIn(sheet: Sheet | undefined, settings: Settings | undefined): void {
    if (this.standIn) this.overlay.hide(this.standIn);
    this.standIn = sheet;
    this.events.began(settings);
    this.resend();
    if (sheet) this.overlay.show(sheet);
    this.overlay.redraw();
  }
}

function logRefusal(failure: Failure, settings: Settings | undefined): void {
  const text = `${failure.message.trimEnd()}\n`;
  process.stderr.write(text);
  // The log of a panel that is running is that panel's alone.
  if (!settings || failure instanceof AlreadyRunning) return;
  const log = new PanelLog(
    stateLayout(settings.folders.state).log,
    1024 * settings.station.logs.logKb,
    () => undefined,
  );
  log.write(text);
  log.close();
}
