import type { Input, Patch } from '../scene/contract';

/** How long the page may take to answer before it counts as hung. It may take twice that to start. */
const PATIENCE_MS = { first: 5000, most: 80_000 };
/** If it was this process that stalled, the answer is already waiting. */
const LAST_CALL_MS = 250;
/** A page that hangs on a still screen would otherwise look well, and report no touch. */
const PULSE_MS = 2000;
/** The pauses before loading the page again. They grow while one failure follows another. */
const RETRY_MS = [0, 250, 1000, 3000];
const HEALTHY_AFTER_MS = 10_000;
/** Hangs that are this far apart do not add up to a slow recovery. */
const FORGIVEN_AFTER_MS = 3_600_000;

export interface PatchSource {
  input(input: Input): void;
  takePatch(): Patch | undefined;
  resend(): void;
}

/** The page that draws. */
export interface Surface {
  load(): void;
  draw(patch: Patch): void;
  /** Asks an idle page whether it is alive. */
  pulse(): void;
  kill(): void;
  warn(message: string): void;
}

/** Keeps the page showing what the source has, with one patch in flight at most, and replaces a page that fails. */
export class Pacer {
  private state: 'loading' | 'idle' | 'drawing' | 'broken' | 'stopped' = 'loading';
  private timer?: NodeJS.Timeout;
  private scheduled = false;
  private patience = PATIENCE_MS.first;
  private failures = 0;
  private failedAt = -Infinity;

  constructor(
    private readonly source: PatchSource,
    private readonly surface: Surface,
  ) {}

  alive(): void {
    if (this.state === 'idle') this.enter('idle');
  }

  input(input: Input): void {
    if (this.state !== 'stopped') this.source.input(input);
  }

  /** The source may have a patch. It is asked once whatever is running now has finished. */
  changed(): void {
    if (this.scheduled || this.state !== 'idle') return;
    this.scheduled = true;
    setImmediate(() => {
      this.scheduled = false;
      this.send();
    });
  }

  stop(): void {
    this.enter('stopped');
  }

  private enter(state: Pacer['state']): void {
    clearTimeout(this.timer);
    this.state = state;
    if (state === 'loading') this.awaitAnswer(2 * this.patience);
    else if (state === 'drawing') this.awaitAnswer(this.patience);
    else if (state === 'idle') this.timer = setTimeout(() => this.takePulse(), PULSE_MS);
  }

  private takePulse(): void {
    this.surface.pulse();
    this.awaitAnswer(this.patience);
  }

  private awaitAnswer(milliseconds: number): void {
    this.timer = setTimeout(() => {
      this.timer = setTimeout(() => this.replaceHung(), LAST_CALL_MS);
    }, milliseconds);
  }

  private replaceHung(): void {
    // A slow machine with a crowded screen must get through in the end.
    this.patience = Math.min(2 * this.patience, PATIENCE_MS.most);
    this.recover('it stopped answering', RETRY_MS[1]);
    this.surface.kill();
  }

  load(): void {
    if (this.state === 'stopped') return;
    this.enter('loading');
    this.surface.load();
  }

  ready(): void {
    if (this.state === 'stopped') return;
    this.enter('idle');
    // The last page can no longer report the release of whatever was held on it.
    this.source.input({ kind: 'blur' });
    this.source.resend();
    this.send();
  }

  drawn(): void {
    if (this.state !== 'drawing') return;
    if (performance.now() - this.failedAt > FORGIVEN_AFTER_MS) this.patience = PATIENCE_MS.first;
    this.enter('idle');
    this.send();
  }

  private send(): void {
    const patch = this.state === 'idle' ? this.source.takePatch() : undefined;
    if (!patch) return;
    this.enter('drawing');
    this.surface.draw(patch);
  }

  recover(reason: string, shortestPause = 0): void {
    if (this.state === 'broken' || this.state === 'stopped') return;
    this.enter('broken');
    this.surface.warn(`restarting the screen, because ${reason}`);
    this.source.input({ kind: 'blur' });
    this.failures = performance.now() - this.failedAt > HEALTHY_AFTER_MS ? 0 : this.failures + 1;
    this.failedAt = performance.now();
    const pause = RETRY_MS[Math.min(this.failures, RETRY_MS.length - 1)]!;
    this.timer = setTimeout(() => this.load(), Math.max(pause, shortestPause));
  }
}
