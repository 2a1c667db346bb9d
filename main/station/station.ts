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
import type { ThreadedHistory } from '../records/history/threaded-history';
import { lockStateFolder } from '../records/lock';
import { Logbook } from '../records/logs/logbook';
import { RetainedFile } from '../records/retained/retained-file';
import type { Host, Notice } from '../runtime/host';
import type { OperatorAction } from '../runtime/input/double-taps';
import type { Observer } from '../runtime/observer';
import { Panel } from '../runtime/panel';
import { Secrets } from '../runtime/secrets/secrets';
import type { Patch } from '../scene/contract';
import type { Size } from '../scene/objects/region';
import { causeOf } from '../system/causes';
import { Disposables } from '../system/disposables';
import { ignore } from '../system/waiting';
import { Banner } from './banner';
import { Driver } from './driver';
import { Fleet } from './fleet/fleet';
import { openHistory } from './history';
import { InputDevices } from './links/input-devices';
import { type LinkState, LinkStates } from './links/link-states';
import { loadSimulator, simulatorAdapter } from './links/simulator';
import { Switchboard } from './links/switchboard';
import { UnsentNotices } from './links/unsent';
import type { Surroundings } from './links/wiring';
import type { StationParts } from './parts';
import { type Preparation, prepare } from './preparation';
import { Recorder } from './recorder';
import { Stimuli } from './stimuli';
import { RealTime, type Timeline } from './timeline';
import { StationUsers } from './users';
import { checkOverrides, linksKept } from './watch/reload';

/** None is called before `openStation` has returned. */
export interface StationEvents {
  /** `takePatch` may have something new. */
  changed?(): void;
  /** The program has ended, and the station is closed. */
  exited(code: number): void;
  /** Takes what comes from the station's `devices`, and decides whether it goes to `input`. By default all does. */
  operated?(action: OperatorAction): void;
  /** Whether a keypad may be typing a PIN, which must stay out of the traffic log. */
  takesPin?(): boolean;
  readonly observer?: Observer;
}

/** A stimulus that reaches a running response cannot be replayed exactly, so a recording waits longer for its end. */
const RECORDING_PATIENCE_MS = 2000;
/** What an operator's action counts for in the driver's inbox, in characters. */
const ACTION_SIZE = 64;

const endsPress = (action: OperatorAction): boolean =>
  action.kind === 'blur' || action.kind === 'release' || (action.kind === 'key' && action.phase === 'up');

export class Station {
  readonly logbook: Logbook;
  readonly devices: InputDevices;
  readonly users: StationUsers;
  private readonly history: ThreadedHistory;
  private readonly fleet?: Fleet;
  private readonly retained: RetainedFile;
  private readonly recorder?: Recorder;
  private readonly driver: Driver;
  private readonly linkStates: LinkStates;
  private readonly switchboard: Switchboard;
  private readonly stimuli: Stimuli;
  private readonly banner = new Banner();
  private readonly clock: Timeline;
  /** They outlast a reload, after which a device may still echo one. */
  private readonly secrets = new Secrets(new RealTime());
  private panel: Panel;
  /** The last program that has come to its first wait. */
  private waited?: Program;
  private closing?: Promise<void>;
  private exitCode?: number;

