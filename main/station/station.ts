/** One running panel, with its links, its clock and its log. */
import { resolve } from 'node:path';
import { version } from '../../package.json';
import type { Program } from '../language/program';
import { Fault } from '../language/values';
import { EXIT, Failure } from '../project/failure';
import { folderFiles } from '../project/files/folders';
import { programStore } from '../project/files/programs';
import type { RunOptions } from '../project/options';
import { stateLayout } from '../project/state-layout';
import { lockStateFolder } from '../records/lock';
import { Logbook } from '../records/logs/logbook';
import { RetainedFile } from '../records/retained/retained-file';
import type { Host } from '../runtime/host';
import type { Observer } from '../runtime/observer';
import { Panel } from '../runtime/panel';
import type { Input, Patch } from '../scene/contract';
import { Banner } from './banner';
import type { Cover } from './cover';
import { Driver } from './driver';
import { InputDevices } from './links/input-devices';
import { loadSimulator, simulatorAdapter } from './links/simulator';
import { type LinkReport, LinkStatus } from './links/status';
import { type StationParts, Switchboard } from './links/switchboard';
import type { Surroundings } from './links/wiring';
import { type Preparation, prepare } from './preparation';
import { Recorder } from './recorder';
import { Stimuli } from './stimuli';
import { RealTime, type Timeline } from './timeline';
import { checkOverrides, linksKept } from './watch/reload';

export interface Station {
  readonly logbook: Logbook;
  readonly prepared: Preparation;
  /** The one that is running now. */
  readonly program: Program;
  /** The program's applications, and the keypads. */
  links(): LinkReport[];
  input(input: Input): void;
  takePatch(): Patch | undefined;
  resend(): void;
  redact(text: string): string;
  /** Starts another version of the program, with the same settings and with the links left open. Throws `Failure`. */
  reload(prepared: Preparation): void;
  /** Takes a few seconds at most, whatever the devices do. It may be called more than once. */
  close(): Promise<void>;
}

/** Neither is called before `openStation` has returned. */
export interface StationEvents {
  /** `takePatch` may have something new. */
  changed(): void;
  /** The program has ended, and the station is closed. */
  exited(code: number): void;
  readonly cover?: Cover;
  readonly observer?: Observer;
}

/** A stimulus that reaches a running response cannot be replayed exactly, so a recording waits longer for its end. */
const RECORDING_PATIENCE_MS = 2000;
/** A reload waits for the end of a `start`. */
const START_POLL_MS = 50;

function release(held: (() => void)[]): void {
  for (const each of held.splice(0).reverse()) each();
}

class RunningStation implements Station {
  readonly logbook: Logbook;
  private readonly retained: RetainedFile;
  private readonly recorder?: Recorder;
  private readonly driver: Driver;
  private readonly status: LinkStatus;
  private readonly switchboard: Switchboard;
  private readonly inputDevices: InputDevices;
  private readonly banner = new Banner();
  private readonly clock: Timeline;
  private panel: Panel;
  /** The one before the last reload. A device may still echo a password that only it knows. */
  private retired?: Panel;
  /** The last program that has come to its first wait. */
  private settled?: Program;
  private closing?: Promise<void>;
  private exitCode?: number;

  constructor(
    private readonly options: RunOptions,
    public prepared: Preparation,
    private readonly events: StationEvents,
    /** Takes what must be released when the station closes, or fails to open. The last goes first. */
    private readonly held: (() => void)[],
  ) {
    const { settings } = prepared;
    const { state } = settings.folders;
    const { banner } = this;
    let redact = (text: string): string => text;
    held.push(lockStateFolder(state));
    const logbook = (this.logbook = new Logbook(options, settings, banner.set, (text) => redact(text)));
    for (const warning of prepared.warnings) logbook.note('warning', warning);
    held.push(() => logbook.close());
    this.retained = new RetainedFile(state, {
      warn: (message) => logbook.report({ severity: 'warning', message }),
      trouble: logbook.troubleWith('Retained values', stateLayout(state).retained),
    });
    const complain = (message: string): void => logbook.report({ severity: 'error', message });
    const recorder = options.record === undefined ? undefined : new Recorder(options.record, options, complain);
    held.push(() => recorder?.close());
    recorder?.retained(this.retained.values.all());
    if (settings.panel.onScreenKeys) recorder?.step('on-screen-keys on');
    const driven = {
      run: () => this.panel.run(),
      ran: () => this.changed(),
      waiting: () => this.openUnstarted(),
      exited: (code: number) => this.exit(code),
      crashed: (cause: string) => {
        complain(`ESL Panel has failed, which is not the program's fault: ${cause}`);
        this.exit(EXIT.failed);
      },
    };
    this.recorder = recorder;
    const clock = (this.clock = recorder ?? new RealTime());
    this.driver = new Driver(driven, clock, recorder && RECORDING_PATIENCE_MS);
    this.status = new LinkStatus(logbook, banner);
    const parts: StationParts = {
      settings,
      logbook,
      recorder,
      cover: events.cover,
      driver: this.driver,
      status: this.status,
      stimuli: new Stimuli(() => this.panel, logbook, recorder),
      surroundings: (name, isKeypad) => this.surroundings(name, isKeypad),
    };
    this.switchboard = new Switchboard(parts);
    this.inputDevices = new InputDevices(parts);
    this.panel = new Panel(prepared.loaded, this.host(clock), settings.panel);
    redact = (text) => this.redact(text);
    logbook.audit.record({ event: 'started', program: resolve(options.program), release: version });
    this.launch();
    this.inputDevices.openKeypads();
    if (options.display === 'headless') this.inputDevices.openKeyboard(process.stdin);
  }

