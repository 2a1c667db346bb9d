/** Exchanges one request at a time over any channel, framed as RTU or as Modbus TCP, and keeps the line's times. */
import { type Channel, LinkFailure } from '../adapter';
import { ECHO_REMEDY } from '../echo';
import { PointFailure } from '../point-format';
import { TimedReader } from '../reading';
import { type Finding, findReply, isRead, replyLength, resemblesReply, withChecksum } from './replies';

export interface LineSettings {
  /** The device's name in messages. */
  readonly name: string;
  readonly framing: 'rtu' | 'tcp';
  /** The time that a reply may take, besides that of the characters. */
  readonly timeoutMs: number;
  /** The least silence before a request. */
  readonly pauseMs: number;
  /** The time of one character on the serial line, or 0. */
  readonly characterMs: number;
  /** Whether the station file has said that no echo reaches this layer. */
  readonly isEchoFree: boolean;
}

/** Nothing that shows the unit to be there. */
export class NoAnswer extends PointFailure {}
/** Noise has hit a reply. */
export class Damaged extends NoAnswer {}

const TCP_HEADER = 6;
const LONGEST_FRAME = 256;
const KEPT_BYTES = LONGEST_FRAME * 16;
/** Fewer bytes than any frame has. */
const STRAY_BYTES = 4;
/** Two RTU frames are parted by three and a half characters of silence, and by at least 2 ms. */
const GAP_CHARACTERS = 3.5;
const LEAST_GAP_MS = 2;
/** How long a prompt device takes to answer. */
const PROMPT_MS = 250;

export class Line {
  private readonly reader: TimedReader;
  private readonly gapMs: number;
  private received: Buffer = Buffer.alloc(0);
  private heardAt = -Infinity;
  private transaction = 0;
  private isEchoFree: boolean;
  private isClosing = false;
  /** For each unit, the function of a request whose reply may yet come, and until when. */
  private readonly overdue = new Map<number, { readonly code: number; readonly until: number }>();

  constructor(
    private readonly channel: Channel,
    private readonly settings: LineSettings,
  ) {
    const { framing, characterMs, pauseMs } = settings;
    const hasGaps = framing === 'rtu' && characterMs > 0;
    this.reader = new TimedReader(channel);
    this.gapMs = Math.max(pauseMs, hasGaps ? Math.max(LEAST_GAP_MS, characterMs * GAP_CHARACTERS) : 0);
    this.isEchoFree = settings.isEchoFree;
  }

  /** An RTU reply names its unit but not its request, so after a failure that unit is left alone for a time. */
  readyAt(unit: number): number {
    return this.overdue.get(unit)?.until ?? 0;
  }

  /** For a request whose true reply may still be on its way. */
  distrust(request: Buffer, from = performance.now()): void {
    const { framing, timeoutMs } = this.settings;
    if (framing === 'rtu') this.overdue.set(request[0]!, { code: request[1]!, until: from + timeoutMs });
  }

  /** Listens between requests, so that a loss is noticed at once. Ends early at any input, or at `interrupt`. */
  async idle(milliseconds: number): Promise<void> {
    await this.receiveWithin(milliseconds);
  }

  interrupt(): void {
    this.reader.interrupt();
  }

  /** The last writes have little time, so from now on a read waits only for a prompt device. */
  hurry(): void {
    this.isClosing = true;
    this.interrupt();
  }

  /** Takes and gives frames in the form of RTU. Rejects with `NoAnswer`, or with a `LinkFailure`. */
  async exchange(request: Buffer): Promise<Buffer> {
    const { framing, timeoutMs, characterMs } = this.settings;
    await this.awaitQuiet(request);
    await this.channel.write(framing === 'rtu' ? request : this.withTcpHeader(request));
    const earliest = performance.now() + (request.length + replyLength(request)) * characterMs;
    const patience = (): number => (this.isClosing && isRead(request) ? Math.min(PROMPT_MS, timeoutMs) : timeoutMs);
    const mayEcho = !this.isEchoFree || !resemblesReply(request);
    let finding: Finding | undefined;
    while (!finding && (await this.receiveUntil(() => earliest + patience()))) {
      finding = framing === 'rtu' ? findReply(this.received, request, mayEcho) : this.takeTcpReply(request, mayEcho);
    }
    // A reply that is the start of its request could have been an echo until now.
    if (!finding && framing === 'rtu') finding = findReply(this.received, request, false);
    if (finding?.kind === 'echo') return this.judgeEcho(request);
    if (finding?.kind === 'reply') {
      this.isEchoFree ||= finding.skipped < STRAY_BYTES;
      return finding.frame;
    }
    this.distrust(request, finding ? undefined : Math.max(performance.now(), earliest + timeoutMs));
    if (finding) throw new Damaged('a garbled reply (CRC error)');
    const isGarbled = framing === 'rtu' && this.received.length >= STRAY_BYTES;
    throw new NoAnswer(isGarbled ? 'a garbled reply' : `no answer within ${timeoutMs} ms`);
  }

