/** The one way into a panel, so that a recording misses nothing. Call it only from the driver. */
import type { Refusal } from '../common/refusal';
import { quote } from '../language/escapes';
import { KEYBOARD } from '../language/program';
import { Fault } from '../language/values';
import type { Logbook } from '../records/logs/logbook';
import { ReadingSteps } from '../records/reading-steps';
import { DoubleTaps, type OperatorAction } from '../runtime/input/double-taps';
import type { Panel } from '../runtime/panel';
import type { Secrets } from '../runtime/secrets/secrets';
import type { RemoteOutcome } from '../runtime/users/remote';
import { SceneError } from '../scene/error';
import type { Size } from '../scene/objects/region';
import type { Reading } from '../tags/readings';
import type { Recorder } from './recorder';

export class Stimuli {
  private readonly doubleTaps = new DoubleTaps((action) => this.panel().targetOf(action));

  private readonly readingSteps = new ReadingSteps();

  constructor(
    private readonly panel: () => Panel,
    private readonly logbook: Logbook,
    private readonly secrets: Secrets,
    private readonly recorder?: Recorder,
  ) {}

  receive(source: string, text: string): void {
    const isSecret = source === KEYBOARD && this.takesSecret();
    this.recorder?.receive(source, isSecret ? text.replace(/./g, '*') : text);
    this.panel().receive(source, text);
  }

  readings(application: string, readings: readonly Reading[]): void {
    this.recorder?.step(
      this.readingSteps.write(application, readings, (text) => this.secrets.maskTraffic(application, text)),
    );
    this.panel().readings(application, readings);
  }

  linkChanged(application: string, connected: boolean): void {
    this.recorder?.step(`${connected ? 'reconnect' : 'hangup'} ${application}`);
    this.panel().linkChanged(application, connected);
  }

  fit({ width, height }: Size): void {
    this.recorder?.step(`display ${width} ${height}`);
    this.panel().fit({ width, height });
  }

  logIn(user: string, role: string): void {
    this.recorder?.step(`login ${quote(user)} ${role}`);
    this.panel().session.logIn(user, role);
  }

  logOut(cause: string): void {
    this.recorder?.step('logout');
    this.panel().session.logOut(cause);
  }

  command(tag: string, text: string, actor: string): RemoteOutcome {
    this.recorder?.step(`command ${tag} ${quote(text)}`);
    return this.panel().setRemotely(tag, text, actor);
  }

  /** Refuses to hold an object that does not exist. */
  operate(action: OperatorAction, madeAt: number): Refusal | undefined {
    if (this.doubleTaps.isStray(action, madeAt)) {
      if (action.kind !== 'key' || action.phase === 'down') this.panel().refuse();
      return undefined;
    }
    const isSecret = this.takesSecret();
    if (this.panel().loginTakes(action)) return undefined;
    if (action.kind === 'hold') return this.hold(action.path, isSecret);
    if (action.kind === 'release') {
      this.recorder?.step('release');
      this.panel().release();
    } else {
      this.recorder?.input(action, isSecret, this.panel().secretStrike(action));
      this.panel().input(action);
    }
    return undefined;
  }

  private hold(path: string, isSecret: boolean): Refusal | undefined {
    try {
      this.panel().hold(path, 'touchscreen');
    } catch (thrown) {
      if (thrown instanceof Fault || thrown instanceof SceneError) return thrown.message;
      throw thrown;
    }
    if (!isSecret) this.recorder?.step(`hold ${quote(path)}`);
    return undefined;
  }

  private takesSecret(): boolean {
    const { takesSecret } = this.panel();
    if (takesSecret) this.logbook.expectSecrets();
    return takesSecret;
  }
}
