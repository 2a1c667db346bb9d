/** A device that speaks binary frames. A frame gives the readings of its points, or else one line of hexadecimal. */
import { setTimeout as sleep } from 'node:timers/promises';
import { settlesWithin } from '../../system/waiting';
import { type Adapter, type Channel, LinkFailure, type Readings } from '../adapter';
import type { LineRules } from '../codec';
import { DAMAGED_BYTE, type Drop } from '../damage';
import { TimedReader } from '../reading';
import { bytesOf, hexOf } from './hex';
import { contentOf, CUT_SHORT, type Flaw, frameOf, type Layout } from './layout';
import { commandOf, type FramePoint, isIn, mayBeIn, readPoint } from './points';
import { Polls } from './polls';
import { type Find, needsGap, type Splitter, splitterFor } from './splitters';
import type { Stuffing } from './stuffing';

export interface FrameProtocol {
  readonly received: Layout;
  readonly sent: Layout;
  readonly stuffing?: Stuffing;
  /** The silence that ends a frame, whole or not. */
  readonly gapMs: number;
  readonly timeoutMs: number;
  readonly points: readonly FramePoint[];
}

export interface FrameSettings extends FrameProtocol {
  /** The time of one character on the serial line, or 0. */
  readonly characterMs: number;
  /** Unless the station file rules an echo out, a frame that equals its request is taken for one. */
  readonly isEchoFree: boolean;
  dropped(drop: Drop): void;
}

const LONGEST_IDLE_MS = 60_000;
const PARITY_ERROR: Flaw = { cause: 'a frame had a parity error' };

class FrameChannel implements Channel<Buffer | Readings> {
  private readonly reader: TimedReader;
  private readonly splitter: Splitter;
  private readonly polls: Polls;
  /** What the last chunk gave. No more is read until all of it has been taken. */
  private readonly output: (Buffer | Readings)[] = [];
  /** When the line counts as silent, if no more comes. */
  private silentAt = Infinity;
  private hasHeard = false;
  private unfinishedLine = '';
  private transmitted: Promise<void> = Promise.resolve();
  private failure?: LinkFailure;
  /** Set while a line of the program's waits or leaves, which holds the polls back. */
  private command?: { proceed?: () => void };
  /** The open request, until its echo has been seen. */
  private possibleEcho?: Buffer;

  constructor(
    private readonly channel: Channel,
    private readonly settings: FrameSettings,
  ) {
    const { received, stuffing, points, timeoutMs, gapMs } = settings;
    this.reader = new TimedReader(channel);
    this.splitter = splitterFor(received, stuffing);
    this.polls = new Polls(points, timeoutMs, performance.now());
    if (!this.isPartedByGaps) return;
    // Bytes that come before the first silence may be the second half of a frame.
    this.splitter.spoil(CUT_SHORT);
    this.silentAt = performance.now() + gapMs;
  }

  async read(): Promise<Buffer | Readings> {
    while (this.output.length === 0) {
      if (this.failure) throw this.failure;
      const wakeAt = Math.min(this.silentAt, this.command ? Infinity : this.polls.nextAt);
      const bytes = await this.reader.within(Math.min(wakeAt - performance.now(), LONGEST_IDLE_MS));
      const now = performance.now();
      if (bytes) {
        this.hasHeard = true;
        this.silentAt = now + this.settings.gapMs;
        if (bytes === DAMAGED_BYTE) this.take(this.splitter.spoil(PARITY_ERROR));
        this.take(this.splitter.push(bytes));
      } else if (now >= this.silentAt) this.endFrame();
      if (this.command || now < this.polls.nextAt) continue;
      if (this.polls.open) this.giveUpPoll();
      else this.poll(now);
    }
    return this.output.shift()!;
  }

  /** `frameLineRules` has already refused any line that stands for no frame. */
  async write(bytes: Buffer): Promise<void> {
    const { points, sent } = this.settings;
    const lines = (this.unfinishedLine + bytes.toString('latin1')).split('\n');
    this.unfinishedLine = lines.pop()!;
    for (const line of lines) {
      const { frame, point } = commandOf(Buffer.from(line, 'latin1').toString(), points, sent);
      const command: FrameChannel['command'] = (this.command = {});
      const { open } = this.polls;
      const answered = new Promise<void>((resolve) => (command.proceed = resolve));
      if (open && !(await settlesWithin(open.deadline - performance.now(), answered))) this.giveUpPoll();
      await this.transmit(frame);
      if (point !== undefined) this.output.push([{ kind: 'written', point }]);
      this.polls.commandSent(performance.now());
      this.command = undefined;
      this.reader.interrupt();
    }
  }

