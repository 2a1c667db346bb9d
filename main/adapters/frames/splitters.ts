/**
 * Finds frames in a stream of bytes, alike for any chunking. serialport's parsers do not serve. Its length parser
 * never looks again at the bytes of a false start, and its SLIP decoder passes on a broken frame as a sound one. Both
 * can grow without bound, and none tells what it drops.
 */
import { claimedLength, CUT_SHORT, type Flaw, flawIn, flawInLength, headSize, type Layout } from './layout';
import type { Stuffing } from './stuffing';

/** `count` is how many bytes of the stream are dropped. A damaged frame's `bytes` serve only to guess its kind. */
export type Find =
  | { readonly kind: 'frame'; readonly bytes: Buffer }
  | { readonly kind: 'damaged'; readonly bytes: Buffer; readonly count: number; readonly flaw: Flaw }
  | { readonly kind: 'noise'; readonly count: number };

export interface Splitter {
  push(bytes: Buffer): Find[];
  /** The line has fallen silent. */
  pause(): Find[];
  /** The next byte is lost, or those before it were. */
  spoil(flaw: Flaw): Find[];
}

const EMPTY: Buffer = Buffer.alloc(0);

/** Frames with a start mark and a length. After a false start it looks on from the very next byte. */
class MarkSplitter implements Splitter {
  private held = EMPTY;

  constructor(private readonly layout: Layout) {}

  push(bytes: Buffer): Find[] {
    this.held = Buffer.concat([this.held, bytes]);
    return this.scan();
  }

  pause(): Find[] {
    return this.scan(CUT_SHORT);
  }

  spoil(flaw: Flaw): Find[] {
    return this.scan(flaw);
  }

  /** With `unfinished`, no more bytes can follow those held, and that is the flaw of a frame which needs more. */
  private scan(unfinished?: Flaw): Find[] {
    const { start } = this.layout;
    const finds: Find[] = [];
    for (;;) {
      const at = this.held.indexOf(start);
      const noise = at >= 0 ? at : this.held.length - (unfinished ? 0 : this.overhang());
      if (noise > 0) finds.push({ kind: 'noise', count: noise });
      this.held = this.held.subarray(noise);
      const find = at >= 0 ? this.judge(unfinished) : undefined;
      if (!find) return finds;
      finds.push(find);
      this.held = this.held.subarray(find.kind === 'frame' ? find.bytes.length : find.count);
    }
  }

  /** How many of the last bytes could be the beginning of a start mark. */
  private overhang(): number {
    const { start } = this.layout;
    let length = start.length - 1;
    while (length > 0 && !this.held.subarray(-length).equals(start.subarray(0, length))) length--;
    return length;
  }

  /** What starts at the first held byte, if that can be told yet. */
  private judge(unfinished?: Flaw): Find | undefined {
    const { held, layout } = this;
    const damaged = (bytes: Buffer, flaw?: Flaw): Find | undefined =>
      flaw && { kind: 'damaged', bytes, count: 1, flaw };
    if (held.length < headSize(layout)) return damaged(held, unfinished);
    const length = claimedLength(held, layout)!;
    const wrongLength = flawInLength(length, layout);
    if (wrongLength) return damaged(held.subarray(0, headSize(layout)), wrongLength);
    if (held.length < length) return damaged(held, unfinished);
    const bytes = held.subarray(0, length);
    return damaged(bytes, flawIn(bytes, layout)) ?? { kind: 'frame', bytes };
  }
}

/** Frames that silence parts. */
class GapSplitter implements Splitter {
  /** The first bytes since the last frame, and how many there were in all. */
  protected held = EMPTY;
  protected count = 0;
  private flaw?: Flaw;

  constructor(
    protected readonly layout: Layout,
    private readonly most = layout.longest,
  ) {}

  push(bytes: Buffer): Find[] {
    if (this.count <= this.most) this.held = Buffer.concat([this.held, bytes]).subarray(0, this.most);
    this.count += bytes.length;
    // A line that is never silent must not leave the last readings standing.
    if (this.count > this.most)
      this.flaw ??= { cause: 'a frame was too long', detail: `over ${this.layout.longest} bytes` };
    const finds: Find[] = [];
    for (; this.count > this.most; this.count -= this.most) {
      finds.push({ kind: 'damaged', bytes: this.held, count: this.most, flaw: this.flaw! });
    }
    return finds;
  }

  pause(): Find[] {
    return this.end(this.held);
  }

  spoil(flaw: Flaw): Find[] {
    this.flaw ??= flaw;
    return [];
  }

  protected end(bytes: Buffer, known?: Flaw): Find[] {
    const { count } = this;
    const flaw = this.flaw ?? known ?? flawIn(bytes, this.layout);
    this.held = EMPTY;
    this.count = 0;
    this.flaw = undefined;
    if (count === 0) return [];
    return [flaw ? { kind: 'damaged', bytes, count, flaw } : { kind: 'frame', bytes }];
  }
}

/** Frames that a delimiter parts. */
class StuffedSplitter extends GapSplitter {
  constructor(
    layout: Layout,
    private readonly stuffing: Stuffing,
  ) {
    // Stuffing at most doubles a frame.
    super(layout, layout.longest * 2);
  }

  override push(bytes: Buffer): Find[] {
    const finds: Find[] = [];
    for (let from = 0; ;) {
      const at = bytes.indexOf(this.stuffing.delimiter, from);
      for (const find of super.push(bytes.subarray(from, at < 0 ? undefined : at))) finds.push(find);
      if (at < 0) return finds;
      const frame = this.stuffing.unstuff(this.held);
      finds.push(...this.end(frame ?? this.held, frame ? undefined : { cause: 'a frame was wrongly encoded' }));
      from = at + 1;
    }
  }

  override pause(): Find[] {
    if (this.count === 0) return [];
    const finds = this.end(this.stuffing.unstuff(this.held) ?? this.held, CUT_SHORT);
    // Without a checksum, the rest of that frame would pass for a whole one.
    if (!this.layout.checksum) this.spoil(CUT_SHORT);
    return finds;
  }
}

/** Whether frames are told apart by nothing but silence. */
export function needsGap({ start, length, lengthField }: Layout, stuffing?: Stuffing): boolean {
  return !stuffing && (start.length === 0 || (length ?? lengthField) === undefined);
}

export function splitterFor(layout: Layout, stuffing?: Stuffing): Splitter {
  if (stuffing) return new StuffedSplitter(layout, stuffing);
  return needsGap(layout) ? new GapSplitter(layout) : new MarkSplitter(layout);
}
