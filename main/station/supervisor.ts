/** Keeps one run going, with a window or without: opens its station, watches its files, restarts it and closes it. */
import { Failure } from '../project/failure';
import type { RunOptions } from '../project/options';
import { AlreadyRunning } from '../records/lock';
import { prepare } from './preparation';
import { openStation, type Station, type StationEvents } from './station';
import { Watcher } from './watch/watcher';

export interface SupervisorEvents extends StationEvents {
  opened?(station: Station): void;
  /** A station is about to be closed for a restart. */
  restarting?(): void;
  /** Shows why there is no station. Without it, a refused run ends. */
  refused?(failure: Failure): void;
  /** Shows why a saved file was not taken, or with no message takes that away. */
  notReloaded?(message?: string): void;
}

export class Supervisor {
  station?: Station;
  private watcher?: Watcher;
  private isRestarting = false;
  private isClosed = false;

  constructor(
    readonly options: RunOptions,
    readonly events: SupervisorEvents,
  ) {}

  /** Throws `Failure` if the run is refused, unless it is watched, or a kiosk's: nobody is at a terminal there. */
  start(): void {
    const { display, watch } = this.options;
    this.open((failure) => (display === 'kiosk' || watch === true) && !(failure instanceof AlreadyRunning));
    if (watch) this.watcher = new Watcher(this);
  }

  /** Closes the station, and reads the program and its settings again. */
  async restart(): Promise<void> {
    // Standard input cannot be opened a second time, so neither can a headless station.
    if (this.options.display === 'headless') {
      process.stderr.write('The settings have changed: start the run again to use them.\n');
    } else if (!this.isRestarting) {
      this.isRestarting = true;
      this.events.restarting?.();
      await this.station?.close();
      this.station = undefined;
      this.isRestarting = false;
      if (!this.isClosed) this.open(() => true);
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.watcher?.close();
    await this.station?.close();
  }

  private open(mayStay: (failure: Failure) => boolean): void {
    const { options, events } = this;
    try {
      const prepared = prepare(options);
      process.stderr.write(prepared.warnings.join(''));
      this.station = openStation(options, events, prepared);
      events.opened?.(this.station);
    } catch (thrown) {
      if (!(thrown instanceof Failure && events.refused && mayStay(thrown))) throw thrown;
      events.refused(thrown);
    }
  }
}
