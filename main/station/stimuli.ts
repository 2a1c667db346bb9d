/** The one way into a panel, so that a recording misses nothing. Call it only from the driver. */
import { quote } from '../language/escapes';
import { KEYBOARD } from '../language/program';
import { Fault } from '../language/values';
import type { Logbook } from '../records/logs/logbook';
import type { Panel } from '../runtime/panel';
import type { Input } from '../scene/contract';
import { SceneError } from '../scene/error';
import type { Recorder } from './recorder';

export class Stimuli {
  constructor(
    private readonly panel: () => Panel,
    private readonly logbook: Logbook,
    private readonly recorder?: Recorder,
  ) {}

  receive(source: string, text: string): void {
    const isSecret = source === KEYBOARD && this.takesSecret();
    this.recorder?.step(`receive ${source} ${quote(isSecret ? text.replace(/./g, '*') : this.panel().redact(text))}`);
    this.panel().receive(source, text);
  }

  linkChanged(application: string, connected: boolean): void {
    this.recorder?.step(`${connected ? 'reconnect' : 'hangup'} ${application}`);
    this.panel().linkChanged(application, connected);
  }

  input(input: Input): void {
    const isSecret = this.takesSecret();
    this.recorder?.input(input, isSecret, this.panel().secretStrike(input));
    this.panel().input(input);
  }

  /** Gives the reason if there is no such object. */
  hold(path: string): string | undefined {
    const isSecret = this.takesSecret();
    try {
      this.panel().hold(path, 'touchscreen');
    } catch (thrown) {
      if (thrown instanceof Fault || thrown instanceof SceneError) return thrown.message;
      throw thrown;
    }
    if (!isSecret) this.recorder?.step(`hold ${quote(path)}`);
    return undefined;
  }

  release(): void {
    this.recorder?.step('release');
    this.panel().release();
  }

  private takesSecret(): boolean {
    const { takesSecret } = this.panel();
    if (takesSecret) this.logbook.expectSecrets();
    return takesSecret;
  }
}
