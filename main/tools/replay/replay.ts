import { Fault } from '../../language/values';
import { EXIT, Failure } from '../../project/failure';
import { ReadingSteps } from '../../records/reading-steps';
import { type NamedValue, RetainedValues } from '../../records/retained/retained-values';
import { DEFAULT_SETTINGS, type Host, type LoadedProgram, type PanelSettings } from '../../runtime/host';
import { Panel } from '../../runtime/panel';
import { processorStopwatch } from './processor-time';
import { VirtualLinks } from './virtual-links';

/** Milliseconds of processor time for which a program may run without waiting. */
const PATIENCE = 10_000;

export type ReplayHost = Omit<Host, 'clock' | 'links'>;

/** A panel in virtual time, with no hardware. Time moves only in `wait`. */
export class Replay {
  links = new VirtualLinks();
  readonly readingSteps = new ReadingSteps();
  hasExited = false;
  private made?: Panel;
  private recalled?: RetainedValues;
  private readonly halts: number[] = [];
  private isLaunched = false;
  private now = 0;
  /** A fixed date for the start, so that every replay gives the same result. */
  private epoch = Date.UTC(2000, 0, 1);
  private until = Infinity;
  private readonly stopwatch = processorStopwatch();

  constructor(
    private readonly loaded: LoadedProgram,
    private host: ReplayHost,
    private settings: PanelSettings = DEFAULT_SETTINGS,
  ) {
    this.links.declare(loaded.program.applications);
  }

  /** The panel is made when first needed, so that the first steps can still set it up. */
  get panel(): Panel {
    if (this.made) return this.made;
    const clock = {
      now: () => this.now,
      calendar: () => new Date(this.epoch + this.now),
      utcOffset: () => 0,
      stopwatch: this.stopwatch,
    };
    try {
      return (this.made = new Panel(this.loaded, { ...this.host, clock, links: this.links }, this.settings));
    } catch (thrown) {
      throw thrown instanceof Fault ? new Failure(thrown.message, EXIT.refused) : thrown;
    }
  }

  get isRecorded(): boolean {
    return this.host.isRecorded === true;
  }

  useLinks(links: VirtualLinks): void {
    if (this.made) throw new Fault('this must be the first step');
    this.links = links;
    this.host = { ...this.host, isRecorded: true };
  }

  /** A recording's `abandoned` step is played twice: beforehand, so that the response stops, and then in its place. */
  abandonAt(checkpoint: number): void {
    if (!this.isLaunched) this.halts.push(checkpoint);
    else if (!this.panel.abandon(checkpoint))
      throw new Fault('no response is stuck here; has the program changed since it was recorded?');
  }

  /** The command line's values come later, and so win. */
  define(variable: string, value: string): void {
    if (this.made) throw new Fault('this must come before the steps that run the program');
    this.settings = { ...this.settings, overrides: [[variable, value], ...this.settings.overrides] };
  }

  /** A recording brings the values that its run began with, and they take the place of the station's. */
  retain(value: NamedValue): void {
    if (this.made) throw new Fault('this must come before the steps that run the program');
    this.recalled ??= new RetainedValues((message) => this.host.report({ severity: 'warning', message }));
    this.recalled.add(value);
    this.host = { ...this.host, retained: this.recalled };
  }

  setCalendar(date: Date): void {
    this.epoch = date.getTime() - this.now;
  }

  launch(): void {
    this.isLaunched = true;
    for (const checkpoint of this.halts.splice(0)) this.panel.haltAt(checkpoint);
    this.settle();
  }

  /** Runs until the program waits. */
  settle(): void {
    if (!this.isLaunched) return;
    const started = this.stopwatch();
    let progress = this.panel.run();
    for (; progress.state === 'busy'; progress = this.panel.run()) {
      if (this.stopwatch() - started < PATIENCE) continue;
      this.panel.close();
      throw new Failure(
        `the replay was given up: the program ran for ${PATIENCE / 1000} seconds without waiting (in processor time)`,
      );
    }
    this.hasExited = progress.state === 'exited';
    this.until = progress.state === 'waiting' ? progress.until : Infinity;
  }

  wait(milliseconds: number): void {
    const end = this.now + milliseconds;
    while (this.until <= end) {
      this.now = this.until;
      this.settle();
    }
    this.now = end;
  }
}
