import { KEYBOARD, type Program } from '../language/program';
import type { Input, Patch, PointingDevice } from '../scene/contract';
import { type Point, toScreen } from '../scene/geometry';
import type { Size } from '../scene/objects/region';
import { shownTextsIn } from '../scene/pages/pages';
import type { Reading } from '../tags/readings';
import type { Tag } from '../tags/tag';
import { DEFAULT_SETTINGS, type Host, type LoadedProgram, type PanelSettings, type Progress } from './host';
import type { OperatorAction, Target } from './input/double-taps';
import { NamedActions } from './input/named-actions';
import { targetOf } from './input/targets';
import { Machine } from './machine';
import { type RemoteOutcome, setRemotely } from './users/remote';
import type { Session } from './users/session';

/**
 * One running program, as its host sees it. It has no timers of its own: the host hands it input, calls `run`, and
 * calls again when `run` asks.
 */
export class Panel {
  /** Works the panel by the names of things, as steps do. */
  readonly byName: NamedActions;
  private readonly machine: Machine;

  /** Throws a `Fault` if an override does not fit the program. */
  constructor(loaded: LoadedProgram, host: Host, settings: PanelSettings = DEFAULT_SETTINGS) {
    this.machine = new Machine(host, settings);
    this.byName = new NamedActions(this.machine);
    this.machine.prepare(loaded, settings.overrides)();
  }

  /** Takes over the tags of the panel that a reload has retired. Comes before the first `run`. */
  succeed(retired: Panel): void {
    this.machine.tags.succeed(retired.machine.tags);
    this.machine.history.succeed(retired.machine.history);
    this.machine.alarms.succeed(retired.machine.alarms);
    this.machine.session.succeed(retired.machine.session);
    this.machine.speech.succeed(retired.machine.speech);
    if (retired.machine.display) this.fit(retired.machine.display);
  }

  get session(): Pick<Session, 'user' | 'actor' | 'role' | 'logIn' | 'logOut'> {
    return this.machine.session;
  }

  /** Tells the size of the display, which pages fill unless the program gives one. */
  fit(display: Size): void {
    const { machine } = this;
    machine.display = display;
    if (machine.program.screen.followsDisplay) machine.pages.resize(display);
  }

  /** Gives whether the login has taken an action. Such an action must not be recorded. */
  loginTakes(action: OperatorAction): boolean {
    return this.machine.login.takes(action);
  }

  setRemotely(tag: string, text: string, actor: string): RemoteOutcome {
    return setRemotely(this.machine, tag, text, actor);
  }

  /** Lets the history note that the panel still runs. */
  pulse(): void {
    this.machine.history.pulse();
  }

  /** One of the running program's tags, to read or to subscribe to. */
  tag(name: string): Tag | undefined {
    return this.machine.variables.tags.get(name);
  }

  hasQueries(application: string): boolean {
    return this.machine.tags.hasQueries(application);
  }

  get program(): Program {
    return this.machine.program;
  }

  /** Whether what the operator types now is a password, which must not be recorded. */
  get takesSecret(): boolean {
    const { scene, login } = this.machine;
    return scene.focus.control?.options?.password === true || login.prompt?.isSecret === true;
  }

  /**
   * What an input for a password's on-screen keys may be recorded as: the name of a key, or "" for nothing. It is
   * `undefined` for any other input.
   */
  secretStrike(input: Input): string | undefined {
    const { scene, keyboard, pointer } = this.machine;
    const strike = this.takesSecret ? scene.focus.openKeys?.disguise(input) : undefined;
    const isIgnored =
      input.kind === 'key' ? keyboard.ignores(input) : input.kind === 'pointer' && !pointer.works(input);
    return strike !== undefined && isIgnored ? '' : strike;
  }

  targetOf(action: OperatorAction): Target {
    return targetOf(this.machine.scene, action);
  }

  /** Sounds the tone for a press that has been dropped. */
  refuse(): void {
    this.machine.events.refuse();
  }

  /** Does what is due, for at most a few milliseconds. */
  run(): Progress {
    const { machine } = this;
    const { executor, blocks, dispatcher, host, ending, watchdog, tags, alarms } = machine;
    // A response that was cut short gets its screen drawn before the next one starts.
    const owesFrame = executor.yielded;
    executor.beginSlice();
    if (executor.paused) tags.catchUp();
    if (executor.paused && host.clock.now() >= executor.paused.until) executor.paused = undefined;
    for (let offered = 0; ; offered++) {
      if (executor.task) executor.run();
      if (ending.sequel) {
        ending.finish(ending.sequel);
        // Programs may change to one another for ever.
        executor.yielded = executor.isSliceOver();
      }
      if (ending.exitCode !== undefined) return { state: 'exited', code: ending.exitCode };
      if (executor.yielded) return this.busy();
      if (executor.paused) {
        const until = Math.min(executor.paused.until, tags.catchUp(), this.attend(), tags.nextDue);
        if (alarms.responses.takeNext()) continue;
        return this.waitUntil(until);
      }
      if (blocks.advance()) continue;
      watchdog.idle();
      machine.conditions.judge();
      machine.retention.commit();
      const repeatAt = this.attend();
      if (owesFrame || (offered % 8 === 7 && executor.isSliceOver())) return { state: 'busy', isStuck: false };
      const until = alarms.responses.takeNext() ? undefined : dispatcher.offerNext();
      if (until !== undefined) return this.waitUntil(Math.min(until, repeatAt));
    }
  }