  /** On a line that has never been read, a single write's copy is the reply unless another answer follows. */
  private async judgeEcho(request: Buffer): Promise<Buffer> {
    const { name, framing, timeoutMs, characterMs } = this.settings;
    if (!isRead(request) && resemblesReply(request)) {
      const known = framing === 'rtu' ? this.received.indexOf(request) + request.length : 0;
      const end = performance.now() + Math.min(PROMPT_MS, timeoutMs) + request.length * characterMs;
      const isFollowed = (): boolean => this.received.length >= known + STRAY_BYTES;
      while (!isFollowed() && (await this.receiveUntil(() => end)));
      this.isEchoFree = !isFollowed();
      if (this.isEchoFree) return request;
    }
    throw new LinkFailure(`${name} sends each request back`, { remedy: ECHO_REMEDY });
  }

  private async awaitQuiet(request: Buffer): Promise<void> {
    const overdue = this.overdue.get(request[0]!);
    const readyAt = overdue && (!this.isClosing || overdue.code === request[1]) ? overdue.until : 0;
    const quietAt = (): number => Math.max(readyAt, this.heardAt + this.gapMs);
    const latest = Math.max(performance.now(), quietAt()) + this.settings.timeoutMs * 2;
    const isRtu = this.settings.framing === 'rtu';
    // On RTU, input that is already waiting must be dropped even if the line has long been quiet.
    while ((isRtu || performance.now() < quietAt()) && (await this.receiveUntil(quietAt))) {
      if (performance.now() > latest) throw new NoAnswer('the line is never quiet');
    }
    if (isRtu) this.received = Buffer.alloc(0);
  }

  private withTcpHeader(request: Buffer): Buffer {
    const frame = Buffer.concat([Buffer.alloc(TCP_HEADER), request.subarray(0, -2)]);
    frame.writeUInt16BE((this.transaction = (this.transaction + 1) & 0xffff));
    frame.writeUInt16BE(frame.length - TCP_HEADER, 4);
    return frame;
  }

  /** A late reply is known by its transaction number, and passed over. */
  private takeTcpReply(request: Buffer, mayEcho: boolean): Finding | undefined {
    while (this.received.length >= TCP_HEADER) {
      const { received } = this;
      const length = TCP_HEADER + received.readUInt16BE(4);
      if (received.readUInt16BE(2) !== 0 || length > TCP_HEADER + LONGEST_FRAME) {
        this.received = Buffer.alloc(0);
        throw new NoAnswer('a reply that is not Modbus TCP');
      }
      if (received.length < length) break;
      this.received = received.subarray(length);
      if (received.readUInt16BE() !== this.transaction) continue;
      const frame = withChecksum(received.subarray(TCP_HEADER, length));
      return mayEcho && frame.equals(request) ? { kind: 'echo' } : { kind: 'reply', frame, skipped: 0 };
    }
    return undefined;
  }

  /** The deadline may move at an `interrupt`. Endless input does not put it off. */
  private async receiveUntil(deadline: () => number): Promise<boolean> {
    do {
      const wasLate = this.heardAt > deadline();
      if (await this.receiveWithin(deadline() - performance.now())) return !wasLate;
    } while (performance.now() < deadline());
    return false;
  }

  private async receiveWithin(milliseconds: number): Promise<boolean> {
    const bytes = await this.reader.within(milliseconds);
    if (!bytes) return false;
    this.heardAt = performance.now();
    this.received = this.received.length === 0 ? bytes : Buffer.concat([this.received, bytes]).subarray(-KEPT_BYTES);
    return true;
  }
}
