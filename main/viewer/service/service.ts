/** The way to the service screen: a gesture, and in a kiosk the PIN. */
import { parse } from 'node:path';
import type { RunOptions } from '../../project/options';
import type { Settings } from '../../project/settings';
import { stateLayout } from '../../project/state-layout';
import type { ServiceAction } from '../../records/logs/audit';
import { PinGuard } from '../../records/pin-guard';
import type { Station } from '../../station/station';
import { type Listing, ListPage } from '../screens/list-page';
import type { Overlay } from '../screens/overlay';
import type { Page } from '../screens/page';
import { Gestures } from './gestures';
import { PinPad } from './pin-pad';
import { ServiceScreen } from './service-screen';

const REFRESH_MS = 500;
/** A page that nobody works closes by itself, as it hides the panel. */
const IDLE_MS = { locked: 30_000, open: 300_000 };

export interface ServicedRun {
  readonly options: RunOptions;
  /** Absent if they were refused. */
  readonly settings?: Settings;
  readonly station?: Station;
}

class NoPin extends ListPage {
  constructor(
    overlay: Overlay,
    protected override readonly cancel: () => void,
  ) {
    super(overlay);
  }

  protected listing(): Listing {
    const advice = [
      'This station has no service PIN, so its service screen stays shut.',
      'To set one, run "esl pin", put what it prints in the station file, and start the panel again.',
      'To end the panel now, stop its service, or press Ctrl+C where it was started.',
    ];
    const rows = advice.flatMap((text) => [[{ text }], []]);
    return {
      title: 'Service',
      note: 'The panel keeps running.',
      rows,
      actions: [{ label: 'Close', act: this.cancel }],
    };
  }
}

export class Service {
  readonly gestures = new Gestures(() => this.ask());
  private run?: ServicedRun;
  private guard?: PinGuard;
  private shown?: { readonly page: Page; readonly timer: NodeJS.Timeout };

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
    this.overlay.hide(this.gestures);
    this.run = run;
    if (!run) return;
    const { settings } = run;
    const pin = settings?.station.service.pin;
    if (!settings || pin === undefined) this.guard = undefined;
    else if (pin !== this.guard?.hashed) this.guard = new PinGuard(pin, stateLayout(settings.folders.state).wrongPins);
    this.gestures.corner = settings?.station.service.corner ?? 'top-left';
    this.overlay.show(this.gestures);
  }

  private ask(): void {
    const { run, guard, overlay } = this;
    if (!run || this.shown) return;
    if (run.options.display !== 'kiosk') this.open(run);
    else if (!guard) this.show(new NoPin(overlay, () => this.close()), IDLE_MS.locked);
    else {
      const pad: PinPad = new PinPad(overlay, guard, {
        cancelled: () => this.close(),
        answered: (isRight) => {
          if (!isRight) this.audit('wrong-pin');
          else if (this.shown?.page === pad) this.open(run);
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
    this.show(new ServiceScreen(this.overlay, parse(options.program).base, station, actions), IDLE_MS.open);
    this.audit('opened');
  }

  private show(page: Page, idleMs: number): void {
    this.overlay.show(page);
    this.close();
    const tick = (): void => (performance.now() - page.usedAt > idleMs ? this.close() : this.overlay.redraw());
    this.shown = { page, timer: setInterval(tick, REFRESH_MS) };
  }

  private close(): void {
    if (!this.shown) return;
    const { page, timer } = this.shown;
    this.shown = undefined;
    clearInterval(timer);
    this.overlay.hide(page);
    if (page instanceof ServiceScreen) this.audit('closed');
  }

  private audit(action: ServiceAction): void {
    this.run?.station?.logbook.audit.record({ event: 'service', action });
  }
}