  receive(source: string, text: string): void {
    if (source === KEYBOARD) this.machine.session.noteActivity();
    this.machine.dispatcher.receive(source, text);
  }

  /** What a device with named points has reported in one reply or one frame. */
  readings(application: string, readings: readonly Reading[]): void {
    this.machine.dispatcher.readings(application, readings);
  }

  linkChanged(application: string, connected: boolean): void {
    this.machine.frame.linkChanged(application, connected);
    this.machine.dispatcher.linkChanged(application, connected);
  }

  input(input: Input): void {
    const { pointer, keyboard, session } = this.machine;
    if (this.loginTakes(input)) return;
    if (input.kind !== 'blur') session.noteActivity();
    if (input.kind === 'pointer') pointer.input(input);
    else if (input.kind === 'wheel') pointer.wheel(input);
    else if (input.kind === 'key') keyboard.input(input);
    else {
      keyboard.forget();
      pointer.release();
    }
  }

  /** Presses an object by its name. Throws if no object, or more than one, has that name. */
  hold(path: string, device?: PointingDevice): void {
    if (!this.loginTakes({ kind: 'hold', path })) this.machine.pointer.pressCentre(this.byName.reveal(path), device);
  }

  release(): void {
    if (this.machine.pointer.isHeld) this.machine.session.noteActivity();
    this.machine.pointer.releaseKey();
    this.machine.pointer.release();
  }

  /** The texts on the screen, as they were before they were wrapped. */
  get shownTexts(): string[] {
    return shownTextsIn(this.machine.scene.desktop);
  }

  /** Where a point of the program's own grid, whose Y grows upward, lies for `input`. */
  screenPoint(point: Point): Point {
    return toScreen(this.machine.scene.desktop.placement.mapping, point);
  }

  /** Shows a banner over the screen, or with no messages takes it away. */
  showStatus(messages: readonly string[]): void {
    this.machine.showStatus(messages);
  }

  /** The changes to the screen. Those of a response show only once it ends or waits, or is stuck on a blank screen. */
  takePatch(): Patch | undefined {
    const { executor, scene, watchdog } = this.machine;
    return scene.takePatch(!executor.task || executor.paused !== undefined || (watchdog.isStuck && !scene.isSent));
  }

  /** The whole screen as it stands, without the passing look of a key that was just tapped. */
  takeStill(): Patch {
    const { scene, signals } = this.machine;
    signals.expire(Number.MAX_VALUE);
    scene.tone = undefined;
    scene.resend();
    return scene.takePatch(true)!;
  }

  /** Makes the next patch hold the whole screen. */
  resend(): void {
    this.machine.scene.resend();
  }

  /** In the replay of a recording: holds the running response at this checkpoint, until `abandon`. */
  haltAt(checkpoint: number): void {
    this.machine.executor.halts.add(checkpoint);
  }

  /** Gives false if no response is being held at this checkpoint. */
  abandon(checkpoint: number): boolean {
    const { executor, watchdog } = this.machine;
    const isHeld = executor.paused !== undefined && executor.checkpoints === checkpoint;
    if (isHeld) watchdog.abandon();
    return isHeld;
  }

  /** Ends the program, but leaves its links to a successor. Gives false if it has exited instead. */
  retire(): boolean {
    const { ending } = this.machine;
    ending.finish({ kind: 'reload' });
    return ending.exitCode === undefined;
  }

  close(): void {
    const { executor, ending, host } = this.machine;
    const { task, paused } = executor;
    if (task && !task.isRelease && (!paused || paused.until <= host.clock.now()))
      executor.reportWhere('warning', 'stopped while a response was running');
    ending.finish({ kind: 'exit', code: 0 });
  }

  /** Catches up with what the program has hidden, disabled or deleted. Gives when to do so again. */
  private attend(): number {
    const { scene, pointer, pages, session, login, conditions } = this.machine;
    const { user } = session;
    const sessionEnd = session.attend();
    if (session.user !== user) conditions.judge();
    const due = Math.min(sessionEnd, login.attend(), pages.attend());
    scene.focus.tidy();
    scene.ring.tidy();
    return Math.min(due, pointer.attend());
  }

  private busy(): Progress {
    const { watchdog } = this.machine;
    watchdog.busy();
    return { state: 'busy', isStuck: watchdog.isStuck };
  }

  private waitUntil(until: number): Progress {
    const { signals, executor, host, watchdog } = this.machine;
    const signalsEnd = signals.expire();
    if (executor.paused && until <= host.clock.now()) return this.busy();
    if (executor.paused) watchdog.paused();
    return { state: 'waiting', until: Math.min(until, signalsEnd) };
  }
}