  get program(): Program {
    return this.panel.program;
  }

  links(): LinkReport[] {
    return [...this.status.reports.values()];
  }

  input(input: Input): void {
    if (!this.closing) this.inputDevices.input(input);
  }

  takePatch(): Patch | undefined {
    return this.panel.takePatch();
  }

  resend(): void {
    this.panel.resend();
  }

  redact(text: string): string {
    return this.panel.redact(this.retired?.redact(text) ?? text);
  }

  reload(prepared: Preparation): void {
    const keeps = linksKept(this.prepared, prepared);
    const swap = (): void => {
      if (this.switchboard.isStarting) {
        setTimeout(() => this.driver.post(swap), START_POLL_MS).unref();
        return;
      }
      (this.retired = this.panel).retire();
      this.panel = new Panel(prepared.loaded, this.host(this.clock), prepared.settings.panel);
      this.switchboard.handOver(keeps);
      this.launch();
    };
    checkOverrides(prepared);
    this.prepared = prepared;
    // The old program hears the release of what is held, and so stops a motor that is being jogged.
    this.input({ kind: 'blur' });
    this.driver.post(swap);
  }

  close(): Promise<void> {
    return (this.closing ??= Promise.resolve().then(() => this.shutDown()));
  }

  private host(clock: Timeline): Host {
    const { source, folders } = this.prepared.settings;
    return {
      clock,
      links: this.switchboard,
      files: folderFiles(folders),
      programs: programStore(source, folders),
      log: (text) => {
        this.recorder?.writeTime();
        this.logbook.log(text);
      },
      report: this.logbook.report,
      retained: this.retained.values,
      observer: this.events.observer,
      selected: (path, answered) => {
        const object = this.panel.takesSecret ? '*' : this.panel.redact(path);
        this.logbook.audit.record({ event: 'selected', object, answered });
      },
    };
  }

  private surroundings(name: string, isKeypad = false): Surroundings {
    const { logbook } = this;
    const { settings, simulators } = this.prepared;
    return {
      log: logbook.log,
      warn: (message) => this.status.warn(name, message),
      opening: (place) => this.status.opening(name, place),
      passed: (passage) => {
        const isSecret = isKeypad && (this.panel.takesSecret || this.events.cover?.isModal);
        logbook.passed({ ...passage, link: name, ...(isSecret && { bytes: Buffer.from('*') }) });
      },
      wedge: (wedge) => this.inputDevices.wedge(wedge),
      simulator(path, encoding) {
        const load = () => simulators.get(path) ?? loadSimulator(path, settings);
        return simulatorAdapter({ path, load, encoding, settings, logbook });
      },
    };
  }

  /** Bound applications that the program has no `start` for are there from its first statement. */
  private launch(): void {
    const { applications, startable } = this.panel.program;
    this.banner.attach((messages) => {
      this.panel.showStatus(messages);
      queueMicrotask(() => this.changed());
    });
    const opening = this.switchboard.openBound(applications.filter((name) => !startable.has(name)));
    this.driver.pauseFor(Promise.resolve(opening).then(() => this.recorder?.step('launch')));
  }

  private openUnstarted(): void {
    if (this.settled === this.panel.program || this.switchboard.isStarting || this.closing) return;
    this.settled = this.panel.program;
    const opening = this.switchboard.openBound(this.settled.applications);
    if (opening) this.driver.pauseFor(opening);
  }

  private changed(): void {
    if (!this.closing) this.events.changed();
  }

  private exit(code: number): void {
    this.exitCode ??= code;
    if (!this.closing) void this.close().then(() => this.events.exited(code));
  }

  private async shutDown(): Promise<void> {
    const inputClosed = this.inputDevices.close();
    await this.driver.finish();
    this.panel.close();
    await Promise.all([inputClosed, this.switchboard.closeAll(), this.retained.close()]);
    this.status.close();
    this.logbook.audit.record({ event: 'stopped', status: this.exitCode });
    release(this.held);
  }
}

/** Throws `Failure`. A caller that has already prepared the run may pass that on. */
export function openStation(options: RunOptions, events: StationEvents, prepared = prepare(options)): Station {
  const held: (() => void)[] = [];
  try {
    return new RunningStation(options, prepared, events, held);
  } catch (thrown) {
    release(held);
    throw thrown instanceof Fault ? new Failure(thrown.message, EXIT.refused) : thrown;
  }
}