  constructor(
    private readonly options: RunOptions,
    public prepared: Preparation,
    private readonly events: StationEvents,
    /** Takes what must be released when the station closes, or fails to open. */
    private readonly held: Disposables,
  ) {
    const { settings } = prepared;
    const { state } = settings.folders;
    const { banner } = this;
    held.add(lockStateFolder(state));
    const logbook = (this.logbook = new Logbook(options, settings, banner.set, this.secrets.maskTraffic));
    for (const warning of prepared.warnings) logbook.note('warning', warning);
    held.add(() => logbook.close());
    this.retained = new RetainedFile(state, {
      warn: (message) => logbook.report({ severity: 'warning', message }),
      trouble: logbook.troubleWith('Retained values', stateLayout(state).retained),
    });
    const complain = (message: string): void => logbook.report({ severity: 'error', message });
    const recorder =
      options.record === undefined ? undefined : new Recorder(options.record, options, this.secrets.echoes, complain);
    held.add(() => recorder?.close());
    recorder?.retained(this.retained.values.all());
    if (settings.panel.onScreenKeys) recorder?.step('on-screen-keys on');
    const driven = {
      run: () => this.panel.run(),
      ran: () => this.changed(),
      waiting: () => this.openUnstarted(),
      exited: (code: number) => this.exit(code),
      crashed: (cause: string, internalFault: unknown) => {
        const message = `ESL Panel has failed, which is not the program's fault: ${cause}`;
        logbook.report({ severity: 'error', message, internalFault });
        this.exit(EXIT.failed);
      },
    };
    this.recorder = recorder;
    const clock = (this.clock = recorder ?? new RealTime());
    this.driver = new Driver(driven, clock, recorder && RECORDING_PATIENCE_MS);
    this.linkStates = new LinkStates(logbook, banner);
    this.stimuli = new Stimuli(() => this.panel, logbook, this.secrets, recorder);
    const parts: StationParts = {
      settings,
      logbook,
      recorder,
      driver: this.driver,
      links: this.linkStates,
      unsent: new UnsentNotices(banner),
      stimuli: this.stimuli,
      maskTraffic: this.secrets.maskTraffic,
      hasQueries: (name) => this.panel.hasQueries(name),
      surroundings: (name, isKeypad) => this.surroundings(name, isKeypad),
    };
    this.switchboard = new Switchboard(parts);
    this.devices = new InputDevices(parts, (action) =>
      events.operated ? events.operated(action) : this.input(action),
    );
    this.history = openHistory(parts, banner, () => this.panel.pulse());
    this.users = new StationUsers(parts, () => this.panel);
    const { fleet } = settings.station;
    this.fleet = fleet && new Fleet(fleet, parts, this.history, () => this.panel);
    // The program may yet be refused, before there is a shutdown.
    held.add(
      () => this.history.close(),
      () => this.fleet?.close(),
    );
    this.panel = new Panel(prepared.loaded, this.host(clock), settings.panel);
    logbook.audit.user = () => this.panel.session.actor;

    logbook.audit.record({ event: 'started', program: resolve(options.program), release: version });
    this.addShutdown();
    this.launch();
    this.devices.openKeypads();
    if (options.display === 'headless') this.devices.openKeyboard(process.stdin);
  }

  /** The running program, which may be one that the first has changed to. */
  get program(): Program {
    return this.panel.program;
  }

  /** The program's applications, and the keypads. */
  links(): LinkState[] {
    return [...this.linkStates.byName.values()];
  }

  input(action: OperatorAction): void {
    // While the station closes, the program hears only of what is let go.
    if (this.closing && !endsPress(action)) return;
    const madeAt = performance.now();
    this.driver.post(() => {
      const refusal = this.stimuli.operate(action, madeAt);
      if (refusal !== undefined) this.logbook.report({ severity: 'warning', message: `keypad: ${refusal}` });
    }, ACTION_SIZE);
  }

  /** Tells the size of the display. A recording has it only if it can matter. */
  fit(display: Size): void {
    const { screen, changesProgram } = this.panel.program;
    const matters = screen.followsDisplay === true || changesProgram;
    this.driver.post(() => (matters ? this.stimuli : this.panel).fit(display));
  }

  takePatch(): Patch | undefined {
    return this.panel.takePatch();
  }

  resend(): void {
    this.panel.resend();
  }

  /** Starts another version of the program, with the same settings and with the links left open. Throws `Failure`. */
  reload(prepared: Preparation): void {
    const keeps = linksKept(this.prepared, prepared);
    const swap = (): void => {
      if (!this.panel.retire()) return;
      const retired = this.panel;
      this.panel = new Panel(prepared.loaded, this.host(this.clock), prepared.settings.panel);
      this.panel.succeed(retired);
      this.switchboard.handOver(keeps);
      this.launch();
    };
    checkOverrides(prepared);
    this.prepared = prepared;
    // A key that is still down must not be taken for a press in the new program.
    this.devices.input({ kind: 'blur' });
    this.driver.post(swap);
  }

  /** Takes a few seconds at most, whatever the devices do. It may be called more than once. */
  close(): Promise<void> {
    const failed = (thrown: unknown): void =>
      this.logbook.report({ severity: 'error', message: `while closing: ${causeOf(thrown)}`, internalFault: thrown });
    return (this.closing ??= Promise.resolve().then(() => this.held.dispose(failed)));
  }

