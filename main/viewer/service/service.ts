/** The way to the service screen: a gesture, and in a kiosk the PIN. */
import { parse } from 'node:path';
import type { RunOptions } from '../../project/options';
import type { Settings } from '../../project/settings';
import { stateLayout } from '../../project/state-layout';
import type { ServiceAction } from '../../records/logs/audit';
import { PinGuard } from '../../records/pin-guard';
import type { Input } from '../../scene/contract';
import type { Station } from '../../station/station';
import type { Overlay } from '../overlay/overlay';
import type { PagedScreen } from '../overlay/paged-screen';
import { Gestures } from './gestures';
import { NoPinScreen, PinScreen } from './pin-screen';
import { ServiceScreen } from './service-screen';

const REFRESH_MS = 500;
/** A screen that nobody works closes by itself, as it hides the panel. */
const IDLE_MS = { locked: 30_000, open: 300_000 };

export interface ServicedRun {
  readonly options: RunOptions;
  /** Absent if they were refused. */
  readonly settings?: Settings;
  readonly station?: Station;
}

export class Service {
  private readonly gestures = new Gestures(
    () => this.overlay.grid,
    () => this.ask(),
  );
  private run?: ServicedRun;
  private guard?: PinGuard;
  private shown?: { readonly screen: PagedScreen; readonly timer: NodeJS.Timeout };

  constructor(
    private readonly overlay: Overlay,
    private readonly actions: { restart(): void; quit(): void },
  ) {}

  get isOpen(): boolean {
    return this.shown !== undefined;
  }

  /** With nothing to serve, it cannot be opened. */
  serve(run?: ServicedRun): void {
    this.close();
    this.run = run;
    if (!run) return;
    const { settings } = run;
    const pin = settings?.station.service.pin;
    if (!settings || pin === undefined) this.guard = undefined;
    else if (pin !== this.guard?.hashed) this.guard = new PinGuard(pin, stateLayout(settings.folders.state).wrongPins);
    this.gestures.corner = settings?.station.service.corner ?? 'top-left';
  }

  /** Whether the event has completed a gesture. */
  isAskedFor(input: Input): boolean {
    return (input.kind === 'blur' || (this.run !== undefined && !this.shown)) && this.gestures.takes(input);
  }

  private ask(): void {
    const { run, guard, overlay } = this;
    if (!run || this.shown) return;
    if (run.options.display !== 'kiosk') this.open(run);
    else if (!guard) this.show(new NoPinScreen(() => this.close()), IDLE_MS.locked);
    else {
      const pad: PinScreen = new PinScreen(guard, {
        cancelled: () => this.close(),
        answered: (isRight) => {
          if (!isRight) this.audit('wrong-pin');
          else if (this.shown?.screen === pad) this.open(run);
          overlay.redraw();
        },
      });
      this.show(pad, IDLE_MS.locked);
    }
  }

  private open({ options, station }: ServicedRun): void {
    const doing = (action: 'restart' | 'quit') => (): void => {
      this.audit(action);
      this.actions[action]();
    };
    const actions = { close: () => this.close(), restart: doing('restart'), quit: doing('quit') };
    this.show(new ServiceScreen(parse(options.program).base, station, actions), IDLE_MS.open);
    this.audit('opened');
  }

  private show(screen: PagedScreen, idleMs: number): void {
    this.overlay.show(screen);
    this.close();
    const tick = (): void => (performance.now() - screen.usedAt > idleMs ? this.close() : this.overlay.redraw());
    this.shown = { screen, timer: setInterval(tick, REFRESH_MS) };
  }

  private close(): void {
    if (!this.shown) return;
    const { screen, timer } = this.shown;
    this.shown = undefined;
    clearInterval(timer);
    this.overlay.hide(screen);
    if (screen instanceof ServiceScreen) this.audit('closed');
  }

  private audit(action: ServiceAction): void {
    this.run?.station?.logbook.audit.record({ event: 'service', action });
  }
}