  refresh(): void {
    this.polls.makeAllDue(performance.now());
    this.reader.interrupt();
  }

  close(manner: 'flush' | 'discard'): Promise<void> {
    this.command?.proceed?.();
    return this.channel.close(manner);
  }

  private endFrame(): void {
    this.silentAt = Infinity;
    this.take(this.splitter.pause());
  }

  private transmit(frame: Buffer): Promise<void> {
    const { stuffing, gapMs, characterMs } = this.settings;
    // On a line that has been silent since it was opened, the next bytes start the reply.
    if (!this.hasHeard) this.endFrame();
    const written = this.transmitted.then(() => this.channel.write(stuffing?.stuff(frame) ?? frame));
    this.transmitted = written.then(
      () => (this.isPartedByGaps ? sleep(frame.length * characterMs + gapMs) : undefined),
      (thrown: unknown) => {
        this.failure ??= LinkFailure.from(thrown);
        this.reader.interrupt();
      },
    );
    return written;
  }

  private get isPartedByGaps(): boolean {
    return needsGap(this.settings.received, this.settings.stuffing);
  }

  private poll(now: number): void {
    const frame = frameOf(bytesOf(this.polls.start(now).request), this.settings.sent);
    if (!this.settings.isEchoFree) this.possibleEcho = frame;
    void this.transmit(frame);
  }

  private closePoll(isAnswered: boolean): void {
    this.polls.close(performance.now(), isAnswered);
    this.possibleEcho = undefined;
    this.command?.proceed?.();
  }

  private giveUpPoll(): void {
    this.fail(this.polls.open?.poll.points ?? [], `no answer within ${this.settings.timeoutMs} ms`);
    this.closePoll(false);
  }

  /** The points that a frame can feed now. */
  private expected(): FramePoint[] {
    const asked = this.polls.open?.poll.request;
    return this.settings.points.filter(({ byte, request = asked }) => byte !== undefined && request === asked);
  }

  private take(finds: readonly Find[]): void {
    for (const find of finds) {
      if (find.kind === 'frame') this.accept(find.bytes);
      else if (find.kind === 'noise') this.settings.dropped({ bytes: find.count });
      else {
        const { cause, detail } = find.flaw;
        this.settings.dropped({ bytes: find.count, damage: detail === undefined ? cause : `${cause}: ${detail}` });
        // A poll stays open, as this may have been a false start before its reply.
        this.fail(
          this.expected().filter((point) => mayBeIn(find.bytes, point)),
          cause,
        );
      }
    }
  }

  private accept(frame: Buffer): void {
    const { received } = this.settings;
    if (this.possibleEcho?.equals(frame)) {
      this.possibleEcho = undefined;
      const remedy = 'set echo = true, or echo = false if a reply can equal its request';
      this.settings.dropped({ bytes: frame.length, damage: `a request came back as it was sent; ${remedy}` });
      return;
    }
    const points = this.expected().filter((point) => isIn(frame, point));
    if (points.length > 0) this.output.push(points.map((point) => readPoint(frame, point, received)));
    else this.output.push(Buffer.from(`${hexOf(contentOf(frame, received))}\n`));
    if (points.some(({ request }) => request !== undefined)) this.answered(points);
    else if (points.length === 0) this.polls.frameCame();
  }

  /** One request has one reply, so a point that this reply lacks has no value. */
  private answered(points: readonly FramePoint[]): void {
    const lacking = this.polls.open!.poll.points.filter((point) => !points.includes(point));
    this.fail(lacking, 'the reply was of another kind');
    this.closePoll(true);
  }

  private fail(points: readonly FramePoint[], cause: string): void {
    if (points.length > 0) this.output.push(points.map(({ name }) => ({ kind: 'error', point: name, cause })));
  }
}

/** Lets a `send` fail at once if its line stands for no frame. */
export function frameLineRules({ points, sent }: FrameProtocol): LineRules {
  return {
    send(line) {
      commandOf(line, points, sent);
      return line;
    },
  };
}

export function framesAdapter(transport: Adapter, settings: FrameSettings): Adapter<Buffer | Readings> {
  return async (signal) => new FrameChannel(await transport(signal), settings);
}