  /** The steps stand in the order in which they run. */
  private addShutdown(): void {
    let devicesClosed: Promise<void> | undefined;
    const steps = [
      () => void (devicesClosed = this.devices.close()),
      () => this.driver.finish(),
      () => this.panel.close(),
      () => this.retained.close(),
      () => this.users.close(),
      () => Promise.all([devicesClosed, this.switchboard.closeAll(), this.fleet?.close()]),
      () => this.links().forEach((link) => link.reportUnsaid()),
      () => this.logbook.audit.record({ event: 'stopped', status: this.exitCode }),
    ];
    this.held.add(...steps.reverse());
  }

  private host(clock: Timeline): Host {
    const { source, folders } = this.prepared.settings;
    return {
      clock,
      links: this.switchboard,
      files: folderFiles(folders, (message) => this.logbook.report({ severity: 'error', message })),
      programs: programStore(source, folders),
      secrets: this.secrets,
      log: (_text, masked) => {
        this.recorder?.writeTime();
        this.logbook.log(masked);
      },
      report: this.logbook.report,
      abandoned: (checkpoint) => this.recorder?.step(`abandoned ${checkpoint}`),
      retained: this.retained.values,
      history: this.history,
      users: this.users,
      acted: (act) => {
        this.logbook.audit.record(act);
        this.fleet?.commands.follow(act);
      },
      observer: this.events.observer,
      selected: (path, answered) => {
        const object = this.panel.takesSecret ? '*' : path;
        this.logbook.audit.record({ event: 'selected', object, answered });
      },
    };
  }

  private surroundings(name: string, isKeypad = false): Surroundings {
    const { logbook } = this;
    const { settings, simulators } = this.prepared;
    // A local program or a simulator may repeat what it was sent in its own log.
    const masked = (text: string): string => this.secrets.maskTraffic(name, text);
    const log = (text: string): void => logbook.log(masked(text));
    const report = (notice: Notice): void => logbook.report({ ...notice, message: masked(notice.message) });
    return {
      log,
      warn: (message) => this.linkStates.of(name).warn(masked(message)),
      dropped: (drop) => this.linkStates.of(name).dropped(drop),
      opening: (place) => (this.linkStates.of(name).place = place),
      passed: (passage) => {
        const isSecret = isKeypad && (this.panel.takesSecret || this.events.takesPin?.());
        logbook.passed({ ...passage, link: name, ...(isSecret && { bytes: Buffer.from('*') }) });
      },
      wedge: (wedge) => this.devices.wedge(wedge),
      simulator(path, encoding) {
        const load = () => simulators.get(path) ?? loadSimulator(path, settings);
        return simulatorAdapter({ path, load, encoding, settings, logbook: { log, report } });
      },
    };
  }

  /** Bound applications that the program has no `start` for are there from its first statement. */
  private launch(): void {
    const { applications, startable } = this.panel.program;
    this.users.attend();
    this.banner.attach((messages) => {
      this.panel.showStatus(messages);
      queueMicrotask(() => this.changed());
    });
    const opening = this.switchboard.openBound(applications.filter((name) => !startable.has(name)));
    this.driver.pauseFor(Promise.resolve(opening).then(() => this.recorder?.step('launch')));
  }

  private openUnstarted(): void {
    if (this.waited === this.panel.program || this.switchboard.isStarting || this.closing) return;
    if (this.waited) this.switchboard.refresh();
    this.waited = this.panel.program;
    const opening = this.switchboard.openBound(this.waited.applications);
    if (opening) this.driver.pauseFor(opening);
  }

  private changed(): void {
    if (!this.closing) this.events.changed?.();
  }

  private exit(code: number): void {
    this.exitCode ??= code;
    if (!this.closing) void this.close().then(() => this.events.exited(code));
  }
}

/** Throws `Failure`. A caller that has already prepared the run may pass that on. */
export function openStation(options: RunOptions, events: StationEvents, prepared = prepare(options)): Station {
  const held = new Disposables();
  try {
    return new Station(options, prepared, events, held);
  } catch (thrown) {
    void held.dispose(ignore);
    throw thrown instanceof Fault ? new Failure(thrown.message, EXIT.refused) : thrown;
  }
}
